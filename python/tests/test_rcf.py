"""The Python face of real closed fields."""

import doctest
import math
import re
from fractions import Fraction
from pathlib import Path

import pytest

import polypy
from polypy import rcf


def liouville(bits):
    exponents = [math.factorial(k) for k in range(1, 12) if math.factorial(k) <= bits]
    lower = sum(Fraction(1, 2**n) for n in exponents)
    return lower, lower + Fraction(1, 2**bits)


def test_the_documented_examples():
    assert doctest.testmod(rcf).failed == 0
    page = (Path(__file__).parents[2] / "docs" / "rcf.md").read_text()
    session = "".join(re.findall(r"```pycon\n(.*?)```", page, re.DOTALL))
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(session, {}, "rcf.md", None, 0))
    assert result.attempted > 0 and result.failed == 0


def test_operators_take_pythons_numbers_on_either_side():
    pi = rcf.pi()
    assert 1 + pi - Fraction(1, 2) == pi + 0.5
    assert (3 - pi) * 2 == -(2 * pi - 6) == -abs(6 - 2 * +pi)
    assert 1 / pi == pi**-1 == pi / pi**2
    assert (pi ** Fraction(2, 3)) ** 3 == pi**2
    assert 3 < pi <= rcf.pi() < Fraction(22, 7) and pi != math.pi and pi != "pi"
    assert polypy.Value(2).positive_root(2) * rcf.number(2).root(2) == 2
    assert rcf.number("1/3") * 3**100 == 3**99
    assert pi and not pi - pi and (-pi).sgn() == -1


def test_approximations():
    eps = rcf.infinitesimal()
    assert [float(x) for x in (rcf.pi(), rcf.e(), eps, -1 / eps)] == [math.pi, math.e, 0, -math.inf]
    assert (1 - eps).enclose(2) == (Fraction(3, 4), 1)
    assert (-rcf.e()).decimal(4) == "-2.7182"
    assert eps.is_infinitesimal() and (1 / eps).is_infinite() and not eps.is_infinite()


def test_inspection():
    field = rcf.Field()
    eps = field.infinitesimal("h")
    x = field.roots([1, 0, -eps, -eps, 0, eps**2])[2]
    assert x.field == field != rcf.default_field and len({x.field, field}) == 1
    assert x.definition() == ([1, 0, -eps, -eps, 0, eps**2], (0, None), [([-6 * eps, 0, 60 * eps**2], 1)])
    assert (x + 1).extension() == ("algebraic", 2, None, x)
    assert (1 / eps).extension().name == "h" and eps.definition() is None
    assert [y.kind() for y in (eps / eps, field.e(), eps)] == ["rational", "transcendental", "infinitesimal"]
    assert (1 / eps + 1).split() == (eps + 1, eps)
    assert (eps**2).to_string(html=True) == "h<sup>2</sup>"
    assert x.to_string(compact=True) == f"[r2; r2 := {x}]"
    assert (x * x * eps).to_value() == 1 and x.to_value() is None


def test_a_transcendental_by_enclosures():
    t = rcf.Field().transcendental("L", liouville)
    assert t.decimal(8) == "0.76562505" and t.root(2) ** 2 == t


def test_what_a_callback_raises_comes_through():
    with pytest.raises(KeyError):
        rcf.transcendental("t", {}.__getitem__).sgn()
    with pytest.raises(TypeError):
        rcf.transcendental("t", lambda bits: None).sgn()
    assert rcf.pi() > 3


def test_a_time_limit_ends_the_search_for_a_false_transcendental():
    one = rcf.Field().transcendental("t", lambda bits: (1 - Fraction(1, 2**bits), 1))
    with pytest.raises(TimeoutError), polypy.time_limit(0.02):
        (one - 1).sgn()


@pytest.mark.parametrize(
    ("error", "action"),
    [
        (ZeroDivisionError, lambda: 1 / (rcf.number(2).root(2) * rcf.number(8).root(2) - 4)),
        (ValueError, lambda: rcf.pi() + rcf.Field().pi()),
        (ValueError, lambda: rcf.pi() == rcf.Field().pi()),
        (ValueError, lambda: rcf.number(rcf.Field().pi())),
        (ValueError, lambda: rcf.roots([0, 0])),
        (ValueError, lambda: rcf.number(-1).root(2)),
        (ValueError, lambda: rcf.number(math.inf)),
        (ValueError, lambda: rcf.pi().decimal(-1)),
        (ValueError, lambda: (1 / rcf.infinitesimal()).decimal(1)),
        (OverflowError, lambda: rcf.pi() ** 2**70),
        (TypeError, lambda: rcf.roots(["x", 1])),
        (TypeError, lambda: rcf.transcendental("t", 3)),
        (TypeError, lambda: hash(rcf.pi())),
    ],
)
def test_errors(error, action):
    with pytest.raises(error):
        action()
