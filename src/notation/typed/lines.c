/* Sorts the lines into comments, directives, rules and the rest, and finds each rule's left side.
 * Linear in the text. */
#include "notation/typed/typed.h"

#include <assert.h>

enum {
    LONGEST_LEFT_SIDE = 4096
};

/* The length of the name that the text starts with. It ends at a space or an arrow. */
static size_t name_length(cyk_string text, bool weak_arrows) {
    size_t at = cyk_angled_length(text);
    if (at > 0 || cyk_is_quote(cyk_char_at(text, 0)))
        return at;
    for (size_t next = 0; at < MIN(text.length, (size_t)LONGEST_LEFT_SIDE); at = next) {
        const cyk_string rest = cyk_string_from(text, at);
        const cyk_char c = cyk_utf8_next(text, &next);
        if (!cyk_is_word_char(c) && (cyk_is_space(c) || cyk_char_in(c, "|,;") ||
                                     (weak_arrows ? cyk_any_arrow(rest) : cyk_strong_arrow(rest))))
            break;
    }
    return at;
}

static size_t arrow_length(const cyk_draft *draft, cyk_string text) {
    if (!draft->weak_arrow)
        return cyk_strong_arrow(text);
    return text.length > 0 && text.bytes[0] == draft->weak_arrow;
}

size_t cyk_draft_head(const cyk_draft *draft, cyk_string text, cyk_string *left) {
    *left = cyk_substring(text, 0, name_length(text, draft->weak_arrow != 0));
    const size_t at = cyk_skip_space(text, left->length);
    const size_t arrow = left->length > 0 ? arrow_length(draft, cyk_string_from(text, at)) : 0;
    return arrow > 0 ? at + arrow : 0;
}

cyk_status cyk_draft_define(cyk_draft *draft, cyk_string left, cyk_symbol *out) {
    const bool angled = cyk_angled_length(left) == left.length;
    cyk_string name = left;
    if (angled)
        TRY(cyk_unescape(draft->reader, cyk_inside(left), &name));
    TRY(cyk_reader_symbol(draft->reader, CYK_NONTERMINAL, name, left.bytes, out));
    while (draft->written.count <= *out)
        TRY(PUSH(draft->pool, draft->written, 0));
    draft->written.at[*out] |= angled ? CYK_WRITTEN_ANGLED : CYK_WRITTEN_BARE;
    draft->has_angled_left |= angled;
    draft->has_primes |= !angled && (cyk_string_has(left, "'") || cyk_string_has(left, "’"));
    draft->longest_name = MAX(draft->longest_name, name.length);
    return cyk_reader_define(draft->reader, *out, left.bytes);
}

cyk_symbol cyk_draft_name(const cyk_draft *draft, cyk_string text) {
    if (text.length > draft->longest_name)
        return CYK_NONE;
    const cyk_symbol symbol = cyk_grammar_find(draft->reader->grammar, CYK_NONTERMINAL, text);
    return symbol < draft->written.count && (draft->written.at[symbol] & CYK_WRITTEN_BARE)
               ? symbol
               : CYK_NONE;
}

static size_t find_strong_arrow(cyk_string text) {
    size_t at = 0;
    while (at < text.length && !cyk_strong_arrow(cyk_string_from(text, at)))
        at++;
    return at;
}

cyk_status cyk_refuse_line(cyk_draft *draft, cyk_string line) {
    const size_t arrow = find_strong_arrow(line);
    if (arrow < line.length && draft->weak_arrow)
        return FAIL(draft->reader, line.bytes + arrow, "use the same arrow in every rule",
                    "the other rules use '%c' as their arrow", draft->weak_arrow);
    if (arrow < line.length)
        return FAIL(draft->reader, line.bytes,
                    "in a context-free grammar it is one name; put a name with spaces in <angles>",
                    "the left side of this rule is not one nonterminal");
    return FAIL(
        draft->reader, line.bytes,
        "write a rule as 'A -> ...', start a continued line with '|', or a comment with '#'",
        "this line is no rule: it has no arrow%s",
        draft->weak_arrow ? " like that of the other rules" : " such as '->'");
}

