/* The output buffer. It always has room for one more byte than it holds: the terminator. */
#include "base/output.h"

#include <stdarg.h>
#include <stdio.h>

enum {
    FLUSH_SIZE = 1 << 16
};

cyk_status cyk_output_new(cyk_context *context, const cyk_output_options *options,
                          cyk_output **out) {
    cyk_output *output = *out = cyk_object_new(context, sizeof *output);
    if (!output)
        return CYK_ERROR_MEMORY;
    cyk_options_copy(&output->options, sizeof output->options, options);
    return CYK_OK;
}

void cyk_output_free(cyk_output *output) {
    cyk_object_free(output);
}

static void hand_on(cyk_output *output, cyk_string text) {
    if (output->status == CYK_OK && text.length > 0 &&
        !output->options.write(output->options.user, text.bytes, text.length))
        output->status = CYK_ERROR_IO;
}

static void hand_on_first(cyk_output *output, size_t count) {
    if (count == 0)
        return;
    hand_on(output, (cyk_string){output->buffer.at, count});
    output->buffer.count -= count;
    memmove(output->buffer.at, output->buffer.at + count, output->buffer.count);
    output->settled = 0;
}

cyk_status cyk_output_flush(cyk_output *output) {
    if (output->options.write)
        hand_on_first(output, output->holds ? output->settled : output->buffer.count);
    return output->status;
}

const char *cyk_output_text(cyk_output *output, size_t *length) {
    if (length)
        *length = output->buffer.count;
    if (output->buffer.at)
        output->buffer.at[output->buffer.count] = '\0';
    return cyk_output_string(output).bytes;
}

void cyk_output_overflow(cyk_output *output, cyk_string text) {
    if (output->options.write && output->buffer.count + text.length >= FLUSH_SIZE) {
        cyk_output_flush(output);
        if (output->buffer.count + text.length >= FLUSH_SIZE)
            hand_on_first(output, output->buffer.count);
        if (text.length >= FLUSH_SIZE) {
            hand_on(output, text);
            return;
        }
    }
    if (output->status == CYK_OK)
        output->status =
            RESERVE(&output->pool, output->buffer, output->buffer.count + text.length + 1);
    if (output->status == CYK_OK && text.length > 0) {
        memcpy(output->buffer.at + output->buffer.count, text.bytes, text.length);
        output->buffer.count += text.length;
    }
}

void cyk_put_char(cyk_output *output, cyk_char character) {
    char bytes[CYK_LONGEST_CHAR];
    cyk_put_string(output, (cyk_string){bytes, cyk_utf8_encode(character, bytes)});
}

void cyk_put_repeated(cyk_output *output, const char *text, size_t times) {
    const cyk_string piece = cyk_string_of(text);
    while (times-- > 0)
        cyk_put_string(output, piece);
}

void cyk_put_format(cyk_output *output, const char *format, ...) {
    char text[256] = "";
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    cyk_put(output, text);
}

cyk_status cyk_output_keep(cyk_output *scratch, cyk_pool *pool, cyk_string *out) {
    TRY(scratch->status);
    *out = cyk_output_string(scratch);
    out->bytes = cyk_pool_copy(pool, out->bytes, out->length);
    scratch->buffer.count = 0;
    return out->bytes ? CYK_OK : CYK_ERROR_MEMORY;
}
