//! Cylindrical algebraic decomposition: projection, lazy lifting, a decision procedure and pictures.
//!
//! Inside, the variables are renamed to their levels 0, 1, ..., so that the order is that of the ids.

mod decide;
mod decomposition;
mod formula;
mod projection;
mod sign_table;
pub(crate) mod single_cell;
mod stack;
mod svg;
#[cfg(test)]
mod tests;
mod walk;

pub(crate) use decide::{Decision, decide};
pub(crate) use decomposition::Decomposition;
pub(crate) use formula::Formula;
pub use projection::Projection;
pub(crate) use sign_table::SignTable;
pub(crate) use walk::{Cell, Walk};

/// How far a decomposition has come.
///
/// ```
/// use ferropoly::{CadOptions, Progress};
/// let options = CadOptions::new().progress(|now: Progress| eprintln!("{:.0}%", 100.0 * now.fraction));
/// ```
#[derive(Clone, Copy, PartialEq, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// Whether the projection is complete.
    pub is_lifting: bool,
    /// The projection factors found so far.
    pub factors: usize,
    /// The cells passed so far.
    pub cells: usize,
    /// The part of the current phase that is done, from 0 to 1. It counts all levels of the projection alike, and
    /// all cells of a stack.
    pub fraction: f64,
}

/// Receives progress reports, with no budget in force.
pub(crate) type Observer<'a> = &'a dyn Fn(Progress);

fn report(observer: Observer, progress: Progress) {
    crate::budget::callback(|| observer(progress));
}
