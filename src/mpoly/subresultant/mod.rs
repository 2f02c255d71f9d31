//! Resultants and subresultants. The `j`-th is the usual determinant, with the operand of higher degree first.

mod bezout;
mod collins;
mod combiner;
mod dense;
mod direct;
mod domain;
mod ducos;
mod euclid;
mod fourier;
mod grid;
mod horner;
mod newton;
mod pseudo_remainder;
mod remaindering;
mod residues;
mod sparse;
mod structure;
#[cfg(test)]
mod tests;
mod words;

use std::cell::LazyCell;

use direct::{Problem, Task};
use domain::{UNLIMITED, Wanted};

use super::builder::JointTable;
use super::{Poly, Var};
use crate::budget::limits;
use crate::number::Ring;
use crate::upoly;

/// Below these degrees the modular method does not repay its set-up.
const MODULAR_MIN_DEGREE_SUM: u32 = 7;
const MODULAR_MIN_UNIVARIATE_DEGREE: u32 = 12;
/// The direct methods are given up after one such part of the cost of a modular method.
const SPARSE_GRID_TRIAL_SHARE: usize = 2;
const DENSE_GRID_TRIAL_SHARE: usize = 10;
const INTERPOLATION_TRIAL_SHARE: usize = 2;
/// Sparse interpolation is considered if the grid costs this many times its planning.
const PLANNING_SHARE: usize = 6;
const MIN_TRIAL: usize = 50_000;

impl Poly {
    /// The resultant in `var`, which both operands have.
    pub(crate) fn resultant(&self, other: &Poly, var: Var) -> Poly {
        resultant(self, other, var, &Ring::Integers)
    }

    /// [`psc`] over the integers.
    pub(crate) fn psc(&self, other: &Poly, var: Var) -> Vec<Poly> {
        psc(self, other, var, &Ring::Integers)
    }

    /// [`subresultants`] over the integers.
    pub(crate) fn subresultants(&self, other: &Poly, var: Var) -> Vec<Poly> {
        subresultants(self, other, var, &Ring::Integers)
    }
}

/// The resultant in `var`, which both operands have.
pub(crate) fn resultant(p: &Poly, q: &Poly, var: Var, ring: &Ring) -> Poly {
    let resultant = compute(p, q, var, Wanted::Resultant, ring).swap_remove(0);
    let (m, n) = (p.degree_in(var), q.degree_in(var));
    if m < n && m & n & 1 == 1 { (-&resultant).reduced(ring) } else { resultant }
}

/// The principal subresultant coefficients in `var`, from the resultant up to the lower of the two degrees.
pub(crate) fn psc(p: &Poly, q: &Poly, var: Var, ring: &Ring) -> Vec<Poly> {
    compute(p, q, var, Wanted::PrincipalCoefficients, ring)
}

/// The subresultants in `var`, from the resultant up to the lower of the two degrees. If the degrees are equal,
/// the last is `q`.
pub(crate) fn subresultants(p: &Poly, q: &Poly, var: Var, ring: &Ring) -> Vec<Poly> {
    compute(p, q, var, Wanted::Chain, ring)
}

/// The multiplier, the quotient and the remainder of a pseudo-division, for `deg p >= deg q >= 1`. The work is
/// dense in the degrees. If `skips_zeros`, a leading coefficient that is zero adds nothing to the multiplier.
pub(super) fn pseudo_divide(p: &Poly, q: &Poly, var: Var, skips_zeros: bool, ring: &Ring) -> [Poly; 3] {
    let (joint, task) = (&JointTable::new(p, q), Task::PseudoDivision { skips_zeros });
    let problem =
        Problem { operands: [p, q], joint, main: joint.vars.partition_point(|&v| v < var), task, ring };
    problem.in_words().unwrap_or_else(|| in_full(&problem)).try_into().expect("there are three results")
}

