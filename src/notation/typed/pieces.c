/* Cuts right sides into alternatives, and those into words, quoted texts, angle names and classes.
 * Linear in the text. */
#include "grammar/class.h"
#include "notation/typed/typed.h"

enum {
    LONGEST_GLANCE = 256 /* how far a guess looks ahead */
};

/* Where one line's reading stands. */
typedef struct scanner {
    cyk_draft *draft;
    cyk_string text;
    size_t at;
    cyk_symbol left;
} scanner;

static cyk_string rest_of(const scanner *scan) {
    return cyk_string_from(scan->text, scan->at);
}

static cyk_status begin_alternative(scanner *scan) {
    cyk_draft *draft = scan->draft;
    return PUSH(draft->pool, draft->alternatives,
                (cyk_alternative){.left = scan->left,
                                  .first = (uint32_t)draft->pieces.count,
                                  .at = rest_of(scan).bytes});
}

static cyk_status add_piece(scanner *scan, cyk_piece_kind kind, cyk_string text, size_t length) {
    cyk_draft *draft = scan->draft;
    TRY(PUSH(draft->pool, draft->pieces, (cyk_piece){text, rest_of(scan).bytes, kind, CYK_NONE}));
    LAST(draft->alternatives).count++;
    scan->at += length;
    return CYK_OK;
}

static bool starts_with_bar(const cyk_draft *draft, cyk_string text) {
    return text.length >= draft->bar.length && text.bytes[0] == draft->bar.bytes[0] &&
           memcmp(text.bytes, draft->bar.bytes, draft->bar.length) == 0;
}

static cyk_status read_bar(scanner *scan) {
    cyk_draft *draft = scan->draft;
    const cyk_string rest = rest_of(scan);
    if (cyk_string_starts(rest, "||") && LAST(draft->alternatives).count > 0) {
        const cyk_char next = cyk_char_at(rest, cyk_skip_space(rest, 2));
        if (next != 0 && next != '|') {
            cyk_tally_add(&draft->double_bars, rest.bytes, cyk_substring(rest, 0, 2));
            return add_piece(scan, CYK_PIECE_QUOTED, cyk_substring(rest, 0, 2), 2);
        }
    }
    draft->has_bar = true;
    scan->at += draft->bar.length;
    return begin_alternative(scan);
}

/* The length of a separator, a left side and an arrow that begin another rule on the line. */
static size_t next_rule(const cyk_draft *draft, cyk_string text, cyk_string *left) {
    if (draft->classic || (text.bytes[0] != ',' && text.bytes[0] != ';'))
        return 0;
    const size_t name = cyk_skip_space(text, 1);
    const size_t head = cyk_draft_head(draft, cyk_string_from(text, name), left);
    const cyk_char first = cyk_char_at(text, name);
    const bool likely =
        first == '<' || (draft->weak_arrow ? cyk_is_capital(first) : cyk_is_word_char(first));
    if (head == 0 || !likely)
        return 0;
    /* Programs have these two, so they are arrows only in a file that begins with them. */
    const cyk_string arrow = cyk_trim(cyk_substring(text, name + left->length, name + head));
    return !cyk_string_among(arrow, ":= =>") || cyk_string_equal(arrow, draft->arrow) ? name + head
                                                                                      : 0;
}

/* Whether each word is a nonterminal or one character, so that the text may be symbols. */
static bool is_all_symbols(const cyk_draft *draft, cyk_string text) {
    for (size_t at = 0; (at = cyk_skip_space(text, at)) < text.length;) {
        const cyk_string word = cyk_substring(text, at, cyk_find_space(text, at));
        if (at > LONGEST_GLANCE)
            break;
        if (!cyk_is_one_character(word) && cyk_draft_name(draft, word) == CYK_NONE)
            return false;
        at += word.length;
    }
    return true;
}

