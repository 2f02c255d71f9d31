//! Interpolation on consecutive points, by Newton's forward differences.

use super::residues::Residues;
use crate::budget::{poll, poll_wide};

pub(super) struct Progression<R: Residues> {
    inverse_factorials: Vec<R::Elem>,
}

impl<R: Residues> Progression<R> {
    /// With its points: `start`, `start + 1` and so on.
    pub(super) fn new(ring: &R, start: R::Elem, len: usize) -> (Self, Vec<R::Elem>) {
        let from = |first| std::iter::successors(Some(first), |x| Some(ring.plus(x, &ring.one())));
        let mut factorials = vec![ring.one()];
        for (i, k) in from(ring.one()).take(len - 1).enumerate() {
            factorials.push(ring.times(&factorials[i], &k));
        }
        ring.invert_all(&mut factorials);
        (Progression { inverse_factorials: factorials }, from(start).take(len).collect())
    }

    /// From values to coefficients, in place.
    #[inline(always)]
    pub(super) fn interpolate(&self, ring: &R, points: &[R::Elem], line: &mut [R::Elem]) {
        poll(line.len().pow(2));
        let used = forward_differences(ring, line);
        for k in (0..used).rev() {
            poll_wide(used - k);
            line[k] = ring.times(&line[k], &self.inverse_factorials[k]);
            for i in k..used - 1 {
                line[i] = ring.minus(&line[i], &ring.times(&points[k], &line[i + 1]));
            }
        }
    }
}

/// Leaves the k-th difference at the first point in place k. Returns the length without the zeros on top.
#[inline(always)]
fn forward_differences<R: Residues>(ring: &R, line: &mut [R::Elem]) -> usize {
    for k in 0..line.len() {
        poll_wide(line.len() - k);
        if line[k..].iter().all(|value| *value == R::Elem::default()) {
            return k;
        }
        let mut previous = line[k];
        for value in &mut line[k + 1..] {
            (*value, previous) = (ring.minus(value, &previous), *value);
        }
    }
    line.len()
}
