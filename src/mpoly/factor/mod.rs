//! Complete factoring over the integers: structural exits, then one univariate image, which nearly always
//! proves irreducibility, and only then lifting.

mod bivariate;
mod hilbert;
mod newton_polytope;
mod sparse_hensel;
#[cfg(test)]
mod tests;

use super::{Factorization, Order, Poly, Var};
use crate::number::Int;

impl Poly {
    /// The constant unless it is 1, then the irreducible factors with their multiplicities. These have positive
    /// leading terms and ascend by [`Poly::compare`]. Zero is its own constant.
    pub(crate) fn irreducible_factors(&self, order: Order) -> Factorization {
        let mut factors = Factorization::new();
        if self.is_constant() {
            factors.extend((!self.is_one()).then(|| (self.clone(), 1)));
            return factors;
        }
        let integer = self.integer_content() * &self.leading_sign(order).into();
        let monomial = self.monomial_content();
        if self.len() > 1 {
            split(self.div_term(&integer, &monomial), None, &mut factors);
        }
        for (factor, _) in &mut factors {
            *factor = std::mem::take(factor).with_positive_lead(order);
        }
        factors.extend(monomial.iter().map(|&(var, exponent)| (Poly::monomial(Int::ONE, var, 1), exponent)));
        factors.sort_unstable_by(|(f, _), (g, _)| f.compare(g, order));
        if !integer.is_one() {
            factors.insert(0, (Poly::constant(integer), 1));
        }
        factors
    }

    /// A variable of the lowest degree.
    fn lowest_degree_variable(&self) -> (Var, u32) {
        let entry = self.table().iter().min_by_key(|entry| entry.degree).expect("it is not constant");
        (entry.var, entry.degree)
    }
}

/// Appends the irreducible factors, of either sign, of a sum with no integer or monomial factor. If it comes with a
/// multiplicity, it is known to be square-free.
fn split(mut f: Poly, multiplicity: Option<u32>, factors: &mut Factorization) {
    let main = loop {
        match f.lowest_degree_variable() {
            (var, 1) => {
                let (content, primitive) = f.split_content(var, Order::BY_ID);
                factors.push((primitive, multiplicity.unwrap_or(1)));
                let Some(content) = content else { return };
                f = content;
            }
            (var, _) => break var,
        }
    };
    if newton_polytope::is_indecomposable(&f) {
        return factors.push((f, multiplicity.unwrap_or(1)));
    }
    let Some(k) = multiplicity else {
        let parts = f.square_free_factors(Order::BY_ID).into_iter().filter(|(part, _)| !part.is_constant());
        return parts.for_each(|(part, k)| split(part, Some(k), factors));
    };
    if let Some(irreducibles) = newton_polytope::factors_along_segment(&f) {
        return factors.extend(irreducibles.into_iter().map(|g| (g, k)));
    }
    match f.split_content(main, Order::BY_ID) {
        (Some(content), primitive) => {
            [content, primitive].into_iter().for_each(|g| split(g, Some(k), factors))
        }
        (None, _) => factors.extend(hilbert::irreducible_factors(f, main).into_iter().map(|g| (g, k))),
    }
}
