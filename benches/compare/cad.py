"""Lazard lifting against plain root isolation, and full decompositions against QEPCAD B, in CPU time."""

from __future__ import annotations

import random
import re
import resource
import shutil
import subprocess
import sys
import time

import polypy

REPEATS = 3
LIFTING_TURNS, BATCH = 10, 100
# The words of memory that QEPCAD B gets. More would take it longer to set up.
SPACE = 2_000_000

# The name, the variables from the lowest up, and polynomials that are primitive and irreducible.
PROBLEMS = [
    ("circle", "x y", "x^2 + y^2 - 1"),
    ("circle and hyperbola", "x y", "x^2 + y^2 - 4; x y - 1"),
    ("circle and cusp", "x y", "x^2 + y^2 - 3; y^2 - x^3"),
    ("tacnode", "x y", "y^4 - 2 y^3 + y^2 - 3 x^2 y + 2 x^4"),
    ("Arnon, Collins and McCallum", "x y", "144 y^2 + 96 x^2 y + 9 x^4 + 105 x^2 + 70 x - 98; x y^2 + 6 x y + x^3 + 9 x - 1"),
    ("folium and lemniscate", "x y", "x^3 + y^3 - 3 x y; (x^2 + y^2)^2 - 4 (x^2 - y^2)"),
    ("Trott and quadrifolium", "x y", "144 (x^4 + y^4) - 225 (x^2 + y^2) + 350 x^2 y^2 + 81; (x^2 + y^2)^3 - 4 x^2 y^2"),
    ("two circles, two hyperbolas", "x y", "x^2 + y^2 - 1; 4 x y - 1; (x - 4)^2 + (y - 1)^2 - 1; 4 (x - 4) (y - 1) - 1"),
    ("stability region", "x y", "x^2 + y^2 - 1; (x^2 - y^2 + 2 x + 2)^2 + (2 x y + 2 y)^2 - 4; 2 y - x^3 + 3 x"),
    ("curves of degrees 7 and 6", "x y", "y^7 - 3 x^3 y^4 + 5 x^6 y - 7 x^2 y^2 + x^7 - 2 x + 1; 3 y^6 - 11 x y^4 + x^5 y - 4 x^6 + 9 x y - 2"),
    ("sphere", "x y z", "x^2 + y^2 + z^2 - 1"),
    ("Whitney umbrella", "x y z", "x^2 - y^2 z; x^2 + y^2 + z^2 - 1"),
    ("ball and cylinder", "x y z", "x^2 + y^2 + z^2 - 1; x^2 + (y + z - 2)^2 - 1"),
    ("Viviani", "x y z", "x^2 + y^2 + z^2 - 4; (x - 1)^2 + y^2 - 1; z - x y"),
    ("sphere and catastrophe", "x y z", "z^2 + y^2 + x^2 - 1; z^3 + x z + y"),
    ("Hong's product", "x y z", "x^2 + y^2 + z^2 - 1; x y z - 1"),
    ("term rewriting", "r x y", "x - r; y - r; (1 + 2 y)^2 x^2 - (1 + 2 x^2) y^2"),
    ("Collins and Johnson", "a b r", "3 a^2 r + 3 b^2 r - 2 a r - a^2 - b^2; 3 a^2 r + 3 b^2 r - 4 a r + r - 2 a^2 - 2 b^2 + 2 a; 2 a - 1; b; r; r - 1"),
    ("collision", "t x y", "(x - t)^2 + (y - 10)^2 - 4; 4 (x - t)^2 + (y - 2 t)^2 - 4"),
    ("Steiner surface", "x y z", "x^2 y^2 + y^2 z^2 + z^2 x^2 - x y z; x + y + z - 1"),
    ("torus and plane", "x y z", "(x^2 + y^2 + z^2 + 3)^2 - 16 (x^2 + y^2); 2 z - x - y"),
    ("three quadrics", "x y z", "x^2 + y^2 + z^2 - 4; x y + z^2 - 1; x^2 - y z - 2"),
    ("Cayley cubic and ball", "x y z", "x^2 + y^2 + z^2 + 2 x y z - 1; x^2 + 2 y^2 + 3 z^2 + x z - 5"),
    ("parametric parabola", "a b c x", "a x^2 + b x + c"),
    ("general cubic", "a b c x", "x^3 + a x^2 + b x + c"),
    ("positive quartic", "p q r x", "x^4 + p x^2 + q x + r"),
    ("Davenport and Heintz", "c b a d", "a - d; b - c; a - c; b - 1; a^2 - b"),
    ("Whitney parametrization", "y z u v", "u v - 1; y - v; z - u^2"),
    ("four-ball and quadric", "x y z w", "x^2 + y^2 + z^2 + w^2 - 1; x w - y z"),
    ("Solotareff cubic", "a b u v", "3 v^2 - 2 v - a; v^3 - v^2 - a v - 2 b + a - 2; 3 u^2 - 2 u - a; u^2 - 2 u - a + 2; u - v"),
]  # fmt: skip

Vectors = set[tuple[object, ...]]


