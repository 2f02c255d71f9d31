"""Conversions to and from sympy, Z3 and python-flint, each checked by that package."""

import subprocess
import sys
from fractions import Fraction

import flint
import pytest
import sympy
import z3

import polypy
from polypy import (
    CoefficientRing,
    DomainError,
    Polynomial,
    Value,
    Variable,
    from_flint,
    from_sympy,
    from_z3,
    parse_formula,
)

FORMULAS = [
    "x/2 + 0.25 > y and not x^2 = 2",
    "(p iff x*y >= 1) or (if q then x != y else y <= -3)",
    "p implies x < 0 or false",
]


@pytest.fixture
def xy():
    return Variable("x"), Variable("y")


def numbers():
    roots = (polypy.x**5 - 4 * polypy.x + 1).roots_isolate()
    return [Value(Fraction(-7, 3)), Value(0), 1 - Value(2).positive_root(2), *roots]


def assert_equivalent(a, b):
    solver = z3.Solver(ctx=a.ctx)
    solver.add(a != b)
    assert solver.check() == z3.unsat


def test_none_of_them_is_needed():
    check = "import polypy, sys; assert not {'sympy', 'z3', 'flint'} & set(sys.modules)"
    subprocess.run([sys.executable, "-c", check], check=True)


def test_sympy_polynomials(xy):
    (x, y), (sx, sy) = xy, sympy.symbols("x y", real=True)
    expression, p = (sx / 3 - sy) ** 3 + 10**30, (x / 3 - y) ** 3 + 10**30
    assert from_sympy(expression) == from_sympy(sympy.Poly(expression, sx)) == p
    assert p.to_sympy([sx, sy]) == expression.expand()
    assert from_sympy(0.5 * sx) == x / 2
    residues = (9 * x * y + 1).to_ring(CoefficientRing(7))
    assert residues.to_sympy().get_modulus() == 7 and from_sympy(residues.to_sympy()) == residues
    assert (polypy.x**2 - 2).to_sympy() == sympy.Poly([1, 0, -2], sympy.Symbol("x"))


def test_sympy_numbers(xy):
    for number in numbers():
        assert float(number.to_sympy()) == pytest.approx(float(number))
        assert from_sympy(number.to_sympy()) == number
    assert from_sympy(sympy.sqrt(2) + sympy.sqrt(3) - sympy.sqrt(5 + 2 * sympy.sqrt(6))) == 0
    assert from_sympy(sympy.GoldenRatio**2 - sympy.GoldenRatio) == 1
    assert from_sympy(-sympy.oo).to_sympy() == -sympy.oo
    inside = (xy[0] ** 2 - 2).feasible_set({}, polypy.SGN_LT_0)
    assert inside.to_sympy() == sympy.Interval.open(-sympy.sqrt(2), sympy.sqrt(2))


@pytest.mark.parametrize("text", FORMULAS)
def test_formulas_keep_their_meaning(text):
    formula = parse_formula(text)
    assert_equivalent(from_sympy(formula.to_sympy()).to_z3(), formula.to_z3())
    assert_equivalent(from_z3(formula.to_z3()).to_z3(), formula.to_z3())


def test_sympy_connectives():
    (a, b, x), (p, q), t = sympy.symbols("a b x"), z3.Bools("a b"), z3.Real("x")
    found = from_sympy(
        sympy.Xor(a, b, x > 1) & sympy.Implies(a, sympy.Eq(x**2, 2)) | sympy.Equivalent(a, b, x < 0)
    )
    same = z3.And(p == q, q == (t < 0))
    assert_equivalent(
        found.to_z3(), z3.Or(z3.And(z3.Xor(z3.Xor(p, q), t > 1), z3.Implies(p, t * t == 2)), same)
    )


def test_z3_terms_and_models(xy):
    (x, y), (zx, zy) = xy, z3.Reals("x y")
    assert from_z3(-((zx - 2 * zy - 1) ** 2) / 3) == -((x - 2 * y - 1) ** 2) / 3
    for p in (Polynomial(), x, x**100 / 7 - y):
        assert from_z3(p.to_z3(z3.Context())) == p
    for number in numbers():
        assert from_z3(number.to_z3()) == number
    solver = z3.Solver()
    solver.add(parse_formula("x^3 - 3x + 1 = 0 and 0 < x < 1").to_z3())
    assert solver.check() == z3.sat
    assert from_z3(solver.model()[zx]) == polypy.AlgebraicNumber(x**3 - 3 * x + 1, 1)


def test_z3_quantifiers():
    (x, y, a), p = z3.Reals("x y a"), z3.Bool("p")
    captured = z3.substitute(z3.Exists([x], z3.And(x > a, x < 1)), (a, x))
    for formula in (z3.ForAll([x, p], z3.Exists([y], z3.Or(p, z3.Distinct(a * y, x, 0), x == 0))), captured):
        assert_equivalent(from_z3(formula).to_z3(), formula)


def test_depth_and_sharing_do_no_harm():
    formula = z3.Real("x") > 0
    for _ in range(1500):
        formula = z3.Or(formula, z3.Not(formula))
    assert len(from_z3(from_z3(formula).to_z3())._parts()) == 3001


@pytest.mark.parametrize("modulus", [None, 7, 2**127 - 1])
def test_flint(xy, modulus):
    (x, y), ring = xy, CoefficientRing(modulus)
    p, f = ((x - 10**30 * y) ** 2 * y).to_ring(ring), (polypy.x**3 - 10**30).to_ring(ring)
    assert from_flint(p.to_flint() ** 2) == p**2 and from_flint(f.to_flint() ** 2) == f**2
    assert from_flint((p - p + 3).to_flint()) == 3


def test_flint_rationals(xy):
    (x, y), context = xy, flint.fmpq_mpoly_ctx.get(("y", "z", "x"))
    assert (x / 2 + y).to_flint(context) == context.gen(2) / 2 + context.gen(0)
    assert from_flint(flint.fmpq_poly([1, 3], 2)) == from_flint((1.5 * x + 0.5).to_flint()) == 1.5 * x + 0.5
    assert from_flint(Value(-0.75).to_flint()) == -0.75


@pytest.mark.parametrize(
    "call",
    [
        lambda s: from_sympy(1 / s),
        lambda s: from_sympy(sympy.sin(s)),
        lambda s: from_sympy(sympy.sqrt(2) * s),
        lambda s: from_sympy(s > sympy.sqrt(2)),
        lambda s: from_sympy(sympy.I),
        lambda s: from_sympy(sympy.Integer(-8) ** sympy.Rational(1, 3)),
        lambda s: from_sympy(s + sympy.Symbol("s", positive=True)),
        lambda s: from_z3(z3.Int("n") > 0),
        lambda s: from_z3(z3.Real("x") / z3.Real("x") == 1),
        lambda s: from_z3(z3.If(z3.Bool("p"), z3.Real("x"), 1) > 0),
        lambda s: (Variable("twin") - Variable("twin")).to_sympy(),
        lambda s: parse_formula("exists x: x > 0").to_sympy(),
        lambda s: Variable("t").to_ring(CoefficientRing(7)).to_z3(),
        lambda s: Variable("t").to_flint(flint.fmpz_mpoly_ctx.get(("u",))),
    ],
)
def test_what_would_change_its_meaning_is_refused(call):
    with pytest.raises(DomainError):
        call(sympy.Symbol("s"))
