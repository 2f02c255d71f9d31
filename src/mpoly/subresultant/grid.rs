//! Dense evaluation and interpolation on a grid, one variable at a time.
//!
//! A tensor is a flat vector. A pass maps each line along the last axis and makes that axis the first, so
//! after a pass for each variable they are back in their order, and the axis that came before them is the last.

use std::slice::ChunksExact;

use super::fourier::Coset;
use super::newton::Progression;
use super::residues::Residues;
use crate::budget::poll;
use crate::number::lanes::{MAX_ROOT_ORDER, vectorized};

/// From this many points, a transform repays rounding their number up to a power of two.
const FOURIER_MIN_POINTS: usize = 200;
/// A term or a power, in steps of Horner's rule.
const SPARSE_TERM_COST: usize = 2;

/// The points for one variable.
pub(super) struct Axis<R: Residues> {
    points: Vec<R::Elem>,
    method: Method<R>,
}

enum Method<R: Residues> {
    Newton(Progression<R>),
    Fourier(Coset<R>),
}

fn takes_transform(len: usize) -> bool {
    (FOURIER_MIN_POINTS..=MAX_ROOT_ORDER).contains(&len)
}

/// How many points an axis has that needs at least these.
pub(super) fn rounded_len(needed: usize, has_roots: bool) -> usize {
    if has_roots && takes_transform(needed) { needed.next_power_of_two() } else { needed }
}

/// Roughly the nanoseconds of interpolation for each point.
pub(super) fn cost(len: usize, has_roots: bool) -> usize {
    if has_roots && takes_transform(len) { 2 * len.ilog2() as usize } else { len / 2 }
}

impl<R: Residues> Axis<R> {
    /// For a unit `start` and a rounded length, which is at most each prime.
    pub(super) fn new(ring: &R, start: R::Elem, len: usize) -> Self {
        if takes_transform(len)
            && let Some(root) = ring.root_of_unity(len)
        {
            let (coset, points) = Coset::new(ring, start, root, len);
            Axis { points, method: Method::Fourier(coset) }
        } else {
            let (progression, points) = Progression::new(ring, start, len);
            Axis { points, method: Method::Newton(progression) }
        }
    }

    /// From lines of `len` coefficients to their values.
    pub(super) fn evaluate(&self, ring: &R, tensor: &[R::Elem], len: usize) -> Vec<R::Elem> {
        let mut values = vec![R::Elem::default(); tensor.len() / len * self.points.len()];
        let terms = tensor.iter().filter(|c| **c != R::Elem::default()).count();
        // In steps of Horner's rule for each point.
        let by_terms = SPARSE_TERM_COST * (terms + len);
        let by_transform = tensor.len() / len * (self.points.len().ilog2() as usize / 2 + 2);
        match &self.method {
            Method::Fourier(coset) if by_transform < by_terms.min(tensor.len()) => {
                self.by_transform(ring, coset, tensor.chunks_exact(len), &mut values)
            }
            _ if by_terms < tensor.len() => self.by_terms(ring, tensor, len, &mut values),
            _ => self.by_horner(ring, tensor, len, &mut values),
        }
        values
    }

    fn by_transform(&self, ring: &R, coset: &Coset<R>, lines: ChunksExact<R::Elem>, values: &mut [R::Elem]) {
        let (count, mut column) = (lines.len(), self.points.clone());
        vectorized(
            #[inline(always)]
            || {
                for (index, line) in lines.enumerate() {
                    coset.evaluate(ring, line, &mut column);
                    for (row, value) in values.chunks_exact_mut(count).zip(&column) {
                        row[index] = *value;
                    }
                }
            },
        );
    }

    fn by_terms(&self, ring: &R, tensor: &[R::Elem], len: usize, values: &mut [R::Elem]) {
        let nonzero = tensor.iter().enumerate().filter(|(_, c)| **c != R::Elem::default());
        let terms: Vec<_> = nonzero.map(|(index, c)| (index / len, index % len, *c)).collect();
        let mut powers = vec![ring.one(); len.max(2)];
        vectorized(
            #[inline(always)]
            || {
                for (x, row) in self.points.iter().zip(values.chunks_mut(tensor.len() / len)) {
                    poll(4 * (len + terms.len()));
                    powers[1] = *x;
                    // From the two halves, so that the products overlap.
                    for degree in 2..len {
                        powers[degree] = ring.times(&powers[degree / 2], &powers[degree.div_ceil(2)]);
                    }
                    for (line, degree, c) in &terms {
                        row[*line] = ring.plus(&row[*line], &ring.times(c, &powers[*degree]));
                    }
                }
            },
        );
    }

    fn by_horner(&self, ring: &R, tensor: &[R::Elem], len: usize, values: &mut [R::Elem]) {
        let lines = tensor.len() / len;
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
    }

    /// From lines of values to their coefficients.
    pub(super) fn interpolate(&self, ring: &R, mut tensor: Vec<R::Elem>) -> Vec<R::Elem> {
        let (len, lines) = (self.points.len(), tensor.len() / self.points.len());
        let mut coefficients = vec![R::Elem::default(); tensor.len()];
        vectorized(
            #[inline(always)]
            || {
                for (index, line) in tensor.chunks_exact_mut(len).enumerate() {
                    match &self.method {
                        Method::Newton(progression) => progression.interpolate(ring, &self.points, line),
                        Method::Fourier(coset) => coset.interpolate(ring, line),
                    }
                    for (degree, c) in line.iter().enumerate() {
                        coefficients[degree * lines + index] = *c;
                    }
                }
            },
        );
        coefficients
    }
}
