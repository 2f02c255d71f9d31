//! Decides formulas of equations and disequations over a prime field.
//!
//! Clause learning proposes atoms that would make the formula true. [`atoms`] puts the values among them into the
//! others, and [`conjunction`] solves what is left, or names the atoms that have no solution.

mod atoms;
mod bases;
mod bit_sums;
mod cases;
mod conjunction;
mod constraint;
mod enumeration;
mod functions;
mod implicant;
mod linearization;
mod norm_forms;
mod origins;
mod simplify;
mod substitution;
#[cfg(test)]
mod tests;
mod workspace;

use rustc_hash::FxHashMap;

use self::atoms::Atoms;
use self::functions::Functions;
use self::implicant::Graph;
use self::workspace::{Values, value_of};
use super::search::boolean::{Cdcl, Learnt, Lit, Origins};
use super::search::clausify::{Sink, encode};
use super::{Formula, Kind};
use crate::budget::require;
use crate::mpoly::{Poly, Var};
use crate::number::Ring;
use crate::real::Condition;
use crate::sample::residues;

/// Values for all variables of a formula.
#[derive(PartialEq, Debug)]
pub(crate) struct Model {
    /// Residues in symmetric form.
    pub(crate) numbers: Values,
    pub(crate) booleans: FxHashMap<Var, bool>,
}

impl Model {
    fn satisfies(&self, formula: &Formula, ring: &Ring) -> bool {
        let truth = formula.truth(|leaf| match leaf {
            Kind::Atom(p, condition) => {
                Some(residues::holds(p, *condition, ring, &|var| value_of(&self.numbers, var)))
            }
            Kind::Boolean(var) => self.booleans.get(var).copied(),
            _ => None,
        });
        truth == Some(true)
    }
}

/// A model of the assertions, which has been checked, or the origins of some that have none.
pub(crate) fn solve(assertions: &[(Formula, Origins)], ring: &Ring) -> Result<Model, Origins> {
    require(ring.as_prime_field().is_some(), "the ring is not a prime field");
    let given = Formula::new(Kind::And, assertions.iter().map(|(formula, _)| formula.clone()));
    require(!given.has_quantifiers(), "quantifiers over a prime field are not supported");
    let mut atoms = Atoms::new(Functions::new(ring));
    let prepared = given.fold(|node, operands| match node.kind() {
        Kind::Atom(p, condition) => prepared_atom(p, *condition, &mut atoms.functions),
        kind => Formula::new(kind.clone(), operands.iter().copied().cloned()),
    });
    let parts = prepared.operands().iter().cloned().zip(assertions.iter().map(|assertion| assertion.1));
    let booleans = encode(&parts.collect::<Vec<_>>(), &mut atoms);
    let graph = Graph::new(&prepared, |kind| match kind {
        Kind::Atom(p, condition) => atoms.atom(p, *condition),
        Kind::Boolean(var) => booleans.get(var).copied().unwrap_or(Lit::FALSE),
        _ => Lit::FALSE,
    });
    loop {
        satisfy_clauses(&mut atoms.cdcl)?;
        let is_true = |lit| atoms.cdcl.value(lit) == Some(true);
        let truths: FxHashMap<Var, bool> = booleans.iter().map(|(&var, &lit)| (var, is_true(lit))).collect();
        let Some(values) = solve_literals(graph.implicant(&atoms.cdcl), &mut atoms) else { continue };
        let free = given.free_variables();
        let model = Model {
            numbers: free
                .numbers
                .iter()
                .map(|&var| (var, values.get(&var).cloned().unwrap_or_default()))
                .collect(),
            booleans: free.booleans.iter().map(|&var| (var, truths.get(&var) == Some(&true))).collect(),
        };
        assert!(model.satisfies(&given, ring), "the model is wrong");
        return Ok(model);
    }
}

/// Reduces an atom. One that says that one of several variables has some value becomes a clause.
fn prepared_atom(p: &Poly, condition: Condition, functions: &mut Functions) -> Formula {
    require(condition.is_equational(), "a finite ring has no order");
    let p = functions.reduced(p.clone());
    // The leading term of such a product has all its variables.
    if p.table().len() > 1 && p.term(0).1.len() == p.table().len() {
        let factors = functions.factors(&p);
        if factors.iter().all(|factor| factor.table().len() == 1) {
            let clause =
                Formula::any(factors.iter().map(|factor| Formula::atom(factor.clone(), Condition::Equal)));
            return if condition == Condition::Equal { clause } else { !clause };
        }
    }
    Formula::atom(p, condition)
}

/// Leaves an assignment that satisfies all clauses.
fn satisfy_clauses(cdcl: &mut Cdcl) -> Result<(), Origins> {
    loop {
        if let Some(conflict) = cdcl.propagate() {
            if let Learnt::Refutation(origins) = cdcl.learn(conflict, true) {
                return Err(origins);
            }
        } else if !cdcl.restart_if_due() {
            let Some(lit) = cdcl.next_decision() else { return Ok(()) };
            cdcl.decide(lit);
        }
    }
}

/// Values at which the literals hold. If there are none, it adds clauses that rule the literals out.
fn solve_literals(literals: Vec<Lit>, atoms: &mut Atoms) -> Option<Values> {
    let residue = atoms.residue(literals)?;
    let system: Vec<_> =
        residue.open.iter().map(|&lit| (atoms.poly(lit).clone(), !lit.is_negative())).collect();
    match conjunction::solve(&system, &mut atoms.functions) {
        Ok(values) => Some(values.into_iter().chain(residue.values).collect()),
        Err(core) => {
            atoms.add(core.into_iter().map(|place| !residue.open[place]).collect());
            None
        }
    }
}
