/* A string as cut into symbols. */
#ifndef CYK_CHART_TOKEN_H
#define CYK_CHART_TOKEN_H

#include "base/pool.h"

/* What the recogniser reads: a number for all the pieces of text that match the same terminals. */
typedef uint32_t cyk_letter;

enum {
    CYK_LETTER_UNKNOWN, /* matches no terminal */
    CYK_LETTER_END,     /* follows the last letter */
    CYK_FIRST_LETTER
};

typedef struct cyk_token {
    cyk_string text; /* a slice of the string, which need not be UTF-8 */
    cyk_letter letter;
} cyk_token;

typedef VECTOR(cyk_token) cyk_tokens;

#endif
