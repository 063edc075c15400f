/* Reading ABNF, EBNF, yacc and JFLAP, and writing for other tools. */
#include "support/fixture.h"

/* The text is read without a word, and its normal form has the same strings. */
static void assert_reads(const char *text, const char *const *accepted,
                         const char *const *rejected) {
    const cyk_grammar *grammar = grammar_of(text);
    assert_string_equal(said(), "");
    assert_verdicts(grammar, accepted, rejected);
    assert_verdicts(grammar_of(written(transformed(grammar, CYK_TO_CNF), "text")), accepted,
                    rejected);
    assert_string_equal(said(), "");
}

static void assert_refused(const char *text, const char *message) {
    if (try_reading(cyk_string_of(text), (cyk_read_options){0}))
        fail_msg("%s\nis not refused", text);
    assert_has(said(), message);
}

TEST(abnf_is_neither_greedy_nor_ordered) {
    assert_reads("a = *DIGIT \"0\" (\"x\" / \"xy\") \"z\"", LIST("0xz", "100xyz"),
                 LIST("1xz", "0 xz"));
}

TEST(abnf_ignores_case_unless_told) {
    assert_reads("Word = \"ok\" / %s\"No\" / %i\"ja\" / other\n  =/ %x21\nWORD =/ %d65.66\nOther = "
                 "%b1011010",
                 LIST("OK", "No", "jA", "AB", "Z", "!"), LIST("no", "ab", "z"));
}

TEST(abnf_has_core_rules_that_the_files_own_replace) {
    assert_reads("a = 2HEXDIG CRLF / ALPHA\nalpha = \"!\"", LIST("fF\r\n", "!"),
                 LIST("fg\r\n", "a"));
}

TEST(abnf_is_read_from_the_page_of_an_rfc) {
    assert_reads(
        "   a  = b     ; first\n        [ \"-\" b ] 0<never>\n\nWriter            Standards Track  "
        "         [Page 7]\n\f\n"
        "RFC 9999             Title          May 2030\n\n   b  = %x80-10FFFF\n      / \";\"\n",
        LIST("é", "𝄞-;"), LIST("a", "é-"));
}

TEST(every_repetition_is_exact_and_unambiguous) {
    for (int least = 0; least < 20; least += 3) {
        for (int most = least; most < 45; most += 1 + most / 12) {
            const cyk_grammar *grammar = grammar_of(format("a = %d*%d%%x20", least, most));
            for (int length = 0; length < 47; length++)
                assert_has(answer_to(grammar, format("%*s", length, ""),
                                     (cyk_report_options){.format = "brief", .count = true}),
                           least <= length && length <= most ? "accept\t1\t" : "reject");
            sweep();
        }
    }
    assert_true(grammar_of("a = 4000000000*8000000001%x20")->size < 1000);
    assert_reads("a = 3*(%x61 %x62)", LIST("ababab", "abababab"), LIST("abab", "abababa"));
}

TEST(abnf_names_what_it_refuses) {
    assert_refused("a = %x41 b\nb = <any letter>", "g:2:5: error: this is a description in prose");
    assert_refused("a = 1#DIGIT / %x41", "list extension");
    assert_refused("a = %x41\nThe next rule\nb = a", "g:2:1: error: this line is no rule");
    assert_refused("a = ( %x41", "never closed");
    assert_refused("a = %x41 /", "an element must follow");
    assert_refused("a = 3*2%x41", "can never match");
    assert_refused("a = %x5A-41", "is no value");
}

TEST(a_start_symbol_may_avoid_what_cannot_be_followed) {
    for (const char *const *text =
             LIST("a = b / c\nb = %x62\nc = \"c\" <prose>",
                  "a ::= b | c\nb ::= [a-b]\nc ::= (b+ - 'b') - b",
                  "a ::= b | c\nb ::= [a-b]\nc ::= [http://example.org/#NT-c]");
         *text; text++) {
        assert_verdicts(try_reading(cyk_string_of(*text), (cyk_read_options){.start = "b"}),
                        LIST("b"), LIST("c"));
        assert_has(said(), "does not need it");
        assert_null(try_reading(cyk_string_of(*text), (cyk_read_options){.start = "a"}));
        assert_has(said(), "g:3:");
    }
}

TEST(w3c_ebnf_has_classes_codes_and_annotations) {
    assert_reads("[1] doc ::= Name (#x20+ [\"'] [^<&#x9]* ['\"])? [ wfc: Some Rule ]\n[2a] Name "
                 "::= [a-zA-Z_] [-a-z.]* /* note */ '\\'?",
                 LIST("a-b.", "_  'x\"", "Z\\"), LIST("-a", "a '<'", "a '\t'"));
}

