/* Decides which marks structure the file and which are terminals. Linear in the pieces. */
#include "base/number.h"
#include "notation/typed/typed.h"

static cyk_piece *last_word(const cyk_draft *draft, const cyk_alternative *alternative) {
    cyk_piece *last =
        alternative->count > 0 ? cyk_pieces_of(draft, alternative) + alternative->count - 1 : NULL;
    return last && last->kind == CYK_PIECE_BARE ? last : NULL;
}

static void cut_tail(cyk_alternative *alternative, cyk_piece *last, size_t length) {
    last->text.length -= length;
    alternative->count -= last->text.length == 0;
}

/* ---- Terminators ---- */

typedef struct endings {
    size_t rules;
    size_t marked;
    size_t attached;  /* with no space before the mark */
    size_t elsewhere; /* pieces that hold the mark and do not end a rule with it */
    bool last_marked;
    bool last_is_alone; /* the mark is the whole last alternative, and no line of its own */
    const char *first;
} endings;

static endings count_endings(const cyk_draft *draft, const char *mark) {
    endings found = {0};
    for (size_t a = 0; a < draft->alternatives.count; a++) {
        const cyk_alternative *alternative = &draft->alternatives.at[a];
        const cyk_piece *last = alternative->ends_rule ? last_word(draft, alternative) : NULL;
        found.rules += alternative->ends_rule;
        found.last_marked = last && cyk_string_ends(last->text, mark);
        for (size_t i = 0; i + found.last_marked < alternative->count; i++) {
            const cyk_piece *piece = cyk_pieces_of(draft, alternative) + i;
            found.elsewhere += piece->kind == CYK_PIECE_BARE && cyk_string_has(piece->text, mark);
        }
        if (!found.last_marked)
            continue;
        const char *at = last->text.bytes + last->text.length - 1;
        found.first = found.marked++ ? found.first : at;
        found.attached += at[-1] != ' ' && at[-1] != '\t';
        found.last_is_alone = alternative->count == 1 && last->text.length == 1 &&
                              at != LAST(draft->lines).text.bytes;
    }
    return found;
}

static bool is_terminator(cyk_draft *draft, const char *mark) {
    const endings found = count_endings(draft, mark);
    const bool all = found.marked == found.rules;
    if (found.marked == 0 || (!all && (found.marked + 1 < found.rules || found.last_marked)))
        return false;
    if (draft->separator == *mark || (all && found.rules > 1 && *mark != ','))
        return true;
    const bool likely =
        found.elsewhere == 0 && (all ? !found.last_is_alone && *mark != ','
                                     : found.rules > 2 || found.attached == found.marked);
    if (likely)
        NOTE(draft->reader, found.first, NULL,
             "'%s' is read as the end of a rule; --terminator none makes it a terminal", mark);
    else if (*mark == ';' || (*mark == '.' && !found.last_is_alone))
        NOTE(draft->reader, found.first, NULL,
             "'%s' is read as a terminal; --terminator '%s' makes it the end of a rule", mark,
             mark);
    return likely;
}

/* Rules that are printed as a sentence have a full stop after the last. */
static void drop_full_stop(cyk_draft *draft) {
    cyk_piece *last =
        draft->alternatives.count > 0 ? last_word(draft, &LAST(draft->alternatives)) : NULL;
    if (!last || !cyk_string_ends(last->text, ".") || cyk_string_ends(last->text, ".."))
        return;
    const endings found = count_endings(draft, ".");
    if (found.rules < 2 || found.marked != 1 || found.attached == 0 || found.elsewhere > 0 ||
        found.last_is_alone)
        return;
    NOTE(draft->reader, found.first, NULL,
         "'.' is read as the end of the rules; --terminator none makes it a terminal");
    cut_tail(&LAST(draft->alternatives), last, 1);
}

static cyk_status settle_terminator(cyk_draft *draft) {
    static const char *const MARKS[] = {";", ".", ","};
    const char *mark = draft->reader->options.terminator;
    if (mark && strcmp(mark, "none") == 0)
        return CYK_OK;
    if (mark && !cyk_is_one_character(cyk_string_of(mark)))
        return REFUSE(draft->pool->context, NULL, "give one character, or none",
                      "'%.80s' cannot end a rule", mark);
    for (size_t i = 0; !mark && !draft->classic && i < COUNT_OF(MARKS); i++)
        mark = is_terminator(draft, MARKS[i]) ? MARKS[i] : NULL;
    for (size_t a = 0; mark && a < draft->alternatives.count; a++) {
        cyk_alternative *alternative = &draft->alternatives.at[a];
        cyk_piece *last = alternative->ends_rule ? last_word(draft, alternative) : NULL;
        if (last && cyk_string_ends(last->text, mark))
            cut_tail(alternative, last, strlen(mark));
    }
    if (!draft->reader->options.terminator && !draft->classic && !(mark && *mark == '.'))
        drop_full_stop(draft);
    return CYK_OK;
}

