//! Square-free factors for a solver that projects them. Splitting them further makes every later resultant
//! smaller, and is an equally valid answer.

use super::Algebra;
use crate::budget::{Error, attempt, catch, raise};
use crate::mpoly::{Factorization, Order, Poly, degree_of};

/// Smaller polynomials keep libpoly's grouping, to which solvers are tuned: splitting them saves little, and only
/// sends the search down another path.
const MIN_TOTAL_DEGREE: u64 = 6;
const MIN_TERMS: usize = 8;
/// With few variables there are few projections left, so it takes more terms to pay.
const FEW_VARIABLES: usize = 3;
const MIN_TERMS_IN_FEW_VARIABLES: usize = 24;
/// The word operations that one factor may take: about a tenth of a second.
const MAX_WORK: u64 = 100_000_000;

impl Algebra<'_> {
    /// Like `square_free_factors`, with the large factors split into irreducibles where that is quick.
    #[inline]
    pub(crate) fn solver_factors(self, p: &Poly) -> Factorization {
        if !self.ring.is_integers() || !is_worth_splitting(p) || p.degree(self.order) == 1 {
            return self.square_free_factors(p);
        }
        self.cache.factors(p, self.order, true, || refined(p.square_free_factors(self.order), self.order))
    }
}

fn is_worth_splitting(p: &Poly) -> bool {
    let min_terms = if p.table().len() > FEW_VARIABLES { MIN_TERMS } else { MIN_TERMS_IN_FEW_VARIABLES };
    is_projected(p)
        && p.len() >= min_terms
        && p.terms().any(|(_, monomial)| degree_of(monomial) >= MIN_TOTAL_DEGREE)
}

/// A polynomial in one variable is at the end of all projections.
fn is_projected(p: &Poly) -> bool {
    p.table().len() > 1
}

fn refined(square_free: Factorization, order: Order) -> Factorization {
    let mut factors = Factorization::new();
    for (factor, multiplicity) in square_free {
        match irreducibles(&factor, order) {
            Some(parts) => factors.extend(parts.into_iter().map(|(part, _)| (part, multiplicity))),
            None => factors.push((factor, multiplicity)),
        }
    }
    factors
}

/// For a square-free factor, which is primitive.
fn irreducibles(p: &Poly, order: Order) -> Option<Factorization> {
    if p.degree(order) <= 1 || !is_projected(p) {
        return None;
    }
    match attempt(MAX_WORK, || catch(|| p.split_square_free(order)))? {
        Ok(factors) => Some(factors),
        Err(Error::OverLimit(_)) => None,
        Err(error) => raise(error),
    }
}
