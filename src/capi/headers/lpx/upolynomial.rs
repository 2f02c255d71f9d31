//! The costly operations on univariate polynomials, under a budget.

use super::super::upolynomial::{put_extended_gcd, put_pair, put_roots_modulo, put_sturm_sequence};
use crate::capi::raw::*;
use crate::upoly::over_ring;

/// `lp_upolynomial_mul` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_mul(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_upolynomial_t,
    f: *const lp_upolynomial_t,
    g: *const lp_upolynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(f.view().combine(g.view(), |f, g, _| f * g)))
}

/// `lp_upolynomial_pow` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_pow(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_upolynomial_t,
    f: *const lp_upolynomial_t,
    n: c_long,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(f.view().pow(n)))
}

/// `lp_upolynomial_div_rem_exact` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_div_rem_exact(
    budget: *const lpx_budget_t,
    f: *const lp_upolynomial_t,
    divisor: *const lp_upolynomial_t,
    quotient: *mut *mut lp_upolynomial_t,
    remainder: *mut *mut lp_upolynomial_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [quotient, remainder],
        put_pair(f.view(), [quotient, remainder], f.view().div_rem(divisor.view()))
    )
}

/// `lp_upolynomial_div_pseudo` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_div_pseudo(
    budget: *const lpx_budget_t,
    quotient: *mut *mut lp_upolynomial_t,
    remainder: *mut *mut lp_upolynomial_t,
    f: *const lp_upolynomial_t,
    divisor: *const lp_upolynomial_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [quotient, remainder],
        put_pair(f.view(), [quotient, remainder], f.view().pseudo_div_rem(divisor.view()))
    )
}

/// `lp_upolynomial_gcd` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_gcd(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_upolynomial_t,
    f: *const lp_upolynomial_t,
    g: *const lp_upolynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(f.view().combine(g.view(), over_ring::gcd)))
}

/// `lp_upolynomial_extended_gcd` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_extended_gcd(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_upolynomial_t,
    f: *const lp_upolynomial_t,
    g: *const lp_upolynomial_t,
    u: *mut *mut lp_upolynomial_t,
    v: *mut *mut lp_upolynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out, u, v], out.put(put_extended_gcd(f.view(), g.view(), [u, v])))
}

/// `lp_upolynomial_factor` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_factor(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_upolynomial_factors_t,
    f: *const lp_upolynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(f.view().factored(over_ring::factor)))
}

/// `lp_upolynomial_factor_square_free` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_factor_square_free(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_upolynomial_factors_t,
    f: *const lp_upolynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(f.view().factored(over_ring::square_free_factors)))
}

/// `lp_upolynomial_sturm_sequence` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_sturm_sequence(
    budget: *const lpx_budget_t,
    f: *const lp_upolynomial_t,
    sequence: *mut *mut *mut lp_upolynomial_t,
    size: *mut usize,
) -> lpx_status_t {
    attempt!(budget, [sequence, size], put_sturm_sequence(f.view(), sequence, size))
}

/// `lp_upolynomial_roots_count` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_roots_count(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    f: *const lp_upolynomial_t,
    interval: *const lp_rational_interval_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(f.view().count_roots(interval.as_ref())))
}

/// `lp_upolynomial_roots_isolate` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_roots_isolate(
    budget: *const lpx_budget_t,
    f: *const lp_upolynomial_t,
    roots: *mut lp_algebraic_number_t,
    size: *mut usize,
) -> lpx_status_t {
    attempt!(budget, [roots, size], roots.put_all(size, f.view().real_roots().into_iter()))
}

/// `lp_upolynomial_roots_find_Zp` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_roots_find_Zp(
    budget: *const lpx_budget_t,
    f: *const lp_upolynomial_t,
    roots: *mut *mut lp_integer_t,
    size: *mut usize,
) -> lpx_status_t {
    attempt!(budget, [roots, size], put_roots_modulo(f.view(), roots, size))
}
