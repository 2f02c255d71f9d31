//! Polynomials at a point with integer coordinates, in any ring.

use super::Assignment;
use crate::budget::{invalid, limits, poll, require};
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ring};
use crate::real::{Condition, Number, ResidueSet};
use crate::upoly::{ZPoly, over_ring};

/// `p` as a polynomial in `free`, or as a constant.
pub(crate) fn specialize(p: &Poly, free: Option<Var>, ring: &Ring, assignment: &impl Assignment) -> ZPoly {
    let integer = |var: Var| match assignment.value(var) {
        Some(Number::Rational(q)) if q.is_integer() => q.into_parts().0,
        Some(_) => invalid("a value is not an integer"),
        None => invalid("a variable has no value"),
    };
    let values: Vec<Option<Int>> = p.vars().map(|var| (Some(var) != free).then(|| integer(var))).collect();
    let mut sums = vec![Int::ZERO; limits::dense_degree(free.map_or(0, |var| p.degree_in(var)).into()) + 1];
    for (c, monomial) in p.terms() {
        poll(10 * monomial.len());
        let (mut term, mut degree) = (c.clone(), 0);
        for power in monomial {
            match &values[power.slot()] {
                Some(x) if power.exponent() == 1 => term = ring.reduce(term * x),
                Some(x) => term = ring.reduce(term * &ring.pow(x, power.exponent())),
                None => degree = power.exponent() as usize,
            }
        }
        sums[degree] += &term;
    }
    ZPoly::new(sums).reduced(ring)
}

pub(crate) fn value(p: &Poly, ring: &Ring, assignment: &impl Assignment) -> Int {
    specialize(p, None, ring, assignment).leading().clone()
}

pub(crate) fn holds(p: &Poly, condition: Condition, ring: &Ring, assignment: &impl Assignment) -> bool {
    require(condition.is_equational(), "a finite ring has no order");
    condition.holds(value(p, ring, assignment).sign())
}

/// The values of `free` in a prime field at which the constraint holds.
pub(crate) fn feasible_set(
    p: &Poly,
    free: Option<Var>,
    condition: Condition,
    ring: &Ring,
    assignment: &impl Assignment,
) -> ResidueSet {
    require(condition.is_equational(), "a finite ring has no order");
    let f = specialize(p, free, ring, assignment);
    let roots = if f.degree() == 0 { Vec::new() } else { over_ring::roots(&f, ring) };
    ResidueSet::new(ring.clone(), roots.into_iter(), condition.holds(i32::from(!f.is_zero())))
}
