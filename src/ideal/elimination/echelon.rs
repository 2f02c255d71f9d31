//! The reduced echelon form of rows modulo known pivots.

use super::{Arithmetic, Goal, Remainder, Row};
use crate::budget::claim;

pub(in crate::ideal) struct Eliminator<'a, A: Arithmetic> {
    arithmetic: &'a A,
    pivots: Vec<Option<Row<'a, A::Coefficient>>>,
    sums: Vec<A::Sum>,
    /// Of the new pivots, each of which is made twice.
    bytes: usize,
}

pub(in crate::ideal) struct Echelon<C> {
    /// The new pivots by ascending column, as columns and coefficients.
    pub(in crate::ideal) rows: Vec<(Vec<u32>, Vec<C>)>,
    /// The indices of the rows that did not vanish, each with the column of the pivot that it became.
    pub(in crate::ideal) survivors: Vec<(usize, u32)>,
    /// In the order of events, the column of a new pivot and the columns of the pivots that it took multiples of.
    pub(in crate::ideal) history: Vec<(u32, Vec<u32>)>,
}

impl<'a, A: Arithmetic> Eliminator<'a, A> {
    pub(in crate::ideal) fn new(
        arithmetic: &'a A,
        width: usize,
        known: impl Iterator<Item = Row<'a, A::Coefficient>>,
    ) -> Self {
        let mut pivots = vec![None; width];
        for pivot in known {
            let column = pivot.columns[0] as usize;
            pivots[column] = Some(pivot);
        }
        Eliminator { arithmetic, pivots, sums: vec![arithmetic.empty_sum(); width], bytes: 0 }
    }

    fn reduce(&mut self, block: &[Row<A::Coefficient>], goal: Goal) -> Vec<Remainder<A::Coefficient>> {
        self.arithmetic.reduce(block, &self.pivots, goal, &mut self.sums)
    }

    /// Each row with all but its first entry reduced.
    pub(in crate::ideal) fn tails(&mut self, rows: &[Row<A::Coefficient>]) -> Vec<Remainder<A::Coefficient>> {
        rows.chunks(A::BLOCK).flat_map(|block| self.reduce(block, Goal::Tails)).collect()
    }

    /// Makes a remainder a pivot, and returns its entry in the history.
    fn install(
        &mut self,
        Remainder { columns, coefficients, used }: Remainder<A::Coefficient>,
    ) -> (u32, Vec<u32>) {
        let column = columns[0];
        self.bytes += size_of_val(&columns[..]) + size_of_val(&coefficients[..]);
        claim(self.bytes / 2);
        self.pivots[column as usize] =
            Some(Row { columns: columns.into(), coefficients: coefficients.into() });
        (column, used)
    }

    pub(in crate::ideal) fn echelon(mut self, rows: &[Row<A::Coefficient>]) -> Echelon<A::Coefficient> {
        let (mut survivors, mut history) = (Vec::new(), Vec::new());
        for (block, start) in rows.chunks(A::BLOCK).zip((0..).step_by(A::BLOCK)) {
            for (remainder, index) in self.reduce(block, Goal::Pivots).into_iter().zip(start..) {
                if let Some(&column) = remainder.columns.first() {
                    survivors.push((index, column));
                    history.push(self.install(remainder));
                }
            }
        }
        let mut new: Vec<usize> = survivors.iter().map(|&(_, column)| column as usize).collect();
        new.sort_unstable();
        // From the right, so that each row meets only pivots that are reduced already, or in its own block.
        for columns in new[..new.len().saturating_sub(1)].rchunks(A::BLOCK) {
            let pivots = columns.iter().filter_map(|&column| self.pivots[column].as_ref());
            let block: Vec<_> = pivots.map(|pivot| Row::new(&pivot.columns, &pivot.coefficients)).collect();
            for remainder in self.arithmetic.reduce(&block, &self.pivots, Goal::Tails, &mut self.sums) {
                history.push(self.install(remainder));
            }
        }
        let pivots = new.into_iter().filter_map(|column| self.pivots[column].take());
        let rows =
            pivots.map(|pivot| (pivot.columns.into_owned(), pivot.coefficients.into_owned())).collect();
        Echelon { rows, survivors, history }
    }
}
