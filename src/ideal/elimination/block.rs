//! Elimination modulo an odd prime below 2^31, on eight rows at a time.
//!
//! The rows lie side by side, one in each lane, so that each entry of a sparse pivot is one vector operation on one
//! line of the cache, with nothing to gather or scatter.

use std::array::from_fn;

use super::sums::{Sums, product};
use super::{Arithmetic, Exact, Goal, Remainder, Row};
use crate::budget::poll;
use crate::number::lanes::{LANES, LaneRing, Lanes, vectorized};
use crate::number::{Field, Int, PrimeField, WordField};

pub(in crate::ideal) struct HalfWord {
    /// Has the same prime in each lane.
    ring: LaneRing,
    bounds: Sums,
}

/// Columns, each with its entries in the eight rows.
type Block = Vec<(u32, Lanes)>;

impl HalfWord {
    pub(in crate::ideal) fn new(prime: &Int) -> Option<HalfWord> {
        let prime = prime.small().filter(|prime| (3..1 << 31).contains(prime))?;
        Some(HalfWord::of_field(WordField::new(prime as u64)))
    }

    pub(in crate::ideal) fn of_field(field: WordField) -> HalfWord {
        let ring = LaneRing::new([field; LANES]);
        HalfWord { bounds: Sums::bounds(&ring), ring }
    }

    fn field(&self) -> &WordField {
        &self.ring.fields[0]
    }

    fn inverse(&self, a: u32) -> u32 {
        let field = self.field();
        self.import(&field.lift(&field.inverse(&field.reduce(&self.export(a)))))
    }

    /// Clears the columns from `start` on. Returns the entries in free columns, and those that pivots took away.
    #[inline(always)]
    fn sweep(&self, start: usize, pivots: &[Option<Row<u32>>], sums: &mut [Sums]) -> [Block; 2] {
        let (mut kept, mut taken, bounds) = (Block::new(), Block::new(), self.bounds);
        for column in start..sums.len() {
            if sums[column].is_empty() {
                continue;
            }
            let value = std::mem::take(&mut sums[column]).value(&self.ring);
            if value == [0; LANES] {
                continue;
            }
            let Some(pivot) = &pivots[column] else {
                kept.push((column as u32, value));
                continue;
            };
            poll(pivot.columns.len());
            taken.push((column as u32, value));
            let factors = self.ring.negated(&value);
            for (column, &coefficient) in pivot.entries(1) {
                sums[column].add(|i| product(factors[i], coefficient), &bounds);
            }
        }
        [kept, taken]
    }

    /// Makes one row monic, and clears its leading column in the rows after it. Returns what that took away.
    #[inline(always)]
    fn make_pivot(&self, lane: usize, block: &mut Block) -> Option<(u32, Lanes)> {
        let start = block.iter().position(|(_, entries)| entries[lane] != 0)?;
        let (ring, (column, leading)) = (&self.ring, block[start]);
        let (inverse, taken) =
            (self.inverse(leading[lane]), from_fn(|i| if i > lane { leading[i] } else { 0 }));
        let mut factors = ring.negated(&ring.times(&taken, &[inverse; LANES]));
        factors[lane] = ring.minus(&[inverse; LANES], &ring.one)[0];
        for (_, entries) in &mut block[start..] {
            *entries = ring.plus(entries, &ring.times(&factors, &[entries[lane]; LANES]));
        }
        Some((column, taken))
    }
}

impl Arithmetic for HalfWord {
    type Coefficient = u32;
    type Sum = Sums;
    const BLOCK: usize = LANES;

    fn empty_sum(&self) -> Sums {
        Sums::default()
    }

    fn reduce(
        &self,
        rows: &[Row<u32>],
        pivots: &[Option<Row<u32>>],
        goal: Goal,
        sums: &mut [Sums],
    ) -> Vec<Remainder<u32>> {
        let (aside, mut start) = (usize::from(goal == Goal::Tails), sums.len());
        for (lane, row) in rows.iter().enumerate() {
            for (column, &coefficient) in row.entries(aside) {
                sums[column].0[lane] = u64::from(coefficient) << 32;
                start = start.min(column);
            }
        }
        poll(sums.len() - start);
        let [kept, taken] = vectorized(
            #[inline(always)]
            || {
                let [mut kept, mut taken] = self.sweep(start, pivots, sums);
                if goal == Goal::Pivots {
                    for lane in 0..rows.len() {
                        taken.extend(self.make_pivot(lane, &mut kept));
                    }
                }
                [kept, taken]
            },
        );
        let remainder = |(lane, row): (usize, &Row<u32>)| {
            let length = aside + nonzero(&kept, lane).count();
            let (mut columns, mut coefficients) = (Vec::with_capacity(length), Vec::with_capacity(length));
            columns.extend(
                row.columns[..aside].iter().copied().chain(nonzero(&kept, lane).map(|entry| entry.0)),
            );
            coefficients.extend(&row.coefficients[..aside]);
            coefficients.extend(nonzero(&kept, lane).map(|entry| entry.1));
            let used =
                if length == 0 { Vec::new() } else { nonzero(&taken, lane).map(|entry| entry.0).collect() };
            Remainder { columns, coefficients, used }
        };
        rows.iter().enumerate().map(remainder).collect()
    }
}

fn nonzero(block: &Block, lane: usize) -> impl Iterator<Item = (u32, u32)> {
    block.iter().map(move |(column, entries)| (*column, entries[lane])).filter(|entry| entry.1 != 0)
}

impl Exact for HalfWord {
    fn import(&self, value: &Int) -> u32 {
        // A word field's R is the square of ours, so its element is ours times 2^32.
        let field = self.field();
        field.times(field.reduce(value), 1 << 32) as u32
    }

    fn export(&self, value: u32) -> Int {
        self.field().symmetric_residue(u64::from(value) << 32).into()
    }
}
