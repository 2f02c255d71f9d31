//! A root to about the precision of a double: Newton's method kept inside its bracket, then verified.

use smallvec::SmallVec;

use super::Bracket;
use crate::number::float::{EPSILON, pow2};
use crate::number::{Approx, Dyadic};
use crate::upoly::ZPoly;

const MAX_ITERATIONS: usize = 100;
/// Covers underflow in a step of Horner's rule, beside coefficients that are scaled to at most 1.
const UNDERFLOW: f64 = pow2(-900);

struct Evaluation {
    value: f64,
    slope: f64,
    /// A rigorous bound on the error of `value` (Higham, Accuracy and Stability, 5.1).
    error: f64,
}

#[inline]
fn evaluate(coefficients: &[f64], x: f64) -> Evaluation {
    let (mut value, mut slope, mut size) = (0.0, 0.0, 0.0);
    for &c in coefficients.iter().rev() {
        slope = slope * x + value;
        value = value * x + c;
        size = size * x.abs() + (c.abs() + UNDERFLOW);
    }
    Evaluation { value, slope, error: size * (2 * coefficients.len() + 2) as f64 * EPSILON }
}

/// A tight ball around the root in `bracket`, unless the polynomial is too ill-conditioned for doubles there.
pub(crate) fn approximate(f: &ZPoly, bracket: &Bracket) -> Option<Approx> {
    let scale = -(f.height_bits() as i64);
    let orientation = -f64::from(bracket.sign_at_lo);
    // Rising through the root.
    let coefficients: SmallVec<[f64; 24]> =
        f.coefficients().iter().map(|c| orientation * c.scaled_f64(scale)).collect();
    let (mut lo, mut hi) = (bracket.lo.rough_f64(), bracket.hi.rough_f64());
    let (mut x, mut last_step) = (0.5 * (lo + hi), hi - lo);
    for _ in 0..MAX_ITERATIONS {
        let at = evaluate(&coefficients, x);
        if !at.error.is_finite() {
            return None;
        }
        let step = at.value / at.slope;
        if at.value.abs() <= at.error {
            return verify(&coefficients, bracket, x - step, 2.0 * at.error / at.slope.abs());
        }
        *(if at.value < 0.0 { &mut lo } else { &mut hi }) = x;
        let converges = lo < x - step && x - step < hi && step.abs() <= 0.5 * last_step;
        (x, last_step) = if converges { (x - step, step.abs()) } else { (0.5 * (lo + hi), hi - lo) };
    }
    None
}

fn verify(coefficients: &[f64], bracket: &Bracket, x: f64, radius: f64) -> Option<Approx> {
    let (lo, hi) = (x - radius, x + radius);
    let (below, above) = (evaluate(coefficients, lo), evaluate(coefficients, hi));
    let has_root =
        Approx { mid: x, rad: radius }.is_tight() && below.value < -below.error && above.value > above.error;
    let is_less = |a: Approx, b: Approx| (b - a).sign() == Some(1);
    let exactly = |mid: f64| Approx { mid, rad: 0.0 };
    let is_ours = has_root
        && (is_less(Approx::of_dyadic(&bracket.lo), exactly(lo)) || bracket.lo <= Dyadic::from_f64(lo))
        && (is_less(exactly(hi), Approx::of_dyadic(&bracket.hi)) || Dyadic::from_f64(hi) <= bracket.hi);
    // `lo` and `hi` were rounded, by under an ulp.
    is_ours.then_some(Approx { mid: x, rad: radius + 2.0 * EPSILON * x.abs() })
}
