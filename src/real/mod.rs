//! Real algebraic numbers, values, intervals and feasible sets.

mod algebraic;
mod arithmetic;
mod condition;
pub(crate) mod evaluate;
mod interval;
pub(crate) mod interval_arithmetic;
pub(crate) mod interval_set;
mod number;
pub(crate) mod pick;
mod point_field;
mod power_sums;
pub(crate) mod range;
mod residue_set;
mod roots;
#[cfg(test)]
mod tests;
mod tower;
mod value;

pub(crate) use algebraic::Algebraic;
pub(crate) use condition::Condition;
pub(crate) use interval::{Interval, Relation};
pub(crate) use number::Number;
pub(crate) use residue_set::ResidueSet;
pub(crate) use roots::{
    Roots, Shape, count_roots, irreducible_roots, isolated_roots, real_roots, root_in, wanted_roots,
};
pub(crate) use tower::{RealTower, nonzero_norm};
pub(crate) use value::Value;

/// How the result of a set operation relates to its operands.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Outcome {
    First,
    Second,
    New,
    Empty,
}
