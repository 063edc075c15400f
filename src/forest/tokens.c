/* Linear in the matches of the string. */
#include "forest/tokens.h"

static cyk_matches matches_at(const cyk_parser *parser, size_t position) {
    return cyk_letter_matches(&parser->lexicon, parser->input.letters.at[position]);
}

bool cyk_has_long_matches(const cyk_parser *parser) {
    for (size_t p = 0; parser->lexicon.phrases.count > 0 && p < parser->input.letters.count; p++) {
        const cyk_matches matches = matches_at(parser, p);
        if (matches.count > 0 && matches.at[matches.count - 1].length > 1)
            return true;
    }
    return false;
}

/* The longest match from a position that ends in the set, or anywhere if that is null; or 0. */
static cyk_position longest(const cyk_parser *parser, size_t position, const cyk_word *ends) {
    const cyk_matches matches = matches_at(parser, position);
    for (size_t i = matches.count; i-- > 0;)
        if (!ends || cyk_bits_has(ends, position + matches.at[i].length))
            return matches.at[i].length;
    return 0;
}

cyk_status cyk_longest_tokens(cyk_pool *pool, const cyk_parser *parser, cyk_position boundary,
                              cyk_tokens *out) {
    const size_t count = parser->input.letters.count;
    *out = (cyk_tokens){.input = &parser->input};
    cyk_word *leads_there = NULL;
    TRY(NEW(pool, leads_there, cyk_words_for(count)));
    cyk_bits_add(leads_there, boundary);
    for (size_t p = boundary; p-- > 0;)
        if (longest(parser, p, leads_there) > 0)
            cyk_bits_add(leads_there, p);
    for (cyk_position p = 0; p < count;) {
        const cyk_position length = longest(parser, p, p < boundary ? leads_there : NULL);
        TRY(PUSH(pool, out->starts, p));
        p += MAX(length, 1U);
    }
    return CYK_OK;
}

cyk_status cyk_tree_tokens(cyk_pool *pool, const cyk_parser *parser, const cyk_tree *tree,
                           cyk_tokens *out) {
    *out = (cyk_tokens){.input = &parser->input};
    for (size_t v = 0; v < tree->count; v++)
        if (cyk_is_terminal(parser->grammar, tree->at[v].symbol))
            TRY(PUSH(pool, out->starts, tree->at[v].start));
    return CYK_OK;
}
