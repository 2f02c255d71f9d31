"""Ideals and the solutions of systems."""

from fractions import Fraction

import pytest

import polypy
from polypy import CoefficientRing, Ideal, UPolynomial, Variable


def test_bases_in_each_order() -> None:
    x, y = Variable("x"), Variable("y")
    ideal = Ideal([x**2 + y**2 - 4, x * y - 1], variables=[x, y])
    lex = [y**4 - 4 * y**2 + 1, x + y**3 - 4 * y]
    assert (ideal.variables(), ideal.dimension(), ideal.degree()) == ([x, y], 0, 4)
    assert ideal.leading_monomials() == [x * y, x**2, y**3]
    assert ideal.with_order("lex").basis() == ideal.with_blocks([1]).basis() == lex
    assert ideal.with_weights([[1, 0]]).basis() == lex
    assert ideal.eliminate([x]).generators() == lex[:1]
    with pytest.raises(polypy.DomainError, match="neither"):
        ideal.with_order("grlex")


def test_members_have_certificates() -> None:
    x, y, z = (Variable(name) for name in "xyz")
    ideal = Ideal([x * y - 2, 2 * z**2 - 1])
    assert ideal.normal_form(z**3 * x * y) == (z + 0, 1)
    assert 1 not in ideal
    assert (ideal.core(1), ideal.cofactors(1)) == (None, None)
    clash = ideal.extended([x])
    assert (clash.dimension(), clash.core(1)) == (-1, [0, 2])
    certificate = clash.cofactors(1)
    assert certificate is not None
    assert sum(c * g for c, g in zip(certificate[0], clash.generators())) == certificate[1]


def test_decomposition_over_a_prime_field() -> None:
    a, x = Variable("a"), Variable("x")
    ideal = Ideal([a**3 + a + 1, x**5 + x + 1], CoefficientRing(2))
    primes = [prime for _, prime in ideal.primary_decomposition()]
    assert [prime.tower().degree() for prime in primes] == [6, 3, 3, 3]
    assert ideal.is_radical()
    assert [ideal.is_maximal(), primes[0].is_maximal()] == [False, True]
    assert ideal.minimal_polynomial(a) == UPolynomial(CoefficientRing(2), [1, 1, 0, 1])
    assert Ideal(ideal.basis()).ring() == CoefficientRing(2)
    with pytest.raises(polypy.DomainError, match="not maximal"):
        ideal.tower()


def test_real_solutions() -> None:
    ideal = Ideal.from_msolve("u, v\n0\nu^2 + v^2 - 4, u^2 - 2*u*v + v^2")
    u, v = ideal.variables()
    assert (ideal.degree(), ideal.radical().degree(), ideal.real_core().degree()) == (4, 2, 2)
    solutions = ideal.real_solutions()
    positive = solutions.filter(u / 2 - 0.25, polypy.SGN_GT_0)
    assert (len(solutions), len(positive)) == (2, 1)
    assert (u * v - 2).sgn(positive.points()[0]) == 0
    lo, hi = positive.boxes(100)[0][1]
    assert lo**2 < 2 < hi**2
    assert hi - lo <= Fraction(1, 2**100)
    assert [solutions.is_proved(), ideal.unverified().is_proved()] == [True, False]
    assert repr(ideal.unverified().real_solutions()) == "<2 real solutions, unverified>"


def test_a_time_limit_leaves_the_ideal_usable() -> None:
    x, y = Variable("x"), Variable("y")
    ideal = Ideal([x**3 - y - 1, y**3 - x * y - 2])
    with pytest.raises(TimeoutError), polypy.time_limit(0):
        ideal.real_solutions()
    assert ideal.degree() == 9
