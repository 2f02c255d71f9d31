"""Limits on time and memory."""

from __future__ import annotations

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

# The deadline and the bytes.
_limits: ContextVar[tuple[float | None, int | None]] = ContextVar("polypy.limits", default=(None, None))

# The extension asks this before each computation.
current_limits = _limits.get


@contextmanager
def _in_force(deadline: float | None, size: int | None) -> Iterator[None]:
    token = _limits.set((deadline, size))
    try:
        yield
    finally:
        _limits.reset(token)


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Makes polypy's computations in the block raise TimeoutError once `seconds` have passed.

    Limits nest, and the earliest counts. Each thread and each asyncio task has its own. The
    operands of a stopped call stay valid, and other Python code is not interrupted.
    """
    if not seconds >= 0:
        raise ValueError("the time limit must be a non-negative number of seconds")
    deadline, (outer, size) = time.monotonic() + seconds, _limits.get()
    with _in_force(deadline if outer is None else min(deadline, outer), size):
        yield


@contextmanager
def memory_limit(size: float) -> Iterator[None]:
    """Makes a computation in the block raise MemoryError before it takes more than about `size` bytes.

    The limit is on each result and on the working space of each step, by estimates. What the
    program already holds does not count. Limits nest as time limits do, and the lowest counts.
    """
    if not size >= 0:
        raise ValueError("the memory limit must be a non-negative number of bytes")
    deadline, outer = _limits.get()
    with _in_force(deadline, int(min(size, sys.maxsize if outer is None else outer))):
        yield
