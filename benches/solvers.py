"""Solves SMT-LIB files with Yices and cvc5 on both libraries, records and replays their calls, draws the plot.

If YICES names a build of yices_smt2, that is the only solver.
"""

import argparse
import lzma
import re
import sys
import tempfile
from pathlib import Path

from harness import library, replay, report, traces
from harness.library import Library, Run

SOLVERS = ("Yices",) if library.OWN_YICES else ("Yices", "cvc5")
ANSWERS = {"sat", "unsat"}
RECORDED_BYTES = 4 << 20


def record(reference: Library, solver: str, problem: Path, name: str) -> list[str]:
    """The calls of the solver's first second on libpoly, without the last, which may not have returned."""
    with tempfile.NamedTemporaryFile("r") as trace:
        reference.solve(solver, problem, 1, LD_PRELOAD=str(library.BUILD / "record.so"), LP_TRACE=trace.name)
        calls = trace.read(RECORDED_BYTES).splitlines()[:-1]
    (traces.FOLDER / f"{name}.xz").write_bytes(lzma.compress("\n".join(calls).encode(), preset=1))
    return calls


def is_faulty(problem: Path, ours: Run, theirs: Run) -> bool:
    status = re.search(r":status\s+(sat|unsat)", problem.read_text(errors="replace"))
    truth = status[1] if status else theirs.outcome
    return {ours.outcome, truth} == ANSWERS or ours.outcome == "crash" != theirs.outcome


def summary(name: str, runs: list[Run], limit: int) -> list[object]:
    par2 = sum(run.seconds if run.outcome in ANSWERS else 2 * limit for run in runs)
    peaks = sorted(run.peak_bytes >> 20 for run in runs)
    solved = sum(run.outcome in ANSWERS for run in runs)
    return [name, solved, f"{par2:.0f} s", f"{peaks[len(peaks) // 2]} MiB", f"{peaks[-1]} MiB"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("problems", type=Path, help="a folder that is searched for .smt2 files")
    parser.add_argument("--seconds", type=int, default=3, help="the processor time of one run")
    args = parser.parse_args()
    problems = sorted(args.problems.rglob("*.smt2")) or sys.exit(f"no .smt2 file is in {args.problems}")
    sides = ours, reference = library.both()
    traces.FOLDER.mkdir(parents=True, exist_ok=True)
    rows, recorded, faults = [], {}, []
    panels: dict[str, dict[str, list[float]]] = {solver: {} for solver in SOLVERS}
    for solver in SOLVERS:
        pairs = [[side.solve(solver, problem, args.seconds) for side in sides] for problem in problems]
        faults += [f"{solver}, {p}" for p, pair in zip(problems, pairs, strict=True) if is_faulty(p, *pair)]
        for index, side in enumerate(sides):
            runs = [pair[index] for pair in pairs]
            rows.append(summary(f"{solver} on {side.name}", runs, args.seconds))
            panels[solver][side.name] = [run.seconds for run in runs if run.outcome in ANSWERS]
    title = f"{len(problems)} problems, {args.seconds} s each"
    report.table(title, ["solver", "solved", "PAR-2", "median peak memory", "highest"], rows)
    plot = library.BUILD / "cactus.svg"
    plot.write_text(report.cactus(panels, args.seconds))
    print(f"\nThe cactus plot is {plot}", flush=True)
    if faults:
        sys.exit("A wrong answer or a crash on ferropoly:\n" + "\n".join(faults))
    for solver in SOLVERS:
        for problem in problems:
            name = "-".join([solver, *problem.relative_to(args.problems).parts])
            recorded[name] = record(reference, solver, problem, name)
    replay.compare(ours, reference, recorded)


main()
