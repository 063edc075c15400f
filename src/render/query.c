/* Lists of strings: the first ones of a language, and random ones. */
#include "render/query.h"

#include "base/escape.h"
#include "grammar/class.h"
#include "grammar/spell.h"
#include "language/enumerate.h"

cyk_status cyk_query_begin(const cyk_query_options *options, cyk_output *output, cyk_query *out) {
    *out = (cyk_query){.pool = {.context = output->pool.context}, .output = output};
    cyk_options_copy(&out->options, sizeof out->options, options);
    const char *format = out->options.format ? out->options.format : "text";
    out->json = strcmp(format, "json") == 0;
    if (out->json || strcmp(format, "text") == 0)
        return CYK_OK;
    return REFUSE(out->pool.context, NULL, "its formats are text and json",
                  "this answer cannot be written as '%.80s'", format);
}

cyk_status cyk_query_end(cyk_query *query, cyk_status status) {
    cyk_pool_clear(&query->pool);
    return status != CYK_OK ? status : query->output->status;
}

void cyk_put_symbols(cyk_output *output, const cyk_sentence *sentence) {
    cyk_put(output, "[");
    for (size_t i = 0; i < sentence->count; i++) {
        cyk_put(output, i > 0 ? ", " : "");
        cyk_put_json(output, sentence->at[i]);
    }
    cyk_put(output, "]");
}

static bool has_epsilon_terminal(const cyk_grammar *grammar) {
    const cyk_symbol_info epsilon = {.kind = CYK_LITERAL, .name = cyk_string_of("ε")};
    for (cyk_symbol s = 0; s < grammar->symbols.count; s++)
        if (cyk_is_terminal(grammar, s) && cyk_terminals_overlap(&grammar->symbols.at[s], &epsilon))
            return true;
    return false;
}

void cyk_put_sentence(cyk_output *output, const cyk_grammar *grammar,
                      const cyk_sentence *sentence) {
    if (sentence->count == 0 && !output->options.ascii && !has_epsilon_terminal(grammar))
        cyk_put(output, "ε");
    for (size_t i = 0; i < sentence->count; i++) {
        cyk_put(output, i > 0 ? cyk_symbol_gap(grammar) : "");
        cyk_put_as_given(output, sentence->at[i]);
    }
}

/* Leaves the symbols as one text in `joined`, a scratch output. */
static cyk_status join(const cyk_grammar *grammar, const cyk_sentence *sentence,
                       cyk_output *joined) {
    joined->buffer.count = 0;
    for (size_t i = 0; i < sentence->count; i++) {
        cyk_put(joined, i > 0 ? cyk_symbol_gap(grammar) : "");
        cyk_put_string(joined, sentence->at[i]);
    }
    return joined->status;
}

static void put_line(const cyk_query *query, const cyk_grammar *grammar,
                     const cyk_sentence *sentence, cyk_string text) {
    if (query->json) {
        cyk_put(query->output, "{\"string\": ");
        cyk_put_json(query->output, text);
        cyk_put(query->output, ", \"symbols\": ");
        cyk_put_symbols(query->output, sentence);
    } else {
        cyk_put_sentence(query->output, grammar, sentence);
    }
    cyk_put(query->output, query->json ? "}\n" : "\n");
}

/* Different symbols may spell one text, which is listed once. */
static cyk_status list_first(cyk_query *query, cyk_census *census, cyk_output *joined) {
    const cyk_query_options *options = &query->options;
    cyk_enumerator *enumerator = NULL;
    cyk_interner listed = {0};
    TRY(cyk_enumerator_new(census, options->has_max_length ? options->max_length : UINT64_MAX,
                           &enumerator));
    while (listed.keys.count < options->count && query->output->status == CYK_OK) {
        const size_t known = listed.keys.count;
        cyk_sentence sentence;
        bool found = false;
        uint32_t number = 0;
        cyk_pool_clear(&query->pool);
        TRY(cyk_enumerator_next(enumerator, &query->pool, &sentence, &found));
        if (!found)
            break;
        TRY(join(census->grammar, &sentence, joined));
        TRY(cyk_intern(&census->pool, &listed, 0, cyk_output_string(joined).bytes,
                       joined->buffer.count, &number));
        if (number == known)
            put_line(query, census->grammar, &sentence, cyk_output_string(joined));
    }
    return CYK_OK;
}

static cyk_status list_random(cyk_query *query, cyk_census *census, cyk_output *joined) {
    const uint64_t length = query->options.length;
    uint64_t state = query->options.seed;
    if (length <= census->longest)
        TRY(cyk_census_extend(census, length));
    if (length > census->longest || !cyk_census_has(census, census->grammar->start, (size_t)length))
        return REFUSE(query->pool.context, &(cyk_place){.file = census->grammar->file},
                      "choose another --length; --generate lists the shortest strings",
                      "the language has no string of %llu symbols", (unsigned long long)length);
    for (uint64_t i = 0; i < query->options.count && query->output->status == CYK_OK; i++) {
        cyk_sentence sentence;
        cyk_pool_clear(&query->pool);
        TRY(cyk_census_draw(&query->pool, census, (uint32_t)length, &state, &sentence));
        TRY(join(census->grammar, &sentence, joined));
        put_line(query, census->grammar, &sentence, cyk_output_string(joined));
    }
    return CYK_OK;
}

static cyk_status
list(const cyk_grammar *grammar, const cyk_query_options *options, cyk_output *output,
     cyk_status (*list_strings)(cyk_query *query, cyk_census *census, cyk_output *joined)) {
    cyk_query query;
    cyk_census *census = NULL;
    cyk_output joined = cyk_output_scratch(output->pool.context);
    cyk_status status = cyk_query_begin(options, output, &query);
    if (status == CYK_OK)
        status = cyk_census_new(query.pool.context, grammar, !query.json, &census);
    if (status == CYK_OK)
        status = list_strings(&query, census, &joined);
    cyk_census_free(census);
    cyk_pool_clear(&joined.pool);
    return cyk_query_end(&query, status);
}

cyk_status cyk_generate(const cyk_grammar *grammar, const cyk_query_options *options,
                        cyk_output *output) {
    return list(grammar, options, output, list_first);
}

cyk_status cyk_random(const cyk_grammar *grammar, const cyk_query_options *options,
                      cyk_output *output) {
    return list(grammar, options, output, list_random);
}
