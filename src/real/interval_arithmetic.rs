//! Interval arithmetic. It is exact for rational ends; an irrational end is first moved outwards to a dyadic.

use super::{Interval, Number, Value};
use crate::number::Int;

/// An irrational end moves by less than `2^-OUTWARD_BITS`.
const OUTWARD_BITS: u64 = 20;

/// An end, and whether it is open.
type End = (Value, bool);

/// The narrowest interval on the grid of `2^-OUTWARD_BITS` around a number, or the point if it is rational.
pub(crate) fn rational_hull(x: &Number) -> Interval<crate::number::Ratio> {
    match x {
        Number::Rational(q) => Interval::point(q.clone()),
        Number::Irrational(_) => {
            let (lo, hi) = x.cell(OUTWARD_BITS);
            Interval::open(lo.into(), hi.into())
        }
    }
}

fn rational_ends(interval: &Interval<Value>) -> [End; 2] {
    let outward = |end: &Value, is_open: bool, is_upper: bool| match end {
        Value::Finite(x @ Number::Irrational(_)) => {
            let hull = rational_hull(x);
            (if is_upper { hull.hi().clone() } else { hull.lo }.into(), true)
        }
        _ => (end.clone(), is_open),
    };
    [outward(&interval.lo, interval.lo_open, false), outward(interval.hi(), interval.hi_open, true)]
}

/// The least interval that reaches all the ends.
fn hull(ends: &[End]) -> Interval<Value> {
    let lo = ends.iter().min().expect("some end");
    let hi = ends.iter().max_by(|a, b| a.0.cmp(&b.0).then(b.1.cmp(&a.1))).expect("some end");
    if lo.0 == hi.0 {
        Interval::point(lo.0.clone())
    } else {
        Interval::proper(lo.0.clone(), lo.1, hi.0.clone(), hi.1)
    }
}

pub(crate) fn add(a: &Interval<Value>, b: &Interval<Value>) -> Interval<Value> {
    let ([a_lo, a_hi], [b_lo, b_hi]) = (rational_ends(a), rational_ends(b));
    let (lo, hi) = (&a_lo.0 + &b_lo.0, &a_hi.0 + &b_hi.0);
    if lo == hi { Interval::point(lo) } else { Interval::proper(lo, a_lo.1 || b_lo.1, hi, a_hi.1 || b_hi.1) }
}

pub(crate) fn mul(a: &Interval<Value>, b: &Interval<Value>) -> Interval<Value> {
    let (a, b) = (rational_ends(a), rational_ends(b));
    let product = |(x, x_open): &End, (y, y_open): &End| match (x.sign() == 0, y.sign() == 0) {
        (false, false) => (x * y, *x_open || *y_open),
        // An attained zero gives an attained zero, whatever it meets.
        (x_zero, y_zero) => (Value::ZERO, (*x_open || !x_zero) && (*y_open || !y_zero)),
    };
    hull(&[(0, 0), (0, 1), (1, 0), (1, 1)].map(|(i, j)| product(&a[i], &b[j])))
}

pub(crate) fn pow(a: &Interval<Value>, exponent: u32) -> Interval<Value> {
    if exponent == 0 {
        return Interval::point(Int::ONE.into());
    }
    let [lo, hi] = rational_ends(a);
    let straddles = lo.0.sign() < 0 && hi.0.sign() > 0;
    let ends = [(lo.0.pow(exponent), lo.1), (hi.0.pow(exponent), hi.1), (Value::ZERO, false)];
    hull(&ends[..if straddles { 3 } else { 2 }])
}
