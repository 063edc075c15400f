"""Strings for the benchmark, made from a seeded generator."""
import json
from random import Random


def expression(rng: Random, length: int) -> str:
    """An expression over a + * ( ) with about that many symbols."""
    parts, depth = [], 0
    while True:
        while rng.random() < 0.2 and len(parts) + depth + 4 < length:
            parts.append("(")
            depth += 1
        parts.append("a")
        while depth and rng.random() < 0.3:
            parts.append(")")
            depth -= 1
        if len(parts) + depth + 1 >= length:
            return "".join(parts) + ")" * depth
        parts.append(rng.choice("+*"))


def json_document(rng: Random, size: int, indent: int | None) -> str:
    """An array of records with texts, numbers and nested parts, of at least that many bytes."""
    def text() -> str:
        return " ".join("".join(rng.choices("etaoinshrdlu", k=rng.randint(2, 9))) for _ in range(rng.randint(1, 4)))

    def value(depth: int) -> object:
        kind = rng.random()
        if depth > 0 and kind < 0.2:
            return {text().split()[0]: value(depth - 1) for _ in range(rng.randint(1, 6))}
        if depth > 0 and kind < 0.35:
            return [value(depth - 1) for _ in range(rng.randint(0, 5))]
        return rng.choice([text(), text(), text() + '\n"é"', rng.randint(-99, 10**6), round(rng.random(), 5), True, None])

    records, total = [], 0
    while total < size:
        records.append(json.dumps({f"field{i}": value(4) for i in range(6)}, indent=indent, ensure_ascii=False))
        total += len(records[-1]) + 2
    return "[" + ",\n".join(records) + "]\n"


class CProgram:
    """Tokens of a C file for grammars/c.ebnf: runs of declarations, and functions."""

    def __init__(self, rng: Random) -> None:
        self.rng = rng

    def pick(self, *choices: str) -> str:
        return self.rng.choice(choices)

    def type(self) -> str:
        return self.pick("int", "id", "id", "id", "const id", "unsigned long", "const char", "struct id", "void")

    def variable(self) -> str:
        return f"{self.type()} {self.pick('id', 'id', 'id', '* id', '* id', '* * id', 'id [ num ]')}"

    def value(self, depth: int) -> str:
        kind = self.rng.random() if depth > 0 else 0
        if kind < 0.45:
            return self.pick("id", "id", "id", "num", "num", "id -> id", "id . id", "& id", "* id", "str", "id ++")
        if kind < 0.7:
            operator = self.pick(*"+ - * == != < >= && || & | << /".split())
            return f"{self.value(depth - 1)} {operator} {self.value(depth - 1)}"
        if kind < 0.85:
            return f"id ( {' , '.join(self.value(depth - 1) for _ in range(self.rng.randint(1, 3)))} )"
        inner = self.value(depth - 1)
        return self.pick(f"( {inner} )", f"id [ {inner} ]", f"( {self.type()} * ) ( {inner} )", f"! ( {inner} )",
                         f"sizeof ( {self.type()} )", f"( {inner} ? id : num )")

    def block(self, depth: int) -> str:
        variables = [f"{self.variable()} = {self.value(2)} ;" for _ in range(self.rng.randint(0, 2))]
        return " ".join(["{", *variables, *(self.statement(depth) for _ in range(self.rng.randint(1, 5))), "}"])

    def statement(self, depth: int) -> str:
        kind = self.rng.random() if depth > 0 else 0
        if kind < 0.6:
            value = self.value(3)
            return self.pick(f"id = {value} ;", f"id -> id = {value} ;", f"id ( {value} ) ;", f"return {value} ;", "break ;")
        body = self.block(depth - 1) if self.rng.random() < 0.6 else self.statement(depth - 1)
        if kind < 0.85:
            return f"if ( {self.value(3)} ) {body}" + (f" else {self.statement(depth - 1)}" if kind < 0.7 else "")
        return self.pick(f"for ( id = num ; {self.value(2)} ; id ++ ) {body}", f"while ( {self.value(2)} ) {body}",
                         f"switch ( id ) {{ case id : {body} default : break ; }}")

    def signature(self) -> str:
        return f"{self.type()} {self.pick('id', '* id')} ( {' , '.join(self.variable() for _ in range(self.rng.randint(1, 4)))} )"

    def declaration(self) -> str:
        members = " ".join(f"{self.variable()} ;" for _ in range(self.rng.randint(1, 8)))
        return self.pick(f"extern {self.signature()} ;", f"{self.signature()} ;", f"static {self.variable()} ;",
                         f"typedef struct id {{ {members} }} id ;", "enum { id , id = num , id } ;",
                         f"static const {self.variable()} = {{ {self.value(1)} , {self.value(1)} }} ;")

    def tokens(self, count: int) -> str:
        tokens: list[str] = []
        while len(tokens) < count:
            for _ in range(self.rng.randint(0, 30)):
                tokens += self.declaration().split()
            for _ in range(self.rng.randint(1, 10)):
                tokens += f"{self.pick('static', '')} {self.signature()} {self.block(3)}".split()
        return " ".join(tokens)
