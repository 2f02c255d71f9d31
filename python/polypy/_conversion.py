"""What the conversions to and from other packages share."""

from __future__ import annotations

import importlib
from collections.abc import Callable, Hashable, Iterable, Sequence
from fractions import Fraction
from typing import Any, TypeVar, Union

from ._errors import DomainError
from ._formula import Formula
from ._polypy import Polynomial, RationalPolynomial, UPolynomial, Value, Variable, _named

Converted = Union[Value, Variable, Polynomial, RationalPolynomial, UPolynomial, Formula]
Algebraic = Union[Variable, Polynomial, RationalPolynomial]
Terms = dict[tuple[int, ...], Union[int, Fraction]]

_Node = TypeVar("_Node")
_Result = TypeVar("_Result")


class MissingPackageError(ImportError, NotImplementedError):
    """A conversion was asked for whose package is not installed."""


def load(module: str, distribution: str) -> Any:
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        raise MissingPackageError(f"this conversion needs {module}: pip install {distribution}") from error


class Names:
    """Keeps one conversion from merging two different things that have the same name."""

    def __init__(self) -> None:
        self._bearers: dict[str, Hashable] = {}

    def claim(self, name: str, bearer: Hashable) -> str:
        if self._bearers.setdefault(name, bearer) != bearer:
            raise DomainError(f"two different variables have the name {name}")
        return name

    def of(self, variable: Variable) -> str:
        return self.claim(str(variable), variable)

    def variable(self, name: str, bearer: Hashable) -> Variable:
        return _named(self.claim(name, bearer))


def fold(
    root: _Node,
    key: Callable[[_Node], Hashable],
    children: Callable[[_Node], Iterable[_Node]],
    build: Callable[[_Node, list[_Result]], _Result],
) -> _Result:
    """Builds a result from those of the children, once for each key, and without recursion."""
    # The node stays with its result, since a key may be an address.
    done: dict[Hashable, tuple[_Node, _Result]] = {}
    pending: list[tuple[_Node, list[_Node] | None]] = [(root, None)]
    while pending:
        node, below = pending.pop()
        if key(node) in done:
            continue
        if below is None:
            below = list(children(node))
            pending.append((node, below))
            pending.extend((child, None) for child in reversed(below))
        else:
            done[key(node)] = node, build(node, [done[key(child)][1] for child in below])
    return done[key(root)][1]


def fold_formula(formula: Formula, build: Callable[[str, Any, list[_Result]], _Result]) -> _Result:
    """Builds a result for each part from its kind, what it holds, and the results of its operands."""
    results: list[_Result] = []
    for kind, content, operands in formula._parts():
        results.append(build(kind, content, [results[place] for place in operands]))
    return results[-1]


def terms_of(p: Algebraic) -> tuple[list[Variable], Terms]:
    """Its variables from the lowest up, and its coefficients by their exponents."""
    p = +p
    variables = p.vars()[::-1]
    return variables, dict(p.as_dict(variables))


def place_of(number: Value) -> tuple[list[int], int]:
    """The coefficients of its minimal polynomial from the constant up, and its place among the real roots."""
    polynomial = number.minimal_polynomial()
    return polynomial.coefficients(), polynomial.roots_isolate().index(number)  # type: ignore[arg-type]


def balanced(operation: Callable[[Any, Any], Any], operands: Sequence[Any]) -> Any:
    """Combines in a tree, as a long sum from left to right takes quadratic time."""
    while len(operands) > 1:
        pairs = [operands[i : i + 2] for i in range(0, len(operands), 2)]
        operands = [operation(*pair) if len(pair) == 2 else pair[0] for pair in pairs]
    return operands[0]


def rational(operand: Any) -> Any:
    """Refuses an irrational number as an operand of a polynomial."""
    if isinstance(operand, Value) and operand.to_fraction() is None:
        raise DomainError(f"coefficients must be rational, unlike {operand.pretty()}")
    return operand


def arithmetic(operation: Callable[[Any, Any], Any], operands: Sequence[Any]) -> Any:
    """Numbers give a number, and otherwise the result is a polynomial."""
    numbers_only = all(isinstance(operand, Value) for operand in operands)
    return balanced(operation, operands if numbers_only else list(map(rational, operands)))


def power(base: Any, exponent: Any) -> Any:
    q = exponent.to_fraction() if isinstance(exponent, Value) else None
    if q is not None and isinstance(base, Value):
        return base**q
    if q is None or q.denominator != 1 or q < 0:
        raise DomainError("the exponent of a polynomial must be a non-negative integer")
    return base ** int(q)


def exclusive_or(operands: Sequence[Formula]) -> Formula:
    result: Formula = balanced(lambda a, b: ~a.iff(b), operands)
    return result
