//! Degrees, coefficients, terms and conversions.

use crate::capi::raw::*;
use crate::mpoly::{Poly, Var};
use crate::sample::residues;

impl lp_polynomial_t {
    pub(crate) fn reductum_at(&self, assignment: &lp_assignment_t) -> Self {
        self.apply(|algebra, p| algebra.reductum_at(p, assignment))
    }

    /// Applies `f` with the top variable, or for a constant with one that it does not have.
    pub(super) fn map_in_top(&self, f: impl FnOnce(&Poly, Var) -> Poly) -> Self {
        self.apply(|_, p| f(p, self.top().unwrap_or(0)))
    }
}

/// Its degree; 0 for a constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_degree(p: *const lp_polynomial_t) -> usize {
    plain_entry!(p.view().degree())
}

/// Its top variable; `lp_variable_null` for a constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_top_variable(p: *const lp_polynomial_t) -> lp_variable_t {
    plain_entry!(p.view().top().map_or(NULL_VARIABLE, |var| var as usize))
}

/// Whether its total degree is exactly 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_is_linear(p: *const lp_polynomial_t) -> c_int {
    plain_entry!(p.view().poly().is_linear())
}

/// Whether its leading coefficient is a constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_lc_is_constant(p: *const lp_polynomial_t) -> c_int {
    plain_entry!(p.view().map_in_top(Poly::leading_coefficient).poly().is_constant())
}

/// The sign of `lp_polynomial_lc_constant`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_lc_sgn(p: *const lp_polynomial_t) -> c_int {
    plain_entry!(p.view().poly().leading_sign(p.view().context().order()))
}

/// The integer that is left after taking leading coefficients over and over.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_lc_constant(p: *const lp_polynomial_t, out: *mut lp_integer_t) {
    plain_entry!(out.set(p.view().poly().leading_integer(p.view().context().order()).clone()))
}

/// Appends those of its variables that are not in the list yet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_get_variables(
    p: *const lp_polynomial_t,
    list: *mut lp_variable_list_t,
) {
    plain_entry!({
        for var in p.view().poly().vars_as_nested(p.view().context().order()) {
            if list.view().index(var as usize).is_none() {
                list.edit().push(var as usize, false);
            }
        }
    })
}

/// The coefficient of the `k`-th power of its top variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_get_coefficient(
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    k: usize,
) {
    plain_entry!(store(
        out,
        p.view().map_in_top(|p, top| p.coefficient(top, k.try_into().unwrap_or(u32::MAX)))
    ))
}

/// It without its leading coefficient.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_reductum(out: *mut lp_polynomial_t, p: *const lp_polynomial_t) {
    plain_entry!(store(out, p.view().map_in_top(|p, top| p.truncated(top, p.degree_in(top)))))
}

/// It without the leading coefficients that vanish at the assignment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_reductum_m(
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) {
    entry!(store(out, p.view().reductum_at(assignment.view())))
}

/// Whether it has no variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_is_constant(p: *const lp_polynomial_t) -> c_int {
    plain_entry!(p.view().poly().is_constant())
}

/// Whether it is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_is_zero(p: *const lp_polynomial_t) -> c_int {
    plain_entry!(p.view().poly().is_zero())
}

/// Whether it has at most one variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_is_univariate(p: *const lp_polynomial_t) -> c_int {
    plain_entry!(p.view().is_univariate())
}

/// Whether its top variable is the only one without a value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_is_univariate_m(
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) -> c_int {
    plain_entry!({
        let mut unassigned = p.view().poly().vars().filter(|&var| !assignment.view().has(var));
        unassigned.next().is_some_and(|var| unassigned.next().is_none() && p.view().top() == Some(var))
    })
}

/// Whether all its variables have values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_is_assigned(
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) -> c_int {
    plain_entry!(p.view().poly().vars().all(|var| assignment.view().has(var)))
}

/// It as a univariate polynomial, for the caller to delete; NULL if it has several variables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_to_univariate(p: *const lp_polynomial_t) -> *mut lp_upolynomial_t {
    entry!(
        p.view()
            .poly()
            .to_univariate()
            .map(|f| boxed(lp_upolynomial_t::new(p.view().context().public.K.clone(), f)))
    )
}

/// It with integer values substituted, for the caller to delete. Only its top variable may have none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_to_univariate_m(
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) -> *mut lp_upolynomial_t {
    entry!({
        let (p, assignment) = (p.view(), assignment.view());
        let f = residues::specialize(
            p.poly(),
            p.top().filter(|&top| !assignment.has(top)),
            p.context().ring(),
            assignment,
        );
        boxed(lp_upolynomial_t::new(p.context().public.K.clone(), f))
    })
}

/// Whether it has at most one term.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_is_monomial(p: *const lp_polynomial_t) -> c_int {
    plain_entry!(p.view().poly().len() <= 1)
}

/// Gives a constructed monomial the coefficient of its only term, and appends the powers from the top
/// variable down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_to_monomial(p: *const lp_polynomial_t, out: *mut lp_monomial_t) {
    plain_entry!({
        require(p.view().poly().len() <= 1, "the polynomial has several terms");
        out.edit().a.store(Int::ZERO);
        if !p.view().poly().is_zero() {
            out.edit().append_term(p.view().poly(), 0, p.view().context().order());
        }
    })
}
