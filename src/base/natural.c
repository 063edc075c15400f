/* Schoolbook arithmetic: quadratic in the number of limbs. */
#include "base/natural.h"

/* a × b + c + *carry, whose high limb becomes the carry. */
static inline cyk_limb multiply_add(cyk_limb a, cyk_limb b, cyk_limb c, cyk_limb *carry) {
#ifdef __SIZEOF_INT128__
    __extension__ const unsigned __int128 wide = (unsigned __int128)a * b + c + *carry;
    *carry = (cyk_limb)(wide >> 64);
    return (cyk_limb)wide;
#else
    const cyk_limb half = UINT32_MAX;
    const cyk_limb low = (a & half) * (b & half) + (c & half) + (*carry & half);
    const cyk_limb middle = (a >> 32) * (b & half) + (low >> 32) + (c >> 32);
    const cyk_limb other = (a & half) * (b >> 32) + (middle & half) + (*carry >> 32);
    *carry = (a >> 32) * (b >> 32) + (middle >> 32) + (other >> 32);
    return other << 32 | (low & half);
#endif
}

/* Carries are counted beside the limbs and added at the end, which keeps branches out of the loop.
 */
cyk_status cyk_sum_products(cyk_pool *pool, const cyk_natural *factors, size_t products,
                            cyk_limbs *sum) {
    size_t size = 0;
    for (size_t p = 0; p < products; p++)
        size = MAX(size, factors[2 * p].count + factors[2 * p + 1].count + 1);
    TRY(RESERVE(pool, *sum, 2 * size + 1));
    cyk_limb *limbs = memset(sum->at, 0, 2 * size * sizeof *limbs);
    cyk_limb *carries = limbs + size;
    for (const cyk_natural *pair = factors; pair < factors + 2 * products; pair += 2) {
        const cyk_natural shorter = pair[pair[0].count > pair[1].count];
        const cyk_natural longer = pair[pair[0].count <= pair[1].count];
        for (size_t i = 0; i < shorter.count; i++) {
            const cyk_limb factor = shorter.at[i];
            cyk_limb carry = 0;
            for (size_t j = 0; j < longer.count; j++)
                limbs[i + j] = multiply_add(factor, longer.at[j], limbs[i + j], &carry);
            limbs[i + longer.count] += carry;
            carries[i + longer.count + 1] += limbs[i + longer.count] < carry;
        }
    }
    cyk_limb carry = 0;
    for (size_t i = 0; i < size; i++)
        limbs[i] = multiply_add(1, carries[i], limbs[i], &carry);
    for (sum->count = size; sum->count > 0 && LAST(*sum) == 0;)
        sum->count--;
    return CYK_OK;
}

cyk_status cyk_put_natural(cyk_pool *pool, cyk_output *output, cyk_limbs *number) {
    const cyk_limb billion = 1000000000;
    cyk_indices groups = {0}; /* of nine digits, the last first */
    do {
        cyk_limb rest = 0;
        for (size_t i = number->count; i-- > 0;) {
            const cyk_limb high = rest << 32 | number->at[i] >> 32;
            const cyk_limb low = (high % billion) << 32 | (number->at[i] & UINT32_MAX);
            number->at[i] = (high / billion) << 32 | low / billion;
            rest = low % billion;
        }
        number->count -= number->count > 0 && LAST(*number) == 0;
        TRY(PUSH(pool, groups, (uint32_t)rest));
    } while (number->count > 0);
    cyk_put_format(output, "%lu", (unsigned long)POP(groups));
    while (groups.count > 0)
        cyk_put_format(output, "%09lu", (unsigned long)POP(groups));
    cyk_pool_release(pool, groups.at);
    return output->status;
}
