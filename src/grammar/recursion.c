/* Strongly connected components: O(grammar size). */
#include "grammar/recursion.h"

static cyk_status link_rule(cyk_pool *pool, const cyk_rule *rule, const cyk_round *nullable,
                            cyk_link link, cyk_pairs *pairs) {
    size_t solid = 0; /* symbols that are not nullable */
    for (size_t i = 0; i < rule->length; i++)
        solid += !nullable[rule->right[i]];
    for (size_t i = 0; i < rule->length; i++) {
        const bool is_solid = !nullable[rule->right[i]];
        if (link != CYK_LINK_ALONE || solid == is_solid)
            TRY(PUSH(pool, *pairs, (cyk_pair){rule->left, rule->right[i]}));
        if (link == CYK_LINK_FIRST && is_solid)
            break;
    }
    return CYK_OK;
}

cyk_status cyk_find_links(cyk_pool *pool, const cyk_grammar *grammar, cyk_link link,
                          cyk_links *out) {
    cyk_round *nullable = NULL;
    cyk_pairs pairs = {0};
    TRY(cyk_nullable(pool, grammar, &nullable));
    for (size_t r = 0; r < grammar->rules.count; r++)
        TRY(link_rule(pool, &grammar->rules.at[r], nullable, link, &pairs));
    TRY(cyk_relation_build(pool, grammar->symbols.count, &pairs, &out->graph));
    cyk_pool_release(pool, pairs.at);
    TRY(cyk_relation_components(pool, &out->graph, &out->components));
    out->has_cycle = false;
    for (cyk_symbol s = 0; s < grammar->symbols.count; s++)
        out->has_cycle |= out->components.cyclic[s];
    return CYK_OK;
}

/* Sets the longest length of a component, given those below it. False if there is none. */
static bool measure(const cyk_grammar *grammar, cyk_list rules, const uint32_t *component_of,
                    uint32_t component, uint64_t *longest) {
    bool doubles = false;
    for (size_t r = 0; r < rules.count; r++) {
        const cyk_rule *rule = &grammar->rules.at[rules.at[r]];
        size_t inside = 0;
        uint64_t outside = 0;
        for (size_t i = 0; i < rule->length; i++) {
            const uint32_t other = component_of[rule->right[i]];
            const uint64_t length = cyk_is_terminal(grammar, rule->right[i]) ? 1 : longest[other];
            inside += other == component;
            outside += other == component ? 0 : MIN(length, UINT64_MAX - 1 - outside);
        }
        if (inside > 0 && outside > 0)
            return false;
        doubles |= inside > 1;
        longest[component] = MAX(longest[component], outside);
    }
    return !doubles || longest[component] == 0;
}

cyk_status cyk_longest_length(cyk_pool *pool, const cyk_grammar *grammar, uint64_t *out) {
    cyk_links links;
    TRY(cyk_find_links(pool, grammar, CYK_LINK_ANY, &links));
    const cyk_components *components = &links.components;
    cyk_relation rules_in;
    uint64_t *longest = NULL;
    TRY(cyk_rules_by_component(pool, grammar, components, &rules_in));
    TRY(NEW(pool, longest, components->count));
    *out = UINT64_MAX;
    for (uint32_t c = 0; c < components->count; c++)
        if (!measure(grammar, cyk_related(&rules_in, c), components->of, c, longest))
            return CYK_OK;
    *out = longest[components->of[grammar->start]];
    return CYK_OK;
}

cyk_status cyk_rules_by_component(cyk_pool *pool, const cyk_grammar *grammar,
                                  const cyk_components *components, cyk_relation *out) {
    cyk_pairs pairs = {0};
    for (cyk_rule_id r = 0; r < grammar->rules.count; r++)
        TRY(PUSH(pool, pairs, (cyk_pair){components->of[grammar->rules.at[r].left], r}));
    TRY(cyk_relation_build(pool, components->count, &pairs, out));
    cyk_pool_release(pool, pairs.at);
    return CYK_OK;
}
