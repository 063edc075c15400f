/* The many spellings of the empty string. Linear in the pieces. */
#include "base/suggest.h"
#include "notation/typed/typed.h"

/* The last ones look like ε; U+F065 is ε in the Symbol font. */
static const char *const DOUBTFUL[] = {"e", "E", "$", "#",  "&", "~",    "^",   "@",
                                       "_", "?", ".", "\\", "€", "null", "nil", "empty",
                                       "∈", "∊", "Ɛ", "ℇ",  "ℰ", "є",    "Є",   "\xEF\x81\xA5"};

static bool is_refused(const cyk_draft *draft) {
    const char *chosen = draft->reader->options.epsilon;
    return chosen && strcmp(chosen, "none") == 0;
}

/* What is empty even among other symbols. */
static bool is_always_empty(const cyk_draft *draft, const cyk_piece *piece) {
    if (piece->kind == CYK_PIECE_QUOTED)
        return piece->text.length == 0;
    return piece->kind == CYK_PIECE_BARE && piece->symbol == CYK_NONE && !is_refused(draft) &&
           cyk_string_among(piece->text, "ε ϵ ɛ 𝜀 𝜖 𝛆 𝜺 𝝐");
}

static bool is_sure(const cyk_draft *draft, cyk_string word) {
    const char *chosen = draft->reader->options.epsilon;
    if (chosen)
        return !is_refused(draft) && cyk_string_is(word, chosen);
    return cyk_string_among(word, "λ Λ 𝜆 𝛌 𝝀 %empty \\E {e} \\epsilon \\varepsilon \\lambda") ||
           cyk_among_ignoring_case(word, "eps epsilon lambda");
}

static bool is_classic_e(const cyk_draft *draft, const cyk_piece *piece) {
    return draft->classic && !draft->reader->options.epsilon && piece->kind == CYK_PIECE_BARE &&
           cyk_string_is(piece->text, "e");
}

static void drop_pieces(cyk_draft *draft, cyk_alternative *alternative,
                        bool (*is_empty)(const cyk_draft *, const cyk_piece *)) {
    cyk_piece *pieces = cyk_pieces_of(draft, alternative);
    uint32_t kept = 0;
    for (size_t i = 0; i < alternative->count; i++)
        if (!is_empty(draft, &pieces[i]))
            pieces[kept++] = pieces[i];
    alternative->count = kept;
}

void cyk_draft_sure_epsilon(cyk_draft *draft) {
    for (size_t a = 0; a < draft->alternatives.count; a++) {
        cyk_alternative *alternative = &draft->alternatives.at[a];
        const cyk_piece *word = cyk_lone_word(draft, alternative);
        if (word && is_sure(draft, word->text))
            alternative->count = 0;
        if (alternative->count > 0) {
            drop_pieces(draft, alternative, is_always_empty);
            drop_pieces(draft, alternative, is_classic_e);
        }
        draft->sure_epsilon |= alternative->count == 0;
    }
}

/* The word that an alternative was before the words stage cut it into letters. */
static cyk_string typed_word(const cyk_draft *draft, const cyk_alternative *alternative) {
    cyk_string word = {"", 0};
    for (size_t i = 0; i < alternative->count; i++) {
        const cyk_piece *piece = cyk_pieces_of(draft, alternative) + i;
        word.bytes = i == 0 ? piece->text.bytes : word.bytes;
        if (piece->kind != CYK_PIECE_BARE || piece->symbol != CYK_NONE ||
            piece->text.bytes != word.bytes + word.length)
            return (cyk_string){"", 0};
        word.length += piece->text.length;
    }
    return word;
}

typedef struct candidate {
    const char *alone; /* where it is first a whole alternative */
    bool ruled_out;
} candidate;

static size_t doubtful_index(cyk_string word) {
    size_t index = word.length <= sizeof "empty" ? 0 : COUNT_OF(DOUBTFUL);
    while (index < COUNT_OF(DOUBTFUL) && !cyk_string_is(word, DOUBTFUL[index]))
        index++;
    return index;
}

