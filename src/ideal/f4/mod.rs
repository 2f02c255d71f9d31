//! Gröbner bases by linear algebra: Faugère's F4, and Traverso's replay of a run modulo other primes.

mod direct;
mod matrix;
mod pairs;
mod run;
mod trace;

pub(super) use direct::{basis, enriched_basis, is_basis_of, normal_form};
pub(super) use matrix::{Matrix, Multiple, Preprocessor};
pub(super) use trace::Trace;
