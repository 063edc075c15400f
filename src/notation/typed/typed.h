/* Grammars as people type them: the classic, compact and spaced notations. The stages run in the
 * order of their declarations, and each works on the draft that the one before left. */
#ifndef CYK_NOTATION_TYPED_TYPED_H
#define CYK_NOTATION_TYPED_TYPED_H

#include "notation/quote.h"

typedef enum cyk_style {
    CYK_STYLE_ANY,
    CYK_STYLE_CLASSIC,
    CYK_STYLE_COMPACT,
    CYK_STYLE_SPACED
} cyk_style;

typedef enum cyk_piece_kind {
    CYK_PIECE_BARE,
    CYK_PIECE_QUOTED, /* or otherwise sure to be a terminal; ε if it is empty */
    CYK_PIECE_ANGLED,
    CYK_PIECE_CLASS
} cyk_piece_kind;

typedef struct cyk_piece {
    cyk_string text;
    const char *at;
    cyk_piece_kind kind;
    cyk_symbol symbol; /* of a class; of a bare name with a rule, once that is known */
} cyk_piece;

typedef VECTOR(cyk_piece) cyk_pieces;

typedef struct cyk_alternative {
    cyk_symbol left;
    uint32_t first; /* in `pieces` */
    uint32_t count;
    bool ends_rule; /* it is the last of a rule that ends its line */
    bool weighted;
    double weight;
    const char *at;
} cyk_alternative;

typedef enum cyk_line_kind {
    CYK_LINE_OTHER,
    CYK_LINE_RULE,
    CYK_LINE_CONTINUATION
} cyk_line_kind;

typedef struct cyk_line {
    cyk_string text; /* trimmed */
    cyk_line_kind kind;
    cyk_symbol left;
    cyk_string right;
} cyk_line;

enum {
    CYK_WRITTEN_BARE = 1,
    CYK_WRITTEN_ANGLED = 2
};

typedef struct cyk_draft {
    cyk_reader *reader;
    cyk_pool *pool;
    cyk_style asked;
    bool classic;
    bool has_quotes;
    char weak_arrow;  /* or 0 if the arrows are strong */
    cyk_string arrow; /* of the first rule */
    VECTOR(cyk_line) lines;
    size_t first_rule;       /* the lines before it are headers */
    VECTOR(uint8_t) written; /* by nonterminal: how its left sides are written */
    bool has_primes;         /* some bare left side has one */
    bool has_angled_left;
    size_t longest_name;

    cyk_string bar; /* what separates alternatives */
    VECTOR(cyk_alternative) alternatives;
    cyk_pieces pieces;
    cyk_pieces comments; /* those after a rule */
    bool has_bar;
    bool repeats_left;
    char separator; /* that stands between rules on one line, or 0 */
    cyk_tally double_bars, leading_bars, marks_kept, assignments;

    bool compact;
    cyk_interner words; /* the bare pieces as they were typed */
    bool sure_epsilon;  /* the file has a spelling of ε that needs no guess */
} cyk_draft;

/* lines.c: finds the arrows and the left sides. */
cyk_status cyk_draft_lines(cyk_draft *draft);

/* pieces.c: cuts the right sides into alternatives and pieces. It may be run again. */
cyk_status cyk_draft_pieces(cyk_draft *draft, cyk_string bar);

/* punctuation.c: settles separators, terminators and weights, and compact against spaced. */
cyk_status cyk_draft_punctuation(cyk_draft *draft);

/* doubts.c: says what the stages so far had to choose. */
void cyk_draft_doubts(cyk_draft *draft);

/* epsilon.c: empties the alternatives that surely are ε. */
void cyk_draft_sure_epsilon(cyk_draft *draft);

/* words.c: cuts bare words into symbols. */
cyk_status cyk_draft_words(cyk_draft *draft);

/* epsilon.c: drops ε among other symbols, and guesses a spelling if the file has no sure one. */
cyk_status cyk_draft_guess_epsilon(cyk_draft *draft);

/* symbols.c: tells terminals from nonterminals, and adds the rules. */
cyk_status cyk_draft_symbols(cyk_draft *draft);

/* headers.c: understands the lines that are no rules, or refuses them. */
cyk_status cyk_draft_headers(cyk_draft *draft);

/* For a text that starts with a left side and an arrow: their length, else 0. */
size_t cyk_draft_head(const cyk_draft *draft, cyk_string text, cyk_string *left);
cyk_status cyk_draft_define(cyk_draft *draft, cyk_string left, cyk_symbol *out);

/* The nonterminal that has a left side written like this, without angles, or CYK_NONE. */
cyk_symbol cyk_draft_name(const cyk_draft *draft, cyk_string text);

cyk_status cyk_refuse_line(cyk_draft *draft, cyk_string line);

static inline cyk_piece *cyk_pieces_of(const cyk_draft *draft, const cyk_alternative *alternative) {
    return alternative->first > 0 ? draft->pieces.at + alternative->first : draft->pieces.at;
}

/* The piece of an alternative that is one bare word without a rule, or null. */
static inline const cyk_piece *cyk_lone_word(const cyk_draft *draft,
                                             const cyk_alternative *alternative) {
    const cyk_piece *piece = alternative->count == 1 ? cyk_pieces_of(draft, alternative) : NULL;
    return piece && piece->kind == CYK_PIECE_BARE && piece->symbol == CYK_NONE ? piece : NULL;
}

#endif
