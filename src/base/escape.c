/* Each function copies the runs that need no escape whole: O(length of the text). */
#include "base/escape.h"

#include "base/width.h"

void cyk_put_escape(cyk_output *output, cyk_char c, char first_byte) {
    if (c == '\n' || c == '\t' || c == '\r')
        cyk_put(output, c == '\n' ? "\\n" : c == '\t' ? "\\t" : "\\r");
    else if (c < 0x80 || c == CYK_BAD_CHAR)
        cyk_put_format(output, "\\x%02X", (unsigned)(unsigned char)first_byte);
    else
        cyk_put_format(output, "\\u{%lX}", (unsigned long)c);
}

/* Whether each of eight bytes is printable ASCII. */
static bool all_plain(const char *bytes) {
    const uint64_t ones = 0x0101010101010101U;
    uint64_t eight = 0;
    memcpy(&eight, bytes, sizeof eight);
    return ((eight | (eight + ones) | (eight - ' ' * ones)) & (0x80 * ones)) == 0;
}

static void put_visible(cyk_output *output, cyk_string text, bool keep_tabs) {
    size_t copied = 0;
    for (size_t at = 0; at < text.length;) {
        if (text.length >= 8 && all_plain(text.bytes + MIN(at, text.length - 8))) {
            at += 8;
            continue;
        }
        const size_t before = at;
        const cyk_char c = cyk_utf8_next(text, &at);
        if ((c >= ' ' && c < 0x7F) || (c == '\t' && keep_tabs) ||
            (c != CYK_BAD_CHAR && !cyk_is_control(c)))
            continue;
        cyk_put_string(output, cyk_substring(text, copied, before));
        cyk_put_escape(output, c, text.bytes[before]);
        copied = at;
    }
    cyk_put_string(output, cyk_substring(text, copied, text.length));
}

void cyk_put_visible(cyk_output *output, cyk_string text) {
    put_visible(output, text, false);
}

void cyk_put_as_given(cyk_output *output, cyk_string text) {
    put_visible(output, text, true);
}

size_t cyk_visible_width(cyk_string text) {
    size_t width = 0;
    for (size_t at = 0; at < text.length;) {
        const cyk_char c = cyk_utf8_next(text, &at);
        if (c != CYK_BAD_CHAR && !cyk_is_control(c))
            width += cyk_char_width(c);
        else if (c < 0x80 || c == CYK_BAD_CHAR)
            width += cyk_char_in(c, "\n\t\r") ? sizeof "\\n" - 1 : sizeof "\\x00" - 1;
        else
            width += c <= 0xFF ? sizeof "\\u{80}" - 1 : sizeof "\\u{2028}" - 1;
    }
    return width;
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
