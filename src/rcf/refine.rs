//! Narrowing the bounds of a root: interval Newton steps, and bisection by exact signs where those fail.

use std::sync::Mutex;

use super::generator::X;
use super::location::Place;
use super::lock::lock;
use super::sturm::Point;
use super::tower::Root;
use super::transcendental::is_within;
use crate::budget::{limits, poll};
use crate::mpoly::Poly;
use crate::number::{Dyadic, Enclosure, Int};

/// Bits of working precision beyond the target, at first.
const GUARD_BITS: u64 = 24;
/// Newton's method aims at no less than this: a word costs what a bit does.
const MIN_TARGET: u64 = 32;

type Bounds = (Dyadic, Dyadic);

impl Root {
    /// A ball around the standard part of a finite root.
    pub(super) fn ball(&self, precision: u64) -> Enclosure {
        match &self.place {
            Place::Real(number) => number.enclosure(precision),
            Place::Infinitesimal => Enclosure::of_int(&Int::ZERO, precision),
            Place::Infinite => unreachable!("callers ask whether there is a ball"),
            Place::Finite(known) => {
                let (lo, hi) = self.refine(known, precision);
                Enclosure::spanning(&lo, &hi, precision)
            }
        }
    }

    fn refine(&self, known: &Mutex<Bounds>, target: u64) -> Bounds {
        let mut bounds = lock(known).clone();
        if is_within(&bounds, target) {
            return bounds;
        }
        let coefficients = self.original.coefficients(X);
        let has_balls = self.encoding.is_none() && self.below.has_ball(&self.original);
        let size = bounds.0.magnitude().max(bounds.1.magnitude()).max(0) as u64;
        let mut guard = GUARD_BITS + self.original.height_bits() + size * coefficients.len() as u64;
        let mut balls: Vec<Enclosure> = Vec::new();
        while !is_within(&bounds, target) {
            poll(coefficients.len());
            let accuracy = (-(&bounds.1 - &bounds.0).magnitude()).max(0) as u64;
            let precision =
                limits::bits((2 * accuracy).max(4 * MIN_TARGET).min(target.max(MIN_TARGET)) + guard);
            if has_balls && balls.first().is_none_or(|ball| ball.precision() < precision) {
                balls = coefficients.iter().map(|c| self.below.ball(c, precision)).collect();
            }
            let middle = bounds.0.midpoint(&bounds.1);
            let value = has_balls.then(|| evaluate(&balls, &middle, &middle, false));
            let sign = value.as_ref().and_then(Enclosure::sign);
            if let Some(narrow) = value.and_then(|value| newton_step(&balls, &bounds, &middle, &value)) {
                bounds = narrow;
            } else {
                if sign.is_none() && self.is_regular {
                    guard += guard.min(target);
                }
                match self.side_of(&coefficients, &middle, sign) {
                    0 => bounds = (middle.clone(), middle),
                    1 => bounds.0 = middle,
                    _ => bounds.1 = middle,
                }
            }
            lock(known).clone_from(&bounds);
        }
        bounds
    }

    /// The sign of the root minus a point within its bounds, given that of its polynomial there if it is known.
    /// With an encoding, a root at the point counts as below it.
    fn side_of(&self, coefficients: &[Poly], point: &Dyadic, sign: Option<i32>) -> i32 {
        let at = Point::from(point);
        if let Some(encoding) = &self.encoding {
            return if encoding.is_above(&self.below, &at) { 1 } else { -1 };
        }
        let sign = sign.unwrap_or_else(|| at.sign_of(&self.below, coefficients));
        if sign == 0 {
            self.shrink(&at.linear_factor());
        }
        sign * self.sign_below
    }
}

/// The polynomial or its derivative over an interval, by Horner's rule.
fn evaluate(coefficients: &[Enclosure], lo: &Dyadic, hi: &Dyadic, is_derived: bool) -> Enclosure {
    let precision = coefficients[0].precision();
    let mut x = Enclosure::spanning(lo, hi, precision);
    // It comes centred on its lower end.
    x.rad = &(&x.rad + &Int::ONE) >> 1;
    x.mid += &x.rad;
    let mut value = Enclosure::of_int(&Int::ZERO, precision);
    for (degree, c) in coefficients.iter().enumerate().skip(is_derived.into()).rev() {
        value = value.mul(&x);
        value.add_multiple(c, &if is_derived { degree.into() } else { Int::ONE });
    }
    value
}

/// Bounds at most half as wide, from the mean value theorem: the root is `middle - value / slope`. That holds
/// for standard parts too, and a further unit at each end covers the root itself.
fn newton_step(
    coefficients: &[Enclosure],
    (lo, hi): &Bounds,
    middle: &Dyadic,
    value: &Enclosure,
) -> Option<Bounds> {
    let slope = evaluate(coefficients, lo, hi, true);
    slope.sign()?;
    let (precision, least_slope) = (slope.precision(), slope.mid.abs() - &slope.rad);
    let step = (&value.mid << precision).div_rem(&slope.mid).0;
    let spread = &value.rad << precision;
    let error = (spread + &((step.abs() + &Int::ONE) * &slope.rad)).div_floor(&least_slope) + &Int::from(3);
    let end = |offset: Int| middle - &Dyadic::new(offset, -(precision as i64));
    let (new_lo, new_hi) = (end(&step + &error).max(lo.clone()), end(&step - &error).min(hi.clone()));
    ((&new_hi - &new_lo).scaled(1) <= hi - lo).then_some((new_lo, new_hi))
}
