//! Removes variables without a case distinction: by linear equations, and where one constraint alone has them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::constraint::{Bits, Constraint, Derived, Occurrences, bits, occurrences};
use super::functions::is_solvable_for;
use super::workspace::Workspace;
use crate::mpoly::{Poly, Var, exponent_of};

/// A linear equation with at most this many variables is always solved for one of them.
pub(super) const SHORT: usize = 2;
/// A longer one is solved only for a variable whose value adds at most this many terms to non-linear constraints.
const MAX_GROWTH: u64 = 64;

/// Solves linear equations, the shortest first, and substitutes. Sums of bits are left whole.
pub(super) fn solve_linear_equations(system: &mut Vec<Constraint>, work: &mut Workspace) -> Derived<()> {
    let entry = |place: usize, constraint: &Constraint| {
        constraint.is_linear_equation().then(|| Reverse((constraint.poly.table().len(), place)))
    };
    let mut pending: BinaryHeap<_> = system.iter().enumerate().filter_map(|(i, c)| entry(i, c)).collect();
    if pending.is_empty() {
        return Ok(());
    }
    let (mut places, mut bits) = (occurrences(system), bits(system));
    while let Some(next @ Reverse((_, place))) = pending.pop() {
        if entry(place, &system[place]) != Some(next) {
            continue;
        }
        let Some(var) = pivot(&system[place].poly, system, &places, &bits) else { continue };
        let equation = std::mem::replace(&mut system[place], Constraint::TRUE);
        let value = work.functions.solved_for(&equation.poly, var);
        for place in places.remove(&var).unwrap_or_default() {
            let old = &system[place];
            if old.poly.degree_in(var) == 0 {
                continue;
            }
            for gained in value.vars().filter(|&other| old.poly.degree_in(other) == 0) {
                places.entry(gained).or_default().push(place);
            }
            let poly = work.functions.substituted(&old.poly, var, &value);
            work.spend(20 * (old.poly.len() + poly.len()));
            let new = Constraint::new(poly, old.is_equation, work.origins.join(old.origin, equation.origin));
            new.check()?;
            pending.extend(entry(place, &new));
            bits.extend(new.bit().map(|bit| (bit, new.origin)));
            system[place] = new;
        }
        work.definitions.push((var, equation));
    }
    system.retain(|constraint| !constraint.poly.is_constant());
    Ok(())
}

/// The variable to solve a linear equation for, if that pays.
fn pivot(linear: &Poly, system: &[Constraint], places: &Occurrences, bits: &Bits) -> Option<Var> {
    let is_short = linear.table().len() <= SHORT;
    if linear.table().len() == 1 {
        return linear.vars().next();
    }
    let growth = |var: Var| {
        let others = places[&var].iter().map(|&place| &system[place].poly).filter(|p| !p.is_linear());
        others.fold(0, |sum: u64, p| sum.saturating_add(added_terms(p, var, linear.len() as u64 - 1)))
    };
    let candidates = linear.vars().filter(|var| is_short || !bits.contains_key(var));
    let (_, growth, _, Reverse(var)) = candidates
        .map(|var| (bits.contains_key(&var), growth(var), places[&var].len(), Reverse(var)))
        .min()?;
    (is_short || growth <= MAX_GROWTH).then_some(var)
}

/// A bound on the terms that `p` gains if `var` is replaced by a sum of this length.
fn added_terms(p: &Poly, var: Var, length: u64) -> u64 {
    let Some(slot) = p.slot_of(var) else { return 0 };
    let gains = p.terms().map(|(_, monomial)| length.saturating_pow(exponent_of(monomial, slot)) - 1);
    gains.fold(0, u64::saturating_add)
}

/// Drops the constraints that can be solved for a variable which no other has.
pub(super) fn drop_definitions(system: &mut Vec<Constraint>, work: &mut Workspace) {
    let places = occurrences(system);
    let mut counts: FxHashMap<Var, usize> = places.iter().map(|(&var, at)| (var, at.len())).collect();
    let mut pending: Vec<Var> = counts.iter().filter(|entry| *entry.1 == 1).map(|entry| *entry.0).collect();
    while let Some(var) = pending.pop() {
        let Some(&place) = places[&var].iter().find(|&&place| is_solvable_for(&system[place].poly, var))
        else {
            continue;
        };
        let definition = std::mem::replace(&mut system[place], Constraint::TRUE);
        work.spend(definition.poly.len());
        for other in definition.poly.vars() {
            let count = counts.get_mut(&other).expect("it occurs");
            *count -= 1;
            pending.extend((*count == 1).then_some(other));
        }
        work.definitions.push((var, definition));
    }
    system.retain(|constraint| !constraint.poly.is_constant());
}
