//! Lattice reduction (Lenstra, Lenstra and Lovász) steered by a triangular factor in doubles, which Givens rotations
//! keep up to date. Rounding can spoil how well the basis is reduced, but never the lattice that it spans.

use super::rows::{EXACT_BITS, Row, dot, height, sub_multiple};
use crate::budget::poll;
use crate::number::lanes::vectorized;

/// Lovász's constant.
const DELTA: f64 = 0.9;
/// In high dimensions a flatter basis is worth more exchanges, since doubles lose less on it.
const STRONG_DELTA: f64 = 0.99;
const STRONG_MIN_DIMENSION: usize = 220;
/// Gram-Schmidt coefficients up to this are left alone.
const ETA: f64 = 0.55;
/// A Gram-Schmidt length below this is taken for noise.
const MIN_LENGTH: f64 = 1.0 / (1u64 << 40) as f64;
const MAX_ENTRY: f64 = (1u64 << EXACT_BITS) as f64;
/// Each exchange lowers a potential of at most `dimension^2` entries' bits by a share of a bit. So many more mean a cycle.
const EXCHANGES_PER_SQUARE: usize = 13 * EXACT_BITS as usize;

struct Reduction<'a> {
    basis: &'a mut [Row],
    /// A bound on the entries of each row.
    heights: Vec<f64>,
    /// Row i has the coordinates of vector i in the orthonormal basis of the first i + 1.
    triangle: Vec<Row>,
}

/// Reduces by the lengths of the first `measured` columns, and returns the triangular factor of the result. `None` if
/// doubles did not suffice; the rows are a basis even then.
pub(super) fn reduce(basis: &mut [Row], measured: usize) -> Option<Vec<Row>> {
    vectorized(
        #[inline(always)]
        || {
            let (triangle, heights) =
                (triangular_factor(basis, measured)?, basis.iter().map(|row| height(row)).collect());
            let mut state = Reduction { basis, heights, triangle };
            state.run().map(|()| state.triangle)
        },
    )
}

/// By modified Gram-Schmidt.
#[inline(always)]
fn triangular_factor(basis: &[Row], measured: usize) -> Option<Vec<Row>> {
    let (mut units, mut triangle) = (Vec::<Row>::new(), Vec::new());
    for row in basis {
        poll(units.len() * measured);
        let (mut rest, mut coordinates) = (row[..measured].to_vec(), Vec::with_capacity(basis.len()));
        for unit in &units {
            let coordinate = dot(&rest, unit);
            sub_multiple(&mut rest, coordinate, unit);
            coordinates.push(coordinate);
        }
        let length = Some(dot(&rest, &rest).sqrt()).filter(|&length| length > MIN_LENGTH)?;
        rest.iter_mut().for_each(|entry| *entry /= length);
        coordinates.push(length);
        units.push(rest);
        triangle.push(coordinates);
    }
    Some(triangle)
}

impl Reduction<'_> {
    #[inline(always)]
    fn run(&mut self) -> Option<()> {
        let dimension = self.basis.len();
        let delta = if dimension < STRONG_MIN_DIMENSION { DELTA } else { STRONG_DELTA };
        let (mut k, mut exchanges_left) = (1, EXCHANGES_PER_SQUARE * dimension * dimension);
        while k < dimension {
            self.size_reduce(k, k - 1)?;
            let (previous, along, across) =
                (self.triangle[k - 1][k - 1], self.triangle[k][k - 1], self.triangle[k][k]);
            if along * along + across * across < delta * previous * previous {
                exchanges_left = exchanges_left.checked_sub(1)?;
                self.exchange(k)?;
                k = (k - 1).max(1);
            } else {
                poll(k * dimension);
                for j in (0..k - 1).rev() {
                    self.size_reduce(k, j)?;
                }
                k += 1;
            }
        }
        Some(())
    }

    #[inline(always)]
    fn size_reduce(&mut self, k: usize, j: usize) -> Option<()> {
        let (coordinate, length) = (self.triangle[k][j], self.triangle[j][j]);
        if coordinate.abs() <= ETA * length.abs() {
            return Some(());
        }
        let ratio = coordinate / length;
        let multiple = (ratio + 0.5f64.copysign(ratio)) as i64 as f64;
        if self.heights[k] + multiple.abs() * self.heights[j] >= MAX_ENTRY {
            (self.heights[k], self.heights[j]) = (height(&self.basis[k]), height(&self.basis[j]));
        }
        self.heights[k] =
            Some(self.heights[k] + multiple.abs() * self.heights[j]).filter(|&sum| sum < MAX_ENTRY)?;
        for rows in [&mut *self.basis, &mut self.triangle] {
            let (earlier, later) = rows.split_at_mut(k);
            sub_multiple(&mut later[0], multiple, &earlier[j]);
        }
        Some(())
    }

    #[inline(always)]
    fn exchange(&mut self, k: usize) -> Option<()> {
        self.basis.swap(k - 1, k);
        self.heights.swap(k - 1, k);
        self.triangle.swap(k - 1, k);
        let (across, along) = (self.triangle[k - 1].pop()?, self.triangle[k - 1][k - 1]);
        let length = Some((along * along + across * across).sqrt()).filter(|&length| length > MIN_LENGTH)?;
        let (cosine, sine) = (along / length, across / length);
        self.triangle[k - 1][k - 1] = length;
        self.triangle[k].push(0.0);
        for row in &mut self.triangle[k..] {
            let (a, b) = (row[k - 1], row[k]);
            (row[k - 1], row[k]) = (cosine * a + sine * b, sine * a - cosine * b);
        }
        Some(())
    }
}
