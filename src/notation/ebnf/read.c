/* Reads EBNF. A factor is a primary with its postfix operators; it ends, and takes its count and
 * its part in a subtraction, when the next token is none of those. */
#include "base/number.h"
#include "base/suggest.h"
#include "notation/ebnf/ebnf.h"
#include "notation/lower.h"
#include "notation/notations.h"

/* What waits for the factor in hand. */
typedef struct level {
    const cyk_ebnf_token *bracket; /* that opened the level, or null for the rule's own */
    const cyk_ebnf_token *count;
    const cyk_ebnf_token *minus;
    cyk_symbol whole; /* what stood before the minus */
    bool has_factor;
} level;

typedef struct parser {
    cyk_reader *reader;
    cyk_ebnf ebnf;
    cyk_lowering lowering;
    VECTOR(level) levels; /* empty between rules */
    const cyk_ebnf_token *next, *end;
    cyk_ranges ranges;
    cyk_tally escapes, bare_words;
} parser;

/* ---- Primaries ---- */

static cyk_status read_code(const parser *work, cyk_string text, size_t *at, cyk_char *out) {
    const char *place = text.bytes + *at;
    uint64_t value = 0;
    *at += strlen("#x");
    if (cyk_read_digits(text, at, 16, SIZE_MAX, &value) == 0 || value > CYK_LAST_CHAR)
        return FAIL(work->reader, place, "write a code point in hexadecimal, up to #x10FFFF",
                    "this names no character");
    *out = (cyk_char)value;
    return CYK_OK;
}

