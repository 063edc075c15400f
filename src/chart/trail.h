/* The table of a string as the replaying recogniser leaves it: for each end, a short list of starts
 * with the set of nodes over each span. Trees can be read from it without a chart. */
#ifndef CYK_CHART_TRAIL_H
#define CYK_CHART_TRAIL_H

#include "chart/compiled.h"
#include "chart/lexicon.h"

typedef struct cyk_mark {
    cyk_position start;
    uint32_t nodes; /* where their set begins in `sets` */
} cyk_mark;

typedef struct cyk_trail {
    const cyk_word *sets;    /* null unless the trail is that of the last run */
    VECTOR(cyk_mark) marks;  /* by end, and within one end the latest start first */
    cyk_indices first_marks; /* by end, and one more */
    cyk_indices positions;   /* by a column's place on the recogniser's stack */
} cyk_trail;

static inline bool cyk_mark_has(const cyk_trail *trail, const cyk_mark *mark, cyk_node node) {
    return cyk_bits_has(trail->sets + mark->nodes, node);
}

static inline const cyk_mark *cyk_first_mark(const cyk_trail *trail, cyk_position end) {
    return trail->marks.at + trail->first_marks.at[end];
}

static inline bool cyk_trail_has(const cyk_trail *trail, cyk_node node, cyk_position start,
                                 cyk_position end) {
    const cyk_mark *const stop = cyk_first_mark(trail, end + 1);
    for (const cyk_mark *mark = cyk_first_mark(trail, end); mark < stop; mark++)
        if (mark->start <= start)
            return mark->start == start && cyk_mark_has(trail, mark, node);
    return false;
}

#endif
