/* Cuts ABNF into tokens, and tells ABNF from other notations. Linear in the text. */
#include "base/suggest.h"
#include "notation/abnf/abnf.h"
#include "notation/notations.h"
#include "notation/quote.h"

cyk_string cyk_abnf_core_rule(cyk_string name) {
    static const char *const RULES[] = {"ALPHA = %x41-5A / %x61-7A\n",
                                        "BIT = %x30-31\n",
                                        "CHAR = %x01-7F\n",
                                        "CR = %x0D\n",
                                        "CRLF = CR LF\n",
                                        "CTL = %x00-1F / %x7F\n",
                                        "DIGIT = %x30-39\n",
                                        "DQUOTE = %x22\n",
                                        "HEXDIG = DIGIT / %x41-46 / %x61-66\n",
                                        "HTAB = %x09\n",
                                        "LF = %x0A\n",
                                        "LWSP = *(WSP / CRLF WSP)\n",
                                        "OCTET = %x00-FF\n",
                                        "SP = %x20\n",
                                        "VCHAR = %x21-7E\n",
                                        "WSP = SP / HTAB\n"};
    for (size_t i = 0; i < COUNT_OF(RULES); i++)
        if (cyk_equal_ignoring_case(name, (cyk_string){RULES[i], strcspn(RULES[i], " ")}))
            return cyk_string_of(RULES[i]);
    return cyk_string_of("");
}

static size_t name_length(cyk_string text) {
    size_t at = cyk_is_ascii_letter(cyk_char_at(text, 0));
    for (cyk_char c;
         at > 0 && (c = cyk_char_at(text, at)) < 0x80 && (cyk_is_word_char(c) || c == '-');)
        at++;
    return at;
}

static size_t span_of(cyk_string text, size_t at, const char *characters) {
    while (cyk_char_in(cyk_char_at(text, at), characters))
        at++;
    return at;
}

/* The token that the text, which is not empty, starts with. */
static cyk_abnf_token next_token(cyk_string text) {
    size_t length = 0;
    const cyk_char first = cyk_utf8_next(text, &length);
    const cyk_char second = cyk_ascii_lower(cyk_char_at(text, length));
    const size_t prefix = first == '%' && (second == 's' || second == 'i') ? 2 : 0;
    const cyk_char quote = cyk_char_at(text, prefix);
    cyk_abnf_kind kind = CYK_ABNF_STRAY;
    if (cyk_is_ascii_letter(first)) {
        kind = CYK_ABNF_NAME;
        length = name_length(text);
    } else if ((quote == '"' || quote == 0x201C) &&
               cyk_quoted_length(cyk_string_from(text, prefix), false)) {
        kind = CYK_ABNF_STRING;
        length = prefix + cyk_quoted_length(cyk_string_from(text, prefix), false);
    } else if (first == '%' && cyk_char_in(second, "bdx")) {
        kind = CYK_ABNF_VALUE;
        length = span_of(text, 2, "0123456789abcdefABCDEF.-");
    } else if (first == '<' && cyk_string_has(text, ">")) {
        kind = CYK_ABNF_PROSE;
        length = cyk_string_find(text, 0, ">") + 1;
    } else if (cyk_is_digit(first) || first == '*') {
        kind = CYK_ABNF_REPEAT;
        length = span_of(text, 0, "0123456789");
        length =
            cyk_char_at(text, length) == '*' ? span_of(text, length + 1, "0123456789") : length;
    } else if (cyk_char_in(first, "/()[]") && !(first == '/' && second == '/')) {
        kind = CYK_ABNF_MARK;
    }
    return (cyk_abnf_token){kind, cyk_substring(text, 0, length)};
}

/* The lines that an RFC has at the foot and the head of each page. */
static bool is_page_furniture(cyk_string line) {
    const size_t page = cyk_string_find(line, 0, "  [Page ");
    return (page < line.length && cyk_string_ends(line, "]") &&
            cyk_is_digit(cyk_char_at(line, page + 8))) ||
           (cyk_string_starts(line, "RFC ") && cyk_is_digit(cyk_char_at(line, 4)) &&
            cyk_string_has(line, "  "));
}

static size_t indentation(cyk_string line) {
    size_t columns = 0;
    for (size_t at = 0, end = cyk_skip_space(line, 0); at < end;)
        columns = cyk_utf8_next(line, &at) == '\t' ? (columns / 8 + 1) * 8 : columns + 1;
    return columns;
}

static cyk_status scan_elements(cyk_pool *pool, cyk_string line, size_t at,
                                cyk_abnf_tokens *tokens) {
    while ((at = cyk_skip_space(line, at)) < line.length && line.bytes[at] != ';') {
        TRY(PUSH(pool, tokens->list, next_token(cyk_string_from(line, at))));
        at += LAST(tokens->list).text.length;
        if (LAST(tokens->list).kind == CYK_ABNF_STRAY && line.bytes[at - 1] != '#')
            return CYK_OK;
    }
    tokens->has_comment |= at + 1 < line.length &&
                           name_length(cyk_string_from(line, cyk_skip_space(line, at + 1))) > 0 &&
                           !cyk_string_has(cyk_string_from(line, at), "=");
    return CYK_OK;
}

