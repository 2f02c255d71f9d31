"""The solver beside Z3 and cvc5, in CPU time: on the SMT-LIB files under PROBLEMS, or else on two classic families."""

import importlib.util
import itertools
import os
import re
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from harness import library, report

SECONDS = int(os.environ.get("LIMIT", "3"))
ANSWERS = {"sat", "unsat"}
OURS = "import polypy, sys; print(polypy.SmtScript().run(open(sys.argv[1]).read()))"
Z3 = "import sys, z3; s = z3.SolverFor('QF_NRA'); s.from_file(sys.argv[1]); print(s.check())"


def script(names: list[str], assertions: list[str]) -> str:
    declarations = [f"(declare-const {name} Real)" for name in names]
    return "\n".join(
        ["(set-logic QF_NRA)", *declarations, *(f"(assert {a})" for a in assertions), "(check-sat)"]
    )


def squares(terms: list[str]) -> str:
    return f"(+ 0 {' '.join(f'(* {term} {term})' for term in terms)})"


def hong(count: int) -> str:
    """Inside the unit ball, the product of the coordinates exceeds 1."""
    names = [f"x{i}" for i in range(count)]
    return script(names, [f"(< {squares(names)} 1)", f"(> (* {' '.join(names)}) 1)"])


def kissing(dimension: int, count: int) -> str:
    """Points on the unit sphere, no two of which are nearer than 1."""
    points = [[f"x{i}_{j}" for j in range(dimension)] for i in range(count)]
    differences = (
        [f"(- {a} {b})" for a, b in zip(p, q, strict=True)] for p, q in itertools.combinations(points, 2)
    )
    assertions = [f"(= {squares(p)} 1)" for p in points] + [f"(>= {squares(d)} 1)" for d in differences]
    return script([name for point in points for name in point], assertions)


def write_classics(folder: Path) -> None:
    texts = {f"hong/{count}": hong(count) for count in (4, 8, 16, 32)}
    texts |= {f"kissing/{d}-{n}": kissing(d, n) for d, n in [(2, 5), (3, 6), (3, 10), (4, 8), (4, 16)]}
    for name, text in texts.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / f"{name}.smt2").write_text(text)


def compare(folder: Path) -> None:
    stage = library.Library("libpoly", None)

    def in_python(program: str, problem: Path) -> str:
        run = stage.run(
            [sys.executable, "-c", program, problem], SECONDS, PYTHONPATH=os.environ["PYTHONPATH"]
        )
        answer = re.search(r"^(un)?sat$", run.output, re.MULTILINE)
        return answer[0] if answer else run.outcome

    names = ["ferropoly", "cvc5", *(["Z3"] if importlib.util.find_spec("z3") else [])]
    families: dict[str, list[list[bool]]] = defaultdict(list)
    faults = []
    for problem in sorted(folder.rglob("*.smt2")):
        outcomes = [in_python(OURS, problem), stage.solve("cvc5", problem, SECONDS).outcome]
        outcomes += [in_python(Z3, problem)] if "Z3" in names else []
        status = re.findall(r":status\s+(sat|unsat)", problem.read_text(errors="replace"))
        if ANSWERS <= {*outcomes, *status} or outcomes[0] == "crash":
            faults.append(f"{problem}: {outcomes}")
        families[problem.parent.name].append([outcome in ANSWERS for outcome in outcomes])
    families["all"] = [solved for family in families.values() for solved in family]
    rows = ([name, len(family), *map(sum, zip(*family, strict=True))] for name, family in families.items())
    report.table(f"Problems solved in {SECONDS} s", ["family", "problems", *names], rows)
    if faults:
        sys.exit("A crash, or verdicts that differ:\n" + "\n".join(faults))


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        write_classics(Path(scratch))
        compare(Path(os.environ.get("PROBLEMS") or scratch))


main()
