//! Conditions on the sign of a polynomial, or on where its top variable lies beside one of its roots.

use super::Site;
use crate::mpoly::Poly;
use crate::real::{Condition, Interval, Value};
use crate::sample::Section;

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Constraint {
    pub(crate) poly: Poly,
    pub(crate) condition: Condition,
    /// With an index, the condition is on the top variable less that root, and fails where there is no such root.
    pub(crate) root: Option<usize>,
    /// Only a root constraint is ever negated.
    pub(crate) is_negated: bool,
}

impl Constraint {
    pub(crate) fn sign(poly: Poly, condition: Condition) -> Constraint {
        Constraint { poly, condition, root: None, is_negated: false }
    }

    pub(crate) fn root(poly: Poly, index: usize, condition: Condition) -> Constraint {
        Constraint { poly, condition, root: Some(index), is_negated: false }
    }

    pub(crate) fn negated_if(self, negate: bool) -> Constraint {
        match self.root {
            Some(_) => Constraint { is_negated: self.is_negated != negate, ..self },
            None => Constraint { condition: self.condition.negated_if(negate), ..self },
        }
    }

    pub(crate) fn is_equation(&self) -> bool {
        self.root.is_none() && self.condition == Condition::Equal
    }

    /// Gives the maximal intervals on which it fails, from the section of its polynomial.
    pub(crate) fn excluded(&self, section: Section, emit: impl FnMut(Interval<Value>)) {
        match self.root {
            Some(index) => section.root_feasible_intervals(index, self.condition, !self.is_negated, emit),
            None => section.feasible_intervals(self.condition.negated_if(true), emit),
        }
    }

    pub(crate) fn holds(&self, site: &Site) -> bool {
        let Some(index) = self.root else { return self.condition.holds(site.sign(&self.poly)) };
        let var = self.poly.top_variable(site.order).expect("a root constraint has a top variable");
        let section = site.section(&self.poly, var);
        section.root_constraint_holds(index, self.condition, &site.value(var)) != self.is_negated
    }
}
