"""Complete factoring over the integers."""

import math
import random

import pytest

import polypy
from polypy import Polynomial, Variable, parse


@pytest.fixture
def xyz():
    variables = [Variable(name) for name in "xyz"]
    polypy.variable_order.set(variables)
    return variables


def test_constants():
    assert [Polynomial(c).factor() for c in (1, 0, -12)] == [[], [(0, 1)], [(-12, 1)]]


def test_signs_and_order_follow_the_variables(xyz):
    x, y, _ = xyz
    p = 2 * x**2 * (x**2 - y**2)
    assert p.factor() == [(-2, 1), (x, 2), (y - x, 1), (y + x, 1)]
    polypy.variable_order.set([y, x])
    assert p.factor() == [(2, 1), (x, 2), (x - y, 1), (x + y, 1)]


def test_products_of_known_irreducibles(xyz):
    x, y, z = xyz
    irreducibles = [x * y * z**2 + y**2 - 3, x**4 + y**4 + z**4, 10**40 * z**3 - x * y, (x + y) * z + 1, y]
    rng = random.Random(1)
    for _ in range(20):
        factors = sorted((f + 0, rng.randint(1, 2)) for f in rng.sample(irreducibles, 3))
        assert math.prod(f**k for f, k in factors).factor() == factors


def test_time_limit(xyz):
    p = parse("((x + y + z + 1)^15 + 1) ((x + y + z + 1)^15 + 2)")
    with pytest.raises(TimeoutError), polypy.time_limit(0):
        p.factor()
    assert math.prod(f**k for f, k in p.factor()) == p
