/* transcript FOLDER_OF_CYK PAGE
 *
 * Runs the ```console blocks of a Markdown page. A line `$ COMMAND`, with any `> ` lines after it,
 * goes to the shell in a scratch folder that has links to grammars/ and docs/. What follows must be
 * its standard output and error, but for spaces at the ends of lines; a line `...` stands for any
 * lines. Each block is one shell, so `echo $?` shows a status. */
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/output.h"
#include "support/fixture.h"

static char **given;

static cyk_string take_line(const char **text) {
    cyk_string line = {*text, strcspn(*text, "\n")};
    *text += line.length + ((*text)[line.length] == '\n');
    while (cyk_string_ends(line, " "))
        line.length--;
    return line;
}

// NOLINTNEXTLINE(misc-no-recursion): once for each `...`
static bool matches(const char *wanted, const char *got) {
    while (*wanted) {
        const cyk_string line = take_line(&wanted);
        if (cyk_string_is(line, "...")) {
            for (; *got; take_line(&got))
                if (matches(wanted, got))
                    return true;
        } else if (!*got || !cyk_string_equal(line, take_line(&got))) {
            return false;
        }
    }
    return !*got;
}

static void shell(const char *command) {
    assert_int_not_equal(system(command), -1); // NOLINT(cert-env33-c)
}

static const char *run(const char *script) {
    FILE *file = fopen("script.sh", "w");
    assert_true(file && fputs(script, file) >= 0 && fclose(file) == 0);
    shell("sh script.sh </dev/null >output.txt 2>&1");
    return file_text("output.txt").bytes;
}

/* Returns whether the block is right, and moves past it. */
static bool check_block(const char **page) {
    cyk_output *script = new_output();
    cyk_output *wanted = new_output();
    bool in_command = false;
    for (cyk_string line; **page && !cyk_string_is(line = take_line(page), "```");) {
        in_command = cyk_string_starts(line, "$ ") || (in_command && cyk_string_starts(line, "> "));
        cyk_put_string(in_command ? script : wanted, cyk_string_from(line, in_command ? 2 : 0));
        cyk_put(in_command ? script : wanted, "\n");
    }
    const char *got = run(cyk_output_text(script, NULL));
    if (matches(cyk_output_text(wanted, NULL), got))
        return true;
    (void)printf("---- these commands\n%s---- printed\n%s---- and not\n%s\n",
                 cyk_output_text(script, NULL), got, cyk_output_text(wanted, NULL));
    return false;
}

TEST(every_example_prints_what_the_page_says) {
    char folder[] = "/tmp/cyk-transcript-XXXXXX";
    const char *page = file_text(given[2]).bytes;
    assert_true(mkdtemp(folder) && chdir(folder) == 0);
    assert_true(symlink(PROJECT_DIR "/grammars", "grammars") == 0 &&
                symlink(PROJECT_DIR "/docs", "docs") == 0);
    assert_int_equal(setenv("PATH", format("%s:%s", given[1], getenv("PATH")), 1), 0);
    size_t blocks = 0;
    size_t right = 0;
    for (; (page = strstr(page, "```console\n")); blocks++) {
        take_line(&page);
        right += check_block(&page);
    }
    shell(format("rm -r %s", folder));
    assert_true(blocks > 0);
    assert_int_equal(right, blocks);
}

int main(int count, char **arguments) {
    const struct CMUnitTest tests[] = {
        CASE(every_example_prints_what_the_page_says),
    };
    given = arguments;
    return count == 3 ? cmocka_run_group_tests(tests, NULL, NULL) : 2;
}
