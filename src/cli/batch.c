/* All workers are alike. Each takes a chunk of strings and the number of a turn, answers the chunk
 * into a buffer, and writes when its turn has come. A full buffer waits for the turn too, so memory
 * does not grow with the input. A chunk ends where the input pauses, so a pipe gets its answer. */
#include "batch.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "bytes.h"
#include "platform.h"
#include "turns.h"

enum {
    LARGEST_CHUNK = 1 << 17, /* bytes; more than one read gives, so that chunks are alike */
    MOST_STRINGS = 1 << 14
};

/* Long enough to hide the cost of a turn, and short enough to share the work evenly. */
static const double SECONDS_A_CHUNK = 0.004;
static const double SECONDS_BEFORE_THREADS = 0.0005;

typedef struct batch {
    terminal *screen;
    const command *line;
    cyk_context *context;
    const cyk_grammar *grammar;
    cyk_output_options style;
    turns *team;
    bool prompts;
    size_t first_appetite; /* of a worker: what the first had reached when the others started */

    /* Under the lock: */
    cyk_lines *lines; /* null if the strings are operands */
    size_t next_operand;
    uint64_t next_turn;
    bool ended;

    /* For whoever has the turn: */
    uint64_t answered;
    folded_notes notes;
    bool threaded;
    int exit_status;
} batch;

typedef struct worker {
    batch *shared;
    cyk_context *context;
    cyk_output *output;
    cyk_parser *parser;
    cyk_report *report;
    bool muted; /* the first worker has said all there is about the options */

    bytes chunk; /* each string after its length */
    bytes file;
    size_t appetite; /* strings in the next chunk */
    size_t count;
    int read_error; /* errno, if standard input failed after the chunk */
    uint64_t turn;
    bool has_turn;
    int exit_status;
} worker;

/* ---- Speaking in turn ---- */

static void await_turn(worker *self) {
    if (!self->has_turn)
        turns_await(self->shared->team, self->turn);
    self->has_turn = true;
}

static bool write_in_turn(void *user, const char *text, size_t length) {
    worker *self = user;
    await_turn(self);
    return terminal_write(self->shared->screen, text, length);
}

static void diagnose_in_turn(void *user, const cyk_diagnostic *diagnostic) {
    worker *self = user;
    if (self->muted)
        return;
    await_turn(self);
    if (self->count > 0 && diagnostic->severity == CYK_SEVERITY_NOTE &&
        fold_note(&self->shared->notes, diagnostic->message))
        return;
    if (self->output)
        (void)cyk_output_flush(self->output);
    terminal_diagnose(self->shared->screen, diagnostic);
}

static void show_progress(void *user, uint64_t done, uint64_t total) {
    worker *self = user;
    self->has_turn = self->has_turn || turns_has_come(self->shared->team, self->turn);
    if (self->has_turn)
        terminal_progress(self->shared->screen, done, total);
}

static void complain_of_file(worker *self, const char *name, int error) {
    char message[256];
    await_turn(self);
    (void)snprintf(message, sizeof message, "cannot read it: %s", strerror(error));
    diagnose_in_turn(
        self, &(cyk_diagnostic){.severity = CYK_SEVERITY_ERROR, .message = message, .file = name});
    self->exit_status = EXIT_TROUBLE;
}

/* ---- One worker ---- */

static cyk_report_options report_options(const command *line) {
    const char *format = has_option(line, OPTION_QUIET)   ? "quiet"
                         : has_option(line, OPTION_BRIEF) ? "brief"
                                                          : line->texts[OPTION_FORMAT];
    return (cyk_report_options){
        .size = sizeof(cyk_report_options),
        .format = format,
        .method = line->texts[OPTION_METHOD],
        .trees = has_option(line, OPTION_TREE) ? 1 : line->numbers[OPTION_TREES],
        .table = has_option(line, OPTION_TABLE)      ? CYK_TABLE_ALWAYS
                 : has_option(line, OPTION_NO_TABLE) ? CYK_TABLE_NEVER
                                                     : CYK_TABLE_AUTO,
        .derivation = !has_option(line, OPTION_DERIVATION)    ? CYK_DERIVATION_NONE
                      : line->numbers[OPTION_DERIVATION] == 0 ? CYK_DERIVATION_LEFT
                                                              : CYK_DERIVATION_RIGHT,
        .count = has_option(line, OPTION_COUNT),
        .repair = has_option(line, OPTION_REPAIR),
        .best = has_option(line, OPTION_BEST)};
}

