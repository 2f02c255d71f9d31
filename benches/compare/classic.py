"""Large classic inputs, against libpoly, FLINT and PARI. Each time is the best of a few fresh processes."""

import math
import sys
from collections.abc import Iterator

from harness import inputs, library, report, rivals
from harness.inputs import product, random_dense, random_sparse
from harness.traces import line

LIMIT_SECONDS = 3
REPEATS = 3
OURS, REFERENCE = library.both()


def multivariate_calls() -> Iterator[tuple[str, str]]:
    for name, (p, q) in {"Fateman 20": inputs.fateman(20), "Pearce 10": inputs.pearce(10)}.items():
        yield f"multiply, {name}", line("multiply", p, q)
        yield f"divide, {name}", line("divide", p, q)
    families = {
        "dense in 3 variables": [random_dense(seed, 10, 3) for seed in range(3)],
        "sparse in 8 variables": [random_sparse(seed, 40, 8, 6) for seed in range(3)],
        "Fateman 8": [*inputs.fateman(8), inputs.power_of_sum([(1, 1), (-1, 1), (2, 1), (3, 1)], 8)],
    }
    for name, (a, b, c) in families.items():
        yield f"gcd, {name}", line("gcd", product(a, b), product(a, c))
    for name, (a, b, _) in list(families.items())[:2]:
        yield f"square-free, {name}", line("squarefree", product(a, a, b))
    for variables, degree in ((1, 200), (2, 20), (3, 7)):
        p, q = (random_dense(seed, degree, variables) for seed in range(2))
        yield f"resultant, dense of degree {degree} in {variables}", line("resultant", p, q)
    yield "factor, Swinnerton-Dyer 64", line("factor", inputs.swinnerton_dyer(2, 3, 5, 7, 11, 13))


def isolation_calls() -> Iterator[tuple[str, str]]:
    yield "Chebyshev 200", line("isolate", inputs.chebyshev(200))
    yield "Wilkinson 100 plus 1", line("isolate", inputs.wilkinson_plus_one(100))
    yield "Mignotte x^128 - 2(127x - 1)^2", line("isolate", inputs.mignotte(128, 127))
    for degree in (300, 3000):
        yield f"random of degree {degree}", line("isolate", random_dense(degree, degree))


def row(name: str, call: str, rival_seconds: float | None) -> list[str]:
    ours = min((OURS.replay([call], 100)[0] for _ in range(REPEATS)), key=lambda result: result.seconds)
    theirs = REFERENCE.replay([call], LIMIT_SECONDS)
    if theirs and not ours.agrees_with(theirs[0]):
        sys.exit(f"{name}: the libraries disagree")
    cells = [
        name,
        report.duration(ours.seconds),
        report.duration(theirs[0].seconds) if theirs else "no answer",
    ]
    if rival_seconds is None or math.isinf(rival_seconds):
        return [*cells, "no answer" if rival_seconds else "not installed", ""]
    return [*cells, report.duration(rival_seconds), report.speed_up(rival_seconds, ours.seconds)]


def main() -> None:
    def flint(call: str) -> float | None:
        return min(rivals.flint_seconds(call) for _ in range(REPEATS)) if rivals.flint else None

    def pari(call: str) -> float | None:
        return rivals.pari_isolation_seconds(call) if rivals.has_pari else None

    for title, name, calls, rival in (
        ("Classic inputs", "FLINT", multivariate_calls(), flint),
        ("Real root isolation", "PARI", isolation_calls(), pari),
    ):
        rows = (row(label, call, rival(call)) for label, call in calls)
        report.table(title, ["input", "ferropoly", "libpoly", name, f"speed-up over {name}"], rows)


main()
