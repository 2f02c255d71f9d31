//! Euclid's algorithm with monic remainders, which over the rationals stay quotients of subresultants. Unscaled
//! remainders, as they suit a finite field, grow quadratically. It also runs in towers that are no fields, and gives
//! `None` there if it meets a zero divisor.

use std::mem::replace;

use super::{Element, Tower};
use crate::budget::require;
use crate::mpoly::Poly;
use crate::number::Field;
use crate::upoly::modular::{div_rem, mul, rem, scale, sub};

impl Tower {
    /// The gcd with a monic `f`.
    pub(super) fn euclid(&self, mut f: Vec<Element>, mut g: Vec<Element>) -> Option<Vec<Element>> {
        while let Some(leading) = g.last() {
            let divisor = scale(self, &g, &self.checked_reciprocal(leading)?);
            g = rem(self, &f, &divisor);
            f = divisor;
        }
        Some(f)
    }

    pub(super) fn reciprocal(&self, a: &Element) -> Element {
        self.require_scalar(a);
        require(!a.numerator.is_zero(), "division by zero");
        self.checked_reciprocal(a).expect("it is a field")
    }

    /// The inverse, from the cofactor of `a` in its gcd with the minimal polynomial of its highest generator.
    fn checked_reciprocal(&self, a: &Element) -> Option<Element> {
        let Some(level) = self.levels.iter().rfind(|level| a.numerator.slot_of(level.var).is_some()) else {
            let c = a.numerator.constant_term();
            return Some(match self.ring.modulus() {
                Some(modulus) => self.reduce(&c.inverse_modulo(modulus)?),
                None => self.fraction(Poly::constant(&a.denominator * &c.sign().into()), c.abs()),
            });
        };
        let modulus = level.poly.coefficients(level.var).iter().map(|c| self.element(c)).collect();
        // Each is a remainder and the cofactor of `a` in it.
        let mut previous: [Vec<Element>; 2] = [modulus, Vec::new()];
        let mut current = [self.coefficients(a, level.var), vec![self.one()]];
        loop {
            let unit = self.checked_reciprocal(current[0].last()?)?;
            current = current.map(|f| scale(self, &f, &unit));
            if current[0].len() == 1 {
                return Some(self.polynomial(&current[1], level.var));
            }
            let (quotient, remainder) = div_rem(self, &previous[0], &current[0]);
            let cofactor = sub(self, &previous[1], &mul(self, &quotient, &current[1]));
            previous = replace(&mut current, [remainder, cofactor]);
        }
    }
}
