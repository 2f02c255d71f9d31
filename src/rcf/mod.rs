//! Real closed fields with infinitesimals and transcendentals, after de Moura and Passmore, "Computation in Real
//! Closed Infinitesimal and Transcendental Extensions of the Rationals" (CADE 2013).
//!
//! An element is a quotient of two integer polynomials in the generators of a tower. Polynomials are thus always
//! clean in the paper's sense, and only ever divided by pseudo-division. A polynomial in [`generator::X`] whose
//! roots or signs are all that matters is kept up to a positive factor.

mod adjoin;
mod constants;
mod descartes;
mod element;
mod enclose;
mod field;
mod generator;
mod inspect;
mod inverse;
mod location;
mod lock;
mod print;
mod real;
mod reduce;
mod refine;
mod root;
mod roots;
mod sign;
mod square_free;
mod sturm;
mod sturm_isolation;
#[cfg(test)]
mod tests;
mod thom;
mod tower;
mod transcendental;

pub(crate) use element::Element;
pub(crate) use field::Field;
pub(crate) use generator::Kind;
#[cfg(feature = "capi")]
pub(crate) use inspect::{Definition, Extension};
pub(crate) use print::Notation;
