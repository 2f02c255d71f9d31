//! Which value a variable takes. The simpler it is, the cheaper is everything above it.

use crate::number::Int;
use crate::real::{Interval, Number, Value, pick};

/// None if the last value will do: it is allowed, and is rational or has no rational rival.
pub(super) fn choose(allowed: &[Interval<Value>], last: &Number) -> Option<Number> {
    let last = Value::Finite(last.clone());
    let is_allowed = allowed.iter().any(|interval| interval.contains(&last));
    if is_allowed && last.as_number().is_some_and(|last| last.as_ratio().is_some()) {
        return None;
    }
    let simplest = allowed.iter().map(simplest).min_by_key(complexity).expect("some value is allowed");
    (!is_allowed || simplest.as_ratio().is_some()).then(|| simplest.minimized())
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
