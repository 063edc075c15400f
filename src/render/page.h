/* The frame of an HTML page that needs no other file: its style, its script, and grammars. */
#ifndef CYK_RENDER_PAGE_H
#define CYK_RENDER_PAGE_H

#include "base/output.h"
#include "grammar/grammar.h"

/* The grammar's file gives the title. */
void cyk_page_open(cyk_output *output, const cyk_grammar *grammar);
void cyk_page_close(cyk_output *output);

/* The script reads the rules of the one grammar that is marked as `tabulated`. */
void cyk_page_grammar(cyk_output *output, const cyk_grammar *grammar, const char *heading,
                      bool tabulated);

/* Lines of plain text, if there are any, in a typewriter face. */
void cyk_page_lines(cyk_output *output, cyk_string text);

#endif
