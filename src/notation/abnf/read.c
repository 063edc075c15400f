/* Reads ABNF. Every terminal is one character, and a value such as %xE9 is a code point. */
#include "base/number.h"
#include "base/suggest.h"
#include "notation/abnf/abnf.h"
#include "notation/lower.h"
#include "notation/notations.h"
#include "notation/quote.h"

typedef struct repeat {
    uint64_t least, most;
} repeat;

typedef struct bracket {
    const char *at;
    repeat repeat; /* that stood before it */
} bracket;

typedef struct parser {
    cyk_reader *reader;
    cyk_lowering lowering;
    cyk_abnf_tokens tokens;
    size_t own_tokens;   /* those after them are of core rules */
    cyk_interner names;  /* in lower case */
    cyk_indices symbols; /* by name */
    VECTOR(char) folded;
    VECTOR(bracket) brackets;
    cyk_ranges ranges;
    repeat repeat;       /* of the next element */
    const char *wanting; /* the token after which an element must come, or null */
    bool in_rule;
} parser;

static const repeat ONCE = {1, 1};

/* With `add`, a name that is new becomes a symbol; otherwise it gives CYK_NONE. */
static cyk_status find_name(parser *work, cyk_string name, const char *at, bool add,
                            cyk_symbol *out) {
    cyk_pool *pool = &work->reader->pool;
    TRY(RESERVE(pool, work->folded, name.length + 1));
    for (size_t i = 0; i < name.length; i++)
        work->folded.at[i] = (char)cyk_ascii_lower((unsigned char)name.bytes[i]);
    uint32_t number = cyk_interned(&work->names, 0, work->folded.at, name.length);
    *out = number == CYK_NONE ? CYK_NONE : work->symbols.at[number];
    if (number != CYK_NONE || !add)
        return CYK_OK;
    TRY(cyk_intern(pool, &work->names, 0, work->folded.at, name.length, &number));
    TRY(cyk_reader_symbol(work->reader, CYK_NONTERMINAL, name, at, out));
    return PUSH(pool, work->symbols, *out);
}

/* Makes symbols of the file's own rules, then of all it names, and adds the core rules it needs. */
static cyk_status declare_names(parser *work) {
    cyk_symbol symbol = CYK_NONE;
    for (size_t i = 0; i < work->own_tokens; i++) {
        const cyk_abnf_token token = work->tokens.list.at[i];
        if (token.kind <= CYK_ABNF_ADDING_HEAD)
            TRY(find_name(work, token.text, token.text.bytes, true, &symbol));
    }
    for (size_t i = 0; i < work->tokens.list.count; i++) {
        const cyk_abnf_token token = work->tokens.list.at[i];
        if (token.kind != CYK_ABNF_NAME)
            continue;
        TRY(find_name(work, token.text, NULL, false, &symbol));
        if (symbol != CYK_NONE)
            continue;
        const cyk_string core = cyk_abnf_core_rule(token.text);
        TRY(find_name(work,
                      core.length > 0 ? cyk_substring(core, 0, token.text.length) : token.text,
                      core.length > 0 ? NULL : token.text.bytes, true, &symbol));
        TRY(cyk_abnf_scan(&work->reader->pool, core, &work->tokens));
    }
    return CYK_OK;
}

static cyk_status add_range(parser *work, cyk_range range, cyk_string name) {
    work->ranges.count = 0;
    TRY(PUSH(&work->reader->pool, work->ranges, range));
    return cyk_lower_class(&work->lowering, &work->ranges, name);
}

static cyk_status read_string(parser *work, cyk_string token) {
    const bool prefixed = token.bytes[0] == '%';
    const bool sensitive = prefixed && cyk_ascii_lower((unsigned char)token.bytes[1]) == 's';
    const cyk_string text = cyk_inside(cyk_string_from(token, prefixed ? 2 : 0));
    for (size_t at = 0; at < text.length;) {
        const size_t from = at;
        const cyk_char c = cyk_utf8_next(text, &at);
        const cyk_char other = !sensitive && cyk_is_ascii_letter(c) ? c ^ 0x20 : c;
        work->ranges.count = 0;
        TRY(PUSH(&work->reader->pool, work->ranges, (cyk_range){c, c}));
        TRY(PUSH(&work->reader->pool, work->ranges, (cyk_range){other, other}));
        TRY(cyk_lower_class(&work->lowering, &work->ranges, cyk_substring(text, from, at)));
    }
    return CYK_OK;
}

