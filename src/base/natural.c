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

cyk_status cyk_add_product(cyk_pool *pool, cyk_limbs *sum, cyk_natural a, cyk_natural b) {
    const cyk_natural shorter = a.count < b.count ? a : b;
    const cyk_natural longer = a.count < b.count ? b : a;
    const size_t size = MAX(sum->count, a.count + b.count) + 1;
    TRY(RESERVE(pool, *sum, size));
    cyk_limb *limbs = sum->at;
    for (size_t i = sum->count; i < size; i++)
        limbs[i] = 0;
    for (size_t i = 0; i < shorter.count; i++) {
        const cyk_limb factor = shorter.at[i];
        cyk_limb carry = 0;
        for (size_t j = 0; j < longer.count; j++)
            limbs[i + j] = multiply_add(factor, longer.at[j], limbs[i + j], &carry);
        for (size_t at = i + longer.count; carry != 0; at++) {
            limbs[at] += carry;
            carry = limbs[at] < carry;
        }
    }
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
