//! The range of a univariate polynomial over an interval, from its values at the ends and the critical points.

use super::{Number, real_roots};
use crate::budget::{limits, poll, require};
use crate::number::{Dyadic, Int, Ratio};
use crate::upoly::ZPoly;

/// The two ends of a closed interval.
pub(crate) type Ends = [Ratio; 2];

/// An interval that holds every value of `f` on `domain`. Each end is within `tolerance` of a value.
pub(crate) fn range(f: &ZPoly, domain: &Ends, tolerance: &Ratio) -> Ends {
    check(domain, tolerance);
    let mut values: Vec<Ratio> = domain.iter().map(|x| f.value_at(x)).collect();
    if f.degree() > 1 && domain[0] < domain[1] {
        // Eight cells of this grid are within the tolerance.
        let grid_bits = (tolerance.denominator().bits() + 4).saturating_sub(tolerance.numerator().bits());
        let [lo, hi] = domain.clone().map(Number::Rational);
        for (x, _) in real_roots(f.derivative()).into_iter().filter(|(x, _)| lo < *x && *x < hi) {
            match x.as_ratio() {
                Some(x) => values.push(f.value_at(x)),
                None => values.extend(enclose_value(f, &x, grid_bits)),
            }
        }
    }
    hull(values)
}

/// Like [`range`], over all polynomials whose coefficients, from the constant up, lie in these intervals.
///
/// On either side of zero each power has one sign, so the family lies between two of its members.
pub(crate) fn range_of_family(coefficients: &[Ends], domain: &Ends, tolerance: &Ratio) -> Ends {
    check(domain, tolerance);
    require(coefficients.iter().all(|[lo, hi]| lo <= hi), "the ends of an interval are out of order");
    let [lo, hi] = domain.clone();
    let sides = [[lo.clone(), hi.clone().min(Ratio::ZERO)], [lo.max(Ratio::ZERO), hi]];
    let mut values = Vec::new();
    for (side, flips_odd_powers) in sides.iter().zip([1, 0]).filter(|([lo, hi], _)| lo <= hi) {
        for end in 0..2 {
            let member = coefficients.iter().enumerate().map(|(i, ends)| &ends[end ^ (i & flips_odd_powers)]);
            let (f, denominator) = over_common_denominator(member);
            values.push(&range(&f, side, &(tolerance * &denominator))[end] / &denominator);
        }
    }
    hull(values)
}

/// The polynomial with these coefficients, as a quotient by a positive integer.
pub(crate) fn over_common_denominator<'a>(
    coefficients: impl Iterator<Item = &'a Ratio> + Clone,
) -> (ZPoly, Ratio) {
    let denominator = coefficients.clone().fold(Int::ONE, |common, c| {
        poll(common.words() * c.denominator().words());
        common.lcm(c.denominator())
    });
    let numerators = coefficients.map(|c| {
        poll(denominator.words() * c.denominator().words());
        denominator.div_exact(c.denominator()) * c.numerator()
    });
    (ZPoly::new(numerators.collect()), denominator.into())
}

fn check([lo, hi]: &Ends, tolerance: &Ratio) {
    require(lo <= hi, "the ends of an interval are out of order");
    require(tolerance.sign() > 0, "the tolerance is not positive");
}

fn hull(values: Vec<Ratio>) -> Ends {
    [values.iter().min(), values.iter().max()].map(|end| end.expect("the domain is not empty").clone())
}

/// Five cells of width `2^-grid_bits` that hold `f(x)`.
fn enclose_value(f: &ZPoly, x: &Number, grid_bits: u64) -> Ends {
    // Within 1 of `x`, both `f` and its slope are below `2^size_bits`.
    let (n, radius) = (f.degree() as u64, x.floor().abs() + &Int::from(2));
    let size_bits = f.height_bits() + n * radius.bits() + 2 * u64::from((n + 1).ilog2() + 1);
    // So moving the argument, and then rounding the value, each cost less than a cell.
    let bits = limits::bits(size_bits + grid_bits + 1);
    let cell = f.value_near(&x.cell(bits).0, bits).scaled_floor(grid_bits as i64);
    [-2, 3].map(|offset| Dyadic::new(&cell + &Int::from(offset), -(grid_bits as i64)).into())
}
