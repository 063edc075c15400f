/* Rewrites rules E → E op E into one nonterminal for each level of operators, the loosest first.
 * E's other rules go to the last one. O(grammar size × levels). */
#include "transform/pass.h"

static const char EXAMPLE[] =
    "list the levels, loosest first: 'precedence:left + -;left *;right ^'";

typedef struct layering {
    cyk_pass *pass;
    uint32_t *level_of;     /* by symbol: from 1, or 0 if it is no listed operator */
    cyk_indices goes_right; /* by level, from 0 */
} layering;

static cyk_symbol operator_of(const cyk_rule *rule) {
    const bool is_infix =
        rule->length == 3 && rule->right[0] == rule->left && rule->right[2] == rule->left;
    return is_infix && rule->right[1] != rule->left ? rule->right[1] : CYK_NONE;
}

static cyk_status read_operator(layering *work, cyk_string word) {
    const cyk_grammar *in = work->pass->in;
    const bool quoted = word.length > 2 && cyk_char_in((unsigned char)word.bytes[0], "'\"") &&
                        word.bytes[word.length - 1] == word.bytes[0];
    const cyk_string name = quoted ? cyk_substring(word, 1, word.length - 1) : word;
    for (size_t r = 0; r < in->rules.count; r++) {
        const cyk_symbol symbol = operator_of(&in->rules.at[r]);
        if (symbol == CYK_NONE || !cyk_string_equal(cyk_symbol_name(in, symbol), name))
            continue;
        if (work->level_of[symbol] != 0)
            return REFUSE(work->pass->pool.context, NULL, EXAMPLE,
                          "the operator '%.*s' is listed twice", STRING_ARGUMENTS(name));
        work->level_of[symbol] = (uint32_t)work->goes_right.count;
        return CYK_OK;
    }
    return REFUSE(work->pass->pool.context, NULL,
                  "an operator is one symbol, and spaces separate operators",
                  "no rule has the form E -> E %.*s E", STRING_ARGUMENTS(name));
}

static cyk_status read_levels(layering *work) {
    const cyk_string text = work->pass->argument;
    for (size_t from = 0, to = 0; from == 0 || from < text.length; from = to + 1) {
        to = cyk_string_find(text, from, ";");
        const cyk_string level = cyk_trim(cyk_substring(text, from, to));
        size_t at = cyk_find_space(level, 0);
        if (at == level.length || !cyk_string_among(cyk_substring(level, 0, at), "left right"))
            return REFUSE(work->pass->pool.context, NULL, EXAMPLE,
                          "a level is 'left' or 'right' and its operators, not '%.*s'",
                          STRING_ARGUMENTS(level));
        TRY(PUSH(&work->pass->pool, work->goes_right, level.bytes[0] == 'r'));
        while ((at = cyk_skip_space(level, at)) < level.length) {
            const cyk_string word = cyk_substring(level, at, cyk_find_space(level, at));
            TRY(read_operator(work, word));
            at += word.length;
        }
    }
    return CYK_OK;
}

static uint32_t level_of_rule(const layering *work, const cyk_rule *rule) {
    return operator_of(rule) == CYK_NONE ? 0 : work->level_of[operator_of(rule)];
}

static cyk_status layer(layering *work, cyk_symbol top) {
    cyk_pass *pass = work->pass;
    const cyk_list rules = cyk_rules_of(pass->in, top);
    cyk_symbol current = top;
    uint32_t counter = 0;
    for (uint32_t level = 1; level <= work->goes_right.count; level++) {
        const bool right = work->goes_right.at[level - 1];
        cyk_symbol tighter = CYK_NONE;
        for (size_t r = 0; r < rules.count; r++) {
            const cyk_rule *rule = &pass->in->rules.at[rules.at[r]];
            if (level_of_rule(work, rule) != level)
                continue;
            if (tighter == CYK_NONE)
                TRY(cyk_numbered_symbol(pass->out, cyk_symbol_name(pass->in, top), "_", &counter,
                                        &tighter));
            const cyk_symbol side[] = {right ? tighter : current, rule->right[1],
                                       right ? current : tighter};
            TRY(cyk_grammar_add(pass->out, current, side, COUNT_OF(side), NULL));
        }
        if (tighter != CYK_NONE) {
            TRY(cyk_grammar_add(pass->out, current, &tighter, 1, NULL));
            current = tighter;
        }
    }
    bool open_ended = false;
    for (size_t r = 0; r < rules.count; r++) {
        const cyk_rule *rule = &pass->in->rules.at[rules.at[r]];
        if (level_of_rule(work, rule) != 0)
            continue;
        open_ended |=
            rule->length > 0 && (rule->right[0] == top || rule->right[rule->length - 1] == top);
        TRY(cyk_pass_copy(pass, current, rule));
    }
    if (open_ended && current != top)
        cyk_diagnose(
            pass->pool.context, CYK_SEVERITY_WARNING, &(cyk_place){.file = pass->in->file},
            "list every infix operator; layer prefix and postfix ones by hand",
            "another rule of '%.*s' begins or ends with it, so the result is still ambiguous",
            STRING_ARGUMENTS(cyk_symbol_name(pass->in, top)));
    return CYK_OK;
}

cyk_status cyk_layer_operators(cyk_pass *pass) {
    layering work = {.pass = pass};
    TRY(NEW(&pass->pool, work.level_of, pass->in->symbols.count));
    TRY(read_levels(&work));
    for (size_t d = 0; d < pass->in->defined.count; d++)
        TRY(layer(&work, pass->in->defined.at[d]));
    return CYK_OK;
}
