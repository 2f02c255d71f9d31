"""Real closed fields: polypy.rcf beside Z3's z3.z3rcf, as a Markdown table.

Both run the same Python code, each time in a new field. A figure is the least CPU time of several runs.
Arguments, if any, choose problems by a part of their names.
"""

from __future__ import annotations

import importlib.util
import math
import multiprocessing
import resource
import statistics
import sys
import time
from collections.abc import Callable, Sequence
from fractions import Fraction
from multiprocessing.connection import Connection
from typing import Any

LIMIT_SECONDS = 10
REPEAT_SECONDS = 0.15
MAX_RUNS = 20


class Ferropoly:
    def __init__(self) -> None:
        from polypy import rcf

        field = rcf.Field()
        self.number, self.pi, self.e = field.number, field.pi, field.e
        self.infinitesimal, self.roots = field.infinitesimal, field.roots

    def inverse(self, x: Any) -> Any:
        return 1 / x


class Z3:
    def __init__(self) -> None:
        from z3 import Context, z3rcf

        context = Context()
        self.number: Callable[[int], Any] = lambda n: z3rcf.RCFNum(n, context)
        self.pi, self.e = lambda: z3rcf.Pi(context), lambda: z3rcf.E(context)
        self.infinitesimal = lambda: z3rcf.MkInfinitesimal("eps", context)
        self.roots = lambda f: z3rcf.MkRoots(f, context)
        # The context sets up its field at the first number, which is not to be timed.
        self.one = self.number(1)

    def inverse(self, x: Any) -> Any:
        return self.one.__div__(x)


Problem = Callable[[Any], Sequence[Any]]
PROBLEMS: dict[str, Problem] = {}


def problem(name: str) -> Callable[[Problem], Problem]:
    return lambda solve: PROBLEMS.setdefault(name, solve)


def decimals(numbers: Sequence[Any], digits: int = 10) -> list[Fraction]:
    return sorted(Fraction(x.decimal(digits).rstrip("?")) for x in numbers)


def radical(f: Any, x: Any, k: int = 2) -> Any:
    return max(f.roots([-x, *[0] * (k - 1), 1]))


def expand(roots: Sequence[Any]) -> list[Any]:
    coefficients: list[Any] = [1]
    for root in roots:
        coefficients = [a - b * root for a, b in zip([0, *coefficients], [*coefficients, 0], strict=True)]
    return coefficients


@problem("paper: MetiTarski")
def metitarski(f: Any) -> Sequence[Any]:
    low = [592704, 402192, 90972, 3266731, -931392, -193914, -5792221, 756756]
    x = f.roots([*low, 140742, 3046158, -259308, -42336, -520884, 31752, 4536, 216])[0]
    return decimals([x, f.roots([x**3 + 1, 0, 0, 1])[0]])


def tower(f: Any, levels: int) -> list[Any]:
    eps, pi, e = f.infinitesimal(), f.pi(), f.e()
    r = [f.roots([4 - 2 * eps**2, 4 * eps, eps**2 - 4, -2 * eps, 1])[0]]
    constant = (16 - eps**6 + 8 * eps**4 - 20 * eps**2) * r[0] - 8 * eps**5 + 32 * eps**3 - 32 * eps
    r.append(f.roots([constant, 0, 2 * eps**4 - 8 * eps**2 + 8])[0])
    r.append(f.roots([-1, 0, r[1], 3, 0, 1])[0])
    r.append(f.roots([-3, 0, pi * r[2], r[1], 0, 1])[0])
    return r + f.roots([-7, 1, e, 0, r[3], 8])[:1] if levels == 5 else r


PROBLEMS["paper: tower of five"] = lambda f: decimals(tower(f, 5))
PROBLEMS["paper: tower of four"] = lambda f: decimals(tower(f, 4))


@problem("paper: infinite roots")
def infinite_roots(f: Any) -> Sequence[Any]:
    eps = f.infinitesimal()
    return sorted(x > 10**30 for x in f.roots([1, 0, -eps, -eps, 0, eps**2]))


@problem("paper: cubic over sqrt 2, pi, eps")
def cubic(f: Any) -> Sequence[Any]:
    return decimals(f.roots([-f.pi(), radical(f, 2) + f.pi(), f.infinitesimal(), 1]))


@problem("paper: comparisons with eps")
def comparisons(f: Any) -> Sequence[Any]:
    eps, pi = f.infinitesimal(), f.pi()
    square = 2 + 2 * pi + pi**2
    return [
        square - 2 * eps - 2 * pi * eps + eps**2 < square,
        radical(f, eps, 3) > eps,
        f.inverse(eps) > 10**32,
    ]


PROBLEMS["30 digits of pi + e"] = lambda f: decimals([f.pi() + f.e()], 30)
PROBLEMS["300 digits of sqrt 2"] = lambda f: decimals([radical(f, 2)], 300)
PROBLEMS["30 digits of a root over pi"] = lambda f: decimals(f.roots([-f.pi(), 1, 0, 0, 0, 1]), 30)
PROBLEMS["Mignotte, degree 20"] = lambda f: decimals(f.roots([-2, 200, -5000, *[0] * 17, 1]), 25)
PROBLEMS["Wilkinson plus pi, degree 10"] = lambda f: decimals(
    f.roots(expand([f.pi() + k for k in range(10)]))
)


@problem("Wilkinson plus eps, degree 8")
def wilkinson(f: Any) -> Sequence[Any]:
    coefficients = expand(range(1, 9))
    coefficients[7] += f.infinitesimal()
    return sorted(x > 4 for x in f.roots(coefficients))


