/* Which terminals match where. A string is a row of positions, and a letter stands for the list of
 * terminals that match from one of them. Where a terminal covers several positions the string has
 * several cuts, and the recogniser follows them all. */
#ifndef CYK_CHART_LEXICON_H
#define CYK_CHART_LEXICON_H

#include "grammar/grammar.h"

typedef uint32_t cyk_letter;
typedef uint32_t cyk_position;

enum {
    CYK_LETTER_UNKNOWN, /* matches no terminal */
    CYK_LETTER_END,     /* follows the last position */
    CYK_LETTER_ANY,     /* as a lookahead: allows whatever might come */
    CYK_ASCII = 128
};

typedef struct cyk_match {
    cyk_symbol terminal;
    cyk_position length;
} cyk_match;

typedef struct cyk_matches {
    const cyk_match *at; /* shortest first */
    size_t count;
} cyk_matches;

typedef struct cyk_lexicon {
    cyk_pool *pool;
    const cyk_grammar *grammar;
    cyk_word *used; /* the terminals that occur in a rule */
    cyk_indices classes;
    VECTOR(cyk_spelling) phrases; /* literals that are not just one character; sorted on demand */
    bool sorted;
    bool spaced_phrases;     /* some phrase has whitespace in or around it */
    cyk_word layout_symbols; /* as a set of bytes */
    bool opens_phrase[256];  /* by byte */
    cyk_interner letters;    /* of arrays of matches */
    cyk_letter ascii[CYK_ASCII];
    cyk_interner characters; /* those beyond ASCII that were met */
    cyk_indices character_letters;
    cyk_letter *word_letters; /* by terminal; 0 until it is met */
    VECTOR(cyk_match) matches;
} cyk_lexicon;

cyk_status cyk_lexicon_init(cyk_pool *pool, const cyk_grammar *grammar, cyk_lexicon *out);

cyk_status cyk_character_letter(cyk_lexicon *lexicon, cyk_char character, cyk_letter *out);

/* The letter of the terminals that match exactly this text, which is not empty, as one position. */
cyk_status cyk_word_letter(cyk_lexicon *lexicon, cyk_string text, cyk_letter *out);

/* Steps through the phrases that a text starts with, shortest first. */
typedef struct cyk_phrase_search {
    cyk_string text;
    size_t depth;
    const cyk_spelling *low, *high; /* these agree with the text in `depth` bytes */
} cyk_phrase_search;

cyk_phrase_search cyk_phrase_search_start(cyk_lexicon *lexicon, cyk_string text);
const cyk_spelling *cyk_phrase_search_next(cyk_phrase_search *search);

/* Making a letter: start from the matches of another, add longer ones, and finish. */
cyk_status cyk_letter_start(cyk_lexicon *lexicon, cyk_letter from);
cyk_status cyk_letter_add(cyk_lexicon *lexicon, cyk_match match);
cyk_status cyk_letter_finish(cyk_lexicon *lexicon, cyk_letter *out);

static inline cyk_matches cyk_letter_matches(const cyk_lexicon *lexicon, cyk_letter letter) {
    const cyk_key key = lexicon->letters.keys.at[letter];
    return (cyk_matches){key.bytes, key.size / sizeof(cyk_match)};
}

#endif
