/* Cuts EBNF into tokens. It runs twice, since it takes the names of the rules to tell an option
 * [sign] from a class [abc], and to join the words of a name. Linear in the text. */
#include "base/suggest.h"
#include "notation/ebnf/ebnf.h"

enum {
    MOST_WORDS = 12 /* of one name */
};

cyk_status cyk_ebnf_name(cyk_ebnf *ebnf, cyk_string text, cyk_string *out) {
    if (cyk_string_starts(text, "<"))
        text = cyk_inside(text);
    TRY(RESERVE(ebnf->pool, ebnf->name, text.length + 1));
    *out = (cyk_string){ebnf->name.at, 0};
    for (size_t at = 0, end = 0; at < text.length; at = cyk_skip_space(text, end)) {
        end = cyk_find_space(text, at);
        if (at > 0)
            ebnf->name.at[out->length++] = ' ';
        memcpy(ebnf->name.at + out->length, text.bytes + at, end - at);
        out->length += end - at;
    }
    return CYK_OK;
}

cyk_status cyk_ebnf_is_defined(cyk_ebnf *ebnf, cyk_string text, bool *defined) {
    TRY(cyk_ebnf_name(ebnf, text, &text));
    *defined = cyk_interned(&ebnf->heads, 0, text.bytes, text.length) != CYK_NONE;
    return CYK_OK;
}

/* A hyphen between letters belongs to the word, and so do primes that nothing follows. */
static size_t word_end(cyk_string text, size_t at) {
    const size_t start = at;
    for (size_t next = at; at < text.length; at = next) {
        const cyk_char c = cyk_utf8_next(text, &next);
        if (!cyk_is_word_char(c) &&
            !(c == '-' && at > start && cyk_is_word_char(cyk_char_at(text, next))))
            break;
    }
    size_t primed = at;
    while (at > start && cyk_char_at(text, primed) == '\'')
        primed++;
    return primed > at && cyk_is_space(cyk_char_at(text, primed)) &&
                   cyk_char_at(text, primed + 1) != '\''
               ? primed
               : at;
}

static size_t skip_blanks(cyk_string text, size_t at) {
    for (size_t next = at;
         at < text.length && text.bytes[at] != '\n' && cyk_is_space(cyk_utf8_next(text, &next));)
        at = next;
    return at;
}

/* The length of a left side with its arrow, or 0. Only one that begins a rule has several words. */
static size_t head_length(cyk_string text, bool several_words, size_t *name_end) {
    size_t end = cyk_angled_length(text);
    const bool angled = end > 0;
    end = angled ? end : word_end(text, 0);
    for (size_t words = 1; end > 0 && words <= MOST_WORDS; words++) {
        const size_t arrow = cyk_skip_space(text, end);
        const size_t length =
            cyk_char_at(text, arrow) == '>' || cyk_string_starts(cyk_string_from(text, arrow), ":)")
                ? 0
                : cyk_any_arrow(cyk_string_from(text, arrow));
        *name_end = end;
        if (length > 0)
            return arrow + length;
        const size_t next = skip_blanks(text, end);
        end = several_words && !angled && word_end(text, next) > next ? word_end(text, next) : 0;
    }
    return 0;
}

cyk_status cyk_ebnf_longest_name(cyk_ebnf *ebnf, cyk_string text, size_t *length) {
    *length = word_end(text, 0);
    for (size_t end = *length, words = 1; words < MOST_WORDS; words++) {
        const size_t next = skip_blanks(text, end);
        bool defined = false;
        if ((end = word_end(text, next)) == next)
            break;
        TRY(cyk_ebnf_is_defined(ebnf, cyk_substring(text, 0, end), &defined));
        *length = defined ? end : *length;
    }
    return CYK_OK;
}

/* Without escapes, as the standards have it; but "\"" is a quote. */
static size_t string_length(cyk_string text) {
    if (cyk_string_starts(text, "\"\\\"\"") || cyk_string_starts(text, "'\\''") ||
        cyk_string_starts(text, "\"\"\"\""))
        return 4;
    size_t at = 0;
    const cyk_char quote = cyk_utf8_next(text, &at);
    if (quote >= 0x80)
        return cyk_quoted_length(text, false);
    while (at < text.length && text.bytes[at] != '\n' && text.bytes[at] != text.bytes[0])
        at++;
    return cyk_char_at(text, at) == quote ? at + 1 : 0;
}

