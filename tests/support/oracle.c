#include "support/oracle.h"

#include <stdlib.h>

enum {
    SHORT = 16,
    ROUNDS = 300
};

static void *zeroed(size_t count, size_t size) {
    void *block = calloc(count + 1, size);
    if (!block)
        abort();
    return block;
}

static size_t cell(const oracle *judge, size_t row, size_t outer, size_t inner) {
    const size_t side = judge->text.length + 1;
    return (row * side + outer) * side + inner;
}

bool oracle_derives(const oracle *judge, cyk_symbol symbol, size_t start, size_t end) {
    return judge->derives[cell(judge, symbol, end, start)];
}

static bool matches(const cyk_symbol_info *info, cyk_string text) {
    bool found = info->kind == CYK_LITERAL && cyk_string_equal(info->name, text);
    for (size_t i = 0; i < info->range_count && text.length == 1; i++)
        found |= info->ranges[i].first <= (cyk_char)text.bytes[0] &&
                 (cyk_char)text.bytes[0] <= info->ranges[i].last;
    return found;
}

/* `prefixes` says, by occurrence, start and end, what a right side derives up to there. Only the
 * first round over a span needs to look at the splits inside it. */
static bool sweep_span(const oracle *judge, unsigned char *prefixes, size_t start, size_t end,
                       bool first) {
    bool grew = false;
    for (size_t r = 0, row = 0; r < judge->grammar->rules.count; r++, row++) {
        const cyk_rule *rule = &judge->grammar->rules.at[r];
        prefixes[cell(judge, row, start, end)] = start == end;
        for (size_t i = 0; i < rule->length; i++, row++) {
            const unsigned char *before = prefixes + cell(judge, row, start, 0);
            const unsigned char *last = judge->derives + cell(judge, rule->right[i], end, 0);
            unsigned char found = (before[start] & last[start]) | (before[end] & last[end]);
            for (size_t split = start; first && !found && split < end; split++)
                found = before[split] & last[split];
            prefixes[cell(judge, row + 1, start, end)] |= found;
        }
        unsigned char *whole = judge->derives + cell(judge, rule->left, end, start);
        grew |= prefixes[cell(judge, row, start, end)] > *whole;
        *whole |= prefixes[cell(judge, row, start, end)];
    }
    return grew;
}

oracle oracle_new(const cyk_grammar *grammar, cyk_string text) {
    oracle judge = {.grammar = grammar, .text = text};
    judge.derives = zeroed(cell(&judge, grammar->symbols.count, 0, 0), 1);
    unsigned char *prefixes = zeroed(cell(&judge, (size_t)grammar->size, 0, 0), 1);
    for (size_t end = 0; end <= text.length; end++) {
        for (size_t start = end + 1; start-- > 0;) {
            for (cyk_symbol s = 0; s < grammar->symbols.count; s++)
                judge.derives[cell(&judge, s, end, start)] =
                    matches(&grammar->symbols.at[s], cyk_substring(text, start, end));
            for (bool first = true; sweep_span(&judge, prefixes, start, end, first);)
                first = false;
        }
    }
    free(prefixes);
    return judge;
}

void oracle_free(oracle *judge) {
    free(judge->derives);
    free(judge->counts);
}

bool oracle_accepts(const cyk_grammar *grammar, const char *text) {
    oracle judge = oracle_new(grammar, cyk_string_of(text));
    const bool accepted = oracle_derives(&judge, grammar->start, 0, judge.text.length);
    oracle_free(&judge);
    return accepted;
}

// NOLINTBEGIN(misc-no-recursion): the strings are short

static bool rest_derives(const oracle *judge, const cyk_rule *rule, size_t from, size_t start,
                         size_t end) {
    for (size_t split = start; from < rule->length && split <= end; split++)
        if (oracle_derives(judge, rule->right[from], start, split) &&
            rest_derives(judge, rule, from + 1, split, end))
            return true;
    return from == rule->length && start == end;
}

static uint64_t count_symbol(const oracle *judge, cyk_symbol symbol, size_t start, size_t end);

static uint64_t add(uint64_t a, uint64_t b) {
    return MAX(a, b) == ORACLE_INFINITE ? ORACLE_INFINITE : a + b;
}

static uint64_t count_rest(const oracle *judge, const cyk_rule *rule, size_t from, size_t start,
                           size_t end) {
    uint64_t sum = from == rule->length && start == end;
    for (size_t split = start; from < rule->length && split <= end; split++) {
        if (!oracle_derives(judge, rule->right[from], start, split) ||
            !rest_derives(judge, rule, from + 1, split, end))
            continue;
        const uint64_t first = count_symbol(judge, rule->right[from], start, split);
        const uint64_t rest = count_rest(judge, rule, from + 1, split, end);
        sum = add(sum, MAX(first, rest) == ORACLE_INFINITE ? ORACLE_INFINITE : first * rest);
    }
    return sum;
}

