//! A larger ideal with the same real solutions: CoCoA's `GBasisRealSolveCore`.
//!
//! While the basis is built, a polynomial that has repeated factors, or factors that surely have no real zero, is
//! joined by the product of its other factors.

use std::sync::Arc;

use super::extension::bounded_integers;
use super::give_up::unless_given_up;
use super::monomial::Monomials;
use super::space::Space;
use super::system::Sparse;
use super::{Basis, f4};
use crate::budget;
use crate::mpoly::{Order, Poly};
use crate::sample::real_zero::has_real_zero;

/// The work that factoring and testing one polynomial may take.
const WORK_PER_POLYNOMIAL: u64 = 1 << 24;

/// A proper divisor with the same real zeros.
fn real_part(p: &Poly) -> Option<Poly> {
    let analyse = || {
        let mut factors = p.irreducible_factors(Order::BY_ID);
        factors.retain(|(factor, _)| !factor.is_constant());
        let count: u32 = factors.iter().map(|factor| factor.1).sum();
        factors.retain(|(factor, _)| has_real_zero(factor) != Some(false));
        let product = || factors.iter().fold(Poly::one(), |product, factor| &product * &factor.0);
        (factors.len() < count as usize).then(product)
    };
    if p.is_constant() || p.is_linear() { None } else { budget::attempt(WORK_PER_POLYNOMIAL, analyse)? }
}

/// In a graded space over Q.
pub(super) fn real_core(space: &Arc<Space>, generators: &[Poly]) -> Basis {
    let zero = Basis::empty(space.clone());
    let mut generators: Vec<Poly> =
        generators.iter().map(|p| real_part(p).unwrap_or_else(|| p.clone())).collect();
    let input = zero.with(&generators);
    let derive = |table: &mut Monomials, p: &Sparse| {
        let part = real_part(&space.export(table, p.terms()))?;
        generators.push(part.clone());
        Some(space.import(table, &part, p.origins.clone()))
    };
    // When the coefficients grow, several primes take over, and only the elements of a whole basis are looked at.
    let mut basis = match unless_given_up(|| f4::enriched_basis(&bounded_integers(&input), &input, derive)) {
        Some(system) => Basis::new(space.clone(), system, generators.len()),
        None => zero.extended(&generators),
    };
    loop {
        let parts: Vec<Poly> = basis.polys().iter().filter_map(real_part).collect();
        if parts.is_empty() {
            return basis;
        }
        basis = basis.extended(&parts);
    }
}
