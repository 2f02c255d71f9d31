//! Monomials: their orders, their packing into words, and the table that gives each a number.

mod layout;
mod leads;
mod order;
mod table;

pub(super) use layout::Layout;
pub(super) use leads::Leads;
pub(crate) use order::MonomialOrder;
pub(super) use table::{Monomial, Monomials, ONE};

/// The variables of a monomial, by their places in the order, with their exponents.
pub(super) type Powers = smallvec::SmallVec<[(usize, u32); 8]>;
