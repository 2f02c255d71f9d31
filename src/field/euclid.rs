//! Euclid's algorithm with monic remainders, which over the rationals stay quotients of subresultants. Unscaled
//! remainders, as they suit a finite field, grow quadratically.

use std::mem::replace;

use super::{Element, Tower};
use crate::budget::require;
use crate::mpoly::Poly;
use crate::number::{Field, Int};
use crate::upoly::modular::{div_rem, monic, mul, rem, scale, sub};

impl Tower {
    /// The gcd with a monic `f`.
    pub(super) fn gcd(&self, mut f: Vec<Element>, mut g: Vec<Element>) -> Vec<Element> {
        while g.len() > 1 {
            let divisor = monic(self, &g);
            g = rem(self, &f, &divisor);
            f = divisor;
        }
        if g.is_empty() { f } else { vec![self.one()] }
    }

    /// The inverse, from the cofactor of `a` in its gcd with the minimal polynomial of its highest generator.
    pub(super) fn reciprocal(&self, a: &Element) -> Element {
        self.require_scalar(a);
        require(!a.numerator.is_zero(), "division by zero");
        let Some(level) = self.levels.iter().rfind(|level| a.numerator.slot_of(level.var).is_some()) else {
            let c = a.numerator.constant_term();
            return match self.ring.modulus() {
                Some(_) => self.reduce(&self.ring.divide_exactly(&Int::ONE, c)),
                None => self.fraction(Poly::constant(&a.denominator * &c.sign().into()), c.abs()),
            };
        };
        let modulus = level.poly.coefficients(level.var).iter().map(|c| self.element(c)).collect();
        // Each is a remainder and the cofactor of `a` in it.
        let mut previous: [Vec<Element>; 2] = [modulus, Vec::new()];
        let mut current = [self.coefficients(a, level.var), vec![self.one()]];
        loop {
            let unit = self.reciprocal(current[0].last().expect("the modulus is irreducible"));
            current = current.map(|f| scale(self, &f, &unit));
            if current[0].len() == 1 {
                return self.polynomial(&current[1], level.var);
            }
            let (quotient, remainder) = div_rem(self, &previous[0], &current[0]);
            let cofactor = sub(self, &previous[1], &mul(self, &quotient, &current[1]));
            previous = replace(&mut current, [remainder, cofactor]);
        }
    }
}
