//! The costly operations on numbers and sets, under a budget.

use super::super::algebraic_number::real_root;
use crate::capi::raw::*;

/// `lp_algebraic_number_add` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_algebraic_number_add(
    budget: *const lpx_budget_t,
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    b: *const lp_algebraic_number_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.set(&a.get() + &b.get()))
}

/// `lp_algebraic_number_sub` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_algebraic_number_sub(
    budget: *const lpx_budget_t,
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    b: *const lp_algebraic_number_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.set(&a.get() - &b.get()))
}

/// `lp_algebraic_number_mul` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_algebraic_number_mul(
    budget: *const lpx_budget_t,
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    b: *const lp_algebraic_number_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.set(&a.get() * &b.get()))
}

/// `lp_algebraic_number_div` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_algebraic_number_div(
    budget: *const lpx_budget_t,
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    b: *const lp_algebraic_number_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.set(&a.get() / &b.get()))
}

/// `lp_algebraic_number_pow` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_algebraic_number_pow(
    budget: *const lpx_budget_t,
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    n: c_uint,
) -> lpx_status_t {
    attempt!(budget, [out], out.set(a.get().pow(n)))
}

/// `lp_algebraic_number_positive_root` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_algebraic_number_positive_root(
    budget: *const lpx_budget_t,
    out: *mut lp_algebraic_number_t,
    a: *const lp_algebraic_number_t,
    n: c_uint,
) -> lpx_status_t {
    attempt!(budget, [out], out.set(real_root(&a.get(), n)))
}

/// `lp_algebraic_number_cmp` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_algebraic_number_cmp(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    a: *const lp_algebraic_number_t,
    b: *const lp_algebraic_number_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(a.get().cmp(&b.get()) as c_int))
}

/// `lp_value_add` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_value_add(
    budget: *const lpx_budget_t,
    out: *mut lp_value_t,
    a: *const lp_value_t,
    b: *const lp_value_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.assign(a.view().combine(b.view(), |a, b| a + b)))
}

/// `lp_value_sub` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_value_sub(
    budget: *const lpx_budget_t,
    out: *mut lp_value_t,
    a: *const lp_value_t,
    b: *const lp_value_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.assign(a.view().combine(b.view(), |a, b| a - b)))
}

/// `lp_value_mul` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_value_mul(
    budget: *const lpx_budget_t,
    out: *mut lp_value_t,
    a: *const lp_value_t,
    b: *const lp_value_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.assign(a.view().combine(b.view(), |a, b| a * b)))
}

/// `lp_value_div` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_value_div(
    budget: *const lpx_budget_t,
    out: *mut lp_value_t,
    a: *const lp_value_t,
    b: *const lp_value_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.assign(a.view().combine(&b.view().inverse(), |a, b| a * b)))
}

/// `lp_value_pow` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_value_pow(
    budget: *const lpx_budget_t,
    out: *mut lp_value_t,
    a: *const lp_value_t,
    n: c_uint,
) -> lpx_status_t {
    attempt!(budget, [out], out.assign(a.view().pow(n)))
}

/// `lp_value_cmp` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_value_cmp(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    a: *const lp_value_t,
    b: *const lp_value_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(a.view().cmp(b.view()) as c_int))
}

/// The primitive irreducible polynomial that has the finite value as a root, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_value_minimal_polynomial(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_upolynomial_t,
    value: *const lp_value_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [out],
        out.put(boxed(lp_upolynomial_t::new(Attached::NULL, value.get().into_number().minimal_polynomial())))
    )
}

/// `lp_feasibility_set_intersect` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_feasibility_set_intersect(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_feasibility_set_t,
    first: *const lp_feasibility_set_t,
    second: *const lp_feasibility_set_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.put(first.view().intersect(second.view()).0))
}

/// `lp_feasibility_set_pick_value` under a budget.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_feasibility_set_pick_value(
    budget: *const lpx_budget_t,
    set: *const lp_feasibility_set_t,
    out: *mut lp_value_t,
) -> lpx_status_t {
    attempt!(budget, [out], out.assign(set.view().pick()))
}

/// An interval around a finite value, at most `2^-bits` wide; the point if the value is rational. If the budget
/// stops it, `out` gets the narrowest interval found so far.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_value_enclose(
    budget: *const lpx_budget_t,
    value: *const lp_value_t,
    bits: c_ulong,
    out: *mut lp_rational_interval_t,
) -> lpx_status_t {
    entry!({
        let mut number = None;
        let checked = run_under(None, || {
            require(!out.is_null(), "an output pointer is null");
            number = Some((value.get().into_number(), limits::bits(bits.into())));
        });
        let Some((number, bits)) = number else { return checked };
        let mut best = number.first_enclosure();
        let status = run_under(budget.as_ref(), || number.tighten(&mut best, bits));
        out.set(best);
        status
    })
}
