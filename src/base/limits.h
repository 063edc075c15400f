/* Named bounds on work that can explode. They are counts, so that a run reproduces. */
#ifndef CYK_BASE_LIMITS_H
#define CYK_BASE_LIMITS_H

#include "cyk/context.h"

typedef enum cyk_limit {
    CYK_LIMIT_GRAMMAR,
    CYK_LIMIT_STRING,
    CYK_LIMIT_TABLE,
    CYK_LIMIT_TREE,
    CYK_LIMIT_LISTING,
    CYK_LIMIT_DIGITS,
    CYK_LIMIT_CYCLE,
    CYK_LIMIT_REPAIR,
    CYK_LIMIT_FORMS,
    CYK_LIMIT_LENGTH,
    CYK_LIMIT_SEARCH,
    CYK_LIMIT_COUNT
} cyk_limit;

void cyk_limits_reset(cyk_context *context);

/* CYK_OK if `amount` is within the limit. Otherwise sends an error that names the limit and how to
 * raise it, after `way_round` if that is not null, and returns CYK_ERROR_LIMIT. */
cyk_status cyk_limit_check(cyk_context *context, cyk_limit limit, uint64_t amount,
                           const char *way_round);

#endif
