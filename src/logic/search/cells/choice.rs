//! Which value a variable takes. The simpler it is, the cheaper is everything above it.

use crate::budget::poll;
use crate::number::{Int, Ratio};
use crate::real::{Interval, Number, Value, pick};

/// The narrowest window around a value, as a power of 1/2.
const NEAREST_BITS: u64 = 16;

/// None if the last value will do: it is allowed, and is rational or has no rational rival.
pub(super) fn choose(allowed: &[Interval<Value>], last: &Number, stays_near: bool) -> Option<Number> {
    let last_value = Value::Finite(last.clone());
    let is_allowed = allowed.iter().any(|interval| interval.contains(&last_value));
    if is_allowed && last.as_ratio().is_some() {
        return None;
    }
    let candidates = if stays_near { &nearest_parts(allowed, last) } else { allowed };
    let simplest = candidates.iter().map(simplest).min_by_key(complexity).expect("some value is allowed");
    (!is_allowed || simplest.as_ratio().is_some()).then(|| simplest.minimized())
}

/// What is allowed in the first of ever wider windows that has any of it.
fn nearest_parts(allowed: &[Interval<Value>], x: &Number) -> Vec<Interval<Value>> {
    let center = x.rational_approximation(NEAREST_BITS);
    let mut radius = Ratio::ONE.scaled(-(NEAREST_BITS as i64));
    loop {
        poll(500 * allowed.len());
        let window = Interval::open((&center - &radius).into(), (&center + &radius).into());
        let parts: Vec<_> = allowed.iter().filter_map(|interval| interval.intersect(&window).1).collect();
        if !parts.is_empty() {
            return parts;
        }
        radius = radius.scaled(2);
    }
}

fn complexity(x: &Number) -> (usize, u64, u64) {
    match x {
        Number::Rational(q) => (1, q.denominator().bits(), q.numerator().bits()),
        Number::Irrational(a) => (a.polynomial().degree(), 0, 0),
    }
}

/// The integer that is nearest to zero, or else the simplest dyadic.
fn simplest(interval: &Interval<Value>) -> Number {
    if interval.is_point() {
        return interval.lo.clone().into_number();
    }
    let (lo, hi) = (interval.lo.as_number(), interval.hi().as_number());
    let integer = match (lo, hi) {
        (Some(lo), _) if lo.sign() >= 0 => {
            if interval.lo_open {
                lo.floor() + &Int::ONE
            } else {
                lo.ceil()
            }
        }
        (_, Some(hi)) if hi.sign() <= 0 => {
            if interval.hi_open {
                hi.ceil() - &Int::ONE
            } else {
                hi.floor()
            }
        }
        _ => Int::ZERO,
    };
    match lo.zip(hi) {
        Some((lo, hi)) if !interval.contains(&integer.clone().into()) => pick::simplest_dyadic(lo, hi).into(),
        _ => integer.into(),
    }
}
