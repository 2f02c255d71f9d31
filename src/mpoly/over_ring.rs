//! The operations whose meaning depends on the coefficient [`Ring`]. Operands and results are reduced in it. Gcds
//! and factors need the integers or a prime field.

pub(crate) use super::content::content_and_primitive;
pub(crate) use super::factor::irreducible_factors as factors;
use super::power::small_prime;
pub(crate) use super::quotient::{checked_div, div_exact, divides};
pub(crate) use super::square_free::square_free_factors;
pub(crate) use super::subresultant::{psc, resultant, subresultants};
use super::{Builder, Factorization, Order, Poly, Power};
use crate::budget::require;
use crate::number::Ring;

fn require_field(ring: &Ring) {
    require(ring.as_prime_field().is_some(), "the ring is not a prime field");
}

#[inline]
pub(crate) fn mul(a: &Poly, b: &Poly, ring: &Ring) -> Poly {
    a.times(b, ring)
}

pub(crate) fn pow(p: &Poly, exponent: u32, ring: &Ring) -> Poly {
    p.pow(exponent, ring)
}

/// The gcd, with a positive leading term over the integers and the leading coefficient 1 over a field.
pub(crate) fn gcd(a: &Poly, b: &Poly, order: Order, ring: &Ring) -> Poly {
    if !ring.is_integers() {
        if !a.is_zero() && !b.is_zero() && (a.is_constant() || b.is_constant()) {
            return Poly::one();
        }
        if !a.is_zero() || !b.is_zero() {
            require_field(ring);
        }
    }
    a.gcd_in(b, ring).normalized(order, ring)
}

/// The least common multiple, normalized as the gcd is.
pub(crate) fn lcm(a: &Poly, b: &Poly, order: Order, ring: &Ring) -> Poly {
    if !ring.is_integers() && !a.is_zero() {
        require_field(ring);
    }
    a.lcm_in(b, ring).normalized(order, ring)
}

/// The primitive part, and likewise for the content, lowest first.
pub(crate) fn content_free_factors(p: &Poly, order: Order, ring: &Ring) -> Factorization {
    let (mut factors, mut rest) = (Factorization::new(), p.clone());
    while !rest.is_constant() {
        let primitive;
        (rest, primitive) = content_and_primitive(&rest, order, ring);
        factors.push((primitive, 1));
    }
    factors.extend((!rest.is_one()).then_some((rest, 1)));
    factors.reverse();
    factors
}

/// The same function on a prime field, with every exponent below the prime.
pub(crate) fn reduce_exponents(p: &Poly, ring: &Ring) -> Poly {
    require_field(ring);
    let Some(prime) = small_prime(ring).filter(|&prime| p.table().iter().any(|entry| entry.degree >= prime))
    else {
        return p.clone();
    };
    let lowered = |e: u32| if e < prime { e } else { (e - 1) % (prime - 1) + 1 };
    let mut result = Builder::like(p);
    for (c, monomial) in p.terms() {
        result.push(
            c.clone(),
            monomial.iter().map(|power| Power::new(power.slot(), lowered(power.exponent()))),
        );
    }
    result.finish_unsorted().reduced(ring)
}
