/* Tells EBNF, whose bare marks are operators, from a typed grammar, where they are terminals. */
#include "base/number.h"
#include "notation/ebnf/ebnf.h"
#include "notation/notations.h"

typedef struct evidence {
    bool quotes;       /* terminals */
    bool quotes_marks; /* or has classes, so that a bare mark stands out */
    bool angles;
    bool bare_words; /* without a rule */
    bool weights;
    bool misfit;          /* something that EBNF does not allow */
    const char *infix;    /* a mark that stands as in E + T */
    const char *any_mark; /* an operator of EBNF */
    const char *typical;  /* one that is seldom a terminal where it stands */
    const char
        *idiom; /* the bracket of a { , a }, of [-] or the like; or an ellipsis, of 3 bytes */
    bool repeated_name; /* as in item+ */
} evidence;

enum {
    LONGEST_LIST = 16 /* tokens between the braces */
};

/* The token has one before it. `next` may be null. */
static void weigh_mark(const cyk_ebnf_token *token, const cyk_ebnf_token *next, evidence *found) {
    const char *at = token->text.bytes;
    if (token->mark == ',' && (!next || next->kind == CYK_EBNF_HEAD)) {
        found->misfit = true; /* it stands between typed rules */
        return;
    }
    const bool postfix = cyk_char_in((unsigned char)token->mark, "*+?");
    const bool operand_follows = next && (cyk_ebnf_is_operand(next) || next->mark == '(');
    if (!cyk_char_in((unsigned char)token->mark, "|;.") && !found->any_mark)
        found->any_mark = at;
    if ((postfix || token->mark == '-' || token->mark == ',') && operand_follows &&
        token->mark != '?' && (at[-1] == ' ') == cyk_is_space((unsigned char)at[1]) &&
        (postfix || !found->quotes_marks))
        found->infix = found->infix ? found->infix : at;
    else if ((postfix && cyk_ebnf_ends_operand(token - 1)) || token->mark == '{' ||
             token->mark == '[' || (token->mark == ',' && at[-1] != ' '))
        found->typical = found->typical ? found->typical : at;
    found->misfit |= (postfix || token->mark == '-') && !cyk_ebnf_ends_operand(token - 1) &&
                     !cyk_char_in((unsigned char)token[-1].mark, "*+?");
    found->misfit |= token->mark == ';' && next && next->kind != CYK_EBNF_HEAD;
}

static cyk_status weigh_operand(cyk_ebnf *ebnf, const cyk_ebnf_token *token, evidence *found) {
    const cyk_string text = token->text;
    bool defined = true;
    double weight = 0;
    if (token->kind == CYK_EBNF_NAME)
        TRY(cyk_ebnf_is_defined(ebnf, text, &defined));
    found->bare_words |= !defined && !cyk_string_is(text, "ε");
    found->angles |= token->kind == CYK_EBNF_ANGLED;
    found->misfit |= token->kind == CYK_EBNF_STRAY || token->kind == CYK_EBNF_BARE;
    if (token->kind == CYK_EBNF_STRING) {
        found->quotes = true;
        found->quotes_marks |= cyk_is_punctuation(cyk_char_at(cyk_inside(text), 0));
    } else if (token->kind == CYK_EBNF_CLASS && cyk_read_number(cyk_inside(text), &weight) &&
               (ebnf->has_other_arrow || cyk_string_has(text, "."))) {
        found->weights = true;
    } else if (token->kind == CYK_EBNF_CODE || token->kind == CYK_EBNF_CLASS) {
        const bool evident = cyk_ebnf_is_evident_class(token);
        found->quotes |= evident;
        found->quotes_marks |= evident;
        found->any_mark = found->any_mark ? found->any_mark : text.bytes;
        found->typical = found->typical ? found->typical : text.bytes;
    }
    return CYK_OK;
}

