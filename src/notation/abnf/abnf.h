/* ABNF (RFC 5234 and RFC 7405) as tokens. */
#ifndef CYK_NOTATION_ABNF_ABNF_H
#define CYK_NOTATION_ABNF_ABNF_H

#include "notation/reader.h"

typedef enum cyk_abnf_kind {
    CYK_ABNF_HEAD,        /* the name before = */
    CYK_ABNF_ADDING_HEAD, /* the name before =/ */
    CYK_ABNF_NAME,
    CYK_ABNF_STRING, /* with its quotes, and %s or %i */
    CYK_ABNF_VALUE,  /* %x41-5A */
    CYK_ABNF_PROSE,
    CYK_ABNF_REPEAT,
    CYK_ABNF_MARK, /* / ( ) [ ] */
    CYK_ABNF_DIRECTIVE,
    CYK_ABNF_LOOSE_LINE, /* neither a rule nor indented to continue one */
    CYK_ABNF_STRAY
} cyk_abnf_kind;

typedef struct cyk_abnf_token {
    cyk_abnf_kind kind;
    cyk_string text;
} cyk_abnf_token;

typedef struct cyk_abnf_tokens {
    VECTOR(cyk_abnf_token) list;
    bool has_comment;
} cyk_abnf_tokens;

/* Appends the tokens of a text whose lines end in LF. */
cyk_status cyk_abnf_scan(cyk_pool *pool, cyk_string text, cyk_abnf_tokens *tokens);

/* The built-in rule of that name as a line of ABNF, or an empty text. */
cyk_string cyk_abnf_core_rule(cyk_string name);

#endif
