//! Gcds, subresultants and factors.

use crate::capi::raw::*;
use crate::mpoly::{Factorization, Poly};

impl lp_polynomial_t {
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        self.combine(other, |algebra, p, q| algebra.gcd(p, q))
    }

    pub(crate) fn lcm(&self, other: &Self) -> Self {
        self.combine(other, |algebra, p, q| algebra.lcm(p, q))
    }

    pub(crate) fn content_and_primitive(&self) -> [Self; 2] {
        let (content, primitive) = self.algebra().content_and_primitive(self.poly());
        [self.sibling(content), self.sibling(primitive)]
    }

    pub(crate) fn resultant(&self, other: &Self) -> Self {
        self.combine(other, |algebra, p, q| algebra.resultant(p, q))
    }

    pub(crate) fn psc(&self, other: &Self) -> Vec<Poly> {
        self.algebra().psc(self.poly(), self.partner(other))
    }

    pub(crate) fn subresultants(&self, other: &Self) -> Vec<Poly> {
        self.algebra().subresultants(self.poly(), self.partner(other))
    }

    pub(crate) fn gcd_assumptions(
        &self,
        other: &Self,
        assignment: &lp_assignment_t,
    ) -> lp_polynomial_vector_t {
        let polys = self.algebra().gcd_assumptions(self.poly(), self.partner(other), assignment);
        // SAFETY: the context of a polynomial in use is alive.
        lp_polynomial_vector_t { context: unsafe { Attached::new(self.context_pointer()) }, polys }
    }

    #[inline]
    pub(crate) fn square_free_factors(&self) -> Factorization {
        self.algebra().solver_factors(self.poly())
    }

    pub(crate) fn content_free_factors(&self) -> Factorization {
        self.algebra().content_free_factors(self.poly())
    }
}

/// The gcd. Its `lp_polynomial_lc_constant` is positive over the integers, and 1 over a prime field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_gcd(
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) {
    entry!(store(out, p.view().gcd(q.view())))
}

/// The least common multiple, normalized as the gcd is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_lcm(
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) {
    entry!(store(out, p.view().lcm(q.view())))
}

/// Its primitive part, normalized as a gcd is, and its content. A constant is its own content.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_pp_cont(
    primitive: *mut lp_polynomial_t,
    content: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
) {
    entry!(
        [content, primitive]
            .into_iter()
            .zip(p.view().content_and_primitive())
            .for_each(|(out, part)| store(out, part))
    )
}

/// The content of `lp_polynomial_pp_cont`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_cont(out: *mut lp_polynomial_t, p: *const lp_polynomial_t) {
    entry!({
        let [content, _] = p.view().content_and_primitive();
        store(out, content);
    })
}

/// The primitive part of `lp_polynomial_pp_cont`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_pp(out: *mut lp_polynomial_t, p: *const lp_polynomial_t) {
    entry!({
        let [_, primitive] = p.view().content_and_primitive();
        store(out, primitive);
    })
}

/// The resultant of two polynomials with the same top variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_resultant(
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) {
    entry!(store(out, p.view().resultant(q.view())))
}

/// The principal subresultant coefficients of two polynomials with the same top variable, the one of higher
/// degree taken first. `out` holds `min(deg p, deg q) + 1` constructed polynomials; the first gets the
/// resultant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_psc(
    out: *mut *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) {
    entry!(store_all(out, p.view().context_pointer(), p.view().psc(q.view())))
}

/// Like `lp_polynomial_psc`, for the whole subresultants.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_subres(
    out: *mut *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) {
    entry!(store_all(out, p.view().context_pointer(), p.view().subresultants(q.view())))
}

/// The polynomials whose signs at the assignment fix the degree of the gcd of two with the same top
/// variable, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_mgcd(
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) -> *mut lp_polynomial_vector_t {
    entry!(boxed(p.view().gcd_assumptions(q.view(), assignment.view())))
}

/// Coprime, square-free factors: the constant unless it is 1, then by top variable from the lowest up, then
/// by multiplicity. A large one in several variables over the integers is split into irreducibles where that is quick.
/// The caller deletes the factors and frees both arrays, which are NULL if there are none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_factor_square_free(
    p: *const lp_polynomial_t,
    factors: *mut *mut *mut lp_polynomial_t,
    multiplicities: *mut *mut usize,
    size: *mut usize,
) {
    entry!(p.view().put_factors(p.view().square_free_factors(), factors, multiplicities, size))
}

/// Like `lp_polynomial_factor_square_free`, with one primitive factor for each top variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_factor_content_free(
    p: *const lp_polynomial_t,
    factors: *mut *mut *mut lp_polynomial_t,
    multiplicities: *mut *mut usize,
    size: *mut usize,
) {
    entry!(p.view().put_factors(p.view().content_free_factors(), factors, multiplicities, size))
}
