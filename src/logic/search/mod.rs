//! Deciding formulas without quantifiers over the reals.

pub(crate) mod boolean;
pub(crate) mod cells;
pub(crate) mod clausify;
pub(crate) mod cores;
pub(crate) mod decide;
pub(crate) mod linear;
pub(crate) mod portfolio;
pub(crate) mod problem;
pub(crate) mod simplify;

pub(crate) use decide::{Model, solve};

use crate::cad::single_cell::Projections;
use crate::sample::Cache;

/// What is remembered from one search to the next. It changes nothing but the time.
#[derive(Default)]
pub(crate) struct Memory {
    pub(crate) cache: Cache,
    pub(crate) projections: Projections,
}
