"""Gröbner bases modulo a prime and real solving over the rationals, against msolve on one thread.

The files of the folder SYSTEMS are used if that is set, and classic families otherwise. msolve is looked for on the PATH.
"""

import math
import os
import resource
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

from harness import report

PRIME = 1073741827
LIMIT_SECONDS = 60
OURS = str(Path(os.environ["BENCH_BUILD"]).parent / "bin" / "ferropoly")
MSOLVE = shutil.which("msolve")

Cost = tuple[float, int]


def system(count: int, polynomials: list[str]) -> str:
    return ",".join(f"x{i}" for i in range(count)) + "\n0\n" + ",\n".join(polynomials) + "\n"


def cyclic(n: int) -> str:
    sums = ["+".join("*".join(f"x{(i + j) % n}" for j in range(k)) for i in range(n)) for k in range(1, n)]
    return system(n, [*sums, "*".join(f"x{i}" for i in range(n)) + "-1"])


def katsura(n: int) -> str:
    def convolution(m: int) -> str:
        pairs = [tuple(sorted((abs(i), abs(m - i)))) for i in range(m - n, n + 1)]
        products = (
            f"{pairs.count(p)}*x{p[0]}" + ("^2" if p[0] == p[1] else f"*x{p[1]}") for p in sorted(set(pairs))
        )
        return "+".join(products) + f"-x{m}"

    linear = "x0+" + "+".join(f"2*x{i}" for i in range(1, n + 1)) + "-1"
    return system(n + 1, [linear, *map(convolution, range(n))])


def noon(n: int) -> str:
    cubics = ("+".join(f"10*x{i}*x{j}^2" for j in range(n) if j != i) + f"-11*x{i}+10" for i in range(n))
    return system(n, list(cubics))


def systems() -> dict[str, str]:
    if folder := os.environ.get("SYSTEMS"):
        return {path.stem: path.read_text() for path in sorted(Path(folder).glob("*.ms"))}
    families = {cyclic: (6, 7), katsura: (7, 8), noon: (4, 5)}
    return {f"{family.__name__} {n}": family(n) for family, sizes in families.items() for n in sizes}


def cost(command: list[str], text: str) -> Cost:
    """The processor time, which is infinite past the limit, and the peak of memory in MiB."""

    def limit() -> None:
        resource.setrlimit(resource.RLIMIT_CPU, (LIMIT_SECONDS, LIMIT_SECONDS))

    with tempfile.NamedTemporaryFile("w", suffix=".ms") as file:
        print(text, end="", file=file, flush=True)
        child = subprocess.Popen([*command, file.name], stdout=subprocess.DEVNULL, preexec_fn=limit)
        _, child.returncode, usage = os.wait4(child.pid, 0)
    return math.inf if child.returncode else usage.ru_utime + usage.ru_stime, usage.ru_maxrss // 1024


def shown(seconds: float) -> str:
    return report.duration(seconds) if math.isfinite(seconds) else f"over {LIMIT_SECONDS} s"


def beside_msolve(ours: Cost, arguments: list[str], text: str) -> list[object]:
    if MSOLVE is None:
        return [shown(ours[0]), "", "", ours[1]]
    seconds, memory = cost([MSOLVE, *arguments, "-f"], text)
    ratio = report.speed_up(seconds, ours[0]) if math.isfinite(seconds + ours[0]) else ""
    return [shown(ours[0]), shown(seconds), ratio, f"{ours[1]} / {memory}"]


def basis_rows() -> Iterator[list[object]]:
    for name, text in systems().items():
        modular = text.replace("\n0\n", f"\n{PRIME}\n", 1)
        yield [name, *beside_msolve(cost([OURS, "--basis"], modular), ["-g", "2"], modular)]


def solving_rows() -> Iterator[list[object]]:
    for name, text in systems().items():
        yield [
            name,
            shown(cost([OURS], text)[0]),
            *beside_msolve(cost([OURS, "--unverified"], text), [], text),
        ]


if __name__ == "__main__":
    rival = ["msolve", "speed-up", "MiB, ours / msolve's"]
    report.table(f"Bases modulo {PRIME}", ["system", "ferropoly", *rival], basis_rows())
    report.table("Real solutions", ["system", "proved", "unverified", *rival], solving_rows())
