"""python_peer.py nltk|lark RULES: NLTK's left-corner parser or Lark's Earley parser as a peer."""
import json
import sys
from collections.abc import Callable
from pathlib import Path

Rule = tuple[int, list[int]]
Recogniser = Callable[[list[str]], bool]


def with_nltk(texts: list[str], rules: list[Rule]) -> Recogniser:
    import nltk

    def symbol(number: int) -> "str | nltk.Nonterminal":
        return texts[number] if number < len(texts) else nltk.Nonterminal(f"n{number}")

    start = symbol(len(texts))
    grammar = nltk.CFG(start, [nltk.Production(symbol(left), list(map(symbol, right))) for left, right in rules])
    parser = (nltk.LeftCornerChartParser if grammar.is_nonempty() else nltk.ChartParser)(grammar)
    return lambda tokens: any(parser.chart_parse(tokens).select(start=0, end=len(tokens), lhs=start, is_complete=True))


def with_lark(texts: list[str], rules: list[Rule]) -> Recogniser:
    import lark

    sides: dict[int, list[str]] = {}
    for left, right in rules:
        sides.setdefault(left, []).append(" ".join(json.dumps(texts[s]) if s < len(texts) else f"n{s}" for s in right))
    source = "".join(f"n{left}: {' | '.join(rights)}\n" for left, rights in sides.items()) + '%ignore " "\n'
    parser = lark.Lark(source, start=f"n{len(texts)}", parser="earley", lexer="basic", ambiguity="forest")

    def accepts(tokens: list[str]) -> bool:
        try:
            return parser.parse(" ".join(tokens)) is not None
        except lark.UnexpectedInput:
            return False
    return accepts


def main() -> None:
    fields = iter(Path(sys.argv[2]).read_text().split())
    split, terminals, _, count = next(fields), int(next(fields)), next(fields), int(next(fields))
    texts = [next(fields) for _ in range(terminals)]
    rules = [(int(next(fields)), [int(next(fields)) for _ in range(int(next(fields)))]) for _ in range(count)]
    accepts, known = {"nltk": with_nltk, "lark": with_lark}[sys.argv[1]](texts, rules), set(texts)
    for line in sys.stdin:
        tokens = line.split() if split == "words" else list(line.rstrip("\n"))
        print("accept" if known.issuperset(tokens) and accepts(tokens) else "reject")


if __name__ == "__main__":
    main()
