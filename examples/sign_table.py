"""The sign table of x^2 - 2 and x^2 - 3. With a file name as its argument, it also draws them there."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Iterator

from polypy import INFINITY_NEG, INFINITY_POS, Assignment, Polynomial, Value, Variable

Row = tuple[str, Value, list[int]]


def cells(polynomials: Iterable[Polynomial], below: Assignment) -> Iterator[tuple[str, Value]]:
    """The intervals and points into which the roots cut the line, each with a label and a sample."""
    roots = sorted({root for p in polynomials for root in p.roots_isolate(below)})
    for lower, upper in zip([INFINITY_NEG, *roots], [*roots, INFINITY_POS]):
        yield f"({float(lower):.4g}, {float(upper):.4g})", lower.get_value_between(upper)
        if upper != INFINITY_POS:
            yield f"{float(upper):.4g}", upper


def sign_table(x: Variable, polynomials: list[Polynomial]) -> list[Row]:
    """Each cell with the signs that the polynomials have throughout it."""
    line = cells(polynomials, Assignment())
    return [(label, sample, [p.sgn({x: sample}) for p in polynomials]) for label, sample in line]


def plot(x: Variable, polynomials: list[Polynomial], rows: list[Row], path: str) -> None:
    from matplotlib.figure import Figure

    figure = Figure()
    axes = figure.subplots()
    samples = [float(sample) for _, sample, _ in rows]
    grid = [samples[0] + (samples[-1] - samples[0]) * step / 200 for step in range(201)]
    for p in polynomials:
        axes.plot(grid, [float(p.evaluate({x: at})) for at in grid], label=p._repr_latex_())
    axes.axhline(0, color="grey", linewidth=0.5)
    axes.plot(samples, [0] * len(samples), "ro", label="samples")
    axes.legend()
    figure.savefig(path)


def main() -> None:
    x = Variable("x")
    polynomials = [x**2 - 2, x**2 - 3]
    rows = sign_table(x, polynomials)
    print(" " * 18, *(f"{p!s:>12}" for p in polynomials))
    for label, _, signs in rows:
        print(f"{label:^18}", *(f"{sign:>12}" for sign in signs))
    if len(sys.argv) > 1:
        plot(x, polynomials, rows, sys.argv[1])


if __name__ == "__main__":
    main()
