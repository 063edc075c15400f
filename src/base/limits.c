/* The table of limits. */
#include "base/limits.h"

#include <stdio.h>

#include "base/context.h"

typedef struct limit_row {
    const char *name;
    uint64_t initial;
    const char *subject; /* "<subject> more than N <unit>" */
    const char *unit;
} limit_row;

static const limit_row LIMITS[CYK_LIMIT_COUNT] = {
    [CYK_LIMIT_GRAMMAR] = {"grammar", 20000000, "the grammar would have", "symbols in its rules"},
    [CYK_LIMIT_STRING] = {"string", 1000000000, "the string has", "bytes"},
    [CYK_LIMIT_TABLE] = {"table", 2000, "the table would have", "columns"},
    [CYK_LIMIT_TREE] = {"tree", 20000000, "the tree or string would have", "symbols"},
    [CYK_LIMIT_LISTING] = {"listing", 20000000, "the listing could have", "symbols"},
    [CYK_LIMIT_DIGITS] = {"digits", 200000, "the count has", "digits"},
    [CYK_LIMIT_CYCLE] = {"cycle", 2000, "a cycle of weighted unit and empty rules has", "members"},
    [CYK_LIMIT_REPAIR] = {"repair", 500, "the string to repair has", "symbols"},
    [CYK_LIMIT_FORMS] = {"forms", 1000000, "the search would keep", "sentential forms"},
    [CYK_LIMIT_LENGTH] = {"length", 10000, "a generated string would have", "symbols"},
    [CYK_LIMIT_SEARCH] = {"search", 30000000, "the search would take", "steps"},
};

void cyk_limits_reset(cyk_context *context) {
    for (size_t i = 0; i < CYK_LIMIT_COUNT; i++)
        context->limits[i] = LIMITS[i].initial;
}

cyk_status cyk_context_set_limit(cyk_context *context, const char *name, uint64_t value) {
    char remedy[256] = "the limits are";
    for (size_t i = 0; i < CYK_LIMIT_COUNT; i++) {
        if (strcmp(name, LIMITS[i].name) == 0) {
            context->limits[i] = value;
            return CYK_OK;
        }
        const size_t used = strlen(remedy);
        (void)snprintf(remedy + used, sizeof remedy - used, "%s %s", i ? "," : "", LIMITS[i].name);
    }
    return REFUSE(context, NULL, remedy, "there is no limit called '%s'", name);
}

cyk_status cyk_limit_check(cyk_context *context, cyk_limit limit, uint64_t amount,
                           const char *way_round) {
    if (amount <= context->limits[limit])
        return CYK_OK;
    const limit_row *row = &LIMITS[limit];
    char remedy[512];
    (void)snprintf(remedy, sizeof remedy, "%s%sraise the limit with --limit %s=N",
                   way_round ? way_round : "", way_round ? ", or " : "", row->name);
    cyk_diagnose(context, CYK_SEVERITY_ERROR, NULL, remedy,
                 "%s more than %llu %s, which is the '%s' limit", row->subject,
                 (unsigned long long)context->limits[limit], row->unit, row->name);
    return CYK_ERROR_LIMIT;
}
