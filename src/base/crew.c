/* A burst lasts microseconds, far less than it takes to wake a thread, so idle threads poll. Lanes
 * go to whoever asks first: a thread that the system has put aside delays nobody. */
#include "base/crew.h"

#ifdef CYK_HAS_THREADS
#include <threads.h>
#endif

enum {
    POLLS_BEFORE_YIELD = 1 << 12
};

struct cyk_crew {
    cyk_pool pool;
    size_t size;
    void (*work)(void *user, size_t lane);
    void *user;
    atomic_size_t unclaimed; /* lanes */
    atomic_size_t unfinished;
    atomic_bool ending;
    size_t started;
#ifdef CYK_HAS_THREADS
    thrd_t threads[CYK_LARGEST_CREW];
#endif
};

static bool work_one_lane(cyk_crew *crew) {
    size_t lanes = atomic_load(&crew->unclaimed);
    if (lanes == 0 || !atomic_compare_exchange_strong(&crew->unclaimed, &lanes, lanes - 1))
        return false;
    crew->work(crew->user, lanes - 1);
    atomic_fetch_sub(&crew->unfinished, 1);
    return true;
}

static void work_or_wait(cyk_crew *crew, size_t *polls) {
    *polls = work_one_lane(crew) ? 0 : *polls + 1;
#ifdef CYK_HAS_THREADS
    if (*polls > POLLS_BEFORE_YIELD)
        thrd_yield();
#endif
}

#ifdef CYK_HAS_THREADS
static int help(void *user) {
    cyk_crew *crew = user;
    for (size_t polls = 0; !atomic_load(&crew->ending);)
        work_or_wait(crew, &polls);
    return 0;
}
#endif

cyk_status cyk_crew_new(cyk_context *context, size_t size, cyk_crew **out) {
    cyk_crew *crew = *out = cyk_object_new(context, sizeof *crew);
    if (!crew)
        return CYK_ERROR_MEMORY;
    crew->size = size;
    atomic_init(&crew->unclaimed, 0);
    atomic_init(&crew->unfinished, 0);
    atomic_init(&crew->ending, false);
#ifdef CYK_HAS_THREADS
    while (crew->started + 1 < size &&
           thrd_create(&crew->threads[crew->started], help, crew) == thrd_success)
        crew->started++;
#endif
    return CYK_OK;
}

void cyk_crew_free(cyk_crew *crew) {
    if (!crew)
        return;
    atomic_store(&crew->ending, true);
#ifdef CYK_HAS_THREADS
    while (crew->started > 0)
        (void)thrd_join(crew->threads[--crew->started], NULL);
#endif
    cyk_object_free(crew);
}

void cyk_crew_run(cyk_crew *crew, void (*work)(void *user, size_t lane), void *user) {
    crew->work = work;
    crew->user = user;
    atomic_store(&crew->unfinished, crew->size);
    atomic_store(&crew->unclaimed, crew->size);
    for (size_t polls = 0; atomic_load(&crew->unfinished) > 0;)
        work_or_wait(crew, &polls);
}
