/* Tells an option in square brackets from a class of characters. Each costs at most its length. */
#include "notation/ebnf/ebnf.h"

enum {
    LONGEST_CLASS = 2048
};

static bool has_range(cyk_string inside) {
    for (size_t i = 1; i + 1 < inside.length; i++)
        if (inside.bytes[i] == '-' && inside.bytes[i - 1] != ' ' && inside.bytes[i + 1] != ' ')
            return true;
    return false;
}

bool cyk_ebnf_is_repeated(cyk_string part) {
    const char *after = part.bytes + part.length;
    return cyk_char_in((unsigned char)after[0], "*+?") && cyk_is_space((unsigned char)after[1]);
}

bool cyk_ebnf_is_evident_class(const cyk_ebnf_token *token) {
    return token->kind == CYK_EBNF_CODE ||
           (token->kind == CYK_EBNF_CLASS &&
            (token->text.bytes[1] == '^' || has_range(cyk_inside(token->text)) ||
             (token->text.length > 3 && cyk_ebnf_is_repeated(token->text))));
}

bool cyk_ebnf_is_wordlike(cyk_string bracketed) {
    const cyk_string inside = cyk_inside(bracketed);
    bool unsorted = false;
    size_t vowels = 0;
    for (size_t i = 0; i < inside.length; i++) {
        const cyk_char c = (unsigned char)inside.bytes[i];
        if (!cyk_is_ascii_letter(c) ||
            (i > 1 && cyk_is_capital(c) != cyk_is_capital((unsigned char)inside.bytes[1])))
            return false;
        unsorted |=
            i > 0 && cyk_ascii_lower(c) < cyk_ascii_lower((unsigned char)inside.bytes[i - 1]);
        vowels += cyk_char_in(cyk_ascii_lower(c), "aeiou");
    }
    return inside.length >= 3 && unsorted && 4 * vowels >= inside.length &&
           !cyk_ebnf_is_repeated(bracketed);
}

static bool repeats_a_letter(cyk_string word) {
    for (size_t i = 1; i < word.length; i++)
        if (memchr(word.bytes, word.bytes[i], i))
            return true;
    return false;
}

/* As textbooks write them: [-], [+|-], [. <digits>]. */
static bool is_loose_option(cyk_string inside) {
    if (cyk_angled_length(cyk_string_from(inside, cyk_string_find(inside, 0, "<"))) > 0)
        return true;
    if (inside.bytes[0] == '^' || has_range(inside) || cyk_trim(inside).length == 0)
        return false;
    return cyk_string_has(inside, "|") ||
           (!cyk_is_digit((unsigned char)inside.bytes[0]) &&
            (cyk_is_one_character(inside) || cyk_string_has(inside, " ")));
}

/* For brackets whose first text is a word. */
static cyk_status holds_names(cyk_ebnf *ebnf, cyk_string bracketed, cyk_string first, bool *out) {
    const cyk_string inside = cyk_inside(bracketed);
    size_t name = 0;
    TRY(cyk_ebnf_longest_name(ebnf, first, &name));
    TRY(cyk_ebnf_is_defined(ebnf, cyk_substring(first, 0, name), out));
    if (*out || name < 2 || cyk_string_has(inside, "://") ||
        (cyk_string_has(inside, "-") && cyk_find_space(first, 0) == first.length))
        return CYK_OK;
    *out = first.length < inside.length || cyk_char_at(first, name) == ' ' ||
           (ebnf->has_braces && !cyk_ebnf_is_repeated(bracketed)) ||
           cyk_interned(&ebnf->words, 0, inside.bytes, inside.length) != CYK_NONE ||
           (cyk_ebnf_is_wordlike(bracketed) && repeats_a_letter(inside));
    return CYK_OK;
}

cyk_status cyk_ebnf_class_length(cyk_ebnf *ebnf, cyk_string text, size_t *length) {
    text.length = MIN(text.length, (size_t)LONGEST_CLASS);
    const size_t close = cyk_string_find(text, 1, "]");
    const cyk_string inside = cyk_substring(text, 1, close);
    *length = 0;
    if (close == text.length || inside.length == 0 || cyk_string_has(inside, "\n") ||
        (ebnf->loose && is_loose_option(inside)))
        return CYK_OK;
    const cyk_string first = cyk_string_from(inside, cyk_skip_space(inside, 0));
    const cyk_char c = cyk_char_at(first, 0);
    const bool spaced = first.length < inside.length;
    bool is_option = false;
    if (cyk_is_quote(c)) {
        is_option =
            spaced || cyk_quoted_length(first, false) > 2 || cyk_char_at(text, close + 1) == c;
    } else if (cyk_is_word_char(c)) {
        TRY(holds_names(ebnf, cyk_substring(text, 0, close + 1), first, &is_option));
    } else {
        const cyk_char second = cyk_char_at(first, cyk_skip_space(first, 1));
        is_option = cyk_angled_length(first) > 0 || (spaced && cyk_string_starts(first, "#x")) ||
                    (cyk_char_in(c, "([{") &&
                     (cyk_is_word_char(second) || cyk_is_quote(second) || second == '<'));
    }
    *length = is_option ? 0 : close + 1;
    return CYK_OK;
}
