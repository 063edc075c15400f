/* Reads EBNF. A factor is a primary with its postfix operators; it ends, and takes its count and
 * its part in a subtraction, when the next token is none of those. */
#include "notation/ebnf/read.h"

#include "base/number.h"
#include "notation/notations.h"

static cyk_status end_factor(cyk_ebnf_parser *work) {
    cyk_ebnf_level *own = &LAST(work->levels);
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

static cyk_status end_sequence(cyk_ebnf_parser *work) {
    TRY(end_factor(work));
    const cyk_ebnf_token *waiting =
        LAST(work->levels).count ? LAST(work->levels).count : LAST(work->levels).minus;
    return waiting ? FAIL(work->reader, waiting->text.bytes, "put a terminal in quotes",
                          "something must follow this operator")
                   : CYK_OK;
}

static cyk_status end_rule(cyk_ebnf_parser *work) {
    if (work->levels.count == 0)
        return CYK_OK;
    if (work->levels.count > 1)
        return FAIL(work->reader, LAST(work->levels).bracket->text.bytes,
                    "put a terminal in quotes", "this bracket is never closed");
    TRY(end_sequence(work));
    work->levels.count = 0;
    return cyk_lower_end_rule(&work->lowering);
}

static bool begins_primary(const cyk_ebnf_parser *work, const cyk_ebnf_token *token) {
    return token < work->end && ((token->kind >= CYK_EBNF_NAME && token->kind <= CYK_EBNF_COUNT) ||
                                 cyk_char_in((unsigned char)token->mark, "([{"));
}

static cyk_status close_bracket(cyk_ebnf_parser *work, const cyk_ebnf_token *token) {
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

static cyk_status read_bounds(cyk_ebnf_parser *work, cyk_string text) {
    uint64_t least = 0;
    size_t at = cyk_skip_space(text, 1);
    cyk_read_digits(text, &at, 10, SIZE_MAX, &least);
    uint64_t most = least;
    bool fits = true;
    if (cyk_string_has(text, ",")) {
        at = cyk_skip_space(text, cyk_string_find(text, 0, ",") + 1);
        const bool bounded = cyk_read_digits(text, &at, 10, SIZE_MAX, &most) > 0;
        fits = !bounded || most < CYK_UNBOUNDED;
        most = bounded ? most : CYK_UNBOUNDED;
    }
    if (!fits || least == CYK_UNBOUNDED || least > most || !LAST(work->levels).has_factor)
        return FAIL(work->reader, text.bytes, "write it like {4}, {2,} or {2,5}, below 2^64",
                    "this count cannot be met");
    cyk_tally_add(&work->bounds, text.bytes, text);
    return cyk_lower_repeat(&work->lowering, least, most);
}

static cyk_status read_operator(cyk_ebnf_parser *work, const cyk_ebnf_token *token) {
    cyk_ebnf_level *own = &LAST(work->levels);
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

static cyk_status read_primary(cyk_ebnf_parser *work, const cyk_ebnf_token *token) {
    TRY(end_factor(work));
    if (token->kind == CYK_EBNF_COUNT) {
        const bool doubled = LAST(work->levels).count != NULL;
        LAST(work->levels).count = token;
        return doubled ? FAIL(work->reader, token->text.bytes, "put the inner one in parentheses",
                              "a factor has two counts")
                       : CYK_OK;
    }
    if (token->kind == CYK_EBNF_MARK) {
        TRY(PUSH(&work->reader->pool, work->levels, (cyk_ebnf_level){.bracket = token}));
        return cyk_lower_open(&work->lowering);
    }
    LAST(work->levels).has_factor = true;
    return cyk_ebnf_operand(work, token);
}

static cyk_status read_token(cyk_ebnf_parser *work, const cyk_ebnf_token *token) {
    const cyk_string text = token->text;
    if (token->kind == CYK_EBNF_HEAD || token->kind == CYK_EBNF_DIRECTIVE) {
        cyk_symbol left = CYK_NONE;
        TRY(end_rule(work));
        if (token->kind == CYK_EBNF_DIRECTIVE)
            return cyk_read_directive(work->reader, text);
        TRY(cyk_ebnf_symbol(work, text, &left));
        TRY(PUSH(&work->reader->pool, work->levels, (cyk_ebnf_level){0}));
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
    if (token->kind == CYK_EBNF_BOUNDS)
        return read_bounds(work, text);
    if (token->mark == ';')
        return end_rule(work);
    if (token->mark != '|' && token->mark != ',')
        return cyk_char_in((unsigned char)token->mark, ")]}") ? close_bracket(work, token)
                                                              : read_operator(work, token);
    if (token->mark == ',' && cyk_char_in((unsigned char)token[-1].mark, "([{"))
        return FAIL(work->reader, text.bytes, "put a terminal in quotes",
                    "this comma has nothing before it to join");
    TRY(end_sequence(work));
    return token->mark == '|' ? cyk_lower_alternative(&work->lowering) : CYK_OK;
}

static void note_choices(cyk_ebnf_parser *work) {
    cyk_reader *reader = work->reader;
    cyk_tally_note(reader, &work->escapes, "an escape", "write #x5C for a backslash");
    cyk_tally_note(reader, &work->kept_escapes, "it stands",
                   "EBNF has no escapes, but codes such as #x41");
    cyk_tally_note(reader, &work->odd_classes, "one of these characters",
                   "quote the terminals in it to make it an option");
    cyk_tally_note(reader, &work->bounds, "a count", "put a digit that is a terminal in quotes");
    cyk_tally_note(reader, &work->bare_marks, "a terminal",
                   "where terminals are quoted, it is an operator");
    cyk_tally_note(reader, &work->namesakes, "a terminal",
                   "write it in angles for the nonterminal");
    if (work->bare_words.count > 0)
        WARN(reader, work->bare_words.at, "add a rule for it, or put it in quotes",
             "'%.*s' has no rule, so it is a terminal%s",
             STRING_ARGUMENTS(work->bare_words.subject), cyk_tally_others(&work->bare_words));
}

cyk_status cyk_read_ebnf(cyk_reader *reader) {
    cyk_ebnf_parser work = {
        .reader = reader, .ebnf = {.pool = &reader->pool}, .lowering = {.reader = reader}};
    reader->has_many_roots = true;
    TRY(cyk_ebnf_scan(&work.ebnf, reader->text));
    if (work.ebnf.tokens.count == 0)
        return CYK_OK;
    TRY(cyk_ebnf_settle_habits(&work.ebnf));
    work.end = work.ebnf.tokens.at + work.ebnf.tokens.count;
    for (const cyk_ebnf_token *token = work.ebnf.tokens.at; token < work.end; token++) {
        cyk_symbol symbol = CYK_NONE;
        if (token->kind == CYK_EBNF_HEAD || token->kind == CYK_EBNF_ANGLED)
            TRY(cyk_ebnf_symbol(&work, token->text, &symbol));
        work.angles_on_right |= token->kind == CYK_EBNF_ANGLED;
    }
    for (work.next = work.ebnf.tokens.at; work.next < work.end;)
        TRY(read_token(&work, work.next++));
    TRY(end_rule(&work));
    note_choices(&work);
    return cyk_lower_differences(&work.lowering);
}
