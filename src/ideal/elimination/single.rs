//! Elimination on one row at a time, spread out over all columns.

use super::{Arithmetic, Goal, Remainder, Row};
use crate::budget::poll;

pub(in crate::ideal) trait SingleRow {
    type Entry: Clone;
    type Total: Clone;

    fn zero(&self) -> Self::Total;
    fn load(&self, entry: &Self::Entry) -> Self::Total;
    /// Empties the first sum that is not zero, and those before it. Returns its index and its value.
    fn take_next(&self, sums: &mut [Self::Total]) -> Option<(usize, Self::Entry)>;
    /// Subtracts the multiple of the pivot that leads with `value`, which has been taken from the sums. It may
    /// scale the whole row, whose earlier entries are `kept`. Returns the work done.
    fn subtract(
        &self,
        value: Self::Entry,
        pivot: &Row<Self::Entry>,
        sums: &mut [Self::Total],
        kept: &mut [Self::Entry],
    ) -> usize;
    /// Makes a nonzero row monic, or primitive with a positive first entry.
    fn normalize(&self, row: &mut [Self::Entry]);
}

impl<T: SingleRow> Arithmetic for T {
    type Coefficient = T::Entry;
    type Sum = T::Total;
    const BLOCK: usize = 1;

    fn empty_sum(&self) -> T::Total {
        self.zero()
    }

    fn reduce(
        &self,
        rows: &[Row<T::Entry>],
        pivots: &[Option<Row<T::Entry>>],
        goal: Goal,
        sums: &mut [T::Total],
    ) -> Vec<Remainder<T::Entry>> {
        let (row, aside, mut start) = (&rows[0], usize::from(goal == Goal::Tails), sums.len());
        for (column, entry) in row.entries(aside) {
            sums[column] = self.load(entry);
            start = start.min(column);
        }
        poll(sums.len() - start);
        let (mut columns, mut coefficients) =
            (row.columns[..aside].to_vec(), row.coefficients[..aside].to_vec());
        let mut used = Vec::new();
        while let Some((offset, value)) = self.take_next(&mut sums[start..]) {
            let column = start + offset;
            if let Some(pivot) = &pivots[column] {
                poll(self.subtract(value, pivot, sums, &mut coefficients));
                used.push(column as u32);
            } else {
                columns.push(column as u32);
                coefficients.push(value);
            }
            start = column + 1;
        }
        if !coefficients.is_empty() {
            self.normalize(&mut coefficients);
        }
        vec![Remainder { columns, coefficients, used }]
    }
}