/* In a loose file, operators of two marks and ISO's other spellings are terminals. */
static cyk_ebnf_token mark_token(const cyk_ebnf *ebnf, cyk_string text) {
    static const struct {
        const char *spelling;
        char mark;
    } OTHERS[] = {{"(/", '['}, {"/)", ']'}, {"(:", '{'}, {":)", '}'}, {"...", '.'},
                  {"..", '.'}, {"…", '.'},  {".", ';'},  {"!", '|'}};
    const cyk_string pair = cyk_substring(text, 0, MIN(text.length, (size_t)2));
    if (ebnf->loose && cyk_string_among(pair, "** ++ || += *= ?? ?:"))
        return (cyk_ebnf_token){CYK_EBNF_BARE, 0, pair};
    size_t length = 0;
    const cyk_char c = cyk_utf8_next(text, &length);
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++)
        if (cyk_string_starts(text, OTHERS[i].spelling) && !cyk_string_starts(text, "(/*") &&
            (!ebnf->loose || cyk_char_in((unsigned char)OTHERS[i].mark, ".;")))
            return (cyk_ebnf_token){CYK_EBNF_MARK, OTHERS[i].mark,
                                    cyk_substring(text, 0, strlen(OTHERS[i].spelling))};
    const bool is_mark = cyk_char_in(c, "()[]{}|,;*+?-");
    return (cyk_ebnf_token){is_mark ? CYK_EBNF_MARK : CYK_EBNF_STRAY, (char)(is_mark ? c : 0),
                            cyk_substring(text, 0, length)};
}

static cyk_status next_token(cyk_ebnf *ebnf, cyk_string text, cyk_ebnf_token *token,
                             size_t *length) {
    const cyk_char c = cyk_char_at(text, 0);
    cyk_ebnf_kind kind = CYK_EBNF_ANGLED;
    *length = cyk_angled_length(text);
    if (cyk_is_word_char(c)) {
        kind = CYK_EBNF_NAME;
        TRY(cyk_ebnf_longest_name(ebnf, text, length));
    } else if (cyk_is_quote(c) || c == '`') {
        kind = CYK_EBNF_STRING;
        *length = string_length(text);
    } else if (cyk_string_starts(text, "#x")) {
        kind = CYK_EBNF_CODE;
        for (*length = 2; cyk_char_in(cyk_char_at(text, *length), "0123456789abcdefABCDEF");)
            ++*length;
    } else if (c == '[') {
        kind = CYK_EBNF_CLASS;
        TRY(cyk_ebnf_class_length(ebnf, text, length));
    }
    *token = *length > 0 ? (cyk_ebnf_token){kind, 0, cyk_substring(text, 0, *length)}
                         : mark_token(ebnf, text);
    *length = token->text.length;
    ebnf->has_braces |= token->mark == '{' || token->mark == ',';
    uint32_t number = 0;
    if (token->kind == CYK_EBNF_NAME)
        TRY(cyk_intern(ebnf->pool, &ebnf->words, 0, text.bytes, *length, &number));
    const size_t star = skip_blanks(text, *length);
    if (cyk_is_digit(c) && cyk_is_digit((unsigned char)text.bytes[*length - 1]) &&
        cyk_char_at(text, star) == '*' && !ebnf->loose) {
        token->kind = CYK_EBNF_COUNT;
        *length = star + 1;
    }
    return CYK_OK;
}

/* ISO's comments nest. 0 if the text starts with no comment that ends. */
static size_t bracketed_comment(cyk_string text) {
    if (cyk_string_starts(text, "/*"))
        return cyk_string_find(text, 2, "*/") < text.length ? cyk_string_find(text, 2, "*/") + 2
                                                            : 0;
    for (size_t at = 2, depth = cyk_string_starts(text, "(*"); depth > 0 && at < text.length;
         at++) {
        const cyk_string rest = cyk_string_from(text, at);
        const bool opens = cyk_string_starts(rest, "(*");
        if (!opens && !cyk_string_starts(rest, "*)"))
            continue;
        depth = opens ? depth + 1 : depth - 1;
        if (depth == 0)
            return at + 2;
        at++;
    }
    return 0;
}

/* The W3C's number of a rule, [4a], or one of its constraints, [ wfc: … ]. */
static size_t annotation(cyk_string text) {
    if (!cyk_string_starts(text, "["))
        return 0;
    const size_t start = skip_blanks(text, 1);
    const size_t end = word_end(text, start);
    size_t name = 0;
    if (cyk_among_ignoring_case(cyk_substring(text, start, end), "wfc vc nsc") &&
        cyk_char_at(text, end) == ':')
        return MIN(cyk_string_find(text, 0, "]") + 1, text.length);
    return cyk_is_digit(cyk_char_at(text, 1)) && cyk_char_at(text, end) == ']' &&
                   !cyk_string_has(cyk_substring(text, 0, end), "-") &&
                   head_length(cyk_string_from(text, skip_blanks(text, end + 1)), false, &name)
               ? end + 1
               : 0;
}

