/* The names, strings, codes and classes of EBNF. Each costs its own length. */
#include "base/number.h"
#include "base/suggest.h"
#include "notation/ebnf/read.h"

static cyk_status read_code(const cyk_ebnf_parser *work, cyk_string text, size_t *at,
                            cyk_char *out) {
    const char *place = text.bytes + *at;
    uint64_t value = 0;
    *at += strlen("#x");
    if (cyk_read_digits(text, at, 16, SIZE_MAX, &value) == 0 || value > CYK_LAST_CHAR)
        return FAIL(work->reader, place, "write a code point in hexadecimal, up to #x10FFFF",
                    "this names no character");
    *out = (cyk_char)value;
    return CYK_OK;
}

static cyk_status read_class_member(cyk_ebnf_parser *work, cyk_string text, size_t *at,
                                    cyk_char *out) {
    const cyk_string rest = cyk_string_from(text, *at);
    if (cyk_string_starts(rest, "#x") && rest.length > 2)
        return read_code(work, text, at, out);
    const cyk_char second = rest.bytes[0] == '\\' ? cyk_char_at(rest, 1) : 0;
    *out = cyk_utf8_next(text, at);
    if (cyk_char_in(second, "dswxu"))
        return FAIL(work->reader, rest.bytes,
                    "list the characters, as in [0-9] or [#x20#x9]; a backslash is #x5C",
                    "EBNF has no escape '\\%c'", rest.bytes[1]);
    if (cyk_char_in(second, "ntr-")) {
        cyk_tally_add(&work->escapes, rest.bytes, cyk_substring(rest, 0, 2));
        *out = second == 'n' ? '\n' : second == 't' ? '\t' : second == 'r' ? '\r' : second;
        ++*at;
    }
    return CYK_OK;
}

static cyk_status read_class(cyk_ebnf_parser *work, cyk_string token) {
    cyk_pool *pool = &work->reader->pool;
    const cyk_string text = cyk_inside(token);
    const bool negated = text.length > 1 && text.bytes[0] == '^';
    if (cyk_string_starts(text, "http://") || cyk_string_starts(text, "https://")) {
        TRY(cyk_lower_class(&work->lowering, &(cyk_ranges){0}, token));
        return cyk_reader_obstacle(
            work->reader,
            (cyk_obstacle){work->lowering.host, token.bytes,
                           "copy that rule in, or choose a --start that does not need it",
                           "this refers to a rule in another document"});
    }
    if (cyk_ebnf_is_wordlike(token) ||
        (text.length >= 3 && text.bytes[1] == '|' && text.bytes[text.length - 2] == '|'))
        cyk_tally_add(&work->odd_classes, token.bytes, token);
    work->ranges.count = 0;
    for (size_t at = negated; at < text.length;) {
        cyk_range range;
        TRY(read_class_member(work, text, &at, &range.first));
        range.last = range.first;
        if (at + 1 < text.length && text.bytes[at] == '-') {
            at++;
            TRY(read_class_member(work, text, &at, &range.last));
        }
        if (range.first > range.last)
            return FAIL(work->reader, token.bytes,
                        "the lower character comes first; a hyphen itself stands last",
                        "a range in this class runs backwards");
        TRY(PUSH(pool, work->ranges, range));
    }
    if (!negated)
        return cyk_lower_class(&work->lowering, &work->ranges, token);
    cyk_ranges all = {0};
    TRY(PUSH(pool, all, (cyk_range){0, CYK_LAST_CHAR}));
    TRY(cyk_ranges_subtract(pool, &all, &work->ranges));
    return cyk_lower_class(&work->lowering, &all, token);
}

static void look_for_escape(cyk_ebnf_parser *work, cyk_string text) {
    const cyk_string rest = cyk_string_from(text, cyk_string_find(text, 0, "\\"));
    if (rest.length >= 2 && (cyk_char_in(cyk_char_at(rest, 1), "ntr") ||
                             (cyk_char_in(cyk_char_at(rest, 1), "xu") && rest.length >= 4)))
        cyk_tally_add(&work->kept_escapes, rest.bytes, text);
}

