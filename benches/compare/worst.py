"""The inputs on which we fare worst against FLINT and PARI.

worst.py [--seconds N] [--seed N] [--only PATTERN] [--threshold SECONDS] [--all]

Each round draws an operation, a ring, a shape and perhaps a structure, and grows the input until polypy needs more than the threshold.
Then the rival gets the same input, and the outlines of the two results must agree. Times are CPU time, each in a
process of its own.
"""

from __future__ import annotations

import argparse
import itertools
import math
import random
import re
import statistics
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

import polypy
from harness import report
from harness.child import Outcome, in_child
from harness.rivals import flint, has_pari

LIMIT_SECONDS = 2.0
# The rival is cut off after so many times our time, which makes the means err in its favour.
RIVAL_PATIENCE = 4
# Past this many words in the operands, writing them down takes too long.
MAX_WORDS = 400_000
WORST_SHOWN = 15
# Page faults can make one run take three times another. Past this ratio, both sides get their best of more runs.
DOUBTFUL_RATIO = 2
EXTRA_RUNS = 2
PRIMES = {
    "2": 2,
    "3": 3,
    "13": 13,
    "2^31-1": 2**31 - 1,
    "2^64-2^32+1": 2**64 - 2**32 + 1,
    "2^255-19": 2**255 - 19,
}

# So many inputs have a structure, as those of projections and of users do.
STRUCTURED_SHARE = 0.5
PRODUCTS = "many factors", "high powers"
STRIDE = 6
# A lacunary polynomial has a term in one of so many places.
GAP = 40
# In a skewed one, one of so many coefficients is so many times longer.
SKEW = 20


@dataclass
class Shape:
    """Random polynomials of FLINT's. Without a degree in each variable they are dense in the total degree."""

    ring: str
    bits: int
    variables: int
    degree: int | None
    structure: str = ""

    def __str__(self) -> str:
        ring = f"mod {self.ring}" if self.prime else f"{self.bits} bits"
        ring += f", {self.structure}" if self.structure else ""
        if self.variables == 1:
            return f"univariate, {ring}"
        return f"{f'sparse of degree {self.degree}' if self.degree else 'dense'} in {self.variables}, {ring}"

    @property
    def prime(self) -> int:
        return PRIMES.get(self.ring, 0)

    def univariate(self, coefficients: list[int]) -> Any:
        if self.prime >= 2**64:
            return flint.fmpz_mod_poly_ctx(self.prime)(coefficients)
        return flint.nmod_poly(coefficients, self.prime) if self.prime else flint.fmpz_poly(coefficients)

    def draw(self, rng: random.Random, terms: int) -> Any:
        def coefficient() -> int:
            if self.prime:
                return rng.randrange(self.prime)
            is_long = self.structure == "skewed" and rng.randrange(SKEW) == 0
            return rng.choice((-1, 1)) * (rng.getrandbits(self.bits * (SKEW if is_long else 1)) or 1)

        if self.variables == 1:
            degrees = [self.spread(rng, (degree,))[0] for degree in range(terms)]
            dense = [0] * (degrees[-1] + 1)
            for degree in degrees:
                dense[degree] = coefficient()
            return self.univariate([*dense[:-1], dense[-1] or 1])
        names = [f"v{i}" for i in range(self.variables)]
        if self.prime:
            kind = flint.fmpz_mod_mpoly_ctx if self.prime >= 2**64 else flint.nmod_mpoly_ctx
            context = kind.get(names, modulus=self.prime)
        else:
            context = flint.fmpz_mpoly_ctx.get(names)
        monomials = list(self.monomials(rng, terms))
        # With these terms it is not constant, and has the variable that resultants eliminate.
        fixed = {(0,) * self.variables: 1, (1,) + (0,) * (self.variables - 1): 1}
        drawn = {
            self.spread(rng, m): c for m, c in {**{m: coefficient() for m in monomials}, **fixed}.items()
        }
        if self.structure == "homogeneous":
            total = max(sum(monomial[:-1]) for monomial in drawn)
            drawn = {(*m[:-1], total - sum(m[:-1])): c for m, c in drawn.items()}
        return context.from_dict(drawn)

    def spread(self, rng: random.Random, monomial: tuple[int, ...]) -> tuple[int, ...]:
        if self.structure == "strided":
            return tuple(STRIDE * exponent for exponent in monomial)
        if self.structure == "lacunary":
            return (*monomial[:-1], max(0, GAP * monomial[-1] - rng.randrange(GAP)))
        return monomial

    def monomials(self, rng: random.Random, terms: int) -> Iterator[tuple[int, ...]]:
        if self.degree is None:
            total = next(d for d in itertools.count(1) if math.comb(d + self.variables, d) >= terms)
            grid = itertools.product(range(total + 1), repeat=self.variables)
            yield from (monomial for monomial in grid if sum(monomial) <= total)
            return
        for _ in range(terms):
            monomial = [0] * self.variables
            for variable in rng.sample(range(self.variables), min(self.variables, 4)):
                monomial[variable] = rng.randint(0, self.degree)
            yield tuple(monomial)


