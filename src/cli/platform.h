/* What ISO C lacks. Each function has a plain fallback for other systems. */
#ifndef CYK_CLI_PLATFORM_H
#define CYK_CLI_PLATFORM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* Puts the standard streams in binary mode, and gives arguments in UTF-8, where that is needed. */
void platform_start(int *count, char ***arguments);

/* For reading, in binary mode. The name is UTF-8. */
FILE *platform_open(const char *name);

bool platform_is_terminal(FILE *stream);

/* In columns; 0 if it is not known. */
size_t platform_width(FILE *stream);

size_t platform_processors(void);

/* Reads what standard input has, without waiting to fill the buffer. A cyk_read_function. */
ptrdiff_t platform_read_input(void *user, char *bytes, size_t capacity);

/* Whether the error of a write is that the reader has gone. */
bool platform_is_closed_pipe(int error);

/* From some fixed moment. */
double platform_seconds(void);

#endif
