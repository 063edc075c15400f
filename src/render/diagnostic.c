/* Diagnostics as compilers print them, and the caret that they share with rejections. */
#include "base/escape.h"
#include "render/style.h"

enum {
    INDENT = 2,
    ELLIPSIS = 3
};

static size_t char_width(cyk_string line, size_t from, size_t to) {
    return line.bytes[from] == '\t' ? 1 : cyk_visible_width(cyk_substring(line, from, to));
}

/* How far back from `end` a width reaches. */
static size_t reach_back(cyk_string line, size_t end, size_t room) {
    for (size_t used = 0; end > 0;) {
        const size_t before = cyk_utf8_previous(line, end);
        if ((used += MAX(char_width(line, before, end), (size_t)1)) > room)
            break;
        end = before;
    }
    return end;
}

size_t cyk_put_caret(cyk_output *output, cyk_string line, size_t offset) {
    const size_t room = cyk_line_width(output) - 1 - INDENT - 2 * (size_t)ELLIPSIS;
    size_t at = reach_back(line, offset, room - room / 4);
    if (at > 0)
        at = reach_back(line, offset, room / 3);
    size_t column = at > 0 ? ELLIPSIS : 0;
    size_t caret = column;
    cyk_put(output, at > 0 ? "  ..." : "  ");
    for (size_t next = at, shown = 0; at < line.length && shown < 4 * room; at = next, shown++) {
        cyk_utf8_next(line, &next);
        if ((column += char_width(line, at, next)) > room + ELLIPSIS)
            break;
        caret = next <= offset ? column : caret;
        cyk_put_visible(output, line.bytes[at] == '\t' ? cyk_string_of(" ")
                                                       : cyk_substring(line, at, next));
    }
    cyk_put(output, at < line.length ? "...\n" : "\n");
    cyk_put_repeated(output, " ", INDENT + caret);
    cyk_put_painted(output, CYK_RED, "^");
    return INDENT + caret + 1;
}

cyk_status cyk_diagnostic_write(const cyk_diagnostic *diagnostic, cyk_output *output) {
    static const char *const LABELS[] = {"note: ", "warning: ", "error: "};
    static const char *const COLOURS[] = {CYK_CYAN, CYK_YELLOW, CYK_RED};
    const size_t severity = MIN((size_t)diagnostic->severity, COUNT_OF(LABELS) - 1);
    cyk_paint(output, CYK_BOLD);
    cyk_put_visible(output, cyk_string_of(diagnostic->file ? diagnostic->file : "cyk"));
    if (diagnostic->line > 0)
        cyk_put_format(output, ":%lu", (unsigned long)diagnostic->line);
    if (diagnostic->line > 0 && diagnostic->column > 0)
        cyk_put_format(output, ":%lu", (unsigned long)diagnostic->column);
    cyk_put(output, ": ");
    cyk_put_painted(output, COLOURS[severity], LABELS[severity]);
    cyk_put_visible(output, cyk_string_of(diagnostic->message));
    cyk_put(output, "\n");
    /* A note is one line: it reports a choice, and comes with every run on the file. */
    if (diagnostic->source && diagnostic->severity != CYK_SEVERITY_NOTE) {
        const cyk_string line = {diagnostic->source, diagnostic->source_length};
        size_t offset = 0;
        for (size_t column = 1; column < diagnostic->column && offset < line.length; column++)
            cyk_utf8_next(line, &offset);
        cyk_put_caret(output, line, offset);
        cyk_put(output, "\n");
    }
    if (diagnostic->remedy) {
        cyk_put(output, "  ");
        cyk_put_visible(output, cyk_string_of(diagnostic->remedy));
        cyk_put(output, "\n");
    }
    return output->status;
}
