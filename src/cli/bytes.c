/* The buffer grows by half, so filling it is linear. */
#include "bytes.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "platform.h"

enum {
    READ_SIZE = 1 << 14
};

cyk_status bytes_grow(bytes *buffer, size_t more) {
    if (more > SIZE_MAX / 4 || buffer->capacity > SIZE_MAX / 4)
        return CYK_ERROR_MEMORY;
    const size_t growth = more > buffer->capacity / 2 ? more : buffer->capacity / 2;
    if (cyk_context_charge(buffer->context, growth) != CYK_OK)
        return CYK_ERROR_MEMORY;
    char *grown = realloc(buffer->at, buffer->capacity + growth);
    if (!grown) {
        cyk_context_refund(buffer->context, growth);
        return CYK_ERROR_MEMORY;
    }
    buffer->at = grown;
    buffer->capacity += growth;
    return CYK_OK;
}

cyk_status bytes_read_file(bytes *buffer, const char *name, int *error) {
    const bool is_input = strcmp(name, "-") == 0;
    FILE *file = is_input ? stdin : platform_open(name);
    cyk_status status = file ? CYK_OK : CYK_ERROR_IO;
    buffer->count = 0;
    while (status == CYK_OK && !feof(file) &&
           (status = bytes_reserve(buffer, READ_SIZE)) == CYK_OK) {
        buffer->count +=
            fread(buffer->at + buffer->count, 1, buffer->capacity - buffer->count, file);
        status = ferror(file) ? CYK_ERROR_IO : CYK_OK;
    }
    *error = errno;
    if (file && !is_input)
        (void)fclose(file);
    return status;
}

void bytes_free(bytes *buffer) {
    if (buffer->capacity > 0)
        cyk_context_refund(buffer->context, buffer->capacity);
    free(buffer->at);
    *buffer = (bytes){.context = buffer->context};
}
