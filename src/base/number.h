/* Numbers in text, whatever the locale. */
#ifndef CYK_BASE_NUMBER_H
#define CYK_BASE_NUMBER_H

#include <stdint.h>

#include "base/string.h"

enum {
    CYK_LONGEST_NUMBER = 64
};

/* Reads the digits of a base up to 16 from `*at`, at most `most` of them, and returns how many
 * there were. A value too large for 64 bits is UINT64_MAX. */
size_t cyk_read_digits(cyk_string text, size_t *at, unsigned base, size_t most, uint64_t *value);

/* Whether the whole text is a finite decimal without a sign, such as 1, .25 or 3e-7. */
bool cyk_read_number(cyk_string text, double *value);

/* The shortest decimal that reads back as the same finite number. Returns `text`. */
const char *cyk_format_number(double value, char text[CYK_LONGEST_NUMBER]);

#endif
