//! Formulas, the search that decides them, and quantifier elimination.

pub(crate) mod elimination;
pub(crate) mod formula;
pub(crate) mod prime_field;
pub(crate) mod search;

pub(crate) use formula::{Formula, Kind};
