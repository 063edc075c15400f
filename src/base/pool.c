/* A pool is a doubly linked list of blocks; small pieces are cut from slabs that double in size. */
#include "base/pool.h"

#include <stdalign.h>
#include <stdlib.h>

enum {
    FIRST_SLAB = 1 << 10,
    LARGEST_SLAB = 1 << 20,
    FEW_INDICES = 24
};

typedef struct cyk_allocation {
    alignas(max_align_t) struct cyk_allocation *older;
    struct cyk_allocation *newer;
    size_t size; /* with this header */
} allocation;

/* Allocates, or resizes `block`, keeping its place in the list. */
static void *resize(cyk_pool *pool, void *block, size_t count, size_t size) {
    if (size > 0 && count > (SIZE_MAX / 2 - sizeof(allocation)) / size)
        return NULL;
    const size_t total = count * size + sizeof(allocation);
    allocation *old = block ? (allocation *)block - 1 : NULL;
    allocation *header = cyk_context_resize(pool->context, old, old ? old->size : 0, total);
    if (!header)
        return NULL;
    if (!block)
        *header = (allocation){.older = pool->newest};
    header->size = total;
    if (header->older)
        header->older->newer = header;
    *(header->newer ? &header->newer->older : &pool->newest) = header;
    return header + 1;
}

void cyk_pool_release(cyk_pool *pool, void *block) {
    if (!block)
        return;
    allocation *header = (allocation *)block - 1;
    if (header->older)
        header->older->newer = header->newer;
    *(header->newer ? &header->newer->older : &pool->newest) = header->older;
    cyk_context_resize(pool->context, header, header->size, 0);
}

void cyk_pool_clear(cyk_pool *pool) {
    for (allocation *header = pool->newest; header;) {
        allocation *older = header->older;
        cyk_context_resize(pool->context, header, header->size, 0);
        header = older;
    }
    *pool = (cyk_pool){.context = pool->context};
}

void *cyk_pool_new(cyk_pool *pool, size_t count, size_t size) {
    void *block = resize(pool, NULL, count, size);
    return block ? memset(block, 0, count * size) : NULL;
}

void *cyk_pool_grow(cyk_pool *pool, void *array, size_t *capacity, size_t wanted, size_t size) {
    const size_t most = CYK_NONE - 1;
    if (wanted > most)
        return array;
    size_t count = *capacity > most / 2 ? most : MAX(*capacity * 2, (size_t)8);
    count = MAX(count, wanted);
    void *grown = resize(pool, array, count, size);
    if (!grown)
        return array;
    *capacity = count;
    return grown;
}

void *cyk_pool_take(cyk_pool *pool, size_t size, size_t alignment) {
    if (size > SIZE_MAX / 2)
        return NULL;
    if (pool->spare_size < size + alignment) {
        pool->slab_size = MIN(MAX(pool->slab_size * 2, (size_t)FIRST_SLAB), (size_t)LARGEST_SLAB);
        const size_t slab_size = MAX(pool->slab_size, size + alignment);
        char *slab = resize(pool, NULL, slab_size, 1);
        if (!slab)
            return NULL;
        pool->spare = slab;
        pool->spare_size = slab_size;
    }
    const size_t padding = (0 - (uintptr_t)pool->spare) & (alignment - 1);
    char *piece = pool->spare + padding;
    pool->spare = piece + size;
    pool->spare_size -= padding + size;
    return piece;
}

void *cyk_pool_copy(cyk_pool *pool, const void *bytes, size_t size) {
    char *copy = cyk_pool_take(pool, size + 1, alignof(uint32_t));
    if (!copy)
        return NULL;
    if (size > 0)
        memcpy(copy, bytes, size);
    copy[size] = '\0';
    return copy;
}

void *cyk_object_new(cyk_context *context, size_t size) {
    cyk_pool pool = {.context = context};
    cyk_pool *object = cyk_pool_new(&pool, 1, size);
    if (object)
        *object = pool;
    return object;
}

void cyk_object_free(void *object) {
    if (object) {
        cyk_pool pool = *(cyk_pool *)object;
        cyk_pool_clear(&pool);
    }
}

static int compare_indices(const void *a, const void *b) {
    const uint32_t x = *(const uint32_t *)a;
    const uint32_t y = *(const uint32_t *)b;
    return (x > y) - (x < y);
}

void cyk_indices_normalise(cyk_indices *indices) {
    uint32_t *at = indices->at;
    if (indices->count > FEW_INDICES)
        qsort(at, indices->count, sizeof *at, compare_indices);
    size_t kept = 0;
    for (size_t i = 0; i < indices->count; i++) {
        const uint32_t value = at[i];
        size_t place = kept;
        while (place > 0 && at[place - 1] > value)
            place--;
        if (place > 0 && at[place - 1] == value)
            continue;
        for (size_t j = kept++; j > place; j--)
            at[j] = at[j - 1];
        at[place] = value;
    }
    indices->count = kept;
}

void cyk_indices_reverse(cyk_indices *indices) {
    for (size_t i = 0; i < indices->count / 2; i++) {
        const uint32_t first = indices->at[i];
        indices->at[i] = indices->at[indices->count - 1 - i];
        indices->at[indices->count - 1 - i] = first;
    }
}
