//! The operands in coordinates for the other variables in which the results are compact: those of the
//! [lattice](super::lattice), changed until no width of the results can be lowered by adding another coordinate.

use super::lattice::{Lattice, subtract};
use super::tropical;
use crate::budget::poll;
use crate::mpoly::Poly;
use crate::mpoly::builder::JointTable;

/// Coordinates and entries of the basis stay below this, so that no weighted degree overflows.
pub(super) const MAX_COORDINATE: i64 = 1 << 15;

pub(super) struct Frame {
    /// Of each operand in the main variable.
    pub(super) degrees: [usize; 2],
    /// The terms of the first operand come first, and there are this many.
    pub(super) first_terms: usize,
    pub(super) main_exponents: Vec<usize>,
    /// For each coordinate, its value at each term. The least in each operand is zero.
    pub(super) columns: Vec<Vec<i64>>,
    /// For each coordinate, the exponents that it stands for. Those of the main variable come first, here and
    /// below.
    pub(super) basis: Vec<Vec<i64>>,
    /// What the least step in the main variable brings with it.
    step: Vec<i64>,
    /// For each operand, the exponents from which its steps and coordinates count.
    origins: [Vec<i64>; 2],
}

impl Frame {
    /// `None` if the numbers are too large, or if both operands are single powers of the main variable.
    pub(super) fn new(
        operands: [&Poly; 2],
        joint: &JointTable,
        main: usize,
        results: usize,
    ) -> Option<Frame> {
        let dimension = joint.vars.len();
        let exponents = |side: usize, term: usize, vector: &mut Vec<i64>| {
            vector.clear();
            vector.resize(dimension, 0);
            for power in operands[side].term(term).1 {
                vector[position(joint.slots[side][power.slot()] as usize, main)] = power.exponent().into();
            }
        };
        let mut origins = [Vec::new(), Vec::new()];
        (0..2).for_each(|side| exponents(side, 0, &mut origins[side]));
        let terms = (0..2).flat_map(|side| (0..operands[side].len()).map(move |term| (side, term)));
        let (mut lattice, mut vector, mut main_exponents) = (Lattice::new(dimension), Vec::new(), Vec::new());
        for (side, term) in terms.clone() {
            poll(2 * dimension * dimension);
            exponents(side, term, &mut vector);
            main_exponents.push(vector[0] as usize);
            subtract(&mut vector, 1, &origins[side])?;
            lattice.insert(&mut vector)?;
        }
        let (step, mut basis) =
            (lattice.0[0].clone()?, lattice.0[1..].iter().flatten().cloned().collect::<Vec<_>>());
        let (mut columns, mut coordinates) = (vec![Vec::new(); basis.len()], Vec::new());
        for (side, term) in terms {
            exponents(side, term, &mut vector);
            subtract(&mut vector, 1, &origins[side])?;
            lattice.coordinates(&mut vector, &mut coordinates)?;
            columns.iter_mut().zip(&coordinates[1..]).for_each(|(column, &value)| column.push(value));
        }
        if basis.is_empty() {
            (basis, columns) = (vec![vec![0; dimension]], vec![vec![0; main_exponents.len()]]);
        }
        let degrees = joint.degrees[main].map(|degree| degree as usize);
        let mut frame =
            Frame { degrees, first_terms: operands[0].len(), main_exponents, columns, basis, step, origins };
        frame.narrow(results)?;
        frame.shift_to_zero()?;
        frame.columns.iter().chain(&frame.basis).flatten().all(|a| a.abs() < MAX_COORDINATE).then_some(frame)
    }

    /// For each index, the highest weight of a term of that result, given the weights of the operands' terms.
    pub(super) fn degree_bounds(&self, weights: &[i64], sign: i64) -> Vec<Option<i64>> {
        poll(2 * weights.len());
        let ranges = [0..self.first_terms, self.first_terms..weights.len()];
        tropical::degree_bounds([0, 1].map(|side| {
            (
                self.degrees[side],
                ranges[side].clone().map(|term| (self.main_exponents[term], sign * weights[term])),
            )
        }))
    }

    fn width(&self, weights: &[i64], results: usize) -> i64 {
        let [above, below] = [1, -1].map(|sign| self.degree_bounds(weights, sign));
        above.iter().zip(below).take(results).filter_map(|(above, below)| Some((*above)? + below?)).sum()
    }

    /// The widest coordinate ends up last.
    fn narrow(&mut self, results: usize) -> Option<()> {
        let mut widths: Vec<i64> = self.columns.iter().map(|column| self.width(column, results)).collect();
        let rank = widths.len();
        let pairs = (0..rank).flat_map(|i| (0..rank).map(move |j| (i, j))).filter(|(i, j)| i != j);
        let mut has_changed = true;
        while std::mem::take(&mut has_changed) {
            for (i, j) in pairs.clone() {
                for mut factor in [1, -1] {
                    // The width is convex, so the steps may double while they help.
                    while widths[j] <= 2 * widths[i] {
                        let mut column = self.columns[i].clone();
                        subtract(&mut column, factor, &self.columns[j])?;
                        let width = self.width(&column, results);
                        if width >= widths[i] {
                            break;
                        }
                        let row = self.basis[i].clone();
                        subtract(&mut self.basis[j], -factor, &row)?;
                        (self.columns[i], widths[i], has_changed) = (column, width, true);
                        factor *= 2;
                    }
                }
            }
        }
        let widest = (0..rank).max_by_key(|&i| widths[i])?;
        self.columns.swap(widest, rank - 1);
        self.basis.swap(widest, rank - 1);
        Some(())
    }

    fn shift_to_zero(&mut self) -> Option<()> {
        for (column, row) in self.columns.iter_mut().zip(&self.basis) {
            let (first, second) = column.split_at_mut(self.first_terms);
            for (values, origin) in [first, second].into_iter().zip(&mut self.origins) {
                let least = *values.iter().min()?;
                values.iter_mut().for_each(|value| *value -= least);
                subtract(origin, -least, row)?;
            }
        }
        Some(())
    }

    /// The exponents of a term of the result with this index whose coordinates are zero; `None` if it has no terms.
    pub(super) fn origin(&self, index: usize) -> Option<Vec<i64>> {
        let [q_rows, p_rows] = self.degrees.map(|degree| (degree - index) as i64);
        // In every product in the determinant, the entries belong to powers with this sum of degrees.
        let total = p_rows * q_rows + index as i64 * (p_rows + q_rows);
        let mut origin: Vec<i64> =
            self.origins[0].iter().zip(&self.origins[1]).map(|(a, b)| p_rows * a + q_rows * b).collect();
        let steps = Some(total - origin[0]).filter(|gap| gap % self.step[0] == 0)? / self.step[0];
        origin.iter_mut().zip(&self.step).for_each(|(a, b)| *a += steps * b);
        Some(origin)
    }
}

/// Where the exponent of a slot stands in a vector.
pub(super) fn position(slot: usize, main: usize) -> usize {
    if slot == main { 0 } else { slot + usize::from(slot < main) }
}
