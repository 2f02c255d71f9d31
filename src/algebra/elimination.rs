//! Gcds, subresultants and factors.

use super::Algebra;
use crate::mpoly::{Factorization, Poly, Var, over_ring};
use crate::number::Ring;

impl Algebra<'_> {
    pub(crate) fn gcd(self, p: &Poly, q: &Poly) -> Poly {
        over_ring::gcd(p, q, self.order, self.ring)
    }

    pub(crate) fn lcm(self, p: &Poly, q: &Poly) -> Poly {
        over_ring::lcm(p, q, self.order, self.ring)
    }

    pub(crate) fn content_and_primitive(self, p: &Poly) -> (Poly, Poly) {
        over_ring::content_and_primitive(p, self.order, self.ring)
    }

    /// The only subresultant, if an operand is a constant.
    #[inline]
    fn resultant_with_constant(self, p: &Poly, q: &Poly) -> Option<Poly> {
        let (constant, other) = [(p, q), (q, p)].into_iter().find(|(constant, _)| constant.is_constant())?;
        let is_zero = constant.is_zero() || other.is_zero();
        Some(if is_zero { Poly::ZERO } else { self.pow(constant, other.degree(self.order)) })
    }

    /// In the top variable, which both must have unless one is a constant.
    pub(crate) fn resultant(self, p: &Poly, q: &Poly) -> Poly {
        self.resultant_with_constant(p, q).unwrap_or_else(|| self.resultant_in(p, q, self.common_top(p, q)))
    }

    /// In a variable that both have.
    pub(crate) fn resultant_in(self, p: &Poly, q: &Poly, var: Var) -> Poly {
        match self.ring {
            Ring::Integers => self.cache.resultant(p, q, var),
            ring => over_ring::resultant(p, q, var, ring),
        }
    }

    pub(crate) fn psc(self, p: &Poly, q: &Poly) -> Vec<Poly> {
        if let Some(resultant) = self.resultant_with_constant(p, q) {
            return vec![resultant];
        }
        let top = self.common_top(p, q);
        match self.ring {
            Ring::Integers => self.cache.psc(p, q, top),
            ring => over_ring::psc(p, q, top, ring),
        }
    }

    pub(crate) fn subresultants(self, p: &Poly, q: &Poly) -> Vec<Poly> {
        if let Some(resultant) = self.resultant_with_constant(p, q) {
            return vec![resultant];
        }
        over_ring::subresultants(p, q, self.common_top(p, q), self.ring)
    }

    pub(crate) fn content_free_factors(self, p: &Poly) -> Factorization {
        over_ring::content_free_factors(p, self.order, self.ring)
    }

    #[inline]
    pub(crate) fn square_free_factors(self, p: &Poly) -> Factorization {
        match self.ring {
            Ring::Integers if !p.is_constant() => self.cache.square_free_factors(p, self.order),
            ring => over_ring::square_free_factors(p, self.order, ring),
        }
    }

    pub(crate) fn irreducible_factors(self, p: &Poly) -> Factorization {
        over_ring::factors(p, self.order, self.ring)
    }
}
