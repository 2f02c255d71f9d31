//! Contents and primitive parts.

use smallvec::{SmallVec, smallvec};

use super::packed::inverse;
use super::poly::exponent_of;
use super::quotient::div_exact;
use super::{Order, Poly, Var};
use crate::number::{Int, Ring};

/// Above this degree the coefficients are not tallied in an array.
const MAX_TALLIED_DEGREE: u32 = 1 << 10;

/// The content in the top variable, and the normalized primitive part. A constant is its own content.
pub(crate) fn content_and_primitive(p: &Poly, order: Order, ring: &Ring) -> (Poly, Poly) {
    let Some(var) = p.top_variable(order) else { return (p.clone(), Poly::one()) };
    let (constant, mut monomial) = (p.constant_factor(order, ring), p.monomial_content());
    let (content, primitive) = p.stripped(&constant, &monomial, ring).split_content(var, order, ring);
    let own_power = monomial.iter().position(|&(v, _)| v == var).map_or(0, |i| monomial.remove(i).1);
    let term = Poly::from_terms([(constant, &monomial[..])].into_iter());
    (
        content.map_or(term.clone(), |content| content.times(&term, ring)),
        &primitive * &Poly::monomial(Int::ONE, var, own_power),
    )
}

impl Poly {
    /// The non-negative gcd of the integer coefficients.
    #[inline]
    pub(crate) fn integer_content(&self) -> Int {
        Int::gcd_of(self.terms().map(|(c, _)| c))
    }

    /// The gcd of the coefficients over the integers, and 1 over a field.
    #[inline]
    pub(super) fn scalar_content(&self, ring: &Ring) -> Int {
        if ring.is_integers() { self.integer_content() } else { Int::ONE }
    }

    /// The associate with a positive leading term over the integers, and with the leading coefficient 1 over a
    /// field.
    #[inline]
    pub(super) fn normalized(self, order: Order, ring: &Ring) -> Poly {
        if ring.is_integers() || self.is_zero() {
            return self.with_positive_lead(order);
        }
        self.div_scalar(self.leading_integer(order), ring)
    }

    /// The constant factor of a nonzero polynomial that leaves it normalized and with no integer content.
    #[inline]
    pub(super) fn constant_factor(&self, order: Order, ring: &Ring) -> Int {
        match ring {
            Ring::Integers => self.integer_content() * &self.leading_sign(order).into(),
            _ => self.leading_integer(order).clone(),
        }
    }

    /// The quotient by a constant factor, over the integers or a prime field.
    #[inline]
    pub(super) fn div_scalar(&self, constant: &Int, ring: &Ring) -> Poly {
        if ring.is_integers() {
            return self.div_int(constant);
        }
        let inverse = inverse(constant, ring);
        if inverse.is_one() { self.clone() } else { self.scaled_in(&inverse, ring) }
    }

    /// The quotient by a constant and a monomial factor.
    #[inline]
    pub(super) fn stripped(&self, constant: &Int, monomial: &[(Var, u32)], ring: &Ring) -> Poly {
        match ring {
            Ring::Integers => self.div_term(constant, monomial),
            _ => self.div_term(&Int::ONE, monomial).div_scalar(constant, ring),
        }
    }

    /// [`content_and_primitive`] over the integers.
    pub(crate) fn content_and_primitive(&self, order: Order) -> (Poly, Poly) {
        content_and_primitive(self, order, &Ring::Integers)
    }

    /// The normalized content in `var`, unless it is 1, and the primitive part. This polynomial has no integer or
    /// monomial factor.
    pub(super) fn split_content(&self, var: Var, order: Order, ring: &Ring) -> (Option<Poly>, Poly) {
        let Some(slot) = self.slot_of(var) else {
            return if self.is_constant() { (None, self.clone()) } else { (Some(self.clone()), Poly::one()) };
        };
        if self.is_plainly_primitive(slot) {
            return (None, self.clone());
        }
        let coefficients = self.sparse_coefficients(var).into_iter().map(|(_, c)| c);
        let content = Poly::gcd_of_all(coefficients.collect(), ring);
        if content.is_constant() {
            return (None, self.clone());
        }
        let content = content.normalized(order, ring);
        (Some(content.clone()), div_exact(self, &content, ring))
    }

    /// A content other than a term makes every coefficient a sum, and its variables occur in all of them.
    fn is_plainly_primitive(&self, slot: usize) -> bool {
        let degree = self.table()[slot].degree;
        if self.len() < 4 || degree > MAX_TALLIED_DEGREE {
            return self.len() < 4;
        }
        // For each coefficient, its terms, and its other slots modulo 64.
        let mut tallies: SmallVec<[(u32, u64); 12]> = smallvec![(0, 0); degree as usize + 1];
        for (_, monomial) in self.terms() {
            let (terms, slots) = &mut tallies[exponent_of(monomial, slot) as usize];
            *terms += 1;
            monomial
                .iter()
                .filter(|power| power.slot() != slot)
                .for_each(|power| *slots |= 1 << (power.slot() % 64));
        }
        let shared = tallies.iter().filter(|tally| tally.0 > 0).fold(!0, |shared, tally| shared & tally.1);
        shared == 0 || tallies.iter().any(|tally| tally.0 == 1)
    }
}
