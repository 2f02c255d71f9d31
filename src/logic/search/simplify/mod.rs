//! The cheap things first: unit propagation, interval bounds, factors of known sign, and equations.

mod bounds;
mod equations;
mod signs;
mod span;
#[cfg(test)]
mod tests;

pub(crate) use bounds::Bounds;
use equations::{Rule, Rules};
use rustc_hash::{FxHashMap, FxHashSet};
use signs::Signs;
pub(crate) use span::Span;

use super::Memory;
use super::boolean::{Cdcl, Clause, Learnt, Lit, Origins};
use super::problem::{Problem, Solution};
use crate::budget::poll;
use crate::cad::single_cell::{Projections, Site};
use crate::mpoly::{Order, Var};

/// Each round rewrites the whole problem.
const MAX_ROUNDS: usize = 64;

/// Which equations are used.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Reach {
    /// Those that add no products.
    Linear,
    Nonlinear,
}

/// A problem that has a solution just if the original has one.
#[derive(Clone)]
pub(crate) struct Simplified {
    pub(crate) problem: Problem,
    pub(crate) bounds: Bounds,
    /// Each gives its variable by those that were left at its time.
    definitions: Vec<Rule>,
}

impl Simplified {
    pub(crate) fn new(problem: Problem, known: &Projections) -> Result<Simplified, Origins> {
        simplify(problem, Vec::new(), Reach::Linear, known)
    }

    /// With nonlinear equations used too, unless that takes out no more variables.
    pub(crate) fn further(&self, known: &Projections) -> Result<Option<Simplified>, Origins> {
        let further = simplify(self.problem.clone(), self.definitions.clone(), Reach::Nonlinear, known)?;
        Ok((further.definitions.len() > self.definitions.len()).then_some(further))
    }

    /// Gives values to the variables that were taken out.
    pub(crate) fn complete(&self, mut solution: Solution, memory: &Memory) -> Solution {
        let Memory { cache, projections } = memory;
        for rule in self.definitions.iter().rev() {
            let assignment = &|var: Var| Some(solution.reals[var as usize].clone());
            let site = Site { order: Order::BY_ID, assignment, cache, projections };
            let value = site.section(&rule.equation, rule.var).roots.swap_remove(0);
            solution.reals[rule.var as usize] = value;
        }
        solution
    }
}

fn simplify(
    mut problem: Problem,
    mut definitions: Vec<Rule>,
    reach: Reach,
    known: &Projections,
) -> Result<Simplified, Origins> {
    for round in 1.. {
        propagate_units(&mut problem)?;
        let signs = Signs::new(&problem)?;
        if round < MAX_ROUNDS {
            if rewrite(&mut problem, |lit, is_unit, problem| signs.rewritten(lit, is_unit, problem, known)) {
                continue;
            }
            let rules = Rules::new(&mut problem, &signs, reach, known);
            if !rules.is_empty()
                && rewrite(&mut problem, |lit, is_unit, problem| rules.rewritten(lit, is_unit, problem))
            {
                definitions.extend(rules.into_vec().into_iter().filter(Rule::is_definition));
                continue;
            }
        }
        return Ok(Simplified { problem, bounds: signs.bounds, definitions });
    }
    unreachable!("the last round returns")
}

/// Leaves each literal that must hold as a clause by itself, and in no other; and no clause twice.
fn propagate_units(problem: &mut Problem) -> Result<(), Origins> {
    let mut cdcl = Cdcl::new();
    problem.clauses.iter().for_each(|clause| cdcl.add_clause(clause.clone()));
    if let Some(conflict) = cdcl.propagate()
        && let Learnt::Refutation(origins) = cdcl.learn(conflict, true)
    {
        return Err(origins);
    }
    let mut seen = FxHashSet::default();
    problem.clauses.retain_mut(|Clause { lits, origins }| {
        poll(50 * lits.len());
        *origins = lits
            .iter()
            .filter(|&&lit| cdcl.value(lit).is_some())
            .fold(*origins, |all, &lit| all | cdcl.origins(lit));
        lits.retain(|&lit| cdcl.value(lit) != Some(false));
        lits.iter().all(|&lit| cdcl.value(lit).is_none()) && seen.insert(lits.clone())
    });
    problem
        .clauses
        .extend(cdcl.trail()[1..].iter().map(|&lit| Clause { lits: vec![lit], origins: cdcl.origins(lit) }));
    Ok(())
}

/// Replaces literals by disjunctions, and tells whether any changed. The replacement may add clauses, which are
/// rewritten next time.
fn rewrite(
    problem: &mut Problem,
    mut replace: impl FnMut(Lit, bool, &mut Problem) -> Option<Clause>,
) -> bool {
    let (mut replacements, mut has_changed) = (FxHashMap::default(), false);
    for old in std::mem::take(&mut problem.clauses) {
        let mut new = Clause { lits: Vec::new(), origins: old.origins };
        for &lit in &old.lits {
            let replacement =
                replacements.entry(lit).or_insert_with(|| replace(lit, old.lits.len() == 1, problem));
            match replacement.as_ref().filter(|replacement| replacement.lits != [lit]) {
                Some(replacement) => {
                    new.lits.extend(&replacement.lits);
                    new.origins |= replacement.origins;
                    has_changed = true;
                }
                None => new.lits.push(lit),
            }
        }
        problem.add(new);
    }
    has_changed
}
