"""Runs Yices and cvc5 on random problems under each option that reaches the library, on ferropoly and on libpoly.

It fails on a verdict that differs, and on a crash that libpoly does not share. The problem is kept.
"""

import argparse
import random
import re
import sys
from dataclasses import dataclass

from harness import library, report
from harness.library import Library, Run

VARIABLES = ("x", "y", "z")
RELATIONS = ("<", "<=", "=", ">=", ">", "distinct")
SECONDS = 2
# cvc5 takes longer to start than to solve, so one process takes several problems.
CVC5_BATCH = 10


@dataclass(frozen=True)
class Mode:
    solver: str
    options: tuple[str, ...] = ()
    sort: str = "Real"
    script: str = "once"  # or "incremental", or "interpolating"

    def __str__(self) -> str:
        return ", ".join([self.solver, self.sort, self.script, *self.options])


COVERINGS = ("nl-cov true", "nl-ext none")
MODES = (
    Mode("Yices"),
    Mode("Yices", sort="Int"),
    Mode("Yices", ("yices-mcsat-nra-mgcd true",)),
    Mode("Yices", ("yices-mcsat-nra-nlsat true",)),
    Mode("Yices", ("yices-mcsat-nra-bound true",)),
    Mode("Yices", ("yices-mcsat-nra-bound true",), sort="Int"),
    Mode("Yices", script="incremental"),
    Mode("Yices", ("produce-unsat-model-interpolants true",), script="interpolating"),
    Mode("cvc5"),
    Mode("cvc5", sort="Int"),
    Mode("cvc5", ("nl-icp true",)),
    Mode("cvc5", ("nl-icp true",), sort="Int"),
    Mode("cvc5", ("nl-icp true", "incremental true"), script="incremental"),
    *(Mode("cvc5", (*COVERINGS, f"nl-cov-proj {name}")) for name in ("mccallum", "lazard", "lazard-mod")),
    Mode("cvc5", (*COVERINGS, "nl-cov-lift lazard")),
    Mode("cvc5", (*COVERINGS, "nl-cov-var-elim false", "nl-cov-prune true")),
    *(Mode("cvc5", (*COVERINGS, f"nl-cov-linear-model {name}")) for name in ("initial", "persistent")),
    Mode("cvc5", (*COVERINGS, "produce-proofs true")),
    Mode("cvc5", (*COVERINGS, "incremental true"), script="incremental"),
)


def number(rng: random.Random) -> str:
    value = rng.randint(-4, 6)
    return str(value) if value >= 0 else f"(- {-value})"


def term(rng: random.Random) -> str:
    return f"(* {number(rng)} {' '.join(rng.choices(VARIABLES, k=rng.randint(1, 3)))})"


def atom(rng: random.Random) -> str:
    """Plain bounds and definitions are frequent, since they drive interval propagation to its borderline cases."""
    variable, relation = rng.choice(VARIABLES), rng.choice(RELATIONS)
    total = f"(+ {number(rng)} {' '.join(term(rng) for _ in range(rng.randint(1, 3)))})"
    value = number(rng)
    return rng.choice(
        [
            f"({relation} {variable} {value})",
            f"(and (<= {variable} {value}) (>= {variable} {value}))",
            f"({relation} {variable} {term(rng)})",
            f"({relation} {total} 0)",
            f"({relation} {total} {variable})",
        ]
    )


def assertions(rng: random.Random, count: int) -> list[str]:
    clauses = (atom(rng) if rng.random() < 0.8 else f"(or {atom(rng)} {atom(rng)})" for _ in range(count))
    return [f"(assert {clause})" for clause in clauses]


def problem(rng: random.Random, mode: Mode) -> str:
    lines = [f"(set-option :{option})" for option in mode.options if not option.startswith("yices")]
    lines.append(f"(set-logic QF_N{mode.sort[0]}A)")
    lines += [f"(set-option :{option})" for option in mode.options if option.startswith("yices")]
    lines += [f"(declare-fun {name} () {mode.sort})" for name in VARIABLES]
    if mode.sort == "Int":
        lines += [f"(assert (and (<= (- 9) {name}) (<= {name} 9)))" for name in VARIABLES]
    lines += assertions(rng, rng.randint(2, 5))
    if mode.script == "interpolating":
        lines += [f"(check-sat-assuming-model (x) ({rng.randint(0, 3)}))", "(get-unsat-model-interpolant)"]
    else:
        lines.append("(check-sat)")
    for _ in range(2 if mode.script == "incremental" else 0):
        lines += ["(push 1)", *assertions(rng, 2), "(check-sat)", "(pop 1)"]
    return "\n".join(lines) + "\n"


def verdicts(run: Run) -> list[str]:
    return re.findall(r"^(sat|unsat|unknown)$", run.output, re.MULTILINE)


def is_faulty(ours: Run, theirs: Run) -> bool:
    pairs = zip(verdicts(ours), verdicts(theirs), strict=False)
    return any({*pair} == {"sat", "unsat"} for pair in pairs) or ours.outcome == "crash" != theirs.outcome


def try_mode(sides: tuple[Library, Library], mode: Mode, count: int, seed: int) -> tuple[int, list[str]]:
    """The number of verdicts on ferropoly, and the files on which it is at fault."""
    rng, batch = random.Random(f"{seed} {mode}"), CVC5_BATCH if mode.solver == "cvc5" else 1
    env = {} if mode.script == "once" else {"YICES_INCREMENTAL": "1"}
    answered, faults = 0, []
    for first in range(0, count, batch):
        path = library.BUILD / f"options-{seed}-{MODES.index(mode)}-{first}.smt2"
        path.write_text("(reset)\n".join(problem(rng, mode) for _ in range(min(batch, count - first))))
        ours, theirs = (side.solve(mode.solver, path, SECONDS, **env) for side in sides)
        answered += len(verdicts(ours))
        if is_faulty(ours, theirs):
            faults.append(f"{mode}: {path}")
        else:
            path.unlink()
    return answered, faults if answered else [*faults, f"{mode}: no verdict at all"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--problems", type=int, default=20, help="for each mode")
    parser.add_argument("--seed", type=int, default=1)
    args = parser.parse_args()
    sides = library.both()
    results = {mode: try_mode(sides, mode, args.problems, args.seed) for mode in MODES}
    rows: list[list[object]] = [[mode, answered, len(faults)] for mode, (answered, faults) in results.items()]
    report.table(f"{args.problems} problems for each mode", ["mode", "verdicts", "faults"], rows)
    sys.exit("\n".join(fault for _, faults in results.values() for fault in faults) or None)


main()