/* The standards have no escapes. A string that is just one is taken for it all the same. */
static cyk_status string_text(cyk_ebnf_parser *work, cyk_string token, cyk_string *out) {
    *out = cyk_string_is(token, "\"\"\"\"") ? cyk_substring(token, 0, 1) : cyk_inside(token);
    if (token.bytes[0] == '`' || !cyk_string_among(*out, "\\n \\t \\r \\r\\n \\\\ \\\" \\'") ||
        (cyk_is_quote((unsigned char)out->bytes[1]) && out->bytes[1] != token.bytes[0])) {
        if (token.bytes[0] != '`')
            look_for_escape(work, *out);
        return CYK_OK;
    }
    cyk_tally_add(&work->escapes, token.bytes, *out);
    return cyk_unescape(work->reader, *out, out);
}

static cyk_status read_character(cyk_ebnf_parser *work, const cyk_ebnf_token *token,
                                 const char *dots, cyk_char *out) {
    size_t at = 0;
    cyk_string text = {"", 0};
    if (token < work->end && token->kind == CYK_EBNF_CODE)
        return read_code(work, token->text, &at, out);
    if (token < work->end && token->kind == CYK_EBNF_STRING)
        TRY(string_text(work, token->text, &text));
    *out = cyk_char_at(text, 0);
    return cyk_is_one_character(text) ? CYK_OK
                                      : FAIL(work->reader, dots, "write it like 'a'..'z'",
                                             "a range runs from one character up to another");
}

static cyk_status read_terminal(cyk_ebnf_parser *work, const cyk_ebnf_token *token) {
    const cyk_ebnf_token *last =
        work->next < work->end && work->next->mark == '.' ? token + 2 : token;
    cyk_string text;
    if (last == token && token->kind == CYK_EBNF_STRING) {
        TRY(string_text(work, token->text, &text));
        return cyk_lower_literal(&work->lowering, text, token->text.bytes);
    }
    cyk_range range;
    TRY(read_character(work, token, token->text.bytes, &range.first));
    TRY(read_character(work, last, token->text.bytes, &range.last));
    if (range.first > range.last)
        return FAIL(work->reader, token->text.bytes, "the lower character comes first",
                    "this range runs backwards");
    work->next = last + 1;
    work->ranges.count = 0;
    TRY(PUSH(&work->reader->pool, work->ranges, range));
    text = (cyk_string){token->text.bytes,
                        (size_t)(last->text.bytes - token->text.bytes) + last->text.length};
    return cyk_lower_class(&work->lowering, &work->ranges, text);
}

cyk_status cyk_ebnf_symbol(cyk_ebnf_parser *work, cyk_string text, cyk_symbol *out) {
    cyk_string name;
    TRY(cyk_ebnf_name(&work->ebnf, text, &name));
    return cyk_reader_symbol(work->reader, CYK_NONTERMINAL, name, text.bytes, out);
}

static cyk_status read_name(cyk_ebnf_parser *work, const cyk_ebnf_token *token) {
    const cyk_string text = token->text;
    bool defined = token->kind == CYK_EBNF_ANGLED;
    if (!defined)
        TRY(cyk_ebnf_is_defined(&work->ebnf, text, &defined));
    if (defined && token->kind == CYK_EBNF_NAME && work->ebnf.has_only_angled_heads &&
        work->angles_on_right) {
        cyk_tally_add(&work->namesakes, text.bytes, text);
        return cyk_lower_literal(&work->lowering, text, text.bytes);
    }
    if (defined) {
        cyk_symbol symbol = CYK_NONE;
        TRY(cyk_ebnf_symbol(work, text, &symbol));
        return cyk_lower_symbol(&work->lowering, symbol);
    }
    if (cyk_among_ignoring_case(text, "ε ϵ λ eps epsilon"))
        return cyk_lower_literal(&work->lowering, cyk_string_of(""), text.bytes);
    if (cyk_grammar_find(work->reader->grammar, CYK_LITERAL, text) == CYK_NONE &&
        !work->ebnf.quotes_nothing)
        cyk_tally_add(&work->bare_words, text.bytes, text);
    return cyk_lower_literal(&work->lowering, text, text.bytes);
}

cyk_status cyk_ebnf_operand(cyk_ebnf_parser *work, const cyk_ebnf_token *token) {
    if (token->kind == CYK_EBNF_BARE) {
        cyk_tally_add(&work->bare_marks, token->text.bytes, token->text);
        return cyk_lower_literal(&work->lowering, token->text, token->text.bytes);
    }
    if (token->kind == CYK_EBNF_CLASS)
        return read_class(work, token->text);
    return token->kind <= CYK_EBNF_ANGLED ? read_name(work, token) : read_terminal(work, token);
}
