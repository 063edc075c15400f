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

/* sum += a × b. The sum has no leading zero limb, before and after. */
cyk_status cyk_add_product(cyk_pool *pool, cyk_limbs *sum, cyk_natural a, cyk_natural b);

/* In decimal. Leaves the number zero. */
cyk_status cyk_put_natural(cyk_pool *pool, cyk_output *output, cyk_limbs *number);

#endif
