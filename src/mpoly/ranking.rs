//! The terms of a polynomial, sorted by an order of the variables.

use std::cmp::Reverse;

use smallvec::SmallVec;

use super::{Order, Poly, Var};
use crate::number::Int;

/// A power in a term that is sorted by an order. Lists of these compare as their monomials do.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct RankedPower {
    pub(super) rank: u32,
    pub(crate) exponent: u32,
    pub(crate) var: Var,
}

/// A coefficient and its powers, from the top variable down.
pub(crate) type RankedTerm<'a> = (&'a Int, SmallVec<[RankedPower; 4]>);

/// Indices of terms.
pub(super) type Indices = SmallVec<[u32; 32]>;

/// With at most this many variables, a term usually fits one sort key: its exponents above its index.
const MAX_KEYED_VARS: usize = 32;
const INDEX_BITS: u32 = 32;

impl Poly {
    pub(super) fn ranked_term(&self, index: usize, order: Order) -> RankedTerm<'_> {
        let (coefficient, monomial) = self.term(index);
        let ranked = monomial.iter().map(|power| {
            let var = self.table()[power.slot()].var;
            RankedPower { rank: order.rank(var), exponent: power.exponent(), var }
        });
        let mut powers: SmallVec<_> = ranked.collect();
        powers.sort_unstable_by_key(|&power| Reverse(power));
        (coefficient, powers)
    }

    /// The terms, falling lexicographically in this order.
    pub(crate) fn ranked_terms(&self, order: Order) -> SmallVec<[RankedTerm<'_>; 4]> {
        let mut rising = Indices::new();
        self.list_rising(order, &mut rising);
        rising.iter().rev().map(|&index| self.ranked_term(index as usize, order)).collect()
    }

    /// Fills an empty list with the indices of the terms, from the lowest up.
    #[inline]
    pub(super) fn list_rising(&self, order: Order, indices: &mut Indices) {
        if self.len() == 1 || self.vars().is_sorted_by_key(|var| order.rank(var)) {
            indices.extend((0..self.len() as u32).rev());
        } else if self.list_by_key(order, indices).is_none() {
            let terms: Vec<_> = (0..self.len()).map(|index| self.ranked_term(index, order).1).collect();
            indices.extend(0..self.len() as u32);
            indices.sort_unstable_by_key(|&index| &terms[index as usize]);
        }
    }

    /// Lists nothing if the exponents do not fit a key.
    #[inline]
    fn list_by_key(&self, order: Order, indices: &mut Indices) -> Option<()> {
        let table = self.table();
        let width = table.iter().fold(1, |all, entry| all | entry.degree).ilog2() + 1;
        (table.len() <= MAX_KEYED_VARS && INDEX_BITS + width * table.len() as u32 <= u128::BITS)
            .then_some(())?;
        let (mut ranks, mut shifts) = ([0; MAX_KEYED_VARS], [0; MAX_KEYED_VARS]);
        let ranks = &mut ranks[..table.len()];
        ranks.iter_mut().zip(table).for_each(|(rank, entry)| *rank = order.rank(entry.var));
        for (shift, rank) in shifts.iter_mut().zip(&*ranks) {
            *shift = INDEX_BITS + width * ranks.iter().map(|other| u32::from(other < rank)).sum::<u32>();
        }
        let mut keys: SmallVec<[u128; 32]> = SmallVec::new();
        keys.extend(self.terms().zip(0..self.len() as u32).rev().map(|((_, monomial), index)| {
            monomial.iter().fold(index.into(), |key, p| key | u128::from(p.exponent()) << shifts[p.slot()])
        }));
        keys.sort_unstable();
        indices.extend(keys.iter().map(|&key| key as u32));
        Some(())
    }
}
