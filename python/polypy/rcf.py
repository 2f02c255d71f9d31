"""Real closed fields with infinitesimals and transcendentals.

>>> from polypy import rcf
>>> pi, eps, sqrt2 = rcf.pi(), rcf.infinitesimal("eps"), rcf.roots([-2, 0, 1])[1]
>>> rcf.roots([-pi, sqrt2 + pi, eps, 1])[0].decimal(10)
'0.6337173142'

The functions here work in one default field. `Field()` makes another, with the same methods.
"""

from __future__ import annotations

from fractions import Fraction
from typing import NamedTuple

# Loading the extension is what makes the module `_rcf`.
from . import _polypy  # noqa: F401
from ._rcf import Field, Number

__all__ = [
    "Extension",
    "Field",
    "Number",
    "Root",
    "default_field",
    "e",
    "infinitesimal",
    "number",
    "pi",
    "roots",
    "transcendental",
]


class Extension(NamedTuple):
    """One step of a tower."""

    kind: str
    position: int
    """How many of its kind the field made before it."""
    name: str | None
    generator: Number
    """The number that was adjoined."""


class Root(NamedTuple):
    """The one root of a polynomial that is in an interval and meets some sign conditions."""

    polynomial: list[Number]
    """Lowest degree first. It is square-free, but need not be minimal."""
    interval: tuple[Fraction | None, Fraction | None]
    """It is open. None stands for an infinite end."""
    sign_conditions: list[tuple[list[Number], int]]
    """Polynomials with their signs at the root."""


default_field = Field()

number = default_field.number
pi = default_field.pi
e = default_field.e
infinitesimal = default_field.infinitesimal
transcendental = default_field.transcendental
roots = default_field.roots
