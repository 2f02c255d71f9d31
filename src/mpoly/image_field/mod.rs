//! The fields that polynomials over a prime field are evaluated in. A small prime field has too few points, so an
//! extension stands in for it.

mod logarithms;
mod short_extension;

use logarithms::Logarithms;
use short_extension::ShortExtension;

use super::Poly;
use crate::number::{AnyField, Field, Int, PrimeField, Ring, Rng, WordField};

pub(super) trait ImageField: Field {
    /// The symmetric residue that `a` is, if it lies in the prime field.
    fn to_residue(&self, a: &Self::Elem) -> Option<Int>;

    #[inline]
    fn random_nonzero(&self, rng: &mut Rng) -> Self::Elem {
        loop {
            let a = self.random(rng);
            if !self.is_zero(&a) {
                return a;
            }
        }
    }
}

impl<F: PrimeField> ImageField for F {
    #[inline]
    fn to_residue(&self, a: &F::Elem) -> Option<Int> {
        Some(self.lift_symmetric(a))
    }
}

pub(super) enum Extended {
    Tables(Logarithms),
    OverTables(ShortExtension<Logarithms>),
    OverWords(ShortExtension<WordField>),
}

/// A field with about `2^bits` elements or more, unless the prime field has them. None has fewer than 2^36 if
/// more are asked for.
pub(super) fn extended(ring: &Ring, bits: u64) -> Option<Extended> {
    let AnyField::Word(field) = &ring.prime_field() else { return None };
    if u64::from(field.prime().ilog2()) >= bits {
        return None;
    }
    Some(match Logarithms::near(field.prime(), bits) {
        Some(tables) if tables.order().bits() > bits => Extended::Tables(tables),
        Some(tables) => Extended::OverTables(ShortExtension::near(tables, bits)),
        None => Extended::OverWords(ShortExtension::near(*field, bits)),
    })
}

/// The size of field in which an attempt on these polynomials may well be lucky. It grows with each failure.
pub(super) fn bits_for(polys: &[&Poly], attempt: usize) -> u64 {
    const MARGIN_BITS: u64 = 4;
    const BITS_PER_ATTEMPT: u64 = 3;
    let degrees = |p: &Poly| p.table().iter().map(|entry| u64::from(entry.degree)).sum::<u64>();
    let points = polys.iter().map(|p| degrees(p) + p.len().isqrt() as u64).max().unwrap_or(1);
    u64::from(points.ilog2()) + MARGIN_BITS + BITS_PER_ATTEMPT * attempt as u64
}

/// Evaluates `$body` with `$field` bound to an [`ImageField`] of about `2^$bits` elements or more, over the prime
/// field `$ring`. The body is compiled seven times, so it is best a call of one generic function.
macro_rules! with_image_field {
    ($ring:expr, $bits:expr, |$field:ident| $body:expr) => {{
        use $crate::mpoly::image_field::{Extended, extended};
        match &extended($ring, $bits) {
            None => $crate::number::with_field!($ring.prime_field(), |$field| $body),
            Some(Extended::Tables($field)) => $body,
            Some(Extended::OverTables($field)) => $body,
            Some(Extended::OverWords($field)) => $body,
        }
    }};
}
pub(super) use with_image_field;

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::{Gen, for_all};

    fn check_axioms<F: ImageField>(field: &F, ring: &Ring, bits: u64, g: &mut Gen) {
        assert!(field.order().bits() > bits.min(36));
        let rng = &mut Rng::seeded(g.word());
        let row: Vec<F::Elem> = (0..g.size(300)).map(|_| field.random(rng)).collect();
        let squares = row.iter().fold(field.zero(), |sum, a| field.add(&sum, &field.mul(a, a)));
        assert_eq!(field.dot_slices(&row, &row), squares);
        for _ in 0..20 {
            let [a, b] =
                [(); 2].map(|()| if g.one_in(5) { field.reduce(&g.int(2)) } else { field.random(rng) });
            let (c, [m, n]) = (field.random_nonzero(rng), [g.int(70), g.int(9)]);
            assert_eq!(field.mul(&field.add(&a, &b), &c), field.dot([(&a, &c), (&b, &c)].into_iter()));
            assert_eq!(field.add(&field.sub(&a, &b), &b), a);
            assert_eq!(field.mul(&field.mul(&a, &c), &field.inverse(&c)), a);
            assert_eq!(field.power(&a, &field.order()), a);
            assert_eq!(field.to_residue(&a).is_some(), field.power(&a, &field.characteristic()) == a);
            let (x, y) = (field.reduce(&m), field.reduce(&n));
            assert_eq!(field.to_residue(&field.add(&field.mul(&x, &y), &x)), Some(ring.reduce(&m * &n + &m)));
        }
    }

    #[test]
    fn extensions_are_fields_of_the_size_asked_for() {
        for_all(60, |g| {
            let ring = &Ring::modular(g.pick(&[2, 3, 13, 67, 211, 509, 521, 65537, i32::MAX]).into());
            let bits = g.between(1..=50) as u64;
            with_image_field!(ring, bits, |field| check_axioms(field, ring, bits, g));
        });
    }
}
