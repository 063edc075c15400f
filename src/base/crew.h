/* Threads that share short bursts of work. Without <threads.h> the caller does it all. */
#ifndef CYK_BASE_CREW_H
#define CYK_BASE_CREW_H

#include "base/pool.h"

enum {
    CYK_LARGEST_CREW = 8 /* with the caller */
};

typedef struct cyk_crew cyk_crew;

/* Starts as many of `size` - 1 threads as it can. They keep their processors busy until it ends. */
cyk_status cyk_crew_new(cyk_context *context, size_t size, cyk_crew **out);
void cyk_crew_free(cyk_crew *crew);

/* Calls `work` once for each lane below the crew's size, and returns when all calls have. */
void cyk_crew_run(cyk_crew *crew, void (*work)(void *user, size_t lane), void *user);

#endif
