//! Gröbner bases and polynomial systems, over Q and over prime fields.

mod attempt;
mod basis;
mod change_of_order;
mod dimension;
mod elimination;
mod extension;
mod f4;
mod lifting;
mod minimal_polynomial;
mod monomial;
mod multimodular;
mod origins;
mod quotient;
mod space;
mod system;
#[cfg(test)]
mod tests;

pub(crate) use basis::{Basis, Fraction};
pub(crate) use extension::Proof;
pub(crate) use monomial::MonomialOrder;
pub(crate) use space::Space;
