/* Users' text in other languages' quotes, so that it stays text. */
#ifndef CYK_BASE_ESCAPE_H
#define CYK_BASE_ESCAPE_H

#include "base/output.h"

/* \n, \x1B or \u{202E}. A byte that is not UTF-8 is shown by its value. */
void cyk_put_escape(cyk_output *output, cyk_char character, char first_byte);

/* For a terminal: controls and bytes that are not UTF-8 become escapes. */
void cyk_put_visible(cyk_output *output, cyk_string text);
size_t cyk_visible_width(cyk_string text);

/* The same, but tabs stay. */
void cyk_put_as_given(cyk_output *output, cyk_string text);

/* A JSON string, with its quotes. A byte that is not UTF-8 becomes U+FFFD. */
void cyk_put_json(cyk_output *output, cyk_string text);

/* For an element's text or an attribute's value. Controls become visible escapes. */
void cyk_put_html(cyk_output *output, cyk_string text);

/* A Graphviz string, with its quotes. Lines that end in LF are set flush left. */
void cyk_put_dot(cyk_output *output, cyk_string text);

/* For LaTeX's typewriter face, whose spaces are kept. */
void cyk_put_latex(cyk_output *output, cyk_string text);

#endif