/* Drops a number such as "1." or "(2)" that stands before a rule. */
static cyk_string without_number(cyk_string line) {
    const size_t open = cyk_string_starts(line, "(");
    size_t at = open;
    while (cyk_is_digit(cyk_char_at(line, at)))
        at++;
    if (at == open || !cyk_char_in(cyk_char_at(line, at), ".)"))
        return line;
    const cyk_string rest = cyk_string_from(line, cyk_skip_space(line, at + 1));
    const size_t name = name_length(rest, false);
    return name > 0 && cyk_strong_arrow(cyk_string_from(rest, cyk_skip_space(rest, name))) ? rest
                                                                                           : line;
}

/* What follows a comment of C's kind that begins the line, on the line where that ends. */
static cyk_string after_comment(const cyk_reader *reader, cyk_string line, size_t *at) {
    const size_t close =
        cyk_string_find(reader->text, (size_t)(line.bytes - reader->text.bytes) + 2, "*/");
    if (close == reader->text.length)
        return line;
    *at = close + 2;
    cyk_reader_line(reader, at, &line);
    return cyk_trim(line);
}

static cyk_status collect_lines(cyk_draft *draft) {
    cyk_string line;
    for (size_t at = 0; cyk_reader_line(draft->reader, &at, &line);) {
        line = cyk_trim(line);
        if (cyk_string_starts(line, "/*"))
            line = after_comment(draft->reader, line, &at);
        if (cyk_string_starts(line, "/*"))
            return FAIL(draft->reader, line.bytes,
                        "close it with */, and put each on a line of its own",
                        "this comment cannot be read");
        if (line.length == 0 || cyk_string_starts(line, "#") || cyk_string_starts(line, "//"))
            continue;
        if (cyk_string_starts(line, "%"))
            TRY(cyk_read_directive(draft->reader, line));
        else
            TRY(PUSH(draft->pool, draft->lines, (cyk_line){.text = without_number(line)}));
    }
    return CYK_OK;
}

/* A weak arrow counts if no rule has a strong one, and most lines that could have it do. */
static void choose_arrow(cyk_draft *draft) {
    static const char WEAK[] = ":=>";
    size_t weak[sizeof WEAK] = {0};
    size_t plain = 0;
    const char *doubt = NULL;
    bool arrow_within = false;
    for (size_t i = 0; i < draft->lines.count; i++) {
        const cyk_string line = draft->lines.at[i].text;
        const size_t name = name_length(line, true);
        const cyk_string rest = cyk_string_from(line, cyk_skip_space(line, name));
        if (name > 0 && cyk_strong_arrow(rest))
            return;
        if (cyk_any_arrow(rest) == 1) {
            weak[strchr(WEAK, rest.bytes[0]) - WEAK]++;
            doubt = rest.length > 1 ? rest.bytes : doubt;
        } else {
            plain += name > 0 && rest.length > 0;
        }
        arrow_within |= find_strong_arrow(line) < line.length;
    }
    size_t best = 0;
    for (size_t i = 1; i < sizeof WEAK - 1; i++)
        best = weak[i] > weak[best] ? i : best;
    if (weak[best] > 0 && doubt && weak[best] >= plain)
        draft->weak_arrow = WEAK[best];
    else
        draft->classic = !arrow_within && draft->asked == CYK_STYLE_ANY;
    if (draft->classic && doubt)
        NOTE(draft->reader, doubt, NULL,
             "most lines have no arrow, so this '%c' is a terminal; --notation spaced refuses them",
             *doubt);
}

