/* Sets of strings of one length, each string with a count that stops at two, as decision diagrams:
 * minimal automata that share equal parts. Strings with a common prefix share its path, a dead
 * prefix has none, and two diagrams are equal exactly if their numbers are. */
#ifndef CYK_LANGUAGE_DIAGRAM_H
#define CYK_LANGUAGE_DIAGRAM_H

#include "base/intern.h"
#include "base/relation.h"

typedef uint32_t cyk_diagram;

enum {
    CYK_NO_STRING,
    CYK_ONCE, /* the empty string, with a count of one */
    CYK_TWICE,
    CYK_DEEPEST_DIAGRAM = 256 /* the operations recurse once for each symbol of a string */
};

/* Set the first three fields, zero the rest, and call cyk_diagrams_init. */
typedef struct cyk_diagrams {
    cyk_pool *pool;
    cyk_diagram most;        /* the count at which sums stop: CYK_ONCE or CYK_TWICE */
    uint64_t budget;         /* of work. Once it is spent, all results are meaningless. */
    cyk_interner nodes;      /* arrays of edges: a letter and a diagram, by letter */
    cyk_indices has_twice;   /* by diagram */
    cyk_interner operations; /* done before */
    cyk_indices results;
    cyk_pairs edges; /* a stack of the nodes being made */
} cyk_diagrams;

cyk_status cyk_diagrams_init(cyk_diagrams *store);

/* Each of the letters, which ascend, followed by the strings of `rest`. */
cyk_status cyk_diagram_prefix(cyk_diagrams *store, cyk_list letters, cyk_diagram rest,
                              cyk_diagram *out);

/* The two have the same length. */
cyk_status cyk_diagram_add(cyk_diagrams *store, cyk_diagram a, cyk_diagram b, cyk_diagram *out);
cyk_status cyk_diagram_join(cyk_diagrams *store, cyk_diagram a, cyk_diagram b, cyk_diagram *out);

/* Appends the first string that has a count of two. There is one. */
cyk_status cyk_diagram_find_twice(cyk_diagrams *store, cyk_diagram diagram, cyk_indices *letters);

/* Appends the first string that only one of two unequal diagrams has. */
cyk_status cyk_diagram_find_difference(cyk_diagrams *store, cyk_diagram a, cyk_diagram b,
                                       cyk_indices *letters);

#endif
