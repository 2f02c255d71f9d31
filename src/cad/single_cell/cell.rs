//! How a cell is described.

use super::Constraint;
use crate::mpoly::{Poly, Var};
use crate::real::Condition;

/// A real root of an irreducible polynomial in its top variable, counted from 0.
#[derive(Clone, PartialEq, Eq, Debug)]
pub(crate) struct Bound {
    pub(crate) poly: Poly,
    pub(crate) index: usize,
}

#[derive(Clone, PartialEq, Eq, Debug)]
pub(crate) enum Extent {
    Section(Bound),
    /// Strictly between two bounds, either of which may be infinite.
    Sector(Option<Bound>, Option<Bound>),
}

/// The range of one variable in a cell, over the ranges of the lower ones.
#[derive(Clone, PartialEq, Eq, Debug)]
pub(crate) struct Level {
    pub(crate) var: Var,
    pub(crate) extent: Extent,
}

impl Level {
    pub(crate) fn constraints(&self) -> impl Iterator<Item = Constraint> {
        let ends = match &self.extent {
            Extent::Section(root) => [(Some(root), Condition::Equal), (None, Condition::Equal)],
            Extent::Sector(lo, hi) => [(lo.as_ref(), Condition::Greater), (hi.as_ref(), Condition::Less)],
        };
        ends.into_iter()
            .filter_map(|(end, side)| end.map(|end| Constraint::root(end.poly.clone(), end.index, side)))
    }
}