fn compute(p: &Poly, q: &Poly, var: Var, wanted: Wanted, ring: &Ring) -> Vec<Poly> {
    let (p, q) = if p.degree_in(var) < q.degree_in(var) { (q, p) } else { (p, q) };
    limits::solved_degree(p.degree_in(var).into());
    let joint = &JointTable::new(p, q);
    let main = joint.vars.partition_point(|&v| v < var);
    let problem = Problem { operands: [p, q], joint, main, task: Task::Subresultants(wanted), ring };
    if let Some(results) = problem.in_words() {
        return results;
    }
    if problem.by_division().is_some() && !ring.is_integers() && ring.as_prime_field().is_none() {
        let results = compute(p, q, var, wanted, &Ring::Integers);
        return results.into_iter().map(|result| result.reduced(ring)).collect();
    }
    let [m, n] = joint.degrees[main];
    let may_be_modular = wanted != Wanted::Chain && n > 1 && m + n >= MODULAR_MIN_DEGREE_SUM;
    if may_be_modular && let Some(results) = structure::by_deflation([p, q], var, wanted, ring) {
        return results;
    }
    if joint.vars.len() == 1 {
        return univariate(&problem, wanted, may_be_modular);
    }
    if !may_be_modular {
        return in_full(&problem);
    }
    structure::by_common_factor([p, q], var, wanted, ring)
        .or_else(|| by_cheapest_method(&problem, wanted))
        .unwrap_or_else(|| in_full(&problem))
}

fn univariate(problem: &Problem, wanted: Wanted, may_be_modular: bool) -> Vec<Poly> {
    let &Problem { operands, joint, main, ring, .. } = problem;
    if !ring.is_integers() && problem.by_division().is_none() {
        return in_full(problem);
    }
    if !ring.is_integers() && may_be_modular {
        let [f, g] = operands.map(|p| p.to_univariate().expect("it has one variable"));
        let coefficients = upoly::over_ring::principal_coefficients(&f, &g, ring).into_iter();
        return coefficients.take(wanted.count(g.degree())).map(Poly::constant).collect();
    }
    let modular = || {
        structure::by_common_factor(operands, joint.vars[main], wanted, ring)
            .or_else(|| collins::Plan::new(operands, joint, main, wanted, ring)?.run())
    };
    let repays = may_be_modular && joint.degrees[main][1] >= MODULAR_MIN_UNIVARIATE_DEGREE;
    repays.then(modular).flatten().unwrap_or_else(|| problem.in_scalars(wanted))
}

fn in_full(problem: &Problem) -> Vec<Poly> {
    problem.in_polynomials(UNLIMITED, None).expect("nothing limits it")
}

/// The costs of the modular methods are known beforehand and that of the direct ones is not, so those get a part of
/// it to try with. Sparse interpolation is planned once they have spent what that takes. `None` if the modular
/// methods were needed and failed.
fn by_cheapest_method(problem: &Problem, wanted: Wanted) -> Option<Vec<Poly>> {
    let &Problem { operands, joint, main, ring, .. } = problem;
    let grid = collins::Plan::new(operands, joint, main, wanted, ring);
    let grid_cost = grid.as_ref().map_or(UNLIMITED, collins::Plan::cost);
    let grid_trial = grid.as_ref().map_or(UNLIMITED, |plan| {
        grid_cost / if plan.has_dense_operands() { DENSE_GRID_TRIAL_SHARE } else { SPARSE_GRID_TRIAL_SHARE }
    });
    let planning =
        sparse::cost_of_planning(operands, joint, main).filter(|cost| PLANNING_SHARE * cost < grid_cost);
    let interpolation = LazyCell::new(|| {
        let results = wanted.count(joint.degrees[main][1] as usize);
        planning
            .and_then(|_| sparse::Plan::new(operands, joint, main, results, ring))
            .filter(|plan| plan.cost() < grid_cost)
    });
    let final_trial = || {
        let trial = interpolation.as_ref().map_or(UNLIMITED, |plan| plan.cost() / INTERPOLATION_TRIAL_SHARE);
        MIN_TRIAL.max(trial.min(grid_trial))
    };
    let first_trial = MIN_TRIAL.max(planning.map_or(grid_trial, |cost| grid_trial.min(2 * cost)));
    let found = problem.in_polynomials(first_trial, Some(&final_trial));
    found.or_else(|| interpolation.as_ref()?.run()).or_else(|| grid?.run())
}
