/* Breadth-first worklists, which give the textbook's rounds and visit each occurrence of a symbol
 * once: O(grammar size). */
#include "grammar/analysis.h"

bool cyk_rule_within(const cyk_rule *rule, const cyk_round *set) {
    for (size_t i = 0; i < rule->length; i++)
        if (!set[rule->right[i]])
            return false;
    return true;
}

static cyk_status join(cyk_pool *pool, cyk_indices *queue, cyk_round *set, cyk_symbol symbol,
                       cyk_round round) {
    if (set[symbol])
        return CYK_OK;
    set[symbol] = round;
    return PUSH(pool, *queue, symbol);
}

/* Adds to the set each left side whose right side lies within it. */
static cyk_status close_upwards(cyk_pool *scratch, const cyk_grammar *grammar, cyk_round *set) {
    uint32_t *missing = NULL; /* by rule: occurrences not yet in the set */
    cyk_pairs pairs = {0};
    TRY(NEW(scratch, missing, grammar->rules.count));
    for (cyk_rule_id r = 0; r < grammar->rules.count; r++) {
        const cyk_rule *rule = &grammar->rules.at[r];
        for (size_t i = 0; i < rule->length; i++) {
            if (!set[rule->right[i]]) {
                missing[r]++;
                TRY(PUSH(scratch, pairs, (cyk_pair){rule->right[i], r}));
            }
        }
    }
    cyk_relation occurrences;
    cyk_indices queue = {0};
    TRY(cyk_relation_build(scratch, grammar->symbols.count, &pairs, &occurrences));
    for (cyk_rule_id r = 0; r < grammar->rules.count; r++)
        if (missing[r] == 0)
            TRY(join(scratch, &queue, set, grammar->rules.at[r].left, 1));
    for (size_t next = 0; next < queue.count; next++) {
        const cyk_round round = set[queue.at[next]] + 1;
        const cyk_list rules = cyk_related(&occurrences, queue.at[next]);
        for (size_t i = 0; i < rules.count; i++)
            if (--missing[rules.at[i]] == 0)
                TRY(join(scratch, &queue, set, grammar->rules.at[rules.at[i]].left, round));
    }
    return CYK_OK;
}

static cyk_status derivers(cyk_pool *pool, const cyk_grammar *grammar, bool of_terminals,
                           cyk_round **out) {
    TRY(NEW(pool, *out, grammar->symbols.count));
    for (cyk_symbol s = 0; s < grammar->symbols.count; s++)
        (*out)[s] = of_terminals && cyk_is_terminal(grammar, s);
    cyk_pool scratch = {.context = pool->context};
    const cyk_status status = close_upwards(&scratch, grammar, *out);
    cyk_pool_clear(&scratch);
    return status;
}

cyk_status cyk_nullable(cyk_pool *pool, const cyk_grammar *grammar, cyk_round **out) {
    return derivers(pool, grammar, false, out);
}

cyk_status cyk_productive(cyk_pool *pool, const cyk_grammar *grammar, cyk_round **out) {
    return derivers(pool, grammar, true, out);
}

cyk_status cyk_reachable(cyk_pool *pool, const cyk_grammar *grammar, cyk_symbol from,
                         const cyk_round *within, cyk_round **out) {
    cyk_indices queue = {0};
    TRY(NEW(pool, *out, grammar->symbols.count));
    TRY(join(pool, &queue, *out, from, 1));
    for (size_t next = 0; next < queue.count; next++) {
        const cyk_round round = (*out)[queue.at[next]] + 1;
        const cyk_list rules = cyk_rules_of(grammar, queue.at[next]);
        for (size_t r = 0; r < rules.count; r++) {
            const cyk_rule *rule = &grammar->rules.at[rules.at[r]];
            if (within && !cyk_rule_within(rule, within))
                continue;
            for (size_t i = 0; i < rule->length; i++)
                TRY(join(pool, &queue, *out, rule->right[i], round));
        }
    }
    cyk_pool_release(pool, queue.at);
    return CYK_OK;
}

static bool is_chomsky_rule(const cyk_grammar *grammar, const cyk_rule *rule) {
    return rule->length == 1 ? cyk_is_terminal(grammar, rule->right[0])
                             : rule->length == 2 && !cyk_is_terminal(grammar, rule->right[0]) &&
                                   !cyk_is_terminal(grammar, rule->right[1]);
}

bool cyk_is_greibach_rule(const cyk_grammar *grammar, const cyk_rule *rule) {
    for (size_t i = 0; i < rule->length; i++)
        if (cyk_is_terminal(grammar, rule->right[i]) != (i == 0))
            return false;
    return rule->length > 0;
}

static bool has_form(const cyk_grammar *grammar,
                     bool (*fits)(const cyk_grammar *, const cyk_rule *)) {
    bool start_is_empty = false;
    bool start_recurs = false;
    for (size_t r = 0; r < grammar->rules.count; r++) {
        const cyk_rule *rule = &grammar->rules.at[r];
        if (rule->length == 0 ? rule->left != grammar->start : !fits(grammar, rule))
            return false;
        start_is_empty |= rule->length == 0;
        for (size_t i = 0; i < rule->length; i++)
            start_recurs |= rule->right[i] == grammar->start;
    }
    return !(start_is_empty && start_recurs);
}

bool cyk_is_cnf(const cyk_grammar *grammar) {
    return has_form(grammar, is_chomsky_rule);
}

bool cyk_is_gnf(const cyk_grammar *grammar) {
    return has_form(grammar, cyk_is_greibach_rule);
}