def run_qepcad(names: str, texts: list[str], commands: str = "") -> tuple[str, float]:
    """Builds the full decomposition, and returns the output and the CPU time."""
    variables = names.split()
    # QEPCAD B lifts over no cell on which the formula is settled, and this one never is below the last level.
    top, *rest = sorted(texts, key=lambda text: variables[-1] not in text)
    others = " /\\ ".join(f"{text} > 0" for text in rest)
    formula = f"[{others}] <==> {top} > 0" if rest else f"{top} > 0"
    script = (
        f"[]\n({','.join(variables)})\n{len(variables)}\n[{formula}].\nfull-cad\ngo\ngo\ngo\n{commands}quit\n"
    )
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(
        ["qepcad", "-noecho", f"+N{SPACE}"], input=script, capture_output=True, text=True, check=False
    )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if "Before Solution" not in done.stdout:
        raise RuntimeError(f"QEPCAD B failed:\n{done.stdout}{done.stderr}")
    return done.stdout, after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def rival_time(names: str, texts: list[str]) -> float:
    return min(run_qepcad(names, texts)[1] for _ in range(REPEATS))


def rival_vectors(names: str, texts: list[str]) -> tuple[Vectors, int]:
    """Reads the signs of the inputs from those of the projection factors on each cell."""
    output, _ = run_qepcad(names, texts, "d-proj-factors\nd-pscad ()\n")
    places: dict[polypy.Polynomial, tuple[int, int, int]] = {}
    for level, row, text in re.findall(r"A_(\d+),(\d+)(?: += .*\n)* += (.*)", output):
        factor = polypy.parse(text)
        places[factor], places[-factor] = [(int(level) - 1, int(row) - 1, unit) for unit in (1, -1)]
    inputs = [places[polypy.parse(text)] for text in texts]
    # The tree lists each cell, with the signs of its own level, before the cells over it.
    levels: list[list[str]] = []
    found: list[tuple[object, ...]] = []
    for index, signs in re.findall(r"---\(([\d,]+)\)\w+\((.*?)\)", output):
        levels[index.count(",") :] = [signs.split(",")]
        if len(levels) == len(names.split()):
            found.append(tuple(unit * ("-0+".index(levels[level][row]) - 1) for level, row, unit in inputs))
    return set(found), len(found)


def own_result(names: str, texts: list[str]) -> tuple[Vectors, int, float]:
    """Each repeat starts afresh: a decomposition shares no cache with another."""
    variables = [polypy.Variable(name) for name in names.split()]
    polynomials = [polypy.parse(text) for text in texts]
    times = []
    for _ in range(REPEATS):
        start = time.process_time()
        signs = [cell.signs for cell in list(polypy.cad(polynomials, variables))]
        times.append(time.process_time() - start)
    return set(signs), len(signs), min(times)


def compare_lifting() -> None:
    """The two calls alternate over random cubics that do not repeat, so that neither gains from the cache."""
    a, b, c = (polypy.Variable(name) for name in "abc")
    monomials = [m * c**k for k in range(4) for m in (a, b)]
    two, three = ((c**2 - n).roots_isolate()[1] for n in (2, 3))
    calls, rng = [polypy.Polynomial.roots_isolate, polypy.Polynomial.roots_isolate_lazard], random.Random(1)
    print("| point | roots_isolate, µs | roots_isolate_lazard, µs | ratio |\n|---|--:|--:|--:|")
    for name, values in [("(2, 3)", (2, 3)), ("(√2, 3)", (two, 3)), ("(√2, √3)", (two, three))]:
        point, seconds = polypy.Assignment(dict(zip((a, b), values, strict=True))), [0.0, 0.0]
        for turn in range(2 * LIFTING_TURNS):
            batch = [
                sum((rng.randint(-99, 99) * m for m in monomials), polypy.Polynomial()) for _ in range(BATCH)
            ]
            start = time.process_time()
            for p in batch:
                calls[turn % 2](p, point)
            seconds[turn % 2] += time.process_time() - start
        plain, lazard = (1e6 * total / (LIFTING_TURNS * BATCH) for total in seconds)
        print(f"| {name} | {plain:.1f} | {lazard:.1f} | {lazard / plain:.2f} |")
    print()


def main() -> int:
    compare_lifting()
    if shutil.which("qepcad") is None:
        print("Skipped: QEPCAD B (Debian's qepcad) is not installed.")
        return 0
    print("| problem | variables | sign vectors | agree | cells | QEPCAD B cells | ms | QEPCAD B ms |")
    print("|---|--:|--:|---|--:|--:|--:|--:|")
    totals, disagreements = [0.0, 0.0], 0
    for name, names, listed in PROBLEMS:
        texts = listed.split("; ")
        vectors, cells, seconds = own_result(names, texts)
        rival_seconds = rival_time(names, texts)
        expected, rival_cells = rival_vectors(names, texts)
        disagreements += vectors != expected
        totals = [totals[0] + seconds, totals[1] + rival_seconds]
        row = [
            name,
            len(names.split()),
            len(vectors),
            "yes" if vectors == expected else "NO",
            cells,
            rival_cells,
        ]
        print(
            "|", " | ".join(map(str, row)), f"| {1e3 * seconds:.1f} | {1e3 * rival_seconds:.1f} |", flush=True
        )
    print(f"| all {len(PROBLEMS)} | | | | | | {1e3 * totals[0]:.0f} | {1e3 * totals[1]:.0f} |")
    net = totals[1] - len(PROBLEMS) * rival_time("x", ["x"])
    print(f"| all, less start-up | | | | | | {1e3 * totals[0]:.0f} | {1e3 * net:.0f} |")
    return 1 if disagreements else 0


if __name__ == "__main__":
    sys.exit(main())
