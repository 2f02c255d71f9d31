"""Multivariate polynomials, variables and orders."""

import random
from fractions import Fraction

import pytest

import polypy
from polypy import Assignment, DomainError, Polynomial, Variable, VariableOrder, parse


@pytest.fixture
def xyz():
    variables = [Variable(name) for name in "xyz"]
    polypy.variable_order.set(variables)
    return variables


def random_polynomial(rng, variables, terms=4):
    monomials = (rng.choice(variables) ** rng.randrange(3) * rng.choice(variables) for _ in range(terms))
    return sum((rng.randint(-9, 9) * monomial for monomial in monomials), variables[-1] ** 4)


def test_arithmetic_agrees_with_fractions(xyz):
    rng = random.Random(1)
    for _ in range(30):
        p, q = random_polynomial(rng, xyz), random_polynomial(rng, xyz) * 10**30
        point = {v: Fraction(rng.randint(-50, 50), rng.randint(1, 9)) for v in xyz}
        a, b = (f.evaluate(point).to_fraction() for f in (p, q))
        assert (3 - p * q + -p + q**2).evaluate(point) == 3 - a * b - a + b**2
        assert (p * q) / q == p


def test_integers_of_any_size(xyz):
    big = -(7**20_000)
    assert (big * xyz[0]).terms() == [(big, [(xyz[0], 1)])]


def test_division(xyz):
    x = xyz[0]
    assert divmod(x**2 + 1, x + 1) == (x - 1, 2)
    assert (x**2 + 1) % x == (x**2 + 1).rem(x) == 1
    assert (x**2 + 1).pdivrem(2 * x) == (2 * x, 4)
    assert (x**2 + 1).spdivrem(2 * x) == (x**2 + 1).spdivprem(2 * x) == (x, 2)
    assert ((x**2 + 1).prem(2 * x), (x**2 + 1).sprem(2 * x)) == (4, 2)


def test_algebra(xyz):
    x, y, _ = xyz
    p = 2 * x * (1 - y**2)
    assert p.pp_cont() == (p.pp(), p.cont()) == (y**2 - 1, -2 * x)
    assert p.gcd(y + 1) * p.lcm(y + 1) == -p * (y + 1)
    assert p.resultant(y - x) == p.psc(y - x)[0] == p.subres(y - x)[0] == 2 * x - 2 * x**3
    assert p.derivative(x) == 2 - 2 * y**2
    assert (y**2 - x).mgcd(y, {x: 1}) == [-x]
    assert (x * y**2 + y + x).reductum({x: 0}) == y + x
    assert (y**3 - y).roots_count(-1, 2) == 2
    assert (y**2 - 2).sturm_sequence() == [y**2 - 2, y, 1]


def test_constants():
    three = Polynomial(3)
    assert (three.var(), three.vars(), three.degree(), three.coefficients()) == (None, [], 0, [3])
    assert three.derivative() == three.reductum() == Polynomial() == 0
    assert three and not Polynomial()


def test_equal_things_hash_alike(xyz):
    x = xyz[0]
    assert len({x, x + 0, Polynomial(x), parse("x")}) == 1
    assert len({10**30, x + 10**30 - x}) == 1


def test_a_name_means_its_newest_variable():
    old, new = Variable("twin"), Variable(b"twin")
    assert old != new and old < new and old - new != 0
    assert parse("twin") == new


def test_orders(xyz):
    x, y, z = xyz
    order = VariableOrder([z, z])
    order.push(x)
    order.push(z)
    assert order.variables() == [z, x]
    assert [order.cmp(z, x), order.cmp(y, x), order.cmp(y, y)] == [-1, 1, 0]
    assert (x + z).vars() == [z, x]


def test_assignments(xyz):
    x, y, z = xyz
    point = Assignment({x: 0.5})
    point.set_value(y, 2, -6)
    copy = Assignment(point)
    assert (str(point), point.get_value(z), copy) == ("[x -> 1/2, y -> -1/3]", None, point)
    point.unset_value(x)
    assert point.items() == [(y, Fraction(-1, 3))]
    assert copy.get_value(x) == 0.5


def test_feasible_sets_agree_with_signs(xyz):
    x, y, _ = xyz
    rng, point = random.Random(2), Assignment({x: polypy.Value(2).positive_root(2)})
    for _ in range(10):
        p = random_polynomial(rng, [x, y])
        samples = p.roots_isolate(point) + [Fraction(k, 2) for k in range(-8, 9)]
        for condition in range(6):
            feasible = p.feasible_set(point, condition)
            assert feasible.intervals() == p.feasible_intervals(point, condition)
            for value in samples:
                assert (value in feasible) == p.sgn_check({x: point.get_value(x), y: value}, condition)


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda x, y: x / 0, ZeroDivisionError),
        (lambda x, y: x / y, DomainError),
        (lambda x, y: x**-1, DomainError),
        (lambda x, y: x ** (2**31), OverflowError),
        (lambda x, y: x ** (10**30), OverflowError),
        (lambda x, y: x ** (2**30) * x ** (2**30), OverflowError),
        (lambda x, y: (x ** (2**30)).coefficients(), OverflowError),
        (lambda x, y: pow(x, 2, 3), TypeError),
        (lambda x, y: x + "1", TypeError),
        (lambda x, y: (x + y).sgn({x: 1}), DomainError),
        (lambda x, y: (x + y).roots_isolate(Assignment()), RuntimeError),
        (lambda x, y: (x + y).roots_count(), DomainError),
        (lambda x, y: (x * y**2 + 1).reductum({}), DomainError),
        (lambda x, y: (x + 1).psc(y), DomainError),
        (lambda x, y: (x + 1).extended_gcd(x), NotImplementedError),
        (lambda x, y: (x + 1).feasible_set({}, 6), DomainError),
        (lambda x, y: Assignment().set_value(x, 1, 0), ZeroDivisionError),
        (lambda x, y: Assignment().set_value(x, float("nan")), DomainError),
        (lambda x, y: Assignment({x: polypy.INFINITY_POS}), DomainError),
        (lambda x, y: Variable("a\0"), DomainError),
        (lambda x, y: polypy.variable_order.set([1]), TypeError),
    ],
)
def test_misuse_raises(xyz, call, error):
    with pytest.raises(error):
        call(*xyz[:2])
