"""Text, pickles and LaTeX."""

import copy
import pickle
import random
from fractions import Fraction
from pathlib import Path

import pytest

import polypy
from polypy import (
    AlgebraicNumber,
    Assignment,
    CoefficientRing,
    FeasibilitySet,
    Interval,
    ParseError,
    UPolynomial,
    Value,
    Variable,
    VariableOrder,
    parse,
)

FIXTURES = Path(__file__).parent / "fixtures"


def samples():
    """What the fixtures hold. They are never rewritten: a new format gets new files."""
    older, a, b = Variable("a"), Variable("a"), Variable("β_1")
    polypy.variable_order.set([a, b])
    root = AlgebraicNumber(polypy.x**3 - 2, 0)
    return {
        "variable": b,
        "polynomial": (10**30 * a - 1) * b**2 - 3 * a,
        "namesakes": older - a,
        "constant": a - a,
        "rational": Value(Fraction(-7, 3)),
        "irrational": Value(root) + 1,
        "infinity": polypy.INFINITY_NEG,
        "algebraic": root,
        "integers": polypy.Z,
        "univariate": UPolynomial(CoefficientRing(7), [1, 0, 5]),
        "interval": Interval(0, root, lower_open=False),
        "set": FeasibilitySet([Interval(None, 0), Interval(1, 1, False, False)]),
        "assignment": Assignment({a: root, b: 2}),
    }


def assert_same(found, expected):
    assert found == expected
    assert [type(value) for value in found.values()] == [type(value) for value in expected.values()]


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_pickles_read_back(protocol):
    expected = samples()
    assert_same(pickle.loads(pickle.dumps(expected, protocol)), expected)


def test_pickles_of_version_1_still_open():
    expected = samples()
    assert_same(pickle.loads((FIXTURES / "version-1.pickle").read_bytes()), expected)


def test_printed_text_still_reads():
    expected = samples()
    for line in (FIXTURES / "printed.txt").read_text(encoding="utf-8").splitlines():
        name, text = line.split(": ")
        read = Value if isinstance(expected[name], Value) else type(expected[name])
        assert read(text) == expected[name]


def test_a_newer_pickle_is_refused():
    with pytest.raises(pickle.UnpicklingError, match="newer"):
        polypy._restore(2, "Value", "1")


def test_copies():
    expected = samples()
    assert_same(copy.deepcopy(expected), expected)
    order = VariableOrder([expected["variable"]])
    copy.copy(order).pop()
    assert copy.deepcopy(order).variables() == [expected["variable"]]


@pytest.mark.parametrize(
    "text", ["\ufeffα**2 − 2*α\r\n", "α² - 2α", "α ^ 2\t-\n2 · α", "α*(α\u00a0–\u00a02)"]
)
def test_what_people_type(text):
    alpha = Variable("α")
    assert parse(text) == alpha**2 - 2 * alpha


def test_a_fault_has_a_place_and_a_cause():
    with pytest.raises(ParseError) as caught:
        parse("x +\r\n 1.5")
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.line, error.column) == (2, 2)
    assert str(error) == "line 2, column 2: coefficients must be integers"


def test_any_text_is_read_or_refused():
    rng, pieces = random.Random(5), [*"uv12 +-*/^()<>,.[]²−\0", "**", "inf", "Z mod 3"]
    accepted = 0
    for _ in range(5000):
        text = "".join(rng.choices(pieces, k=rng.randint(0, 7)))
        for read in (parse, Value, UPolynomial):
            try:
                result = read(text)
            except ParseError:
                continue
            accepted += 1
            assert read(str(result)) == result
    assert accepted > 100


@pytest.mark.parametrize(
    ("name", "latex"),
    [
        ("polynomial", f"{10**30} a β_{{1}}^{{2}} - β_{{1}}^{{2}} - 3 a"),
        ("constant", "0"),
        ("rational", r"-\frac{7}{3}"),
        ("algebraic", r"\operatorname{root}_{0}\left(x^{3} - 2\right) \approx 1.259921"),
        ("univariate", r"-2 x^{2} + 1 \pmod{7}"),
        ("set", r"\left(-\infty, 0\right) \cup \left\{1\right\}"),
    ],
)
def test_latex(name, latex):
    assert samples()[name]._repr_latex_() == f"${latex}$"


def test_latex_escapes_names():
    assert Variable("a$b_c_d")._repr_latex_() == r"$\mathit{a\$b}_{c\_d}$"
