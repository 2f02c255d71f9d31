"""FLINT and PARI on the calls of a trace. Each is used only if it is installed."""

import importlib
import importlib.util
import math
import operator
import re
import shutil
import subprocess
import time
from collections.abc import Callable
from functools import partial
from typing import Any

from harness import traces

PARI_LIMIT_SECONDS = 20

flint: Any = importlib.import_module("flint") if importlib.util.find_spec("flint") else None
has_pari = shutil.which("gp") is not None


def timed(call: Callable[[], object]) -> float:
    start = time.perf_counter()
    _result = call()  # Kept, so that freeing it is not timed.
    return time.perf_counter() - start


def flint_seconds(call: str) -> float:
    """One cold call, less what Python and the binding add to a trivial one."""
    operation = call.split()[0]
    count, *terms = traces.operands(call)
    ring = flint.fmpz_mpoly_ctx.get(("x", count), "lex")
    p, q = map(ring.from_dict, terms)
    preparations: dict[str, Callable[[], Callable[[], object]]] = {
        "multiply": lambda: partial(operator.mul, p, q),
        "divide": lambda: partial(operator.truediv, p * q, q),
        "gcd": lambda: partial(p.gcd, q),
        "resultant": lambda: partial(p.resultant, q, 0),
        "squarefree": lambda: p.factor_squarefree,
        "factor": lambda: p.factor,
    }
    work = preparations[operation]()
    trivial = partial(operator.neg, ring.constant(0))
    return max(timed(work) - min(timed(trivial) for _ in range(3)), 1e-9)


def pari_isolation_seconds(call: str) -> float:
    """`polrootsreal` at its lowest precision, repeated for half a second since PARI's clock counts milliseconds."""
    _, p, _ = traces.operands(call)
    coefficients = [p.get((e,), 0) for e in range(max(p)[0] + 1)]
    script = f"""default(realprecision, 1); f = Polrev({coefficients}); n = 0; start = getabstime();
        alarm({PARI_LIMIT_SECONDS}, until(getabstime() - start > 500, polrootsreal(f); n++))
        if(n, print("timed ", getabstime() - start, " ", n))"""
    output = subprocess.run(
        ["gp", "-qf", "-D", "parisizemax=6G", "-s", "200M"],
        input=script,
        capture_output=True,
        text=True,
        check=True,
    )
    # When its alarm goes off, gp also prints an error.
    found = re.search(r"^timed (\d+) (\d+)$", output.stdout, re.MULTILINE)
    if not found:
        return math.inf
    milliseconds, repeats = map(int, found.groups())
    return milliseconds / repeats / 1e3