static cyk_status read_class_member(parser *work, cyk_string text, size_t *at, cyk_char *out) {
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

static cyk_status read_class(parser *work, cyk_string token) {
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

/* The standards have no escapes. A string that is just one is taken for it all the same. */
static cyk_status string_text(parser *work, cyk_string token, cyk_string *out) {
    *out = cyk_string_is(token, "\"\"\"\"") ? cyk_substring(token, 0, 1) : cyk_inside(token);
    if (token.bytes[0] == '`' || !cyk_string_among(*out, "\\n \\t \\r \\r\\n \\\\ \\\" \\'") ||
        (cyk_is_quote((unsigned char)out->bytes[1]) && out->bytes[1] != token.bytes[0]))
        return CYK_OK;
    cyk_tally_add(&work->escapes, token.bytes, *out);
    return cyk_unescape(work->reader, *out, out);
}

static cyk_status read_character(parser *work, const cyk_ebnf_token *token, const char *dots,
                                 cyk_char *out) {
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

static cyk_status read_terminal(parser *work, const cyk_ebnf_token *token) {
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

static cyk_status name_symbol(parser *work, cyk_string text, cyk_symbol *out) {
    cyk_string name;
    TRY(cyk_ebnf_name(&work->ebnf, text, &name));
    return cyk_reader_symbol(work->reader, CYK_NONTERMINAL, name, text.bytes, out);
}

static cyk_status read_name(parser *work, const cyk_ebnf_token *token) {
    const cyk_string text = token->text;
    bool defined = token->kind == CYK_EBNF_ANGLED;
    if (!defined)
        TRY(cyk_ebnf_is_defined(&work->ebnf, text, &defined));
    if (defined) {
        cyk_symbol symbol = CYK_NONE;
        TRY(name_symbol(work, text, &symbol));
        return cyk_lower_symbol(&work->lowering, symbol);
    }
    if (cyk_among_ignoring_case(text, "ε ϵ λ eps epsilon"))
        return cyk_lower_literal(&work->lowering, cyk_string_of(""), text.bytes);
    if (cyk_grammar_find(work->reader->grammar, CYK_LITERAL, text) == CYK_NONE &&
        !cyk_is_digit((unsigned char)text.bytes[0]))
        cyk_tally_add(&work->bare_words, text.bytes, text);
    return cyk_lower_literal(&work->lowering, text, text.bytes);
}

/* ---- Operators ---- */

static cyk_status end_factor(parser *work) {
    level *own = &LAST(work->levels);
    if (own->has_factor && own->count) {
        size_t at = 0;
        uint64_t times = 0;
        if (cyk_read_digits(own->count->text, &at, 10, SIZE_MAX, &times) <
                own->count->text.length ||
            times == UINT64_MAX)
            return FAIL(work->reader, own->count->text.bytes, NULL,
                        "this count is no number within the limit of 64 bits");
        TRY(cyk_lower_repeat(&work->lowering, times, times));
        own->count = NULL;
    }
    if (own->has_factor && own->minus) {
        TRY(cyk_lower_subtract(&work->lowering, own->whole, own->minus->text.bytes));
        own->minus = NULL;
    }
    own->has_factor = false;
    return CYK_OK;
}

static cyk_status end_sequence(parser *work) {
    TRY(end_factor(work));
    const cyk_ebnf_token *waiting =
        LAST(work->levels).count ? LAST(work->levels).count : LAST(work->levels).minus;
    return waiting ? FAIL(work->reader, waiting->text.bytes, "put a terminal in quotes",
                          "something must follow this operator")
                   : CYK_OK;
}

static cyk_status end_rule(parser *work) {
    if (work->levels.count == 0)
        return CYK_OK;
    if (work->levels.count > 1)
        return FAIL(work->reader, LAST(work->levels).bracket->text.bytes,
                    "put a terminal in quotes", "this bracket is never closed");
    TRY(end_sequence(work));
    work->levels.count = 0;
    return cyk_lower_end_rule(&work->lowering);
}

static bool begins_primary(const parser *work, const cyk_ebnf_token *token) {
    return token < work->end && ((token->kind >= CYK_EBNF_NAME && token->kind <= CYK_EBNF_COUNT) ||
                                 cyk_char_in((unsigned char)token->mark, "([{"));
}

static cyk_status close_bracket(parser *work, const cyk_ebnf_token *token) {
    const cyk_ebnf_token *open = LAST(work->levels).bracket;
    if (!open || strchr("()[]{}", open->mark)[1] != token->mark)
        return FAIL(work->reader, token->text.bytes, "put a terminal in quotes",
                    "this bracket closes none that is open");
    TRY(end_sequence(work));
    work->levels.count--;
    LAST(work->levels).has_factor = true;
    /* In ISO's style, {x}- is a repetition less the empty sequence. */
    const bool at_least_once = token->mark == '}' && work->next < work->end &&
                               work->next->mark == '-' && !begins_primary(work, work->next + 1);
    work->next += at_least_once;
    TRY(cyk_lower_close(&work->lowering));
    return cyk_lower_repeat(&work->lowering, token->mark == ')' || at_least_once,
                            token->mark == '}' ? CYK_UNBOUNDED : 1);
}

static cyk_status read_operator(parser *work, const cyk_ebnf_token *token) {
    level *own = &LAST(work->levels);
    const char *at = token->text.bytes;
    if (token->mark == '?' && !own->has_factor)
        return FAIL(work->reader, at,
                    "replace it by rules; a class of characters is written [a-z] or [^\"]",
                    "this is a special sequence, whose meaning the grammar does not give");
    if (token->mark == '.' || !own->has_factor)
        return FAIL(work->reader, at, "put a terminal in quotes; write a range as 'a'..'z'",
                    "'%.*s' has nothing to apply to", STRING_ARGUMENTS(token->text));
    if (token->mark != '-')
        return cyk_lower_repeat(&work->lowering, token->mark == '+',
                                token->mark == '?' ? 1 : CYK_UNBOUNDED);
    TRY(end_factor(work));
    own->minus = token;
    return cyk_lower_take(&work->lowering, &own->whole);
}

static cyk_status read_primary(parser *work, const cyk_ebnf_token *token) {
    TRY(end_factor(work));
    if (token->kind == CYK_EBNF_COUNT) {
        const bool doubled = LAST(work->levels).count != NULL;
        LAST(work->levels).count = token;
        return doubled ? FAIL(work->reader, token->text.bytes, "put the inner one in parentheses",
                              "a factor has two counts")
                       : CYK_OK;
    }
    if (token->kind == CYK_EBNF_MARK) {
        TRY(PUSH(&work->reader->pool, work->levels, (level){.bracket = token}));
        return cyk_lower_open(&work->lowering);
    }
    LAST(work->levels).has_factor = true;
    if (token->kind == CYK_EBNF_CLASS)
        return read_class(work, token->text);
    return token->kind <= CYK_EBNF_ANGLED ? read_name(work, token) : read_terminal(work, token);
}

static cyk_status read_token(parser *work, const cyk_ebnf_token *token) {
    const cyk_string text = token->text;
    if (token->kind == CYK_EBNF_HEAD || token->kind == CYK_EBNF_DIRECTIVE) {
        cyk_symbol left = CYK_NONE;
        TRY(end_rule(work));
        if (token->kind == CYK_EBNF_DIRECTIVE)
            return cyk_read_directive(work->reader, text);
        TRY(name_symbol(work, text, &left));
        TRY(PUSH(&work->reader->pool, work->levels, (level){0}));
        return cyk_lower_begin_rule(&work->lowering, left, text.bytes);
    }
    if (token->kind == CYK_EBNF_STRAY &&
        (cyk_is_quote(cyk_char_at(text, 0)) || cyk_string_among(text, "/* (*")))
        return FAIL(work->reader, text.bytes, NULL, "this %s is never closed",
                    cyk_string_ends(text, "*") ? "comment" : "quote");
    if (work->levels.count == 0)
        return FAIL(work->reader, text.bytes,
                    "write a rule as 'name ::= ...', or a comment between /* and */",
                    "this is part of no rule");
    if (token->kind == CYK_EBNF_STRAY)
        return FAIL(work->reader, text.bytes,
                    "put a terminal in quotes, or choose --notation spaced",
                    "'%.*s' cannot stand here in EBNF", STRING_ARGUMENTS(text));
    if (begins_primary(work, token))
        return read_primary(work, token);
    if (token->mark == ';')
        return end_rule(work);
    if (token->mark != '|' && token->mark != ',')
        return cyk_char_in((unsigned char)token->mark, ")]}") ? close_bracket(work, token)
                                                              : read_operator(work, token);
    TRY(end_sequence(work));
    return token->mark == '|' ? cyk_lower_alternative(&work->lowering) : CYK_OK;
}

cyk_status cyk_read_ebnf(cyk_reader *reader) {
    parser work = {
        .reader = reader, .ebnf = {.pool = &reader->pool}, .lowering = {.reader = reader}};
    reader->has_many_roots = true;
    TRY(cyk_ebnf_scan(&work.ebnf, reader->text));
    if (work.ebnf.tokens.count == 0)
        return CYK_OK;
    work.end = work.ebnf.tokens.at + work.ebnf.tokens.count;
    for (const cyk_ebnf_token *token = work.ebnf.tokens.at; token < work.end; token++) {
        cyk_symbol symbol = CYK_NONE;
        if (token->kind == CYK_EBNF_HEAD || token->kind == CYK_EBNF_ANGLED)
            TRY(name_symbol(&work, token->text, &symbol));
    }
    for (work.next = work.ebnf.tokens.at; work.next < work.end;)
        TRY(read_token(&work, work.next++));
    TRY(end_rule(&work));
    if (work.escapes.count > 0)
        NOTE(reader, work.escapes.at, NULL,
             "'%.*s' is read as an escape%s; write #x5C for a backslash",
             STRING_ARGUMENTS(work.escapes.subject), cyk_tally_others(&work.escapes));
    if (work.bare_words.count > 0)
        WARN(reader, work.bare_words.at, "add a rule for it, or put it in quotes",
             "'%.*s' has no rule, so it is a terminal%s", STRING_ARGUMENTS(work.bare_words.subject),
             cyk_tally_others(&work.bare_words));
    return cyk_lower_differences(&work.lowering);
}
