//! The gcd over a number field, from Euclid's algorithm modulo a power of a prime (after Encarnación; van Hoeij and
//! Monagan). Over the rationals its remainders are longer than the gcd by a factor of both degrees.
//!
//! If every leading coefficient is a unit, the image has at least the degree of the gcd. So one that divides both
//! operands is the gcd.

use super::level::Level;
use super::{Element, Tower};
use crate::mpoly::Poly;
use crate::number::{Field, Int, Ring, primes, reconstruct};
use crate::upoly::modular::trim;

impl Tower {
    /// The gcd with a monic `f`.
    pub(super) fn gcd(&self, f: &[Element], g: &[Element]) -> Vec<Element> {
        self.gcd_by_primes(f, g, primes::large().map(|field| field.order()))
    }

    /// Each prime is raised to twice the power of the one before.
    pub(super) fn gcd_by_primes(
        &self,
        f: &[Element],
        g: &[Element],
        primes: impl Iterator<Item = Int>,
    ) -> Vec<Element> {
        let is_common_divisor = |h: &Vec<Element>| [f, g].iter().all(|p| self.exact_quotient(p, h).is_some());
        let mut moduli = primes.zip(1..u32::BITS).map(|(prime, doublings)| prime.pow(1 << doublings));
        let found = moduli.find_map(|modulus| self.gcd_modulo(f, g, modulus).filter(is_common_divisor));
        found.or_else(|| self.euclid(f.to_vec(), g.to_vec())).expect("it is a field")
    }

    fn gcd_modulo(&self, f: &[Element], g: &[Element], modulus: Int) -> Option<Vec<Element>> {
        let ring = Ring::modular(modulus.clone());
        let divided = |p: &Poly, by: &Int| Some(p.scaled(&by.inverse_modulo(&modulus)?).reduced(&ring));
        let level = |level: &Level| {
            Some(Level::new(level.var, divided(&level.poly, level.leading().constant_term())?))
        };
        let residues =
            Tower { levels: self.levels.iter().map(level).collect::<Option<_>>()?, ring: ring.clone() };
        let image = |p: &[Element]| -> Option<Vec<Element>> {
            let coefficients =
                p.iter().map(|c| Some(residues.element(&divided(&c.numerator, &c.denominator)?)));
            Some(trim(&residues, coefficients.collect::<Option<_>>()?))
        };
        let gcd = residues.euclid(image(f)?, image(g)?)?;
        gcd.iter().map(|c| self.reconstructed(&c.numerator, &modulus)).collect()
    }

    fn reconstructed(&self, image: &Poly, modulus: &Int) -> Option<Element> {
        let scaled = |c: &Int, by: &Int| (c * by).symmetric_modulo(modulus);
        let mut denominator = Int::ONE;
        for (c, _) in image.terms() {
            denominator *= &reconstruct(scaled(c, &denominator), modulus)?.1;
            if denominator.bits() > modulus.bits() {
                return None;
            }
        }
        Some(self.fraction(image.map_coefficients(|c| scaled(c, &denominator)), denominator))
    }
}