cyk_status cyk_abnf_scan(cyk_pool *pool, cyk_string text, cyk_abnf_tokens *tokens) {
    size_t margin = SIZE_MAX; /* of the last rule */
    for (size_t from = 0, to = 0; from < text.length; from = to + 1) {
        to = cyk_string_find(text, from, "\n");
        const size_t indent = indentation(cyk_substring(text, from, to));
        const cyk_string line = cyk_trim(cyk_substring(text, from, to));
        const cyk_string name = cyk_substring(line, 0, name_length(line));
        size_t at = cyk_skip_space(line, name.length);
        if (line.length == 0 || is_page_furniture(line))
            continue;
        if (cyk_is_directive(line)) {
            TRY(PUSH(pool, tokens->list, (cyk_abnf_token){CYK_ABNF_DIRECTIVE, line}));
            continue;
        }
        cyk_abnf_token *last = tokens->list.count > 0 ? &LAST(tokens->list) : NULL;
        const bool named_above = name.length == 0 && last && last->kind == CYK_ABNF_LOOSE_LINE &&
                                 name_length(last->text) == last->text.length;
        if (cyk_char_at(line, at) == '=' && (name.length > 0 || named_above)) {
            const bool adds = cyk_char_at(line, at + 1) == '/';
            const cyk_abnf_token head = {adds ? CYK_ABNF_ADDING_HEAD : CYK_ABNF_HEAD,
                                         named_above ? POP(tokens->list).text : name};
            TRY(PUSH(pool, tokens->list, head));
            margin = named_above ? margin : indent;
            at += 1U + adds;
        } else if (margin != SIZE_MAX && cyk_string_starts(line, "=/")) { /* as in RFC 2812 */
            at = 1;
        } else if (line.bytes[0] == ';' ||
                   (margin != SIZE_MAX && (indent > margin || line.bytes[0] == '/'))) {
            at = 0;
        } else {
            TRY(PUSH(pool, tokens->list, (cyk_abnf_token){CYK_ABNF_LOOSE_LINE, line}));
            margin = MIN(margin, indent);
            continue;
        }
        TRY(scan_elements(pool, line, at, tokens));
    }
    return CYK_OK;
}

typedef struct evidence {
    bool has_head, has_terminal, has_bar, has_stray;
    bool sure;   /* a mark that nothing else has */
    bool likely; /* one that a typed grammar may have too */
} evidence;

static void weigh(const cyk_abnf_token *token, const cyk_abnf_token *end, evidence *found) {
    const bool attached =
        token + 1 < end && token[1].text.bytes == token->text.bytes + token->text.length;
    const bool is_core = token->kind == CYK_ABNF_NAME &&
                         cyk_is_capital((unsigned char)token->text.bytes[token->text.length - 1]) &&
                         cyk_abnf_core_rule(token->text).length > 0;
    found->has_head |= token->kind <= CYK_ABNF_ADDING_HEAD;
    found->has_terminal |= token->kind == CYK_ABNF_STRING || (is_core && token->text.length > 2);
    found->has_bar |= token->kind == CYK_ABNF_STRAY && cyk_string_is(token->text, "|");
    found->has_stray |=
        (token->kind == CYK_ABNF_STRAY && !cyk_string_is(token->text, "#")) ||
        (token->kind == CYK_ABNF_LOOSE_LINE &&
         (cyk_string_starts(token->text, "/*") || cyk_string_starts(token->text, "(*")));
    found->sure |= (token->kind == CYK_ABNF_ADDING_HEAD && token + 1 < end &&
                    token[1].text.bytes[-1] == ' ') ||
                   (token->kind == CYK_ABNF_VALUE && token->text.length > 2 &&
                    cyk_char_in((unsigned char)token->text.bytes[2], "0123456789ABCDEF")) ||
                   (token->kind == CYK_ABNF_STRING && token->text.bytes[0] == '%');
    found->likely |= is_core || token->kind == CYK_ABNF_ADDING_HEAD ||
                     cyk_string_is(token->text, "/") ||
                     (token->kind == CYK_ABNF_REPEAT && attached &&
                      cyk_char_in((unsigned char)token->text.bytes[-1], " \t=/([") &&
                      !cyk_char_in((unsigned char)token[1].text.bytes[0], ")]/"));
}

cyk_status cyk_is_abnf(cyk_reader *reader, bool *fits) {
    cyk_abnf_tokens tokens = {0};
    evidence found = {0};
    *fits = false;
    if (!cyk_string_has(reader->text, "="))
        return CYK_OK;
    TRY(cyk_abnf_scan(&reader->pool, reader->text, &tokens));
    for (size_t i = 0; i < tokens.list.count; i++)
        weigh(&tokens.list.at[i], tokens.list.at + tokens.list.count, &found);
    cyk_pool_release(&reader->pool, tokens.list.at);
    *fits = found.has_head && !found.has_bar &&
            (found.sure ||
             (found.has_terminal && !found.has_stray && (found.likely || tokens.has_comment)));
    return CYK_OK;
}