static cyk_status add_head(cyk_ebnf *ebnf, cyk_string head, size_t name_end) {
    cyk_string name = cyk_substring(head, 0, name_end);
    uint32_t number = 0;
    const cyk_string arrow = cyk_trim(cyk_string_from(head, name_end));
    ebnf->arrow = ebnf->arrow.length > 0 ? ebnf->arrow : arrow;
    ebnf->has_other_arrow |= !cyk_string_among(arrow, "::= =");
    ebnf->has_only_angled_heads &= cyk_string_starts(head, "<");
    TRY(PUSH(ebnf->pool, ebnf->tokens, (cyk_ebnf_token){CYK_EBNF_HEAD, 0, name}));
    TRY(cyk_ebnf_name(ebnf, name, &name));
    return cyk_intern(ebnf->pool, &ebnf->heads, 0, name.bytes, name.length, &number);
}

/* Reads one token or comment, and gives its length. */
static cyk_status scan_one(cyk_ebnf *ebnf, cyk_string text, bool starts_line, size_t *length) {
    const bool is_directive = starts_line && cyk_is_directive(text);
    size_t name_end = 0;
    const bool is_choice = /* as in (* | div) */
        cyk_string_starts(text, "(*") && cyk_char_at(text, skip_blanks(text, 2)) == '|' &&
        (ebnf->loose || ebnf->has_only_angled_heads || bracketed_comment(text) == 0);
    if (!is_choice && (*length = MAX(bracketed_comment(text), annotation(text))) > 0) {
        ebnf->has_comment = true;
        return CYK_OK;
    }
    if (cyk_string_starts(text, "/*") || (cyk_string_starts(text, "(*") && !is_choice)) {
        *length = text.length;
        return PUSH(ebnf->pool, ebnf->tokens,
                    (cyk_ebnf_token){CYK_EBNF_STRAY, 0, cyk_substring(text, 0, 2)});
    }
    if (is_directive || cyk_string_starts(text, "//") ||
        (text.bytes[0] == '#' && !cyk_string_starts(text, "#x") &&
         (starts_line || cyk_char_at(text, 1) == ' '))) {
        *length = cyk_string_find(text, 0, "\n");
        return is_directive ? PUSH(ebnf->pool, ebnf->tokens,
                                   (cyk_ebnf_token){CYK_EBNF_DIRECTIVE, 0,
                                                    cyk_trim(cyk_substring(text, 0, *length))})
                            : CYK_OK;
    }
    const bool after_rule = ebnf->tokens.count == 0 || LAST(ebnf->tokens).mark == ';';
    *length = head_length(text, after_rule, &name_end);
    /* Within a line, another arrow than the file's is an assignment: <s> ::= <id> = <e>. */
    if (*length > 0 &&
        (starts_line || ebnf->arrow.length == 0 || (after_rule && !ebnf->loose) ||
         cyk_string_equal(cyk_trim(cyk_substring(text, name_end, *length)), ebnf->arrow)))
        return add_head(ebnf, cyk_substring(text, 0, *length), name_end);
    cyk_ebnf_token token;
    TRY(next_token(ebnf, text, &token, length));
    return PUSH(ebnf->pool, ebnf->tokens, token);
}

static void survey_quotes(cyk_ebnf *ebnf) {
    bool quotes_marks = false;
    ebnf->quotes_nothing = true;
    for (size_t i = 0; i < ebnf->tokens.count; i++) {
        const cyk_ebnf_token *token = &ebnf->tokens.at[i];
        const bool is_string = token->kind == CYK_EBNF_STRING;
        ebnf->quotes_nothing &= !is_string && !cyk_ebnf_is_evident_class(token);
        quotes_marks |= token->kind == CYK_EBNF_CODE ||
                        (is_string && cyk_is_punctuation(cyk_char_at(cyk_inside(token->text), 0)));
    }
    ebnf->loose = ebnf->quotes_nothing || (ebnf->has_only_angled_heads && !quotes_marks);
}

cyk_status cyk_ebnf_scan(cyk_ebnf *ebnf, cyk_string text) {
    for (int pass = 0; pass < 2; pass++) {
        if (pass > 0)
            survey_quotes(ebnf);
        ebnf->tokens.count = 0;
        ebnf->has_other_arrow = false;
        ebnf->has_only_angled_heads = true;
        for (size_t before = 0, at = 0, length = 0;
             (at = cyk_skip_space(text, before)) < text.length; before = at + length)
            TRY(scan_one(ebnf, cyk_string_from(text, at),
                         before == 0 || memchr(text.bytes + before, '\n', at - before), &length));
    }
    return CYK_OK;
}
