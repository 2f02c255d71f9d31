//! Norms down to the prime field by iterated resultants, and minimal polynomials from them.

use super::{Element, Tower};
use crate::mpoly::Poly;
use crate::number::{Field, Int, PrimeField, with_field};
use crate::upoly::{ZPoly, modular};

impl Tower {
    /// The product of the conjugates of a nonzero polynomial in one free variable, up to a constant. A generator
    /// that does not occur is passed over, so the true norm is a power of this.
    pub(super) fn norm(&self, f: &Element) -> ZPoly {
        let mut product = f.numerator.clone();
        for level in self.levels.iter().rev() {
            if product.slot_of(level.var).is_some() {
                product = self.element(&level.poly.resultant(&product, level.var)).numerator;
                if self.ring.is_integers() {
                    product = product.div_int(&product.integer_content());
                }
            }
        }
        product.to_univariate().expect("only the free variable is left")
    }

    /// The minimal polynomial over the prime field: primitive over the rationals, and otherwise monic.
    pub(crate) fn minimal_polynomial(&self, a: &Element) -> ZPoly {
        self.require_scalar(a);
        let unknown = self.element(&Poly::monomial(Int::ONE, self.fresh_variable(), 1));
        let power = self.norm(&self.sub(&unknown, a));
        if self.ring.is_integers() {
            return power.into_primitive().into_square_free();
        }
        with_field!(self.ring.prime_field(), |field| radical_of_pure_power(field, &power))
    }
}

fn radical_of_pure_power<F: PrimeField>(field: &F, power: &ZPoly) -> ZPoly {
    let power = modular::monic(field, &modular::reduce(field, power));
    modular::lift(field, &modular::square_free_factors(field, power)[0].0)
}
