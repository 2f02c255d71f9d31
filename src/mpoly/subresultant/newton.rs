//! Interpolation on consecutive points, by Newton's forward differences.

use crate::budget::{poll, poll_wide};
use crate::number::lanes::{LANES, LaneRing, Lanes};

pub(super) struct Progression {
    inverse_factorials: Vec<Lanes>,
}

impl Progression {
    /// With its points: `start`, `start + 1` and so on.
    pub(super) fn new(ring: &LaneRing, start: Lanes, len: usize) -> (Progression, Vec<Lanes>) {
        let from = |first| std::iter::successors(Some(first), |x| Some(ring.plus(x, &ring.one)));
        let mut factorials = vec![ring.one];
        for (i, k) in from(ring.one).take(len - 1).enumerate() {
            factorials.push(ring.times(&factorials[i], &k));
        }
        ring.invert_all(&mut factorials);
        (Progression { inverse_factorials: factorials }, from(start).take(len).collect())
    }

    /// From values to coefficients, in place.
    #[inline(always)]
    pub(super) fn interpolate(&self, ring: &LaneRing, points: &[Lanes], line: &mut [Lanes]) {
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
fn forward_differences(ring: &LaneRing, line: &mut [Lanes]) -> usize {
    for k in 0..line.len() {
        poll_wide(line.len() - k);
        if line[k..].iter().all(|value| *value == [0; LANES]) {
            return k;
        }
        let mut previous = line[k];
        for value in &mut line[k + 1..] {
            (*value, previous) = (ring.minus(value, &previous), *value);
        }
    }
    line.len()
}
