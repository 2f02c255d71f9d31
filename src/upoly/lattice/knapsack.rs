//! Van Hoeij's knapsack lattice, fed a few bits at a time (Belabas; Hart, van Hoeij and Novocin).
//!
//! It seeks unknown 0/1 vectors u. Each column of data has a small sum over them, modulo some number. The lattice holds
//! the vectors `(weight u, sums)`, with the sums in fixed point. The sought ones stay short as digits are appended, so
//! rows whose Gram-Schmidt lengths grow beyond theirs can go.

use super::reduce::{prune_exactly, reduce_and_prune};
use super::rows::{Row, height};
use crate::budget::{claim_words, limits, poll};
use crate::number::Int;

/// The bits that are appended between two reductions, at most.
const FEED_BITS: u64 = 24;
/// Feeding keeps the entries below this many bits, to leave room for the reduction.
const ENTRY_BITS: u64 = 46;

pub(crate) struct Knapsack {
    items: usize,
    /// `2^weight_bits` is at least the number of items, so that it covers the rounding errors of a sum.
    weight_bits: u64,
    basis: Vec<Row>,
    /// The bits to append next. In high dimensions doubles cope with fewer, so it halves when they fail.
    pace: u64,
}

impl Knapsack {
    pub(crate) fn new(items: usize) -> Knapsack {
        claim_words(3 * items, items);
        let weight = items.next_power_of_two();
        let row = |i| (0..items).map(|j| if i == j { weight as f64 } else { 0.0 }).collect();
        Knapsack {
            items,
            weight_bits: weight.ilog2().into(),
            basis: (0..items).map(row).collect(),
            pace: FEED_BITS,
        }
    }

    /// On the squared length of a sought vector, none of whose entries is above the weight.
    fn bound(&self) -> u64 {
        (self.basis[0].len() as u64) << (2 * self.weight_bits)
    }

    /// A sum up to this tells nothing about its row.
    fn noise(&self, row: &[f64]) -> i64 {
        4 * self.bound().isqrt() as i64 + self.counts(row).map(i64::abs).sum::<i64>()
    }

    fn counts(&self, row: &[f64]) -> impl Iterator<Item = i64> {
        row[..self.items].iter().map(|&entry| entry as i64 >> self.weight_bits)
    }

    fn sum(&self, row: &[f64], terms: &[Int]) -> Int {
        poll(terms.len() * terms[0].words());
        let mut sum = Int::ZERO;
        self.counts(row).zip(terms).for_each(|(count, term)| sum.add_mul(&count.into(), term));
        sum
    }

    /// Takes in a column whose sum over each sought vector is congruent to a number below `2^true_bits` in absolute
    /// value. Returns whether it told anything.
    pub(crate) fn feed(&mut self, column: &[Int], modulus: &Int, true_bits: u64) -> bool {
        // With this many bits after the point, a true sum is below a quarter of the weight. Each term is rounded by at
        // most three quarters, at any stage.
        let Some(precision) = (modulus.bits() + self.weight_bits).checked_sub(true_bits + 3) else {
            return false;
        };
        let fraction =
            |c: &Int| ((&c.modulo(modulus) << (precision + 1)) + modulus).div_floor(&(modulus << 1));
        let (fractions, one): (Vec<Int>, _) = (column.iter().map(fraction).collect(), &Int::ONE << precision);
        let tells =
            |row: &Row| self.sum(row, &fractions).symmetric_modulo(&one).abs() > self.noise(row).into();
        if !self.basis.iter().any(tells) {
            return false;
        }
        let rounded = |bits: u64| -> Vec<Int> {
            let half = &(&Int::ONE << (precision - bits)) >> 1;
            fractions.iter().map(|c| &(c + &half) >> (precision - bits)).collect()
        };
        let (mut fed, mut known) = (0, Vec::new());
        while fed < precision && (fed == 0 || self.basis.len() > 1) {
            let (before, step) =
                (self.basis.clone(), if fed == 0 { self.pace + self.weight_bits } else { self.room() });
            let step = step.min(precision - fed);
            let next = rounded(fed + step);
            let has_grown = match fed {
                0 => self.append_column(&next, step),
                _ => self.append_digits(&known, &next, step),
            };
            if has_grown && !self.reduce() {
                self.basis = before;
                continue;
            }
            (fed, known) = (fed + step, next);
        }
        true
    }

    /// Appends the sums of terms with this many bits after the point. Returns whether the basis needs reducing.
    fn append_column(&mut self, terms: &[Int], bits: u64) -> bool {
        let one = &Int::ONE << bits;
        for i in 0..self.basis.len() {
            let sum = self.sum(&self.basis[i], terms).symmetric_modulo(&one);
            self.basis[i].push(sum.scaled_f64(0));
        }
        let mut wrap = vec![0.0; self.basis[0].len() - 1];
        wrap.push(one.scaled_f64(0));
        self.basis.insert(0, wrap);
        true
    }

    /// Takes the last column from the `known` terms to those with so many bits more, and returns likewise.
    fn append_digits(&mut self, known: &[Int], terms: &[Int], bits: u64) -> bool {
        let digits: Vec<Int> = terms.iter().zip(known).map(|(term, known)| term - &(known << bits)).collect();
        let (last, mut has_grown) = (self.basis[0].len() - 1, false);
        for i in 0..self.basis.len() {
            let row = &self.basis[i];
            let sum = self.sum(row, &digits) + &(&Int::from(row[last] as i64) << bits);
            has_grown |= sum.abs() > self.noise(row).into();
            self.basis[i][last] = sum.scaled_f64(0);
        }
        has_grown
    }

    /// How many bits can be appended now. They at most double the largest entry, shifted by as many.
    fn room(&self) -> u64 {
        let largest = self.basis.iter().map(|row| height(row) as u64).max().unwrap_or(0);
        let bits =
            limits::check("bit size of a reduced lattice's entry", Int::from(largest).bits(), ENTRY_BITS - 1);
        self.pace.min(ENTRY_BITS - bits)
    }

    /// False if the last step is to be taken again, at a slower pace.
    fn reduce(&mut self) -> bool {
        let bound = self.bound();
        match reduce_and_prune(&mut self.basis, bound) {
            Some(()) => self.pace = FEED_BITS.min(self.pace + 1),
            None if self.pace == 1 => prune_exactly(&mut self.basis, bound),
            None => {
                self.pace /= 2;
                return false;
            }
        }
        true
    }

    /// The items that no row tells apart, if these classes are few enough to be the sought vectors. Each sought vector is
    /// a union of classes.
    pub(crate) fn classes(&self) -> Option<Vec<Vec<usize>>> {
        poll(self.items * self.basis.len());
        let column = |item: usize| self.basis.iter().map(move |row| row[item] as i64);
        let mut items: Vec<usize> = (0..self.items).collect();
        items.sort_by(|&a, &b| column(a).cmp(column(b)));
        let classes: Vec<_> =
            items.chunk_by(|&a, &b| column(a).eq(column(b))).map(<[usize]>::to_vec).collect();
        (classes.len() <= self.basis.len()).then_some(classes)
    }
}
