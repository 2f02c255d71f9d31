//! The sample point that a cell is built around.

use super::Projections;
use crate::budget::{invalid, require};
use crate::mpoly::{Order, Poly, Var};
use crate::number::Sign;
use crate::real::Number;
use crate::sample::{Cache, Point, Section, sign};

#[derive(Clone, Copy)]
pub(crate) struct Site<'a> {
    pub(crate) order: Order<'a>,
    pub(crate) assignment: &'a dyn Fn(Var) -> Option<Number>,
    pub(crate) cache: &'a Cache,
    pub(crate) projections: &'a Projections,
}

impl Site<'_> {
    pub(super) fn value(&self, var: Var) -> Number {
        (self.assignment)(var).unwrap_or_else(|| invalid("a variable has no value"))
    }

    pub(crate) fn sign(&self, p: &Poly) -> Sign {
        if let Some(constant) = p.as_constant() {
            return constant.sign();
        }
        let point = Point::new(p, None, &self.assignment);
        require(point.unassigned_count() == 0, "a variable has no value");
        sign(p, &point)
    }

    /// The roots and signs of `p` along the line of `var`.
    pub(crate) fn section(&self, p: &Poly, var: Var) -> Section {
        if p.slot_of(var).is_none() {
            return Section::constant(self.sign(p));
        }
        let point = Point::new(p, Some(var), &self.assignment);
        require(point.unassigned_count() == 1, "a variable has no value");
        Section::new(p, var, &point, self.cache)
    }
}

/// How costly it is to project `p` along `var`, for comparison only.
pub(super) fn cost(p: &Poly, var: Var) -> (u32, u32, usize) {
    (p.degree_in(var), p.table().iter().map(|entry| entry.degree).sum(), p.len())
}
