/* The part of <threads.h> that cyk uses, on POSIX threads, which ThreadSanitizer understands. */
#ifndef CYK_TESTS_POSIX_THREADS_H
#define CYK_TESTS_POSIX_THREADS_H

#include <pthread.h>
#include <sched.h>

typedef pthread_t thrd_t;
typedef pthread_mutex_t mtx_t;
typedef pthread_cond_t cnd_t;

enum {
    thrd_success = 0
};

/* The result of a thread is never used. */
static inline int thrd_create(thrd_t *thread, int (*work)(void *), void *user) {
    return pthread_create(thread, NULL, (void *(*)(void *))(void (*)(void))work, user);
}

#define thrd_join(thread, result) pthread_join(thread, result)
#define thrd_yield() sched_yield()
#define mtx_init(mutex, kind) pthread_mutex_init(mutex, NULL)
#define mtx_lock(mutex) pthread_mutex_lock(mutex)
#define mtx_unlock(mutex) pthread_mutex_unlock(mutex)
#define mtx_destroy(mutex) pthread_mutex_destroy(mutex)
#define cnd_init(condition) pthread_cond_init(condition, NULL)
#define cnd_wait(condition, mutex) pthread_cond_wait(condition, mutex)
#define cnd_broadcast(condition) pthread_cond_broadcast(condition)
#define cnd_destroy(condition) pthread_cond_destroy(condition)

#endif
