"""A cylindrical algebraic decomposition for the unit circle, by Collins's projection and lifting.

With a file name as its argument, it also draws the sample points there.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable
from itertools import combinations, product

from sign_table import cells

from polypy import Assignment, Polynomial, Variable, variable_order

Levels = dict[Variable, set[Polynomial]]


def add(levels: Levels, polynomials: Iterable[Polynomial]) -> None:
    """Files each square-free factor under its top variable."""
    for p in filter(None, polynomials):
        for factor, _ in p.factor_square_free():
            if (top := factor.var()) is not None:
                levels[top].add(factor)


def reducta(p: Polynomial, x: Variable) -> list[Polynomial]:
    """`p`, and what is left of it as leading terms are dropped, for as long as that has `x`."""
    return [p, *reducta(p.reductum(), x)] if p.var() == x else []


def project(polynomials: list[Polynomial], variables: list[Variable]) -> Levels:
    """The polynomials of each level whose roots delimit the cells."""
    variable_order.set(variables)
    levels: Levels = {x: set() for x in variables}
    add(levels, polynomials)
    for x in reversed(variables[1:]):
        for p in levels[x]:
            add(levels, p.coefficients())
            for q in reducta(p, x):
                if q.degree() > 1:
                    add(levels, q.psc(q.derivative()))
        for first, second in combinations(levels[x], 2):
            for p, q in product(reducta(first, x), reducta(second, x)):
                add(levels, p.psc(q))
    return levels


def cad(polynomials: list[Polynomial], variables: list[Variable]) -> list[Assignment]:
    """A sample point in each cell."""
    levels, points = project(polynomials, variables), [Assignment()]
    for x in variables:
        points = [
            Assignment({**dict(below.items()), x: sample})
            for below in points
            for _, sample in cells(levels[x], below)
        ]
    return points


def plot(circle: Polynomial, points: list[Assignment], path: str) -> None:
    from matplotlib.figure import Figure
    from matplotlib.patches import Circle

    figure = Figure()
    axes = figure.subplots()
    axes.add_patch(Circle((0, 0), 1, fill=False, color="blue"))
    for point in points:
        x, y = (float(value) for _, value in point.items())
        axes.plot(x, y, "ro")
        axes.plot(x, -3, "o", color="brown")
        axes.annotate("0+-"[circle.sgn(point)], (x, y), xytext=(5, 5), textcoords="offset points")
    axes.set(aspect="equal", title=circle._repr_latex_(), xlabel="$x$", ylabel="$y$")
    figure.savefig(path)


def main() -> None:
    x, y = Variable("x"), Variable("y")
    circle = x**2 + y**2 - 1
    points = cad([circle], [x, y])
    for point in points:
        print(f"{point!s:20} {circle.sgn(point):2}")
    if len(sys.argv) > 1:
        plot(circle, points, sys.argv[1])


if __name__ == "__main__":
    main()
