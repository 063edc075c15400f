/* stopwatch SECONDS INPUT OUTPUT COMMAND...
 * Prints the command's wall time, its peak memory in KiB and its exit status, which is -1 if it
 * was stopped. An interpreter that started it would add its own time and memory. */
#define _DEFAULT_SOURCE // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

#include <fcntl.h>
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

int main(int count, char **arguments) {
    if (count < 5)
        return 2;
    const int input = open(arguments[2], O_RDONLY);
    const int output = open(arguments[3], O_WRONLY | O_CREAT | O_TRUNC, 0644);
    const double began = now();
    const pid_t child = input < 0 || output < 0 ? -1 : fork();
    if (child == 0) {
        const struct rlimit most = {(rlim_t)12 << 30, (rlim_t)12 << 30};
        dup2(input, STDIN_FILENO);
        dup2(output, STDOUT_FILENO);
        setrlimit(RLIMIT_AS, &most);
        alarm((unsigned)strtoul(arguments[1], NULL, 10));
        execvp(arguments[4], arguments + 4);
        _exit(127);
    }
    int status = 0;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) < 0)
        return 2;
    printf("%.6f %ld %d\n", now() - began, usage.ru_maxrss, WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status) == SIGALRM ? -1 : 128 + WTERMSIG(status));
    return 0;
}
