/* How nonterminals come back to themselves, and what that means for the size of the language. */
#ifndef CYK_GRAMMAR_RECURSION_H
#define CYK_GRAMMAR_RECURSION_H

#include "grammar/analysis.h"

/* Which symbols of a right side its left side is related to. */
typedef enum cyk_link {
    CYK_LINK_ANY,
    CYK_LINK_FIRST, /* those with only nullable symbols before them: a cycle is left recursion */
    CYK_LINK_ALONE  /* those with only nullable symbols around them: a cycle is A ⇒+ A */
} cyk_link;

typedef struct cyk_links {
    cyk_relation graph;
    cyk_components components;
    bool has_cycle;
} cyk_links;

cyk_status cyk_find_links(cyk_pool *pool, const cyk_grammar *grammar, cyk_link link,
                          cyk_links *out);

/* The number of symbols of the longest string: UINT64_MAX if the language is infinite, and one less
 * for any length from there on. The grammar has no useless rule. */
cyk_status cyk_longest_length(cyk_pool *pool, const cyk_grammar *grammar, uint64_t *out);

/* From each component to the rules of its members. */
cyk_status cyk_rules_by_component(cyk_pool *pool, const cyk_grammar *grammar,
                                  const cyk_components *components, cyk_relation *out);

#endif
