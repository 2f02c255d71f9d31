"""Inputs whose structure defeats general methods: dependent coordinates, many modular factors, many real roots.

The rivals are FLINT, PARI and msolve, each if it is installed. Our time is the best of a few fresh processes.
"""

import math
import random
import re
import resource
import shutil
import subprocess
import tempfile
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import polypy
from harness import report, rivals
from harness.child import in_child

LIMIT_SECONDS = 10
REPEATS = 3
NAMES = "abcdefghy"
VARIABLES = [polypy.Variable(name) for name in NAMES]
# PARI eliminates from its highest variable down.
PARI_ORDER = "".join(f"{name};" for name in reversed(NAMES[:-1])) + "y;"

Call = Callable[[], Any]
Row = tuple[str, float, float]


def seconds(prepare: Callable[[], Call]) -> float:
    first = in_child(prepare, lambda _: None, LIMIT_SECONDS)[0]
    more = (in_child(prepare, lambda _: None, LIMIT_SECONDS)[0] for _ in range((REPEATS - 1) * (first < 1)))
    return min([first, *more])


def ready(call: Call) -> float:
    return seconds(lambda: call)


def pari(setup: str, job: str) -> float:
    """Repeated for a while, since PARI's clock counts milliseconds."""
    script = f"""{PARI_ORDER} default(realprecision, 1); {setup}; n = 0; start = getabstime();
        alarm({LIMIT_SECONDS}, until(getabstime() - start > 200, {job}; n++));
        if(n, print("timed ", getabstime() - start, " ", n))"""
    command = ["gp", "-qf", "-D", "parisizemax=6G", "-s", "200M"]
    output = subprocess.run(command, input=script, capture_output=True, text=True, check=True).stdout
    found = re.search(r"^timed (\d+) (\d+)$", output, re.MULTILINE)
    return int(found[1]) / int(found[2]) / 1e3 if found else math.inf


def msolve(f: Any) -> float:
    """With its start-up and its reading of the text."""
    terms = "".join(f"{int(c):+}*x^{degree}" for degree, c in enumerate(f.coeffs()) if c).replace("*x^0", "")
    with tempfile.NamedTemporaryFile("w", suffix=".ms") as file:
        print("x", 0, terms.lstrip("+"), sep="\n", file=file, flush=True)
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        try:
            subprocess.run(
                ["msolve", "-f", file.name], capture_output=True, timeout=LIMIT_SECONDS, check=True
            )
        except subprocess.TimeoutExpired:
            return math.inf
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def nested_radicals(power: int, depth: int) -> list[str]:
    shifts = (3, 5, 7, 11, 13, 17, 19)
    return [
        f"a^{power} - 2",
        *(f"{NAMES[i + 1]}^{power} - {NAMES[i]} - {shifts[i]}" for i in range(depth - 1)),
    ]


def dependent_points() -> Iterator[Row]:
    """PARI takes the norm by resultants, and its real roots."""

    def roots_over(relations: list[str], text: str) -> Call:
        point: dict[Any, Any] = {}
        for variable, relation in zip(VARIABLES, relations, strict=False):
            point[variable] = polypy.parse(relation).roots_isolate(point)[-1]
        return partial(polypy.parse(text).roots_isolate, point)

    for power, depth, degree in ((2, 4, 2), (2, 7, 2), (3, 3, 1), (3, 5, 1)):
        relations, text = nested_radicals(power, depth), f"y^{degree} - " + " - ".join(NAMES[:depth])
        norm = text
        for name, relation in reversed(list(zip(NAMES, relations, strict=False))):
            norm = f"polresultant({norm}, {relation}, {name})"
        label = f"roots over {depth} nested radicals, degree {degree * power**depth}"
        yield label, seconds(partial(roots_over, relations, text)), pari("", f"polrootsreal({norm})")
    for n in (28, 60):
        element = polypy.Tower([polypy.parse(f"a^{n} - 3")])(polypy.parse(f"y^{n} - 3"))
        yield (
            f"factor x^{n} - 3 over its own field",
            ready(element.factor),
            pari("", f"nffactor(y^{n} - 3, x^{n} - 3)"),
        )


