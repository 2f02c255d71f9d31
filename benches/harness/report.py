"""Markdown tables and the cactus plot."""

import math
from collections.abc import Iterable, Sequence


def duration(seconds: float) -> str:
    scale, unit = (1, "s") if seconds >= 0.9995 else (1e3, "ms") if seconds >= 0.9995e-3 else (1e6, "µs")
    return f"{seconds * scale:.3g} {unit}"


def speed_up(theirs: float, ours: float) -> str:
    ratio = theirs / ours
    return f"{ratio:,.0f}x" if ratio >= 10 else f"{ratio:.2g}x"


def table(title: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Prints each row as soon as it is known."""
    print(f"\n## {title}\n\n| {' | '.join(header)} |\n|---|{'---:|' * (len(header) - 1)}")
    for row in rows:
        print(f"| {' | '.join(map(str, row))} |", flush=True)


def cactus(panels: dict[str, dict[str, list[float]]], limit: float) -> str:
    """An SVG image with one panel a solver: how many problems each library solves within a time."""
    width, height, margin, shortest = 320, 220, 55, 0.01
    most = max(1, *(len(times) for curves in panels.values() for times in curves.values()))
    parts = []

    def x(seconds: float) -> float:
        return round(width * math.log(max(seconds, shortest) / shortest) / math.log(limit / shortest), 1)

    def y(count: int) -> float:
        return round(height * (1 - count / most), 1)

    def label(left: float, top: float, text: object, anchor: str = "middle", colour: str = "#333") -> None:
        parts.append(f'<text x="{left}" y="{top}" text-anchor="{anchor}" fill="{colour}">{text}</text>')

    for index, (solver, curves) in enumerate(panels.items()):
        parts.append(f'<g transform="translate({margin + index * (width + margin)} 35)">')
        parts.append(f'<path d="M0 0V{height}H{width}" fill="none" stroke="#999"/>')
        label(width / 2, -15, f"{solver}: problems solved")
        label(width / 2, height + 36, "processor seconds allowed")
        for tick in (t for t in (0.01, 0.1, 1, 10, 100, 1000) if t <= limit):
            label(x(tick), height + 16, tick)
        for count in range(0, most + 1, max(1, most // 25 * 5)):
            label(-6, y(count) + 4, count, "end")
        for row, (colour, (name, times)) in enumerate(
            zip(("#c2410c", "#2563eb"), curves.items(), strict=True)
        ):
            steps = "".join(f"H{x(t)}V{y(i)}" for i, t in enumerate(sorted(times), 1))
            parts.append(
                f'<path d="M0 {height}{steps}H{width}" fill="none" stroke="{colour}" stroke-width="2"/>'
            )
            label(width, height - 28 + 16 * row, f"{name}: {len(times)}", "end", colour)
        parts.append("</g>")
    size = f'width="{len(panels) * (width + margin) + 20}" height="{height + 85}"'
    opening = f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="sans-serif" font-size="13">'
    return "\n".join([opening, '<rect width="100%" height="100%" fill="white"/>', *parts, "</svg>\n"])
