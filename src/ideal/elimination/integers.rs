//! Elimination over the rationals, without fractions: a row is scaled whenever a pivot's lead does not divide.

use super::single::SingleRow;
use super::{Exact, Row};
use crate::budget::poll_wide;
use crate::ideal::give_up::give_up;
use crate::number::Int;

pub(in crate::ideal) struct Integers {
    /// It gives up on a row with a longer coefficient.
    pub(in crate::ideal) max_bits: u64,
}

impl Integers {
    pub(in crate::ideal) const UNBOUNDED: Integers = Integers { max_bits: u64::MAX };
}

impl SingleRow for Integers {
    type Entry = Int;
    type Total = Int;

    fn zero(&self) -> Int {
        Int::ZERO
    }

    fn load(&self, entry: &Int) -> Int {
        entry.clone()
    }

    fn take_next(&self, sums: &mut [Int]) -> Option<(usize, Int)> {
        let index = sums.iter().position(|sum| !sum.is_zero())?;
        Some((index, std::mem::take(&mut sums[index])))
    }

    fn subtract(&self, value: Int, pivot: &Row<Int>, sums: &mut [Int], kept: &mut [Int]) -> usize {
        let leading = &pivot.coefficients[0];
        let (cost, mut operations) = (value.words() * leading.words(), pivot.columns.len());
        if value.bits() / 4 > self.max_bits {
            give_up();
        }
        let factor = value.checked_div(leading).unwrap_or_else(|| {
            let common = value.gcd(leading);
            let scale = leading.div_exact(&common);
            for entry in
                sums[pivot.columns[0] as usize..].iter_mut().chain(kept).filter(|entry| !entry.is_zero())
            {
                poll_wide(cost);
                *entry *= &scale;
                operations += 1;
            }
            value.div_exact(&common)
        });
        for (column, coefficient) in pivot.entries(1) {
            poll_wide(cost);
            sums[column].sub_mul(&factor, coefficient);
        }
        operations * cost
    }

    fn normalize(&self, row: &mut [Int]) {
        let content = Int::gcd_of(row.iter());
        let content = if row[0].is_negative() { -content } else { content };
        if !content.is_one() {
            row.iter_mut().for_each(|entry| *entry = entry.div_exact(&content));
        }
        if row.iter().any(|entry| entry.bits() > self.max_bits) {
            give_up();
        }
    }
}

impl Exact for Integers {
    fn import(&self, value: &Int) -> Int {
        value.clone()
    }

    fn export(&self, value: Int) -> Int {
        value
    }
}