def converted(f: Any) -> Any:
    return polypy.UPolynomial(polypy.Z, [int(c) for c in f.coeffs()])


def kernels(flint: Any) -> Iterator[Row]:
    a, b = VARIABLES[:2]
    u, v = flint.fmpz_mpoly_ctx.get(("u", "v")).gens()
    x, rng = flint.fmpz_poly([0, 1]), random.Random(0)
    yield (
        "(3a + 5b + 7)^200",
        ready(lambda: (3 * a + 5 * b + 7) ** 200),
        ready(lambda: (3 * u + 5 * v + 7) ** 200),
    )
    yield (
        "(a + 1)^3000 (a + 2)^3000",
        ready(lambda: (a + 1) ** 3000 * (a + 2) ** 3000),
        ready(lambda: (x + 1) ** 3000 * (x + 2) ** 3000),
    )
    random_factors = [flint.fmpz_poly([rng.randint(-999, 999) for _ in range(101)]) for _ in range(5)]
    for name, f in {
        "x^1155 + 1": x**1155 + 1,
        "Swinnerton-Dyer 64 times 128": flint.fmpz_poly.swinnerton_dyer(6)
        * flint.fmpz_poly.swinnerton_dyer(7),
        "degree 500 with 5 factors": math.prod(random_factors),
    }.items():
        yield f"factor {name}", ready(converted(f).factor), ready(f.factor)
    pairs = [(p, q) for p in range(1, 50) for q in range(1, 50) if math.gcd(p, q) == 1]
    f, g = x * math.prod(q * x - p for p, q in pairs), x * math.prod(q * x**2 + p for p, q in pairs)
    yield (
        "a small gcd at degree 3,000",
        ready(partial(converted(f).gcd, converted(g))),
        ready(partial(f.gcd, g)),
    )


def root_families(flint: Any, n: int) -> dict[str, Any]:
    x = flint.fmpz_poly([0, 1])
    wilkinson = math.prod(x - k for k in range(1, n + 1))
    laguerre = [(-1) ** k * math.comb(n, k) * math.perm(n, n - k) for k in range(n + 1)]
    return {
        "Wilkinson": wilkinson,
        "Wilkinson plus 1": wilkinson + 1,
        "Chebyshev": flint.fmpz_poly.chebyshev_t(n),
        "Legendre": flint.fmpq_poly.legendre_p(n).numer(),
        "Laguerre": flint.fmpz_poly(laguerre),
        "Mignotte": x**n - 2 * (127 * x - 1) ** 2,
    }


def shown(time: float) -> str:
    return report.duration(time) if time < math.inf else f"over {LIMIT_SECONDS} s"


def real_roots(flint: Any) -> Iterator[list[str]]:
    for degree in (400, 1000):
        for name, f in root_families(flint, degree).items():
            ours = ready(converted(f).roots_isolate)
            by_pari = shown(pari(f"f = Polrev({f.coeffs()})", "polrootsreal(f)")) if rivals.has_pari else ""
            yield [
                f"{name}, {degree}",
                shown(ours),
                by_pari,
                shown(msolve(f)) if shutil.which("msolve") else "",
            ]


def compare(title: str, rival: str, rows: Iterator[Row]) -> None:
    cells = ([name, shown(ours), shown(theirs), f"{ours / theirs:.2g}"] for name, ours, theirs in rows)
    report.table(title, ["input", "ferropoly", rival, "ratio"], cells)


def main() -> None:
    polypy.variable_order.set(VARIABLES)
    if rivals.has_pari:
        compare("Towers", "PARI", dependent_points())
    if rivals.flint:
        compare("Kernels", "FLINT", kernels(rivals.flint))
        report.table("Real roots", ["input", "ferropoly", "PARI", "msolve"], real_roots(rivals.flint))


if __name__ == "__main__":
    main()
