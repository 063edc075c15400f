/* Threads that take numbered turns. Without <threads.h> there is only the calling thread. */
#ifndef CYK_CLI_TURNS_H
#define CYK_CLI_TURNS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct turns turns;

/* Null if memory runs out. */
turns *turns_new(void);

/* Starts a thread. False if it cannot. */
bool turns_spawn(turns *team, int (*work)(void *user), void *user);

/* Waits for the threads to end. */
void turns_free(turns *team);

/* The lock under which work, and the number of its turn, are taken. */
void turns_lock(turns *team);
void turns_unlock(turns *team);

/* Turns are numbered from 0. Whoever has one passes it on when done. */
bool turns_has_come(turns *team, uint64_t number);
void turns_await(turns *team, uint64_t number);
void turns_pass(turns *team);

#endif