TEST(sets_of_characters_are_subtracted_in_any_order) {
    assert_reads("word ::= (cons - 'z' - [x-y])+\ncons ::= letter - vowel\nvowel ::= 'a' | 'e' | "
                 "[iou]\nletter ::= [a-z]",
                 LIST("bcw"), LIST("a", "z", "x", "o"));
    assert_refused("a ::= [a-z]+ - 'if'",
                   "g:1:14: error: this subtraction is not of single characters");
    assert_refused("a ::= [a-z] - a", "subtraction");
}

TEST(iso_ebnf_has_commas_counts_and_names_of_several_words) {
    assert_reads("(* a (* nested *) comment *)\nlong name = 2 * short one, {'c'}-, (/ 'd' /), (: "
                 "'e' :);\nshort one = 'a' ! 'b' | .",
                 LIST("abc", "cc", "acdee"), LIST("ab", "aaac", "cdd"));
    assert_refused("a = 'x', ? any letter ?, ',';", "special sequence");
}

TEST(wirth_ebnf_has_options_braces_and_ranges) {
    assert_reads("n = [sign] d {d} [\".\"] .\nsign = \"+\" | \"-\" .\nd = \"0\" … \"9\" .",
                 LIST("-12.", "7"), LIST("s1", "+"));
}

TEST(a_bare_operator_that_could_be_a_terminal_is_announced) {
    assert_verdicts(grammar_of("A -> 'a'*"), LIST("", "aa"), LIST("a*"));
    assert_has(said(), "--notation spaced");
    assert_verdicts(grammar_of("<n> ::= <d> {<d>}\n<d> ::= 0 | 1"), LIST("101"), LIST("1{0}"));
    assert_has(said(), "--notation spaced");
    assert_verdicts(grammar_of("<e> ::= <e> + <e> | { <e> } | x"), LIST("{x+x}"), LIST("xx"));
    assert_has(said(), "--notation ebnf");
    assert_reads("E ::= ( E ) | E * E | id", LIST("(id*id)"), LIST("id id"));
    assert_reads("S=(S+F)\nS=F\nF=a", LIST("(a+a)"), LIST("aa"));
    assert_reads("S=0S1/01\nS=2", LIST("021/01"), LIST("01"));
}

static void assert_reads_saying(const char *text, const char *message, const char *const *accepted,
                                const char *const *rejected) {
    assert_verdicts(grammar_of(text), accepted, rejected);
    assert_has(said(), message);
}

TEST(textbook_ebnf_needs_no_quotes) {
    assert_reads_saying("<n> ::= [+|-] <d> {<d>}\n<d> ::= 0 | 1", "--notation spaced",
                        LIST("1", "-10"), LIST("|1"));
    assert_reads_saying("<n> ::= [-] <d>+\n<d> ::= 0 | 1", "--notation spaced", LIST("1", "-10"),
                        LIST("--1"));
    assert_reads_saying("<call> ::= <id> ( [<args>] ) ;\n<args> ::= <id> {, <id>}\n<id> ::= x | f",
                        "'(' is read as a terminal (and 3 more", LIST("f(x,x);", "f();"),
                        LIST("f", "f x x", "f()"));
    assert_reads_saying(
        "<s> ::= <print> | <f> = <e>\n<print> ::= print <e>\n<e> ::= <t> {(+ | -) <t>}\n"
        "<t> ::= <f> {(* | /) <f>}\n<f> ::= x | ( <e> )",
        "'print' is read as a terminal", LIST("print x", "x = (x+x)/x*x"), LIST("x", "x = x x"));
    assert_reads_saying("expr ::= term { + term }\nterm ::= id", "--notation spaced",
                        LIST("id + id + id"), LIST("id { + id }"));
    assert_reads_saying("list ::= item+\nitem ::= a | b", "--notation spaced", LIST("ab"),
                        LIST("a+"));
    assert_reads("R -> A* | R+A\nA -> a | {R}", LIST("{a*}*+a"), LIST("aa"));
    assert_reads("block -> { stmts }\nstmts -> go | go stmts", LIST("{ go go }"), LIST("go"));
}

