"""The solver, single cells and linear systems."""

import doctest
from pathlib import Path

import pytest

import polypy
from polypy import (
    SGN_EQ_0,
    SGN_GE_0,
    SGN_GT_0,
    SGN_LT_0,
    CellBuilder,
    Constraint,
    DomainError,
    Formula,
    Solver,
)

a, b, c, d, p, q, r, s = VARIABLES = [polypy.Variable(name) for name in "abcdpqrs"]


def test_assertions_come_and_go() -> None:
    solver = Solver()
    circle = solver.add(Formula(a**2 + b**2 - 4, SGN_EQ_0))
    solver.add(Formula(a - b, SGN_EQ_0) & (Formula.boolean(p) | Formula(a**2 + 1, SGN_LT_0)))
    solver.push()
    beyond = solver.add(Formula(a * b - 3, SGN_GT_0))
    assert not solver.check() and solver.core() == [circle, beyond]
    solver.pop()
    assert solver.check() and (a * b).evaluate(solver.model()) == 2 and solver.truth(p)
    for misuse in [solver.core, solver.pop, lambda: solver.set_order([a, a])]:
        with pytest.raises(DomainError):
            misuse()


def test_quantifiers() -> None:
    solver = Solver()
    solver.add(Formula(s**2 + b * s + c, SGN_GT_0).forall([s]) & Formula(s**2 + d**2, SGN_GE_0).forall([s]))
    solver.add(Formula(s**2 - b + 5, SGN_EQ_0).exists([s]))
    assert solver.check() and (b**2 - 4 * c).sgn(solver.model()) < 0
    assert {variable for variable, _ in solver.model().items()} == {b, c, d}
    solver.add(Formula(c - 6, SGN_LT_0))
    assert not solver.check() and solver.core() == [0, 1, 2]


def test_a_check_that_was_stopped_may_be_repeated() -> None:
    solver = Solver()
    solver.add(Formula(a**2 + b**2 - 2, SGN_LT_0) & Formula(a * b - 1, SGN_GE_0))
    with pytest.raises(TimeoutError), polypy.time_limit(0):
        solver.check()
    assert not solver.check()


def test_a_formula_too_large_to_decompose_is_decided() -> None:
    bounds = [Formula(side, SGN_GE_0) for side in (a - 1, b - 1, c - 1, d - 1, s - 1, p, q, r)]
    balance = a * p + b * q + c * r - d * s
    formula = Formula.all([*bounds, Formula(balance, SGN_EQ_0), Formula(p + q - r - s, SGN_LT_0)])
    model = formula.decide(VARIABLES).model
    assert balance.sgn(model.assignment) == 0 and model.signs[-2:] == (0, -1)
    refuted = (formula & Formula(a, SGN_LT_0)).decide(VARIABLES)
    assert not refuted and all(cell.signs[0] == -1 or cell.signs[-1] in (0, 1) for cell in refuted.refutation)


def test_cells_and_explanations() -> None:
    builder = CellBuilder()
    base, top = builder.cell([a**2 + b**2 - 1], {a: 0, b: 1})
    assert (base.variable, base.lower, base.upper, base.is_section) == (a, (a + 1, 0), (a - 1, 0), False)
    assert top.is_section and top.constraints() == [Constraint(a**2 + b**2 - 1, SGN_EQ_0, root=1)]
    between = [Constraint(c - a, SGN_GT_0), Constraint(c, SGN_GT_0), ~Constraint(c - b, SGN_GE_0)]
    assert builder.explain(between, c, {a: 1, b: 2}) is None
    core, cell = builder.explain(between, c, {a: 2, b: 1})
    assert core == [0, 2] and cell[1].upper == (b - a, 0)
    (condition,) = builder.explain_by_signs(between, c, {a: 2, b: 1})[1]
    assert condition.holds({a: 5, b: 5}) and not condition.holds({a: 5, b: 6})
    with pytest.raises(DomainError, match="no value"):
        builder.cell([a * b], {a: 0})


def test_linear_systems() -> None:
    system = [(2 * a - 1, SGN_EQ_0), (c, SGN_LT_0), (a + b - 2, SGN_EQ_0)]
    assert (2 * b).evaluate(polypy.solve_linear(system).point) == 3
    clash = polypy.solve_linear([*system, (b - 2, SGN_GE_0)])
    assert not clash and clash.point is None and clash.core == [0, 2, 3]
    with pytest.raises(DomainError, match="not linear"):
        polypy.solve_linear([(a * b, SGN_EQ_0)])


@pytest.mark.parametrize("page", ["cells", "deciding"])
def test_the_manual(page: str) -> None:
    path = Path(__file__).parents[2] / f"docs/{page}.md"
    failed, tried = doctest.testfile(str(path), module_relative=False, encoding="utf-8")
    assert tried and not failed
