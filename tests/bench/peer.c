/* The main function of a peer: reads the rules, and cuts each line into terminals. */
#include "peer.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void require(bool condition, const char *what) {
    if (!condition) {
        (void)fprintf(stderr, "peer: cannot %s\n", what);
        exit(2);
    }
}

static int *slot_of(peer_grammar *grammar, const char *word, size_t length) {
    size_t hash = length;
    for (size_t i = 0; i < length; i++)
        hash = hash * 31 + (unsigned char)word[i];
    for (;; hash++) {
        int *slot = &grammar->slots[hash % PEER_SLOTS];
        if (*slot == 0 || (strncmp(grammar->texts[*slot - 1], word, length) == 0 &&
                           !grammar->texts[*slot - 1][length]))
            return slot;
    }
}

static void read_word(FILE *file, char word[PEER_LONGEST_WORD]) {
    require(fscanf(file, "%63s", word) == 1, "read the rules");
}

static int read_number(FILE *file) {
    char word[PEER_LONGEST_WORD];
    read_word(file, word);
    return (int)strtol(word, NULL, 10);
}

static void read_rules(FILE *file, peer_grammar *grammar) {
    char split[PEER_LONGEST_WORD];
    read_word(file, split);
    grammar->words = strcmp(split, "words") == 0;
    grammar->terminals = read_number(file);
    grammar->symbols = read_number(file);
    grammar->rule_count = read_number(file);
    grammar->texts = calloc((size_t)grammar->terminals, sizeof *grammar->texts);
    grammar->rules = calloc((size_t)grammar->rule_count, sizeof *grammar->rules);
    require(grammar->texts && grammar->rules && grammar->terminals < PEER_SLOTS / 2,
            "hold the rules");
    for (int t = 0; t < grammar->terminals; t++) {
        read_word(file, grammar->texts[t]);
        grammar->by_byte[(unsigned char)grammar->texts[t][0]] = t + 1;
        *slot_of(grammar, grammar->texts[t], strlen(grammar->texts[t])) = t + 1;
    }
    for (peer_rule *rule = grammar->rules; rule < grammar->rules + grammar->rule_count; rule++) {
        rule->left = read_number(file);
        rule->length = read_number(file);
        require(rule->length <= PEER_LONGEST_RULE, "hold a rule");
        for (int i = 0; i < rule->length; i++)
            rule->right[i] = read_number(file);
    }
}

static bool answer(peer_grammar *grammar, const char *line, const char *end, int *tokens) {
    size_t count = 0;
    while (line < end) {
        size_t length = 1;
        while (grammar->words && line + length < end && line[length] != ' ')
            length++;
        const int found = grammar->words ? *slot_of(grammar, line, length)
                                         : grammar->by_byte[(unsigned char)*line];
        if (found == 0)
            return false;
        tokens[count++] = found - 1;
        line += length + grammar->words;
    }
    return peer_accepts(tokens, count);
}

int main(int count, char **arguments) {
    static peer_grammar grammar;
    FILE *file = count == 2 ? fopen(arguments[1], "r") : NULL;
    require(file != NULL, "open the rules");
    read_rules(file, &grammar);
    (void)fclose(file);
    peer_prepare(&grammar);

    require(fseek(stdin, 0, SEEK_END) == 0, "measure the input, which must be a file");
    const size_t size = (size_t)ftell(stdin);
    char *text = malloc(size + 1);
    int *tokens = malloc((size + 1) * sizeof *tokens);
    require(text && tokens && fseek(stdin, 0, SEEK_SET) == 0 && fread(text, 1, size, stdin) == size,
            "read the input");
    for (const char *line = text, *end; (end = memchr(line, '\n', size - (size_t)(line - text)));
         line = end + 1)
        (void)fputs(answer(&grammar, line, end, tokens) ? "accept\n" : "reject\n", stdout);
    free(text);
    free(tokens);
    return 0;
}
