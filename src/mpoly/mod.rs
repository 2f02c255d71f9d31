//! Sparse multivariate polynomials: arithmetic, gcd, square-free factors and subresultants.

mod arithmetic;
mod builder;
mod coefficients;
mod content;
mod exponent_lattice;
mod factor;
mod forms;
mod gcd;
mod image;
mod image_field;
mod insertion;
mod interleaving;
mod kronecker;
mod listing;
mod names;
pub(crate) mod nested;
mod order;
pub(crate) mod over_ring;
mod packed;
mod poly;
mod power;
pub(crate) mod pseudo_division;
mod quotient;
mod ranking;
mod rational;
mod reshape;
#[cfg(test)]
mod ring_tests;
mod skeleton;
mod square_free;
mod subresultant;
mod substitution;
mod term_sum;
#[cfg(test)]
pub(crate) mod tests;
mod vandermonde;

pub(crate) use builder::Builder;
pub(crate) use listing::{BLOCK_POWERS, ListedTerm, Listing, PowerBlock};
pub(crate) use names::Names;
pub(crate) use order::Order;
pub(crate) use poly::{Poly, Power, Var, degree_of, exponent_of};
pub(crate) use rational::RationalPoly;
pub(crate) use square_free::Factorization;
pub(crate) use term_sum::TermSum;