static uint64_t count_symbol(const oracle *judge, cyk_symbol symbol, size_t start, size_t end) {
    uint64_t *known = judge->counts + cell(judge, symbol, end, start);
    if (*known != 0 || cyk_is_terminal(judge->grammar, symbol))
        return MAX(*known, 1);
    *known = ORACLE_INFINITE; /* if it is met again on the way down */
    uint64_t sum = 0;
    for (size_t r = 0; r < judge->grammar->rules.count; r++)
        if (judge->grammar->rules.at[r].left == symbol)
            sum = add(sum, count_rest(judge, &judge->grammar->rules.at[r], 0, start, end));
    return *known = sum;
}

static double weigh_rest(const oracle *judge, const double *values, const cyk_rule *rule,
                         size_t from, size_t start, size_t end, bool best) {
    double result = from == rule->length && start == end;
    for (size_t split = start; from < rule->length && split <= end; split++) {
        const double first = values[cell(judge, rule->right[from], split, start)];
        const double way =
            first > 0 ? first * weigh_rest(judge, values, rule, from + 1, split, end, best) : 0;
        result = best ? MAX(result, way) : result + way;
    }
    return result;
}

// NOLINTEND(misc-no-recursion)

uint64_t oracle_count(const cyk_grammar *grammar, const char *text) {
    oracle judge = oracle_new(grammar, cyk_string_of(text));
    judge.counts = zeroed(cell(&judge, grammar->symbols.count, 0, 0), sizeof *judge.counts);
    const uint64_t count = count_symbol(&judge, grammar->start, 0, judge.text.length);
    oracle_free(&judge);
    return count;
}

static double weigh(const oracle *judge, const double *values, cyk_symbol symbol, size_t start,
                    size_t end, bool best) {
    double result =
        cyk_is_terminal(judge->grammar, symbol) && oracle_derives(judge, symbol, start, end);
    for (size_t r = 0; r < judge->grammar->rules.count; r++) {
        const cyk_rule *rule = &judge->grammar->rules.at[r];
        const double way = rule->left == symbol
                               ? rule->weight * weigh_rest(judge, values, rule, 0, start, end, best)
                               : 0;
        result = best ? MAX(result, way) : result + way;
    }
    return result;
}

double oracle_probability(const cyk_grammar *grammar, const char *text, bool best) {
    oracle judge = oracle_new(grammar, cyk_string_of(text));
    double *values = zeroed(cell(&judge, grammar->symbols.count, 0, 0), sizeof *values);
    for (size_t end = 0; end <= judge.text.length; end++)
        for (size_t start = end + 1; start-- > 0;)
            for (size_t i = 0; i < ROUNDS * grammar->symbols.count; i++)
                values[cell(&judge, i % grammar->symbols.count, end, start)] = weigh(
                    &judge, values, (cyk_symbol)(i % grammar->symbols.count), start, end, best);
    const double result = values[cell(&judge, grammar->start, judge.text.length, 0)];
    free(values);
    oracle_free(&judge);
    return result;
}

/* Whether a rule derives something that starts with the text from `start` on, given the same for
 * the symbols. At the end of the text that means just that a symbol derives some string. */
static bool rule_begins(const oracle *judge, const bool *begins, const cyk_rule *rule,
                        size_t start) {
    const size_t length = judge->text.length;
    for (size_t i = 0; i < rule->length; i++)
        if (!begins[rule->right[i] * (length + 1) + length])
            return false;
    for (uint32_t i = 0; i < rule->length; i++)
        for (size_t split = start; split < length; split++)
            if (begins[rule->right[i] * (length + 1) + split] &&
                rest_derives(judge, &(cyk_rule){.length = i, .right = rule->right}, 0, start,
                             split))
                return true;
    return start == length;
}

bool oracle_is_prefix(const cyk_grammar *grammar, const char *text) {
    oracle judge = oracle_new(grammar, cyk_string_of(text));
    const size_t side = judge.text.length + 1;
    bool *begins = zeroed(grammar->symbols.count * side, sizeof *begins);
    for (size_t i = 0; i < grammar->symbols.count * side; i++)
        begins[i] = cyk_is_terminal(grammar, (cyk_symbol)(i / side)) &&
                    (i % side == side - 1 ||
                     oracle_derives(&judge, (cyk_symbol)(i / side), i % side, side - 1));
    for (bool grew = true; grew;) {
        grew = false;
        for (size_t i = 0; i < grammar->rules.count * side; i++) {
            const cyk_rule *rule = &grammar->rules.at[i / side];
            if (!begins[rule->left * side + i % side] &&
                rule_begins(&judge, begins, rule, i % side))
                grew = begins[rule->left * side + i % side] = true;
        }
    }
    const bool result = begins[grammar->start * side];
    free(begins);
    oracle_free(&judge);
    return result;
}

size_t oracle_distance(const char *a, const char *b) {
    size_t table[SHORT][SHORT] = {{0}};
    const size_t rows = strlen(a);
    const size_t columns = strlen(b);
    if (MAX(rows, columns) >= SHORT)
        abort();
    for (size_t i = 0; i <= rows; i++)
        for (size_t j = 0; j <= columns; j++)
            table[i][j] = i == 0 || j == 0 ? i + j
                                           : MIN(MIN(table[i - 1][j], table[i][j - 1]) + 1,
                                                 table[i - 1][j - 1] + (a[i - 1] != b[j - 1]));
    return table[rows][columns];
}
