/* A binary heap of 64-bit keys, the least first. A payload goes in a key's low bits. */
#ifndef CYK_BASE_HEAP_H
#define CYK_BASE_HEAP_H

#include "base/pool.h"

typedef VECTOR(uint64_t) cyk_heap;

static inline cyk_status cyk_heap_push(cyk_pool *pool, cyk_heap *heap, uint64_t key) {
    TRY(RESERVE(pool, *heap, heap->count + 1));
    size_t at = heap->count++;
    for (; at > 0 && heap->at[(at - 1) / 2] > key; at = (at - 1) / 2)
        heap->at[at] = heap->at[(at - 1) / 2];
    heap->at[at] = key;
    return CYK_OK;
}

/* The heap must not be empty. */
static inline uint64_t cyk_heap_pop(cyk_heap *heap) {
    uint64_t *keys = heap->at;
    const uint64_t least = keys[0];
    const size_t count = --heap->count;
    const uint64_t last = keys[count];
    size_t at = 0;
    for (size_t child = 1; child < count; at = child, child = 2 * at + 1) {
        child += keys[child + 1] < keys[child];
        if (keys[child] >= last)
            break;
        keys[at] = keys[child];
    }
    keys[at] = last;
    return least;
}

#endif
