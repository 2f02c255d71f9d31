//! Linear equations and inequalities over the rationals, exactly.

mod perturbed;
mod row;
mod simplex;
mod system;
#[cfg(test)]
mod tests;

pub(crate) use simplex::{Column, Reason, Simplex};
pub(crate) use system::solve;
