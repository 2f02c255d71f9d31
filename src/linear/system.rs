//! One system of linear constraints, solved at once.

use rustc_hash::FxHashMap;

use super::Simplex;
use crate::budget::require;
use crate::mpoly::{Poly, Var};
use crate::number::Ratio;
use crate::real::Condition;

/// Values for all the variables, ascending by id; or the ascending indices of constraints that cannot all hold.
pub(crate) fn solve(constraints: &[(Poly, Condition)]) -> Result<Vec<(Var, Ratio)>, Vec<usize>> {
    for (p, condition) in constraints {
        require(p.is_constant() || p.is_linear(), "a constraint is not linear");
        require(*condition != Condition::NotEqual, "a linear system takes no disequation");
    }
    let (mut simplex, mut columns) = (Simplex::default(), FxHashMap::default());
    let ascending = |mut core: Vec<usize>| {
        core.sort_unstable();
        core.dedup();
        core
    };
    for (index, (p, condition)) in constraints.iter().enumerate() {
        let mut terms = Vec::new();
        for (c, monomial) in p.terms() {
            if let [power] = monomial {
                let var = p.table()[power.slot()].var;
                terms.push((*columns.entry(var).or_insert_with(|| simplex.add_unknown()), c.clone()));
            }
        }
        let sum = simplex.add_sum(terms);
        simplex.constrain(sum, *condition, &(-p.constant_term().clone()).into(), index).map_err(ascending)?;
    }
    simplex.check().map_err(ascending)?;
    let value = simplex.solution();
    let mut solution: Vec<_> = columns.into_iter().map(|(var, column)| (var, value(column))).collect();
    solution.sort_unstable_by_key(|coordinate| coordinate.0);
    Ok(solution)
}
