//! Deciding formulas without quantifiers over the reals.
//!
//! Assertions become clauses (`clausify`), which `simplify` makes smaller. Then the methods of the `portfolio` take
//! turns: the complete search on `cells`, and those that lean on `linear` arithmetic.

pub(crate) mod boolean;
pub(crate) mod cells;
pub(crate) mod clausify;
pub(crate) mod cores;
pub(crate) mod decide;
pub(crate) mod linear;
mod memory;
pub(crate) mod portfolio;
pub(crate) mod problem;
pub(crate) mod simplify;
#[cfg(test)]
mod tests;

pub(crate) use decide::{Model, solve};
pub(crate) use memory::Memory;
