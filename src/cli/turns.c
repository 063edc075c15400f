/* A ticket lock over a condition variable. */
#include "turns.h"

#include <stdlib.h>

#ifdef CYK_HAS_THREADS

#include <threads.h>

enum {
    MOST_THREADS = 256
};

struct turns {
    mtx_t work;
    mtx_t order;
    cnd_t passed;
    uint64_t current;
    thrd_t threads[MOST_THREADS];
    size_t count;
};

turns *turns_new(void) {
    turns *team = calloc(1, sizeof *team);
    if (team && mtx_init(&team->work, mtx_plain) == thrd_success &&
        mtx_init(&team->order, mtx_plain) == thrd_success &&
        cnd_init(&team->passed) == thrd_success)
        return team;
    free(team);
    return NULL;
}

bool turns_spawn(turns *team, int (*work)(void *user), void *user) {
    if (team->count == MOST_THREADS ||
        thrd_create(&team->threads[team->count], work, user) != thrd_success)
        return false;
    team->count++;
    return true;
}

void turns_free(turns *team) {
    if (!team)
        return;
    while (team->count > 0)
        (void)thrd_join(team->threads[--team->count], NULL);
    cnd_destroy(&team->passed);
    mtx_destroy(&team->order);
    mtx_destroy(&team->work);
    free(team);
}

void turns_lock(turns *team) {
    (void)mtx_lock(&team->work);
}

void turns_unlock(turns *team) {
    (void)mtx_unlock(&team->work);
}

bool turns_has_come(turns *team, uint64_t number) {
    (void)mtx_lock(&team->order);
    const bool has_come = team->current == number;
    (void)mtx_unlock(&team->order);
    return has_come;
}

void turns_await(turns *team, uint64_t number) {
    (void)mtx_lock(&team->order);
    while (team->current != number)
        (void)cnd_wait(&team->passed, &team->order);
    (void)mtx_unlock(&team->order);
}

void turns_pass(turns *team) {
    (void)mtx_lock(&team->order);
    team->current++;
    (void)cnd_broadcast(&team->passed);
    (void)mtx_unlock(&team->order);
}

#else

struct turns {
    uint64_t current;
};

turns *turns_new(void) {
    return calloc(1, sizeof(turns));
}

bool turns_spawn(turns *team, int (*work)(void *user), void *user) {
    (void)team;
    (void)work;
    (void)user;
    return false;
}

void turns_free(turns *team) {
    free(team);
}

void turns_lock(turns *team) {
    (void)team;
}

void turns_unlock(turns *team) {
    (void)team;
}

bool turns_has_come(turns *team, uint64_t number) {
    return team->current == number;
}

void turns_await(turns *team, uint64_t number) {
    (void)team;
    (void)number;
}

void turns_pass(turns *team) {
    team->current++;
}

#endif
