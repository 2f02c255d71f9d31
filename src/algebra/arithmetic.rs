//! Ring operations and division.

use super::Algebra;
use crate::mpoly::pseudo_division::{Division, Scaling, divide};
use crate::mpoly::{Poly, Var, over_ring};

impl Algebra<'_> {
    #[inline]
    pub(crate) fn add(self, p: &Poly, q: &Poly) -> Poly {
        (p + q).reduced(self.ring)
    }

    #[inline]
    pub(crate) fn sub(self, p: &Poly, q: &Poly) -> Poly {
        (p - q).reduced(self.ring)
    }

    #[inline]
    pub(crate) fn neg(self, p: &Poly) -> Poly {
        (-p).reduced(self.ring)
    }

    #[inline]
    pub(crate) fn mul(self, p: &Poly, q: &Poly) -> Poly {
        over_ring::mul(p, q, self.ring)
    }

    pub(crate) fn pow(self, p: &Poly, exponent: u32) -> Poly {
        over_ring::pow(p, exponent, self.ring)
    }

    #[inline]
    pub(crate) fn derivative(self, p: &Poly, var: Var) -> Poly {
        p.derivative(var).reduced(self.ring)
    }

    /// The same function on a prime field, with every exponent below the prime.
    pub(crate) fn reduce_exponents(self, p: &Poly) -> Poly {
        over_ring::reduce_exponents(p, self.ring)
    }

    pub(crate) fn div_exact(self, p: &Poly, divisor: &Poly) -> Poly {
        over_ring::div_exact(p, divisor, self.ring).reduced(self.ring)
    }

    pub(crate) fn divides(self, divisor: &Poly, p: &Poly) -> bool {
        over_ring::divides(divisor, p, self.ring)
    }

    /// Division with remainder in the higher of the two top variables.
    pub(crate) fn divide(self, p: &Poly, divisor: &Poly, scaling: Scaling) -> Division {
        divide(p, divisor, scaling, self.order, self.ring)
    }
}
