//! One cell around a sample point, and the explanation of a conflict over it.

mod cell;
mod constraint;
mod cover;
mod explain;
mod levelwise;
mod line;
mod memory;
mod site;
mod test_points;
#[cfg(test)]
pub(crate) mod tests;

pub(crate) use cell::{Bound, Extent, Level};
pub(crate) use constraint::Constraint;
pub(crate) use cover::{Gap, conflicting_subset, gaps, uncovered};
pub(crate) use explain::{conflict_cell, conflict_conditions};
pub(crate) use levelwise::{Demands, single_cell};
pub(crate) use line::{Line, SimpleBounds};
pub(crate) use memory::Projections;
pub(crate) use site::Site;
