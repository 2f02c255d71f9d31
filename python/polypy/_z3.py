"""Conversions to and from Z3, which is imported only when one is asked for."""

from __future__ import annotations

import operator
from fractions import Fraction
from itertools import combinations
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
from ._polypy import AlgebraicNumber, Polynomial, UPolynomial, Value, Variable, _make_formula, _relation

# In the order of the SGN_ conditions.
RELATIONS = [operator.lt, operator.le, operator.eq, operator.ne, operator.gt, operator.ge]
# Not all of Z3's tactics take its power operator, so powers up to this one are written as products.
MAX_REPEATED_FACTORS = 64


def to_z3(value: Algebraic | Value | Formula, context: Any = None) -> Any:
    exporter = _Exporter(context)
    if isinstance(value, Formula):
        return fold_formula(value, exporter.part)
    return exporter.number(value) if isinstance(value, Value) else exporter.polynomial(value)


class _Exporter:
    def __init__(self, context: Any) -> None:
        self.z3, self.context, self.names = load("z3", "z3-solver"), context, Names()
        if context is not None and not isinstance(context, self.z3.Context):
            raise TypeError(f"expected a context of Z3, not {type(context).__name__}")
        self.booleans: set[Variable] = set()

    def real(self, variable: Variable) -> Any:
        return self.z3.Real(self.names.of(variable), self.context)

    def boolean(self, variable: Variable) -> Any:
        self.booleans.add(variable)
        return self.z3.Bool(self.names.of(variable), self.context)

    def number(self, value: Value) -> Any:
        if (q := value.to_fraction()) is not None:
            return self.z3.RealVal(str(q), self.context)
        coefficients, place = place_of(value)
        numerals = [str(c) if c >= 0 else f"(- {-c})" for c in coefficients]
        terms = [f"(* {c} (^ x {k}))" if k else c for k, c in enumerate(numerals)]
        script = f"(assert (= 0.0 (root-obj (+ {' '.join(terms)}) {place + 1})))"
        return self.z3.parse_smt2_string(script, ctx=self.context)[0].arg(1)

    def polynomial(self, p: Algebraic) -> Any:
        if isinstance(p, Polynomial) and p.ring().modulus() is not None:
            raise DomainError("Z3 has no polynomials with a modulus")
        variables, terms = terms_of(p)
        reals = list(map(self.real, variables))
        products = []
        for exponents, c in sorted(terms.items(), reverse=True) or [((), 0)]:
            factors = [] if c == 1 and any(exponents) else [self.number(Value(c))]
            for x, k in zip(reals, exponents):
                factors += [x] * k if k <= MAX_REPEATED_FACTORS else [x**k]
            products.append(self.z3.Product(factors) if len(factors) > 1 else factors[0])
        return self.z3.Sum(products) if len(products) > 1 else products[0]

    def part(self, kind: str, content: Any, operands: list[Any]) -> Any:
        z3 = self.z3
        if kind in ("true", "false"):
            return z3.BoolVal(kind == "true", self.context)
        if kind == "boolean":
            return self.boolean(content)
        if kind == "constraint":
            return RELATIONS[content[1]](self.polynomial(content[0]), 0)
        if kind in ("exists", "forall"):
            # The body has been converted, so its Boolean variables are known.
            bound = [*map(self.real, content), *(self.boolean(x) for x in content if x in self.booleans)]
            return (z3.Exists if kind == "exists" else z3.ForAll)(bound, operands[0])
        return {"not": z3.Not, "and": z3.And, "or": z3.Or, "iff": operator.eq, "if_then_else": z3.If}[kind](
            *operands
        )


def from_z3(expression: Any) -> Converted:
    """A Z3 term or formula over the reals, with quantifiers or without, or a number from a model.

    A number gives a `Value`. A constant means the newest variable of its name. Integer variables are refused.
    """
    importer = _Importer()
    if not importer.z3.is_expr(expression):
        raise TypeError(f"expected an expression of Z3, not {type(expression).__name__}")
    result: Converted = fold(expression, _identity, importer.children, importer.build)
    return result


def _identity(node: Any) -> int:
    return int(node.get_id())


