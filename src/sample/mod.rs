//! Polynomials at a sample point: signs, values, roots and constraints.

pub(crate) mod bound_inference;
mod cache;
pub(crate) mod constraint;
mod enclose;
pub(crate) mod fourier_motzkin;
pub(crate) mod lazard;
pub(crate) mod model_based;
mod norm;
mod point;
pub(crate) mod real_zero;
mod remainder;
pub(crate) mod residues;
mod section;
mod sign;
mod substitute;
#[cfg(test)]
mod tests;
mod words;

pub(crate) use cache::Cache;
pub(crate) use enclose::range;
pub(crate) use point::{Assignment, Point};
pub(crate) use section::{Section, value};
pub(crate) use sign::{sign, sign_by_rationals, sign_in_words};
