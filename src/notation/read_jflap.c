/* Reads JFLAP's XML. Each character is a symbol, and the capitals are the nonterminals. */
#include "base/number.h"
#include "notation/notations.h"

typedef struct parser {
    cyk_reader *reader;
    size_t at;
    cyk_string tag; /* the last one, from its < to its > */
    cyk_indices characters;
    bool has_type;
    cyk_tally separators;
} parser;

/* Moves past the next tag, or leaves `tag` empty at the end. */
static cyk_status next_tag(parser *work) {
    const cyk_string text = work->reader->text;
    do {
        const size_t from = cyk_string_find(text, work->at, "<");
        const char *close = cyk_string_starts(cyk_string_from(text, from), "<!--") ? "-->" : ">";
        const size_t to = cyk_string_find(text, from, close);
        if (from < text.length && to == text.length)
            return FAIL(work->reader, text.bytes + from, NULL, "this tag is never closed");
        work->at = MIN(to + strlen(close), text.length);
        work->tag = cyk_substring(text, from, work->at);
    } while (cyk_string_starts(work->tag, "<!--") || cyk_string_starts(work->tag, "<?"));
    return CYK_OK;
}

static bool is_tag(const parser *work, const char *start) {
    return cyk_string_starts(work->tag, start) &&
           cyk_char_in(cyk_char_at(work->tag, strlen(start)), " \t\n/>");
}

static cyk_status read_entity(const parser *work, cyk_string text, size_t *at, cyk_char *out) {
    static const char *const NAMES[] = {"lt;", "gt;", "amp;", "quot;", "apos;"};
    const cyk_string rest = cyk_string_from(text, *at);
    for (size_t i = 0; i < COUNT_OF(NAMES); i++) {
        if (cyk_string_starts(rest, NAMES[i])) {
            *out = (cyk_char) "<>&\"'"[i];
            *at += strlen(NAMES[i]);
            return CYK_OK;
        }
    }
    const bool hexadecimal = cyk_string_starts(rest, "#x");
    uint64_t value = 0;
    *at += 1U + hexadecimal;
    if (!cyk_string_starts(rest, "#") ||
        cyk_read_digits(text, at, hexadecimal ? 16 : 10, 8, &value) == 0 ||
        cyk_char_at(text, (*at)++) != ';' || value > CYK_LAST_CHAR ||
        cyk_is_surrogate((cyk_char)value))
        return FAIL(work->reader, rest.bytes - 1, "an ampersand is written &amp;",
                    "this entity names no character");
    *out = (cyk_char)value;
    return CYK_OK;
}

/* Reads the next element, which has the given name and no other inside, into `characters`. */
static cyk_status read_side(parser *work, const char *start, const char **place) {
    const char *before = work->tag.bytes;
    TRY(next_tag(work));
    if (!is_tag(work, start))
        return FAIL(work->reader, work->tag.length ? work->tag.bytes : before,
                    "a production has <left> and then <right>", "%s> is missing here", start);
    const size_t from = work->at;
    *place = work->tag.bytes;
    work->characters.count = 0;
    if (cyk_string_ends(work->tag, "/>"))
        return CYK_OK;
    TRY(next_tag(work));
    if (!cyk_string_starts(work->tag, "</"))
        return FAIL(work->reader, *place, "write a < as &lt;",
                    "this element holds more than text, or is never closed");
    const cyk_string text = cyk_substring(work->reader->text, from, work->at - work->tag.length);
    for (size_t at = 0; at < text.length;) {
        cyk_char c = cyk_utf8_next(text, &at);
        if (c == '&')
            TRY(read_entity(work, text, &at, &c));
        TRY(PUSH(&work->reader->pool, work->characters, c));
    }
    return CYK_OK;
}

static cyk_status make_symbol(parser *work, const char *place, uint32_t *character) {
    char bytes[CYK_LONGEST_CHAR];
    const cyk_string name = {bytes, cyk_utf8_encode(*character, bytes)};
    if (*character == ' ' || *character == '|')
        cyk_tally_add(&work->separators, place, cyk_string_of(*character == ' ' ? " " : "|"));
    return cyk_reader_symbol(work->reader,
                             cyk_is_capital(*character) ? CYK_NONTERMINAL : CYK_LITERAL, name,
                             place, character);
}

static cyk_status read_production(parser *work) {
    cyk_indices *characters = &work->characters;
    const char *place = NULL;
    TRY(read_side(work, "<left", &place));
    if (characters->count != 1 || !cyk_is_capital(characters->at[0]))
        return FAIL(work->reader, place, "in a context-free grammar each left side is one capital",
                    "this is an unrestricted grammar, which is not context-free");
    cyk_symbol left = characters->at[0];
    TRY(make_symbol(work, place, &left));
    TRY(cyk_reader_define(work->reader, left, place));
    TRY(read_side(work, "<right", &place));
    if (characters->count == 1 && (characters->at[0] == 0x3BB || characters->at[0] == 0x3B5))
        characters->count = 0; /* λ or ε */
    for (size_t i = 0; i < characters->count; i++)
        TRY(make_symbol(work, place, &characters->at[i]));
    return cyk_grammar_add(work->reader->grammar, left, characters->at, characters->count, NULL);
}

static cyk_status read_type(parser *work) {
    const cyk_string text = work->reader->text;
    const cyk_string type =
        cyk_trim(cyk_substring(text, work->at, cyk_string_find(text, work->at, "<")));
    work->has_type = true;
    if (cyk_string_is(type, "grammar"))
        return CYK_OK;
    return FAIL(work->reader, type.bytes, "convert it to a grammar in JFLAP, and save that",
                "this JFLAP file holds %s ('%.*s'), not a grammar",
                cyk_string_among(type, "fa pda turing turingbb mealy moore") ? "an automaton"
                                                                             : "something else",
                STRING_ARGUMENTS(type));
}

cyk_status cyk_read_jflap(cyk_reader *reader) {
    parser work = {.reader = reader};
    bool ended = false;
    do {
        TRY(next_tag(&work));
        ended |= is_tag(&work, "</structure");
        if (is_tag(&work, "<type"))
            TRY(read_type(&work));
        else if (is_tag(&work, "<production"))
            TRY(read_production(&work));
    } while (work.tag.length > 0);
    if (!work.has_type || !ended)
        return FAIL(reader, NULL, "JFLAP writes <structure><type>grammar</type> ... </structure>",
                    "this is not a whole JFLAP file");
    if (work.separators.count > 0)
        NOTE(reader, work.separators.at, NULL, "as in JFLAP, '%s' is a terminal here%s",
             work.separators.subject.bytes, cyk_tally_others(&work.separators));
    return CYK_OK;
}

cyk_status cyk_is_jflap(cyk_reader *reader, bool *fits) {
    const cyk_string text = cyk_string_from(reader->text, cyk_skip_space(reader->text, 0));
    *fits = cyk_string_starts(text, "<?xml") || cyk_string_starts(text, "<!--") ||
            (cyk_string_starts(text, "<structure>") && cyk_string_has(text, "</"));
    return CYK_OK;
}
