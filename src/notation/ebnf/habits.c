/* What people write in EBNF beyond its standards: counts in braces, and in textbooks terminals
 * without quotes, as in <call> ::= <id> ( <arg> {, <arg>} ). Linear in the tokens. */
#include "base/number.h"
#include "notation/ebnf/ebnf.h"

static bool is_number(const cyk_ebnf_token *token) {
    size_t at = 0;
    uint64_t value = 0;
    return token->kind == CYK_EBNF_NAME &&
           cyk_read_digits(token->text, &at, 10, SIZE_MAX, &value) == token->text.length;
}

/* The tokens of {4}, {2,} or {2,5}, or 0. */
static size_t bounds_length(const cyk_ebnf_token *token, size_t left) {
    if (left < 3 || token->mark != '{' || !is_number(token + 1))
        return 0;
    size_t close = 2 + (token[2].mark == ',');
    close += close == 3 && close < left && is_number(token + close);
    return close < left && token[close].mark == '}' ? close + 1 : 0;
}

static void join_bounds(cyk_ebnf *ebnf) {
    cyk_ebnf_token *tokens = ebnf->tokens.at;
    size_t kept = 0;
    for (size_t i = 0; i < ebnf->tokens.count; i++, kept++) {
        const size_t length = kept > 0 && cyk_ebnf_ends_operand(&tokens[kept - 1])
                                  ? bounds_length(tokens + i, ebnf->tokens.count - i)
                                  : 0;
        tokens[kept] = tokens[i];
        if (length == 0)
            continue;
        i += length - 1;
        const char *from = tokens[kept].text.bytes;
        tokens[kept] =
            (cyk_ebnf_token){CYK_EBNF_BOUNDS, 0, {from, (size_t)(tokens[i].text.bytes - from) + 1}};
    }
    ebnf->tokens.count = kept;
}

static bool ends_rule(const cyk_ebnf *ebnf, size_t i) {
    return i + 1 == ebnf->tokens.count || ebnf->tokens.at[i + 1].kind == CYK_EBNF_HEAD ||
           ebnf->tokens.at[i + 1].kind == CYK_EBNF_DIRECTIVE;
}

static bool has_terminators(const cyk_ebnf *ebnf) {
    for (size_t i = 0; i < ebnf->tokens.count; i++)
        if (ends_rule(ebnf, i) && ebnf->tokens.at[i].mark != ';' &&
            ebnf->tokens.at[i].kind != CYK_EBNF_DIRECTIVE)
            return false;
    return true;
}

/* Whether *, + or ? repeats what stands before it, unlike those in <a> + <b> and <a> ++. */
static bool is_postfix(const cyk_ebnf *ebnf, size_t i) {
    const cyk_ebnf_token *token = ebnf->tokens.at + i;
    if (i == 0 || i == ebnf->tokens.count || !cyk_char_in((unsigned char)token->mark, "*+?") ||
        !cyk_ebnf_ends_operand(token - 1))
        return false;
    if (ends_rule(ebnf, i) || !(cyk_ebnf_is_operand(token + 1) || token[1].mark == '('))
        return true;
    const bool spaced_after = token[1].text.bytes != token->text.bytes + 1;
    return token[-1].text.bytes + token[-1].text.length == token->text.bytes &&
           (spaced_after || !ebnf->has_only_angled_heads);
}

static void make_terminal(cyk_ebnf_token *token) {
    token->kind = CYK_EBNF_BARE;
    token->mark = 0;
}

typedef struct opening {
    cyk_ebnf_token *bracket;
    bool has_choice;
} opening;

/* Parentheses are a group if they hold a choice, or are repeated. */
static cyk_status settle_parentheses(cyk_ebnf *ebnf) {
    VECTOR(opening) open = {0};
    for (size_t i = 0; i < ebnf->tokens.count; i++) {
        cyk_ebnf_token *token = &ebnf->tokens.at[i];
        const bool in_parentheses = open.count > 0 && LAST(open).bracket->mark == '(';
        if (cyk_char_in((unsigned char)token->mark, "([{")) {
            TRY(PUSH(ebnf->pool, open, (opening){token, false}));
        } else if (token->mark == '|' && in_parentheses) {
            LAST(open).has_choice |= token - 1 != LAST(open).bracket;
        } else if (token->mark == ')' && in_parentheses) {
            const opening closed = POP(open);
            const bool counted = !ends_rule(ebnf, i) && token[1].kind == CYK_EBNF_BOUNDS;
            if (!closed.has_choice && !counted && !is_postfix(ebnf, i + 1)) {
                make_terminal(closed.bracket);
                make_terminal(token);
            }
        } else if (cyk_char_in((unsigned char)token->mark, "]}") && open.count > 0) {
            open.count--;
        }
        open.count = ends_rule(ebnf, i) ? 0 : open.count;
    }
    return CYK_OK;
}

static void settle_marks(cyk_ebnf *ebnf) {
    const bool terminated = has_terminators(ebnf);
    for (size_t i = 0; i < ebnf->tokens.count; i++) {
        cyk_ebnf_token *token = &ebnf->tokens.at[i];
        const cyk_char mark = (unsigned char)token->mark;
        if ((token->kind == CYK_EBNF_STRAY && cyk_is_one_character(token->text) &&
             !cyk_is_quote(cyk_char_at(token->text, 0))) ||
            mark == '-' ||
            (mark == '.' && i > 0 && token[-1].kind == CYK_EBNF_ANGLED &&
             token->text.length == 2) ||
            (mark == ';' && !(terminated && ends_rule(ebnf, i))) ||
            (mark == ',' && (!terminated || ebnf->has_only_angled_heads)) ||
            (cyk_char_in(mark, "*+?") && !is_postfix(ebnf, i)))
            make_terminal(token);
    }
}

bool cyk_ebnf_is_ellipsis(const cyk_ebnf *ebnf, size_t i) {
    const cyk_ebnf_token *token = ebnf->tokens.at + i;
    return ebnf->loose && i > 0 && cyk_string_among(token->text, "... …") &&
           (token[-1].kind == CYK_EBNF_ANGLED ||
            cyk_char_in((unsigned char)token[-1].mark, "]}")) &&
           (token->text.bytes[-1] != ' ' || ends_rule(ebnf, i) || !cyk_ebnf_is_operand(token + 1));
}

/* In SQL's notation an ellipsis repeats, and braces only group. */
static void settle_ellipses(cyk_ebnf *ebnf) {
    bool found = false;
    for (size_t i = 0; i < ebnf->tokens.count; i++) {
        if (cyk_ebnf_is_ellipsis(ebnf, i)) {
            ebnf->tokens.at[i].mark = '+';
            found = true;
        }
    }
    for (size_t i = 0; found && i < ebnf->tokens.count; i++) {
        char *mark = &ebnf->tokens.at[i].mark;
        *mark = (char)(*mark == '{' ? '(' : *mark == '}' ? ')' : *mark);
    }
}

cyk_status cyk_ebnf_settle_habits(cyk_ebnf *ebnf) {
    if (!ebnf->quotes_nothing)
        join_bounds(ebnf);
    if (!ebnf->loose)
        return CYK_OK;
    TRY(settle_parentheses(ebnf));
    settle_marks(ebnf);
    settle_ellipses(ebnf);
    return CYK_OK;
}
