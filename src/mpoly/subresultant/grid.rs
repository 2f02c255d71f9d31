//! Dense evaluation and interpolation on a grid of consecutive points, one variable at a time.
//!
//! A tensor is a flat vector. A pass maps each line along the last axis and makes that axis the first, so
//! after a pass for each variable they are back in their order, and the axis that came before them is the last.

use crate::budget::poll;
use crate::number::lanes::{LANES, LaneRing, Lanes, vectorized};

/// The points `start`, `start + 1` and so on.
pub(super) struct Axis {
    points: Vec<Lanes>,
    inverse_factorials: Vec<Lanes>,
}

impl Axis {
    pub(super) fn new(ring: &LaneRing, start: Lanes, len: usize) -> Axis {
        let from = |first| std::iter::successors(Some(first), |x| Some(ring.plus(x, &ring.one)));
        let mut factorials = vec![ring.one];
        from(ring.one)
            .take(len - 1)
            .enumerate()
            .for_each(|(i, k)| factorials.push(ring.times(&factorials[i], &k)));
        ring.invert_all(&mut factorials);
        Axis { points: from(start).take(len).collect(), inverse_factorials: factorials }
    }

    /// From lines of `len` coefficients to their values, by Horner's rule.
    pub(super) fn evaluate(&self, ring: &LaneRing, tensor: &[Lanes], len: usize) -> Vec<Lanes> {
        let lines = tensor.len() / len;
        let mut values = vec![[0; LANES]; lines * self.points.len()];
        vectorized(
            #[inline(always)]
            || {
                for (x, row) in self.points.iter().zip(values.chunks_mut(lines)) {
                    for degree in (0..len).rev() {
                        poll(4 * lines);
                        for (value, line) in row.iter_mut().zip(tensor.chunks_exact(len)) {
                            *value = ring.plus(&ring.times(value, x), &line[degree]);
                        }
                    }
                }
            },
        );
        values
    }

    /// From lines of values to their coefficients, by Newton's forward differences.
    pub(super) fn interpolate(&self, ring: &LaneRing, mut tensor: Vec<Lanes>) -> Vec<Lanes> {
        let (len, lines) = (self.points.len(), tensor.len() / self.points.len());
        let mut coefficients = vec![[0; LANES]; tensor.len()];
        vectorized(
            #[inline(always)]
            || {
                for (index, line) in tensor.chunks_exact_mut(len).enumerate() {
                    let used = forward_differences(ring, line);
                    for k in (0..used).rev() {
                        poll(4 * (used - k));
                        line[k] = ring.times(&line[k], &self.inverse_factorials[k]);
                        for i in k..used - 1 {
                            line[i] = ring.minus(&line[i], &ring.times(&self.points[k], &line[i + 1]));
                        }
                    }
                    (0..used).for_each(|degree| coefficients[degree * lines + index] = line[degree]);
                }
            },
        );
        coefficients
    }
}

/// Leaves the k-th difference at the first point in place k. Returns the length without the zeros on top.
#[inline(always)]
fn forward_differences(ring: &LaneRing, line: &mut [Lanes]) -> usize {
    for k in 0..line.len() {
        poll(line.len() - k);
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
