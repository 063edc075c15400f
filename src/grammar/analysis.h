/* Sets of symbols that the textbooks compute in rounds. Each result is an array by symbol, made in
 * `pool`, of the round in which the symbol joins the set: from 1, or 0 if it never does. */
#ifndef CYK_GRAMMAR_ANALYSIS_H
#define CYK_GRAMMAR_ANALYSIS_H

#include "grammar/grammar.h"

typedef uint32_t cyk_round;

/* The nonterminals that derive the empty string. */
cyk_status cyk_nullable(cyk_pool *pool, const cyk_grammar *grammar, cyk_round **out);

/* The symbols that derive some string. Terminals have round 1, like the first nonterminals. */
cyk_status cyk_productive(cyk_pool *pool, const cyk_grammar *grammar, cyk_round **out);

/* The symbols that `from` leads to, itself in round 1. If `within` is not null, only rules whose
 * right sides lie in that set count: with the productive symbols, the result is the useful ones. */
cyk_status cyk_reachable(cyk_pool *pool, const cyk_grammar *grammar, cyk_symbol from,
                         const cyk_round *within, cyk_round **out);

/* Whether every symbol of the right side is in the set. */
bool cyk_rule_within(const cyk_rule *rule, const cyk_round *set);

/* Whether each rule is A → B C, A → a, or S → ε for a start symbol on no right side. */
bool cyk_is_cnf(const cyk_grammar *grammar);

/* Likewise, with rules that are a terminal followed by nonterminals. */
bool cyk_is_gnf(const cyk_grammar *grammar);
bool cyk_is_greibach_rule(const cyk_grammar *grammar, const cyk_rule *rule);

#endif
