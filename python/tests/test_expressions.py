"""Rational coefficients, constraints, substitution, moduli, and printing for people."""

import copy
import io
import pickle
import random
import warnings
from fractions import Fraction
from xml.etree import ElementTree

import pytest
import sympy

import polypy
from polypy import (
    CoefficientRing,
    DomainError,
    Eq,
    Ne,
    Polynomial,
    RationalPolynomial,
    Value,
    Variable,
    parse_formula,
)


@pytest.fixture
def xy():
    return Variable("x"), Variable("y")


def random_polynomial(rng, variables, degree=3):
    terms = {tuple(rng.randint(0, degree) for _ in variables): rng.randint(-9, 9) for _ in range(5)}
    return Polynomial.from_dict(terms, variables)


def test_the_same_names_give_the_same_variables(xy):
    assert polypy.variables(" x,y ") == xy
    assert polypy.variables("") == ()


def test_fractions_arise_and_vanish(xy):
    x, y = xy
    p = x / 2 + 0.25
    assert (type(p), p.numerator, p.denominator, repr(p)) == (RationalPolynomial, 2 * x + 1, 4, "x/2 + 1/4")
    assert type(4 * p) is type(p - p) is type((2 * x) / 2) is Polynomial
    assert p == RationalPolynomial("0.5x + 1/4") == Fraction(1, 4) + x * Value("0.5") != y
    assert (p**2).derivative(x) == p and (p * y) / p == y
    assert p.evaluate({x: 1}) == 0.75 and p.roots_isolate() == [-0.5]
    assert len({RationalPolynomial(x), x, Polynomial(1) / 2, 0.5}) == 2
    with pytest.raises(TypeError):
        x * Value(2).positive_root(2)


def test_operators_and_text_make_the_same_constraints(xy):
    x, y = xy
    made = (x / 2 + 0.25 > y) & ~Eq(x**2, 2) | Ne(y, 0) & (1 <= x)
    read = parse_formula("x/2 + 0.25 > y and not x^2 = 2 or y != 0 and 1 <= x")
    assert str(made) == str(read) == "(2*x - 4*y > -1 and not (x^2 = 2)) or (y != 0 and x >= 1)"
    assert (x == y) is False and (x + y == y + x) is True


def test_polynomials_still_sort(xy):
    x, y = xy
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert sorted([y, x**2, Polynomial(3), x + 1]) == [3, x + 1, x**2, y]
        assert ((x < y) == True, (x > y) - (x < y), bool(Polynomial(3) < 4)) == (True, -1, True)  # noqa: E712


def test_containers_keep_constraints_apart(xy):
    x, y = xy
    constraints = [x < 1, x < 2, x < y, x < y**2]
    assert len(set(constraints)) == 4 and constraints.index(constraints[1]) == 1


def test_a_chain_of_comparisons_does_not_pass_in_silence(xy):
    x, y = xy
    with pytest.raises(TypeError, match="&"):
        _ = 0 < x < 1
    with pytest.warns(UserWarning, match="&"):
        _ = x * y > 0 and y > 0


def test_operations_in_a_named_variable_agree_with_sympy(xy):
    rng, (x, y), (sx, sy) = random.Random(3), xy, sympy.symbols("x y")
    for _ in range(10):
        p, q = random_polynomial(rng, xy) + x**4, random_polynomial(rng, xy, 1) / 3
        sp, sq = p.to_sympy(), q.to_sympy()
        assert p.subs({x: q, y: x}).to_sympy() == sp.subs({sx: sq, sy: sx}, simultaneous=True).expand()
        assert p.discriminant(x).to_sympy() == sympy.discriminant(sp, sx).expand()
        assert (
            p.resultant(q.numerator, x).to_sympy() == sympy.resultant(sp, q.numerator.to_sympy(), sx).expand()
        )
        assert [c.to_sympy() for c in p.coefficients(x)] == sympy.Poly(sp, sx).all_coeffs()[::-1]
        assert (p.degree(x), p.total_degree()) == (4, sympy.total_degree(sp))
        assert q.as_dict(xy) == sympy.Poly(sq, sx, sy).as_dict()
        assert Polynomial.from_dict(q.as_dict(xy), xy) == q


def test_composition(xy):
    x, y = xy
    assert (x**2 - 2).compose(y + 1) == y**2 + 2 * y - 1
    assert (polypy.x**2 - 2).compose(polypy.x + 1) == polypy.x**2 + 2 * polypy.x - 1
    assert (x ** (2**30) + y).subs(x, -1) == y + 1
    assert str((x**2 < y).subs(y, 0.5)) == "2*x^2 < 1"
    with pytest.raises(DomainError, match="binds"):
        parse_formula("exists x: x > y").subs(y, x)


@pytest.mark.parametrize("modulus", [2, 3, 13, 2**31 - 1, 2**64 - 59, 2**255 - 19])
def test_a_modulus(xy, modulus):
    rng, ring, (x, y) = random.Random(modulus), CoefficientRing(modulus), xy
    for _ in range(5):
        a, b, c = (random_polynomial(rng, xy) + y**k for k in (6, 4, 4))
        p, q, r = (f.to_ring(ring) for f in (a, b, c))
        assert p.ring() == ring and b * p == p * b == (a * b).to_ring(ring)
        assert (p * r) / r == p and (p * r).gcd(q * r) % r == 0
        assert p.resultant(q) == a.resultant(b).to_ring(ring)
        assert p.discriminant() == a.discriminant().to_ring(ring)
        assert p.subs(x, q) == a.subs(x, b).to_ring(ring)
        product = 1
        for factor, k in (p * r**2).factor():
            assert len(factor.to_flint().factor()[1]) <= 1
            product *= factor**k
        assert product == p * r**2
        assert polypy.parse(str(p), ring) == p


