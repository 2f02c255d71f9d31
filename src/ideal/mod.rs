//! Gröbner bases and polynomial systems, over Q and over prime fields.

mod basis;
mod bezout;
mod change_of_order;
mod cofactors;
mod decomposition;
mod dimension;
mod elimination;
mod extension;
mod f4;
mod generated;
mod give_up;
mod lifting;
mod minimal_polynomial;
mod monomial;
mod multimodular;
mod origins;
mod quotient;
mod real_core;
mod solving;
mod space;
mod system;
#[cfg(test)]
mod tests;

pub(crate) use basis::Basis;
pub(crate) use generated::Ideal;
pub(crate) use monomial::MonomialOrder;
pub(crate) use solving::Solutions;
pub(crate) use space::{Proof, Space};
