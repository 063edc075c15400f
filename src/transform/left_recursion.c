/* Removes left recursion. A → A x | y becomes A → y A' and A' → x A' | ε, and a set of nonterminals
 * that begin with each other gets the left-corner form of that: O(its members × its rules). */
#include "grammar/recursion.h"
#include "transform/corner.h"

/* Whether left recursion passes a nullable symbol, or A ⇒+ A. The construction would keep those. */
static cyk_status is_hidden(cyk_pass *pass, const cyk_links *corners, bool *hidden) {
    cyk_links cycles;
    cyk_round *nullable = NULL;
    TRY(cyk_find_links(&pass->pool, pass->in, CYK_LINK_ALONE, &cycles));
    TRY(cyk_nullable(&pass->pool, pass->in, &nullable));
    *hidden = cycles.has_cycle;
    for (size_t r = 0; r < pass->in->rules.count; r++) {
        const cyk_rule *rule = &pass->in->rules.at[r];
        for (size_t i = 1; i < rule->length && nullable[rule->right[i - 1]]; i++)
            *hidden |= corners->components.of[rule->right[i]] == corners->components.of[rule->left];
    }
    return CYK_OK;
}

static cyk_status rewrite(cyk_pass *pass, cyk_remainders *remainders, const uint32_t *component_of,
                          cyk_list rules, cyk_symbol goal) {
    cyk_symbol symbol = CYK_NONE;
    for (size_t recursive = 0; recursive <= 1; recursive++) {
        for (size_t r = 0; r < rules.count; r++) {
            const cyk_rule *rule = &pass->in->rules.at[rules.at[r]];
            if ((rule->length > 0 && component_of[rule->right[0]] == component_of[goal]) !=
                recursive)
                continue;
            TRY(cyk_pass_append(pass, rule->right + recursive, rule->length - recursive));
            TRY(cyk_remainder(pass, remainders, goal, rule->left, &symbol));
            TRY(cyk_pass_append(pass, &symbol, 1));
            if (recursive)
                TRY(cyk_remainder(pass, remainders, goal, rule->right[0], &symbol));
            TRY(cyk_pass_emit(pass, recursive ? symbol : goal));
        }
    }
    TRY(cyk_remainder(pass, remainders, goal, goal, &symbol));
    return cyk_pass_emit(pass, symbol);
}

cyk_status cyk_remove_left_recursion(cyk_pass *pass) {
    cyk_links corners;
    bool hidden = false;
    TRY(cyk_find_links(&pass->pool, pass->in, CYK_LINK_FIRST, &corners));
    TRY(is_hidden(pass, &corners, &hidden));
    if (hidden) {
        TRY(cyk_pass_make_proper(pass));
        TRY(cyk_find_links(&pass->pool, pass->in, CYK_LINK_FIRST, &corners));
    }
    const cyk_grammar *in = pass->in;
    const uint32_t *component_of = corners.components.of;
    cyk_remainders remainders = {0};
    cyk_relation rules_in;
    TRY(cyk_rules_by_component(&pass->pool, in, &corners.components, &rules_in));
    uint64_t rule_count = 0;
    for (size_t d = 0; d < in->defined.count; d++)
        rule_count += cyk_related(&rules_in, component_of[in->defined.at[d]]).count;
    TRY(cyk_limit_check(pass->pool.context, CYK_LIMIT_GRAMMAR, 2 * rule_count, NULL));
    for (size_t d = 0; d < in->defined.count; d++) {
        const cyk_symbol goal = in->defined.at[d];
        const cyk_list rules = cyk_related(&rules_in, component_of[goal]);
        if (corners.components.cyclic[goal])
            TRY(rewrite(pass, &remainders, component_of, rules, goal));
        for (size_t r = 0; !corners.components.cyclic[goal] && r < rules.count; r++)
            TRY(cyk_pass_copy(pass, goal, &in->rules.at[rules.at[r]]));
    }
    return CYK_OK;
}
