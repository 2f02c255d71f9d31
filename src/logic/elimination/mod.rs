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
mod witnesses;

use super::{Formula, Kind};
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
    let (hard, plain): (Vec<_>, Vec<_>) =
        opened.flattened(&Kind::And).into_iter().cloned().partition(Formula::has_quantifiers);
    if hard.is_empty() {
        opened
    } else {
        without_quantifiers(&Formula::all(hard.into_iter().chain(plain)), false)
    }
}

fn without_quantifiers(formula: &Formula, is_short: bool) -> Formula {
    let dictionary = Dictionary::new(formula);
    let mut store = dictionary.store();
    let read = dictionary.read(formula, &mut store, |store, deep| portfolio::eliminate(deep, false, store));
    let answer = portfolio::eliminate(read, is_short, &mut store);
    dictionary.write(answer, &store)
}
