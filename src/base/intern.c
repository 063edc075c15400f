/* Open addressing at most half full: O(key size) a call on average. */
#include "base/intern.h"

typedef struct cyk_slot {
    uint32_t hash;
    uint32_t successor; /* the key's number plus one; 0 in a free slot */
} slot;

static uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * 0x9E3779B97F4A7C15U;
    return hash ^ (hash >> 32);
}

static uint32_t hash_key(uint32_t tag, const unsigned char *bytes, size_t size) {
    uint64_t hash = mix(size, (uint64_t)tag << 24);
    for (; size >= sizeof(uint64_t); size -= sizeof(uint64_t), bytes += sizeof(uint64_t)) {
        uint64_t word = 0;
        memcpy(&word, bytes, sizeof word);
        hash = mix(hash, word);
    }
    uint64_t tail = 0;
    if (size >= sizeof(uint32_t)) {
        uint32_t halves[2];
        memcpy(&halves[0], bytes, sizeof(uint32_t));
        memcpy(&halves[1], bytes + size - sizeof(uint32_t), sizeof(uint32_t));
        tail = (uint64_t)halves[1] << 32 | halves[0];
    } else if (size > 0) {
        tail = (uint64_t)bytes[0] << 16 | (uint64_t)bytes[size / 2] << 8 | bytes[size - 1];
    }
    return (uint32_t)mix(mix(hash, tail), 0);
}

/* The slot that holds the key, or the free one where it belongs. */
static slot *probe(const cyk_interner *interner, uint32_t hash, uint32_t tag, const void *bytes,
                   size_t size) {
    for (size_t i = hash;; i++) {
        slot *candidate = &interner->slots[i & (interner->slot_count - 1)];
        if (candidate->successor == 0)
            return candidate;
        if (candidate->hash != hash)
            continue;
        const cyk_key *key = &interner->keys.at[candidate->successor - 1];
        if (key->tag == tag && key->size == size && (!size || !memcmp(key->bytes, bytes, size)))
            return candidate;
    }
}

static cyk_status grow(cyk_pool *pool, cyk_interner *interner) {
    const size_t count = MAX(interner->slot_count * 2, (size_t)32);
    slot *slots = NULL;
    TRY(NEW(pool, slots, count));
    for (size_t old = 0; old < interner->slot_count; old++) {
        if (interner->slots[old].successor == 0)
            continue;
        size_t i = interner->slots[old].hash;
        while (slots[i & (count - 1)].successor != 0)
            i++;
        slots[i & (count - 1)] = interner->slots[old];
    }
    cyk_pool_release(pool, interner->slots);
    interner->slots = slots;
    interner->slot_count = count;
    return CYK_OK;
}

cyk_status cyk_intern(cyk_pool *pool, cyk_interner *interner, uint32_t tag, const void *bytes,
                      size_t size, uint32_t *number) {
    if (interner->keys.count >= interner->slot_count / 2)
        TRY(grow(pool, interner));
    const uint32_t hash = hash_key(tag, bytes, size);
    slot *found = probe(interner, hash, tag, bytes, size);
    if (found->successor == 0) {
        const void *copy = size < CYK_NONE ? cyk_pool_copy(pool, bytes, size) : NULL;
        if (!copy)
            return CYK_ERROR_MEMORY;
        TRY(PUSH(pool, interner->keys, (cyk_key){copy, (uint32_t)size, tag}));
        *found = (slot){hash, (uint32_t)interner->keys.count};
    }
    *number = found->successor - 1;
    return CYK_OK;
}

uint32_t cyk_interned(const cyk_interner *interner, uint32_t tag, const void *bytes, size_t size) {
    if (interner->slot_count == 0)
        return CYK_NONE;
    return probe(interner, hash_key(tag, bytes, size), tag, bytes, size)->successor - 1;
}
