"""The listings of "LibPoly: A Library for Reasoning about Polynomials", the examples and the manual."""

import doctest
import importlib
from pathlib import Path

import pytest

import polypy

ROOT = Path(__file__).parents[2]


@pytest.fixture
def example(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "examples")
    return importlib.import_module


def test_orders():
    x, y, z = map(polypy.Variable, "xyz")
    order = polypy.variable_order
    order.set([])
    steps = [lambda: None, lambda: order.push(z), lambda: order.push(y), order.pop, lambda: order.push(x)]
    for step, (low, middle, high) in zip(steps, [(x, y, z), (z, x, y), (z, y, x), (z, x, y), (z, x, y)]):
        step()
        assert order.cmp(low, middle) == order.cmp(middle, high) == -1


def test_polynomials_and_values():
    x, y, z = map(polypy.Variable, "xyz")
    f, g = (x**2 - 2 * x + 1) * (x**2 - 2), z * (x**2 - y**2)
    polypy.variable_order.set([x, y, z])
    assert str(g) == "(-1*y**2 + (1*x**2))*z"
    polypy.variable_order.set([z, y])
    assert str(g) == "(1*z)*x**2 + ((-1*z)*y**2)"
    assert (repr(g.var()), g.degree(), str(g.derivative())) == ("Variable('x')", 2, "(2*z)*x")
    assert str(g.coefficients()) == "[(-1*z)*y**2, 0, 1*z]"
    assert str(f.factor_square_free()) == "[(1*x**2 - 2, 1), (1*x - 1, 2)]"
    assert str(g.factor_square_free()) == "[(1*z, 1), (1*x**2 + (-1*y**2), 1)]"

    m = polypy.Assignment()
    r = f.roots_isolate(m)
    assert list(map(str, r)) == ["<1*x**2 + (-2), (-3/2, -5/4)>", "1", "<1*x**2 + (-2), (5/4, 3/2)>"]
    assert f"{r[0].to_double():.12}" == "-1.41421356237"
    assert r[0] < r[1]
    m.set_value(x, 0)
    assert f.sgn(m) == -1
    m.set_value(x, r[0])
    assert f.sgn(m) == 0


def test_value_between_opposite_roots():
    low, high = polypy.parse("x^2 - 2").roots_isolate()
    assert str(low.get_value_between(high)) == "0"


def test_sign_table(example):
    x = polypy.Variable("x")
    rows = example("sign_table").sign_table(x, [x**2 - 2, x**2 - 3])
    assert list(zip(*(signs for _, _, signs in rows))) == [
        (1, 1, 1, 0, -1, 0, 1, 1, 1),
        (1, 0, -1, -1, -1, -1, -1, 0, 1),
    ]


def test_circle(example):
    x, y = map(polypy.Variable, "xy")
    circle, cad = x**2 + y**2 - 1, example("circle_cad")
    assert cad.project([circle], [x, y]) == {x: {x**2 - 1}, y: {circle}}
    signs = [circle.sgn(point) for point in cad.cad([circle], [x, y])]
    assert signs == [1, 1, 0, 1, 1, 0, -1, 0, 1, 1, 0, 1, 1]


@pytest.mark.parametrize("name", ["sign_table", "circle_cad"])
def test_plots(example, name, monkeypatch, tmp_path):
    monkeypatch.setattr("sys.argv", [name, str(tmp_path / "plot.svg")])
    example(name).main()
    assert "<svg" in (tmp_path / "plot.svg").read_text(encoding="utf-8")


def test_the_manual_runs():
    polypy.variable_order.set([])
    failed, attempted = doctest.testfile(
        str(ROOT / "docs/python.md"), module_relative=False, encoding="utf-8"
    )
    assert attempted and not failed
