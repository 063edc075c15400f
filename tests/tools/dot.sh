#!/bin/sh
# Graphviz draws the trees, with the symbols as they are.
. "$(dirname "$0")/common"
need dot
"$cyk" odd.txt '\</script>&amp;"}' --format dot | dot -Tsvg >tree.svg
for text in '>\<' '>&lt;/script&gt;<' '>&amp;amp;<' '>&quot;<' '>}<'; do
    has tree.svg "$text"
done
