"""A line that shows that a long call is alive, and how far it has come."""

from __future__ import annotations

import sys
import time
from contextvars import ContextVar, Token
from typing import TextIO

_shown: ContextVar[ProgressBar | None] = ContextVar("polypy.progress", default=None)

WIDTH = 20
SECONDS_BETWEEN_DRAWINGS = 0.2


class ProgressBar:
    """Shows the time of any of polypy's calls in its `with` block, on one line of `file` or of standard error.

    Passed as the `progress` of a call that has one, it also shows that call's reports. It shows nothing for the
    first `delay` seconds, and clears its line when the block ends.
    """

    __module__ = "polypy"

    def __init__(self, file: TextIO | None = None, delay: float = 0.5) -> None:
        self._file, self._delay = file, delay
        self._tokens: list[Token[ProgressBar | None]] = []
        self._report: object
        self._restart()

    def __enter__(self) -> ProgressBar:
        self._restart()
        self._tokens.append(_shown.set(self))
        return self

    def __exit__(self, *_: object) -> None:
        _shown.reset(self._tokens.pop())
        if self._length:
            self._write(" " * self._length + "\r")

    def __call__(self, report: object) -> None:
        self._report = report
        self._draw()

    def _restart(self) -> None:
        self._start = time.monotonic()
        self._due = self._start + self._delay
        self._report = None
        self._length = 0

    def _draw(self) -> None:
        now = time.monotonic()
        if now < self._due:
            return
        self._due = now + SECONDS_BETWEEN_DRAWINGS
        line = f"{now - self._start:.1f} s {_describe(self._report)}".rstrip()
        self._write(line.ljust(self._length))
        self._length = len(line)

    def _write(self, text: str) -> None:
        print("\r" + text, end="", file=self._file or sys.stderr, flush=True)


def _describe(report: object) -> str:
    fraction = getattr(report, "fraction", None)
    if fraction is None:
        return "" if report is None else str(report)
    phase = {True: "lifting", False: "projecting", None: ""}[getattr(report, "is_lifting", None)]
    return f"[{'#' * round(WIDTH * fraction):{WIDTH}}] {fraction:4.0%} {phase}"


def tick() -> None:
    """The extension calls this now and then during a long computation."""
    if (bar := _shown.get()) is not None:
        bar._draw()
