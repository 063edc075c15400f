/* Numbers that are not negative, with a double's precision and an exponent that does not overflow:
 * the probability of a long string, the number of derivations of a length. */
#ifndef CYK_BASE_REAL_H
#define CYK_BASE_REAL_H

#include "base/output.h"

/* fraction × 2^exponent. The fraction is 0, or at least 1/2 and below 1. Zero when zeroed. */
typedef struct cyk_real {
    double fraction;
    int64_t exponent;
} cyk_real;

cyk_real cyk_real_scaled(double value, int64_t exponent);

static inline cyk_real cyk_real_of(double value) {
    return cyk_real_scaled(value, 0);
}

/* number / 2^exponent as a double, which may be 0 or infinite. */
double cyk_real_over(cyk_real number, int64_t exponent);

cyk_real cyk_real_add(cyk_real a, cyk_real b);
cyk_real cyk_real_multiply(cyk_real a, cyk_real b);
bool cyk_real_less(cyk_real a, cyk_real b);

/* The natural logarithm of a number that is not zero. */
double cyk_real_log(cyk_real number);

/* In decimal with so many significant digits, at most 15, and an exponent of any size. */
void cyk_put_real(cyk_output *output, cyk_real number, int digits);

#endif
