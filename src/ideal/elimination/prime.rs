//! Elimination over any prime field.

use super::single::SingleRow;
use super::{Exact, Row};
use crate::number::{Field, Int, PrimeField};

pub(in crate::ideal) struct Prime<'a, F>(pub(in crate::ideal) &'a F);

impl<F: Field> SingleRow for Prime<'_, F> {
    type Entry = F::Elem;
    type Total = F::Elem;

    fn zero(&self) -> F::Elem {
        self.0.zero()
    }

    fn load(&self, entry: &F::Elem) -> F::Elem {
        entry.clone()
    }

    fn take_next(&self, sums: &mut [F::Elem]) -> Option<(usize, F::Elem)> {
        let index = sums.iter().position(|sum| !self.0.is_zero(sum))?;
        Some((index, std::mem::replace(&mut sums[index], self.0.zero())))
    }

    fn subtract(
        &self,
        value: F::Elem,
        pivot: &Row<F::Elem>,
        sums: &mut [F::Elem],
        _: &mut [F::Elem],
    ) -> usize {
        for (column, coefficient) in pivot.entries(1) {
            sums[column] = self.0.sub(&sums[column], &self.0.mul(&value, coefficient));
        }
        pivot.columns.len() * self.0.cost()
    }

    fn normalize(&self, row: &mut [F::Elem]) {
        if row[0] != self.0.one() {
            let inverse = self.0.inverse(&row[0]);
            row.iter_mut().for_each(|entry| *entry = self.0.mul(entry, &inverse));
        }
    }
}

impl<F: PrimeField> Exact for Prime<'_, F> {
    fn import(&self, value: &Int) -> F::Elem {
        self.0.reduce(value)
    }

    fn export(&self, value: F::Elem) -> Int {
        self.0.lift_symmetric(&value)
    }
}
