"""The recorded calls of `make bench-solvers` (or of TRACES=DIR): against libpoly, against FLINT, under deadlines."""

import random
from collections.abc import Iterator

from harness import library, replay, report, rivals, traces

CALLS_PER_OPERATION = 4000
# A call is heavy if either side needs this many seconds.
HEAVY = 1e-3
# Products and quotients are taken of the operands of the projections, since solvers record none of their own.
SOURCES = {
    "multiply": ("psc", "resultant"),
    "divide": ("psc", "resultant"),
    "gcd": ("gcd",),
    "squarefree": ("squarefree",),
    "resultant": ("psc", "resultant"),
}


def flint_rows(ours: library.Library, recorded: list[str]) -> Iterator[list[object]]:
    for operation, sources in SOURCES.items():
        # No call comes twice, so our cache has no part in this. The longest are all kept.
        operands = {call.split(";", 1)[1] for call in recorded if call.split(" ", 1)[0] in sources}
        by_length = sorted(operands, key=lambda text: (-len(text), text))
        longest, others = by_length[: CALLS_PER_OPERATION // 10], by_length[CALLS_PER_OPERATION // 10 :]
        chosen = random.Random(1).sample(others, min(len(others), CALLS_PER_OPERATION)) + longest
        calls = [f"{operation} 0 0 0 ;{text}" for text in chosen]
        results = ours.replay(calls, 600)
        times = [
            (rivals.flint_seconds(call), result.seconds) for call, result in zip(calls, results, strict=True)
        ]
        for weight in ("light", "heavy"):
            if part := [pair for pair in times if (max(pair) >= HEAVY) == (weight == "heavy")]:
                totals = sum(t for t, _ in part), sum(t for _, t in part)
                yield [
                    f"{operation}, {weight}",
                    len(part),
                    *map(report.duration, totals),
                    report.speed_up(*totals),
                ]


def print_lateness(ours: library.Library, recorded: dict[str, list[str]]) -> None:
    outputs = (
        ours.run([library.BUILD / "deadlines"], 600, "\n".join(calls)).output for calls in recorded.values()
    )
    late = sorted(int(word) / 1e9 for output in outputs for word in output.split()[1::2])
    if late:
        figures = (report.duration(late[int(share * (len(late) - 1))]) for share in (0.5, 0.999, 1))
        report.table(
            "Time past a deadline", ["stops", "median", "99.9%", "worst"], [[f"{len(late):,}", *figures]]
        )


def main() -> None:
    recorded = traces.recorded()
    if not recorded:
        print("\nNo recorded calls: run make bench-solvers first, or set TRACES=DIR.")
        return
    ours, reference = library.both()
    replay.compare(ours, reference, recorded)
    if rivals.flint:
        rows = flint_rows(ours, [call for calls in recorded.values() for call in calls])
        report.table(
            "Recorded operands, against FLINT", ["operation", "calls", "FLINT", "ferropoly", "speed-up"], rows
        )
    print_lateness(ours, recorded)


main()
