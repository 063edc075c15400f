/* Runs the stages that read typed grammars. */
#include "notation/typed/typed.h"

#include "notation/notations.h"

static cyk_status read_style(cyk_reader *reader, cyk_style asked) {
    cyk_draft draft = {.reader = reader, .pool = &reader->pool, .asked = asked};
    const char *alternation = reader->options.alternation;
    if (alternation && !cyk_is_one_character(cyk_trim(cyk_string_of(alternation))))
        return REFUSE(reader->pool.context, NULL, "give one character, such as | or /",
                      "'%.80s' cannot separate alternatives", alternation);
    TRY(cyk_draft_lines(&draft));
    TRY(cyk_draft_pieces(&draft, cyk_trim(cyk_string_of(alternation ? alternation : "|"))));
    TRY(cyk_draft_punctuation(&draft));
    cyk_draft_doubts(&draft);
    cyk_draft_sure_epsilon(&draft);
    TRY(cyk_draft_words(&draft));
    TRY(cyk_draft_guess_epsilon(&draft));
    TRY(cyk_draft_symbols(&draft));
    TRY(cyk_draft_headers(&draft));
    reader->prefers_s = true;
    if (draft.classic)
        reader->grammar->start = cyk_draft_name(&draft, cyk_string_of("S"));
    return CYK_OK;
}

cyk_status cyk_read_typed(cyk_reader *reader) {
    return read_style(reader, CYK_STYLE_ANY);
}

cyk_status cyk_read_classic(cyk_reader *reader) {
    return read_style(reader, CYK_STYLE_CLASSIC);
}

cyk_status cyk_read_compact(cyk_reader *reader) {
    return read_style(reader, CYK_STYLE_COMPACT);
}

cyk_status cyk_read_spaced(cyk_reader *reader) {
    return read_style(reader, CYK_STYLE_SPACED);
}
