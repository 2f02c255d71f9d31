"""Multivariate factoring against FLINT: the factors, and the CPU time of the calls from Python.

factoring.py [FOLDER]

With a folder of solver traces, plain or compressed with xz, the inputs are their distinct polynomials. A trace
has one call a line, whose third and fourth `;`-separated fields are sums of terms such as `-3*12^2*14^1`.
Otherwise the inputs are seeded families.
"""

from __future__ import annotations

import gc
import lzma
import math
import random
import sys
import time
from collections import defaultdict
from pathlib import Path
from typing import Any

import polypy

try:
    import flint
except ImportError:
    print("Factoring: skipped, as python-flint is not installed.")
    sys.exit()

REPEATS = 3

# A coefficient for each monomial, which is a sorted tuple of a variable's name and its exponent.
Terms = dict[tuple[tuple[str, int], ...], int]
Groups = dict[str, list[Terms]]


def read_sum(text: str) -> Terms:
    terms = {}
    for term in text.split():
        coefficient, *powers = term.split("*")
        pairs = (power.split("^") for power in powers)
        terms[tuple(sorted((f"v{name}", int(exponent)) for name, exponent in pairs))] = int(coefficient)
    return terms


def from_traces(folder: Path) -> Groups:
    texts: set[str] = set()
    for path in folder.iterdir():
        with lzma.open(path, "rt") if path.suffix == ".xz" else path.open() as lines:
            texts.update(field for line in lines for field in line.split(";")[2:4])
    distinct = {frozenset(terms.items()): terms for terms in map(read_sum, sorted(texts)) if any(terms)}
    groups = defaultdict(list)
    for terms in sorted(distinct.values(), key=len):
        digits = len(str(len(terms)))
        groups[f"{10 ** (digits - 1)} to {10**digits - 1} terms"].append(terms)
    return groups


def terms_of(p: polypy.Polynomial) -> Terms:
    return {tuple(sorted((str(x), k) for x, k in powers)): c for c, powers in p.terms()}


def seeded() -> Groups:
    rng = random.Random(1)

    def sparse(variables: int, terms: int, degree: int, bits: int) -> polypy.Polynomial:
        def term(size: int) -> str:
            powers = (f"v{rng.randrange(variables)}" for _ in range(size))
            return "*".join([f"({rng.choice((-1, 1)) * (1 + rng.getrandbits(bits))})", *powers])

        return polypy.parse(
            "+".join([term(degree), *(term(rng.randint(0, degree)) for _ in range(terms - 1))])
        )

    def products(count: int, factors: int, *shape: int) -> list[polypy.Polynomial]:
        one = polypy.Polynomial(1)
        return [math.prod((sparse(*shape) for _ in range(factors)), start=one) for _ in range(count)]

    dense = "(1 + v0 + v1 + v2 + v3)^8"
    families = {
        "small, mostly irreducible": products(2000, 1, 4, 6, 4, 8),
        "small, 2 factors": products(500, 2, 3, 4, 3, 4),
        "2 variables, 5 dense factors": products(10, 5, 2, 40, 6, 10),
        "6 variables, 4 factors": products(10, 4, 6, 8, 5, 10),
        "20 variables, irreducible": products(20, 1, 20, 500, 12, 20),
        "20 variables, 2 factors": products(5, 2, 20, 60, 10, 20),
        "3 variables, 3 factors of 500 bits": products(10, 3, 3, 10, 5, 500),
        "dense in 4 variables": [polypy.parse(f"({dense} + 2)({dense} + 3)")],
        "differences of powers": [polypy.parse(f"v0^{n} - (v1 v2)^{n}") for n in range(2, 61)],
    }
    return {name: [terms_of(p) for p in polynomials] for name, polynomials in families.items()}


def to_ours(terms: Terms) -> polypy.Polynomial:
    products = ("*".join([f"({c})", *(f"{x}^{k}" for x, k in powers)]) for powers, c in terms.items())
    return polypy.parse("+".join(products))


def names_in(terms: Terms) -> tuple[str, ...]:
    return tuple(sorted({x for powers in terms for x, _ in powers}))


def to_flint(terms: Terms, rings: Any, names: tuple[str, ...]) -> Any:
    exponents = {tuple(dict(powers).get(x, 0) for x in names): c for powers, c in terms.items()}
    return rings.get(names, "lex").from_dict(exponents)


def agree(ours: polypy.Polynomial, terms: Terms) -> bool:
    """Whether our factors multiply back, and are FLINT's up to their signs.

    Its primitive factors over Q are those over Z, where python-flint fails to sort some with big coefficients.
    """
    ring = flint.fmpq_mpoly_ctx, names_in(terms)
    theirs = to_flint(terms, *ring)
    factors = [(to_flint(terms_of(f), *ring), k) for f, k in ours.factor()]
    found = [(str(f if f.leading_coefficient() > 0 else -f), k) for f, k in factors if not f.is_constant()]
    expected = [(str(f), k) for f, k in theirs.factor()[1]]
    return sorted(found) == sorted(expected) and bool(math.prod(f**k for f, k in factors) == theirs)


def milliseconds(polynomials: list[Any]) -> float:
    start = time.process_time()
    for p in polynomials:
        try:
            p.factor()
        except OverflowError:  # That failure to sort, which comes after the factoring.
            if isinstance(p, polypy.Polynomial):
                raise
    return 1000 * (time.process_time() - start)


def main() -> None:
    gc.disable()
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    groups = from_traces(Path(sys.argv[1])) if len(sys.argv) > 1 else seeded()
    print(f"| inputs | count | differ | ferropoly, ms | python-flint {flint.__version__}, ms | speed-up |")
    print("|---|--:|--:|--:|--:|--:|")

    def report(name: str, count: float, differ: float, ours: float, theirs: float) -> None:
        print(
            f"| {name} | {count} | {differ} | {ours:.1f} | {theirs:.1f} | {theirs / ours:.2f}x |", flush=True
        )

    rows = []
    for name, inputs in groups.items():
        ours = [to_ours(terms) for terms in inputs]
        # FLINT is quickest in a ring with no unused variable.
        theirs = [to_flint(terms, flint.fmpz_mpoly_ctx, names_in(terms)) for terms in inputs]
        differ = sum(not agree(p, terms) for p, terms in zip(ours, inputs, strict=False))
        times = [(milliseconds(ours), milliseconds(theirs)) for _ in range(REPEATS)]
        rows.append((len(inputs), differ, *map(min, zip(*times, strict=False))))
        report(name, *rows[-1])
    report("total", *map(sum, zip(*rows, strict=False)))
    if any(row[1] for row in rows):
        sys.exit("Some factors differ from FLINT's.")


if __name__ == "__main__":
    main()
