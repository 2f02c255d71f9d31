"""Conversions to and from sympy, which is imported only when one is asked for."""

from __future__ import annotations

import operator
from collections.abc import Iterable
from fractions import Fraction
from typing import Any

from ._conversion import (
    Algebraic,
    Converted,
    Names,
    arithmetic,
    exclusive_or,
    fold,
    fold_formula,
    load,
    place_of,
    power,
    rational,
    terms_of,
)
from ._errors import DomainError
from ._formula import Formula
from ._polypy import (
    INFINITY_NEG,
    INFINITY_POS,
    AlgebraicNumber,
    CoefficientRing,
    FeasibilitySet,
    Interval,
    Polynomial,
    UPolynomial,
    Value,
    Variable,
    _make_formula,
    _relation,
)

# In the order of the SGN_ conditions.
RELATIONS = ["<", "<=", "==", "!=", ">", ">="]


def to_sympy(value: Converted | Interval | FeasibilitySet, symbols: Iterable[Any] | None = None) -> Any:
    return _Exporter(() if symbols is None else symbols).export(value)


class _Exporter:
    def __init__(self, symbols: Iterable[Any]) -> None:
        self.sympy, self.names = load("sympy", "sympy"), Names()
        symbols = list(symbols)
        if not all(isinstance(symbol, self.sympy.Symbol) for symbol in symbols):
            raise TypeError("expected symbols of sympy")
        self.given = {symbol.name: symbol for symbol in symbols}

    def export(self, value: Converted | Interval | FeasibilitySet) -> Any:
        if isinstance(value, Formula):
            return fold_formula(value, self.part)
        if isinstance(value, Value):
            return self.number(value)
        if isinstance(value, UPolynomial):
            return self.dense(value.coefficients(), modulus=value.ring().modulus())
        if isinstance(value, Interval):
            ends = self.number(value.lower), self.number(value.upper)
            return self.sympy.Interval(*ends, value.lower_open, value.upper_open)
        if isinstance(value, FeasibilitySet):
            return self.sympy.Union(*map(self.export, value.intervals()))
        return self.polynomial(value)

    def symbol(self, name: str) -> Any:
        return self.given[name] if name in self.given else self.sympy.Symbol(name)

    def dense(self, coefficients: list[int], modulus: int | None = None) -> Any:
        options = {} if modulus is None else {"modulus": modulus}
        return self.sympy.Poly(coefficients[::-1], self.symbol("x"), **options)

    def number(self, value: Value) -> Any:
        if value in (INFINITY_NEG, INFINITY_POS):
            return value.sgn() * self.sympy.oo
        if (q := value.to_fraction()) is not None:
            return self.sympy.Rational(q.numerator, q.denominator)
        coefficients, place = place_of(value)
        return self.sympy.rootof(self.dense(coefficients), place)

    def polynomial(self, p: Algebraic) -> Any:
        sympy, (variables, terms) = self.sympy, terms_of(p)
        symbols = [self.symbol(self.names.of(x)) for x in variables]
        total = sympy.Add(*(sympy.Mul(c, *map(sympy.Pow, symbols, powers)) for powers, c in terms.items()))
        modulus = p.ring().modulus() if isinstance(p, Polynomial) else None
        # An expression has no place for a modulus.
        return (
            total if modulus is None else sympy.Poly(total, *symbols or [self.symbol("x")], modulus=modulus)
        )

    def part(self, kind: str, content: Any, operands: list[Any]) -> Any:
        sympy = self.sympy
        if kind in ("true", "false"):
            return sympy.true if kind == "true" else sympy.false
        if kind == "boolean":
            return self.symbol(self.names.of(content))
        if kind == "constraint":
            p, condition = content
            if p.ring().modulus() is not None:
                raise DomainError("sympy has no formulas with a modulus")
            return sympy.Rel(self.polynomial(p), 0, RELATIONS[condition])
        if kind in ("exists", "forall"):
            raise DomainError("sympy has no quantifiers: eliminate them first")
        connectives = {
            "not": sympy.Not,
            "and": sympy.And,
            "or": sympy.Or,
            "iff": sympy.Equivalent,
            "if_then_else": sympy.ITE,
        }
        return connectives[kind](*operands)


def from_sympy(expression: Any) -> Converted:
    """A sympy expression, `Poly`, real algebraic number, relation or Boolean combination of relations.

    A number gives a `Value`. A symbol means the newest variable of its name, and its assumptions are ignored.
    """
    sympy = load("sympy", "sympy")
    names, logic = Names(), sympy.logic.boolalg

    def children(node: Any) -> Any:
        if isinstance(node, (sympy.Poly, sympy.AlgebraicNumber)):
            return [node.as_expr()]
        is_compound = (sympy.Add, sympy.Mul, sympy.Pow, sympy.Rel, logic.BooleanFunction)
        return node.args if isinstance(node, is_compound) else []

    def build(node: Any, operands: list[Any]) -> Any:
        if isinstance(node, sympy.Symbol):
            return names.variable(node.name, node)
        if isinstance(node, (sympy.Add, sympy.Mul)):
            return arithmetic(operator.add if node.is_Add else operator.mul, operands)
        if isinstance(node, sympy.Pow):
            return power(*operands)
        if isinstance(node, sympy.AlgebraicNumber):
            return operands[0]
        if isinstance(node, sympy.Poly):
            p = Polynomial() + rational(operands[0])
            return p.to_ring(CoefficientRing(node.get_modulus())) if node.domain.is_FiniteField else p
        if isinstance(node, sympy.Rel):
            return _relation(rational(operands[0]), RELATIONS.index(node.rel_op), rational(operands[1]))
        if isinstance(node, logic.Boolean):
            return _connective(sympy, node, operands)
        return _number(sympy, node)

    result: Converted = fold(sympy.sympify(expression, strict=True), id, children, build)
    return result


def _number(sympy: Any, node: Any) -> Value:
    if node in (sympy.oo, -sympy.oo):
        return INFINITY_POS if node > 0 else INFINITY_NEG
    if isinstance(node, (sympy.Rational, sympy.Float)):
        q = sympy.Rational(node)
        return Value(Fraction(int(q.p), int(q.q)))
    if isinstance(node, sympy.CRootOf) and node.is_real:
        return AlgebraicNumber(UPolynomial(map(int, reversed(node.poly.all_coeffs()))), node.index)
    if node is sympy.GoldenRatio:
        return AlgebraicNumber(UPolynomial([-1, -1, 1]), 1)
    raise DomainError(f"{node} is neither a polynomial nor a real algebraic number")


def _connective(sympy: Any, node: Any, operands: list[Any]) -> Formula:
    parts = [Formula.boolean(x) if isinstance(x, Variable) else x for x in operands]
    if node in (sympy.true, sympy.false):
        return Formula.constant(bool(node))
    if isinstance(node, sympy.Implies):
        return Formula.implies(*parts)
    if isinstance(node, sympy.Equivalent):
        return Formula.all(map(parts[0].iff, parts[1:]))
    if isinstance(node, sympy.Xor):
        return exclusive_or(parts)
    for function, kind in [
        (sympy.Not, "not"),
        (sympy.And, "and"),
        (sympy.Or, "or"),
        (sympy.ITE, "if_then_else"),
    ]:
        if isinstance(node, function):
            return _make_formula(kind, None, parts)
    raise DomainError(f"{type(node).__name__} is not supported in a formula")
