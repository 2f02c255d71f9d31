//! Equations and disequations, and how a system of them hangs together.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::origins::Origin;
use crate::budget::poll;
use crate::mpoly::{Poly, Var};

/// `poly = 0` or `poly != 0`, with reduced coefficients and exponents.
#[derive(Clone, Debug)]
pub(super) struct Constraint {
    pub(super) poly: Poly,
    pub(super) is_equation: bool,
    pub(super) origin: Origin,
    /// Monic factors that have the same zeros, once they are known.
    pub(super) factors: Option<Rc<[Poly]>>,
}

/// A derivation, or the premises of a contradiction.
pub(super) type Derived<T> = Result<T, Origin>;

impl Constraint {
    pub(super) const TRUE: Constraint = Constraint::new(Poly::ZERO, true, Origin::NONE);

    pub(super) const fn new(poly: Poly, is_equation: bool, origin: Origin) -> Constraint {
        Constraint { poly, is_equation, origin, factors: None }
    }

    pub(super) fn is_linear_equation(&self) -> bool {
        self.is_equation && self.poly.is_linear()
    }

    /// Whether it is known to have several factors.
    pub(super) fn has_cases(&self) -> bool {
        self.factors.as_ref().is_some_and(|factors| factors.len() > 1)
    }

    /// Fails if it is false whatever the values are.
    pub(super) fn check(&self) -> Derived<()> {
        let is_false = self.poly.is_constant() && self.poly.is_zero() != self.is_equation;
        if is_false { Err(self.origin) } else { Ok(()) }
    }

    pub(super) fn bit(&self) -> Option<Var> {
        bit_of(&self.poly).filter(|_| self.is_equation)
    }
}

/// The `x` of a multiple of `x^2 - x`.
pub(super) fn bit_of(p: &Poly) -> Option<Var> {
    let ([entry], 2) = (p.table(), p.len()) else { return None };
    let ((square, _), (linear, power)) = (p.term(0), p.term(1));
    (entry.degree == 2 && !power.is_empty() && (square + linear).is_zero()).then_some(entry.var)
}

/// The variables that are known to be 0 or 1, and why.
pub(super) type Bits = FxHashMap<Var, Origin>;

pub(super) fn bits(system: &[Constraint]) -> Bits {
    system.iter().filter_map(|constraint| Some((constraint.bit()?, constraint.origin))).collect()
}

/// For each variable, the places of the constraints that have it.
pub(super) type Occurrences = FxHashMap<Var, Vec<usize>>;

pub(super) fn occurrences(system: &[Constraint]) -> Occurrences {
    let mut places = Occurrences::default();
    for (place, constraint) in system.iter().enumerate() {
        poll(10 * constraint.poly.table().len());
        constraint.poly.vars().for_each(|var| places.entry(var).or_default().push(place));
    }
    places
}

/// Ascending.
pub(super) fn variables(system: &[Constraint]) -> Vec<Var> {
    let mut vars: Vec<Var> = system.iter().flat_map(|constraint| constraint.poly.vars()).collect();
    vars.sort_unstable();
    vars.dedup();
    vars
}

pub(super) fn term_count(system: &[Constraint]) -> usize {
    system.iter().map(|constraint| constraint.poly.len()).sum()
}

/// The smallest part that shares no variable with the rest.
pub(super) fn smallest_component(system: &[Constraint]) -> Vec<Constraint> {
    let (mut unvisited, mut taken) = (occurrences(system), FxHashSet::default());
    let mut smallest: Option<Vec<usize>> = None;
    for start in 0..system.len() {
        let (mut component, mut pending) = (Vec::new(), vec![start]);
        while let Some(place) = pending.pop() {
            if taken.insert(place) {
                component.push(place);
                pending.extend(system[place].poly.vars().filter_map(|var| unvisited.remove(&var)).flatten());
            }
        }
        if !component.is_empty() && smallest.as_ref().is_none_or(|best| component.len() < best.len()) {
            smallest = Some(component);
        }
    }
    let mut places = smallest.unwrap_or_default();
    places.sort_unstable();
    places.into_iter().map(|place| system[place].clone()).collect()
}
