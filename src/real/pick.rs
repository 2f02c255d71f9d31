//! Which value is picked from an interval or a set. Solver heuristics are tuned to libpoly's choices, so between
//! rational ends these are the same. For an irrational end the choice depends on the number alone, and not on
//! how far it happens to be refined.

use super::{Interval, Number, Value};
use crate::budget::invalid;
use crate::number::{Dyadic, Int, Ratio};

/// The precision at which an irrational end enters the midpoint that an integer is sought near.
const MIDPOINT_BITS: u64 = 8;

/// An integer near the middle if there is one, and otherwise the interior dyadic with the least denominator.
/// Beside an infinite end, the second integer from the finite one.
pub(crate) fn from_interval(interval: &Interval<Value>) -> Value {
    let (lo, hi) = match (&interval.lo, &interval.upper) {
        (point, None) => return point.clone(),
        (Value::Finite(lo), Some(Value::Finite(hi))) => (lo, hi),
        (Value::Finite(lo), _) => return (lo.ceil() + &Int::ONE).into(),
        (_, Some(Value::Finite(hi))) => return (hi.floor() - &Int::ONE).into(),
        _ => return Value::ZERO,
    };
    let inner_lo = lo.as_ratio().cloned().unwrap_or_else(|| lo.cell(MIDPOINT_BITS).1.into());
    let inner_hi = hi.as_ratio().cloned().unwrap_or_else(|| hi.cell(MIDPOINT_BITS).0.into());
    let middle = &(&inner_lo + &inner_hi).floor() >> 1;
    let integers = [middle.clone(), middle + &Int::ONE].map(Value::from);
    integers
        .into_iter()
        .find(|k| interval.contains(k))
        .unwrap_or_else(|| Ratio::from(simplest_dyadic(lo, hi)).into())
}

/// The lowest of the dyadics strictly between two numbers that have the least denominator.
pub(crate) fn simplest_dyadic(lo: &Number, hi: &Number) -> Dyadic {
    let next_above =
        |bits: u64| Some(lo.cell(bits).1).filter(|point| Number::Rational(point.to_ratio()) < *hi);
    let (mut too_coarse, mut enough) = (0, 0);
    let mut found = loop {
        if let Some(point) = next_above(enough) {
            break point;
        }
        (too_coarse, enough) = (enough, 2 * enough + 1);
    };
    while found.shift() > too_coarse + 1 {
        let bits = (too_coarse + found.shift()) / 2;
        match next_above(bits) {
            Some(point) => found = point,
            None => too_coarse = bits,
        }
    }
    found
}

impl Interval<Value> {
    /// The number of integers in it, unless they are infinitely many.
    pub(crate) fn integer_count(&self) -> Option<Int> {
        let (lo, hi) = (self.lo.as_number()?, self.hi().as_number()?);
        let first = if self.lo_open { lo.floor() + &Int::ONE } else { lo.ceil() };
        let past_last = if self.hi_open { hi.ceil() } else { hi.floor() + &Int::ONE };
        Some(past_last - &first)
    }
}

/// About the binary logarithm of the width; the least `i32` for a point and the greatest for a ray.
pub(crate) fn log_width(interval: &Interval<Value>) -> i32 {
    let width = match (&interval.lo, &interval.upper) {
        (_, None) => return i32::MIN,
        (Value::Finite(Number::Rational(lo)), Some(Value::Finite(Number::Rational(hi)))) => hi - lo,
        (Value::Finite(lo), Some(Value::Finite(hi))) => {
            let cells = |bits: u64| {
                Some((hi.scaled_floor(bits) - &lo.scaled_floor(bits), bits)).filter(|(n, _)| n.bits() > 3)
            };
            let (count, bits) =
                std::iter::successors(Some(16), |bits| Some(2 * bits)).find_map(cells).expect("they differ");
            Dyadic::new(count, -(bits as i64)).into()
        }
        _ => return i32::MAX,
    };
    (width.numerator().bits() as i64 - width.denominator().bits() as i64 + 1) as i32
}

/// The index of the interval to pick from: one that gives an integer, else one that gives a rational, and among
/// those the first of the widest.
pub(crate) fn best_interval(intervals: impl ExactSizeIterator<Item = Interval<Value>>) -> usize {
    if intervals.len() == 1 {
        return 0;
    }
    let merit = |interval: Interval<Value>| {
        let has_integer = interval.integer_count() != Some(Int::ZERO);
        let has_rational =
            !interval.is_point() || interval.lo.as_number().and_then(Number::as_ratio).is_some();
        (has_integer, has_rational, log_width(&interval))
    };
    let ranked = intervals.map(merit).enumerate().min_by_key(|&(_, merit)| std::cmp::Reverse(merit));
    ranked.map_or_else(|| invalid("the set is empty"), |(index, _)| index)
}
