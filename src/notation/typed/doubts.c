/* Says where marks were read in one of two ways. Linear in the pieces and the comments. */
#include "notation/typed/typed.h"

static bool may_be_symbols(const cyk_draft *draft, cyk_string comment) {
    for (size_t at = 0; (at = cyk_skip_space(comment, at)) < comment.length;) {
        const cyk_string word = cyk_substring(comment, at, cyk_find_space(comment, at));
        bool known = cyk_is_one_character(word) || cyk_angled_length(word) == word.length ||
                     cyk_interned(&draft->words, 0, word.bytes, word.length) != CYK_NONE ||
                     cyk_draft_name(draft, word) != CYK_NONE;
        for (size_t i = 1; !known && i < word.length; i++)
            known = cyk_draft_name(draft, cyk_substring(word, i, i + 1)) != CYK_NONE &&
                    cyk_is_capital((unsigned char)word.bytes[i]);
        if (!known)
            return false;
        at += word.length;
    }
    return true;
}

static void note_choices(cyk_draft *draft) {
    cyk_reader *reader = draft->reader;
    cyk_tally doubtful = {0};
    for (size_t i = 0; i < draft->comments.count; i++)
        if (may_be_symbols(draft, draft->comments.at[i].text))
            cyk_tally_add(&doubtful, draft->comments.at[i].at, draft->comments.at[i].text);
    if (doubtful.count > 0)
        NOTE(reader, doubtful.at, NULL,
             "a comment starts here%s; put the mark in quotes for a terminal",
             cyk_tally_others(&doubtful));
    cyk_tally_note(reader, &draft->marks_kept, "a terminal", "put a comment on a line of its own");
    cyk_tally_note(reader, &draft->double_bars, "a terminal",
                   "write '| ε |' for an empty alternative");
    cyk_tally_note(reader, &draft->assignments, "the start of another rule",
                   "put the := in quotes for a terminal");
    if (draft->leading_bars.count > 0)
        NOTE(reader, draft->leading_bars.at, NULL,
             "the alternative before this bar is empty, so it is ε%s; drop the bar if it is not",
             cyk_tally_others(&draft->leading_bars));
    if (draft->classic && draft->has_bar && !reader->options.alternation &&
        cyk_string_is(draft->bar, "|"))
        NOTE(reader, reader->text.bytes + cyk_string_find(reader->text, 0, "|"), NULL,
             "'|' separates alternatives here; --alternation / makes it a terminal");
}

/* 0-9, a..z or [a-z]; or dots between alternatives. */
static bool looks_like_range(const cyk_draft *draft, cyk_string word) {
    if (word.length == 5 && word.bytes[0] == '[' && word.bytes[4] == ']')
        word = cyk_inside(word);
    if (word.length < 3 || !cyk_string_among(cyk_substring(word, 1, word.length - 1), "- .. ... …"))
        return cyk_string_among(word, "... …");
    const cyk_string ends[] = {cyk_substring(word, 0, 1), cyk_string_from(word, word.length - 1)};
    return cyk_draft_name(draft, ends[0]) == CYK_NONE && cyk_string_among(ends[0], "0 1 a A") &&
           cyk_string_among(ends[1], "7 9 f F z Z");
}

/* The parentheses that it opens, less those that it closes; 0 if it is just one character. */
static ptrdiff_t open_parentheses(const cyk_draft *draft, const cyk_alternative *alternative) {
    ptrdiff_t open = 0;
    size_t length = 0;
    for (size_t i = 0; i < alternative->count; i++) {
        const cyk_piece *piece = cyk_pieces_of(draft, alternative) + i;
        for (size_t at = 0; piece->kind == CYK_PIECE_BARE && at < piece->text.length; at++)
            open += (piece->text.bytes[at] == '(') - (piece->text.bytes[at] == ')');
        length += piece->text.length;
    }
    return length > 1 ? open : 0;
}

/* Shorthands that people write, and that typed rules do not have. */
static void warn_of_shorthands(const cyk_draft *draft) {
    cyk_tally ranges = {0};
    cyk_tally groups = {0};
    bool in_group = false;
    for (size_t a = 0; a < draft->alternatives.count; a++) {
        const cyk_alternative *alternative = &draft->alternatives.at[a];
        const cyk_piece *word = cyk_lone_word(draft, alternative);
        const ptrdiff_t open = open_parentheses(draft, alternative);
        if (word && looks_like_range(draft, word->text))
            cyk_tally_add(&ranges, word->at, word->text);
        if (in_group && open < 0)
            cyk_tally_add(&groups, alternative->at - draft->bar.length, draft->bar);
        in_group = (open > 0 || (in_group && open == 0)) && !alternative->ends_rule;
    }
    if (ranges.count > 0)
        WARN(draft->reader, ranges.at, "write a range as '0'..'9', or put this in quotes",
             "'%.*s' is read as it stands, not as a range%s", STRING_ARGUMENTS(ranges.subject),
             cyk_tally_others(&ranges));
    if (groups.count > 0)
        NOTE(draft->reader, groups.at, NULL,
             "the parentheses round this bar are terminals%s; --notation ebnf makes them a group",
             cyk_tally_others(&groups));
}

void cyk_draft_doubts(cyk_draft *draft) {
    note_choices(draft);
    warn_of_shorthands(draft);
}