/* ---- Weights ---- */

/* The weight that ends an alternative, or nothing. Until the file is known to have weights, one
 * that is part of a word must have a point. */
static cyk_string weight_of(const cyk_draft *draft, cyk_alternative *alternative) {
    const cyk_piece *last = last_word(draft, alternative);
    if (!last || !cyk_string_ends(last->text, "]"))
        return cyk_string_of("");
    size_t open = last->text.length - 1;
    while (open > 0 && last->text.bytes[open] != '[')
        open--;
    const cyk_string weight = cyk_string_from(last->text, open);
    return weight.length > 2 && weight.bytes[0] == '[' &&
                   (open == 0 || draft->reader->grammar->weighted || cyk_string_has(weight, ".")) &&
                   cyk_read_number(cyk_inside(weight), &alternative->weight)
               ? weight
               : cyk_string_of("");
}

/* [0.5] is a weight; [1] only among others, since it may be an index. */
static void settle_weights(cyk_draft *draft) {
    size_t after_symbols = 0;
    bool fraction = false;
    for (size_t a = 0; a < draft->alternatives.count; a++) {
        const cyk_string weight = weight_of(draft, &draft->alternatives.at[a]);
        after_symbols += weight.length > 0 && draft->alternatives.at[a].count > 1;
        fraction |= cyk_string_has(weight, ".") || cyk_string_has(weight, "e");
    }
    if (!fraction && (after_symbols == 0 || after_symbols < draft->alternatives.count))
        return;
    draft->reader->grammar->weighted = true;
    cyk_tally missing = {0};
    for (size_t a = 0; a < draft->alternatives.count; a++) {
        cyk_alternative *alternative = &draft->alternatives.at[a];
        const size_t length = weight_of(draft, alternative).length;
        alternative->weighted = length > 0;
        if (alternative->weighted)
            cut_tail(alternative, last_word(draft, alternative), length);
        else
            cyk_tally_add(&missing, alternative->at, (cyk_string){"", 0});
    }
    if (missing.count > 0)
        WARN(draft->reader, missing.at, "add one, such as [0.5]",
             "this alternative has no weight, so it weighs 1%s", cyk_tally_others(&missing));
}

/* ---- Compact or spaced, and the slash ---- */

static bool looks_compact(const cyk_draft *draft) {
    for (size_t a = 0; a < draft->alternatives.count; a++) {
        const cyk_alternative *alternative = &draft->alternatives.at[a];
        const cyk_piece *pieces = cyk_pieces_of(draft, alternative);
        for (size_t i = 0; i < alternative->count; i++) {
            const bool typed_bare =
                pieces[i].kind == CYK_PIECE_BARE || pieces[i].at == pieces[i].text.bytes;
            if (pieces[i].kind == CYK_PIECE_CLASS || !typed_bare ||
                (i > 0 && pieces[i].at != pieces[i - 1].at + pieces[i - 1].text.length))
                return false;
        }
    }
    return !draft->has_angled_left;
}

/* Whether each alternative, a terminator and a weight aside, is one bare word. */
static bool has_single_words(const cyk_draft *draft) {
    for (size_t a = 0; a < draft->alternatives.count; a++) {
        const cyk_alternative *alternative = &draft->alternatives.at[a];
        const cyk_piece *last = last_word(draft, alternative);
        const bool terminated =
            last && alternative->ends_rule && cyk_string_among(last->text, "; .");
        if (alternative->count > 1U + terminated || (alternative->count > 0 && !last))
            return false;
    }
    return true;
}

/* Where the mark first stands outside quotes and names, or null. */
static const char *find_bare(const cyk_draft *draft, const char *mark) {
    const bool occurs = cyk_string_has(draft->reader->text, mark);
    for (size_t i = 0; occurs && i < draft->pieces.count; i++) {
        const cyk_piece *piece = &draft->pieces.at[i];
        if (piece->kind == CYK_PIECE_BARE && cyk_string_has(piece->text, mark) &&
            cyk_draft_name(draft, piece->text) == CYK_NONE)
            return piece->at + cyk_string_find(piece->text, 0, mark);
    }
    return NULL;
}

