//! The terms of a polynomial as a traversal meets them, in a form that can be kept while the order stays.

use std::cmp::Reverse;

use smallvec::SmallVec;

use super::ranking::Indices;
use super::{Order, Poly, Var};

/// The inline sizes are those of a solver's usual constraint.
pub(crate) struct Listing {
    /// From the lowest up, in the order that it was made for.
    vars: SmallVec<[Var; 8]>,
    /// From the lowest up: the index of each term, and the end of its powers.
    terms: SmallVec<[(u32, u32); 6]>,
    powers: SmallVec<[(Var, u32); 10]>,
}

impl Listing {
    pub(crate) fn new(p: &Poly, order: Order) -> Listing {
        let mut listing = Listing {
            vars: p.vars().collect(),
            terms: SmallVec::with_capacity(p.len()),
            powers: SmallVec::with_capacity(p.power_count()),
        };
        listing.vars.sort_unstable_by_key(|&var| order.rank(var));
        let (mut rising, table) = (Indices::new(), p.table());
        p.list_rising(order, &mut rising);
        for index in rising {
            let (start, monomial) = (listing.powers.len(), p.term(index as usize).1);
            listing.powers.extend(monomial.iter().map(|power| (table[power.slot()].var, power.exponent())));
            listing.powers[start..].sort_unstable_by_key(|&(var, _)| Reverse(order.rank(var)));
            listing.terms.push((index, listing.powers.len() as u32));
        }
        listing
    }

    /// Whether it is also the listing for this order.
    #[inline]
    pub(crate) fn follows(&self, order: Order) -> bool {
        self.vars.is_sorted_by_key(|&var| order.rank(var))
    }

    /// The index of the term in this place, and its powers from the top variable down.
    #[inline]
    pub(crate) fn term(&self, place: usize) -> (usize, &[(Var, u32)]) {
        let (start, (index, end)) = (place.checked_sub(1).map_or(0, |i| self.terms[i].1), self.terms[place]);
        (index as usize, &self.powers[start as usize..end as usize])
    }
}
