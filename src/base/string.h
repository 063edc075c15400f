/* A slice of text that someone else owns. It may hold null bytes and needs no terminator. */
#ifndef CYK_BASE_STRING_H
#define CYK_BASE_STRING_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

typedef struct cyk_string {
    const char *bytes;
    size_t length;
} cyk_string;

/* The two arguments of printf's "%.*s". Long texts are cut, which keeps messages short. */
#define STRING_ARGUMENTS(string) cyk_string_shown_length(string), (string).bytes

static inline cyk_string cyk_string_of(const char *terminated) {
    return (cyk_string){terminated, strlen(terminated)};
}

static inline cyk_string cyk_substring(cyk_string string, size_t from, size_t to) {
    return (cyk_string){string.bytes + from, to - from};
}

static inline bool cyk_string_equal(cyk_string a, cyk_string b) {
    return a.length == b.length && (a.length == 0 || memcmp(a.bytes, b.bytes, a.length) == 0);
}

static inline bool cyk_string_is(cyk_string string, const char *terminated) {
    return cyk_string_equal(string, cyk_string_of(terminated));
}

static inline bool cyk_string_starts(cyk_string string, const char *prefix) {
    const size_t length = strlen(prefix);
    return string.length >= length && memcmp(string.bytes, prefix, length) == 0;
}

/* Byte order, which for UTF-8 is the order of code points. */
static inline int cyk_string_compare(cyk_string a, cyk_string b) {
    const size_t common = a.length < b.length ? a.length : b.length;
    const int order = common ? memcmp(a.bytes, b.bytes, common) : 0;
    return order ? order : (a.length > b.length) - (a.length < b.length);
}

static inline int cyk_string_shown_length(cyk_string string) {
    size_t length = string.length < 80 ? string.length : 80;
    while (length > 0 && length < string.length && (string.bytes[length] & 0xC0) == 0x80)
        length--;
    return (int)length;
}

#endif