/* Text that is pasted from a PDF has other characters for the bar. */
static cyk_status settle_other_bars(cyk_draft *draft) {
    static const char *const BARS[] = {"∣", "│", "｜", "¦", "⏐"};
    for (size_t i = 0; !draft->reader->options.alternation && i < COUNT_OF(BARS); i++) {
        const char *at = find_bare(draft, BARS[i]);
        if (at && draft->has_bar) {
            NOTE(draft->reader, at, NULL,
                 "'%s' is read as a terminal; alternatives are separated by '%.*s' here", BARS[i],
                 STRING_ARGUMENTS(draft->bar));
        } else if (at) {
            NOTE(draft->reader, at, NULL,
                 "'%s' separates alternatives here; --alternation '|' makes it a terminal",
                 BARS[i]);
            TRY(cyk_draft_pieces(draft, cyk_string_of(BARS[i])));
        }
    }
    return CYK_OK;
}

static cyk_status settle_slash(cyk_draft *draft) {
    if (draft->reader->options.alternation || draft->has_bar || draft->repeats_left ||
        draft->classic)
        return CYK_OK;
    const char *slash = find_bare(draft, "/");
    if (!slash)
        return CYK_OK;
    TRY(cyk_draft_pieces(draft, cyk_string_of("/")));
    if (draft->asked == CYK_STYLE_COMPACT ||
        (draft->asked == CYK_STYLE_ANY && has_single_words(draft))) {
        NOTE(draft->reader, slash, NULL,
             "'/' separates alternatives here; --alternation '|' makes it a terminal");
        return CYK_OK;
    }
    NOTE(draft->reader, slash, NULL,
         "'/' is read as a terminal; --alternation / makes it separate alternatives");
    return cyk_draft_pieces(draft, cyk_string_of("|"));
}

/* In a file without arrows, the same marks after every left side are an arrow of another kind. */
static cyk_status refuse_unknown_arrow(cyk_draft *draft) {
    if (!draft->classic || draft->asked == CYK_STYLE_CLASSIC || draft->lines.count == 0)
        return CYK_OK;
    const cyk_string first = cyk_trim(draft->lines.at[0].right);
    const cyk_string arrow = cyk_substring(first, 0, cyk_find_space(first, 0));
    /* The arrows of Wingdings and Symbol come out of a word processor as these. */
    const bool is_dingbat = cyk_string_among(arrow, "à è") || cyk_char_at(arrow, 0) >> 8 == 0xF0;
    if (!(cyk_is_punctuation(cyk_char_at(arrow, 0)) || is_dingbat) ||
        cyk_is_quote(cyk_char_at(arrow, 0)) ||
        (draft->lines.count == 1 && arrow.length == first.length))
        return CYK_OK;
    for (size_t i = 1; i < draft->lines.count; i++) {
        const cyk_string right = cyk_trim(draft->lines.at[i].right);
        if (!cyk_string_equal(cyk_substring(right, 0, cyk_find_space(right, 0)), arrow))
            return CYK_OK;
    }
    return FAIL(draft->reader, arrow.bytes,
                "write the arrow as '->', or choose --notation classic if it is a terminal",
                "'%.*s' follows every left side, but is no arrow", STRING_ARGUMENTS(arrow));
}

cyk_status cyk_draft_punctuation(cyk_draft *draft) {
    TRY(refuse_unknown_arrow(draft));
    TRY(settle_other_bars(draft));
    TRY(settle_slash(draft));
    TRY(settle_terminator(draft));
    settle_weights(draft);
    draft->compact = draft->asked == CYK_STYLE_COMPACT ||
                     (draft->asked != CYK_STYLE_SPACED && looks_compact(draft));
    for (size_t a = 0; a < draft->alternatives.count; a++) {
        for (size_t i = 0; i < draft->alternatives.at[a].count; i++) {
            cyk_piece *piece = cyk_pieces_of(draft, &draft->alternatives.at[a]) + i;
            uint32_t number = 0;
            if (piece->kind == CYK_PIECE_BARE &&
                (piece->symbol = cyk_draft_name(draft, piece->text)) == CYK_NONE)
                TRY(cyk_intern(draft->pool, &draft->words, 0, piece->text.bytes, piece->text.length,
                               &number));
        }
    }
    return CYK_OK;
}
