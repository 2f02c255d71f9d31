//! Minimal polynomials modulo a zero-dimensional ideal.

use super::basis::{Basis, Fraction};
use super::f4::Trace;
use super::lifting::{Supply, lift};
use super::quotient::{self, Multiplication, Projections};
use crate::mpoly::Poly;
use crate::number::{Field, Int, PrimeField, Rng, with_field};
use crate::upoly::ZPoly;
use crate::upoly::modular::berlekamp_massey;

impl Basis {
    /// Monic, or over Q primitive.
    pub(crate) fn minimal_polynomial(&self, element: &Poly) -> ZPoly {
        self.require_zero_dimensional();
        let (monomials, coefficients): (Vec<_>, Vec<Int>) = self.space().terms(element).unzip();
        let multiplication = Multiplication::new(self.system(), &[monomials]);
        if self.space().ring.is_integers() {
            return self.lifted_minimal_polynomial(element, &multiplication, &coefficients);
        }
        with_field!(self.space().ring.prime_field(), |field| {
            let (basis, factor) =
                (self.system().coefficients_in(field), coefficients.iter().map(|c| field.reduce(c)));
            let minimal =
                quotient::minimal_polynomial(&multiplication.by(field, &basis, 0, factor.collect()));
            ZPoly::new(minimal.iter().map(|c| field.lift_symmetric(c)).collect())
        })
    }

    /// No image has a higher degree than the true polynomial, so one that vanishes on the element is minimal.
    fn lifted_minimal_polynomial(
        &self,
        element: &Poly,
        multiplication: &Multiplication,
        factor: &[Int],
    ) -> ZPoly {
        let (trace, mut supply, mut rng) =
            (Trace::of_basis(self.system()), Supply::new(self.system()), Rng::new());
        loop {
            let mut degree = multiplication.degree();
            let lifted = lift(&mut supply, |batch| {
                let basis = trace.replay(batch);
                let t = multiplication.by(batch, &basis, 0, factor.iter().map(|c| batch.reduce(c)).collect());
                let mut minimal = berlekamp_massey(batch, &Projections::new(&t, degree, &mut rng).powers);
                degree = minimal.len() - 1;
                minimal.reverse();
                vec![minimal]
            });
            let Some(falling) = lifted.and_then(|mut vectors| vectors.pop()) else { continue };
            let candidate = ZPoly::new(falling.into_iter().rev().collect());
            if !self.space().is_proved() || self.composition(&candidate, element).is_zero() {
                return candidate;
            }
        }
    }

    /// The normal form of `f(element)`, over Q times a positive integer, by Horner's rule.
    pub(super) fn composition(&self, f: &ZPoly, element: &Poly) -> Poly {
        let mut value = Fraction { numerator: Poly::ZERO, denominator: Int::ONE };
        for coefficient in f.coefficients().iter().rev() {
            value = self.product(&value, element);
            value.numerator = &value.numerator + &Poly::constant(coefficient * &value.denominator);
        }
        value.numerator.reduced(&self.space().ring)
    }
}
