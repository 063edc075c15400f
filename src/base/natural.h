/* Natural numbers of any size: as much as counting needs. */
#ifndef CYK_BASE_NATURAL_H
#define CYK_BASE_NATURAL_H

#include "base/output.h"

typedef uint64_t cyk_limb;

/* The least significant limb first. */
typedef struct cyk_natural {
    const cyk_limb *at;
    size_t count;
} cyk_natural;

typedef VECTOR(cyk_limb) cyk_limbs;

/* factors[0] × factors[1] + factors[2] × factors[3] + …, without a leading zero limb. */
cyk_status cyk_sum_products(cyk_pool *pool, const cyk_natural *factors, size_t products,
                            cyk_limbs *sum);

/* In decimal. Leaves the number zero. */
cyk_status cyk_put_natural(cyk_pool *pool, cyk_output *output, cyk_limbs *number);

#endif
