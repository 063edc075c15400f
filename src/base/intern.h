/* Gives each distinct key a dense number, in order of first appearance. A key is a tag and some
 * bytes: a name and its kind, a rule's left side and its right side, a pair of symbols. */
#ifndef CYK_BASE_INTERN_H
#define CYK_BASE_INTERN_H

#include "base/pool.h"

typedef struct cyk_key {
    const void *bytes; /* a lasting copy, as cyk_pool_copy makes it */
    uint32_t size;
    uint32_t tag;
} cyk_key;

/* Empty when zeroed, and always used with the same pool. */
typedef struct cyk_interner {
    VECTOR(cyk_key) keys; /* by number */
    struct cyk_slot *slots;
    size_t slot_count; /* a power of two, or 0 */
} cyk_interner;

/* The key is new if `*number` equals the count of keys before the call. */
cyk_status cyk_intern(cyk_pool *pool, cyk_interner *interner, uint32_t tag, const void *bytes,
                      size_t size, uint32_t *number);

/* The key's number, or CYK_NONE. */
uint32_t cyk_interned(const cyk_interner *interner, uint32_t tag, const void *bytes, size_t size);

#endif
