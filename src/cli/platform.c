/* The only file that knows operating systems. */
#if defined(__linux__)
#define _GNU_SOURCE          // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#define _FILE_OFFSET_BITS 64 // NOLINT(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)
#endif

#include "platform.h"

#include <errno.h>
#include <stdlib.h>
#include <time.h>

#if defined(__unix__) || defined(__APPLE__)

#include <sched.h>
#include <sys/ioctl.h>
#include <unistd.h>

void platform_start(int *count, char ***arguments) { // NOLINT(readability-non-const-parameter)
    (void)count;
    (void)arguments;
}

FILE *platform_open(const char *name) {
    return fopen(name, "rb");
}

static int descriptor_of(const FILE *stream) {
    return stream == stdin ? STDIN_FILENO : stream == stdout ? STDOUT_FILENO : STDERR_FILENO;
}

bool platform_is_terminal(FILE *stream) {
    return isatty(descriptor_of(stream)) != 0;
}

size_t platform_width(FILE *stream) {
    struct winsize size;
    return ioctl(descriptor_of(stream), TIOCGWINSZ, &size) == 0 ? size.ws_col : 0;
}

size_t platform_processors(void) {
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (size_t)online : 1;
}

ptrdiff_t platform_read_input(void *user, char *bytes, size_t capacity) {
    (void)user;
    ssize_t count = 0;
    do
        count = read(STDIN_FILENO, bytes, capacity);
    while (count < 0 && errno == EINTR);
    return count;
}

#elif defined(_WIN32)

#include <fcntl.h>
#include <io.h>
#include <windows.h>

void platform_start(int *count, char ***arguments) {
    for (int descriptor = 0; descriptor <= 2; descriptor++)
        (void)_setmode(descriptor, _O_BINARY);
    SetConsoleOutputCP(CP_UTF8);
    int wide_count = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &wide_count);
    char **narrow = wide ? calloc((size_t)wide_count + 1, sizeof *narrow) : NULL;
    for (int i = 0; narrow && i < wide_count; i++) {
        const int size = WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, NULL, 0, NULL, NULL);
        if (size <= 0 || !(narrow[i] = malloc((size_t)size)))
            return;
        WideCharToMultiByte(CP_UTF8, 0, wide[i], -1, narrow[i], size, NULL, NULL);
    }
    if (narrow) {
        *count = wide_count;
        *arguments = narrow;
    }
}

FILE *platform_open(const char *name) {
    wchar_t wide[4096];
    const int length = MultiByteToWideChar(CP_UTF8, 0, name, -1, wide, sizeof wide / sizeof *wide);
    return length > 0 ? _wfopen(wide, L"rb") : fopen(name, "rb");
}

/* A console counts only if it obeys escape sequences. */
bool platform_is_terminal(FILE *stream) {
    const HANDLE handle = (HANDLE)_get_osfhandle(_fileno(stream));
    DWORD mode = 0;
    return GetConsoleMode(handle, &mode) &&
           (stream == stdin || SetConsoleMode(handle, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING));
}

size_t platform_width(FILE *stream) {
    CONSOLE_SCREEN_BUFFER_INFO screen;
    if (!GetConsoleScreenBufferInfo((HANDLE)_get_osfhandle(_fileno(stream)), &screen))
        return 0;
    return (size_t)(screen.srWindow.Right - screen.srWindow.Left + 1);
}

size_t platform_processors(void) {
    SYSTEM_INFO system;
    GetSystemInfo(&system);
    return system.dwNumberOfProcessors;
}

ptrdiff_t platform_read_input(void *user, char *bytes, size_t capacity) {
    (void)user;
    return _read(0, bytes, (unsigned)capacity);
}

#else

void platform_start(int *count, char ***arguments) {
    (void)count;
    (void)arguments;
}

FILE *platform_open(const char *name) {
    return fopen(name, "rb");
}

bool platform_is_terminal(FILE *stream) {
    (void)stream;
    return false;
}

size_t platform_width(FILE *stream) {
    (void)stream;
    return 0;
}

size_t platform_processors(void) {
    return 1;
}

ptrdiff_t platform_read_input(void *user, char *bytes, size_t capacity) {
    (void)user;
    size_t count = 0;
    for (int byte = 0; count < capacity && byte != '\n' && (byte = getchar()) != EOF;)
        bytes[count++] = (char)byte;
    return ferror(stdin) ? -1 : (ptrdiff_t)count;
}

#endif

bool platform_is_closed_pipe(int error) {
#ifdef EPIPE
    return error == EPIPE;
#else
    (void)error;
    return false;
#endif
}

double platform_seconds(void) {
#ifdef TIME_UTC
    struct timespec now = {0};
    (void)timespec_get(&now, TIME_UTC);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
#else
    return (double)clock() / CLOCKS_PER_SEC;
#endif
}
