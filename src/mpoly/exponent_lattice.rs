//! A bound on the terms of a power, from the lattice that the base's exponents lie in. It is far below the bound by
//! degrees if they have strides or obey linear equations, as those of a form do.

use super::Poly;
use super::poly::exponent_of;
use crate::budget::poll;
use crate::number::{Field, primes, word_gcd};

/// At most so many terms are in the power of a nonzero `base`. `None` if the bound passes `limit`.
///
/// The exponents of some variables determine the others, so only their values count. Independence is tested modulo a
/// prime of over 60 bits, and so is missed with a negligible chance.
pub(super) fn terms_of_power(base: &Poly, exponent: u32, limit: f64) -> Option<f64> {
    let (mut independent, mut terms) = (Echelon::default(), 1.0);
    let mut slots: Vec<usize> = (0..base.table().len()).collect();
    slots.sort_by_key(|&slot| base.table()[slot].degree);
    for slot in slots {
        poll(base.power_count() + base.len() * independent.rows.len());
        let exponents: Vec<i64> =
            base.terms().map(|(_, monomial)| exponent_of(monomial, slot).into()).collect();
        let offsets: Vec<i64> = exponents.iter().map(|e| e - exponents[0]).collect();
        if independent.insert(&offsets) {
            let stride = offsets.iter().fold(0, |stride, offset| word_gcd(stride, offset.unsigned_abs()));
            let steps = offsets.iter().max()?.abs_diff(*offsets.iter().min()?) / stride;
            terms *= steps as f64 * f64::from(exponent) + 1.0;
            (terms <= limit).then_some(())?;
        }
    }
    Some(terms)
}

/// Independent rows modulo a prime, each with the place of its pivot, which is 1.
#[derive(Default)]
struct Echelon {
    rows: Vec<(usize, Vec<u64>)>,
}

impl Echelon {
    /// Keeps the row if it is independent of the others, and returns whether it is.
    fn insert(&mut self, integers: &[i64]) -> bool {
        let field = primes::first_large();
        let mut row: Vec<u64> = integers.iter().map(|&n| field.reduce(&n.into())).collect();
        for (pivot, earlier) in &self.rows {
            let factor = field.neg(&row[*pivot]);
            field.add_multiple(&mut row, &factor, earlier);
        }
        let Some(pivot) = row.iter().position(|c| !field.is_zero(c)) else { return false };
        let inverse = field.inverse(&row[pivot]);
        self.rows.push((pivot, row.iter().map(|c| field.mul(c, &inverse)).collect()));
        true
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::Ring;
    use crate::testing::{for_all, poly};

    #[test]
    fn no_power_has_more_terms_than_the_bound() {
        for_all(200, |g| {
            let (terms, exponent) = (g.count(1..=5), g.count(1..=5) as u32);
            let affine = g.poly(3, 3, terms, 9).renamed(|var| var + 1).inflated(&[(2, g.pick(&[1, 4]))]);
            let base = if g.one_in(2) { affine.homogenized(0, affine.total_degree()) } else { affine };
            let bound = terms_of_power(&base, exponent, f64::INFINITY).unwrap();
            assert!(base.pow(exponent, &Ring::Integers).len() as f64 <= bound);
        });
    }

    #[test]
    fn strides_and_equations_lower_the_bound() {
        for text in ["a^2 + a b + b^2", "a^2 b^2 c^4 + a b c^2 + 1", "a^207 b + a^107 b + a^7 b"] {
            assert_eq!(terms_of_power(&poly(text), 1000, 1e9), Some(2001.0));
        }
        assert_eq!(terms_of_power(&poly("a + b + c + 1"), 1000, 1e9), None);
    }

    #[test]
    fn a_high_power_of_a_form_is_not_refused() {
        let ring = &Ring::modular(1_000_003.into());
        let [form, affine] = ["a^2 + 3 a b + b^2", "b^2 + 3 b + 1"].map(|text| poly(text).pow(25_000, ring));
        assert_eq!(form, affine.homogenized(0, 50_000));
    }
}