static cyk_status start_worker(worker *self) {
    const batch *shared = self->shared;
    const char *kernel = getenv("CYK_KERNEL");
    const cyk_context_options callbacks = {
        .size = sizeof callbacks,
        .user = self,
        .diagnose = diagnose_in_turn,
        .progress = shared->screen->shows_progress ? show_progress : NULL};
    const cyk_parser_options parsing = {.size = sizeof parsing,
                                        .kernel = kernel && *kernel ? kernel : NULL,
                                        .documents = has_option(shared->line, OPTION_FILES)};
    const cyk_report_options reporting = report_options(shared->line);
    cyk_output_options style = shared->style;
    style.user = self;
    style.write = write_in_turn;
    self->chunk.context = self->file.context = shared->context;
    self->appetite = shared->first_appetite;
    cyk_status status = cyk_context_fork(shared->context, &callbacks, &self->context);
    if (status == CYK_OK)
        status = cyk_output_new(self->context, &style, &self->output);
    if (status == CYK_OK)
        status = cyk_parser_new(self->context, shared->grammar, &parsing, &self->parser);
    return status == CYK_OK ? cyk_report_new(self->parser, &reporting, self->output, &self->report)
                            : status;
}

static void stop_worker(worker *self) {
    bytes_free(&self->chunk);
    bytes_free(&self->file);
    cyk_report_free(self->report);
    cyk_parser_free(self->parser);
    cyk_output_free(self->output);
    cyk_context_free(self->context);
}

static cyk_status next_string(batch *shared, const char **text, size_t *length) {
    if (shared->lines)
        return cyk_lines_next(shared->lines, text, length);
    *text = shared->next_operand < shared->line->operand_count
                ? shared->line->operands[shared->next_operand++]
                : NULL;
    *length = *text ? strlen(*text) + has_option(shared->line, OPTION_FILES) : 0;
    return CYK_OK;
}

static cyk_status take_chunk(worker *self) {
    batch *shared = self->shared;
    bytes *chunk = &self->chunk;
    cyk_status status = CYK_OK;
    turns_lock(shared->team);
    self->turn = shared->next_turn++;
    self->has_turn = false;
    if (shared->prompts && !shared->ended)
        (void)fputs("> ", stderr);
    for (chunk->count = self->count = 0;
         !shared->ended && self->count < self->appetite && chunk->count < LARGEST_CHUNK;
         self->count++) {
        const char *text = NULL;
        size_t length = 0;
        if (self->count > 0 && shared->lines &&
            (shared->prompts || !cyk_lines_ready(shared->lines)))
            break;
        status = next_string(shared, &text, &length);
        self->read_error = status == CYK_ERROR_IO ? errno : 0;
        if (status != CYK_OK || !text ||
            (status = bytes_reserve(chunk, sizeof length + length)) != CYK_OK) {
            shared->ended = true;
            break;
        }
        memcpy(chunk->at + chunk->count, &length, sizeof length);
        memcpy(chunk->at + chunk->count + sizeof length, text, length);
        chunk->count += sizeof length + length;
    }
    turns_unlock(shared->team);
    return status;
}

static cyk_status answer_file(worker *self, const char *name, bool *accepted) {
    int error = 0;
    const cyk_status status = bytes_read_file(&self->file, name, &error);
    if (status == CYK_ERROR_IO)
        complain_of_file(self, name, error);
    if (status != CYK_OK)
        return status == CYK_ERROR_IO ? CYK_OK : status;
    return cyk_report_string(self->report, name, self->file.at, self->file.count, accepted);
}

static cyk_status answer_chunk(worker *self) {
    const bool files = has_option(self->shared->line, OPTION_FILES);
    const double began = platform_seconds();
    const char *next = self->chunk.at;
    for (size_t i = 0, length = 0; i < self->count; i++, next += length) {
        bool accepted = false;
        memcpy(&length, next, sizeof length);
        next += sizeof length;
        const cyk_status status =
            files ? answer_file(self, next, &accepted)
                  : cyk_report_string(self->report, NULL, next, length, &accepted);
        if (status != CYK_OK)
            return status;
        self->exit_status =
            self->exit_status == EXIT_YES && !accepted ? EXIT_NO : self->exit_status;
    }
    if (platform_seconds() - began > SECONDS_A_CHUNK)
        self->appetite = (self->count + 1) / 2;
    else if (self->count == self->appetite && self->appetite < MOST_STRINGS)
        self->appetite *= 2;
    return CYK_OK;
}

