//! Substitution of the rational coordinates. Results are multiplied by a positive common denominator.

use smallvec::{SmallVec, smallvec};

use super::Point;
use crate::budget::{limits, poll_every};
use crate::mpoly::{Builder, Poly, Power};
use crate::number::{Int, Ratio};
use crate::real::Number;

/// The value of a term's rational part as a fraction, and the exponent of the last other variable in it.
#[inline]
fn rational_part(coefficient: &Int, monomial: &[Power], point: &Point) -> (Int, Int, u32) {
    match in_words(coefficient, monomial, point) {
        Some((numerator, denominator, other)) => (numerator.into(), denominator.into(), other),
        None => in_integers(coefficient, monomial, point),
    }
}

#[inline]
fn in_words(coefficient: &Int, monomial: &[Power], point: &Point) -> Option<(i64, i64, u32)> {
    let (mut numerator, mut denominator, mut other) = (coefficient.small()?, 1i64, 0);
    for power in monomial {
        let Some(Number::Rational(q)) = &point.coordinates()[power.slot()].1 else {
            other = power.exponent();
            continue;
        };
        let (mut above, mut below) = (q.numerator().small()?, q.denominator().small()?);
        if above == 0 {
            return Some((0, 1, 0));
        }
        if power.exponent() > 1 {
            (above, below) = (above.checked_pow(power.exponent())?, below.checked_pow(power.exponent())?);
        }
        (numerator, denominator) = (numerator.checked_mul(above)?, denominator.checked_mul(below)?);
    }
    Some((numerator, denominator, other))
}

fn in_integers(coefficient: &Int, monomial: &[Power], point: &Point) -> (Int, Int, u32) {
    let (mut numerator, mut denominator, mut other) = (coefficient.clone(), Int::ONE, 0);
    for power in monomial {
        let Some(Number::Rational(q)) = &point.coordinates()[power.slot()].1 else {
            other = power.exponent();
            continue;
        };
        if q.numerator().is_zero() {
            return (Int::ZERO, Int::ONE, 0);
        }
        for (product, factor) in [(&mut numerator, q.numerator()), (&mut denominator, q.denominator())] {
            match power.exponent() {
                _ if factor.is_one() => {}
                1 => *product *= factor,
                exponent => *product *= &factor.pow(exponent),
            }
        }
    }
    (numerator, denominator, other)
}

/// The coefficients, from the constant up, in the one variable that has no rational value, or the single value
/// if all have one; and their denominator.
#[inline]
pub(super) fn to_coefficients(p: &Poly, point: &Point, degree: u32) -> (SmallVec<[Int; 4]>, Int) {
    let mut sums: SmallVec<[Int; 4]> = smallvec![Int::ZERO; limits::dense_degree(degree.into()) + 1];
    let mut common = Int::ONE;
    for (i, (c, monomial)) in p.terms().enumerate() {
        poll_every(i, 20 * common.words());
        let (numerator, denominator, exponent) = rational_part(c, monomial, point);
        if numerator.is_zero() {
            continue;
        }
        if denominator == common {
            sums[exponent as usize] += &numerator;
            continue;
        }
        let cofactor = common.checked_div(&denominator).unwrap_or_else(|| {
            let shared = common.gcd(&denominator);
            let (missing, cofactor) = (denominator.div_exact(&shared), common.div_exact(&shared));
            sums.iter_mut().chain([&mut common]).for_each(|sum| *sum *= &missing);
            cofactor
        });
        sums[exponent as usize].add_mul(&numerator, &cofactor);
    }
    (sums, common)
}

/// The value where every coordinate is rational.
pub(super) fn to_ratio(p: &Poly, point: &Point) -> Ratio {
    let (mut sums, denominator) = to_coefficients(p, point, 0);
    Ratio::new(std::mem::take(&mut sums[0]), denominator)
}

/// The polynomial in the variables that have no rational value, and its denominator.
pub(super) fn to_poly(p: &Poly, point: &Point) -> (Poly, Int) {
    let stays = |slot: usize| !matches!(point.coordinates()[slot].1, Some(Number::Rational(_)));
    if (0..p.table().len()).all(stays) {
        return (p.clone(), Int::ONE);
    }
    let parts: SmallVec<[_; 8]> = p.terms().map(|(c, monomial)| rational_part(c, monomial, point)).collect();
    let mut common = Int::ONE;
    for (i, (numerator, denominator, _)) in parts.iter().enumerate() {
        poll_every(i, 20 * common.words());
        if !numerator.is_zero() && !common.is_multiple_of(denominator) {
            common = common.lcm(denominator);
        }
    }
    let mut result = Builder::like(p);
    for ((numerator, denominator, _), (_, monomial)) in
        parts.into_iter().zip(p.terms()).filter(|(part, _)| !part.0.is_zero())
    {
        result.push(
            numerator * &common.div_exact(&denominator),
            monomial.iter().copied().filter(|power| stays(power.slot())),
        );
    }
    (result.finish_unsorted(), common)
}
