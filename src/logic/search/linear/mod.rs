//! Methods that take each monomial for an unknown of its own, so that the simplex method can serve as the theory.

mod engine;
mod grid;
mod refinement;

pub(crate) use grid::{Cover, GridSearch};
pub(crate) use refinement::Refinement;