def test_what_a_modulus_changes(xy):
    x, y = xy
    u = x.to_ring(CoefficientRing(7))
    assert (u / 2 + Fraction(1, 3)).pretty() == "-3*x - 2 (mod 7)"
    assert (u + y) ** 7 == u**7 + y**7 and (u + y).evaluate({x: 3, y: 4}) == 0
    assert u != x and u.to_ring(polypy.Z) == x and 7 * u == 0
    with pytest.raises(ZeroDivisionError):
        u / 7
    for call in (lambda: u + x.to_ring(CoefficientRing(5)), lambda: polypy.cad([u], [x])):
        with pytest.raises(DomainError):
            call()


def test_pickles(xy):
    x, y = xy
    for p in (x / 3 - y, (9 * x * y).to_ring(CoefficientRing(7))):
        assert pickle.loads(pickle.dumps(p)) == copy.deepcopy(p) == p
    formula = parse_formula("forall x: exists y: if b then x < y iff true else not x = 2 or b")
    assert str(pickle.loads(pickle.dumps(formula))) == str(formula)
    for _ in range(50):
        formula &= formula
    assert len(pickle.loads(pickle.dumps(formula))._parts()) == len(formula._parts())


def test_printing_for_people(xy):
    x, y = xy
    golden = (1 + Value(5).positive_root(2)) / 2
    assert [(x**2 - 2).pretty(), str(x**2 - 2)] == ["x^2 - 2", "1*x**2 - 2"]
    assert (1 - (x + y) ** 2).pretty() == "-x^2 - 2*x*y - y^2 + 1"
    assert (polypy.x**2 - 2).pretty() == "x^2 - 2"
    assert golden.pretty() == "1/2 + sqrt(5)/2 ≈ 1.618034"
    assert (x**3 - 8 * x).feasible_set({}, polypy.SGN_GE_0).pretty() == "[-2*sqrt(2), 0] ∪ [2*sqrt(2), +inf)"
    assert polypy.Assignment({x: 0.5}).pretty() == "[x = 1/2]"
    assert parse_formula("exists x: x^2 <= y/2")._repr_latex_() == r"$\exists x \colon 2 x^{2} - y \le 0$"


def encloses(polygon, point):
    corners = [tuple(map(float, corner.split(","))) for corner in polygon.get("points").split()]
    crossings = [
        point[0] < a + (c - a) * (point[1] - b) / (d - b)
        for (a, b), (c, d) in zip(corners, corners[1:] + corners[:1])
        if (b > point[1]) != (d > point[1])
    ]
    return sum(crossings) % 2 == 1


def test_a_picture_shades_where_the_formula_holds(xy):
    x, y = xy
    picture = ElementTree.fromstring(((x**2 + y**2 <= 9) & (x * y < 1)).to_svg())
    marks = [(text.get("text-anchor"), text.text, text) for text in picture.findall(".//{*}text")]
    columns = {label: float(text.get("x")) for anchor, label, text in marks if anchor == "middle"}
    rows = {label: float(text.get("y")) + 3 for anchor, label, text in marks if anchor == "start"}
    for a, b in [(u / 2 + 0.1, v / 2 + 0.2) for u in range(-7, 7) for v in range(-7, 7)]:
        if min(abs(a * a + b * b - 9), abs(a * b - 1)) > 0.1:
            pixel = [at["0"] + t * (at["2"] - at["0"]) / 2 for at, t in ((columns, a), (rows, b))]
            is_shaded = any(encloses(polygon, pixel) for polygon in picture.findall(".//{*}polygon"))
            assert is_shaded == (a * a + b * b <= 9 and a * b < 1)
    assert {"stroke-dasharray" in line.attrib for line in picture.findall(".//{*}polyline")} == {True, False}


def test_notebooks_get_a_picture_or_none(xy):
    x, y = xy
    assert "<svg" in (x < y)._repr_html_() and "<svg" in polypy.cad([x * y], xy)._repr_svg_()
    assert (x < 1)._repr_html_() is polypy.cad([x], [x])._repr_svg_() is None


def test_a_progress_bar_shows_reports_and_clears_its_line(xy):
    line = io.StringIO()
    with polypy.ProgressBar(line, delay=0) as bar:
        polypy.cad([xy[0] * xy[1] - 1], xy, progress=bar)
    assert "100% projecting" in line.getvalue() and line.getvalue().endswith(" \r")


def test_a_progress_bar_is_drawn_in_any_long_call():
    class Drawn(Exception):
        pass

    class Line(io.StringIO):
        def write(self, text):
            raise Drawn(text)

    with pytest.raises(Drawn, match=r"\d s"), polypy.ProgressBar(Line(), delay=0):
        polypy.parse("(a + b + c + d + e + f)^90")
