"""Quantifier elimination beside QEPCAD B, in CPU time.

The problems are the SMT-LIB files under PROBLEMS that have `(apply qe)`, or else some classics.
"""

from __future__ import annotations

import math
import os
import re
import resource
import shutil
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import polypy
from harness import report
from polypy import Formula, Polynomial, Variable

SECONDS = int(os.environ.get("LIMIT", "3"))
# The words of memory that QEPCAD B gets. More would take it longer to set up.
SPACE = 20_000_000
# Where each fails, and where it holds.
RELATIONS = {
    polypy.SGN_LT_0: (">=", "<"),
    polypy.SGN_LE_0: (">", "<="),
    polypy.SGN_EQ_0: ("/=", "="),
    polypy.SGN_NE_0: ("=", "/="),
    polypy.SGN_GT_0: ("<=", ">"),
    polypy.SGN_GE_0: ("<", ">="),
}
CLASSICS = {
    "positive quadratic": "forall x: a x^2 + b x + c > 0",
    "positive quartic": "forall x: x^4 + p x^2 + q x + r >= 0",
    "positive sextic": "forall x: x^6 + p x^3 + q x + 1 > 0",
    "cubic with a root in [0, 1]": "exists x: 0 <= x <= 1 and x^3 + p x + q = 0",
    "Whitney's umbrella": "exists u, v: x = u v and y = v and z = u^2",
    "Davenport and Heintz": "exists c: forall b, a: (a = d and b = c or a = c and b = 1) implies a^2 = b",
    "Kahan's ellipse": "a > 0 and b > 0 and "
    "(forall x, y: b^2 (x - c)^2 + a^2 y^2 = a^2 b^2 implies x^2 + y^2 <= 1)",
    "Solotareff, degree 3": "exists x, y: 3 x^2 - 2 x = a and 3 y^2 - 2 y = a and x^3 - x^2 - a x - 2 b + a = 2 "
    "and y^3 - y^2 - a y - a + 2 = 0 and -1 <= x <= 0 <= y <= 1",
    "Motzkin's polynomial": "forall x, y: x^4 y^2 + x^2 y^4 - a x^2 y^2 + 1 >= 0",
    "Heron's formula": "exists x, y: a > 0 and b > 0 and c > 0 and y > 0 and x^2 + y^2 = b^2 "
    "and (x - c)^2 + y^2 = a^2 and 2 s = c y",
}


def problems() -> Iterator[tuple[str, Formula]]:
    folder = os.environ.get("PROBLEMS")
    texts = {path.stem: path.read_text() for path in sorted(Path(folder).rglob("*.smt2"))} if folder else {}
    asking = {name: text for name, text in texts.items() if "(apply qe)" in text}
    yield from ((name, Formula.from_smtlib(text)) for name, text in asking.items())
    if not asking:
        yield from ((name, polypy.parse_formula(text)) for name, text in CLASSICS.items())


