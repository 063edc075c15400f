/* Each function copies the runs that need no escape whole: O(length of the text). */
#include "base/escape.h"

bool cyk_is_control(cyk_char c) {
    return c < 0x20 || (c >= 0x7F && c <= 0x9F) || (c >= 0x2028 && c <= 0x202E) ||
           (c >= 0x2066 && c <= 0x2069);
}

void cyk_put_json(cyk_output *output, cyk_string text) {
    size_t copied = 0;
    cyk_put(output, "\"");
    for (size_t at = 0; at < text.length;) {
        const size_t before = at;
        const cyk_char c = cyk_utf8_next(text, &at);
        if (c != '"' && c != '\\' && c != CYK_BAD_CHAR && !cyk_is_control(c))
            continue;
        cyk_put_string(output, cyk_substring(text, copied, before));
        copied = at;
        if (c == '"' || c == '\\' || c == '\n' || c == '\t')
            cyk_put_format(output, "\\%c", c == '\n' ? 'n' : c == '\t' ? 't' : (char)c);
        else
            cyk_put_format(output, "\\u%04x", c == CYK_BAD_CHAR ? 0xFFFDU : (unsigned)c);
    }
    cyk_put_string(output, cyk_substring(text, copied, text.length));
    cyk_put(output, "\"");
}
