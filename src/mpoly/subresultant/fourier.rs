//! Evaluation and interpolation on a coset of the roots of unity, by the number-theoretic transform (Cooley and Tukey).

use super::residues::Residues;
use crate::budget::poll;

pub(super) struct Coset<R: Residues> {
    start: R::Elem,
    /// The first half of the powers of the root, and of its inverse.
    twiddles: Vec<R::Elem>,
    inverse_twiddles: Vec<R::Elem>,
    /// `start^-k / len` for each degree k.
    scales: Vec<R::Elem>,
}

pub(super) fn powers<R: Residues>(ring: &R, first: R::Elem, ratio: R::Elem, count: usize) -> Vec<R::Elem> {
    std::iter::successors(Some(first), |power| Some(ring.times(power, &ratio))).take(count).collect()
}

/// For an index below `len`, which is a power of two.
pub(super) fn bit_reversed(index: usize, len: usize) -> usize {
    index.reverse_bits().unbounded_shr(usize::BITS - len.ilog2())
}

/// The transform in place, from natural to bit-reversed order. `twiddles` are the first half of the powers of a
/// root whose order is a multiple of the length.
#[inline(always)]
pub(super) fn to_bit_reversed<R: Residues>(ring: &R, twiddles: &[R::Elem], line: &mut [R::Elem]) {
    for level in (0..line.len().ilog2()).rev() {
        poll(2 * line.len());
        for block in line.chunks_exact_mut(2 << level) {
            let (low, high) = block.split_at_mut(1 << level);
            for (k, (a, b)) in low.iter_mut().zip(high).enumerate() {
                (*a, *b) = (
                    ring.plus(a, b),
                    ring.times(&ring.minus(a, b), &twiddles[k * (twiddles.len() >> level)]),
                );
            }
        }
    }
}

/// Likewise from bit-reversed to natural order.
#[inline(always)]
pub(super) fn from_bit_reversed<R: Residues>(ring: &R, twiddles: &[R::Elem], line: &mut [R::Elem]) {
    for level in 0..line.len().ilog2() {
        poll(2 * line.len());
        for block in line.chunks_exact_mut(2 << level) {
            let (low, high) = block.split_at_mut(1 << level);
            for (k, (a, b)) in low.iter_mut().zip(high).enumerate() {
                let turned = ring.times(b, &twiddles[k * (twiddles.len() >> level)]);
                (*a, *b) = (ring.plus(a, &turned), ring.minus(a, &turned));
            }
        }
    }
}

impl<R: Residues> Coset<R> {
    /// The coset of the unit `start`, and its points in bit-reversed order. `len`, the order of `root`, is a
    /// power of two.
    pub(super) fn new(ring: &R, start: R::Elem, root: R::Elem, len: usize) -> (Self, Vec<R::Elem>) {
        let mut inverses = [root, start, ring.reduce(&len.into())];
        ring.invert_all(&mut inverses);
        let [root_inverse, start_inverse, len_inverse] = inverses;
        let in_order = powers(ring, start, root, len);
        let points = (0..len).map(|i| in_order[bit_reversed(i, len)]).collect();
        let [twiddles, inverse_twiddles] =
            [root, root_inverse].map(|root| powers(ring, ring.one(), root, len / 2));
        (
            Coset {
                start,
                twiddles,
                inverse_twiddles,
                scales: powers(ring, len_inverse, start_inverse, len),
            },
            points,
        )
    }

    /// Fills `values` from coefficients that are no more than the points.
    #[inline(always)]
    pub(super) fn evaluate(&self, ring: &R, coefficients: &[R::Elem], values: &mut [R::Elem]) {
        let mut scale = ring.one();
        values[coefficients.len()..].fill(R::Elem::default());
        for (value, c) in values.iter_mut().zip(coefficients) {
            *value = ring.times(c, &scale);
            scale = ring.times(&scale, &self.start);
        }
        to_bit_reversed(ring, &self.twiddles, values);
    }

    /// From values to coefficients, in place.
    #[inline(always)]
    pub(super) fn interpolate(&self, ring: &R, line: &mut [R::Elem]) {
        from_bit_reversed(ring, &self.inverse_twiddles, line);
        for (c, scale) in line.iter_mut().zip(&self.scales) {
            *c = ring.times(c, scale);
        }
    }
}
