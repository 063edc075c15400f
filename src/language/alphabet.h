/* One alphabet for one or two grammars. A letter is a word, or a range of characters that no
 * terminal tells apart. */
#ifndef CYK_LANGUAGE_ALPHABET_H
#define CYK_LANGUAGE_ALPHABET_H

#include "grammar/grammar.h"

typedef struct cyk_alphabet {
    bool as_text;      /* there are no words: a literal is its characters */
    cyk_string cut_up; /* a literal of one grammar that is several terminals of the other, if any */
    cyk_indices bounds; /* the first character of each range, and one past the last range */
    cyk_interner words; /* their letters follow those of the ranges */
} cyk_alphabet;

cyk_status cyk_alphabet_init(cyk_pool *pool, const cyk_grammar *const *grammars, size_t count,
                             cyk_alphabet *out);

/* For a class, the letters that it matches; for a literal, those that spell it. */
cyk_status cyk_alphabet_letters(cyk_pool *pool, const cyk_alphabet *alphabet,
                                const cyk_grammar *grammar, cyk_symbol terminal, cyk_indices *out);

/* A text that the letter stands for. */
cyk_status cyk_alphabet_text(cyk_pool *pool, const cyk_alphabet *alphabet, uint32_t letter,
                             cyk_string *out);

#endif
