/* A filled chart, read as a forest: from a cell to the ways in which steps make it. */
#ifndef CYK_FOREST_FOREST_H
#define CYK_FOREST_FOREST_H

#include "chart/parser.h"

/* A node over part of the string. The chart has no empty spans; the grammar answers for those. */
typedef struct cyk_span {
    cyk_node node;
    cyk_position start;
    cyk_position end;
} cyk_span;

/* Ways are ordered by rule, and then by where the right part starts. */
typedef struct cyk_way {
    uint32_t maker; /* among the steps that make the node */
    cyk_position split;
} cyk_way;

typedef struct cyk_forest {
    cyk_parser *parser;
    const cyk_compiled *compiled;
    const cyk_chart *chart;
    const cyk_trail
        *trail; /* stands in for the chart if it has sets; it gives ways, but no indices */
    cyk_relation makers;
    cyk_components cycles; /* of the unit steps; a node's parts never have a lower number */
    uint32_t cells;        /* set by cyk_forest_number */
} cyk_forest;

/* Steps through the ways of one span. */
typedef struct cyk_ways {
    cyk_span span;
    cyk_way way;
    const cyk_step *step;
    const cyk_tile *left, *right; /* hold the parts of the way, unless they are empty */
    cyk_position untried;         /* the least split that is neither tried nor a candidate */
    cyk_word candidates;          /* inner splits in the block of `way.split` */
} cyk_ways;

/* The forest lives in the parser's pool, and follows its chart from string to string. */
cyk_status cyk_forest_init(cyk_parser *parser, cyk_forest *out);

/* Before the first way that is not earlier than `from`. */
static inline cyk_ways cyk_ways_from(cyk_span span, cyk_way from) {
    return (cyk_ways){.span = span, .way = from, .untried = MAX(from.split, span.start)};
}

static inline cyk_ways cyk_ways_of(cyk_span span) {
    return cyk_ways_from(span, (cyk_way){0, 0});
}

bool cyk_ways_next(const cyk_forest *forest, cyk_ways *ways);

/* The parts of the current way. An absent one has the node CYK_NONE. */
static inline cyk_span cyk_left_part(const cyk_ways *ways) {
    return (cyk_span){ways->step->left, ways->span.start, ways->way.split};
}

static inline cyk_span cyk_right_part(const cyk_ways *ways) {
    return (cyk_span){ways->step->right, ways->way.split, ways->span.end};
}

/* Whether the part has ways of its own: it is there, and no terminal. */
static inline bool cyk_has_ways(const cyk_forest *forest, cyk_node part) {
    return part != CYK_NONE && !cyk_is_terminal_node(forest->compiled, part);
}

static inline cyk_span cyk_whole_span(const cyk_forest *forest) {
    return (cyk_span){forest->compiled->grammar->start, 0,
                      (cyk_position)forest->parser->input.letters.count};
}

/* Gives each span of the forest an index below `*count`. All empty spans of a node share one. */
cyk_status cyk_forest_number(cyk_forest *forest, size_t *count);

/* `tile` holds the span, unless that is empty. */
static inline uint32_t cyk_index_in(const cyk_forest *forest, const cyk_tile *tile, cyk_span span) {
    return span.start == span.end ? forest->cells + span.node
                                  : cyk_cell_index(forest->chart, tile, span.start, span.end);
}

uint32_t cyk_index_of(const cyk_forest *forest, cyk_span span);

/* What a walk over the spans that some complete parse uses has found. */
typedef struct cyk_walk {
    VECTOR(cyk_span) spans; /* each after its parts, unless `cyclic` */
    size_t indices;
    bool cyclic;
    cyk_span parting; /* the shortest with several ways; its node is CYK_NONE if none has */
} cyk_walk;

/* The string must be accepted. Numbers the forest. */
cyk_status cyk_forest_walk(cyk_pool *pool, cyk_forest *forest, cyk_walk *out);

#endif
