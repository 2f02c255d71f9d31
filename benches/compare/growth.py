"""How the cost grows with the variables in the database, and with ten times the terms or the degree."""

from collections.abc import Callable, Iterator

from harness import library, report
from harness.inputs import product, random_dense, random_sparse
from harness.traces import line

VARIABLE_COUNTS = (1_000, 10_000, 100_000)
OURS, REFERENCE = library.both()

# The usual size, how many times the work should grow at ten times that, and the call of a size.
Case = tuple[int, str, Callable[[int], str]]


def sparse(operation: str, terms: int) -> str:
    return line(operation, random_sparse(1, terms, 6, 20), random_sparse(2, terms, 6, 20))


def dense(operation: str, degree: int) -> str:
    return line(operation, random_dense(1, degree), random_dense(2, degree))


def with_common_factor(terms: int) -> str:
    a, b, c = random_sparse(1, terms, 6, 5), random_sparse(2, 10, 6, 5), random_sparse(3, 10, 6, 5)
    return line("gcd", product(a, b), product(a, c))


CASES: dict[str, Case] = {
    "sparse product, terms": (100, "100", lambda n: sparse("multiply", n)),
    "sparse quotient, terms": (100, "100", lambda n: sparse("divide", n)),
    "sparse gcd, terms": (100, "10 to 100", with_common_factor),
    "dense product, degree": (1000, "10 to 15", lambda n: dense("multiply", n)),
    "univariate resultant, degree": (30, "1,000", lambda n: dense("resultant", n)),
    "root isolation, degree": (300, "100", lambda n: dense("isolate", n)),
}


def size_rows() -> Iterator[list[object]]:
    for name, (size, bound, call) in CASES.items():
        runs = [
            [OURS.run([library.BUILD / "replay"], 100, call(n)) for _ in range(3)] for n in (size, 10 * size)
        ]
        small, large = (min(int(run.output.split()[1]) for run in group) / 1e9 for group in runs)
        times = report.duration(small), report.duration(large), report.speed_up(large, small)
        yield [f"{name} {size}", *times, bound, f"{runs[1][0].peak_bytes >> 20} MiB"]


def round_time(side: library.Library, variables: int) -> str:
    run = side.run([library.BUILD / "growth", str(variables)], 20)
    return report.duration(int(run.output) / 1e9) if run.outcome == "ok" else run.outcome


report.table(
    "One round of reordering, projection and lifting",
    ["library", *(f"{count:,} variables" for count in VARIABLE_COUNTS)],
    ([side.name, *(round_time(side, count) for count in VARIABLE_COUNTS)] for side in (OURS, REFERENCE)),
)
report.table(
    "Ten times the size", ["input", "time", "at ten times", "growth", "bound", "peak memory"], size_rows()
)
