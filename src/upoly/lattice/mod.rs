//! Lattice reduction for factoring. A basis is a list of linearly independent rows of integers, held exactly in doubles.

mod certificate;
mod exact;
mod float;
mod knapsack;
mod reduce;
mod rows;
#[cfg(test)]
mod tests;

pub(crate) use knapsack::Knapsack;
pub(crate) use reduce::reduce;
