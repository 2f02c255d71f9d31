"""Conversions to and from python-flint, which is imported only when one is asked for."""

from __future__ import annotations

from fractions import Fraction
from typing import Any

from ._conversion import Algebraic, Converted, Names, load, terms_of
from ._errors import DomainError
from ._polypy import CoefficientRing, Polynomial, RationalPolynomial, UPolynomial, Value, _named

# FLINT's nmod types hold moduli below this.
WORD = 2**64


def to_flint(value: Algebraic | UPolynomial | Value, context: Any = None) -> Any:
    flint = load("flint", "python-flint")

    if isinstance(value, Value):
        q = value.to_fraction()
        if q is None:
            raise DomainError("python-flint has only rational numbers: convert the minimal polynomial")
        return flint.fmpq(q.numerator, q.denominator)
    if not isinstance(value, UPolynomial):
        return _sparse(flint, value, context)
    modulus = value.ring().modulus()
    if modulus is None:
        return flint.fmpz_poly(value.coefficients())
    if modulus < WORD:
        return flint.nmod_poly(value.coefficients(), modulus)
    return flint.fmpz_mod_poly_ctx(modulus)(value.coefficients())


def _sparse(flint: Any, p: Algebraic, context: Any) -> Any:
    if context is not None and not hasattr(context, "names"):
        raise TypeError(f"expected a context of python-flint's polynomials, not {type(context).__name__}")
    variables, terms = terms_of(p)
    names = tuple(map(Names().of, variables))
    modulus = p.ring().modulus() if isinstance(p, Polynomial) else None
    if context is None and modulus is not None:
        context = (flint.nmod_mpoly_ctx if modulus < WORD else flint.fmpz_mod_mpoly_ctx).get(
            names, modulus=modulus
        )
    elif context is None:
        context = (flint.fmpq_mpoly_ctx if isinstance(p, RationalPolynomial) else flint.fmpz_mpoly_ctx).get(
            names
        )
    elif modulus not in (None, _modulus(context)):
        raise DomainError("the context has another modulus")
    if missing := set(names) - set(context.names()):
        raise DomainError(f"the context has no variable {min(missing)}")

    def placed(exponents: tuple[int, ...]) -> tuple[int, ...]:
        by_name = dict(zip(names, exponents))
        return tuple(by_name.get(name, 0) for name in context.names())

    def coefficient(c: int | Fraction) -> Any:
        return c.numerator if c.denominator == 1 else flint.fmpq(c.numerator, c.denominator)

    return context.from_dict({placed(exponents): coefficient(c) for exponents, c in terms.items()})


def from_flint(value: Any) -> Converted:
    """A python-flint integer, rational or polynomial, over the integers, the rationals or modulo m.

    A polynomial in one unnamed variable gives a `UPolynomial`; over the rationals, a polynomial in `x`.
    """
    flint = load("flint", "python-flint")

    def number(c: Any) -> Fraction:
        return Fraction(int(c.p), int(c.q)) if isinstance(c, flint.fmpq) else Fraction(int(c))

    if isinstance(value, (flint.fmpz, flint.fmpq)):
        return Value(number(value))
    if isinstance(value, flint.fmpq_poly):
        return Polynomial.from_dict({(k,): number(c) for k, c in enumerate(value.coeffs())}, [_named("x")])
    if isinstance(value, (flint.fmpz_poly, flint.nmod_poly, flint.fmpz_mod_poly)):
        return UPolynomial(CoefficientRing(_modulus(value)), map(int, value.coeffs()))
    if not isinstance(value, (flint.fmpz_mpoly, flint.fmpq_mpoly, flint.nmod_mpoly, flint.fmpz_mod_mpoly)):
        raise TypeError(f"expected a number or a polynomial of python-flint, not {type(value).__name__}")
    names, modulus = Names(), _modulus(value.context())
    variables = [names.variable(name, place) for place, name in enumerate(value.context().names())]
    p = Polynomial.from_dict({tuple(map(int, powers)): number(c) for powers, c in value.terms()}, variables)
    return p if modulus is None else p.numerator.to_ring(CoefficientRing(modulus))


def _modulus(value: Any) -> int | None:
    return int(value.modulus()) if hasattr(value, "modulus") else None