static cyk_status read_classic_line(cyk_draft *draft, cyk_line *line) {
    const cyk_string left = cyk_substring(line->text, 0, cyk_find_space(line->text, 0));
    line->right = cyk_string_from(line->text, left.length);
    if (!cyk_is_capital(cyk_char_at(left, 0)))
        return FAIL(draft->reader, left.bytes,
                    "write a rule as 'S -> a S b' or 'S a S b'; strings come after the grammar",
                    "this line is no rule: it has no arrow, and does not start with a capital");
    if (line->right.length == 0)
        return FAIL(draft->reader, left.bytes + left.length,
                    "write a rule as 'S -> a S b' or 'S a S b', and an empty one as 'S e'",
                    "this line has no arrow and no right side");
    line->kind = CYK_LINE_RULE;
    return cyk_draft_define(draft, left, &line->left);
}

/* NLTK joins a line that ends in a backslash to the next. Its files quote their terminals. */
static bool is_joined(const cyk_draft *draft, const cyk_line *before, cyk_string next) {
    if (!cyk_string_ends(before->right, "\\") || !draft->has_quotes)
        return false;
    const cyk_string rest = cyk_trim(cyk_substring(before->right, 0, before->right.length - 1));
    return !cyk_string_starts(next, "|") || (rest.length > 0 && !cyk_string_ends(rest, "|"));
}

static cyk_status read_arrow_line(cyk_draft *draft, size_t index) {
    assert(draft->lines.at);
    cyk_line *line = &draft->lines.at[index];
    cyk_line *before = index > 0 ? line - 1 : NULL;
    const char *bar = draft->reader->options.alternation;
    const bool after_rule = before && before->kind != CYK_LINE_OTHER;
    cyk_string left;
    size_t head = cyk_draft_head(draft, line->text, &left);
    const bool joined = after_rule && head == 0 && is_joined(draft, before, line->text);
    if (joined)
        before->right.length--;
    if (after_rule && (joined || cyk_string_starts(line->text, bar ? bar : "|") ||
                       cyk_string_among(line->text, "; ."))) {
        *line = (cyk_line){line->text, CYK_LINE_CONTINUATION, before->left, line->text};
        return CYK_OK;
    }
    if (head == 0 && before && (head = arrow_length(draft, line->text)) > 0) {
        /* The left side is that of the rule above, or stands alone on the line above. */
        left = before->text;
        line->left = before->left;
        if (!after_rule && name_length(left, false) < left.length)
            return CYK_OK;
        if (!after_rule)
            before->text.length = 0;
    }
    if (head == 0)
        return CYK_OK;
    line->kind = CYK_LINE_RULE;
    line->right = cyk_string_from(line->text, head);
    if (draft->arrow.length == 0)
        draft->arrow = cyk_trim(
            cyk_substring(line->text, left.bytes == line->text.bytes ? left.length : 0, head));
    return after_rule && left.bytes == before->text.bytes
               ? CYK_OK
               : cyk_draft_define(draft, left, &line->left);
}

cyk_status cyk_draft_lines(cyk_draft *draft) {
    TRY(collect_lines(draft));
    draft->has_quotes =
        cyk_string_has(draft->reader->text, "'") || cyk_string_has(draft->reader->text, "\"");
    draft->classic = draft->asked == CYK_STYLE_CLASSIC;
    if (!draft->classic)
        choose_arrow(draft);
    const size_t count = draft->lines.count;
    for (size_t i = 0; i < count; i++)
        TRY(draft->classic ? read_classic_line(draft, &draft->lines.at[i])
                           : read_arrow_line(draft, i));
    while (draft->first_rule < count && draft->lines.at[draft->first_rule].kind == CYK_LINE_OTHER)
        draft->first_rule++;
    if (draft->first_rule == count && count > 0)
        return cyk_refuse_line(draft, draft->lines.at[0].text);
    for (size_t i = draft->first_rule; i < count; i++) {
        const cyk_line *line = &draft->lines.at[i];
        const bool names_start =
            i + 1 == count && name_length(line->text, false) == line->text.length;
        if (line->kind == CYK_LINE_OTHER && line->text.length > 0 && !names_start)
            return cyk_refuse_line(draft, line->text);
    }
    return CYK_OK;
}
