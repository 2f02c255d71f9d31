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
        let mut terms = SmallVec::with_capacity(self.len());
        self.for_each_rising(order, |c, powers| terms.push((c, SmallVec::from_slice(powers))));
        terms.reverse();
        terms
    }

    /// Visits the terms from the lowest up, each with its powers from the top variable down.
    #[inline]
    pub(crate) fn for_each_rising<'a>(
        &'a self,
        order: Order,
        mut visit: impl FnMut(&'a Int, &[RankedPower]),
    ) {
        if self.for_each_by_key(order, &mut visit).is_none() {
            let mut terms: Vec<_> = (0..self.len()).map(|i| self.ranked_term(i, order)).collect();
            terms.sort_unstable_by(|a, b| a.1.cmp(&b.1));
            terms.iter().for_each(|(c, powers)| visit(c, powers));
        }
    }

    /// Visits nothing if the exponents do not fit a key.
    #[inline]
    fn for_each_by_key<'a>(
        &'a self,
        order: Order,
        visit: &mut impl FnMut(&'a Int, &[RankedPower]),
    ) -> Option<()> {
        let table = Some(self.table()).filter(|table| table.len() <= MAX_KEYED_VARS)?;
        let (mut ranks, mut shifts, mut total) =
            ([0; MAX_KEYED_VARS], [INDEX_BITS; MAX_KEYED_VARS], INDEX_BITS);
        for (slot, entry) in table.iter().enumerate() {
            let width = entry.degree.ilog2() + 1;
            (ranks[slot], total) = (order.rank(entry.var), total + width);
            for other in 0..slot {
                let is_above = ranks[other] > ranks[slot];
                shifts[other] += if is_above { width } else { 0 };
                shifts[slot] += if is_above { 0 } else { table[other].degree.ilog2() + 1 };
            }
        }
        (total <= u128::BITS).then_some(())?;
        let mut keys: SmallVec<[u128; 32]> = SmallVec::new();
        for ((_, monomial), index) in self.terms().zip(0..) {
            keys.push(
                monomial.iter().fold(index, |key, p| key | u128::from(p.exponent()) << shifts[p.slot()]),
            );
        }
        keys.sort_unstable();
        let mut buffer: SmallVec<[RankedPower; 6]> = SmallVec::from_elem(RankedPower::default(), table.len());
        let powers = &mut buffer[..];
        for &key in &keys {
            let (coefficient, monomial) = self.term(key as u32 as usize);
            for (len, power) in monomial.iter().enumerate() {
                let (rank, mut place) = (ranks[power.slot()], len);
                while place > 0 && powers[place - 1].rank < rank {
                    (powers[place], place) = (powers[place - 1], place - 1);
                }
                powers[place] =
                    RankedPower { rank, exponent: power.exponent(), var: table[power.slot()].var };
            }
            visit(coefficient, &powers[..monomial.len()]);
        }
        Some(())
    }
}
