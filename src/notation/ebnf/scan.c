/* Cuts EBNF into tokens. It runs twice, since it takes the names of the rules to tell an option
 * [sign] from a class [abc], and to join the words of a name. Linear in the text. */
#include "base/suggest.h"
#include "notation/ebnf/ebnf.h"

enum {
    MOST_WORDS = 12, /* of one name */
    LONGEST_CLASS = 2048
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

static cyk_status longest_name(cyk_ebnf *ebnf, cyk_string text, size_t *length) {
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

bool cyk_ebnf_is_wordlike(cyk_string inside) {
    bool unsorted = false;
    bool has_vowel = false;
    for (size_t i = 0; i < inside.length; i++) {
        const cyk_char c = (unsigned char)inside.bytes[i];
        if (!cyk_is_ascii_letter(c) ||
            (i > 1 && cyk_is_capital(c) != cyk_is_capital((unsigned char)inside.bytes[1])))
            return false;
        unsorted |=
            i > 0 && cyk_ascii_lower(c) < cyk_ascii_lower((unsigned char)inside.bytes[i - 1]);
        has_vowel |= cyk_char_in(cyk_ascii_lower(c), "aeiou");
    }
    return inside.length >= 3 && unsorted && has_vowel;
}

/* The length of the class that the text starts with, or 0 if its bracket opens an option. */
static cyk_status class_length(cyk_ebnf *ebnf, cyk_string text, size_t *length) {
    text.length = MIN(text.length, (size_t)LONGEST_CLASS);
    const size_t close = cyk_string_find(text, 1, "]");
    const cyk_string inside = cyk_substring(text, 1, close);
    *length = 0;
    if (close == text.length || inside.length == 0 || cyk_string_has(inside, "\n"))
        return CYK_OK;
    const cyk_string first = cyk_string_from(inside, cyk_skip_space(inside, 0));
    const cyk_char c = cyk_char_at(first, 0);
    const bool spaced = first.length < inside.length;
    bool is_option = false;
    if (ebnf->quotes_nothing &&
        (cyk_string_has(inside, "|") ||
         (!cyk_is_digit(c) && (cyk_is_one_character(inside) || cyk_string_has(inside, " ") ||
                               cyk_string_has(inside, "<"))))) {
        is_option = true;
    } else if (cyk_is_quote(c)) {
        is_option =
            spaced || cyk_quoted_length(first, false) > 2 || cyk_char_at(text, close + 1) == c;
    } else if (cyk_is_word_char(c)) {
        size_t name = 0;
        TRY(longest_name(ebnf, first, &name));
        TRY(cyk_ebnf_is_defined(ebnf, cyk_substring(first, 0, name), &is_option));
        const bool has_range =
            cyk_string_has(inside, "://") ||
            (cyk_string_has(inside, "-") && cyk_find_space(first, 0) == first.length);
        is_option |= !has_range && name > 1 &&
                     (spaced || ebnf->has_braces || cyk_char_at(first, name) == ' ');
        is_option |= (ebnf->has_terminator || ebnf->quotes_nothing) && cyk_ebnf_is_wordlike(inside);
    } else {
        const cyk_char second = cyk_char_at(first, cyk_skip_space(first, 1));
        is_option = cyk_angled_length(first) > 0 || (spaced && cyk_string_starts(first, "#x")) ||
                    (cyk_char_in(c, "([{") &&
                     (cyk_is_word_char(second) || cyk_is_quote(second) || second == '<'));
    }
    *length = is_option ? 0 : close + 1;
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

/* Without quotes in the file, ISO's other spellings are terminals, and only the dots are looked up.
 */
static cyk_ebnf_token mark_token(const cyk_ebnf *ebnf, cyk_string text) {
    static const struct {
        const char *spelling;
        char mark;
    } OTHERS[] = {{"(/", '['}, {"/)", ']'}, {"(:", '{'}, {":)", '}'}, {"...", '.'},
                  {"..", '.'}, {"…", '.'},  {".", ';'},  {"!", '|'}};
    size_t length = 0;
    const cyk_char c = cyk_utf8_next(text, &length);
    for (size_t i = 0; i < COUNT_OF(OTHERS); i++)
        if (cyk_string_starts(text, OTHERS[i].spelling) && !cyk_string_starts(text, "(/*") &&
            (!ebnf->quotes_nothing || cyk_char_in((unsigned char)OTHERS[i].mark, ".;")))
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
        TRY(longest_name(ebnf, text, length));
    } else if (cyk_is_quote(c) || c == '`') {
        kind = CYK_EBNF_STRING;
        *length = string_length(text);
    } else if (cyk_string_starts(text, "#x")) {
        kind = CYK_EBNF_CODE;
        for (*length = 2; cyk_char_in(cyk_char_at(text, *length), "0123456789abcdefABCDEF");)
            ++*length;
    } else if (c == '[') {
        kind = CYK_EBNF_CLASS;
        TRY(class_length(ebnf, text, length));
    }
    *token = *length > 0 ? (cyk_ebnf_token){kind, 0, cyk_substring(text, 0, *length)}
                         : mark_token(ebnf, text);
    *length = token->text.length;
    ebnf->has_braces |= token->mark == '{' || token->mark == ',';
    ebnf->has_terminator |= token->mark == ';';
    const size_t star = skip_blanks(text, *length);
    if (cyk_is_digit(c) && cyk_is_digit((unsigned char)text.bytes[*length - 1]) &&
        cyk_char_at(text, star) == '*' && !ebnf->quotes_nothing) {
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
    const bool is_choice = cyk_string_starts(text, "(*|/") || cyk_string_starts(text, "(* | /");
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
        (starts_line || ebnf->arrow.length == 0 || (after_rule && !ebnf->quotes_nothing) ||
         cyk_string_equal(cyk_trim(cyk_substring(text, name_end, *length)), ebnf->arrow)))
        return add_head(ebnf, cyk_substring(text, 0, *length), name_end);
    cyk_ebnf_token token;
    TRY(next_token(ebnf, text, &token, length));
    return PUSH(ebnf->pool, ebnf->tokens, token);
}

cyk_status cyk_ebnf_scan(cyk_ebnf *ebnf, cyk_string text) {
    for (int pass = 0; pass < 2; pass++) {
        ebnf->quotes_nothing = pass > 0;
        for (size_t i = 0; i < ebnf->tokens.count; i++)
            ebnf->quotes_nothing &= ebnf->tokens.at[i].kind != CYK_EBNF_STRING &&
                                    !cyk_ebnf_is_evident_class(&ebnf->tokens.at[i]);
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
