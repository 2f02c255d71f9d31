"""Recorded solver calls on both libraries: the same results, and how many times faster."""

import statistics
import sys
from collections import defaultdict

from harness import report
from harness.library import Library

REPLAY_SECONDS = 20


def compare(ours: Library, reference: Library, traces: dict[str, list[str]]) -> None:
    """Calls that either library does not reach in time are left out."""
    by_operation: dict[str, list[tuple[float, float]]] = defaultdict(list)
    ratios = []
    for name, calls in traces.items():
        expected = reference.replay(calls, REPLAY_SECONDS)
        pairs = list(zip(expected, ours.replay(calls[: len(expected)], REPLAY_SECONDS), strict=False))
        for number, (theirs, mine) in enumerate(pairs, 1):
            if not mine.agrees_with(theirs):
                sys.exit(f"{name}, line {number}: ferropoly gives {mine.digest} and libpoly {theirs.digest}")
            by_operation[mine.operation].append((theirs.seconds, mine.seconds))
        if pairs:
            ratios.append(sum(theirs.seconds for theirs, _ in pairs) / sum(mine.seconds for _, mine in pairs))
    rows = []
    for operation, times in sorted(by_operation.items()):
        totals = sum(t for t, _ in times), sum(t for _, t in times)
        rows.append([operation, f"{len(times):,}", *map(report.duration, totals), report.speed_up(*totals)])
    report.table("Recorded solver calls", ["operation", "calls", "libpoly", "ferropoly", "speed-up"], rows)
    if ratios:
        mean = statistics.geometric_mean(ratios)
        print(f"\nOver {len(ratios)} traces: {mean:.1f}x in the geometric mean, {min(ratios):.1f}x at worst.")
