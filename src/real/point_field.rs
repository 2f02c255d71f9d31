//! The field that the coordinates of a real point generate, with those coordinates as its generators.

use super::evaluate::vanishing_factor;
use super::{Algebraic, Number};
use crate::budget::require;
use crate::field::Tower;
use crate::mpoly::{Poly, Var};
use crate::number::Ring;

impl Tower {
    /// Each coordinate is adjoined by its minimal polynomial over the earlier ones. That is linear for a coordinate
    /// that is already in the field, which then adds nothing to the degree.
    pub(crate) fn of_point(point: &[(Var, Number)]) -> Tower {
        let value_of = |var| {
            let value = point.iter().find(|coordinate| coordinate.0 == var).and_then(|c| c.1.as_irrational());
            value.expect("reduction leaves only irrational generators")
        };
        let mut tower = Tower::new(Ring::Integers);
        for (i, (var, value)) in point.iter().enumerate() {
            require(!tower.has_generator(*var), "a variable is listed twice");
            let relation = value.as_irrational().and_then(|a| relation_over(a, *var, &point[..i]));
            let relation =
                relation.unwrap_or_else(|| Poly::from_univariate(&value.minimal_polynomial(), *var));
            let factor = vanishing_factor(tower.distinct_factors(&relation, *var), value_of);
            tower.adjoin_root_of(&factor, *var);
        }
        tower
    }
}

/// The relation that `number` came from, with `var` for itself, if all its parents are among the `earlier` values.
fn relation_over(number: &Algebraic, var: Var, earlier: &[(Var, Number)]) -> Option<Poly> {
    let origin = number.origin()?;
    let variable_of = |parent: &Algebraic| {
        let is_parent = |value: &Number| value.as_irrational().is_some_and(|a| a.compare(parent).is_eq());
        earlier.iter().find(|coordinate| is_parent(&coordinate.1)).map(|coordinate| coordinate.0)
    };
    let renamed = |old: Var| if old == origin.var { Some(var) } else { variable_of(origin.parent(old)) };
    let is_over_earlier = origin.relation.vars().all(|old| renamed(old).is_some());
    is_over_earlier.then(|| origin.relation.renamed(|old| renamed(old).expect("it was just found")))
}
