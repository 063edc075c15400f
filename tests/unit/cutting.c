/* Cutting strings into symbols. */
#include "support/fixture.h"

static const cyk_report_options JSON = {.format = "json"};

TEST(loose_skips_whitespace_between_terminals_only) {
    assert_verdicts(grammar_of("S -> aSb | ε"), LIST(" a a\tb\302\240b ", "ε", " λ", " "),
                    LIST("axb", "εε"));
    assert_verdicts(grammar_of("%split loose\nS -> 'if' S 'fi' | 'go' | 'a b'"),
                    LIST("ifgofi", "if go fi", "ifa bfi"), LIST("i f go fi", "ab"));
}

TEST(exact_counts_every_character) {
    assert_verdicts(grammar_of("S -> 'a' ' ' 'b' | 'ε'"), LIST("a b", "ε"),
                    LIST("ab", "a  b", " a b", ""));
}

TEST(words_are_cut_only_beside_punctuation) {
    assert_verdicts(grammar_of("%split words\nS -> '(' W ')' | W '.' | W '<=' W\nW -> 'dog' | "
                               "'a.m.' | 'new york' | 'do' 'g'"),
                    LIST("(dog)", "( a.m.)", "dog<=do g", "new york.", "(a.m. )"),
                    LIST("(dogdog)", "dog < = dog", "newyork."));
}

TEST(a_rejected_word_is_tried_loosely_with_a_note) {
    const cyk_grammar *grammar = grammar_of("S -> if S fi | go");
    assert_has(answer_to(grammar, "ifgofi", JSON), "\"symbols\": [\"if\", \"go\", \"fi\"]");
    assert_has(said(), "--split words");
    assert_verdicts(grammar, NO_STRINGS, LIST("ifgo fi"));
    assert_has(answer_to(grammar, "ifgo", JSON), "\"position\": 2, \"expected\": [\"fi\"]");
    assert_has(answer_to(grammar, "stop", (cyk_report_options){0}), "has no symbol 'stop'");
}

TEST(counts_add_up_over_cuts_and_the_table_shows_an_accepted_one) {
    const cyk_grammar *grammar = grammar_of("%split loose\nS -> 'a' 'ab' | 'aa' 'c' | 'a' 'a' 'c'");
    assert_has(answer_to(grammar, "aac", (cyk_report_options){.format = "brief", .count = true}),
               "accept\t2\t");
    assert_has(answer_to(grammar, "aab", JSON), "\"symbols\": [\"a\", \"ab\"]");
    assert_has(answer_to(grammar, "aaa", JSON), "\"symbols\": [\"aa\", \"a\"]");
}

TEST(decomposed_accents_are_pointed_out) {
    assert_has(
        answer_to(grammar_of("S -> é"), "e\xCC\x81", (cyk_report_options){.format = "brief"}),
        "reject");
    assert_has(said(), "combining accent");
    grammar_of("S -> e\xCC\x81");
    assert_has(said(), "combining accent");
}

TEST(bytes_that_are_not_utf_8_match_no_class) {
    const cyk_grammar *grammar = grammar_of("a = *%x00-10FFFF");
    assert_verdicts(grammar, LIST("é\xF4\x8F\xBF\xBF"),
                    LIST("\xC3", "\xC0\x80", "\xED\xA0\x80", "\xF4\x90\x80\x80"));
    assert_has(answer_to(grammar, "a\xFF", (cyk_report_options){0}), "^ this is not valid UTF-8");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(loose_skips_whitespace_between_terminals_only),
        CASE(exact_counts_every_character),
        CASE(words_are_cut_only_beside_punctuation),
        CASE(a_rejected_word_is_tried_loosely_with_a_note),
        CASE(counts_add_up_over_cuts_and_the_table_shows_an_accepted_one),
        CASE(decomposed_accents_are_pointed_out),
        CASE(bytes_that_are_not_utf_8_match_no_class),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
