#!/bin/sh
# NLTK loads what --format nltk writes, and finds the same best tree.
. "$(dirname "$0")/common"
for python in python3 /usr/bin/python3 ""; do
    [ -n "$python" ] || skip NLTK
    "$python" -c 'import nltk' 2>/dev/null && break
done
"$cyk" odd.txt --show --format nltk >odd.cfg
"$cyk" "$root/grammars/weighted.txt" --show --format nltk >weighted.cfg
"$cyk" weighted.cfg --best --format json 'I saw the heron with a telescope' >best.json
"$python" - <<'END'
import json, math, nltk
odd = nltk.CFG.fromstring(open("odd.cfg", encoding="utf-8").read())
assert len(odd.productions()) == 8 and list(nltk.ChartParser(odd).parse(list("\\%}")))
answer = json.load(open("best.json"))
[tree] = nltk.ViterbiParser(nltk.PCFG.fromstring(open("weighted.cfg").read())).parse(answer["symbols"])
assert math.isclose(tree.prob(), answer["best"]["probability"])
END