TEST(the_idioms_of_textbooks_are_detected) {
    static const char *const ROWS[][3] = {
        {"<c> ::= <id> ( <id> {, <id>} )\n<id> ::= [a-z]+", "f(x,y)", "fxy"},
        {"<l> ::= ( <n> {, <n>} )\n<n> ::= 'a' | 'b'", "(a,b)", "ab"},
        {"<n> ::= [-] <d>+ [. <d>+]\n<d> ::= [0-9]", "1.5", "-1g"},
        {"id ::= letter { letter | digit }\nletter ::= a\ndigit ::= 0", "a0", "0"},
        {"sum ::= term ( + term )*\nterm ::= id | ( sum )", "(id + id) + id", "id +"},
        {"E -> T { + T }\nT -> id | ( E )", "id + id", "id id"},
        {"stmt ::= if b then stmt [ else stmt ] | go", "if b then go", "else"},
        {"<f> -> <e> {** <e>} {|| <e>} | <e> += <e> | <e>++\n<e> -> a", "a ** a || a", "a * a"},
        {"<t> ::= <f> {(* | div) <f>} | <f> {(+ | *) <f>}\n<f> ::= a", "a div a * a", "a a"},
        {"<i> ::= [<sign>] <d> {<d>}\n<sign> ::= + | -\n<d> ::= 0 | 1", "-10", "1-"},
        {"<t> ::= <n> .. <n> {, <n> .. <n>}\n<n> ::= 1", "1..1,1..1", "1,1"},
        {"<s> ::= GET { ALL | ONE } <n> [ , <n> ]...\n<n> ::= <d>...\n<d> ::= 1", "GET ALL 1 1, 1",
         "GET 1"}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++)
        assert_reads_saying(ROWS[i][0], "note", LIST(ROWS[i][1]), LIST(ROWS[i][2]));
    assert_reads("choice -> if test { test }\ntest -> x", LIST("if x { x }"), LIST("if x"));
    assert_reads("list -> [ num rest ]\nrest -> , num rest | ε", LIST("[num, num]"), LIST("num"));
    assert_refused("l ::= n {, n} '.'\nn ::= 'a'", "this comma has nothing before it");
}

TEST(a_word_in_brackets_is_a_class_if_it_is_repeated) {
    assert_reads("bits ::= [01]+", LIST("01"), LIST("[01]+"));
    assert_reads("dna ::= [ATGC]+ '.' ;", LIST("GATTACA."), LIST("."));
    assert_reads_saying("s: 'pass' [NEWLINE] ';'*", "'NEWLINE' has no rule",
                        LIST("pass", "pass NEWLINE"), LIST("pass N"));
}

TEST(habits_from_regular_expressions_are_announced_in_ebnf) {
    assert_reads_saying("d ::= [0-9]{4} '-' ('a' 'b'){1,2} 'c'{2,}", "'{4}' is read as a count",
                        LIST("2020-abcc", "2020-ababccc"),
                        LIST("2-abcc", "2020-abababcc", "2020-abc"));
    assert_refused("d ::= [0-9]{4,2}", "this count cannot be met");
    assert_reads_saying("a ::= '\\x41' [b-c]*", "EBNF has no escapes", LIST("\\x41b"), LIST("Ab"));
    assert_reads_saying("call = NAME '(' [NAME] ')' .", "'NAME' has no rule",
                        LIST("NAME ( )", "NAME ( NAME )"), LIST("NAME(N)"));
    assert_reads_saying("c ::= '(' [arg] ')'*", "'[arg]' is read as one of these", LIST("(r)"),
                        LIST("()"));
    assert_reads_saying("c ::= [+|-] [0-9]", "'[+|-]' is read as one of these", LIST("|1"),
                        LIST("1"));
}

TEST(ebnf_names_what_it_refuses) {
    assert_refused("a ::= ('+' b\nb ::= 'x'", "g:1:7: error: this bracket is never closed");
    assert_refused("a ::= '+'* @", "'@' cannot stand here");
    assert_refused("a ::= [z-a]+ '+'", "backwards");
    assert_refused("a ::= '+'* /* open", "comment is never closed");
}

TEST(yacc_skips_code_and_resolves_aliases) {
    assert_reads("%{\n#define X \"%}\" /* } */\n%}\n%union { int n; }\n%define api.pure "
                 "full\n%token <n> NUM 300 _(\"number\") TO \"->\"\n%start top\n%%\n"
                 "item[it]: \"number\"[n] { f('}', \"{\"); /* } */ } \"->\" <n>{ $$ = 1; } '\\x41' "
                 "%dprec 1\n"
                 "top: %empty | top item '\\n' ;\n%%\nint main() { ' }",
                 LIST("", "NUM TO A\n", "NUM TO A \nNUM TO A\n"), LIST("NUM TO A", "NUM -> A\n"));
    grammar_of("%left '+'\n%%\ne: e '+' e %prec '+' | Num");
    const char *messages = said();
    assert_has(messages, "precedence is ignored");
    assert_has(messages, "'Num' has no rule and no declaration");
    assert_refused("%%\na: b* ;", "g:2:5: error: '*' cannot stand in a rule");
    assert_refused("%%\na: { open", "never closed");
}

