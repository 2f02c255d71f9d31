//! What is remembered from one search to the next. It changes nothing but the time, and which answer comes first.

use crate::cad::single_cell::Projections;
use crate::sample::Cache;

#[derive(Default)]
pub(crate) struct Memory {
    pub(crate) cache: Cache,
    pub(crate) projections: Projections,
}
