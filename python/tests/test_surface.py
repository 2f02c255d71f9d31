"""What holds for every method of the base classes."""

import itertools
import operator
import random
from fractions import Fraction

import polypy
from polypy import Assignment, CoefficientRing, FeasibilitySet, Interval, Polynomial, UPolynomial, Value

# A panic is none of these.
REFUSALS = (TypeError, ValueError, ArithmeticError, NotImplementedError, TimeoutError)
OPERATORS = [operator.add, operator.sub, operator.mul, operator.truediv, operator.pow, operator.lt, divmod]


def objects():
    s, t = polypy.Variable("s"), polypy.Variable("t")
    root, x = polypy.AlgebraicNumber(s**2 - 2, 0), polypy.x
    return [
        *(Polynomial(0), Polynomial(-6), s, s**3 - s, 2 * s * t**2 - s, (s + t) ** 2),
        *(UPolynomial(), UPolynomial([3]), (x**2 - 1) ** 2, polypy.Z),
        *((2 * x**2 + 2).to_ring(CoefficientRing(m)) for m in (1, 2, 4, 7)),
        *(Value(0), Value(Fraction(1, 3)), root, polypy.INFINITY_NEG),
        *(Assignment(), Assignment({s: 0}), Assignment({s: root, t: root})),
        *(Interval(), Interval(root, root, False, False), FeasibilitySet([]), FeasibilitySet()),
        polypy.VariableOrder([t]),
    ]


def methods(value):
    found = (getattr(value, name) for name in dir(value) if not name.startswith("__"))
    return list(filter(callable, found))


def test_everything_has_a_docstring():
    exported = [getattr(polypy, name) for name in dir(polypy) if not name.startswith("_")]
    for item in itertools.chain(filter(callable, exported), *map(methods, objects())):
        assert item.__doc__, item


def test_any_call_returns_or_raises():
    rng, receivers = random.Random(6), objects()
    values = [*receivers, None, 0, 2, -1, 10**30, 0.5, float("nan"), "s", "\ud800", [], [1, 2], {}]
    calls = [(operation, pair) for operation in OPERATORS for pair in itertools.product(receivers, values)]
    for function in itertools.chain(set(map(type, receivers)), *map(methods, receivers)):
        calls += [(function, ()), *((function, (value,)) for value in values)]
        calls += [(function, rng.choices(values, k=2)) for _ in range(20)]
    returned = 0
    for function, arguments in calls:
        try:
            with polypy.time_limit(1):
                repr(function(*arguments))
            returned += 1
        except REFUSALS:
            pass
    assert 1000 < returned < len(calls)
