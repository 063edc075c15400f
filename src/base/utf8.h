/* Code points: decoding, encoding, and the few classes that cutting and reading need. */
#ifndef CYK_BASE_UTF8_H
#define CYK_BASE_UTF8_H

#include <stdint.h>

#include "base/string.h"

typedef uint32_t cyk_char;

enum {
    CYK_LAST_CHAR = 0x10FFFF,
    CYK_BAD_CHAR = 0x110000, /* a byte that is not UTF-8 */
    CYK_LONGEST_CHAR = 4
};

/* The code point at `*at`, which is inside the text and moves past it: by one byte if it is bad. */
cyk_char cyk_utf8_decode(cyk_string text, size_t *at);

static inline cyk_char cyk_utf8_next(cyk_string text, size_t *at) {
    const unsigned char byte = (unsigned char)text.bytes[*at];
    if (byte >= 0x80)
        return cyk_utf8_decode(text, at);
    ++*at;
    return byte;
}

/* Returns the number of bytes. */
size_t cyk_utf8_encode(cyk_char character, char bytes[CYK_LONGEST_CHAR]);

/* The length in bytes of the longest prefix that is UTF-8. */
size_t cyk_utf8_valid_length(cyk_string text);

size_t cyk_utf8_count(cyk_string text);

/* Unicode's White_Space property, which includes the no-break spaces. */
bool cyk_is_space(cyk_char character);

/* Marks, brackets and operators: whatever is no space and no part of a word. `_` is a letter. */
bool cyk_is_punctuation(cyk_char character);

/* The first byte from `at` on that starts a space, or no space; else the length of the text. */
size_t cyk_find_space(cyk_string text, size_t at);
size_t cyk_skip_space(cyk_string text, size_t at);

cyk_string cyk_trim(cyk_string text);

bool cyk_is_one_character(cyk_string text);

#endif
