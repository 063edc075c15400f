/* EBNF in the styles of the W3C, of ISO 14977 and of Wirth, as tokens. */
#ifndef CYK_NOTATION_EBNF_EBNF_H
#define CYK_NOTATION_EBNF_EBNF_H

#include "notation/quote.h"

typedef enum cyk_ebnf_kind {
    CYK_EBNF_HEAD, /* a left side; its arrow is not listed */
    CYK_EBNF_NAME, /* one word, or as many as make the name of a rule */
    CYK_EBNF_ANGLED,
    CYK_EBNF_STRING,
    CYK_EBNF_BARE,   /* a mark that is a terminal */
    CYK_EBNF_CLASS,  /* [a-z] */
    CYK_EBNF_CODE,   /* #x20 */
    CYK_EBNF_COUNT,  /* 3 *, of which the text is the number */
    CYK_EBNF_BOUNDS, /* {2,5} */
    CYK_EBNF_MARK,
    CYK_EBNF_DIRECTIVE,
    CYK_EBNF_STRAY
} cyk_ebnf_kind;

typedef struct cyk_ebnf_token {
    cyk_ebnf_kind kind;
    char mark; /* its usual spelling: one of ( ) [ ] { } | , ; * + ? - and . for a range */
    cyk_string text;
} cyk_ebnf_token;

typedef struct cyk_ebnf {
    cyk_pool *pool;
    VECTOR(cyk_ebnf_token) tokens;
    cyk_interner heads; /* their names, as cyk_ebnf_name gives them */
    cyk_interner words; /* the bare names on right sides */
    VECTOR(char) name;
    bool has_comment;     /* in brackets, or a rule's number */
    bool has_other_arrow; /* neither ::= nor = */
    bool has_braces;
    bool has_only_angled_heads;
    bool quotes_nothing; /* it has no string, code or evident class */
    bool loose; /* bare marks may be terminals: it quotes nothing, or no mark among names in angles
                 */
    cyk_string arrow; /* of the first rule */
} cyk_ebnf;

/* Set the pool, and zero the rest. */
cyk_status cyk_ebnf_scan(cyk_ebnf *ebnf, cyk_string text);

/* After the scan: makes the tokens of the kinds BARE and BOUNDS. */
cyk_status cyk_ebnf_settle_habits(cyk_ebnf *ebnf);

/* Whether a token is the ... of SQL's notation, as in <digit>... */
bool cyk_ebnf_is_ellipsis(const cyk_ebnf *ebnf, size_t i);

/* Without angles, and with single spaces. Valid until the next call. */
cyk_status cyk_ebnf_name(cyk_ebnf *ebnf, cyk_string text, cyk_string *out);

cyk_status cyk_ebnf_is_defined(cyk_ebnf *ebnf, cyk_string text, bool *defined);

/* The length of the word that the text starts with, or of the several that name a rule. */
cyk_status cyk_ebnf_longest_name(cyk_ebnf *ebnf, cyk_string text, size_t *length);

/* The length of the class that the text starts with, or 0 if its bracket opens an option. */
cyk_status cyk_ebnf_class_length(cyk_ebnf *ebnf, cyk_string text, size_t *length);

/* Whether *, + or ? and a space follow a part of the text, which ends in a line break. */
bool cyk_ebnf_is_repeated(cyk_string part);

/* A code, or a class that cannot be an option or an index: [^a], [a-z], [01]+. */
bool cyk_ebnf_is_evident_class(const cyk_ebnf_token *token);

/* Whether it is more like a word, as [arg] is, than a list of letters, as [aeiou] or [ATGC]+. */
bool cyk_ebnf_is_wordlike(cyk_string bracketed);

static inline bool cyk_ebnf_is_operand(const cyk_ebnf_token *token) {
    return token->kind >= CYK_EBNF_NAME && token->kind <= CYK_EBNF_CODE;
}

static inline bool cyk_ebnf_ends_operand(const cyk_ebnf_token *token) {
    return cyk_ebnf_is_operand(token) || cyk_char_in((unsigned char)token->mark, ")]}");
}

#endif
