//! Exact quotients.

use super::builder::JointTable;
use super::{Builder, Poly, kronecker, packed};
use crate::budget::{invalid, require};
use crate::number::{Int, Ring};

impl Poly {
    /// The quotient over the integers, if `divisor` is nonzero and divides this polynomial.
    pub(crate) fn checked_div(&self, divisor: &Poly) -> Option<Poly> {
        checked_div(self, divisor, &Ring::Integers)
    }

    pub(crate) fn div_exact(&self, divisor: &Poly) -> Poly {
        self.checked_div(divisor).expect("the divisor is a factor")
    }
}

/// The quotient, if `divisor` is nonzero and the division by leading terms leaves nothing.
pub(crate) fn checked_div(p: &Poly, divisor: &Poly, ring: &Ring) -> Option<Poly> {
    if divisor.is_zero() {
        return None;
    }
    if p.is_zero() || divisor.is_one() {
        return Some(p.clone());
    }
    if !ring.is_integers() && ring.as_prime_field().is_none() {
        return among_zero_divisors(p, divisor, ring);
    }
    match (divisor.as_constant(), ring) {
        (Some(c), Ring::Integers) => p.terms().all(|term| term.0.is_multiple_of(c)).then(|| p.div_int(c)),
        (Some(c), _) => Some(p.div_scalar(c, ring)),
        (None, _) => {
            let joint = JointTable::new(p, divisor);
            if joint.degrees.iter().any(|[a, b]| a < b) {
                None
            } else if kronecker::repays_division(p, divisor, &joint) {
                kronecker::divide(p, divisor, &joint, ring)
            } else {
                packed::divide(p, divisor, &joint, ring)
            }
        }
    }
}

pub(crate) fn div_exact(p: &Poly, divisor: &Poly, ring: &Ring) -> Poly {
    require(!divisor.is_zero(), "division by zero");
    checked_div(p, divisor, ring).unwrap_or_else(|| invalid("the division is not exact"))
}

pub(crate) fn divides(divisor: &Poly, p: &Poly, ring: &Ring) -> bool {
    p.is_zero() || checked_div(p, divisor, ring).is_some()
}

/// Modulo a composite number degrees do not add up, so nothing bounds a packing.
fn among_zero_divisors(p: &Poly, divisor: &Poly, ring: &Ring) -> Option<Poly> {
    let lead = divisor.term(0).0;
    if divisor.is_constant() {
        let mut exact = true;
        let quotient =
            p.map_coefficients(|c| ring.divide(c, lead).unwrap_or_else(|| (exact = false, Int::ZERO).1));
        return exact.then_some(quotient);
    }
    let leading_monomial = |p: &Poly| {
        let mut monomial = Builder::new(p.vars());
        monomial.push(Int::ONE, p.term(0).1.iter().copied());
        monomial.finish()
    };
    let (mut terms, mut rest, lead_monomial) = (Vec::new(), p.clone(), leading_monomial(divisor));
    while !rest.is_zero() {
        let term =
            leading_monomial(&rest).checked_div(&lead_monomial)?.scaled(&ring.divide(rest.term(0).0, lead)?);
        rest = (&rest - &(&term * divisor)).reduced(ring);
        terms.push(term);
    }
    Some(Poly::sum(terms))
}
