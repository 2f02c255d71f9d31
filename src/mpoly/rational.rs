//! Polynomials over the rationals, as a polynomial over the integers and one denominator.

use super::{Poly, Var, over_ring};
use crate::budget::require;
use crate::number::{Int, Ratio, Ring};

/// In lowest terms, with a positive denominator. In a modular ring the denominator is 1.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) struct RationalPoly {
    numerator: Poly,
    denominator: Int,
}

impl From<Poly> for RationalPoly {
    fn from(numerator: Poly) -> RationalPoly {
        RationalPoly { numerator, denominator: Int::ONE }
    }
}

impl RationalPoly {
    pub(crate) fn new(numerator: Poly, denominator: Int, ring: &Ring) -> RationalPoly {
        if denominator.is_one() {
            return numerator.reduced(ring).into();
        }
        require(!ring.reduce(denominator.clone()).is_zero(), "division by zero");
        if !ring.is_integers() {
            return numerator.scaled(&ring.divide_exactly(&Int::ONE, &denominator)).reduced(ring).into();
        }
        let common = numerator.integer_content().gcd(&denominator) * &denominator.sign().into();
        RationalPoly { numerator: numerator.div_int(&common), denominator: denominator.div_exact(&common) }
    }

    pub(crate) fn numerator(&self) -> &Poly {
        &self.numerator
    }

    pub(crate) fn denominator(&self) -> &Int {
        &self.denominator
    }

    /// The coefficient that a coefficient of the numerator stands for.
    pub(crate) fn coefficient_from(&self, c: &Int) -> Ratio {
        Ratio::new(c.clone(), self.denominator.clone())
    }

    pub(crate) fn sum(parts: Vec<RationalPoly>, ring: &Ring) -> RationalPoly {
        let common = parts.iter().fold(Int::ONE, |common, part| common.lcm(&part.denominator));
        let widened = |part: RationalPoly| match common.div_exact(&part.denominator) {
            factor if factor.is_one() => part.numerator,
            factor => part.numerator.scaled(&factor),
        };
        RationalPoly::new(Poly::sum(parts.into_iter().map(widened).collect()), common, ring)
    }

    pub(crate) fn negated(&self, ring: &Ring) -> RationalPoly {
        RationalPoly { numerator: (-&self.numerator).reduced(ring), denominator: self.denominator.clone() }
    }

    pub(crate) fn minus(&self, other: &RationalPoly, ring: &Ring) -> RationalPoly {
        RationalPoly::sum(vec![self.clone(), other.negated(ring)], ring)
    }

    pub(crate) fn times(&self, other: &RationalPoly, ring: &Ring) -> RationalPoly {
        let numerator = over_ring::mul(&self.numerator, &other.numerator, ring);
        RationalPoly::new(numerator, &self.denominator * &other.denominator, ring)
    }

    /// The quotient, if it is a polynomial.
    pub(crate) fn checked_div(&self, divisor: &RationalPoly, ring: &Ring) -> Option<RationalPoly> {
        require(!divisor.numerator.is_zero(), "division by zero");
        // By Gauss's lemma, a primitive divisor over the rationals is one over the integers.
        let content = if ring.is_integers() { divisor.numerator.integer_content() } else { Int::ONE };
        let quotient = over_ring::checked_div(&self.numerator, &divisor.numerator.div_int(&content), ring)?;
        Some(RationalPoly::new(quotient.scaled(&divisor.denominator), content * &self.denominator, ring))
    }

    pub(crate) fn pow(&self, exponent: u32, ring: &Ring) -> RationalPoly {
        let numerator = over_ring::pow(&self.numerator, exponent, ring);
        RationalPoly { numerator, denominator: self.denominator.pow(exponent) }
    }

    pub(crate) fn renamed(&self, rename: impl FnMut(Var) -> Var) -> RationalPoly {
        RationalPoly { numerator: self.numerator.renamed(rename), denominator: self.denominator.clone() }
    }
}
