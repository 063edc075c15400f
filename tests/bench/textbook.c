/* CYK as the textbooks give it: the triple loop over a table of bytes, for a grammar in CNF. */
#include <stdlib.h>

#include "peer.h"

static const peer_grammar *rules;
static struct binary { int left, first, second; } * binaries;
static int binary_count;

void peer_prepare(const peer_grammar *grammar) {
    const int base = grammar->terminals;
    rules = grammar;
    binaries = calloc((size_t)grammar->rule_count, sizeof *binaries);
    for (const peer_rule *rule = grammar->rules;
         binaries && rule < grammar->rules + grammar->rule_count; rule++)
        if (rule->length == 2)
            binaries[binary_count++] =
                (struct binary){rule->left - base, rule->right[0] - base, rule->right[1] - base};
}

bool peer_accepts(const int *tokens, size_t count) {
    const size_t width = (size_t)(rules->symbols - rules->terminals);
    unsigned char *table = calloc((count + 1) * (count + 1), width);
    if (!table || !binaries)
        exit(2);
#define CELL(start, length) (table + ((length) * (count + 1) + (start)) * width)
    for (const peer_rule *rule = rules->rules; rule < rules->rules + rules->rule_count; rule++)
        for (size_t start = 0; start <= count; start++)
            if (rule->length == 0 ||
                (rule->length == 1 && start < count && rule->right[0] == tokens[start]))
                CELL(start, (size_t)rule->length)[rule->left - rules->terminals] = 1;
    for (size_t length = 2; length <= count; length++)
        for (size_t start = 0; start + length <= count; start++)
            for (size_t split = 1; split < length; split++)
                for (int r = 0; r < binary_count; r++)
                    if (CELL(start, split)[binaries[r].first] &&
                        CELL(start + split, length - split)[binaries[r].second])
                        CELL(start, length)[binaries[r].left] = 1;
    const bool accepted = CELL(0, count)[0];
    free(table);
    return accepted;
}
