/* What the benchmark's peers in C share. A peer is run as `PEER RULES < STRINGS`, and prints a line
 * that starts with accept or reject for each line of input.
 *
 * RULES holds, separated by whitespace: `words` or `characters`, which says how strings are cut;
 * the numbers of terminals, of all symbols and of rules; the text of each terminal; and for each
 * rule its left side, its length and its right side. Terminals are numbered from 0, and the start
 * symbol is the first number after them. */
#ifndef CYK_BENCH_PEER_H
#define CYK_BENCH_PEER_H

#include <stdbool.h>
#include <stddef.h>

enum {
    PEER_LONGEST_RULE = 32,
    PEER_LONGEST_WORD = 64,
    PEER_SLOTS = 1 << 12
};

typedef struct peer_rule {
    int left;
    int length;
    int right[PEER_LONGEST_RULE];
} peer_rule;

typedef struct peer_grammar {
    bool words;
    int terminals;
    int symbols;
    int rule_count;
    peer_rule *rules;
    char (*texts)[PEER_LONGEST_WORD];
    int by_byte[256];      /* a terminal plus one */
    int slots[PEER_SLOTS]; /* likewise, by the hash of a word */
} peer_grammar;

/* The peer's own part. `peer_accepts` gets terminals only. */
void peer_prepare(const peer_grammar *grammar);
bool peer_accepts(const int *tokens, size_t count);

#endif
