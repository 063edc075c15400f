#!/bin/sh
# Each example that comes with Bison has the rules that Bison finds in it.
. "$(dirname "$0")/common"
need bison
examples=/usr/share/doc/bison/examples
[ -f $examples/c/lexcalc/parse.y ] || skip "folder of Bison's examples"
for file in $(find $examples -name '*.y' -o -name '*.yy'); do
    bison -d --xml=rules.xml -o parser "$file" 2>/dev/null || bison --xml=rules.xml -o parser "$file"
    # Bison adds a rule for the end of the input, and one for each action within a rule.
    sed -n 's|.*<lhs>\([^$@]*\)</lhs>|\1|p' rules.xml | sort >wanted
    "$cyk" "$file" --show --format json 2>/dev/null | grep -o '"left": "[^"]*"' | cut -d'"' -f4 | sort >got
    diff wanted got
done
"$cyk" -b $examples/c/lexcalc/parse.y 'NUM PLUS LPAREN NUM RPAREN EOL' 'NUM PLUS EOL' 2>/dev/null | cut -f1 | xargs >got
has got 'accept reject'
