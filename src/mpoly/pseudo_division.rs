//! Division with remainder in the top variable: `multiplier * a = quotient * b + remainder`.

use super::{Order, Poly, Var, quotient, subresultant};
use crate::budget::require;
use crate::number::{Int, Ring};

/// Above this degree, a dividend with few terms is not taken as a vector of coefficients.
const MAX_SPARSE_DEGREE: u32 = 64;

/// How the leading coefficient of the divisor is made to divide that of the remainder, at each step.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Scaling {
    /// It must divide as it is.
    Exact,
    /// Multiply by it, once for each degree from the dividend's down to the divisor's.
    Dense,
    /// Multiply by it, once for each nonzero leading coefficient that is met.
    Sparse,
    /// Multiply by the least factor of it that will do, taken with a positive leading term.
    Least,
}

pub(crate) struct Division {
    pub(crate) multiplier: Poly,
    pub(crate) quotient: Poly,
    pub(crate) remainder: Poly,
}

/// Divides in the higher of the two top variables. Two constants divide as integers do, rounding towards zero.
pub(crate) fn divide(a: &Poly, b: &Poly, scaling: Scaling, order: Order, ring: &Ring) -> Division {
    require(!b.is_zero(), "division by zero");
    let tops = [a, b].map(|p| p.top_variable(order));
    match tops.into_iter().flatten().max_by_key(|&var| order.rank(var)) {
        Some(var) => divide_in(a, b, var, scaling, order, ring),
        None => {
            let (quotient, remainder) = a.constant_term().div_rem(b.constant_term());
            let [quotient, remainder] = [quotient, remainder].map(|c| Poly::constant(ring.reduce(c)));
            Division { multiplier: Poly::one(), quotient, remainder }
        }
    }
}

pub(crate) fn divide_in(
    a: &Poly,
    b: &Poly,
    var: Var,
    scaling: Scaling,
    order: Order,
    ring: &Ring,
) -> Division {
    let (m, n) = (a.degree_in(var), b.degree_in(var));
    let is_dense = m <= MAX_SPARSE_DEGREE || m as usize <= a.len();
    if matches!(scaling, Scaling::Dense | Scaling::Sparse) && (1..=m).contains(&n) && is_dense {
        let [multiplier, quotient, remainder] =
            subresultant::pseudo_divide(a, b, var, scaling == Scaling::Sparse, ring);
        return Division { multiplier, quotient, remainder };
    }
    term_by_term(a, b, var, scaling, order, ring)
}

pub(super) fn term_by_term(
    a: &Poly,
    b: &Poly,
    var: Var,
    scaling: Scaling,
    order: Order,
    ring: &Ring,
) -> Division {
    let times = |p: &Poly, q: &Poly| p.times(q, ring);
    let (n, lead) = (b.degree_in(var), b.leading_coefficient(var));
    let (mut multiplier, mut quotient, mut remainder) = (Poly::one(), Poly::ZERO, a.clone());
    let mut steps = 0;
    while !remainder.is_zero() && remainder.degree_in(var) >= n {
        let top = remainder.leading_coefficient(var);
        let (scale, factor) = match scaling {
            Scaling::Exact => (Poly::one(), quotient::div_exact(&top, &lead, ring)),
            Scaling::Dense | Scaling::Sparse => (lead.clone(), top),
            Scaling::Least => {
                let [_, scale, factor] = lead.gcd_with_cofactors(&top);
                if scale.leading_sign(order) < 0 { (-&scale, -&factor) } else { (scale, factor) }
            }
        };
        let term = &factor * &Poly::monomial(Int::ONE, var, remainder.degree_in(var) - n);
        remainder = (&(&remainder * &scale) - &(&term * b)).reduced(ring);
        quotient = (&(&quotient * &scale) + &term).reduced(ring);
        multiplier = times(&multiplier, &scale);
        steps += 1;
    }
    // As in libpoly, a divisor of degree 0 takes no step for a missing constant term.
    let skips_last = n == 0 && a.coefficient(var, 0).is_zero();
    let dense_steps = (a.degree_in(var) + u32::from(!skips_last)).saturating_sub(n);
    if scaling == Scaling::Dense && dense_steps > steps {
        let scale = lead.pow(dense_steps - steps, ring);
        [multiplier, quotient, remainder] = [multiplier, quotient, remainder].map(|p| times(&p, &scale));
    }
    Division { multiplier, quotient, remainder }
}