static cyk_status read_value(parser *work, cyk_string token) {
    const cyk_char letter = cyk_ascii_lower((unsigned char)token.bytes[1]);
    const unsigned base = letter == 'x' ? 16 : letter == 'd' ? 10 : 2;
    for (size_t at = 2, count = 0; at <= token.length; at++, count++) {
        uint64_t first = 0;
        bool sound = cyk_read_digits(token, &at, base, SIZE_MAX, &first) > 0;
        uint64_t last = first;
        if (count == 0 && cyk_char_at(token, at) == '-') {
            at++;
            sound &= cyk_read_digits(token, &at, base, SIZE_MAX, &last) > 0 && at == token.length;
        }
        if (!sound || first > last || (at < token.length && token.bytes[at] != '.'))
            return FAIL(work->reader, token.bytes, "write it like %x41, %x41-5A or %x41.42.43",
                        "'%.*s' is no value", STRING_ARGUMENTS(token));
        if (first > CYK_LAST_CHAR)
            return FAIL(work->reader, token.bytes, "values are code points, up to %x10FFFF",
                        "'%.*s' is no character", STRING_ARGUMENTS(token));
        TRY(add_range(work, (cyk_range){(cyk_char)first, (cyk_char)MIN(last, CYK_LAST_CHAR)},
                      token));
    }
    return CYK_OK;
}

/* Angles may also stand round the name of a rule. */
static cyk_status read_name(parser *work, cyk_abnf_token token) {
    cyk_symbol symbol = CYK_NONE;
    TRY(find_name(work, token.kind == CYK_ABNF_PROSE ? cyk_inside(token.text) : token.text, NULL,
                  false, &symbol));
    if (work->repeat.most == 0)
        return CYK_OK;
    if (symbol != CYK_NONE && (token.kind == CYK_ABNF_NAME || symbol != work->lowering.host))
        return cyk_lower_symbol(&work->lowering, symbol);
    TRY(cyk_lower_class(&work->lowering, &(cyk_ranges){0}, token.text));
    return cyk_reader_obstacle(
        work->reader,
        (cyk_obstacle){
            work->lowering.host, token.text.bytes,
            "replace it by the rules that it means, or choose a --start that does not need it",
            "this is a description in prose, which no parser can follow"});
}

static cyk_status end_element(parser *work, repeat times) {
    work->repeat = ONCE;
    work->wanting = NULL;
    TRY(cyk_lower_close(&work->lowering));
    return cyk_lower_repeat(&work->lowering, times.least, times.most);
}

static cyk_status read_repeat(parser *work, cyk_string token) {
    size_t at = 0;
    repeat *times = &work->repeat;
    if (times->least != 1 || times->most != 1)
        return FAIL(work->reader, token.bytes, "put the inner one in parentheses",
                    "an element has two repetitions");
    cyk_read_digits(token, &at, 10, SIZE_MAX, &times->least);
    times->most = times->least;
    const bool open = at + 1 == token.length;
    if (at++ < token.length)
        cyk_read_digits(token, &at, 10, SIZE_MAX, &times->most);
    if (times->least == UINT64_MAX || times->most == UINT64_MAX)
        return FAIL(work->reader, token.bytes, NULL, "this count is past the limit of 64 bits");
    times->most = open ? CYK_UNBOUNDED : times->most;
    work->wanting = token.bytes;
    return times->least <= times->most
               ? CYK_OK
               : FAIL(work->reader, token.bytes, "the smaller number comes first",
                      "this repetition can never match");
}

static cyk_status check_complete(const parser *work) {
    return work->wanting ? FAIL(work->reader, work->wanting, "the empty string is written \"\"",
                                "an element must follow this")
                         : CYK_OK;
}

