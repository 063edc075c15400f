/* What is known about the string that a parser saw last. Each part is worked out when it is first
 * asked for, and is valid until the next cyk_answer_parse. */
#ifndef CYK_FOREST_ANSWER_H
#define CYK_FOREST_ANSWER_H

#include "cyk/parser.h"
#include "forest/table.h"

typedef struct cyk_answer cyk_answer;

typedef struct cyk_verdict {
    bool accepted;
    bool cut_loosely; /* accepted only when tried again without regard to words: worth a note */
} cyk_verdict;

cyk_status cyk_answer_new(cyk_parser *parser, cyk_answer **out);
void cyk_answer_free(cyk_answer *answer);

cyk_context *cyk_answer_context(const cyk_answer *answer);
const cyk_grammar *cyk_answer_grammar(const cyk_answer *answer);

/* The text must stay as it is while the answer is asked about it. */
cyk_status cyk_answer_parse(cyk_answer *answer, cyk_string text, cyk_verdict *verdict);

/* Whether the string has more than `count` symbols. Cheap for long strings. */
cyk_status cyk_answer_longer_than(cyk_answer *answer, size_t count, bool *longer);

/* The string as it was cut: an accepted cut if there is one, else the longest matches. */
cyk_status cyk_answer_tokens(cyk_answer *answer, const cyk_tokens **out);

/* The complete textbook table. Fails at the 'table' limit. */
cyk_status cyk_answer_table(cyk_answer *answer, const cyk_table **out);

#endif
