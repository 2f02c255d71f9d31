//! All that can be done to a system without a case distinction or a Gröbner basis.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::constraint::{Constraint, Derived, bits, term_count};
use super::workspace::Workspace;
use super::{bit_sums, linearization, substitution};
use crate::mpoly::Poly;
use crate::number::Int;

/// Afterwards no constraint is constant and all know their factors.
pub(super) fn simplify(system: &mut Vec<Constraint>, work: &mut Workspace) -> Derived<()> {
    loop {
        work.spend(100 + 50 * term_count(system));
        system.iter().try_for_each(Constraint::check)?;
        system.retain(|constraint| !constraint.poly.is_constant());
        if work.functions.prime == Int::from(2) {
            for disequation in system.iter_mut().filter(|constraint| !constraint.is_equation) {
                let successor = work.functions.reduced(&disequation.poly + &Poly::one());
                *disequation = Constraint::new(successor, true, disequation.origin);
            }
        }
        substitution::solve_linear_equations(system, work)?;
        substitution::drop_definitions(system, work);
        if compare_factors(system, work)? {
            continue;
        }
        let bits = bits(system);
        if !bit_sums::propagate(system, &bits, work)? && !linearization::combine(system, &bits, work) {
            return Ok(());
        }
    }
}

/// Splits disequations into their factors, takes those factors out of the equations, and drops the constraints that
/// others imply. Tells whether an equation has changed.
fn compare_factors(system: &mut Vec<Constraint>, work: &mut Workspace) -> Derived<bool> {
    let (mut equations, mut disequations, mut nonzero) = (Vec::new(), Vec::new(), FxHashMap::default());
    for constraint in system.drain(..) {
        let factors = constraint.factors.clone().unwrap_or_else(|| work.functions.factors(&constraint.poly));
        if constraint.is_equation {
            equations.push((constraint, factors));
            continue;
        }
        for factor in factors.iter() {
            nonzero.entry(factor.clone()).or_insert_with(|| {
                let factors =
                    Some(if factors.len() == 1 { factors.clone() } else { Rc::new([factor.clone()]) });
                disequations.push(Constraint { poly: factor.clone(), factors, ..constraint });
                constraint.origin
            });
        }
    }
    let zero: FxHashSet<Poly> = equations.iter().filter(|e| e.1.len() == 1).map(|e| e.1[0].clone()).collect();
    let (mut seen, mut changed) = (FxHashSet::default(), false);
    for (mut equation, mut factors) in equations {
        if factors.len() > 1 && factors.iter().any(|factor| zero.contains(factor)) {
            continue;
        }
        let excluded: Vec<_> = factors.iter().filter_map(|factor| nonzero.get(factor).copied()).collect();
        if !excluded.is_empty() {
            factors = factors.iter().filter(|factor| !nonzero.contains_key(factor)).cloned().collect();
            equation.origin = work.origins.join_all(excluded.into_iter().chain([equation.origin]));
        }
        if degree_sum(&factors) < degree_sum(std::slice::from_ref(&equation.poly)) {
            (equation.poly, changed) = (work.functions.product(factors.iter()), true);
        }
        equation.check()?;
        if seen.insert(factors.clone()) {
            system.push(Constraint { factors: Some(factors), ..equation });
        }
    }
    system.append(&mut disequations);
    Ok(changed)
}

/// The sum of the degrees of a product in all its variables.
fn degree_sum(factors: &[Poly]) -> u64 {
    factors.iter().flat_map(Poly::table).map(|entry| u64::from(entry.degree)).sum()
}
