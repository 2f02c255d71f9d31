"""Verdicts against Z3's, on random formulas rich in equations, vanishing coefficients and irrational samples.

FERROPOLY_FORMULAS sets how many there are, and FERROPOLY_SEED the seed of the first.
"""

import os
import random
from typing import Optional

import pytest

import polypy

z3 = pytest.importorskip("z3")

COUNT = int(os.environ.get("FERROPOLY_FORMULAS", "200"))
FIRST_SEED = int(os.environ.get("FERROPOLY_SEED", "1"))
# A formula that either side does not decide within its limit is passed over.
SECONDS = 2
Z3_STEPS = 200_000
RELATIONS = ["=", "=", "=", "<", ">", "<=", ">=", "distinct"]


def number(rng: random.Random) -> str:
    return rng.choice(["0", "1", "1", "2", "3", "(- 1)", "(- 2)", "(- 5)"])


def polynomial(rng: random.Random, names: list[str], earlier: list[str]) -> str:
    x, y, z, w = (rng.choice(names) for _ in range(4))
    k, m = number(rng), number(rng)
    fresh = [
        f"(- (* {x} {x}) {rng.choice([2, 3, 5])})",
        f"(- (+ (* {x} {x}) (* {y} {y})) {k})",
        f"(+ (* {x} {x} {x}) (* {y} {z}) {k})",
        f"(+ (* {x} {y}) (* {k} {z} {w}))",
        f"(+ (* {x} {y} {y}) (* {z} {y}) (* {k} {w}))",
        f"(+ (* (- {x} {k}) {y} {y} {y}) (* (- {z} {m}) {y}) {w})",
        f"(+ {x} (* {k} {y}) {m})",
        f"(- (* {x} {y} {z}) {k})",
    ]
    if earlier and rng.random() < 0.3:
        p = rng.choice(earlier)
        return rng.choice([p, f"(+ {p} {k})", f"(+ (* {x} {p}) {y})", f"(* {p} (- {x} {k}))"])
    return rng.choice(fresh)


def assertions(rng: random.Random, names: list[str]) -> list[str]:
    polynomials: list[str] = []

    def atom() -> str:
        polynomials.append(polynomial(rng, names, polynomials[:4]))
        return f"({rng.choice(RELATIONS)} {polynomials[-1]} 0)"

    def assertion() -> str:
        shape = rng.choice(
            ["{}"] * 8 + ["(or {} {})"] * 3 + ["(xor {} {})", "(ite flag {} {})", "(=> flag {})"]
        )
        return shape.format(*(atom() for _ in range(shape.count("{}"))))

    return [f"(assert {assertion()})" for _ in range(rng.randint(2, len(names) + 3))]


def rival(script: str) -> Optional[bool]:
    solver = z3.SolverFor("QF_NRA")
    solver.set(rlimit=Z3_STEPS, timeout=1000 * SECONDS)
    solver.from_string(script)
    return {"sat": True, "unsat": False}.get(str(solver.check()))


def test_verdicts_and_cores_agree_with_z3() -> None:
    compared = {True: 0, False: 0}
    for seed in range(FIRST_SEED, FIRST_SEED + COUNT):
        rng = random.Random(seed)
        names = ["a", "b", "c", "d", "e"][: rng.randint(2, 5)]
        head = "".join(f"(declare-const {name} Real)" for name in names) + "(declare-const flag Bool)"
        given, solver = assertions(rng, names), polypy.Solver()
        for assertion in given:
            solver.add(polypy.Formula.from_smtlib(head + assertion))
        if seed % 3 == 0:
            solver.set_order(polypy.parse(name).var() for name in rng.sample(names, len(names)))
        try:
            with polypy.time_limit(SECONDS):
                answer = solver.check()
                blamed = given if answer else [given[index] for index in solver.core()]
        except TimeoutError:
            continue
        expected = rival(head + "".join(blamed))
        assert expected in (None, answer), f"FERROPOLY_SEED={seed}: {blamed}"
        compared[answer] += expected is not None
    print(f"{compared[True]} satisfiable and {compared[False]} unsatisfiable formulas of {COUNT} agree")
    assert sum(compared.values()) > COUNT // 2
