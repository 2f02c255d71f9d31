"""Sums, products and comparisons of algebraic numbers, against libpoly."""

import random
import sys
from collections.abc import Iterator

from harness import library, report
from harness.traces import line

PAIRS = 40
DEGREES = (2, 3, 4, 6)
LIMIT_SECONDS = 20


def random_polynomial(rng: random.Random, degree: int) -> list[int]:
    """Its coefficients change sign once, so it has one positive root; that lies in (1, 2). Eisenstein's criterion
    at 2 makes it irreducible."""
    lower = [-4 * rng.randint(1, 25) - 2 for _ in range(degree)]
    return [*lower, -sum(lower) - 1 - 2 * rng.randint(0, -sum(lower) // 5)]


def root(coefficients: list[int]) -> str:
    return f"a 1 0 2 0 {len(coefficients) - 1} {' '.join(map(str, coefficients))}"


def pairs(degree: int, kind: str) -> Iterator[list[str]]:
    rng = random.Random(degree)
    for _ in range(PAIRS):
        f, g = random_polynomial(rng, degree), random_polynomial(rng, degree)
        if kind == "2^-60 apart":
            g = [(c << 60) + d for c, d in zip(f, g, strict=True)]
        elif kind == "equal":
            g = [a + 5 * b for a, b in zip([0, *f], [*f, 0], strict=True)]
        yield [root(f), root(g)]


def rows() -> Iterator[list[str]]:
    ours, reference = library.both()
    for operation, kind in (
        ("add", "random"),
        ("multiply", "random"),
        ("compare", "random"),
        ("compare", "2^-60 apart"),
        ("compare", "equal"),
    ):
        cells = [f"{operation}, {kind}"]
        for degree in DEGREES:
            calls = [line(f"number_{operation}", values=pair) for pair in pairs(degree, kind)]
            theirs = reference.replay(calls, LIMIT_SECONDS)
            mine = ours.replay(calls[: len(theirs)], LIMIT_SECONDS)
            if not all(a.agrees_with(b) for a, b in zip(mine, theirs, strict=True)):
                sys.exit(f"{cells[0]}: the libraries disagree")
            slow, fast = (
                sorted(result.seconds for result in side)[len(side) // 2] for side in (theirs, mine)
            )
            cells.append(f"{report.duration(fast)}, {report.speed_up(slow, fast)}")
        yield cells


header = ["operation", *(f"degree {degree}" for degree in DEGREES)]
report.table("Algebraic numbers: median time, and speed-up over libpoly", header, rows())
