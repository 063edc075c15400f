/* Assignments, as a Bison file. The actions are skipped, and a token stands for its name. */
%{
static int assignments;
%}
%token NAME NUMBER
%token BECOMES ":="
%%
program: %empty
       | program NAME ":=" sum ';'  { assignments++; }
       ;
sum: operand | sum '+' operand ;
operand: NAME | NUMBER | '(' sum ')' ;
%%
// accept: NAME BECOMES NUMBER + (NAME + NAME);
// reject: NAME BECOMES ;
