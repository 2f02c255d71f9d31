//! Contents and primitive parts.

use smallvec::{SmallVec, smallvec};

use super::poly::exponent_of;
use super::{Order, Poly, Var};
use crate::number::Int;

/// Above this degree the coefficients are not tallied in an array.
const MAX_TALLIED_DEGREE: u32 = 1 << 10;

impl Poly {
    /// The non-negative gcd of the integer coefficients.
    #[inline]
    pub(crate) fn integer_content(&self) -> Int {
        Int::gcd_of(self.terms().map(|(c, _)| c))
    }

    /// The content in the top variable and the primitive part, which has a positive leading term. A constant is
    /// its own content.
    pub(crate) fn content_and_primitive(&self, order: Order) -> (Poly, Poly) {
        let Some(var) = self.top_variable(order) else { return (self.clone(), Poly::one()) };
        let integer = self.integer_content() * &self.leading_sign(order).into();
        let mut monomial = self.monomial_content();
        let stripped = self.div_term(&integer, &monomial);
        let (content, primitive) = stripped.split_content(var, order);
        let own_power = monomial.iter().position(|&(v, _)| v == var).map_or(0, |i| monomial.remove(i).1);
        let term = Poly::from_terms([(integer, &monomial[..])].into_iter());
        (&content.unwrap_or_else(Poly::one) * &term, &primitive * &Poly::monomial(Int::ONE, var, own_power))
    }

    /// The content in `var`, unless it is 1, and the primitive part. This polynomial has no integer or monomial
    /// factor. The content has a positive leading term.
    pub(super) fn split_content(&self, var: Var, order: Order) -> (Option<Poly>, Poly) {
        let Some(slot) = self.slot_of(var) else {
            return if self.is_constant() { (None, self.clone()) } else { (Some(self.clone()), Poly::one()) };
        };
        if self.is_plainly_primitive(slot) {
            return (None, self.clone());
        }
        let coefficients = self.sparse_coefficients(var).into_iter().map(|(_, c)| c);
        let content = Poly::gcd_of(coefficients.collect()).with_positive_lead(order);
        if content.is_constant() {
            (None, self.clone())
        } else {
            (Some(content.clone()), self.div_exact(&content))
        }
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
