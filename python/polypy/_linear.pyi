from collections.abc import Iterable
from typing import final

from . import Assignment
from ._polypy import _Poly

__all__ = ["LinearSolution", "solve_linear"]

@final
class LinearSolution:
    @property
    def point(self) -> Assignment | None: ...
    @property
    def core(self) -> list[int] | None: ...
    def __bool__(self) -> bool: ...

def solve_linear(constraints: Iterable[tuple[_Poly, int]]) -> LinearSolution: ...
