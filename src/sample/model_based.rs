//! Operations that follow the degrees which polynomials have at a point, and report what they assumed.

use super::{Assignment, Point, sign};
use crate::mpoly::pseudo_division::{Scaling, divide_in};
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Ring, Sign};

pub(crate) fn sign_at(p: &Poly, assignment: &impl Assignment) -> Sign {
    sign(p, &Point::new(p, None, assignment))
}

/// `p` without the leading terms in `var` whose coefficients vanish. Appends the non-constant coefficients that
/// it looked at to `assumptions`.
pub(crate) fn reductum(
    p: &Poly,
    var: Var,
    assignment: &impl Assignment,
    assumptions: &mut Vec<Poly>,
) -> Poly {
    let mut rest = p.clone();
    while !rest.is_zero() {
        let leading = rest.leading_coefficient(var);
        let vanishes = sign_at(&leading, assignment) == 0;
        assumptions.extend((!leading.is_constant()).then_some(leading));
        if !vanishes {
            break;
        }
        rest = rest.truncated(var, rest.degree_in(var));
    }
    rest
}

/// The polynomials whose signs fix the course of the primitive remainder sequence of `a` and `b` in `var` at the
/// point, and with it the degree of their gcd.
pub(crate) fn gcd_assumptions(
    a: &Poly,
    b: &Poly,
    var: Var,
    order: Order,
    assignment: &impl Assignment,
) -> Vec<Poly> {
    let mut assumptions = Vec::new();
    let primitive = |p: &Poly, assumptions: &mut Vec<Poly>| {
        reductum(p, var, assignment, assumptions).content_and_primitive(order).1
    };
    let (mut a, mut b) = (primitive(a, &mut assumptions), primitive(b, &mut assumptions));
    if a.degree_in(var) < b.degree_in(var) {
        std::mem::swap(&mut a, &mut b);
    }
    while b.degree_in(var) > 0 {
        let mut remainder = divide_in(&a, &b, var, Scaling::Least, order, &Ring::Integers).remainder;
        if remainder.degree_in(var) > 0 {
            remainder = primitive(&remainder, &mut assumptions);
        }
        if remainder.degree_in(var) == 0 && !remainder.is_constant() {
            assumptions.push(remainder.clone());
        }
        (a, b) = (b, remainder);
    }
    assumptions
}
