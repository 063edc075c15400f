/* A growing buffer that counts against the memory budget, and files read into one. */
#ifndef CYK_CLI_BYTES_H
#define CYK_CLI_BYTES_H

#include "cyk/cyk.h"

/* Set the context, and zero the rest. */
typedef struct bytes {
    cyk_context *context;
    char *at;
    size_t count;
    size_t capacity;
} bytes;

cyk_status bytes_grow(bytes *buffer, size_t more);

/* Makes room for `more` bytes after those it has. */
static inline cyk_status bytes_reserve(bytes *buffer, size_t more) {
    return more <= buffer->capacity - buffer->count ? CYK_OK : bytes_grow(buffer, more);
}

/* Replaces the contents by a file's; - is standard input. With CYK_ERROR_IO, `*error` is errno. */
cyk_status bytes_read_file(bytes *buffer, const char *name, int *error);

void bytes_free(bytes *buffer);

#endif