@dataclass
class Case:
    operation: str
    shape: Shape
    operands: list[Any]
    exponent: int = 0


def balanced_product(factors: list[Any]) -> Any:
    half = len(factors) // 2
    return balanced_product(factors[:half]) * balanced_product(factors[half:]) if half else factors[0]


def with_special_roots(shape: Shape, rng: random.Random, degree: int) -> Any:
    """Roots that are random, rational, repeated or clustered."""
    x = shape.univariate([0, 1])
    kind = rng.choice(("random", "rational", "repeated", "clustered"))
    if kind == "rational":
        linear = [rng.randint(1, 3) * x - rng.randint(-9 * degree, 9 * degree) for _ in range(degree)]
        return balanced_product(linear)
    if kind == "repeated":
        return shape.draw(rng, degree // 4 + 2) ** 2 * shape.draw(rng, degree // 2 + 2)
    if kind == "clustered":
        return x ** (degree + 2) - 2 * (rng.randint(3, 999) * x - 1) ** 2
    return shape.draw(rng, degree + 2)


def of_small_factors(operation: str, shape: Shape, rng: random.Random, size: int) -> Case:
    """Products of short polynomials: many distinct ones, or high powers of a few and one longer one."""
    # The terms of sparse factors multiply, so there are few of those.
    is_sparse = shape.degree is not None
    count = size.bit_length() if is_sparse else size if shape.variables == 1 else math.isqrt(size)

    def product() -> Any:
        if shape.structure == "many factors":
            return balanced_product([shape.draw(rng, rng.randint(2, 4)) for _ in range(count)])
        bases = (shape.draw(rng, rng.randint(2, 3)) for _ in range(1 if is_sparse else 3))
        return math.prod(base ** rng.randint(1, count) for base in bases) * shape.draw(rng, size)

    common = product()
    if operation not in ("gcd", "divide"):
        return Case(operation, shape, [common])
    first, second = (shape.draw(rng, size) if is_sparse else product() for _ in range(2))
    return Case(operation, shape, [common * first, common * second if operation == "gcd" else common])


def make(operation: str, shape: Shape, rng: random.Random, size: int) -> Case:
    """The operands have about `size` terms in each factor."""

    def part(share: float = 1) -> Any:
        return shape.draw(rng, max(3, int(size * share)))

    share = rng.choice((1, 1, 0.3, 0.03))
    if shape.structure in PRODUCTS:
        return of_small_factors(operation, shape, rng, size)
    if operation == "power":
        terms, exponent = rng.choice(((3, size), (6, size // 2), (size, 5)))
        return Case(operation, shape, [shape.draw(rng, terms)], exponent)
    if operation in ("roots", "real roots"):
        return Case(operation, shape, [with_special_roots(shape, rng, size)])
    if operation == "divide":
        divisor = part(share)
        return Case(operation, shape, [part() * divisor, divisor])
    if operation == "gcd":
        common, share = rng.choice(((part(), share), (part(share), 1), (part(0), 1)))
        return Case(operation, shape, [common * part(share), common * part(share)])
    if operation == "square-free":
        return Case(operation, shape, [part(share / 4) ** rng.choice((2, 2, 3)) * part()])
    if operation == "factor":
        count = rng.choice((1, 2, 2, 3, 5 if shape.degree is None else 3))
        return Case(operation, shape, [math.prod(part(2 / count) for _ in range(count))])
    return Case(operation, shape, [part(), part(share)])


def draw_kind(rng: random.Random) -> tuple[str, Shape]:
    ring = rng.choice((*PRIMES, *["Z"] * len(PRIMES)))
    variables, degree = rng.choice(
        ((1, None),) * 4
        + ((2, None), (3, None), (4, None), (2, 60), (3, 12), (5, 4), (8, 3), (8, 20), (20, 2), (200, 1))
    )
    operations = ["multiply", "divide", "power", "gcd", "gcd", "square-free", "factor", "factor"]
    if variables > 1:
        operations += ["resultant"] * 2
    elif ring != "Z" or has_pari:
        operations += ["real roots" if ring == "Z" else "roots"] * 2
    operation, bits = rng.choice(operations), rng.choice((4, 4, 30, 64, 200, 1000))
    structures = ["strided", "lacunary", *["homogeneous"] * (variables > 1), *["skewed"] * (ring == "Z")]
    if operation not in ("multiply", "power", "resultant"):
        structures += PRODUCTS
    structure = rng.choice(structures) if rng.random() < STRUCTURED_SHARE else ""
    return operation, Shape(ring, bits, variables, degree, structure)


def outline_of(operation: str, degree: Callable[[Any], int], result: Any) -> Any:
    """What both sides can tell cheaply: degrees in the top variable, multiplicities or a count."""
    if operation in ("roots", "real roots"):
        return len(result)
    if operation == "square-free":
        return sum(degree(factor) * count for factor, count in result if count > 1)
    if operation == "factor":
        return sorted((degree(factor), count) for factor, count in result if degree(factor) > 0)
    return bool(result) if operation == "resultant" else degree(result)


def ours(case: Case) -> Outcome:
    shape, variables = case.shape, [polypy.Variable(f"v{i}") for i in range(case.shape.variables)]
    ring = polypy.CoefficientRing(shape.prime) if shape.prime else polypy.Z

    def converted(p: Any) -> Any:
        if shape.variables == 1:
            return polypy.UPolynomial(ring, [int(c) for c in p.coeffs()])
        result = polypy.parse(str(p))
        return result.to_ring(ring) if shape.prime else result

    def degree(p: Any) -> int:
        return int(p.degree()) if shape.variables == 1 or str(p.var()) == "v0" else 0

    def factors(found: list[Any]) -> list[Any]:
        return [item for item in found if isinstance(item, tuple)]

    def prepare() -> Callable[[], Any]:
        polypy.variable_order.set(reversed(variables))
        p, q = ([converted(operand) for operand in case.operands] * 2)[:2]
        return {
            "multiply": lambda: p * q,
            "divide": lambda: p / q,
            "power": lambda: p**case.exponent,
            "gcd": lambda: p.gcd(q),
            "square-free": lambda: factors(p.factor_square_free()),
            "factor": lambda: factors(p.factor()),
            "resultant": lambda: p.resultant(q),
            "roots": lambda: p.roots_find_Zp(),
            "real roots": lambda: p.roots_isolate(),
        }[case.operation]

    return in_child(prepare, lambda result: outline_of(case.operation, degree, result), LIMIT_SECONDS)


def pari_real_roots(p: Any, limit: float) -> Outcome:
    script = f"""default(realprecision, 1); f = Polrev({[int(c) for c in p.coeffs()]}); start = getabstime();
        alarm({math.ceil(limit)}, polrootsreal(f); print(getabstime() - start, " ", #polrootsreal(f / gcd(f, f'))));"""
    command = ["gp", "-qf", "-D", "parisizemax=2G", "-s", "100M"]
    words = subprocess.run(command, input=script, capture_output=True, text=True, check=True).stdout.split()
    return (max(1, int(words[0])) / 1e3, int(words[1])) if len(words) == 2 else (math.inf, None)


def rival(case: Case, limit: float) -> Outcome:
    p, q = (case.operands * 2)[:2]
    if case.operation == "real roots":
        return pari_real_roots(p, limit)

    def degree(f: Any) -> int:
        return int(f.degree() if case.shape.variables == 1 else f.degrees()[0])

    call = {
        "multiply": lambda: p * q,
        "divide": lambda: p // q if case.shape.variables == 1 else p / q,
        "power": lambda: p**case.exponent,
        "gcd": lambda: p.gcd(q),
        "square-free": lambda: p.factor_squarefree()[1],
        "factor": lambda: p.factor()[1],
        "resultant": lambda: p.resultant(q, "v0"),
        "roots": lambda: p.roots(),
    }[case.operation]
    return in_child(lambda: call, lambda result: outline_of(case.operation, degree, result), limit)


def words(case: Case) -> int:
    bits = case.shape.prime.bit_length() or 2 * case.shape.bits
    return sum(len(p) for p in case.operands) * (1 + bits // 64 + case.shape.variables // 20)


def grown(operation: str, shape: Shape, seed: int, threshold: float) -> tuple[Case, Outcome] | None:
    """The first of a growing series of inputs on which we need more than the threshold."""
    size, last_words = 4, 0
    while size < MAX_WORDS:
        case = make(operation, shape, random.Random(seed), size)
        if words(case) > MAX_WORDS or min(len(p) for p in case.operands) < 2:
            break
        outcome = ours(case)
        if math.isnan(outcome[0]):
            sys.exit(f"{operation}, {shape}, seed {seed}: polypy failed")
        if outcome[0] > threshold:
            return case, outcome
        # The work grows at least with the square of the size, and so may the operands.
        is_far = 100 * outcome[0] < threshold and 10 * words(case) < MAX_WORDS and operation != "resultant"
        if words(case) ** 2 > MAX_WORDS * max(last_words, 1) * 4 and last_words:
            break
        size, last_words = size * 2 if is_far else size * 3 // 2, words(case)
    return None


@dataclass
class Rating:
    operation: str
    shape: Shape
    seed: int
    terms: int
    ours: float
    theirs: float

    @property
    def ratio(self) -> float:
        """Our time over the rival's. A side that was cut off counts with its limit."""
        return min(self.ours, LIMIT_SECONDS) / min(max(self.theirs, 1e-6), rival_limit(self.ours))

    def cells(self) -> list[object]:
        times = [
            report.duration(seconds) if seconds < math.inf else f"over {report.duration(limit)}"
            for seconds, limit in ((self.ours, LIMIT_SECONDS), (self.theirs, rival_limit(self.ours)))
        ]
        return [f"{self.operation}, {self.shape}", self.seed, self.terms, *times, f"{self.ratio:.3g}"]


def rival_limit(our_seconds: float) -> float:
    return min(RIVAL_PATIENCE * our_seconds, LIMIT_SECONDS)


def print_means(ratings: list[Rating]) -> None:
    def mean(operation: str, is_modular: bool) -> str:
        chosen = [r for r in ratings if r.operation == operation and bool(r.shape.prime) == is_modular]
        return f"{statistics.geometric_mean(r.ratio for r in chosen):.2f} ({len(chosen)})" if chosen else ""

    operations = sorted({rating.operation for rating in ratings})
    rows = [[operation, mean(operation, False), mean(operation, True)] for operation in operations]
    report.table("Geometric means of the ratio (inputs)", ["operation", "integers", "prime fields"], rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=120, help="when to stop drawing")
    parser.add_argument("--seed", type=int, default=0, help="of the first round")
    parser.add_argument("--only", default="", help="a pattern that the name of an input must contain")
    parser.add_argument(
        "--threshold", type=float, default=0.05, help="our seconds from which an input counts"
    )
    parser.add_argument("--all", action="store_true", help="show each input as it is done")
    options = parser.parse_args()
    # PARI gets its input as text.
    sys.set_int_max_str_digits(0)
    if flint is None:
        print("Worst ratios: skipped, as python-flint is not installed.")
        return
    ratings, unrated, end = [], 0, time.monotonic() + options.seconds
    for seed in itertools.takewhile(lambda _: time.monotonic() < end, itertools.count(options.seed)):
        operation, shape = draw_kind(random.Random(seed))
        name = f"{operation}, {shape}"
        if not re.search(options.only, name) or not (
            found := grown(operation, shape, seed, options.threshold)
        ):
            continue
        case, (seconds, outline) = found
        theirs, their_outline = rival(case, rival_limit(seconds))
        # Without an answer from either side there is no ratio.
        if math.isnan(theirs) or theirs == seconds == math.inf:
            unrated += 1
            continue
        if None not in (outline, their_outline) and outline != their_outline:
            sys.exit(f"{name}, seed {seed}: we have {outline} and the rival has {their_outline}")
        for _ in range(EXTRA_RUNS if DOUBTFUL_RATIO * theirs < seconds < math.inf else 0):
            seconds, theirs = min(seconds, ours(case)[0]), min(theirs, rival(case, rival_limit(seconds))[0])
        ratings.append(Rating(operation, shape, seed, max(map(len, case.operands)), seconds, theirs))
        if options.all:
            print(*ratings[-1].cells(), sep=" | ", flush=True)
    ratings.sort(key=lambda rating: -rating.ratio)
    print_means(ratings)
    header = ["input", "seed", "terms", "ferropoly", "FLINT or PARI", "ratio"]
    report.table("Worst ratios", header, [rating.cells() for rating in ratings[:WORST_SHOWN]])
    ahead, far_ahead = (sum(rating.ratio > bound for rating in ratings) for bound in (1, 3))
    print(
        f"\nOf {len(ratings)} inputs, the rival is ahead on {ahead}, and by more than 3 times on {far_ahead}."
    )
    print(f"On {unrated} more, both ran out of time or the rival failed.")


if __name__ == "__main__":
    main()