/* Whether the text between the marks of a comment is rather what a rule for comments has there. */
static bool is_symbols_inside(const cyk_draft *draft, cyk_string inside) {
    inside = cyk_trim(inside);
    return starts_with_bar(draft, inside) || cyk_draft_name(draft, inside) != CYK_NONE ||
           cyk_angled_length(inside) == inside.length;
}

/* C's kind of comment, as rules cut from a yacc file have it. */
static cyk_status read_closed_comment(scanner *scan, bool *found) {
    const cyk_string rest = rest_of(scan);
    const cyk_string near = cyk_substring(rest, 0, MIN(rest.length, (size_t)LONGEST_GLANCE));
    const size_t close = cyk_string_find(near, 2, "*/");
    *found = close < near.length && !is_symbols_inside(scan->draft, cyk_substring(near, 2, close));
    if (!*found) {
        cyk_tally_add(&scan->draft->marks_kept, rest.bytes, cyk_substring(rest, 0, 2));
        return CYK_OK;
    }
    scan->at += close + 2;
    return PUSH(scan->draft->pool, scan->draft->comments,
                (cyk_piece){.text = cyk_substring(rest, 2, close), .at = rest.bytes});
}

/* Takes a comment that follows a rule, if one starts here. */
static cyk_status read_comment(scanner *scan, bool *found) {
    cyk_draft *draft = scan->draft;
    const cyk_string rest = rest_of(scan);
    const size_t mark = rest.bytes[0] == '#' ? 1 : cyk_string_starts(rest, "//") ? 2 : 0;
    if (cyk_string_starts(rest, "/*") && !draft->classic)
        return read_closed_comment(scan, found);
    if (mark == 0)
        return CYK_OK;
    if (!cyk_is_space(cyk_char_at(rest, mark))) {
        const cyk_string word = cyk_substring(rest, 0, cyk_find_space(rest, 0));
        if (LAST(draft->alternatives).count > 0 && word.length >= mark + 3 &&
            cyk_is_word_char(cyk_char_at(rest, mark)))
            cyk_tally_add(&draft->marks_kept, rest.bytes, word);
        return CYK_OK;
    }
    const cyk_string behind = cyk_string_from(rest, cyk_skip_space(rest, mark));
    if (starts_with_bar(draft, behind) || cyk_string_among(behind, "; . ,"))
        return CYK_OK;
    if (LAST(draft->alternatives).count == 0 && is_all_symbols(draft, behind)) {
        if (!draft->classic)
            cyk_tally_add(&draft->marks_kept, rest.bytes, cyk_substring(rest, 0, mark));
        return CYK_OK;
    }
    *found = true;
    scan->at = scan->text.length;
    return PUSH(draft->pool, draft->comments, (cyk_piece){.text = behind, .at = rest.bytes});
}

static cyk_status read_quoted(scanner *scan, size_t *at, cyk_string *out) {
    const cyk_string rest = cyk_string_from(scan->text, *at);
    const size_t length = cyk_is_quote(cyk_char_at(rest, 0)) ? cyk_quoted_length(rest, true) : 0;
    if (length == 0)
        return FAIL(
            scan->draft->reader, rest.bytes,
            "close it on the same line; a quote that is a terminal is written \"'\" or '\"'",
            cyk_is_quote(cyk_char_at(rest, 0)) ? "this quote is never closed"
                                               : "a character in quotes must stand here");
    *at += length;
    return cyk_unescape(scan->draft->reader, cyk_inside(cyk_substring(rest, 0, length)), out);
}

/* Whether two dots and a quote follow, and moves up to the quote if so. */
static bool take_dots(cyk_string text, size_t *at) {
    const size_t dots = cyk_skip_space(text, *at);
    if (!cyk_string_starts(cyk_string_from(text, dots), ".."))
        return false;
    const size_t quote = cyk_skip_space(text, dots + 2 + (cyk_char_at(text, dots + 2) == '.'));
    const bool found = cyk_is_quote(cyk_char_at(text, quote));
    *at = found ? quote : *at;
    return found;
}