@problem("degree 7 over pi and e")
def dense(f: Any) -> Sequence[Any]:
    pi, e = f.pi(), f.e()
    return decimals(f.roots([1, -pi, -3 * e, pi + e, 2, -4 * pi, e, 1]))


@problem("six nested square roots")
def nested(f: Any) -> Sequence[Any]:
    x = f.number(0)
    for _ in range(6):
        x = radical(f, x + 2)
    return decimals([x])


@problem("denesting a square root")
def denesting(f: Any) -> Sequence[Any]:
    return [radical(f, 5 + 2 * radical(f, 6)) == radical(f, 2) + radical(f, 3)]


@problem("Ramanujan's cube roots")
def ramanujan(f: Any) -> Sequence[Any]:
    c = radical(f, 2, 3)
    return [radical(f, c - 1, 3) * radical(f, 9, 3) == 1 - c + radical(f, 4, 3)]


@problem("inverse of four square roots")
def inverse_of_sum(f: Any) -> Sequence[Any]:
    x = sum(radical(f, p) for p in (2, 3, 5, 7))
    y = f.inverse(x)
    return [x * y == 1, *decimals([y])]


@problem("power of three square roots")
def power_of_sum(f: Any) -> Sequence[Any]:
    return decimals([(radical(f, 2) + radical(f, 3) - radical(f, 5)) ** 20])


@problem("sum of fractions in pi and e")
def fractions(f: Any) -> Sequence[Any]:
    return decimals([sum(f.inverse(f.pi() + k * f.e()) for k in range(1, 5))])


@problem("continued fraction in eps")
def continued_fraction(f: Any) -> Sequence[Any]:
    eps, x = f.infinitesimal(), f.number(1)
    for k in range(1, 16):
        x = k + eps * f.inverse(x)
    return [x > 15]


@problem("cluster at 0 of four sizes")
def cluster_of_sizes(f: Any) -> Sequence[Any]:
    eps = f.infinitesimal()
    return sorted(x > 2 * eps**3 for x in f.roots(expand([eps**k for k in range(1, 5)])))


@problem("clusters at both roots of 2")
def irrational_clusters(f: Any) -> Sequence[Any]:
    return sorted(x * x > 2 for x in f.roots([4 - f.infinitesimal(), 0, -4, 0, 1]))


@problem("cluster at pi")
def transcendental_cluster(f: Any) -> Sequence[Any]:
    eps, pi = f.infinitesimal(), f.pi()
    return sorted(x > pi for x in f.roots(expand([pi - eps, pi + eps, pi + 2 * eps])))


@problem("cubic over two infinitesimals")
def two_infinitesimals(f: Any) -> Sequence[Any]:
    eps, delta = f.infinitesimal(), f.infinitesimal()
    return sorted(x > eps for x in f.roots([delta, -eps, 0, 1]))


@problem("nested roots of eps")
def nested_infinitesimals(f: Any) -> Sequence[Any]:
    eps = f.infinitesimal()
    x = radical(f, eps + radical(f, eps + radical(f, eps)))
    return [x > radical(f, eps, 8), x < radical(f, eps, 9)]


def measure(system: Callable[[], Any], solve: Problem, results: Connection) -> None:
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    resource.setrlimit(resource.RLIMIT_CPU, (LIMIT_SECONDS, LIMIT_SECONDS))
    times: list[float] = []
    while sum(times) < REPEAT_SECONDS and len(times) < MAX_RUNS:
        field = system()
        # Under a CPU limit, the clock of the process moves only in ticks.
        start = time.thread_time()
        answer = solve(field)
        times.append(time.thread_time() - start)
    results.send((min(times), list(answer)))


def run(system: Callable[[], Any], solve: Problem) -> tuple[float, list[Any] | None]:
    """The time and the answer, from a process of its own: Z3's field has no time limit."""
    receiver, sender = multiprocessing.Pipe(duplex=False)
    process = multiprocessing.get_context("fork").Process(target=measure, args=(system, solve, sender))
    process.start()
    sender.close()
    try:
        result: tuple[float, list[Any] | None] = receiver.recv()
    except EOFError:
        result = (math.nan, None)
    process.join()
    return result


def main() -> int:
    if importlib.util.find_spec("z3") is None:
        print("Skipped the comparison of real closed fields: z3-solver is not installed.")
        return 0
    import z3

    print(f"| problem | ferropoly, ms | Z3 {z3.get_version_string()}, ms | ratio |\n|---|--:|--:|--:|")
    ratios, has_failed = [], False
    for name, solve in PROBLEMS.items():
        if sys.argv[1:] and not any(part in name for part in sys.argv[1:]):
            continue
        (ours, answer), (theirs, expected) = run(Ferropoly, solve), run(Z3, solve)
        if answer is None or expected not in (None, answer):
            verdict, has_failed = "no answer" if answer is None else "the answers differ", True
        elif expected is None:
            verdict = f"Z3 failed or took over {LIMIT_SECONDS} s"
        else:
            ratios.append(theirs / ours)
            verdict = f"{ratios[-1]:.1f}"
        print(f"| {name} | {1000 * ours:.3f} | {1000 * theirs:.2f} | {verdict} |", flush=True)
    if ratios:
        print(f"| geometric mean of {len(ratios)} | | | {statistics.geometric_mean(ratios):.1f} |")
        print(f"| median | | | {statistics.median(ratios):.1f} |")
    return int(has_failed)


if __name__ == "__main__":
    sys.exit(main())
