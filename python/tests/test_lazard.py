"""Lazard lifting."""

import pytest

import polypy
from polypy import DomainError, Interval, LazardEvaluator, Variable


@pytest.fixture
def abc():
    variables = [Variable(name) for name in "abc"]
    polypy.variable_order.set(variables)
    return variables


def test_vanishing_over_a_tower(abc):
    a, b, c = abc
    *_, small, large = (a**4 - 6 * a**2 + 6).roots_isolate()
    p, point = (a**2 + b**2 - 6) * c + a**2 * b**2 - 6, {a: large, b: small}
    assert p.roots_isolate(point) == [] and p.vanishes_identically(point)
    assert not (p + 1).vanishes_identically(point)
    assert p.roots_isolate_lazard(point) == [-(large**2)]
    evaluator = LazardEvaluator()
    evaluator.push(a, large)
    evaluator.push(b, small)
    assert evaluator.valuation(p) == (0, 1)


def test_push_and_pop(abc):
    z, y, x = abc
    p, evaluator = y * x + z, LazardEvaluator()
    evaluator.push(z, 0)
    evaluator.push(y, 0)
    assert (evaluator.vanishes(p), evaluator.valuation(p), evaluator.roots_isolate(p)) == (True, (0, 1), [0])
    assert evaluator.infeasible_regions(p, polypy.SGN_LT_0) == [Interval()]
    assert evaluator.infeasible_regions(p, polypy.SGN_LE_0) == []
    assert evaluator.pop() == (y, 0)
    evaluator.push(y, 2)
    assert (evaluator.vanishes(p), evaluator.valuation(p)) == (False, (0, 0))
    assert evaluator.infeasible_regions(p, polypy.SGN_LE_0) == [Interval(0)]


def test_errors(abc):
    a, b, c = abc
    evaluator = LazardEvaluator()
    with pytest.raises(IndexError):
        evaluator.pop()
    evaluator.push(a, 1)
    for misuse in [
        lambda: evaluator.push(a, 2),
        lambda: evaluator.valuation(0),
        lambda: evaluator.roots_isolate(b + c),
        lambda: (a + b).roots_isolate_lazard({}),
    ]:
        with pytest.raises(DomainError):
            misuse()
    with pytest.raises(TimeoutError), polypy.time_limit(0):
        evaluator.roots_isolate(b)
