/* Names for new nonterminals, which are easy to read and never collide. */
#ifndef CYK_GRAMMAR_NAMES_H
#define CYK_GRAMMAR_NAMES_H

#include "grammar/grammar.h"

/* Adds a nonterminal called prefix + stem + suffix, with primes added until the name is free. A
 * long stem is cut. */
cyk_status cyk_fresh_symbol(cyk_grammar *grammar, const char *prefix, cyk_string stem,
                            const char *suffix, cyk_symbol *out);

/* Adds the first free one of stem + separator + N, for N after `*counter`, which it advances. */
cyk_status cyk_numbered_symbol(cyk_grammar *grammar, cyk_string stem, const char *separator,
                               uint32_t *counter, cyk_symbol *out);

/* Adds a nonterminal that is named after a terminal: T_a, T_plus. */
cyk_status cyk_symbol_for_terminal(cyk_grammar *grammar, cyk_symbol terminal, cyk_symbol *out);

#endif
