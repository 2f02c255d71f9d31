"""Counts of roots, bounds on roots and on values, and the quick test for a real zero."""

import math
from fractions import Fraction

import pytest

import polypy
from polypy import DomainError, Polynomial, Variable, parse


def hermite(degree):
    x = Variable("x")
    previous, current = 1, 2 * x
    for k in range(1, degree):
        previous, current = current, 2 * x * current - 2 * k * previous
    return current


def test_perturbed_wilkinson_polynomials():
    x = Variable("x")
    wilkinson = math.prod(x - k for k in range(1, 21))
    assert [(n * wilkinson + x**19).roots_count() for n in (7402570310, 7402570311)] == [18, 20]


def test_root_bound():
    p = hermite(50)
    assert p.roots_isolate()[-1] < p.root_bound(10) <= p.root_bound() <= Fraction(922, 100)
    assert p.root_bound() < p.root_bound(effort=0)


def test_range():
    chebyshev = parse("512x^10 - 1280x^8 + 1120x^6 - 400x^4 + 50x^2 - 1")
    lower, upper = chebyshev.range(-1, 1, Fraction(1, 100))
    assert -1.01 <= lower <= -1 and 1 <= upper <= 1.01


def test_range_of_family():
    assert Polynomial.range_of_family([(0, 1), (2, 3)], -1, 2, tolerance=1) == (-3, 7)
    assert Polynomial.range_of_family([Fraction(1, 3), 0, (-1, 1)], -2, 1, 1) == (
        Fraction(-11, 3),
        Fraction(13, 3),
    )


def test_real_zeros():
    texts = ["x^4 + y^4 - x y + 1", "(x - 7)^2 + (x - y)^2", "(x^2 - 2)^2 + (y^2 - 3)^2"]
    assert [parse(text).has_real_zero() for text in texts] == [False, True, None]


@pytest.mark.parametrize(
    ("error", "call"),
    [
        (DomainError, lambda: parse("0").root_bound()),
        (DomainError, lambda: parse("x y").root_bound()),
        (OverflowError, lambda: parse("x").root_bound(21)),
        (DomainError, lambda: parse("x").range(1, 0, 1)),
        (DomainError, lambda: parse("x").range(0, 1, 0)),
        (TypeError, lambda: parse("x").range(0, 1, "1")),
        (DomainError, lambda: Polynomial.range_of_family([(1, 0)], 0, 1, 1)),
    ],
)
def test_bad_arguments(error, call):
    with pytest.raises(error):
        call()


def test_time_limit():
    p = hermite(50)
    with pytest.raises(TimeoutError), polypy.time_limit(0):
        p.root_bound(20)
