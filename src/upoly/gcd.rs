//! The modular gcd over the integers (Brown; Collins).

use super::{ZPoly, modular};
use crate::number::{Crt, Field, Int, primes};

impl ZPoly {
    /// The gcd, with a positive leading coefficient.
    pub(crate) fn gcd(&self, other: &ZPoly) -> ZPoly {
        self.primitive_gcd(other).scaled(&self.content().gcd(&other.content()))
    }

    /// The gcd over the rationals, as a primitive polynomial.
    pub(crate) fn primitive_gcd(&self, other: &ZPoly) -> ZPoly {
        if self.is_zero() || other.is_zero() {
            return (self + other).into_primitive();
        }
        // The images are scaled to have this leading coefficient, a multiple of the gcd's own.
        let mut scale = None;
        let mut crt = Crt::new(0);
        for field in primes::large() {
            let (mut a, mut b) = (modular::reduce(&field, self), modular::reduce(&field, other));
            if a.len() <= self.degree() || b.len() <= other.degree() {
                continue;
            }
            // A prime that keeps the degrees can only raise that of the gcd.
            let image = modular::word_gcd(&field, &mut a, &mut b);
            if image.len() == 1 {
                return ZPoly::constant(Int::ONE);
            }
            if crt.values().is_empty() || image.len() < crt.values().len() {
                crt = Crt::new(image.len());
            } else if image.len() > crt.values().len() {
                continue;
            }
            let scale = field.reduce(scale.get_or_insert_with(|| self.leading().gcd(other.leading())));
            let factor = field.times(scale, field.inverse(&image[image.len() - 1]));
            crt.add(&field, &modular::scale(&field, image, &factor));
            if crt.looks_settled() {
                let candidate = ZPoly::new(crt.values().to_vec()).into_primitive();
                if self.checked_div(&candidate).is_some() && other.checked_div(&candidate).is_some() {
                    return candidate;
                }
            }
        }
        unreachable!("there are more primes than unlucky ones")
    }
}
