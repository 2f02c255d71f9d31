//! Linear algebra in the quotient by a zero-dimensional ideal, over a field or a batch of primes.

mod fglm;
mod multiplication;
mod wiedemann;

pub(super) use fglm::OrderChange;
pub(super) use multiplication::{Multiplication, Multiplier, standard_monomials, variable};
pub(super) use wiedemann::{Projections, minimal_polynomial};
