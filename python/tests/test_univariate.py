"""Coefficient rings and univariate polynomials."""

import math
import random
from fractions import Fraction

import pytest

from polypy import CoefficientRing, DomainError, UPolynomial, Value, Variable, Z, x

F13 = CoefficientRing(13)


def random_polynomials(ring):
    rng = random.Random(4)
    for _ in range(20):
        yield math.prod(UPolynomial(ring, [rng.randint(-3, 3) for _ in range(2)] + [2]) for _ in range(3))


@pytest.mark.parametrize("ring", [Z, F13, CoefficientRing(2**127 - 1)])
def test_factors_multiply_back(ring):
    for f in random_polynomials(ring):
        for constant, *powers in (f.factor(), f.factor_square_free()):
            assert constant * math.prod(g**k for g, k in powers) == f


def test_prime_fields():
    for f in random_polynomials(F13):
        assert f.roots_find_Zp() == [a for a in range(-6, 7) if f.evaluate(a) == 0]
        d, u, v = f.extended_gcd(f.derivative())
        assert u * f + v * f.derivative() == d == f.gcd(f.derivative())


def test_roots_agree_with_sturm():
    for f in random_polynomials(Z):
        sequence = (f / f.gcd(f.derivative())).sturm_sequence()

        def changes(at, sequence=sequence):
            signs = [g.evaluate(at) > 0 for g in sequence if g.evaluate(at)]
            return sum(a != b for a, b in zip(signs, signs[1:]))

        assert f.roots_count(Fraction(1, 7), 9) == changes(Fraction(1, 7)) - changes(9)
        assert [f.evaluate(root) for root in f.roots_isolate()] == [0] * f.roots_count()


def test_values_keep_their_type():
    for at in (10**30, 0.5, Fraction(1, 3), Value(2)):
        value = (x**2 - 2).evaluate(at)
        assert value == at * at - 2 and type(value) is type(at)


def test_conversions():
    f, t = 10**30 * x**2 + 12, Variable("t")
    assert UPolynomial(f.to_polynomial(t)) == UPolynomial(str(f)) == UPolynomial(f.coefficients()) == f
    assert UPolynomial(str(f.to_ring(F13))) == f.to_ring(F13) != f
    assert (UPolynomial().coefficients(), divmod(x**2 + 1, x), hash(x + 5 - x)) == ([0], (x, 1), hash(5))
    assert CoefficientRing(2) < F13 == CoefficientRing(13) < Z == CoefficientRing()


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: x + x.to_ring(F13), DomainError),
        (lambda: x % 0, ZeroDivisionError),
        (lambda: x / (2 * x), DomainError),
        (lambda: x ** (2**31), OverflowError),
        (lambda: x.extended_gcd(x), DomainError),
        (lambda: x.roots_find_Zp(), DomainError),
        (lambda: x.to_ring(F13).roots_isolate(), DomainError),
        (lambda: x.to_ring(F13).evaluate(0.5), DomainError),
        (lambda: x.to_ring(CoefficientRing(6)).factor(), DomainError),
        (lambda: UPolynomial().factor(), DomainError),
        (lambda: UPolynomial([1.5]), TypeError),
        (lambda: CoefficientRing(0), DomainError),
    ],
)
def test_misuse_raises(call, error):
    with pytest.raises(error):
        call()
