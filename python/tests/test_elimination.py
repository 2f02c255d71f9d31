"""Formulas, quantifier elimination and SMT-LIB, with Z3 as the oracle."""

from __future__ import annotations

import doctest
import os
import random
from pathlib import Path

import pytest
import z3

import polypy
from polypy import SGN_GT_0, Formula, SmtScript, Variable

ROOT = Path(__file__).parents[2]
CASES = int(os.environ.get("FERROPOLY_CASES", "40"))
DECLARATIONS = "(declare-const a Real) (declare-const b Real) (declare-const p Bool)"


def random_term(rng: random.Random, names: list[str], depth: int, divides: bool) -> str:
    if depth == 0 or rng.random() < 0.2:
        return rng.choice([*names, names[-1], "1", "2", "0.5", "0"])
    operator = rng.choice(["+", "-", "*", "+", "-", "*", "ite", "/" if divides else "*"])
    test = random_formula(rng, names, 0, 0, divides) if operator == "ite" else ""
    return f"({operator} {test} {' '.join(random_term(rng, names, depth - 1, divides) for _ in range(2))})"


def random_formula(rng: random.Random, names: list[str], depth: int, quantifiers: int, divides: bool) -> str:
    if quantifiers and rng.random() < 0.7:
        name = f"x{quantifiers}"
        body = random_formula(rng, [*names, name], max(depth, 1), quantifiers - 1, divides)
        return f"({rng.choice(['exists', 'forall'])} (({name} Real)) {body})"
    if depth > 0:
        operands = (random_formula(rng, names, depth - 1, share, divides) for share in (quantifiers, 0))
        return f"({rng.choice(['and', 'and', 'or', '=>', 'xor'])} {' '.join(operands)})"
    sides = " ".join(random_term(rng, names, size, divides) for size in (rng.choice([1, 2, 2]), 1))
    return "p" if rng.random() < 0.1 else f"({rng.choice(['<', '<=', '=', '=', 'distinct', '>'])} {sides})"


def verdict_of_z3(text: str) -> str:
    solver = z3.Solver()
    solver.set(rlimit=300_000, timeout=2000)
    solver.from_string(text)
    return str(solver.check())


def test_eliminated_formulas_are_equivalent() -> None:
    rng, confirmed = random.Random(1), 0
    for _ in range(CASES):
        question = random_formula(rng, ["a", "b"], 2, 2, False)
        answer = SmtScript(timeout=5).run(f"{DECLARATIONS} (assert {question}) (apply qe)")
        if answer != "unknown\n":
            verdict = verdict_of_z3(f"{DECLARATIONS} (assert (xor {question} {answer}))")
            assert verdict != "sat" and "exists" not in answer and "forall" not in answer, question
            confirmed += verdict == "unsat"
    assert confirmed > CASES // 2


@pytest.mark.parametrize("quantifiers", [0, 2])
def test_verdicts_agree(quantifiers: int) -> None:
    rng, agreed = random.Random(2), {"sat": 0, "unsat": 0}
    for _ in range(CASES):
        parts = [random_formula(rng, ["a", "b"], 1, share, quantifiers == 0) for share in (quantifiers, 0, 0)]
        text = f"{DECLARATIONS} (assert (and {' '.join(parts)}))"
        ours, theirs = SmtScript(timeout=5).run(f"{text} (check-sat)").strip(), verdict_of_z3(text)
        if "unknown" not in (ours, theirs):
            assert ours == theirs, text
            agreed[ours] += 1
    assert min(agreed.values()) > CASES // 20


def test_building_and_looking_inside() -> None:
    x, flag = Variable("x"), Variable("flag")
    positive, boolean = Formula(x, SGN_GT_0), Formula.boolean(flag)
    formula = boolean.if_then_else(positive, Formula.any([])).iff(positive.implies(Formula.all([]))).exists(x)
    assert (formula.kind, formula.own_variables, formula.operands[0].kind) == ("exists", [x], "iff")
    assert (formula.free_variables(), formula.free_booleans()) == ([], [flag])
    assert positive.constraint == (x, SGN_GT_0) and formula.constraint is None
    assert formula.eliminate().to_smtlib_term() == "flag"
    assert formula.forall([flag]).eliminate().kind == Formula.constant(False).kind == "false"


def test_sharing_and_limits() -> None:
    x = Variable("x")
    formula = Formula(x, SGN_GT_0)
    for _ in range(40):
        formula = formula & formula
    assert Formula.from_smtlib(formula.to_smtlib()).eliminate().constraint == (x, SGN_GT_0)
    assert formula.decide([x]) and not (formula & ~formula).decide([x])
    with pytest.raises(TimeoutError), polypy.time_limit(0):
        formula.eliminate()
    with pytest.raises(polypy.ParseError, match="`Int`"):
        SmtScript().run("(declare-const n Int)")


@pytest.mark.parametrize("page", ["elimination", "smtlib"])
def test_the_manual(page: str) -> None:
    failed, tried = doctest.testfile(str(ROOT / f"docs/{page}.md"), module_relative=False, encoding="utf-8")
    assert tried and not failed