/* Whether the name comes again in brackets that repeat: a { , a } or a ( + a )*. */
static bool begins_list(const cyk_ebnf_token *name, size_t left) {
    const char open = name[1].mark;
    bool again = false;
    for (size_t i = 2; (open == '{' || open == '(') && i <= MIN(left, (size_t)LONGEST_LIST); i++) {
        if (name[i].mark == (open == '{' ? '}' : ')'))
            return again && (open == '{' || name[i].text.bytes[1] == '*');
        /* Right after the brace it may be a body, as in: if expr { expr }. */
        again |= cyk_string_equal(name[i].text, name->text) &&
                 (i > 2 || !cyk_ebnf_is_operand(name - 1) || name->kind == CYK_EBNF_ANGLED);
    }
    return false;
}

/* Looks round the name of another rule, with `left` tokens after it. R* and A{A} are usual in
 * compact rules, and say nothing. */
static void weigh_idiom(const cyk_ebnf_token *name, size_t left, evidence *found) {
    const bool is_letter = cyk_is_one_character(name->text);
    if (left == 0 || (is_letter && name->text.bytes[name->text.length] != ' '))
        return;
    found->repeated_name |= cyk_ebnf_is_repeated(name->text);
    if (!found->idiom && begins_list(name, left))
        found->idiom = name[1].text.bytes;
}

/* stmt [ else stmt ] */
static cyk_status opens_clause(cyk_ebnf *ebnf, const cyk_ebnf_token *token, size_t left,
                               bool *out) {
    bool defined = false;
    *out = left >= 3 && token->mark == '[' && cyk_ebnf_is_operand(token - 1) &&
           token[1].kind == CYK_EBNF_NAME && token[1].text.length > 1 &&
           token[2].kind >= CYK_EBNF_NAME && token[2].kind <= CYK_EBNF_ANGLED &&
           token[3].mark == ']';
    if (*out)
        TRY(cyk_ebnf_is_defined(ebnf, token[1].text, &defined));
    *out &= !defined;
    return CYK_OK;
}

/* Among names in angles, a bracket that opens with a sign is seldom a terminal. */
static bool opens_with_sign(const cyk_ebnf_token *token, size_t left) {
    return left >= 2 && cyk_char_in((unsigned char)token[1].mark, "+-*,;") &&
           (token->mark == '[' || token->mark == '{' ||
            (token->mark == '(' && token[2].mark == '|'));
}

static cyk_status seek_idioms(cyk_ebnf *ebnf, evidence *found) {
    cyk_string head = {"", 0};
    for (size_t i = 0; i < ebnf->tokens.count; i++) {
        const cyk_ebnf_token *token = &ebnf->tokens.at[i];
        const size_t left = ebnf->tokens.count - i - 1;
        bool defined = token->kind == CYK_EBNF_ANGLED;
        bool clause = false;
        head = token->kind == CYK_EBNF_HEAD ? token->text : head;
        if (token->kind == CYK_EBNF_NAME)
            TRY(cyk_ebnf_is_defined(ebnf, token->text, &defined));
        if (defined && head.length > 0 && !cyk_string_equal(token->text, head))
            weigh_idiom(token, left, found);
        TRY(opens_clause(ebnf, token, left, &clause));
        if (!found->idiom && (clause || cyk_ebnf_is_ellipsis(ebnf, i) ||
                              (ebnf->has_only_angled_heads && opens_with_sign(token, left))))
            found->idiom = token->text.bytes;
    }
    return CYK_OK;
}

static cyk_status gather(cyk_ebnf *ebnf, evidence *found) {
    const size_t count = ebnf->tokens.count;
    for (size_t i = 0; i < count; i++)
        TRY(weigh_operand(ebnf, &ebnf->tokens.at[i], found));
    if (ebnf->loose && count > 0 &&
        (ebnf->tokens.at->kind == CYK_EBNF_HEAD || ebnf->tokens.at->kind == CYK_EBNF_DIRECTIVE))
        TRY(seek_idioms(ebnf, found));
    for (size_t i = 1; i < count; i++)
        if (ebnf->tokens.at[i].kind == CYK_EBNF_MARK)
            weigh_mark(&ebnf->tokens.at[i], i + 1 < count ? &ebnf->tokens.at[i + 1] : NULL, found);
    return CYK_OK;
}

