//! Assignments, and the part of one that a polynomial needs.

use smallvec::SmallVec;

use crate::budget::invalid;
use crate::mpoly::{Poly, Var};
use crate::real::{Algebraic, Number};

/// Values for some variables.
pub(crate) trait Assignment {
    fn value(&self, var: Var) -> Option<Number>;

    /// The value over a positive denominator, if both are words that can be read with no copy of a number.
    #[inline]
    fn fraction(&self, _var: Var) -> Option<(i64, i64)> {
        None
    }

    /// The value, if it is an integer of one word and can be told quickly.
    #[inline]
    fn word(&self, var: Var) -> Option<i64> {
        self.value(var)?.as_ratio().filter(|q| q.is_integer())?.numerator().small()
    }
}

impl<F: Fn(Var) -> Option<Number>> Assignment for F {
    #[inline]
    fn value(&self, var: Var) -> Option<Number> {
        self(var)
    }
}

/// The variables of one polynomial with their values, by its slots.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Point(SmallVec<[(Var, Option<Number>); 6]>);

impl Point {
    /// The values of the variables of `p`, but for `free`.
    #[inline]
    pub(crate) fn new(p: &Poly, free: Option<Var>, assignment: &impl Assignment) -> Point {
        Point(
            p.vars().map(|var| (var, if Some(var) == free { None } else { assignment.value(var) })).collect(),
        )
    }

    #[inline]
    pub(super) fn coordinates(&self) -> &[(Var, Option<Number>)] {
        &self.0
    }

    #[inline]
    pub(crate) fn unassigned_count(&self) -> usize {
        self.0.iter().filter(|(_, value)| value.is_none()).count()
    }

    #[inline]
    pub(super) fn has_irrational(&self) -> bool {
        self.0.iter().any(|(_, value)| matches!(value, Some(Number::Irrational(_))))
    }

    /// The value of a variable that was left after the rational ones were substituted.
    pub(super) fn irrational(&self, var: Var) -> &Algebraic {
        let value = self
            .0
            .binary_search_by_key(&var, |coordinate| coordinate.0)
            .ok()
            .and_then(|slot| self.0[slot].1.as_ref());
        value.and_then(Number::as_irrational).unwrap_or_else(|| invalid("a variable has no value"))
    }

    /// The values of all the variables of a polynomial that has only irrational ones, by its slots.
    pub(super) fn irrationals_of(&self, p: &Poly) -> SmallVec<[&Algebraic; 4]> {
        p.vars().map(|var| self.irrational(var)).collect()
    }

    /// A variable that is above all of these by id.
    pub(super) fn fresh_variable(&self) -> Var {
        self.0.last().map_or(0, |coordinate| coordinate.0 + 1)
    }
}
