/* Slow answers that are evidently right. They read the rules as they stand, take each byte of a
 * string for one position, and share no code with the recognisers. */
#ifndef CYK_TESTS_ORACLE_H
#define CYK_TESTS_ORACLE_H

#include "grammar/grammar.h"

#define ORACLE_INFINITE UINT64_MAX

typedef struct oracle {
    const cyk_grammar *grammar;
    cyk_string text;
    unsigned char *derives; /* by symbol, end and start */
    uint64_t *counts;       /* likewise, on demand */
} oracle;

oracle oracle_new(const cyk_grammar *grammar, cyk_string text);
void oracle_free(oracle *judge);

bool oracle_derives(const oracle *judge, cyk_symbol symbol, size_t start, size_t end);
bool oracle_accepts(const cyk_grammar *grammar, const char *text);

/* The number of trees of a short string. */
uint64_t oracle_count(const cyk_grammar *grammar, const char *text);

/* Whether some string of the language starts with the text, ending at the end of a terminal. */
bool oracle_is_prefix(const cyk_grammar *grammar, const char *text);

/* The probability of a short string's best tree, or of all its trees, by plain iteration. */
double oracle_probability(const cyk_grammar *grammar, const char *text, bool best);

size_t oracle_distance(const char *a, const char *b);

#endif
