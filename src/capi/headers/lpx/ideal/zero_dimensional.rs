use super::handle::lpx_ideal_t;
use crate::capi::headers::lpx::tower::{lpx_tower_new, lpx_tower_t};
use crate::capi::raw::*;

/// The least polynomial `f` for which `f(p)` is a member: monic, or over the rationals primitive. The ideal must have
/// finitely many solutions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_minimal_polynomial(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_upolynomial_t,
    ideal: *const lpx_ideal_t,
    p: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        let minimal = view.ideal.minimal_polynomial(&view.context().polynomial(p.view())).or_raise();
        out.put(boxed(lp_upolynomial_t::new(view.context().public.K.clone(), minimal.poly)));
    })
}

/// The ideal of all that vanishes on its solutions, which must be finitely many.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_radical(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_ideal_t,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        out.put(view.sibling(view.ideal.radical()));
    })
}

/// Whether all its solutions, which must be finitely many, are simple.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_is_radical(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        out.put(view.ideal.is_radical().or_raise().into());
    })
}

/// Whether the quotient by it is a field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_is_maximal(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let view = ideal.view();
        out.put(view.ideal.is_maximal().or_raise().into());
    })
}

/// The primary ideals whose intersection it is, and the prime of each, by falling degree of the primes. It must have
/// finitely many solutions. The caller deletes each ideal and frees the two arrays.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_primary_decomposition(
    budget: *const lpx_budget_t,
    primaries: *mut *mut *mut lpx_ideal_t,
    primes: *mut *mut *mut lpx_ideal_t,
    size: *mut usize,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    attempt!(budget, [primaries, primes, size], {
        let view = ideal.view();
        let components = view.ideal.primary_decomposition().or_raise();
        primaries.put_array(size, components.iter().map(|part| view.sibling(Ok(part.primary.clone()))));
        primes.put_array(size, components.into_iter().map(|part| view.sibling(Ok(part.prime))));
    })
}

/// The quotient by a maximal ideal, as a tower whose generators are its variables, in the order of the context.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_ideal_tower(
    budget: *const lpx_budget_t,
    out: *mut *mut lpx_tower_t,
    ideal: *const lpx_ideal_t,
) -> lpx_status_t {
    let mut set = Vec::new();
    let status = attempt!(budget, [out], {
        let (context, ideal) = (ideal.view().context(), &ideal.view().ideal);
        set = ideal.triangular_set().or_raise().iter().map(|p| context.export(p)).collect();
    });
    let lpx_status_t::LPX_DONE = status else { return status };
    let pointers: Vec<*const lp_polynomial_t> = set.iter().map(std::ptr::from_ref).collect();
    // SAFETY: the ideal has just been read, and the polynomials outlive the call.
    unsafe { lpx_tower_new(budget, out, ideal.view().context.pointer(), pointers.as_ptr(), pointers.len()) }
}
