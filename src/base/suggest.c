/* Linear in the length of the names. */
#include "base/suggest.h"

#include "base/utf8.h"

static bool same_letter(char a, char b) {
    return cyk_ascii_lower((unsigned char)a) == cyk_ascii_lower((unsigned char)b);
}

bool cyk_equal_ignoring_case(cyk_string a, cyk_string b) {
    bool equal = a.length == b.length;
    for (size_t i = 0; equal && i < a.length; i++)
        equal = same_letter(a.bytes[i], b.bytes[i]);
    return equal;
}

bool cyk_one_slip_apart(cyk_string a, cyk_string b) {
    while (a.length > 0 && b.length > 0 && same_letter(a.bytes[0], b.bytes[0])) {
        a = cyk_substring(a, 1, a.length);
        b = cyk_substring(b, 1, b.length);
    }
    while (a.length > 0 && b.length > 0 &&
           same_letter(a.bytes[a.length - 1], b.bytes[b.length - 1])) {
        a.length--;
        b.length--;
    }
    if (a.length == 2 && b.length == 2)
        return same_letter(a.bytes[0], b.bytes[1]) && same_letter(a.bytes[1], b.bytes[0]);
    return a.length <= 1 && b.length <= 1;
}

bool cyk_among_ignoring_case(cyk_string string, const char *words) {
    char lower[32];
    for (size_t i = 0; i < string.length && i < sizeof lower; i++)
        lower[i] = (char)cyk_ascii_lower((unsigned char)string.bytes[i]);
    return string.length <= sizeof lower &&
           cyk_string_among((cyk_string){lower, string.length}, words);
}
