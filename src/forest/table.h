/* The textbook's triangular table, ready to be drawn. */
#ifndef CYK_FOREST_TABLE_H
#define CYK_FOREST_TABLE_H

#include "chart/token.h"
#include "grammar/grammar.h"

typedef struct cyk_table_entry {
    cyk_symbol symbol;
    bool in_parse; /* part of one chosen parse of the whole string */
} cyk_table_entry;

typedef struct cyk_cell {
    const cyk_table_entry *at; /* in the order of the grammar's first rules */
    size_t count;
} cyk_cell;

typedef struct cyk_table {
    const cyk_grammar *grammar; /* the user's if it is in CNF, else its conversion */
    const cyk_tokens *tokens;   /* one for each column */
    uint32_t *first;            /* by cell, and one more: where its entries begin */
    VECTOR(cyk_table_entry) entries;
} cyk_table;

/* Cells are numbered by their end, then by their start. */
static inline size_t cyk_cell_number(size_t start, size_t length) {
    const size_t end = start + length;
    return end * (end - 1) / 2 + start;
}

/* The nonterminals that derive the `length` symbols, at least one, from index `start`. */
static inline cyk_cell cyk_table_cell(const cyk_table *table, size_t start, size_t length) {
    const uint32_t *first = &table->first[cyk_cell_number(start, length)];
    return (cyk_cell){table->entries.at + first[0], first[1] - first[0]};
}

#endif
