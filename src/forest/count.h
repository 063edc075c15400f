/* The number of parse trees. */
#ifndef CYK_FOREST_COUNT_H
#define CYK_FOREST_COUNT_H

#include "base/output.h"
#include "forest/forest.h"

/* Writes it in decimal, or `infinite`. Fails at the 'digits' limit. */
cyk_status cyk_put_count(cyk_pool *pool, const cyk_forest *forest, const cyk_walk *walk,
                         cyk_output *output);

#endif
