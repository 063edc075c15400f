/* The table of options, and the help that is made from it. */
#include <string.h>

#include "options.h"

#define ONLY(id) (UINT64_C(1) << (id))
#define STRINGS ONLY(MEMBERSHIP)
#define PASSES (ONLY(OPTION_TO_CNF) | ONLY(OPTION_TO_GNF) | ONLY(OPTION_APPLY))
#define SEARCHES (ONLY(OPTION_GENERATE) | ONLY(OPTION_FIND_AMBIGUITY) | ONLY(OPTION_COMPARE))
#define DETAILS                                                                                    \
    (ONLY(OPTION_TABLE) | ONLY(OPTION_TREE) | ONLY(OPTION_TREES) | ONLY(OPTION_DERIVATION) |       \
     ONLY(OPTION_REPAIR) | ONLY(OPTION_BEST) | ONLY(OPTION_FORMAT))

enum {
    HELP_COLUMN = 27
};

/* clang-format off */
const option_row OPTIONS[OPTION_TOTAL] = {
    [OPTION_TABLE] = {"table", 0, VALUE_NONE, NULL, STRINGS, ONLY(OPTION_NO_TABLE),
        "print the table even past 40 symbols"},
    [OPTION_NO_TABLE] = {"no-table", 0, VALUE_NONE, NULL, STRINGS, 0, "never print the table"},
    [OPTION_BRIEF] = {"brief", 'b', VALUE_NONE, NULL, STRINGS, DETAILS,
        "one line a string: accept or reject, a tab, the string"},
    [OPTION_QUIET] = {"quiet", 'q', VALUE_NONE, NULL, 0,
        DETAILS | ONLY(OPTION_BRIEF) | ONLY(OPTION_COUNT) | ONLY(OPTION_STEPS),
        "print nothing; the exit status answers"},
    [OPTION_FILES] = {"files", 'F', VALUE_NONE, NULL, STRINGS, 0,
        "the operands are files, each one whole string"},
    [OPTION_COUNT] = {"count", 'c', VALUE_NONE, NULL, STRINGS, 0, "count the parse trees exactly"},
    [OPTION_TREE] = {"tree", 't', VALUE_NONE, NULL, STRINGS, ONLY(OPTION_TREES),
        "draw a parse tree"},
    [OPTION_TREES] = {"trees", 0, VALUE_POSITIVE, "N", STRINGS, 0, "draw up to N parse trees"},
    [OPTION_DERIVATION] = {"derivation", 0, VALUE_OPTIONAL, "left|right", STRINGS, 0,
        "list the derivation of each tree"},
    [OPTION_REPAIR] = {"repair", 0, VALUE_NONE, NULL, STRINGS, 0,
        "find a nearest accepted string for a rejected one"},
    [OPTION_BEST] = {"best", 0, VALUE_NONE, NULL, STRINGS, 0,
        "find the most probable tree in a weighted grammar"},
    [OPTION_METHOD] = {"method", 0, VALUE_TEXT, "NAME", STRINGS, 0, "cyk, exhaustive or s-grammar"},
    [OPTION_JOBS] = {"jobs", 'j', VALUE_POSITIVE, "N", 0, 0,
        "threads for a batch (default: one a processor)"},

    [OPTION_SHOW] = {"show", 0, VALUE_NONE, NULL, 0, 0, "print the grammar as it was understood"},
    [OPTION_TO_CNF] = {"to-cnf", 0, VALUE_NONE, NULL, 0, 0, "convert to Chomsky normal form"},
    [OPTION_TO_GNF] = {"to-gnf", 0, VALUE_NONE, NULL, 0, 0, "convert to Greibach normal form"},
    [OPTION_APPLY] = {"apply", 0, VALUE_TEXT, "PASS,...", 0, 0,
        "term, bin, start, epsilon, unit, useless, shorten,\n"
        "left-recursion, greibach, substitute:NAME,\n"
        "'precedence:left + -;left *;right ^'"},
    [OPTION_CHECK] = {"check", 0, VALUE_NONE, NULL, 0, 0,
        "report useless symbols, normal forms, FIRST, FOLLOW"},
    [OPTION_GENERATE] = {"generate", 0, VALUE_NUMBER, "N", 0, 0,
        "list the first N strings of the language"},
    [OPTION_RANDOM] = {"random", 0, VALUE_NUMBER, "N", 0, 0, "draw N random strings; needs --length"},
    [OPTION_FIND_AMBIGUITY] = {"find-ambiguity", 0, VALUE_NONE, NULL, 0, 0,
        "look for a shortest string with two trees"},
    [OPTION_COMPARE] = {"compare", 0, VALUE_TEXT, "OTHER", 0, 0,
        "look for a shortest string in only one language"},
    [OPTION_STEPS] = {"steps", 0, VALUE_NONE, NULL, PASSES, 0, "show the working of each pass"},
    [OPTION_LENGTH] = {"length", 0, VALUE_NUMBER, "L", ONLY(OPTION_RANDOM), 0,
        "the number of symbols of random strings"},
    [OPTION_SEED] = {"seed", 0, VALUE_NUMBER, "K", ONLY(OPTION_RANDOM), 0,
        "which random strings (default: 0)"},
    [OPTION_MAX_LENGTH] = {"max-length", 0, VALUE_NUMBER, "L", SEARCHES, 0,
        "bound --generate, and the searches (default: 40)"},

    [OPTION_START] = {"start", 's', VALUE_TEXT, "NAME", 0, 0, "the start symbol"},
    [OPTION_NOTATION] = {"notation", 0, VALUE_TEXT, "NAME", 0, 0,
        "classic, compact, spaced, ebnf, abnf, yacc or jflap"},
    [OPTION_EPSILON] = {"epsilon", 0, VALUE_TEXT, "TEXT", 0, 0,
        "how the empty string is spelled, or none"},
    [OPTION_ALTERNATION] = {"alternation", 0, VALUE_TEXT, "CHAR", 0, 0,
        "what separates alternatives"},
    [OPTION_TERMINATOR] = {"terminator", 0, VALUE_TEXT, "CHAR", 0, 0, "what ends a rule, or none"},
    [OPTION_SPLIT] = {"split", 0, VALUE_TEXT, "MODE", 0, 0,
        "how strings are cut: auto, exact, loose, words, mixed"},

    [OPTION_FORMAT] = {"format", 0, VALUE_TEXT, "NAME", 0, 0,
        "answers: text, classic, json, latex, html, dot\n"
        "grammars: text, classic, json, latex, nltk, jflap"},
    [OPTION_COLOR] = {"color", 0, VALUE_OPTIONAL, "always|never|auto", 0, 0,
        "use colour (default: auto, unless NO_COLOR is set)"},
    [OPTION_ASCII] = {"ascii", 0, VALUE_NONE, NULL, 0, 0, "draw without Unicode"},
    [OPTION_MAX_MEMORY] = {"max-memory", 0, VALUE_SIZE, "SIZE", 0, 0,
        "the budget of the run, such as 512M (default: 4G)"},
    [OPTION_LIMIT] = {"limit", 0, VALUE_TEXT, "NAME=N", 0, 0, "change a limit that an error names"},
    [OPTION_HELP] = {"help", 'h', VALUE_NONE, NULL, 0, 0, "print this help"},
    [OPTION_VERSION] = {"version", 'V', VALUE_NONE, NULL, 0, 0,
        "print the version and the vector kernel in use"},
};
/* clang-format on */

