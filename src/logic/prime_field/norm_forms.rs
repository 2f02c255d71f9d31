//! Irreducible polynomials that split over an extension, such as `x^2 - n y^2` for a non-square `n`. They have few
//! zeros in the prime field, which no basis shows and no trying of values in a large field would exhaust.

use super::functions::Functions;
use crate::mpoly::{Order, Poly, Var, degree_of, over_ring};
use crate::number::Int;

/// No discriminant is taken of a polynomial with more terms.
const MAX_TERMS: usize = 40;

/// Polynomials that vanish at all zeros of `p` in the prime field.
pub(super) fn vanishing_with(p: &Poly, functions: &mut Functions) -> Vec<Poly> {
    if is_binary_form(p) {
        let slopes = functions.substituted(p, p.table()[0].var, &Poly::one());
        if !slopes.is_zero() && functions.factors(&slopes).is_empty() {
            return p.vars().map(|var| Poly::monomial(Int::ONE, var, 1)).collect();
        }
    }
    let mut quadratic = p.vars().filter(|&var| p.len() <= MAX_TERMS && p.degree_in(var) == 2);
    quadratic.find_map(|var| by_discriminant(p, var, functions)).unwrap_or_default()
}

/// Homogeneous in two variables, with a pure power of each.
fn is_binary_form(p: &Poly) -> bool {
    let [x, y] = p.table() else { return false };
    x.degree == y.degree && p.terms().all(|(_, monomial)| degree_of(monomial) == u64::from(x.degree))
}

/// At a zero of `a x^2 + b x + c`, the discriminant is the square of `2 a x + b`. If it is also a non-square times
/// `g^2`, both vanish.
fn by_discriminant(p: &Poly, var: Var, functions: &Functions) -> Option<Vec<Poly>> {
    let [c, b, a] = [0, 1, 2].map(|degree| p.coefficient(var, degree));
    let discriminant = (&(&b * &b) - &(&a * &c).scaled(&Int::from(4))).reduced(&functions.ring);
    let (lead, _) = discriminant.terms().next()?;
    let is_square = lead.with_big(|lead| functions.prime.with_big(|prime| lead.jacobi(prime))) == 1;
    if is_square || discriminant.table().iter().any(|entry| entry.degree % 2 == 1) {
        return None;
    }
    let mut factors = over_ring::square_free_factors(&discriminant, Order::BY_ID, &functions.ring);
    factors.retain(|(factor, _)| !factor.is_constant());
    factors.iter().all(|(_, multiplicity)| multiplicity % 2 == 0).then(|| {
        let root = functions.product(factors.iter().map(|(factor, _)| factor));
        vec![functions.reduced(root), functions.reduced(p.derivative(var))]
    })
}