/* `candidates` has one more element than DOUBTFUL, for all other words. */
static cyk_status survey(cyk_draft *draft, candidate *candidates) {
    uint32_t *alternatives_of = NULL;
    TRY(NEW(draft->pool, alternatives_of, draft->written.count));
    for (size_t a = 0; a < draft->alternatives.count; a++)
        alternatives_of[draft->alternatives.at[a].left]++;
    bool has_relations = false; /* beside which ∈ is itself */
    const bool has_element = cyk_interned(&draft->words, 0, "∈", strlen("∈")) != CYK_NONE;
    for (size_t i = 0; has_element && i < draft->pieces.count; i++)
        has_relations |= cyk_string_among(draft->pieces.at[i].text, "∉ ⊂ ⊆ ∪ ∩ ∀ ∃ = ≠");
    const bool has_truth = cyk_interned(&draft->words, 0, "true", 4) != CYK_NONE ||
                           cyk_interned(&draft->words, 0, "false", 5) != CYK_NONE;
    for (size_t a = 0; a < draft->alternatives.count; a++) {
        const cyk_alternative *alternative = &draft->alternatives.at[a];
        const cyk_string word = typed_word(draft, alternative);
        const size_t index = doubtful_index(word);
        candidate *whole = &candidates[index];
        whole->alone = whole->alone ? whole->alone : word.bytes;
        whole->ruled_out |= alternatives_of[alternative->left] == 1 ||
                            (has_truth && cyk_string_among(word, "null nil")) ||
                            (has_relations && cyk_string_is(word, "∈"));
        for (size_t i = 0; index == COUNT_OF(DOUBTFUL) && i < alternative->count; i++) {
            const cyk_piece *piece = cyk_pieces_of(draft, alternative) + i;
            if (piece->symbol == CYK_NONE)
                candidates[doubtful_index(piece->text)].ruled_out = true;
        }
    }
    return CYK_OK;
}

static cyk_status guess(cyk_draft *draft) {
    candidate candidates[COUNT_OF(DOUBTFUL) + 1] = {0};
    TRY(survey(draft, candidates));
    cyk_tally found = {0};
    for (size_t i = 0; i < COUNT_OF(DOUBTFUL); i++)
        if (candidates[i].alone && !candidates[i].ruled_out)
            cyk_tally_add(&found, candidates[i].alone, cyk_string_of(DOUBTFUL[i]));
    if (found.count > 1)
        NOTE(draft->reader, found.at, NULL,
             "'%s' is read as a terminal%s; --epsilon '%s' makes it the empty string",
             found.subject.bytes, cyk_tally_others(&found), found.subject.bytes);
    if (found.count != 1)
        return CYK_OK;
    NOTE(draft->reader, found.at, NULL,
         "'%s' is read as the empty string; --epsilon none makes it a symbol", found.subject.bytes);
    for (size_t a = 0; a < draft->alternatives.count; a++)
        if (cyk_string_equal(typed_word(draft, &draft->alternatives.at[a]), found.subject))
            draft->alternatives.at[a].count = 0;
    return CYK_OK;
}

cyk_status cyk_draft_guess_epsilon(cyk_draft *draft) {
    cyk_tally lambdas = {0};
    for (size_t a = 0; a < draft->alternatives.count; a++) {
        cyk_alternative *alternative = &draft->alternatives.at[a];
        if (alternative->count > 0)
            drop_pieces(draft, alternative, is_always_empty);
        for (size_t i = 0; i < alternative->count; i++) {
            const cyk_piece *piece = cyk_pieces_of(draft, alternative) + i;
            if (piece->kind == CYK_PIECE_BARE && piece->symbol == CYK_NONE &&
                cyk_string_is(piece->text, "λ"))
                cyk_tally_add(&lambdas, piece->at, piece->text);
        }
    }
    if (draft->reader->options.epsilon || draft->classic)
        return CYK_OK;
    if (lambdas.count > 0)
        NOTE(draft->reader, lambdas.at, NULL,
             "'λ' among other symbols is read as a terminal%s; leave it out if it is empty, or "
             "confirm with --epsilon ε",
             cyk_tally_others(&lambdas));
    return draft->sure_epsilon ? CYK_OK : guess(draft);
}