class Prenex:
    """A formula as QEPCAD B takes it: the quantifiers in front, and the variables called v0, v1, ..."""

    def __init__(self, formula: Formula) -> None:
        self.free = formula.free_variables()
        self.prefix: list[str] = []
        self.matrix = self.text(formula, {x: f"v{i}" for i, x in enumerate(self.free)}, True)

    def text(self, f: Formula, names: dict[Variable, str], holds: bool) -> str:
        if f.constraint:
            p, condition = f.constraint
            return f"[{self.polynomial(p, names)} {RELATIONS[condition][holds]} 0]"
        if f.kind in ("true", "false"):
            return "[0 = 0]" if (f.kind == "true") == holds else "[0 = 1]"
        if f.kind == "not":
            return self.text(f.operands[0], names, not holds)
        if f.kind in ("and", "or"):
            connective = " /\\ " if (f.kind == "and") == holds else " \\/ "
            return f"[{connective.join(self.text(operand, names, holds) for operand in f.operands)}]"
        if f.kind in ("iff", "if_then_else"):
            test, then, otherwise, *_ = [*f.operands, ~f.operands[1]]
            return self.text(test & then | ~test & otherwise, names, holds)
        names = dict(names)
        for x in f.own_variables:
            names[x] = f"v{len(self.free) + len(self.prefix)}"
            self.prefix.append(f"({'E' if (f.kind == 'exists') == holds else 'A'} {names[x]})")
        return self.text(f.operands[0], names, holds)

    @staticmethod
    def polynomial(p: Polynomial, names: dict[Variable, str]) -> str:
        terms = (" ".join([f"{c:+}", *(f"{names[x]}^{k}" for x, k in powers)]) for c, powers in p.terms())
        return " ".join(["0", *terms])

    def script(self) -> str:
        variables = ",".join(f"v{i}" for i in range(len(self.free) + len(self.prefix)))
        return f"[]\n({variables})\n{len(self.free)}\n{''.join(self.prefix)}[{self.matrix}].\nfinish\n"

    def read(self, answer: str) -> Formula:
        for theirs, ours in [("/\\", "and"), ("\\/", "or"), ("/=", "!="), ("[", "("), ("]", ")")]:
            answer = answer.replace(theirs, ours)
        answer = re.sub(r"v(\d+)", lambda found: str(self.free[int(found[1])]), answer)
        return polypy.parse_formula(answer.replace("TRUE", "true").replace("FALSE", "false"))


def by_qepcad(formula: Formula) -> tuple[Formula | None, float]:
    prenex, before = Prenex(formula), resource.getrusage(resource.RUSAGE_CHILDREN)
    command = ["sh", "-c", f"ulimit -t {SECONDS}; exec qepcad -noecho +N{SPACE}"]
    output = subprocess.run(
        command, input=prenex.script(), capture_output=True, text=True, check=False
    ).stdout
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    answer = re.search(r"An equivalent quantifier-free formula:\s+(.*)", output)
    seconds = after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime
    return prenex.read(answer[1]) if answer else None, seconds


def by_ferropoly(formula: Formula) -> tuple[Formula | None, float]:
    start = time.process_time()
    try:
        with polypy.time_limit(SECONDS):
            return formula.eliminate(), time.process_time() - start
    except TimeoutError:
        return None, SECONDS


def atoms(formula: Formula) -> int:
    return 1 if formula.constraint else sum(map(atoms, formula.operands))


def main() -> int:
    if shutil.which("qepcad") is None:
        print("Skipped: QEPCAD B (Debian's qepcad) is not installed.")
        return 0
    solved, lengths, verdicts = [0, 0], [], []

    def row(name: str, formula: Formula) -> list[object]:
        runs = by_ferropoly(formula), by_qepcad(formula)
        (ours, _), (theirs, _) = runs
        solved[:] = [count + (answer is not None) for count, (answer, _) in zip(solved, runs, strict=True)]
        verdict = ""
        if ours is not None and theirs is not None:
            lengths.append((atoms(ours) + 1) / (atoms(theirs) + 1))
            same = by_ferropoly(ours.iff(theirs).forall(formula.free_variables()))[0]
            verdict = "?" if same is None else "yes" if same.kind == "true" else "NO"
        verdicts.append(verdict)
        cells = (["", ""] if f is None else [report.duration(seconds), atoms(f)] for f, seconds in runs)
        return [name, *(cell for pair in cells for cell in pair), verdict]

    header = ["problem", "ferropoly", "atoms", "QEPCAD B", "atoms", "agree"]
    report.table(
        f"Quantifier elimination within {SECONDS} s", header, (row(*problem) for problem in problems())
    )
    ratio = math.prod(lengths) ** (1 / max(1, len(lengths)))
    print(
        f"\nOf {len(verdicts)}, ferropoly did {solved[0]} and QEPCAD B {solved[1]}; {ratio:.2f} times its atoms."
    )
    return 1 if "NO" in verdicts else 0


if __name__ == "__main__":
    sys.exit(main())
