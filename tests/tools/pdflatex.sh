#!/bin/sh
# Every kind of LaTeX output compiles, whatever the symbols.
. "$(dirname "$0")/common"
need pdflatex
kpsewhich tikz.sty >/dev/null || skip TikZ
"$cyk" odd.txt '\%#}' 'éλ日' '&~' '' --trees 2 --count --derivation --repair --format latex >answers.tex || [ $? -eq 1 ]
"$cyk" odd.txt --to-gnf --steps --format latex >steps.tex
"$cyk" "$root/grammars/weighted.txt" --show --format latex >grammar.tex
for document in answers steps grammar; do
    pdflatex -interaction=nonstopmode -halt-on-error $document.tex >log || true
    has log "Output written on $document.pdf"
done
