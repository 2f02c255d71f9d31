"""Time limits."""

from __future__ import annotations

import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

_deadline: ContextVar[float | None] = ContextVar("polypy.deadline", default=None)

# The extension asks this before each computation.
current_deadline = _deadline.get


@contextmanager
def time_limit(seconds: float) -> Iterator[None]:
    """Makes polypy's computations in the block raise TimeoutError once `seconds` have passed.

    Limits nest, and the earliest counts. Each thread and each asyncio task has its own. The
    operands of a stopped call stay valid, and other Python code is not interrupted.
    """
    if not seconds >= 0:
        raise ValueError("the time limit must be a non-negative number of seconds")
    deadline, outer = time.monotonic() + seconds, _deadline.get()
    token = _deadline.set(deadline if outer is None else min(deadline, outer))
    try:
        yield
    finally:
        _deadline.reset(token)