void print_usage(FILE *stream) {
    (void)fputs("Usage: cyk [OPTION]... [GRAMMAR [STRING]...]\n"
                "Is each STRING in the language of the context-free GRAMMAR, and why?\n\n"
                "  echo 'S -> a S b | ε' > grammar.txt\n"
                "  cyk grammar.txt aabb               the table and the verdict\n"
                "  cyk -b grammar.txt < strings.txt   one verdict a line\n"
                "  cyk --tree grammar.txt aabb        with a parse tree\n"
                "  cyk --to-cnf grammar.txt           Chomsky normal form\n",
                stream);
}

static const char *heading_before(option_id id) {
    return id == OPTION_TABLE    ? "Strings"
           : id == OPTION_SHOW   ? "Actions on the grammar, which read no strings"
           : id == OPTION_START  ? "Reading the grammar, where a guess is wrong"
           : id == OPTION_FORMAT ? "Other options"
                                 : NULL;
}

static void print_option(FILE *stream, const option_row *row) {
    int column = row->letter ? fprintf(stream, "  -%c, --%s", row->letter, row->name)
                             : fprintf(stream, "      --%s", row->name);
    if (row->value != VALUE_NONE)
        column += fprintf(stream, row->value == VALUE_OPTIONAL ? "[=%s]" : " %s", row->argument);
    for (const char *line = row->help; *line; column = 0) {
        const size_t length = strcspn(line, "\n");
        const bool wraps = column >= HELP_COLUMN - 2;
        (void)fprintf(stream, "%s%*s%.*s\n", wraps ? "\n" : "",
                      HELP_COLUMN - 1 - (wraps ? 0 : column), "", (int)length, line);
        line += length + (line[length] == '\n');
    }
}

void print_help(FILE *stream) {
    print_usage(stream);
    (void)fputs("\nGRAMMAR defaults to grammar.txt, and - is standard input. With no STRING, each\n"
                "line of standard input is one; an empty line is the empty string.\n",
                stream);
    for (option_id id = 0; id < OPTION_TOTAL; id++) {
        if (heading_before(id))
            (void)fprintf(stream, "\n%s:\n", heading_before(id));
        print_option(stream, &OPTIONS[id]);
    }
    (void)fputs(
        "\nExit status: 0 if every string is accepted, or nothing wrong is found; 1 if one\n"
        "is rejected, or ambiguity, a difference or a --check warning is found; 2 for\n"
        "trouble. The manual is 'man cyk'.\n",
        stream);
}
