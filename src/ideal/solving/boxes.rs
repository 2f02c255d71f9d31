//! Boxes around solutions, by ball arithmetic at a precision that rises until the cancellation is overcome.

use super::{Bounds, Parametrization};
use crate::budget::poll;
use crate::number::{Dyadic, Enclosure, Int, Ratio};
use crate::real::Number;
use crate::upoly::ZPoly;

const GUARD_BITS: u64 = 64;

pub(super) fn enclose(parametrization: &Parametrization, roots: &[Number], bits: u64) -> Vec<Bounds> {
    let Parametrization { denominator, numerators, .. } = parametrization;
    let constants: Vec<_> = numerators.iter().map(|g| constant_quotient(g, denominator)).collect();
    // Neighbouring roots cancel about as much.
    let mut precision = bits + GUARD_BITS;
    let enclose_one = |root: &Number| {
        if let Some(root) = root.as_ratio() {
            let inverse = denominator.value_at(root).inverse();
            return numerators.iter().map(|g| &g.value_at(root) * &inverse).map(|x| (x.clone(), x)).collect();
        }
        loop {
            match at_precision(parametrization, &root.enclosure(precision), bits) {
                Ok(bounds) => {
                    let sides = bounds.into_iter().zip(constants.clone());
                    return sides.map(|(side, constant)| constant.map_or(side, |x| (x.clone(), x))).collect();
                }
                Err(missing) => precision += missing + GUARD_BITS,
            }
        }
    };
    roots.iter().map(enclose_one).collect()
}

/// The coordinate, if all solutions share it.
fn constant_quotient(g: &ZPoly, denominator: &ZPoly) -> Option<Ratio> {
    let ratio = Ratio::new(g.coefficient(denominator.degree()).clone(), denominator.leading().clone());
    let agrees = |(i, c): (usize, &Int)| g.coefficient(i) * ratio.denominator() == c * ratio.numerator();
    denominator.coefficients().iter().enumerate().all(agrees).then_some(ratio)
}

/// The box, or a guess at the bits of precision that are missing.
fn at_precision(parametrization: &Parametrization, root: &Enclosure, bits: u64) -> Result<Bounds, u64> {
    let one = Enclosure::of_int(&Int::ONE, root.precision());
    let powers: Vec<Enclosure> = std::iter::successors(Some(one), |power| Some(power.mul(root)))
        .take(parametrization.polynomial.degree())
        .collect();
    // Bits of the coefficients beyond the precision would be wasted. Cutting them errs by at most each power.
    let cut = parametrization.denominator.height_bits().saturating_sub(root.precision() + GUARD_BITS);
    let cut_error = powers.iter().fold(Int::ZERO, |sum, power| sum + &power.mid.abs() + &power.rad);
    let value = |f: &ZPoly| {
        let mut sum = Enclosure::of_int(&Int::ZERO, root.precision());
        for (coefficient, power) in f.coefficients().iter().zip(&powers) {
            poll(coefficient.words() * power.mid.words());
            sum.add_multiple(power, &(coefficient >> cut));
        }
        if cut > 0 {
            sum.rad += &cut_error;
        }
        sum
    };
    let denominator = value(&parametrization.denominator);
    denominator.sign().ok_or(root.precision() / 2)?;
    parametrization.numerators.iter().map(|g| quotient(&value(g), &denominator, bits)).collect()
}

/// An interval of width at most `2^-bits`, for a denominator that has a sign.
fn quotient(a: &Enclosure, b: &Enclosure, bits: u64) -> Result<(Ratio, Ratio), u64> {
    // In units of the grid, the quotient is within (a.rad + |middle| b.rad) / (|b.mid| - b.rad) of the middle's.
    let grid = bits + 2;
    let middle = (&a.mid << grid).div_floor(&b.mid);
    let spread = (&a.rad << grid) + &((middle.abs() + &Int::ONE) * &b.rad);
    let error = spread.div_floor(&(b.mid.abs() - &b.rad));
    if !error.is_zero() {
        return Err(error.bits());
    }
    let end = |offset: i64| Dyadic::new(&middle + &offset.into(), -(grid as i64)).to_ratio();
    Ok((end(-1), end(2)))
}
