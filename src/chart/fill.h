/* The bitset CYK: fills a chart column by column, for any grammar. */
#ifndef CYK_CHART_FILL_H
#define CYK_CHART_FILL_H

#include "chart/run.h"
#include "chart/share.h"

typedef enum cyk_fill_mode {
    CYK_FILL_VERDICT, /* keeps only the items that later columns continue */
    CYK_FILL_TREES,   /* like the next, but the parser may leave a trail in place of a chart */
    CYK_FILL_FOREST,  /* keeps every cell that is predicted and fits the next letter */
    CYK_FILL_COMPLETE /* keeps every cell */
} cyk_fill_mode;

typedef struct cyk_filler cyk_filler;

/* The filler lives in the lookahead's pool. */
cyk_status cyk_filler_new(cyk_lookahead *lookahead, cyk_sharing *sharing, cyk_chart *chart,
                          cyk_filler **out);

/* Unless only the verdict is asked, the chart is left sealed. */
cyk_status cyk_fill(cyk_filler *filler, cyk_fill_mode mode, cyk_run *run);

#endif
