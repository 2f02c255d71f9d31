//! Root isolation by Descartes's rule on balls around the coefficients, with no exact arithmetic in the tower.
//!
//! It succeeds if the standard part of the polynomial keeps its degree and has only simple real roots. Each of
//! those then has exactly one root of the polynomial infinitely close to it, and there are no others.

use super::location::{Location, Place, Range};
use super::tower::Tower;
use crate::budget::poll;
use crate::mpoly::Poly;
use crate::number::{Dyadic, Int, Sign};
use crate::upoly::ZPoly;

/// Why the balls did not do.
pub(super) enum Failure {
    /// The polynomial may vanish at this point of the subdivision.
    At(Dyadic),
    TooCoarse,
}

/// The maps below have non-negative matrices, so they act on the radii as they do on the centres.
#[derive(Clone)]
struct Balls {
    centres: ZPoly,
    radii: ZPoly,
}

impl Balls {
    fn map(&self, f: impl Fn(&ZPoly) -> ZPoly) -> Balls {
        Balls { centres: f(&self.centres), radii: f(&self.radii) }
    }

    fn sign(&self, degree: usize) -> Option<Sign> {
        let centre = self.centres.coefficient(degree);
        centre.cmp_abs(self.radii.coefficient(degree)).is_gt().then(|| centre.sign())
    }

    /// The number of roots in `(0, 1)`, if the rule shows it to be 0 or 1. The signs at both ends must be known.
    fn roots_in_unit_interval(&self) -> Option<usize> {
        let image = self.map(|p| p.reversed().taylor_shifted(&Int::ONE));
        let signs: Vec<Option<Sign>> = (0..=self.radii.degree()).map(|i| image.sign(i)).collect();
        let (first, last) = (signs[0]?, signs[signs.len() - 1]?);
        let head = signs.iter().take_while(|&&sign| sign == Some(first)).count();
        let tail = signs.iter().rev().take_while(|&&sign| sign == Some(last)).count();
        // One unknown sign between the two runs adds no variation.
        if first == last {
            (head == signs.len()).then_some(0)
        } else {
            (head + tail + 1 >= signs.len()).then_some(1)
        }
    }

    /// An `e >= 0` with all roots below `2^e` in size (Fujiwara).
    fn root_bound(&self) -> u64 {
        let degree = self.radii.degree();
        let least_lead = (self.centres.leading().abs() - self.radii.leading()).bits() - 1;
        let bound = |i: usize| {
            let size = (self.centres.coefficient(i).abs() + self.radii.coefficient(i)).bits();
            (size + (degree - i) as u64).saturating_sub(least_lead).div_ceil((degree - i) as u64)
        };
        (0..degree).map(bound).max().unwrap_or(0)
    }
}

/// The real roots, ascending. The points of the subdivision are dyadic multiples of the odd number `stride`.
pub(super) fn isolate(
    tower: &Tower,
    coefficients: &[Poly],
    accuracy: u64,
    stride: u64,
) -> Result<Vec<Location>, Failure> {
    let degree = coefficients.len() - 1;
    let balls = Balls {
        centres: ZPoly::new(coefficients.iter().map(|c| tower.approximate(c, accuracy)).collect()),
        radii: ZPoly::new(vec![Int::from(2); degree + 1]),
    };
    balls.sign(0).and(balls.sign(degree)).ok_or(Failure::TooCoarse)?;
    let bound = &Int::from(stride) << balls.root_bound();
    let mut locations = Vec::new();
    for side in [-1, 1] {
        let centres = if side < 0 { balls.centres.reflected() } else { balls.centres.clone() };
        let whole = Balls { centres, radii: balls.radii.clone() }.map(|p| p.dilated(&bound, &Int::ONE));
        // Each entry maps (0, 1) to the interval from `near` to `far`.
        let mut pending = vec![(whole, Dyadic::ZERO, Dyadic::from(&bound * &side.into()))];
        while let Some((part, near, far)) = pending.pop() {
            poll(part.centres.words());
            match part.roots_in_unit_interval() {
                Some(0) => {}
                Some(_) => {
                    let sign_below = side * part.centres.coefficient(0).sign();
                    let (lo, hi) = if side < 0 { (far, near) } else { (near, far) };
                    let (place, range) = (Place::between(&lo, &hi), Range::between(lo, hi));
                    locations.push(Location { range, place, encoding: None, sign_below, is_regular: true });
                }
                None if (&far - &near).magnitude() < -(accuracy as i64) => return Err(Failure::TooCoarse),
                None => {
                    let inner = part.map(|p| p.dilated(&Int::ONE, &Int::from(2)));
                    let outer = inner.map(|p| p.clone().taylor_shifted(&Int::ONE));
                    let middle = near.midpoint(&far);
                    if outer.sign(0).is_none() {
                        return Err(Failure::At(middle));
                    }
                    pending.extend([(outer, middle.clone(), far), (inner, near, middle)]);
                }
            }
        }
        if side < 0 {
            locations.reverse();
        }
    }
    Ok(locations)
}
