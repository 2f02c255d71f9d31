"""Reading and writing the lines of a trace; drivers/trace.h has the format."""

import lzma
import os
from collections.abc import Iterable, Sequence
from pathlib import Path

FOLDER = Path(os.environ["BENCH_TRACES"])
FIRST_FREE_ID = 10

Terms = dict[tuple[int, ...], int]


def recorded() -> dict[str, list[str]]:
    """The calls of each trace in the folder."""
    paths = sorted(FOLDER.rglob("*.xz"))
    return {path.name: lzma.decompress(path.read_bytes()).decode().splitlines() for path in paths}


def line(operation: str, p: Terms | None = None, q: Terms | None = None, values: Sequence[str] = ()) -> str:
    """The first exponent of a term is that of the top variable."""
    count = len(next(iter(p))) if p else len(values)
    ids = range(FIRST_FREE_ID, FIRST_FREE_ID + count)

    def written(terms: Terms | None) -> str:
        def powers(exponents: Iterable[int]) -> str:
            return "".join(f"*{x}^{e}" for x, e in zip(reversed(ids), exponents, strict=True) if e)

        return " ".join(f"{c}{powers(exponents)}" for exponents, c in (terms or {}).items())

    return f"{operation} 0 0 0 ; {' '.join(map(str, ids))} ; {written(p)} ; {written(q)} ; {' '.join(values)}"


def operands(call: str) -> tuple[int, Terms, Terms]:
    """The number of variables and both polynomials."""
    _, variables, p, q, _ = call.split(";")
    position = {x: i for i, x in enumerate(reversed(variables.split()))}

    def read(text: str) -> Terms:
        terms: Terms = {}
        for term in text.split():
            coefficient, *powers = term.split("*")
            exponents = [0] * len(position)
            for x, e in (power.split("^") for power in powers):
                exponents[position[x]] = int(e)
            terms[tuple(exponents)] = int(coefficient)
        return terms

    return len(position), read(p), read(q)
