//! Deciding formulas without quantifiers over the reals.
//!
//! Assertions become clauses (`clausify`), which `simplify` makes smaller. Then the methods of the `portfolio` take
//! turns: the complete search on `cells`, those that lean on `linear` arithmetic, and a `numeric` one.

pub(crate) mod boolean;
mod cells;
pub(crate) mod clausify;
pub(crate) mod cores;
mod decide;
mod linear;
mod memory;
mod numeric;
mod portfolio;
mod problem;
mod simplify;
#[cfg(test)]
mod tests;

pub(crate) use decide::{Model, solve};
pub(crate) use memory::Memory;
