//! Quantifier elimination over the reals.
//!
//! A formula goes into a normal form (`store`), where `rewrite` removes what quantifiers it can by virtual
//! substitution. The `surveyor` decides the others by coverings, and draws a `chart` of the free variables, for which
//! `solution` finds a short formula. `portfolio` chooses how much to leave to each.

mod chart;
mod convert;
mod covering;
mod facts;
mod fit;
mod levels;
mod portfolio;
mod rewrite;
mod signs;
mod simplify;
mod solution;
mod step;
mod store;
mod substitution;
mod surveyor;
mod test_points;
#[cfg(test)]
mod tests;
mod walks;
mod witnesses;

use super::formula::{Formula, FreeVariables, Kind};
use crate::budget::attempt;
use crate::mpoly::Var;
use convert::Dictionary;
pub(crate) use witnesses::with_witnesses;

/// An equivalent formula without quantifiers, as short as a bounded search makes it.
pub(crate) fn eliminate(formula: &Formula) -> Formula {
    without_quantifiers(formula, true)
}

/// A formula without quantifiers whose models, without the fresh variables, are those of `formula`.
pub(crate) fn for_deciding(formula: &Formula, fresh: &mut dyn FnMut() -> Var) -> Formula {
    if !formula.has_quantifiers() {
        return formula.clone();
    }
    let opened = with_witnesses(formula, fresh);
    if !opened.has_quantifiers() {
        return opened;
    }
    // Witnesses leave less to eliminate, but in more free variables.
    let is_closed = formula.free_variables() == FreeVariables::default();
    if !is_closed || opened.free_variables() == FreeVariables::default() {
        return hard_conjuncts_eliminated(&opened);
    }
    let either = |effort| {
        attempt(effort, || without_quantifiers(formula, false))
            .or_else(|| attempt(effort, || hard_conjuncts_eliminated(&opened)))
    };
    portfolio::efforts().find_map(either).expect("the efforts do not end")
}

/// The other conjuncts come along only where they narrow the space without widening it by a variable.
fn hard_conjuncts_eliminated(formula: &Formula) -> Formula {
    let conjuncts = formula.flattened(&Kind::And).into_iter().cloned();
    let (hard, plain): (Vec<Formula>, Vec<Formula>) = conjuncts.partition(Formula::has_quantifiers);
    let space = Formula::all(hard.clone()).free_variables().numbers;
    let narrows = |f: &Formula| matches!(f.kind(), Kind::Atom(p, _) if p.vars().all(|x| space.binary_search(&x).is_ok()));
    let (narrowing, others): (Vec<Formula>, Vec<Formula>) = plain.into_iter().partition(narrows);
    let eliminated = without_quantifiers(&Formula::all(hard.into_iter().chain(narrowing)), false);
    Formula::all(others.into_iter().chain([eliminated]))
}

fn without_quantifiers(formula: &Formula, is_short: bool) -> Formula {
    let dictionary = Dictionary::new(formula);
    let mut store = dictionary.store();
    let read = dictionary.read(formula, &mut store, |store, deep| portfolio::eliminate(deep, false, store));
    let answer = portfolio::eliminate(read, is_short, &mut store);
    dictionary.write(answer, &store)
}
