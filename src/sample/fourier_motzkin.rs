//! One step of Fourier-Motzkin elimination at a point.

use super::Assignment;
use super::model_based::{reductum, sign_at};
use crate::mpoly::{Order, Poly};
use crate::real::Condition::{self, Equal, Less, LessOrEqual, NotEqual};

/// A consequence of two constraints that is free of their common top variable, if both are linear in it at the
/// point and bound it from opposite sides; an equation bounds it from either. It holds wherever the polynomials
/// appended to `assumptions` have the signs that they have at the point.
pub(crate) fn resolve(
    constraints: [(&Poly, Condition); 2],
    order: Order,
    assignment: &impl Assignment,
    assumptions: &mut Vec<Poly>,
) -> Option<(Poly, Condition)> {
    let var = constraints[0]
        .0
        .top_variable(order)
        .filter(|&var| constraints[1].0.top_variable(order) == Some(var))?;
    let conditions = constraints.map(|(_, condition)| condition);
    if conditions.contains(&NotEqual) {
        return None;
    }
    let mut looked_at = Vec::new();
    // Each as `p < 0`, `p <= 0` or `p = 0`.
    let [p, q] = constraints.map(|(p, condition)| {
        let linear = reductum(p, var, assignment, &mut looked_at);
        if condition.holds(1) { -&linear } else { linear }
    });
    if p.degree_in(var) != 1 || q.degree_in(var) != 1 {
        return None;
    }
    let (a, b) = (p.leading_coefficient(var), q.leading_coefficient(var));
    let (a_sign, b_sign) = (sign_at(&a, assignment), sign_at(&b, assignment));
    // In `b p - a q` the variable cancels. The multiplier of each inequality must be positive.
    let orientation = match conditions {
        [Equal, _] => -a_sign,
        [_, Equal] => b_sign,
        _ if a_sign != b_sign => b_sign,
        _ => return None,
    };
    let resolvent = (&(&b * &p) - &(&a * &q)).scaled(&orientation.into());
    let condition = match conditions {
        [Equal, Equal] => Equal,
        _ if conditions.iter().all(|condition| condition.holds(0)) => LessOrEqual,
        _ => Less,
    };
    assumptions.append(&mut looked_at);
    Some((resolvent, condition))
}
