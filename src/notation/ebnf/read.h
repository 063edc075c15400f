/* Where the reading of EBNF's tokens stands. */
#ifndef CYK_NOTATION_EBNF_READ_H
#define CYK_NOTATION_EBNF_READ_H

#include "notation/ebnf/ebnf.h"
#include "notation/lower.h"

/* What waits for the factor in hand. */
typedef struct cyk_ebnf_level {
    const cyk_ebnf_token *bracket; /* that opened the level, or null for the rule's own */
    const cyk_ebnf_token *count;
    const cyk_ebnf_token *minus;
    cyk_symbol whole; /* what stood before the minus */
    bool has_factor;
} cyk_ebnf_level;

typedef struct cyk_ebnf_parser {
    cyk_reader *reader;
    cyk_ebnf ebnf;
    cyk_lowering lowering;
    VECTOR(cyk_ebnf_level) levels; /* empty between rules */
    const cyk_ebnf_token *next, *end;
    cyk_ranges ranges;
    bool angles_on_right;
    cyk_tally escapes, kept_escapes, odd_classes, bare_words, bare_marks, namesakes, bounds;
} cyk_ebnf_parser;

/* The nonterminal of a left side or a name. */
cyk_status cyk_ebnf_symbol(cyk_ebnf_parser *work, cyk_string text, cyk_symbol *out);

/* Makes a token for which cyk_ebnf_is_operand holds the term, with the rest of its range. */
cyk_status cyk_ebnf_operand(cyk_ebnf_parser *work, const cyk_ebnf_token *token);

#endif