/* Answers one chunk. False if there was none, or after a failure. */
static bool take_turn(worker *self) {
    batch *shared = self->shared;
    const cyk_status taken = take_chunk(self);
    if (shared->prompts)
        shared->screen->quiet_since = platform_seconds();
    cyk_status status = answer_chunk(self);
    await_turn(self);
    const cyk_status written = cyk_output_flush(self->output);
    status = status != CYK_OK ? status : written != CYK_OK ? written : taken;
    if (self->read_error != 0)
        complain_of_file(self, "standard input", self->read_error);
    if (status != CYK_OK)
        self->exit_status = terminal_fail(shared->screen, status);
    if (status != CYK_OK && shared->threaded)
        _Exit(EXIT_TROUBLE); /* another thread may be waiting for input that never comes */
    shared->exit_status =
        self->exit_status > shared->exit_status ? self->exit_status : shared->exit_status;
    shared->answered += self->count;
    if (self->appetite > 1)
        terminal_progress(shared->screen, shared->answered, 0);
    turns_pass(shared->team);
    return status == CYK_OK && self->count > 0;
}

/* A helper that finds no memory to start with leaves the work to the others. */
static int help(void *user) {
    worker self = {.shared = user, .muted = true};
    const bool started = start_worker(&self) == CYK_OK;
    self.muted = false;
    while (started && take_turn(&self))
        continue;
    stop_worker(&self);
    return 0;
}

/* ---- The whole batch ---- */

/* The first strings have the threads for their tables; the rest have one each. */
static void work(worker *first) {
    batch *shared = first->shared;
    const double began = platform_seconds();
    const uint64_t asked = shared->line->numbers[OPTION_JOBS];
    size_t jobs =
        asked > 0 ? (size_t)(asked < UINT16_MAX ? asked : UINT16_MAX) : platform_processors();
    cyk_parser_set_threads(first->parser, jobs);
    for (bool alone = !shared->prompts; take_turn(first);) {
        const bool more =
            !alone || shared->lines || shared->next_operand < shared->line->operand_count;
        if (!alone || !more || shared->answered < 2 ||
            platform_seconds() - began < SECONDS_BEFORE_THREADS)
            continue;
        alone = false;
        shared->first_appetite = first->appetite;
        cyk_parser_set_threads(first->parser, 1);
        shared->threaded = jobs > 1;
        while (--jobs > 0 && turns_spawn(shared->team, help, shared))
            continue;
    }
}

static void conclude(batch *shared) {
    if (shared->prompts)
        (void)fputs("\n", stderr);
    terminal_count_notes(shared->screen, &shared->notes);
    if (shared->answered > 0 || shared->exit_status != EXIT_YES)
        return;
    const bool quiet = has_option(shared->line, OPTION_QUIET);
    terminal_say(
        shared->screen, quiet ? CYK_SEVERITY_ERROR : CYK_SEVERITY_NOTE, NULL, NULL,
        "standard input has no line, so no string was tried; an empty line is the empty string");
    shared->exit_status = quiet ? EXIT_TROUBLE : EXIT_YES;
}

static cyk_status frame(worker *first, cyk_status (*write)(cyk_report *report)) {
    first->has_turn = true;
    const cyk_status status = write(first->report);
    return status != CYK_OK ? status : cyk_output_flush(first->output);
}

int run_batch(terminal *screen, cyk_context *context, const cyk_grammar *grammar) {
    const command *line = screen->line;
    const bool reads_lines = line->operand_count < 2;
    batch shared = {.screen = screen,
                    .line = line,
                    .context = context,
                    .grammar = grammar,
                    .style = terminal_style(screen),
                    .team = turns_new(),
                    .prompts = reads_lines && platform_is_terminal(stdin),
                    .first_appetite = 1,
                    .next_operand = 1};
    worker first = {.shared = &shared, .has_turn = true};
    cyk_status status = shared.team ? start_worker(&first) : CYK_ERROR_MEMORY;
    if (status == CYK_OK && reads_lines)
        status = cyk_lines_new(context, platform_read_input, NULL, &shared.lines);
    if (status == CYK_OK)
        status = frame(&first, cyk_report_begin);
    if (status == CYK_OK && shared.prompts)
        (void)fputs("Type one string a line, and Ctrl-D to end.\n", stderr);
    if (status == CYK_OK)
        work(&first);
    turns_free(shared.team);
    if (status == CYK_OK && screen->write_error == 0)
        status = frame(&first, cyk_report_end);
    if (status == CYK_OK)
        conclude(&shared);
    cyk_lines_free(shared.lines);
    stop_worker(&first);
    return status == CYK_OK ? shared.exit_status : terminal_fail(screen, status);
}
