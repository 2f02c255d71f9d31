//! Complete factoring over the integers or a prime field: structural exits, then an image that shows how many
//! factors there can be, and only then lifting.

mod bertini;
mod bivariate;
#[cfg(test)]
mod field_tests;
mod hilbert;
mod newton_polytope;
mod nodes;
mod recombination;
mod series;
mod sparse_hensel;
#[cfg(test)]
mod tests;

use super::power::small_prime;
use super::square_free::square_free_factors;
use super::{Factorization, Order, Poly};
use crate::budget::limits;
use crate::number::{Int, Ring};

/// Below this degree, a lift costs less than factoring twice.
const DEFLATION_MIN_DEGREE: u32 = 24;

impl Poly {
    /// [`irreducible_factors`] over the integers.
    pub(crate) fn irreducible_factors(&self, order: Order) -> Factorization {
        irreducible_factors(self, order, &Ring::Integers)
    }

    /// The same for a polynomial that is known to be square-free.
    pub(crate) fn split_square_free(&self, order: Order) -> Factorization {
        factors_of(self, Some(1), order, &Ring::Integers)
    }
}

/// The constant unless it is 1, then the irreducible factors with their multiplicities. These ascend by
/// [`Poly::compare`], and have positive leading terms over the integers and the leading coefficient 1 over a prime
/// field. Zero is its own constant.
pub(crate) fn irreducible_factors(p: &Poly, order: Order, ring: &Ring) -> Factorization {
    factors_of(p, None, order, ring)
}

fn factors_of(p: &Poly, multiplicity: Option<u32>, order: Order, ring: &Ring) -> Factorization {
    let mut factors = Factorization::new();
    if p.is_constant() {
        factors.extend((!p.is_one()).then(|| (p.clone(), 1)));
        return factors;
    }
    let (constant, monomial) = (p.constant_factor(order, ring), p.monomial_content());
    split(p.stripped(&constant, &monomial, ring), multiplicity, ring, &mut factors);
    for (factor, _) in &mut factors {
        *factor = std::mem::take(factor).normalized(order, ring);
    }
    factors.extend(monomial.iter().map(|&(var, exponent)| (Poly::monomial(Int::ONE, var, 1), exponent)));
    factors.sort_unstable_by(|(f, _), (g, _)| f.compare(g, order));
    if !constant.is_one() {
        factors.insert(0, (Poly::constant(constant), 1));
    }
    factors
}

/// Appends associates of the irreducible factors of a polynomial with no integer or monomial factor. If it comes
/// with a multiplicity, it is known to be square-free.
fn split(mut f: Poly, multiplicity: Option<u32>, ring: &Ring, factors: &mut Factorization) {
    while let Some(linear) = f.table().iter().find(|entry| entry.degree == 1) {
        let (content, primitive) = f.split_content(linear.var, Order::BY_ID, ring);
        factors.push((primitive, multiplicity.unwrap_or(1)));
        let Some(content) = content else { return };
        f = content;
    }
    if f.is_constant() {
        return;
    }
    if newton_polytope::is_indecomposable(&f) {
        return factors.push((f, multiplicity.unwrap_or(1)));
    }
    let Some(k) = multiplicity else {
        let parts = square_free_factors(&f, Order::BY_ID, ring).into_iter();
        return parts.for_each(|(part, k)| split(part, Some(k), ring, factors));
    };
    if let Some(irreducibles) = newton_polytope::factors_along_segment(&f, ring) {
        return factors.extend(irreducibles.into_iter().map(|g| (g, k)));
    }
    if let Some(parts) = parts_by_deflation(&f, ring) {
        return parts.into_iter().for_each(|part| split(part, Some(k), ring, factors));
    }
    let lowest = f.separating_variables(ring).min_by_key(|&(_, degree)| degree);
    let (main, degree) = lowest.expect("it is not a p-th power");
    let may_swap_main = !ring.is_integers() && f.table().len() == 2;
    for var in f.vars().filter(|&var| var == main || may_swap_main) {
        if let (Some(content), primitive) = f.split_content(var, Order::BY_ID, ring) {
            return [content, primitive].into_iter().for_each(|g| split(g, Some(k), ring, factors));
        }
    }
    if small_prime(ring).is_some_and(|prime| prime <= degree) {
        // The factors in `main^p` need another main variable.
        let [inseparable, rest, _] = f.cofactors_in(&f.derivative(main).reduced(ring), ring);
        if !inseparable.is_constant() {
            return [inseparable, rest].into_iter().for_each(|g| split(g, Some(k), ring, factors));
        }
    }
    limits::check("degree to factor", degree.into(), limits::MAX_FACTORED_DEGREE);
    let irreducibles = match ring {
        Ring::Integers => hilbert::irreducible_factors(f, main),
        _ => bertini::irreducible_factors(f, main, ring),
    };
    factors.extend(irreducibles.into_iter().map(|g| (g, k)));
}

/// The factors of a square-free polynomial that keep its strides, if there are several. They cost little to find, and
/// leave less to lift.
fn parts_by_deflation(f: &Poly, ring: &Ring) -> Option<Vec<Poly>> {
    f.table().iter().any(|entry| entry.degree >= DEFLATION_MIN_DEGREE).then_some(())?;
    let (strides, mut parts) =
        (Some(f.strides()).filter(|strides| !strides.is_empty())?, Factorization::new());
    split(f.deflated(&strides), Some(1), ring, &mut parts);
    (parts.len() > 1).then(|| parts.iter().map(|(part, _)| part.inflated(&strides)).collect())
}
