/* stopwatch SECONDS INPUT OUTPUT PROGRAM ARGUMENT...
 * Prints the command's wall time, its peak memory in KiB and its exit status, which is -1 if it
 * was stopped. An interpreter that started it would add its own time and memory. */
#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

extern char **environ;

static void wake(int signal_number) {
    (void)signal_number;
}

/* False if the program cannot be run. */
static bool measure(char **arguments, double *seconds, long *memory, int *exit_status) {
    posix_spawn_file_actions_t streams;
    posix_spawn_file_actions_init(&streams);
    posix_spawn_file_actions_adddup2(&streams, open(arguments[2], O_RDONLY), STDIN_FILENO);
    posix_spawn_file_actions_adddup2(
        &streams, open(arguments[3], O_WRONLY | O_CREAT | O_TRUNC, 0644), STDOUT_FILENO);
    alarm((unsigned)strtoul(arguments[1], NULL, 10));
    pid_t child = 0;
    int status = 0;
    struct rusage usage;
    const double began = now();
    if (posix_spawn(&child, arguments[4], &streams, NULL, arguments + 4, environ) != 0)
        return false;
    const bool stopped = wait4(child, &status, 0, &usage) < 0;
    *seconds = now() - began;
    if (stopped && (kill(child, SIGKILL) != 0 || wait4(child, &status, 0, &usage) < 0))
        return false;
    *memory = usage.ru_maxrss;
    *exit_status = stopped ? -1 : WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
    return true;
}

int main(int count, char **arguments) {
    const struct rlimit most = {(rlim_t)12 << 30, (rlim_t)12 << 30};
    const struct sigaction waking = {.sa_handler = wake};
    double seconds = 0;
    long memory = 0;
    int status = 0;
    setrlimit(RLIMIT_AS, &most);
    sigaction(SIGALRM, &waking, NULL);
    /* A short run is timed a second time, when the caches are warm. */
    if (count < 5 || !measure(arguments, &seconds, &memory, &status) ||
        (seconds < 0.1 && !measure(arguments, &seconds, &memory, &status)))
        return 2;
    printf("%.6f %ld %d\n", seconds, memory, status);
    return 0;
}