/* The length of what a typed grammar takes whole at a byte: a comment, a quoted text, a name in
 * angles, the start of a class or a weight. Else 0. */
static size_t typed_length(cyk_string text, size_t at) {
    const cyk_string rest = cyk_string_from(text, at);
    const cyk_char before = at > 0 ? (unsigned char)text.bytes[at - 1] : '\n';
    double weight = 0;
    switch (rest.bytes[0]) {
    case '#':
        return before == '\n' ? cyk_string_find(rest, 0, "\n") : 0;
    case '"':
    case '\'':
        return cyk_char_in(before, " .[") ? cyk_quoted_length(rest, true) : 0;
    case '<':
        return cyk_angled_length(rest);
    case '[': {
        const cyk_string near =
            cyk_substring(rest, 0, MIN(rest.length, (size_t)CYK_LONGEST_NUMBER));
        const cyk_string inside = cyk_substring(near, 1, cyk_string_find(near, 1, "]"));
        const bool is_weight = (cyk_string_has(inside, ".") || cyk_string_has(inside, "e")) &&
                               cyk_read_number(inside, &weight);
        return is_weight ? inside.length + 1 : before == '%';
    }
    default:
        return 0;
    }
}

/* Most typed grammars have none of these marks, and need no scan; what cyk prints never has. */
static bool has_bare_marks(cyk_string text) {
    for (size_t at = 0; at < text.length;) {
        const char c = text.bytes[at];
        const size_t length = typed_length(text, at);
        if (length == 0 &&
            ((c >= '(' && c <= ',') || c == '?' || c == '[' || c == '{' || c == '#' || c == '=' ||
             (c == '.' && at > 0 && text.bytes[at - 1] == '>')))
            return true;
        at += MAX(length, (size_t)1);
    }
    return false;
}

cyk_status cyk_is_ebnf(cyk_reader *reader, bool *fits) {
    cyk_ebnf ebnf = {.pool = &reader->pool};
    evidence found = {0};
    *fits = false;
    if (!has_bare_marks(reader->text))
        return CYK_OK;
    TRY(cyk_ebnf_scan(&ebnf, reader->text));
    TRY(gather(&ebnf, &found));
    cyk_pool_release(&reader->pool, ebnf.tokens.at);
    const bool usual_arrow = !ebnf.has_other_arrow;
    if (ebnf.heads.keys.count == 0 || found.weights ||
        !(found.quotes || found.angles || found.idiom || found.repeated_name))
        return CYK_OK;
    const bool evident = usual_arrow && found.quotes &&
                         (ebnf.has_comment || (found.quotes_marks && found.any_mark) ||
                          (found.typical && !found.bare_words && !found.infix));
    const bool likely =
        !found.misfit &&
        (found.typical
             ? !found.infix && (usual_arrow || !found.bare_words || found.quotes_marks)
             : usual_arrow && found.quotes && found.any_mark && !found.bare_words && !found.infix);
    *fits = evident || likely || found.idiom;
    const char *doubt = found.idiom            ? found.idiom
                        : found.infix && *fits ? found.infix
                        : found.typical        ? found.typical
                                               : found.any_mark;
    if (*fits &&
        (!evident || found.idiom || found.infix || (!found.quotes_marks && !ebnf.has_comment)) &&
        doubt)
        NOTE(reader, doubt, NULL,
             "'%.*s' is read as an operator of EBNF; --notation spaced makes it a terminal",
             doubt == found.idiom && !cyk_char_in((unsigned char)*doubt, "([{") ? 3 : 1, doubt);
    else if (!*fits && (found.typical || (found.quotes && usual_arrow)) && doubt &&
             !cyk_string_has(reader->text, "%["))
        NOTE(reader, doubt, NULL,
             "'%c' is read as a terminal; --notation ebnf makes it an operator", *doubt);
    return CYK_OK;
}