TEST(jflap_files_are_grammars_or_refused_by_name) {
    static const char FILE_WITH[] =
        "<?xml "
        "version=\"1.0\"?><structure><type>%s</type><production><left>%s</left><right>&lt;S&#x3E;</"
        "right>"
        "</production><!-- <production> "
        "--><production><left>S</left><right/></production></structure>";
    assert_reads(format(FILE_WITH, "grammar", "S"), LIST("", "<<>>"), LIST("<"));
    assert_refused(format(FILE_WITH, "pda", "S"), "an automaton");
    assert_refused(format(FILE_WITH, "grammar", "aS"), "unrestricted");
    assert_refused(format("%.130s", format(FILE_WITH, "grammar", "S")), "error");
}

TEST(trees_and_messages_leave_out_helpers) {
    const cyk_grammar *grammar = grammar_of("list ::= item (',' item)*\nitem ::= [a-z] | 'x'?");
    assert_has(answer_to(grammar, "a,b", (cyk_report_options){.format = "json", .trees = 1}),
               "{\"symbol\": \"list\", \"children\": [{\"symbol\": \"item\", \"children\": "
               "[\"a\"]}, \",\", {\"symbol\": \"item\"");
    assert_has(answer_to(grammar, "x", (cyk_report_options){.count = true}), "they part at item,");
    assert_has(answer_to(grammar, ",1", (cyk_report_options){0}),
               "expected ',', [a-z], x or the end");
}

TEST(writers_rename_what_they_can_and_refuse_the_rest) {
    const cyk_grammar *grammar =
        grammar_of("<a b> -> S 'x' [1.0]\nS -> \"'\" [0.9999999] | ε [1e-7]");
    assert_string_equal(
        written(grammar, "nltk"),
        "%start a_b\na_b -> S 'x' [1.0]\nS -> \"'\" [0.9999999]\nS -> [0.0000001]\n");
    assert_string_equal(written(grammar, "classic"), "S S_2 x\nS_2 '\nS_2 e\n");
    assert_has(said(), "drops the weights");
    assert_has(written(grammar, "jflap"), "<left>A</left>\n\t\t<right>Sx</right>");
    for (const char *const *row =
             LIST("classic", "S -> 'e'", "classic", "S -> 'id'", "jflap", "S -> 'id'", "jflap",
                  "S -> 'A'", "nltk", "S -> 'a'..'z'", "nltk", "S -> '\\\\n'");
         *row; row += 2) {
        assert_null(written(grammar_of(row[1]), row[0]));
        assert_has(said(), "cannot hold");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        CASE(abnf_is_neither_greedy_nor_ordered),
        CASE(abnf_ignores_case_unless_told),
        CASE(abnf_has_core_rules_that_the_files_own_replace),
        CASE(abnf_is_read_from_the_page_of_an_rfc),
        CASE(every_repetition_is_exact_and_unambiguous),
        CASE(abnf_names_what_it_refuses),
        CASE(a_start_symbol_may_avoid_what_cannot_be_followed),
        CASE(w3c_ebnf_has_classes_codes_and_annotations),
        CASE(sets_of_characters_are_subtracted_in_any_order),
        CASE(iso_ebnf_has_commas_counts_and_names_of_several_words),
        CASE(wirth_ebnf_has_options_braces_and_ranges),
        CASE(a_bare_operator_that_could_be_a_terminal_is_announced),
        CASE(textbook_ebnf_needs_no_quotes),
        CASE(the_idioms_of_textbooks_are_detected),
        CASE(a_word_in_brackets_is_a_class_if_it_is_repeated),
        CASE(habits_from_regular_expressions_are_announced_in_ebnf),
        CASE(ebnf_names_what_it_refuses),
        CASE(yacc_skips_code_and_resolves_aliases),
        CASE(jflap_files_are_grammars_or_refused_by_name),
        CASE(trees_and_messages_leave_out_helpers),
        CASE(writers_rename_what_they_can_and_refuse_the_rest),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