class _Importer:
    def __init__(self) -> None:
        self.z3, self.names = load("z3", "z3-solver"), Names()

    def children(self, node: Any) -> list[Any]:
        if not self.z3.is_quantifier(node):
            return list(node.children())
        # Z3 numbers its bound variables. They get names that nothing in the body has.
        taken: set[str] = set()

        def note(inner: Any, _: list[None]) -> None:
            if self.z3.is_const(inner):
                taken.add(inner.decl().name())

        fold(node.body(), _identity, lambda inner: inner.children(), note)
        bound = []
        for i in range(node.num_vars()):
            name = node.var_name(i)
            while name in taken:
                name += "'"
            taken.add(name)
            bound.append(self.z3.Const(name, node.var_sort(i)))
        return [*bound, self.z3.substitute_vars(node.body(), *reversed(bound))]

    def build(self, node: Any, operands: list[Any]) -> Any:
        z3 = self.z3
        if z3.is_quantifier(node) and not node.is_lambda():
            bound = [x if isinstance(x, Variable) else x.own_variables[0] for x in operands[:-1]]
            return _make_formula("exists" if node.is_exists() else "forall", bound, operands[-1:])
        if z3.is_int_value(node):
            return Value(node.as_long())
        if z3.is_rational_value(node):
            return Value(Fraction(node.numerator_as_long(), node.denominator_as_long()))
        if z3.is_algebraic_value(node):
            return AlgebraicNumber(UPolynomial(int(c.as_string()) for c in node.poly()), node.index() - 1)
        if z3.is_const(node) and node.decl().kind() == z3.Z3_OP_UNINTERPRETED:
            return self.constant(node)
        result = None
        if z3.is_app(node):
            result = (self.formula if z3.is_bool(node) else self.term)(node.decl().kind(), operands)
        if result is None:
            raise DomainError(
                f"{node.decl() if z3.is_app(node) else node} is not part of real polynomial arithmetic"
            )
        return result

    def constant(self, node: Any) -> Variable | Formula:
        if not (self.z3.is_bool(node) or self.z3.is_real(node)):
            raise DomainError(f"{node} has the sort {node.sort()}, and only Real and Bool are supported")
        variable = self.names.variable(node.decl().name(), node.sort().name())
        return Formula.boolean(variable) if self.z3.is_bool(node) else variable

    def term(self, kind: int, operands: list[Any]) -> Any:
        z3 = self.z3
        if kind == z3.Z3_OP_DIV and not isinstance(operands[1], Value):
            raise DomainError("a divisor must be a number")
        operations = {z3.Z3_OP_ADD: operator.add, z3.Z3_OP_MUL: operator.mul, z3.Z3_OP_DIV: operator.truediv}
        if kind in operations:
            return arithmetic(operations[kind], operands)
        if kind == z3.Z3_OP_SUB:
            return arithmetic(operator.add, [operands[0], *(-x for x in operands[1:])])
        if kind == z3.Z3_OP_UMINUS:
            return -operands[0]
        if kind == z3.Z3_OP_POWER:
            return power(*operands)
        return operands[0] if kind == z3.Z3_OP_TO_REAL else None

    def formula(self, kind: int, operands: list[Any]) -> Formula | None:
        z3 = self.z3
        relations = [z3.Z3_OP_LT, z3.Z3_OP_LE, z3.Z3_OP_EQ, z3.Z3_OP_DISTINCT, z3.Z3_OP_GT, z3.Z3_OP_GE]
        connectives = {
            z3.Z3_OP_NOT: "not",
            z3.Z3_OP_AND: "and",
            z3.Z3_OP_OR: "or",
            z3.Z3_OP_ITE: "if_then_else",
        }
        if kind in (z3.Z3_OP_TRUE, z3.Z3_OP_FALSE):
            return Formula.constant(kind == z3.Z3_OP_TRUE)
        if kind in relations:
            pairs = combinations(operands, 2)
            return Formula.all(_compare(a, relations.index(kind), b) for a, b in pairs)
        if kind == z3.Z3_OP_IMPLIES:
            return Formula.implies(*operands)
        if kind == z3.Z3_OP_XOR:
            return exclusive_or(operands)
        return _make_formula(connectives[kind], None, operands) if kind in connectives else None


def _compare(a: Any, condition: int, b: Any) -> Formula:
    if not isinstance(a, Formula):
        return _relation(rational(a), condition, rational(b))
    same = a.iff(b)
    return same if RELATIONS[condition] is operator.eq else ~same
