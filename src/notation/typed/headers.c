/* Lines that are no rules: before the first rule they may list or count the grammar's own symbols,
 * and the last may name the start symbol. Anything else is refused. Linear in those lines. */
#include "base/number.h"
#include "base/suggest.h"
#include "notation/typed/typed.h"

static const char START_LABELS[] = "start s axiom initial";
static const char LIST_LABELS[] = "terminals terminal nonterminals nonterminal non-terminals "
                                  "variables alphabet productions production rules grammar "
                                  "v n t p r Σ sigma";

typedef struct listing {
    size_t words;
    size_t nonterminals;
    size_t terminals;
    size_t counts;
    cyk_symbol last; /* nonterminal */
} listing;

/* Takes a label such as "Terminals:" or "V =" off the line; it is empty if there is none. */
static cyk_string take_label(cyk_string *line) {
    const size_t mark = MIN(cyk_string_find(*line, 0, ":"), cyk_string_find(*line, 0, "="));
    const cyk_string label = cyk_substring(*line, 0, MIN(mark, cyk_find_space(*line, 0)));
    const bool marked = mark < line->length;
    if ((marked || (label.length == line->length && label.length > 3)) &&
        (cyk_among_ignoring_case(label, START_LABELS) ||
         cyk_among_ignoring_case(label, LIST_LABELS))) {
        *line = cyk_string_from(*line, mark + marked);
        return label;
    }
    return cyk_substring(label, 0, 0);
}

static bool is_a_count(const cyk_draft *draft, cyk_string word) {
    const cyk_grammar *grammar = draft->reader->grammar;
    uint64_t value = 0;
    size_t at = 0;
    if (cyk_read_digits(word, &at, 10, word.length, &value) < word.length)
        return false;
    size_t terminals = 0;
    for (cyk_symbol s = 0; s < grammar->symbols.count; s++)
        terminals += cyk_is_terminal(grammar, s);
    return value == terminals || value == grammar->symbols.count - terminals ||
           value == draft->alternatives.count || value == draft->lines.count - draft->first_rule;
}

static void classify(const cyk_draft *draft, cyk_string word, listing *list) {
    const cyk_grammar *grammar = draft->reader->grammar;
    const cyk_char first = cyk_char_at(word, 0);
    const bool quoted = cyk_is_quote(first) && cyk_quoted_length(word, false) == word.length;
    if (quoted || cyk_angled_length(word) == word.length)
        word = cyk_inside(word);
    const cyk_symbol name = quoted ? CYK_NONE : cyk_grammar_find(grammar, CYK_NONTERMINAL, word);
    const bool terminal = cyk_grammar_find(grammar, CYK_LITERAL, word) != CYK_NONE ||
                          cyk_interned(&draft->words, 0, word.bytes, word.length) != CYK_NONE;
    list->words++;
    list->nonterminals += name != CYK_NONE;
    list->terminals += name == CYK_NONE && terminal;
    list->counts += list->words <= 4 && is_a_count(draft, word);
    list->last = name;
}

static listing read_list(const cyk_draft *draft, cyk_string line) {
    listing list = {.last = CYK_NONE};
    line = cyk_trim(line);
    if (line.length > 2 && cyk_string_starts(line, "{") && cyk_string_ends(line, "}"))
        line = cyk_inside(line);
    for (size_t at = 0; (at = cyk_skip_space(line, at)) < line.length;) {
        size_t end = at + cyk_angled_length(cyk_string_from(line, at));
        while (end < line.length && line.bytes[end] != ',' && !cyk_is_space(cyk_char_at(line, end)))
            cyk_utf8_next(line, &end);
        if (end > at)
            classify(draft, cyk_substring(line, at, end), &list);
        at = MAX(end, at + 1);
    }
    return list;
}

static cyk_status read_header(cyk_draft *draft, cyk_string line, bool is_last, cyk_symbol *start) {
    cyk_string rest = line;
    const cyk_string label = take_label(&rest);
    const listing list = read_list(draft, rest);
    const bool names_one = list.words == 1 && list.nonterminals == 1 &&
                           cyk_reader_definition(draft->reader, list.last);
    const bool is_start_label = cyk_among_ignoring_case(label, START_LABELS);
    const bool understood =
        is_last || (is_start_label && list.words > 0)
            ? names_one
            : list.words == MAX(MAX(list.nonterminals, list.terminals), list.counts);
    if (!understood || (list.words == 0 && label.length == 0))
        return cyk_refuse_line(draft, line);
    if (names_one && (label.length == 0 || is_start_label))
        *start = list.last;
    return CYK_OK;
}

cyk_status cyk_draft_headers(cyk_draft *draft) {
    cyk_reader *reader = draft->reader;
    cyk_tally headers = {0};
    cyk_symbol start = CYK_NONE;
    for (size_t i = 0; i < draft->lines.count; i++) {
        const cyk_line *line = &draft->lines.at[i];
        if (line->kind != CYK_LINE_OTHER || line->text.length == 0)
            continue;
        TRY(read_header(draft, line->text, i > draft->first_rule, &start));
        cyk_tally_add(&headers, line->text.bytes, line->text);
    }
    if (start != CYK_NONE && !reader->start.bytes) {
        reader->start = cyk_symbol_name(reader->grammar, start);
        NOTE(reader, headers.at, NULL,
             "this line is read as a header%s, and the start symbol as '%.*s'; --start chooses "
             "another",
             cyk_tally_others(&headers), STRING_ARGUMENTS(reader->start));
    } else if (headers.count > 0) {
        NOTE(reader, headers.at, NULL, "this line is read as a header%s; a rule needs an arrow",
             cyk_tally_others(&headers));
    }
    return CYK_OK;
}
