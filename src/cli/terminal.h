/* Standard output and standard error: colour, width, diagnostics and the progress line. Only one
 * thread at a time may use it. */
#ifndef CYK_CLI_TERMINAL_H
#define CYK_CLI_TERMINAL_H

#include "options.h"

typedef struct terminal {
    const command *line;
    cyk_context *context; /* outside the budget, so that running out of memory can be reported */
    cyk_output *pending;  /* flushed before a diagnostic, to keep the order; or null */
    int write_error;      /* errno of the write to standard output that failed, or 0 */
    double quiet_since;   /* when the work began, or the screen last showed something */
    double drawn_at;
    bool shows_progress;
    bool progress_is_drawn;
    bool output_is_screen;
} terminal;

/* False if memory runs out. */
bool terminal_open(terminal *screen, const command *line);
void terminal_close(terminal *screen);

/* For an output that leads to standard output, but without the callback. */
cyk_output_options terminal_style(const terminal *screen);

/* These three are the library's callbacks; `user` is the terminal. */
bool terminal_write(void *user, const char *bytes, size_t length);
void terminal_diagnose(void *user, const cyk_diagnostic *diagnostic);
void terminal_progress(void *user, uint64_t done, uint64_t total);

/* A diagnostic of the command's own. `file` and `remedy` may be null. */
void terminal_say(terminal *screen, cyk_severity severity, const char *file, const char *remedy,
                  const char *message);

/* Notes about strings, of which only the first of each kind is shown. Empty when zeroed. */
typedef struct folded_notes {
    char endings[4][16]; /* of the messages, which tell the kinds apart */
    size_t kinds;
    uint64_t folded;
} folded_notes;

/* Whether a note like it was shown before. */
bool fold_note(folded_notes *notes, const char *message);
void terminal_count_notes(terminal *screen, const folded_notes *notes);

/* Reports a failure that the library has not, and gives the exit status for trouble. */
int terminal_fail(terminal *screen, cyk_status status);

enum {
    EXIT_YES = 0,
    EXIT_NO = 1,
    EXIT_TROUBLE = 2
};

#endif
