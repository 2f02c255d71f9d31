"""Classic test polynomials, and seeded random ones."""

import itertools
import math
import random
from collections import Counter
from functools import reduce

from harness.traces import Terms


def product(*factors: Terms) -> Terms:
    def times(p: Terms, q: Terms) -> Terms:
        result: Counter[tuple[int, ...]] = Counter()
        for (a, c), (b, d) in itertools.product(p.items(), q.items()):
            result[tuple(map(int.__add__, a, b))] += c * d
        return {exponents: c for exponents, c in result.items() if c}

    return reduce(times, factors)


def plus(p: Terms, q: Terms, scale: int = 1) -> Terms:
    return {e: c for e in p | q if (c := p.get(e, 0) + scale * q.get(e, 0))}


def univariate(*coefficients: int) -> Terms:
    return {(e,): c for e, c in enumerate(coefficients) if c}


def power_of_sum(terms: list[tuple[int, int]], exponent: int) -> Terms:
    """(1 + c1 x1^e1 + c2 x2^e2 + ...)^exponent, from the pairs (c, e)."""
    base = {tuple(e * (i == j) for j in range(len(terms))): c for i, (c, e) in enumerate(terms)}
    return product(*[base | {(0,) * len(terms): 1}] * exponent)


def fateman(n: int) -> tuple[Terms, Terms]:
    f = power_of_sum([(1, 1)] * 4, n)
    return f, plus(f, {(0,) * 4: 1})


def pearce(n: int) -> tuple[Terms, Terms]:
    terms = [(1, 1), (1, 1), (2, 2), (3, 3), (5, 5)]
    return power_of_sum(terms, n), power_of_sum(terms[::-1], n)


def chebyshev(n: int) -> Terms:
    a, b = univariate(1), univariate(0, 1)
    for _ in range(n):
        a, b = b, plus(product(univariate(0, 2), b), a, -1)
    return a


def wilkinson_plus_one(n: int) -> Terms:
    return plus(product(*(univariate(-k, 1) for k in range(1, n + 1))), univariate(1))


def mignotte(n: int, a: int) -> Terms:
    return plus({(n,): 1}, product(univariate(-1, a), univariate(-1, a)), -2)


def swinnerton_dyer(*primes: int) -> Terms:
    """The minimal polynomial of the sum of their square roots: each step is f(x + r) f(x - r) with r^2 = p."""
    f = univariate(0, 1)
    for p in primes:
        parts: list[Terms] = [{}, {}]
        for (n,), c in f.items():
            for k in range(n + 1):
                parts[k % 2] = plus(parts[k % 2], {(n - k,): c * math.comb(n, k) * p ** (k // 2)})
        f = plus(product(parts[0], parts[0]), product(parts[1], parts[1]), -p)
    return f


def random_dense(seed: int, degree: int, variables: int = 1, bits: int = 20) -> Terms:
    rng = random.Random(seed)
    monomials = (e for e in itertools.product(range(degree + 1), repeat=variables) if sum(e) <= degree)
    return {e: rng.randint(1, 1 << bits) * rng.choice((-1, 1)) for e in monomials}


def random_sparse(seed: int, terms: int, variables: int, degree: int) -> Terms:
    rng = random.Random(seed)
    return {
        tuple(rng.randint(0, degree) for _ in range(variables)): rng.randint(1, 999) for _ in range(terms)
    }
