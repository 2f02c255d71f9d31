"""Runs drivers and solvers on one libpoly or the other."""

import math
import os
import re
import resource
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

BUILD = Path(os.environ["BENCH_BUILD"])
OURS = Path(os.environ["BENCH_STAGE"]) / "lib/libpoly.so"
WHEELS = BUILD / "wheels"
DRIVERS = Path(__file__).resolve().parent.parent / "drivers"
MEMORY_CAP = 6 << 30
# A `yices_smt2` that loads libpoly.so.0. The packaged Yices has no finite fields.
OWN_YICES = os.environ.get("YICES")


@dataclass
class Run:
    output: str
    outcome: str  # ok, timeout or crash; for a solver, its answer in place of ok
    seconds: float
    peak_bytes: int


@dataclass
class Result:
    """One replayed call."""

    operation: str
    seconds: float
    digest: list[str]

    def agrees_with(self, other: "Result") -> bool:
        def same(a: str, b: str) -> bool:
            are_doubles = a[0] == b[0] == "~"
            return a == b or (
                are_doubles and math.isclose(float(a[1:]), float(b[1:]), rel_tol=1e-12, abs_tol=1e-25)
            )

        return len(self.digest) == len(other.digest) and all(map(same, self.digest, other.digest))


class Library:
    """A copy of the cvc5 package in which libpoly, under both its names, is the given file."""

    def __init__(self, name: str, binary: Path | None) -> None:
        self.name = name
        root = BUILD / "stages" / name
        shutil.rmtree(root, ignore_errors=True)
        for folder in ("cvc5", "cvc5.libs"):
            shutil.copytree(WHEELS / folder, root / folder, copy_function=os.link)
        bundled = next((root / "cvc5.libs").glob("libpoly-*"))
        if binary:
            bundled.unlink()
            shutil.copy(binary, bundled)
        bundled.with_name("libpoly.so.0").symlink_to(bundled.name)
        self.env = {**os.environ, "PYTHONPATH": str(root), "LD_LIBRARY_PATH": str(bundled.parent)}

    def run(self, command: Sequence[str | Path], seconds: int, stdin: str = "", **env: str) -> Run:
        """The limit and the time are processor seconds."""

        def set_limits() -> None:
            resource.setrlimit(resource.RLIMIT_AS, (MEMORY_CAP, MEMORY_CAP))
            resource.setrlimit(resource.RLIMIT_CPU, (seconds, seconds))

        with tempfile.TemporaryFile("w+") as source, tempfile.TemporaryFile("w+", errors="replace") as sink:
            source.write(stdin)
            source.seek(0)
            child = subprocess.Popen(
                command,
                stdin=source,
                stdout=sink,
                stderr=subprocess.DEVNULL,
                env=self.env | env,
                preexec_fn=set_limits,
            )
            _, status, usage = os.wait4(child.pid, 0)
            child.returncode = status
            spent = usage.ru_utime + usage.ru_stime
            outcome = "ok" if status == 0 else "timeout" if spent > 0.9 * seconds else "crash"
            sink.seek(0)
            return Run(sink.read(), outcome, spent, usage.ru_maxrss * 1024)

    def solve(self, solver: str, problem: Path, seconds: int, **env: str) -> Run:
        yices: list[str | Path] = [OWN_YICES or BUILD / "yices"]
        front = yices if solver == "Yices" else [sys.executable, DRIVERS / "cvc5_main.py"]
        run = self.run([*front, problem], seconds, **env)
        if run.outcome == "ok":
            answer = re.search(r"^(un)?sat$", run.output, re.MULTILINE)
            run.outcome = answer[0] if answer else "unknown"
        return run

    def replay(self, calls: Sequence[str], seconds: int) -> list[Result]:
        """The results of the calls that were done in time."""
        run = self.run([BUILD / "replay"], seconds, "".join(call + "\n" for call in calls))
        if run.outcome == "crash" and self.name != "libpoly":
            sys.exit("the replay crashed")
        rows = (line.split() for line in run.output.split("\n")[:-1])
        return [Result(row[0], int(row[1]) / 1e9, row[2:]) for row in rows]


def both() -> tuple[Library, Library]:
    return Library("ferropoly", OURS), Library("libpoly", None)
