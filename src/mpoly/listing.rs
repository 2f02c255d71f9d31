//! The terms of a polynomial as a traversal meets them, in a form that can be kept while the order stays.

use std::cmp::Reverse;

use smallvec::SmallVec;

use super::ranking::Indices;
use super::{Order, Poly, Var};

/// Powers are copied a block at a time, so that the length of a usual monomial decides no branch.
pub(crate) const BLOCK_POWERS: usize = 4;

/// Variables with their exponents, from the top down. A monomial's last block is padded.
pub(crate) type PowerBlock = [(Var, u32); BLOCK_POWERS];

pub(crate) struct ListedTerm {
    /// The coefficient if it fits, and otherwise zero.
    pub(crate) word: i64,
    /// Its place in the polynomial.
    pub(crate) index: u32,
    pub(crate) power_count: u32,
}

/// The inline sizes are those of a solver's usual constraint.
pub(crate) struct Listing {
    /// From the lowest up, in the order that it was made for.
    vars: SmallVec<[Var; 8]>,
    /// In the top variable.
    pub(crate) degree: u32,
    terms: SmallVec<[ListedTerm; 4]>,
    blocks: SmallVec<[PowerBlock; 4]>,
}

fn block_count(power_count: usize) -> usize {
    power_count.div_ceil(BLOCK_POWERS).max(1)
}

impl Listing {
    pub(crate) fn new(p: &Poly, order: Order) -> Listing {
        let mut listing = Listing {
            vars: p.vars().collect(),
            degree: p.degree(order),
            terms: SmallVec::with_capacity(p.len()),
            blocks: SmallVec::with_capacity(p.len()),
        };
        listing.vars.sort_unstable_by_key(|&var| order.rank(var));
        let (mut rising, table) = (Indices::new(), p.table());
        p.list_rising(order, &mut rising);
        for index in rising {
            let ((coefficient, monomial), start) = (p.term(index as usize), listing.blocks.len());
            listing.blocks.resize(start + block_count(monomial.len()), PowerBlock::default());
            let powers = &mut listing.blocks[start..].as_flattened_mut()[..monomial.len()];
            for (listed, power) in powers.iter_mut().zip(monomial) {
                *listed = (table[power.slot()].var, power.exponent());
            }
            powers.sort_unstable_by_key(|&(var, _)| Reverse(order.rank(var)));
            let word = coefficient.small().unwrap_or(0);
            listing.terms.push(ListedTerm { word, index, power_count: monomial.len() as u32 });
        }
        listing
    }

    /// Whether it is also the listing for this order.
    pub(crate) fn follows(&self, order: Order) -> bool {
        self.vars.is_sorted_by_key(|&var| order.rank(var))
    }

    /// From the lowest up, each with its powers. Stepping through them cannot panic.
    #[inline]
    pub(crate) fn terms(&self) -> impl Iterator<Item = (&ListedTerm, &[PowerBlock])> {
        let mut blocks = &self.blocks[..];
        self.terms
            .iter()
            .map_while(move |term| Some((term, blocks.split_off(..block_count(term.power_count as usize))?)))
    }
}