static cyk_status read_mark(parser *work, const char *at) {
    if (*at == '(' || *at == '[') {
        TRY(PUSH(&work->reader->pool, work->brackets, (bracket){at, work->repeat}));
        work->repeat = ONCE;
        work->wanting = at;
        TRY(cyk_lower_open(&work->lowering));
        return cyk_lower_open(&work->lowering);
    }
    TRY(check_complete(work));
    if (*at == '/') {
        work->wanting = at;
        return cyk_lower_alternative(&work->lowering);
    }
    if (work->brackets.count == 0 || *LAST(work->brackets).at != (*at == ')' ? '(' : '['))
        return FAIL(work->reader, at, NULL, "this bracket closes none that is open");
    TRY(cyk_lower_close(&work->lowering));
    TRY(cyk_lower_repeat(&work->lowering, *at == ')', 1));
    return end_element(work, POP(work->brackets).repeat);
}

static cyk_status end_rule(parser *work) {
    if (!work->in_rule)
        return CYK_OK;
    work->in_rule = false;
    TRY(check_complete(work));
    if (work->brackets.count > 0)
        return FAIL(work->reader, LAST(work->brackets).at, NULL, "this bracket is never closed");
    return cyk_lower_end_rule(&work->lowering);
}

static cyk_status begin_rule(parser *work, cyk_abnf_token token, bool is_own, cyk_tally *repeated) {
    cyk_symbol left = CYK_NONE;
    TRY(end_rule(work));
    TRY(find_name(work, token.text, NULL, false, &left));
    if (token.kind == CYK_ABNF_HEAD && is_own && cyk_reader_definition(work->reader, left))
        cyk_tally_add(repeated, token.text.bytes, token.text);
    work->in_rule = true;
    work->wanting = token.text.bytes;
    return cyk_lower_begin_rule(&work->lowering, left, is_own ? token.text.bytes : NULL);
}

static cyk_status refuse_stray(const parser *work, cyk_string token) {
    const char *remedy =
        cyk_string_is(token, "#")
            ? "this list extension of HTTP is written out as: x *( OWS \",\" OWS x )"
        : cyk_string_is(token, "|")  ? "in ABNF, / separates alternatives"
        : cyk_string_is(token, "\"") ? "close the string on the same line"
                                     : "put a terminal in double quotes, and a comment after ;";
    return FAIL(work->reader, token.bytes, remedy, "'%.*s' cannot stand here in ABNF",
                STRING_ARGUMENTS(token));
}

static cyk_status read_token(parser *work, cyk_abnf_token token) {
    if (token.kind == CYK_ABNF_DIRECTIVE) {
        TRY(end_rule(work));
        return cyk_read_directive(work->reader, token.text);
    }
    if (token.kind == CYK_ABNF_LOOSE_LINE || !work->in_rule)
        return FAIL(
            work->reader, token.text.bytes,
            "write a rule as 'name = ...', indent a continued line, or start a comment with ;",
            "this line is no rule");
    if (token.kind == CYK_ABNF_STRAY)
        return refuse_stray(work, token.text);
    if (token.kind == CYK_ABNF_REPEAT)
        return read_repeat(work, token.text);
    if (token.kind == CYK_ABNF_MARK)
        return read_mark(work, token.text.bytes);
    TRY(cyk_lower_open(&work->lowering));
    TRY(token.kind == CYK_ABNF_STRING  ? read_string(work, token.text)
        : token.kind == CYK_ABNF_VALUE ? read_value(work, token.text)
                                       : read_name(work, token));
    return end_element(work, work->repeat);
}

cyk_status cyk_read_abnf(cyk_reader *reader) {
    parser work = {.reader = reader, .lowering = {.reader = reader}, .repeat = ONCE};
    cyk_tally repeated = {0};
    reader->has_many_roots = reader->folds_case = true;
    reader->grammar->split = CYK_SPLIT_EXACT;
    TRY(cyk_abnf_scan(&reader->pool, reader->text, &work.tokens));
    work.own_tokens = work.tokens.list.count;
    TRY(declare_names(&work));
    for (size_t i = 0; i < work.tokens.list.count; i++) {
        const cyk_abnf_token token = work.tokens.list.at[i];
        TRY(token.kind <= CYK_ABNF_ADDING_HEAD
                ? begin_rule(&work, token, i < work.own_tokens, &repeated)
                : read_token(&work, token));
    }
    TRY(end_rule(&work));
    if (repeated.count > 0)
        WARN(reader, repeated.at,
             "write =/ to add alternatives; names are the same in any letter case",
             "'%.*s' is defined again, and gets the alternatives of both rules%s",
             STRING_ARGUMENTS(repeated.subject), cyk_tally_others(&repeated));
    return CYK_OK;
}
