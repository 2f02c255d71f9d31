"""Values, algebraic numbers, intervals and feasible sets."""

import math
import operator
import random
from fractions import Fraction

import pytest

from polypy import (
    INFINITY_NEG,
    INFINITY_POS,
    AlgebraicNumber,
    DomainError,
    FeasibilitySet,
    Interval,
    ParseError,
    Value,
    x,
)

ROOT_TWO = AlgebraicNumber(x**2 - 2, 1)
OPERATIONS = [operator.add, operator.sub, operator.mul, operator.truediv]


@pytest.mark.parametrize("operation", [*OPERATIONS, operator.lt, operator.ge, operator.eq, operator.ne])
def test_rationals_agree_with_fractions(operation):
    rng = random.Random(3)
    for _ in range(50):
        a, b = (Fraction(rng.getrandbits(rng.choice([3, 200])) * 2 - 7, rng.randint(1, 99)) for _ in "ab")
        expected = operation(a, b)
        assert operation(Value(a), b) == operation(a, Value(b)) == operation(Value(a), Value(b)) == expected


@pytest.mark.parametrize("operation", OPERATIONS)
def test_infinities_agree_with_floats(operation):
    for a in (-math.inf, -2.0, 0.0, 2.0, math.inf):
        for b in (-math.inf, -2.0, 2.0, math.inf):
            if math.isnan(operation(a, b)):
                with pytest.raises(DomainError):
                    operation(Value(a), b)
            else:
                assert operation(Value(a), b) == operation(a, b)
    assert [INFINITY_NEG**k for k in (-1, 0, 1, 2)] == [0, 1, -math.inf, math.inf]


@pytest.mark.parametrize("number", [0, -1, 10**40, Fraction(-7, 3), 0.1, math.inf, -math.inf])
def test_hashes_are_pythons(number):
    assert hash(Value(number)) == hash(number)


def test_irrationals():
    same = AlgebraicNumber((x**2 - 2) * (x**2 - 3), 2)
    assert len({ROOT_TWO, same, Value(8) ** Fraction(1, 2) / 2, 2 * ROOT_TWO**-1, abs(-ROOT_TWO)}) == 1
    assert same.minimal_polynomial() == x**2 - 2
    assert isinstance(sum([ROOT_TWO, ROOT_TWO]), AlgebraicNumber)
    assert (float(ROOT_TWO), ROOT_TWO.to_fraction(), ROOT_TWO.sgn()) == (math.sqrt(2), None, 1)
    assert ROOT_TWO != math.sqrt(2) and ROOT_TWO != math.nan and ROOT_TWO != "text"
    assert [f(-ROOT_TWO) for f in (int, math.floor, math.ceil, math.trunc)] == [-2, -2, -1, -1]


def test_refining_halves_the_printed_interval():
    root = AlgebraicNumber(x**2 - 2, 1)
    root.refine()
    root.refine()
    assert str(root) == "<1*x**2 + (-2), (11/8, 23/16)>"
    assert Value(str(root)) == root


@pytest.mark.parametrize("value", [ROOT_TWO + 1, Value(Fraction(-1, 3)), INFINITY_NEG, INFINITY_POS])
def test_text_reads_back(value):
    assert Value(str(value)) == value


def test_values_between():
    assert ROOT_TWO.get_value_between(Fraction(3, 2)) == Fraction(23, 16)
    assert INFINITY_POS.get_value_between(INFINITY_NEG) == 0


def test_intervals_and_sets():
    unit, ray = Interval(0, 1, upper_open=False), Interval(ROOT_TWO)
    assert (str(unit), unit.lower, unit.upper, unit.lower_open, unit.upper_open) == (
        "(0, 1]",
        0,
        1,
        True,
        False,
    )
    assert 1 in unit and 0 not in unit and INFINITY_POS not in ray
    assert unit.contains_int() and unit.pick_value() == 1
    both = FeasibilitySet([ray]) | FeasibilitySet([unit])
    assert both.intervals() == [unit, ray] and len({both, both & FeasibilitySet()}) == 1
    gap = FeasibilitySet([Interval(1, ROOT_TWO)])
    assert gap and not gap.contains_int() and not gap & both


@pytest.mark.parametrize(
    ("call", "error"),
    [
        (lambda: ROOT_TWO / 0, ZeroDivisionError),
        (lambda: Value(0) ** -1, ZeroDivisionError),
        (lambda: INFINITY_POS / 0, ZeroDivisionError),
        (lambda: Value(-1).positive_root(2), DomainError),
        (lambda: Value(1).positive_root(0), DomainError),
        (lambda: Value(10**10) ** (2**31), OverflowError),
        (lambda: int(INFINITY_POS), OverflowError),
        (lambda: Value(1).get_value_between(1), DomainError),
        (lambda: Value("1/"), ParseError),
        (lambda: Value([]), TypeError),
        (lambda: AlgebraicNumber(x**2 - 2, 2), DomainError),
        (lambda: AlgebraicNumber(x**2 - 2, -1), DomainError),
        (lambda: AlgebraicNumber(x - x, 0), DomainError),
        (lambda: Interval(1, 1), DomainError),
        (lambda: Interval(INFINITY_POS), DomainError),
        (lambda: FeasibilitySet([]).pick_value(), DomainError),
    ],
)
def test_misuse_raises(call, error):
    with pytest.raises(error):
        call()
