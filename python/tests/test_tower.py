"""Towers of algebraic extensions."""

import pytest

import polypy
from polypy import DomainError, Tower, Variable, parse


@pytest.fixture
def abx():
    variables = [Variable(name) for name in "abx"]
    polypy.variable_order.set(variables)
    return variables


def test_published_factorizations(abx):
    a, b, x = abx
    cases = [
        (
            Tower([a**3 + a + 1], 2),
            x**5 + x + 1,
            {x + a + 1: 1, x + a**2 + 1: 1, x + a**2 + a + 1: 1, x**2 + x + 1: 1},
        ),
        (
            Tower([a**2 - 3, b**2 - a * b - 4]),
            x**6 + b**2 * x**4 + (80 - 55 * b**2) * x**2 + 315 * b**2 - 528,
            {x - b: 2, x + b: 2, x**2 + 3 * b**2: 1},
        ),
        (Tower([a**4 - 6 * a**2 + 6]), x**4 - 6 * x**2 + 6, {x - a: 1, x + a: 1, x**2 + a**2 - 6: 1}),
    ]
    for tower, f, factors in cases:
        assert dict(tower(f).factor()) == {tower(factor): count for factor, count in factors.items()}


def test_arithmetic(abx):
    a, b, _ = abx
    tower = Tower([b**2 - 3, a**2 - 2])
    s = tower(a) + b
    assert (tower.degree(), tower.characteristic()) == (4, 0)
    assert 1 / s == s**-1 == s.inverse() == b - tower(a) == -(tower(a) - b)
    assert ((2 * s / 6).numerator, (s * 2 / 6).denominator) == (a + b, 3)
    assert s.minimal_polynomial().coefficients() == [1, 0, -10, 0, 1]
    assert not tower(a**4 - 4)
    assert repr(tower(1) / a) == "(1*a)/2"
    assert Tower([a**2 + 1], 3)(a + 1).minimal_polynomial().coefficients() == [-1, 1, 1]


def test_from_assignment(abx):
    a, b, _ = abx
    point = {a: parse("x^2 - 2").roots_isolate()[1], b: parse("x^2 - 8").roots_isolate()[0]}
    tower = Tower.from_assignment(point, [a, b])
    assert tower.triangular_set() == [a**2 - 2, b + 2 * a]
    assert tower == Tower(tower.triangular_set())


def test_errors(abx):
    a, b, x = abx
    tower = Tower([a**2 - 2])
    for misuse in [
        lambda: Tower([a**2 - 1]),
        lambda: Tower([a**2 - 2], 6),
        lambda: Tower.from_assignment({}, [a]),
        lambda: tower(x).inverse(),
        lambda: Tower([a**2 + 1], 3)(x * b).factor(),
        lambda: tower(a) + Tower([a**2 - 3])(a),
    ]:
        with pytest.raises(DomainError):
            misuse()
    with pytest.raises(ZeroDivisionError):
        tower(a) / (a**2 - 2)
    f = tower(x**4 - 2)
    with pytest.raises(TimeoutError), polypy.time_limit(0):
        f.factor()


def test_factors_in_several_variables(abx: list[Variable]) -> None:
    a, y, x = abx
    tower = Tower([a**2 - 2])
    assert set(map(str, tower(x**2 - 2 * y**2).factor())) == {str((tower(x + s * a * y), 1)) for s in (1, -1)}


def test_values_at_a_nested_point_have_the_degree_of_its_field(abx: list[Variable]) -> None:
    a, b, x = abx
    point = {a: (a**3 - 2).roots_isolate({})[-1]}
    point[b] = (b**3 - a - 1).roots_isolate(point)[-1]
    point[x] = (x**3 - b - 1).roots_isolate(point)[-1]
    assert (a * b + b * x + x * x).evaluate(point).minimal_polynomial().degree() == 27
    assert Tower.from_assignment(point, [a, b, x]).triangular_set() == [a**3 - 2, b**3 - a - 1, x**3 - b - 1]
