/* Cuts a yacc file into tokens, and steps over its code. Linear in the text. */
#include "base/number.h"
#include "notation/notations.h"
#include "notation/yacc/yacc.h"

static const size_t LONGEST_CHARACTER = 16; /* in code, with its quotes */

/* Each of these gives the length of what the text starts with: 0 if it does not, and SIZE_MAX if
 * that never ends. */

static size_t comment_length(cyk_string text) {
    if (cyk_string_starts(text, "//"))
        return cyk_string_find(text, 0, "\n");
    if (!cyk_string_starts(text, "/*"))
        return 0;
    const size_t end = cyk_string_find(text, 2, "*/");
    return end < text.length ? end + 2 : SIZE_MAX;
}

static size_t literal_length(cyk_string text) {
    if (text.bytes[0] != '\'' && text.bytes[0] != '"')
        return 0;
    for (size_t at = 1; at < text.length && text.bytes[at] != '\n';
         at += text.bytes[at] == '\\' ? 2 : 1)
        if (text.bytes[at] == text.bytes[0])
            return at + 1;
    return SIZE_MAX;
}

static size_t code_length(cyk_string text) {
    const bool is_prologue = cyk_string_starts(text, "%{");
    for (size_t at = is_prologue ? 2 : 1, depth = 1; at < text.length;) {
        const cyk_string rest = cyk_string_from(text, at);
        const size_t comment = comment_length(rest);
        size_t literal = literal_length(cyk_substring(
            rest, 0, rest.bytes[0] == '\'' ? MIN(rest.length, LONGEST_CHARACTER) : rest.length));
        if (literal == SIZE_MAX) /* a lone apostrophe may separate digits */
            literal = rest.bytes[0] == '"' ? cyk_string_find(rest, 0, "\n") : 0;
        if (comment == SIZE_MAX)
            break;
        at += MAX(MAX(comment, literal), (size_t)1);
        depth = rest.bytes[0] == '{' ? depth + 1 : rest.bytes[0] == '}' ? depth - 1 : depth;
        if (is_prologue ? cyk_string_starts(rest, "%}") : depth == 0)
            return at + is_prologue;
    }
    return SIZE_MAX;
}

static size_t tag_length(cyk_string text) {
    const char close = text.bytes[0] == '<' ? '>' : ']';
    for (size_t at = 1, depth = 1; at < text.length; at++) {
        if (text.bytes[at] == text.bytes[0])
            depth++;
        else if (text.bytes[at] == close && !(close == '>' && text.bytes[at - 1] == '-') &&
                 --depth == 0)
            return at + 1;
    }
    return SIZE_MAX;
}

static size_t word_length(cyk_string text) {
    size_t at = 1;
    for (cyk_char c;
         (c = cyk_char_at(text, at)) < 0x80 && (cyk_is_word_char(c) || c == '.' || c == '-');)
        at++;
    return at;
}

static cyk_yacc_token next_token(cyk_string text) {
    size_t length = 0;
    const cyk_char c = cyk_utf8_next(text, &length);
    cyk_yacc_kind kind = CYK_YACC_MARK;
    if (c == '{' || cyk_string_starts(text, "%{") || c == '<' || c == '[') {
        kind = CYK_YACC_IGNORED;
        length = c == '<' || c == '[' ? tag_length(text) : code_length(text);
    } else if (c == '%') {
        kind = cyk_char_at(text, 1) == '%' ? CYK_YACC_SECTION : CYK_YACC_DIRECTIVE;
        length = cyk_char_in(cyk_char_at(text, 1), "%?") ? 2 : word_length(text);
    } else if (c == '\'' || c == '"') {
        kind = c == '"' ? CYK_YACC_STRING : CYK_YACC_CHARACTER;
        length = literal_length(text);
    } else if (c < 0x80 && (cyk_is_word_char(c) || c == '.') && !cyk_string_starts(text, "_(")) {
        kind = cyk_is_digit(c) ? CYK_YACC_NUMBER : CYK_YACC_NAME;
        length = word_length(text);
    }
    return (cyk_yacc_token){kind, {text.bytes, length}};
}

/* Makes a head of the name before a colon, which a [reference] may follow. */
static bool mark_head(cyk_yacc_tokens *tokens) {
    const size_t references = tokens->count > 0 && LAST(*tokens).text.bytes[0] == '[';
    if (tokens->count <= references ||
        tokens->at[tokens->count - 1 - references].kind != CYK_YACC_NAME)
        return false;
    tokens->count -= references;
    LAST(*tokens).kind = CYK_YACC_HEAD;
    return true;
}

cyk_status cyk_yacc_scan(cyk_reader *reader, cyk_yacc_tokens *tokens) {
    bool in_rules = false;
    for (size_t at = 0, length = 0;
         (at = cyk_skip_space(reader->text, at + length)) < reader->text.length;) {
        const cyk_string rest = cyk_string_from(reader->text, at);
        const size_t comment = cyk_string_starts(rest, "#line ") ? cyk_string_find(rest, 0, "\n")
                                                                 : comment_length(rest);
        const cyk_yacc_token token = next_token(rest);
        length = comment > 0 ? comment : token.text.length;
        if (length == SIZE_MAX)
            return FAIL(reader, rest.bytes, NULL, "what opens here is never closed");
        if (token.kind == CYK_YACC_SECTION && in_rules)
            break;
        in_rules |= token.kind == CYK_YACC_SECTION;
        if (comment == 0 && !(in_rules && rest.bytes[0] == ':' && mark_head(tokens)))
            TRY(PUSH(&reader->pool, *tokens, token));
    }
    return in_rules ? CYK_OK
                    : FAIL(reader, NULL, "put a line %% before the rules",
                           "a yacc file needs %%%%, outside its code");
}

cyk_status cyk_yacc_text(cyk_reader *reader, cyk_string quoted, cyk_string *out) {
    static const char NAMES[] = "abfnrtv";
    const cyk_string text = cyk_substring(quoted, 1, quoted.length - 1);
    char *bytes = TAKE(&reader->pool, char, text.length + CYK_LONGEST_CHAR);
    if (!bytes)
        return CYK_ERROR_MEMORY;
    *out = (cyk_string){bytes, 0};
    for (size_t at = 0; at < text.length;) {
        uint64_t value = cyk_utf8_next(text, &at);
        if (value == '\\' && at < text.length && cyk_read_digits(text, &at, 8, 3, &value) == 0) {
            const cyk_char c = cyk_utf8_next(text, &at);
            value = cyk_char_in(c, NAMES)
                        ? (unsigned char)"\a\b\f\n\r\t\v"[strchr(NAMES, (int)c) - NAMES]
                        : c;
            if (cyk_char_in(c, "xuU"))
                cyk_read_digits(text, &at, 16, c == 'u' ? 4 : 8, &value);
        }
        if (value > CYK_LAST_CHAR || cyk_is_surrogate((cyk_char)value))
            return FAIL(reader, quoted.bytes, NULL, "an escape here names no character");
        out->length += cyk_utf8_encode((cyk_char)value, bytes + out->length);
    }
    return out->length > 0 ? CYK_OK
                           : FAIL(reader, quoted.bytes, "write %empty for an empty rule",
                                  "a token cannot be empty");
}

cyk_status cyk_is_yacc(cyk_reader *reader, bool *fits) {
    cyk_string line;
    *fits = false;
    for (size_t at = 0; !*fits && cyk_reader_line(reader, &at, &line);)
        *fits = cyk_string_starts(cyk_string_from(line, cyk_skip_space(line, 0)), "%%");
    return CYK_OK;
}
