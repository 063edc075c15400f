/* Colours, and the characters that --ascii replaces. */
#ifndef CYK_RENDER_STYLE_H
#define CYK_RENDER_STYLE_H

#include "base/output.h"

#define CYK_PLAIN "\x1B[0m"
#define CYK_BOLD "\x1B[1m"
#define CYK_FAINT "\x1B[2m"
#define CYK_RED "\x1B[1;31m"
#define CYK_GREEN "\x1B[1;32m"
#define CYK_YELLOW "\x1B[1;33m"
#define CYK_CYAN "\x1B[1;36m"

static inline void cyk_paint(cyk_output *output, const char *colour) {
    if (output->options.color)
        cyk_put(output, colour);
}

static inline void cyk_put_painted(cyk_output *output, const char *colour, const char *text) {
    cyk_paint(output, colour);
    cyk_put(output, text);
    cyk_paint(output, CYK_PLAIN);
}

static inline const char *cyk_glyph(const cyk_output *output, const char *unicode,
                                    const char *ascii) {
    return output->options.ascii ? ascii : unicode;
}

static inline const char *cyk_epsilon(const cyk_output *output) {
    return cyk_glyph(output, "ε", "''");
}

/* The width to fit drawings to. */
static inline size_t cyk_line_width(const cyk_output *output) {
    return output->options.width > 0 ? MAX(output->options.width, (size_t)20) : 100;
}

/* Shows the part of a line around a byte, and leaves the next line after a caret under it. The
 * lines are indented by two. Returns the column after the caret. */
size_t cyk_put_caret(cyk_output *output, cyk_string line, size_t offset);

#endif