/* Reads 'a' or 'a'..'z'. */
static cyk_status read_range(scanner *scan, size_t *at, cyk_ranges *ranges) {
    const char *place = scan->text.bytes + *at;
    cyk_string first = {0};
    TRY(read_quoted(scan, at, &first));
    cyk_string last = first;
    if (take_dots(scan->text, at))
        TRY(read_quoted(scan, at, &last));
    if (!cyk_is_one_character(first) || !cyk_is_one_character(last) ||
        cyk_string_compare(first, last) > 0)
        return FAIL(scan->draft->reader, place, "write it like 'a'..'z'",
                    "a range runs from one character up to another");
    return PUSH(scan->draft->pool, *ranges,
                (cyk_range){cyk_char_at(first, 0), cyk_char_at(last, 0)});
}

/* Reads 'a'..'z' or %['a'..'z' '_']. */
static cyk_status read_class(scanner *scan) {
    cyk_ranges ranges = {0};
    const bool bracketed = cyk_string_starts(rest_of(scan), "%[");
    size_t at = scan->at + (bracketed ? 2 : 0);
    TRY(read_range(scan, &at, &ranges));
    while (bracketed && cyk_char_at(scan->text, at = cyk_skip_space(scan->text, at)) != ']')
        TRY(read_range(scan, &at, &ranges));
    const cyk_string name = cyk_substring(scan->text, scan->at, at + bracketed);
    TRY(add_piece(scan, CYK_PIECE_CLASS, name, name.length));
    TRY(cyk_ranges_terminal(scan->draft->reader->grammar, &ranges, name,
                            &LAST(scan->draft->pieces).symbol));
    cyk_pool_release(scan->draft->pool, ranges.at);
    return CYK_OK;
}

static cyk_status read_quoted_piece(scanner *scan) {
    size_t at = scan->at;
    cyk_string text = {0};
    TRY(read_quoted(scan, &at, &text));
    size_t after_dots = at;
    if (take_dots(scan->text, &after_dots))
        return read_class(scan);
    return add_piece(scan, CYK_PIECE_QUOTED, text, at - scan->at);
}

/* In a file without angles on the left, <S> is S between brackets. */
static size_t angled_length(const cyk_draft *draft, cyk_string text) {
    const size_t length = cyk_angled_length(text);
    if (length == 0 || draft->asked == CYK_STYLE_COMPACT)
        return 0;
    const bool brackets = !draft->has_angled_left && draft->asked == CYK_STYLE_ANY &&
                          cyk_draft_name(draft, cyk_substring(text, 1, length - 1)) != CYK_NONE;
    return brackets ? 0 : length;
}

/* Within a word a quote may be a prime, as in S', or an apostrophe. */
static bool opens_quote(const scanner *scan, cyk_string word, cyk_string rest) {
    const cyk_draft *draft = scan->draft;
    const cyk_char quote = cyk_char_at(rest, 0);
    rest.length = MIN(rest.length, (size_t)LONGEST_GLANCE);
    const size_t length = cyk_quoted_length(rest, true);
    if (length == 0 || quote == 0x2019 || quote == 0x201D)
        return false;
    if (quote != '\'')
        return true;
    const bool follows_quote = scan->at > 0 && scan->text.bytes[scan->at - 1] == '\'';
    const cyk_char before = cyk_char_at(word, cyk_utf8_previous(word, word.length));
    return !draft->has_primes && cyk_find_space(rest, 0) >= length &&
           (follows_quote || cyk_is_punctuation(before) || cyk_draft_name(draft, word) != CYK_NONE);
}

