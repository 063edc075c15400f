/* A span's count is the sum over its ways of the product of its parts' counts. They are kept in 64
 * bits while they fit. */
#include "forest/count.h"

#include "base/natural.h"

enum {
    DIGITS_PER_LIMB = 19
};

/* A count with this bit is the place in `large` of its length and its limbs. */
static const cyk_limb LARGE = (cyk_limb)1 << 63;

typedef struct counter {
    cyk_pool *pool;
    const cyk_forest *forest;
    cyk_limb *counts; /* by index */
    cyk_limbs large;
    cyk_limbs sum;
} counter;

static const cyk_limb *count_of(const counter *work, const cyk_tile *tile, cyk_span part) {
    static const cyk_limb ONE = 1;
    return cyk_has_ways(work->forest, part.node)
               ? &work->counts[cyk_index_in(work->forest, tile, part)]
               : &ONE;
}

static cyk_natural as_natural(const counter *work, const cyk_limb *count) {
    if (*count < LARGE)
        return (cyk_natural){count, 1};
    const cyk_limb *stored = work->large.at + (size_t)(*count - LARGE);
    return (cyk_natural){stored + 1, (size_t)*stored};
}

static cyk_status store_sum(counter *work, cyk_limb *count) {
    const size_t limbs = work->sum.count;
    if (limbs == 1 && work->sum.at[0] < LARGE) {
        *count = work->sum.at[0];
        return CYK_OK;
    }
    TRY(cyk_limit_check(work->pool->context, CYK_LIMIT_DIGITS, (limbs - 1) * DIGITS_PER_LIMB,
                        NULL));
    TRY(RESERVE(work->pool, work->large, work->large.count + limbs + 1));
    *count = LARGE + work->large.count;
    work->large.at[work->large.count++] = limbs;
    memcpy(work->large.at + work->large.count, work->sum.at, limbs * sizeof(cyk_limb));
    work->large.count += limbs;
    return CYK_OK;
}

static cyk_status count_span(counter *work, cyk_span span, cyk_limb *count) {
    const cyk_limb one = 1;
    cyk_limb small = 0;
    work->sum.count = 0;
    for (cyk_ways ways = cyk_ways_of(span); cyk_ways_next(work->forest, &ways);) {
        const cyk_limb *left = count_of(work, ways.left, cyk_left_part(&ways));
        const cyk_limb *right = count_of(work, ways.right, cyk_right_part(&ways));
        if ((*left | *right) < (cyk_limb)1 << 31 && small < LARGE / 2)
            small += *left * *right;
        else
            TRY(cyk_add_product(work->pool, &work->sum, as_natural(work, left),
                                as_natural(work, right)));
    }
    *count = small;
    if (work->sum.count == 0)
        return CYK_OK;
    TRY(cyk_add_product(work->pool, &work->sum, (cyk_natural){&small, 1}, (cyk_natural){&one, 1}));
    return store_sum(work, count);
}

cyk_status cyk_put_count(cyk_pool *pool, const cyk_forest *forest, const cyk_walk *walk,
                         cyk_output *output) {
    if (walk->cyclic || walk->parting.node == CYK_NONE) {
        cyk_put(output, walk->cyclic ? "infinite" : "1");
        return output->status;
    }
    counter work = {.pool = pool, .forest = forest};
    TRY(NEW(pool, work.counts, walk->indices));
    cyk_limb *count = work.counts;
    for (size_t i = 0; i < walk->spans.count; i++) {
        count = &work.counts[cyk_index_of(forest, walk->spans.at[i])];
        TRY(count_span(&work, walk->spans.at[i], count));
        if (i % 4096 == 4095)
            cyk_progress(pool->context, walk->spans.count + i, 2 * (uint64_t)walk->spans.count);
    }
    const cyk_limb one = 1;
    work.sum.count = 0;
    TRY(cyk_add_product(pool, &work.sum, as_natural(&work, count), (cyk_natural){&one, 1}));
    return cyk_put_natural(pool, output, &work.sum);
}
