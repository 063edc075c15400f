/* The left-corner construction (Rosenkrantz and Lewis, 1970), which left recursion removal and
 * Greibach normal form share. Its new nonterminal A/B derives what remains of an A once a B has
 * been found at its left edge. */
#ifndef CYK_TRANSFORM_CORNER_H
#define CYK_TRANSFORM_CORNER_H

#include "transform/pass.h"

/* Empty when zeroed. */
typedef struct cyk_remainders {
    cyk_interner pairs;
    cyk_indices symbols; /* by pair */
} cyk_remainders;

/* Finds or adds A/B. It is called A_B, and A/A is called A'. */
cyk_status cyk_remainder(cyk_pass *pass, cyk_remainders *remainders, cyk_symbol goal,
                         cyk_symbol found, cyk_symbol *out);

/* Before any rule is added: makes the input one without unit rules, and without ε rules but for a
 * start symbol that is on no right side. */
cyk_status cyk_pass_make_proper(cyk_pass *pass);

#endif
