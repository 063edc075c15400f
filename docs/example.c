/* Tells for each argument whether it is some a's followed by as many b's. */
#include <stdio.h>
#include <string.h>

#include <cyk/cyk.h>

static void show(void *user, const cyk_diagnostic *diagnostic) {
    (void)fprintf(user, "line %zu: %s\n", diagnostic->line, diagnostic->message);
}

int main(int count, char **arguments) {
    const char *rules = "S -> a S b | ''";
    const cyk_context_options options = {.size = sizeof options, .user = stderr, .diagnose = show};
    cyk_context *context = NULL;
    cyk_grammar *grammar = NULL;
    cyk_parser *parser = NULL;

    cyk_status status = cyk_context_new(&options, &context);
    if (status == CYK_OK)
        status = cyk_grammar_read(context, rules, strlen(rules), NULL, &grammar);
    if (status == CYK_OK)
        status = cyk_parser_new(context, grammar, NULL, &parser);
    for (int i = 1; status == CYK_OK && i < count; i++) {
        bool accepted = false;
        status = cyk_parse(parser, arguments[i], strlen(arguments[i]), &accepted);
        if (status == CYK_OK)
            (void)printf("%s: %s\n", arguments[i], accepted ? "yes" : "no");
    }

    cyk_parser_free(parser);
    cyk_grammar_free(grammar);
    cyk_context_free(context);
    return status != CYK_OK;
}
