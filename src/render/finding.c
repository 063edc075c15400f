/* What the search for ambiguity or for a difference has found, and how far it went. */
#include "base/escape.h"
#include "language/search.h"
#include "render/formats.h"
#include "render/query.h"
#include "render/style.h"

enum {
    DEFAULT_MAX_LENGTH = 40
};

static cyk_status put_text_tree(cyk_answer *answer, const cyk_tree *tree, uint64_t number,
                                cyk_output *output) {
    cyk_put_format(output, "\ntree %llu:\n", (unsigned long long)number);
    return cyk_text_tree(answer, tree, output);
}

static cyk_status put_trees(const cyk_query *query, cyk_parser *parser, cyk_string text) {
    cyk_inquiry inquiry = {
        .options = {.trees = 2, .table = CYK_TABLE_NEVER}, .explains = true, .parser = parser};
    cyk_answer answer = {.pool = {.context = query->pool.context},
                         .inquiry = &inquiry,
                         .grammar = parser->grammar,
                         .text = text};
    cyk_status status = cyk_answer_fill(&answer);
    if (status == CYK_OK)
        status = query->json ? cyk_json_trees(&answer, query->output)
                             : cyk_answer_trees(&answer, put_text_tree, query->output);
    cyk_pool_clear(&answer.pool);
    return status;
}

static cyk_status put_json(const cyk_query *query, cyk_parser *const *parsers, size_t count,
                           const cyk_finding *finding) {
    cyk_output *output = query->output;
    cyk_put(output, finding->found ? "{\"witness\": " : "{\"witness\": null");
    if (finding->found)
        cyk_put_symbols(output, &finding->witness);
    cyk_put_format(output, ", \"max_length\": %lld, \"samples\": %llu",
                   finding->any_complete ? (long long)finding->complete : -1,
                   (unsigned long long)finding->samples);
    if (finding->found) {
        cyk_put(output, ", \"string\": ");
        cyk_put_json(output, finding->text);
        if (count == 1)
            TRY(put_trees(query, parsers[0], finding->text));
        else
            cyk_put(output, finding->holder == 0 ? ", \"in\": \"first\"" : ", \"in\": \"second\"");
    }
    cyk_put(output, "}\n");
    return CYK_OK;
}

static void put_file(cyk_output *output, cyk_parser *const *parsers, size_t which) {
    const char *file = parsers[which]->grammar->file;
    cyk_put_visible(output, cyk_string_of(file ? file : which == 0 ? "the first" : "the second"));
}

static void put_nothing_found(cyk_output *output, size_t count, const cyk_finding *finding) {
    cyk_put(output, count == 1 ? "ambiguous strings: none" : "differences: none");
    if (finding->any_complete)
        cyk_put_format(output, " up to length %llu", (unsigned long long)finding->complete);
    if (finding->samples > 0)
        cyk_put_format(output, "%s among %llu random strings up to length %llu",
                       finding->any_complete ? ", nor" : "", (unsigned long long)finding->samples,
                       (unsigned long long)finding->sampled_to);
    cyk_put(output, "\n  this is no proof: a longer string may be one\n");
}

static cyk_status put_text(const cyk_query *query, cyk_parser *const *parsers, size_t count,
                           const cyk_finding *finding) {
    cyk_output *output = query->output;
    if (!finding->found) {
        put_nothing_found(output, count, finding);
        return CYK_OK;
    }
    cyk_put_painted(output, CYK_RED, count == 1 ? "ambiguous" : "different");
    cyk_put(output, ": ");
    cyk_put_visible(output,
                    finding->text.length > 0 ? finding->text : cyk_string_of(cyk_epsilon(output)));
    cyk_put(output, count == 1 ? " has more than one parse tree" : " is in ");
    if (count > 1) {
        put_file(output, parsers, finding->holder);
        cyk_put(output, " but not in ");
        put_file(output, parsers, 1 - finding->holder);
    }
    cyk_put(output, finding->shortest ? "\n  no such string is shorter\n" : "\n  found at random");
    if (!finding->shortest && finding->any_complete)
        cyk_put_format(output, "; there is none up to length %llu",
                       (unsigned long long)finding->complete);
    cyk_put(output, finding->shortest ? "" : "\n");
    return count == 1 ? put_trees(query, parsers[0], finding->text) : CYK_OK;
}

static cyk_status search(const cyk_grammar *const *grammars, size_t count,
                         const cyk_query_options *options, cyk_output *output, bool *found) {
    const cyk_parser_options whole = {.size = sizeof whole, .documents = true};
    cyk_query query;
    cyk_parser *parsers[2] = {NULL, NULL};
    cyk_finding finding = {0};
    cyk_status status = cyk_query_begin(options, output, &query);
    for (size_t g = 0; g < count && status == CYK_OK; g++)
        status = cyk_parser_new(query.pool.context, grammars[g], &whole, &parsers[g]);
    if (status == CYK_OK)
        status = cyk_search(
            &query.pool, parsers, count,
            query.options.has_max_length ? query.options.max_length : DEFAULT_MAX_LENGTH, &finding);
    if (status == CYK_OK)
        status = (query.json ? put_json : put_text)(&query, parsers, count, &finding);
    *found = status == CYK_OK && finding.found;
    cyk_parser_free(parsers[0]);
    cyk_parser_free(parsers[1]);
    return cyk_query_end(&query, status);
}

cyk_status cyk_find_ambiguity(const cyk_grammar *grammar, const cyk_query_options *options,
                              cyk_output *output, bool *found) {
    return search(&grammar, 1, options, output, found);
}

cyk_status cyk_compare(const cyk_grammar *grammar, const cyk_grammar *other,
                       const cyk_query_options *options, cyk_output *output, bool *found) {
    const cyk_grammar *const both[] = {grammar, other};
    return search(both, COUNT_OF(both), options, output, found);
}