static cyk_status read_word(scanner *scan) {
    const cyk_draft *draft = scan->draft;
    const cyk_string text = rest_of(scan);
    size_t end = 0;
    cyk_utf8_next(text, &end);
    for (size_t next = end; end < text.length; end = next) {
        const cyk_char c = cyk_utf8_next(text, &next);
        const cyk_string rest = cyk_string_from(text, end);
        cyk_string left;
        if (starts_with_bar(draft, rest))
            break;
        if (!cyk_is_word_char(c) &&
            (cyk_is_space(c) || next_rule(draft, rest, &left) || angled_length(draft, rest) ||
             (cyk_is_quote(c) && opens_quote(scan, cyk_substring(text, 0, end), rest))))
            break;
    }
    return add_piece(scan, CYK_PIECE_BARE, cyk_substring(text, 0, end), end);
}

static cyk_status read_piece(scanner *scan) {
    cyk_draft *draft = scan->draft;
    const cyk_string rest = rest_of(scan);
    cyk_string name;
    size_t length = next_rule(draft, rest, &name);
    if (length > 0) {
        const size_t known = draft->reader->grammar->symbols.count;
        draft->separator = rest.bytes[0];
        if (cyk_string_is(draft->arrow, ":="))
            cyk_tally_add(&draft->assignments, name.bytes, name);
        scan->at += length;
        TRY(cyk_draft_define(draft, name, &scan->left));
        draft->repeats_left |=
            scan->left < known && cyk_reader_definition(draft->reader, scan->left) != name.bytes;
        return begin_alternative(scan);
    }
    if (starts_with_bar(draft, rest) && !(draft->classic && cyk_trim(scan->text).length == 1))
        return read_bar(scan);
    if (cyk_string_starts(rest, "%[") && cyk_is_quote(cyk_char_at(rest, 2)))
        return read_class(scan);
    if (cyk_is_quote(cyk_char_at(rest, 0)) && (!draft->classic || cyk_quoted_length(rest, true)))
        return read_quoted_piece(scan);
    if ((length = angled_length(draft, rest)) == 0)
        return read_word(scan);
    TRY(cyk_unescape(draft->reader, cyk_substring(rest, 1, length - 1), &name));
    return add_piece(scan, CYK_PIECE_ANGLED, name, length);
}

static cyk_status read_line(cyk_draft *draft, const cyk_line *line) {
    scanner scan = {draft, line->right, 0, line->left};
    if (line->kind == CYK_LINE_RULE) {
        const char *first = cyk_reader_definition(draft->reader, line->left);
        draft->repeats_left |= first < line->text.bytes;
        TRY(begin_alternative(&scan));
    } else {
        cyk_alternative *last = &LAST(draft->alternatives);
        const bool is_first = draft->alternatives.count == 1 || last[-1].ends_rule;
        if (last->count == 0 && starts_with_bar(draft, line->text) &&
            (is_first || last->at == line[-1].text.bytes + line[-1].text.length))
            cyk_tally_add(&draft->leading_bars, line->text.bytes, line->text);
        last->ends_rule = false;
        scan.left = last->left;
    }
    for (size_t before = 0; (scan.at = cyk_skip_space(scan.text, before)) < scan.text.length;
         before = scan.at) {
        bool comment = false;
        if (scan.at > before)
            TRY(read_comment(&scan, &comment));
        if (!comment)
            TRY(read_piece(&scan));
    }
    LAST(draft->alternatives).ends_rule = true;
    return CYK_OK;
}

cyk_status cyk_draft_pieces(cyk_draft *draft, cyk_string bar) {
    draft->bar = bar;
    draft->alternatives.count = draft->pieces.count = draft->comments.count = 0;
    draft->double_bars.count = draft->leading_bars.count = draft->marks_kept.count = 0;
    draft->assignments.count = 0;
    draft->has_bar = draft->repeats_left = false;
    for (size_t i = 0; i < draft->lines.count; i++)
        if (draft->lines.at[i].kind != CYK_LINE_OTHER)
            TRY(read_line(draft, &draft->lines.at[i]));
    return CYK_OK;
}
