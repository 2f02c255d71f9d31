//! The costly operations on multivariate polynomials, under a budget.

use super::super::polynomial::store_division;
use crate::capi::raw::*;
use crate::mpoly::pseudo_division::Scaling;

/// `lp_polynomial_mul` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_mul(
    budget: *const lpx_budget_t,
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], store(out, p.view().mul(q.view())))
}

/// `lp_polynomial_pow` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_pow(
    budget: *const lpx_budget_t,
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    n: c_uint,
) -> lpx_status_t {
    attempt!(budget, [out], store(out, p.view().pow(n)))
}

/// `lp_polynomial_div` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_div(
    budget: *const lpx_budget_t,
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], store(out, p.view().quotient(divisor.view())))
}

/// `lp_polynomial_divides` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_divides(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    divisor: *const lp_polynomial_t,
    p: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(divisor.view().divides(p.view()).into()))
}

/// `lp_polynomial_divrem` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_divrem(
    budget: *const lpx_budget_t,
    quotient: *mut lp_polynomial_t,
    remainder: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [quotient, remainder],
        store_division([None, Some(quotient), Some(remainder)], p, divisor, Scaling::Exact)
    )
}

/// `lp_polynomial_pdivrem` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_pdivrem(
    budget: *const lpx_budget_t,
    quotient: *mut lp_polynomial_t,
    remainder: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [quotient, remainder],
        store_division([None, Some(quotient), Some(remainder)], p, divisor, Scaling::Dense)
    )
}

/// `lp_polynomial_spdivrem` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_spdivrem(
    budget: *const lpx_budget_t,
    quotient: *mut lp_polynomial_t,
    remainder: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    divisor: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [quotient, remainder],
        store_division([None, Some(quotient), Some(remainder)], p, divisor, Scaling::Sparse)
    )
}

/// `lp_polynomial_gcd` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_gcd(
    budget: *const lpx_budget_t,
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], store(out, p.view().gcd(q.view())))
}

/// `lp_polynomial_lcm` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_lcm(
    budget: *const lpx_budget_t,
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], store(out, p.view().lcm(q.view())))
}

/// `lp_polynomial_pp_cont` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_pp_cont(
    budget: *const lpx_budget_t,
    primitive: *mut lp_polynomial_t,
    content: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [primitive, content],
        [content, primitive]
            .into_iter()
            .zip(p.view().content_and_primitive())
            .for_each(|(out, part)| store(out, part))
    )
}

/// `lp_polynomial_resultant` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_resultant(
    budget: *const lpx_budget_t,
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], store(out, p.view().resultant(q.view())))
}

/// `lp_polynomial_psc` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_psc(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], store_all(out, p.view().context_pointer(), p.view().psc(q.view())))
}

/// `lp_polynomial_subres` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_subres(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], store_all(out, p.view().context_pointer(), p.view().subresultants(q.view())))
}

/// `lp_polynomial_mgcd` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_mgcd(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_polynomial_vector_t,
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(boxed(p.view().gcd_assumptions(q.view(), assignment.view()))))
}

/// `lp_polynomial_factor_square_free` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_factor_square_free(
    budget: *const lpx_budget_t,
    p: *const lp_polynomial_t,
    factors: *mut *mut *mut lp_polynomial_t,
    multiplicities: *mut *mut usize,
    size: *mut usize,
) -> lpx_status_t {
    attempt!(
        budget,
        [factors, multiplicities, size],
        p.view().put_factors(p.view().square_free_factors(), factors, multiplicities, size)
    )
}

/// `lp_polynomial_factor_content_free` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_factor_content_free(
    budget: *const lpx_budget_t,
    p: *const lp_polynomial_t,
    factors: *mut *mut *mut lp_polynomial_t,
    multiplicities: *mut *mut usize,
    size: *mut usize,
) -> lpx_status_t {
    attempt!(
        budget,
        [factors, multiplicities, size],
        p.view().put_factors(p.view().content_free_factors(), factors, multiplicities, size)
    )
}

/// `lp_polynomial_reductum_m` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_reductum_m(
    budget: *const lpx_budget_t,
    out: *mut lp_polynomial_t,
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(budget, [out], store(out, p.view().reductum_at(assignment.view())))
}

/// `lp_polynomial_sgn` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_sgn(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(p.view().sign_if_assigned(assignment.view())))
}

/// `lp_polynomial_evaluate` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_evaluate(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_value_t,
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(boxed(p.view().value_at(assignment.view()))))
}

/// `lp_polynomial_interval_value` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_interval_value(
    budget: *const lpx_budget_t,
    p: *const lp_polynomial_t,
    intervals: *const lp_interval_assignment_t,
    out: *mut lp_interval_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.assign(p.view().range(intervals.view())))
}

/// `lp_polynomial_roots_isolate` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_roots_isolate(
    budget: *const lpx_budget_t,
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
    roots: *mut lp_value_t,
    size: *mut usize,
) -> lpx_status_t {
    attempt!(budget, [roots, size], roots.put_all(size, p.view().roots(assignment.view()).into_iter()))
}

/// `lp_polynomial_constraint_evaluate` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_constraint_evaluate(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(p.view().holds(condition_of(condition, 0), assignment.view()).into()))
}

/// `lp_polynomial_constraint_get_feasible_set` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_constraint_get_feasible_set(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_feasibility_set_t,
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
    negated: c_int,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [out],
        out.put(boxed(p.view().feasible_set(condition_of(condition, negated), assignment.view())))
    )
}

/// `lp_polynomial_constraint_get_feasible_set_Zp` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_constraint_get_feasible_set_Zp(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_feasibility_set_int_t,
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
    negated: c_int,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [out],
        out.put(boxed(p.view().residue_set(condition_of(condition, negated), assignment.view())))
    )
}

/// `lp_polynomial_root_constraint_evaluate` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_root_constraint_evaluate(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    p: *const lp_polynomial_t,
    index: usize,
    condition: lp_sign_condition_t,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [out],
        out.put(p.view().root_holds(index, condition_of(condition, 0), assignment.view()).into())
    )
}

/// `lp_polynomial_root_constraint_get_feasible_set` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_root_constraint_get_feasible_set(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_feasibility_set_t,
    p: *const lp_polynomial_t,
    index: usize,
    condition: lp_sign_condition_t,
    negated: c_int,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [out],
        out.put(boxed(p.view().root_feasible_set(
            index,
            condition_of(condition, 0),
            negated != 0,
            assignment.view()
        )))
    )
}
