//! Lazard lifting.

use crate::capi::raw::*;
use crate::sample::lazard::Lazard;

/// A sample point for Lazard evaluation: a stack of coordinates, which serves any number of polynomials over the
/// integers. The order of the pushes is that of the evaluation, whatever the variable order is.
pub struct lpx_lazard_t {
    point: Lazard,
}

/// Stores roots as `lp_polynomial_roots_isolate` does.
unsafe fn put_roots(found: Vec<Number>, roots: *mut lp_value_t, size: *mut usize) {
    let values: Vec<lp_value_t> =
        found.into_iter().map(|root| Mirror::from_core(Value::Finite(root))).collect();
    // SAFETY: the function's documentation asks for that much room.
    unsafe { roots.put_all(size, values.into_iter()) }
}

/// A point with no coordinates, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_lazard_new() -> *mut lpx_lazard_t {
    entry!(boxed(lpx_lazard_t { point: Lazard::default() }))
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_lazard_delete(lazard: *mut lpx_lazard_t) {
    entry!(lazard.delete())
}

/// Appends a copy of a finite value as the coordinate of a variable that has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_lazard_push(
    budget: *const lpx_budget_t,
    lazard: *mut lpx_lazard_t,
    x: lp_variable_t,
    value: *const lp_value_t,
) -> lpx_status_t {
    attempt!(budget, [lazard], {
        let value = value.view().number().unwrap_or_else(|| invalid("the value is not a number"));
        lazard.edit().point.push(var_of(x), value);
    })
}

/// Removes the last coordinate and returns its variable, or `lp_variable_null` if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_lazard_pop(lazard: *mut lpx_lazard_t) -> lp_variable_t {
    entry!(lazard.edit().point.pop().map_or(NULL_VARIABLE, |(var, _)| var as lp_variable_t))
}

/// The number of coordinates.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_lazard_size(lazard: *const lpx_lazard_t) -> usize {
    entry!(lazard.view().point.coordinates().len())
}

/// Whether `p` at the point is the zero polynomial in its other variables.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_lazard_vanishes(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    lazard: *const lpx_lazard_t,
    p: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        p.view().context().require_integers();
        out.put(lazard.view().point.vanishes(p.view().poly()).into());
    })
}

/// The Lazard valuation of a nonzero polynomial. `out` has room for one entry for each coordinate.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_lazard_valuation(
    budget: *const lpx_budget_t,
    out: *mut usize,
    lazard: *const lpx_lazard_t,
    p: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        p.view().context().require_integers();
        let (valuation, _) = lazard.view().point.evaluate(p.view().poly());
        valuation.into_iter().enumerate().for_each(|(i, order)| out.add(i).put(order as usize));
    })
}

/// The distinct real roots, ascending, of what Lazard evaluation leaves of a nonzero polynomial, in its one variable
/// that is no coordinate. `roots` has room for the degree in it; the caller destructs the first `size`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_lazard_roots_isolate(
    budget: *const lpx_budget_t,
    lazard: *const lpx_lazard_t,
    p: *const lp_polynomial_t,
    roots: *mut lp_value_t,
    size: *mut usize,
) -> lpx_status_t {
    attempt!(budget, [roots, size], {
        let cache = &p.view().context().require_integers().cache;
        put_roots(lazard.view().point.roots(p.view().poly(), cache), roots, size);
    })
}

/// The maximal intervals of that variable on which the sign of `p` itself fails the condition, for the caller to
/// delete. Where `p` vanishes identically they are the whole line or none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_lazard_infeasible_regions(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_feasibility_set_t,
    lazard: *const lpx_lazard_t,
    p: *const lp_polynomial_t,
    condition: lp_sign_condition_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let (cache, mut set) = (&p.view().context().require_integers().cache, lp_feasibility_set_t::EMPTY);
        let section = lazard.view().point.section(p.view().poly(), cache);
        section.feasible_intervals(condition_of(condition, 1), |region| set.push(Mirror::from_core(region)));
        out.put(boxed(set));
    })
}

/// Like `lpx_polynomial_roots_isolate` for a nonzero polynomial, by Lazard evaluation in the variable order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_roots_isolate_lazard(
    budget: *const lpx_budget_t,
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
    roots: *mut lp_value_t,
    size: *mut usize,
) -> lpx_status_t {
    attempt!(budget, [roots, size], {
        let (context, p) = (p.view().context().require_integers(), p.view().poly());
        put_roots(Lazard::roots_at(p, context.order(), assignment.view(), &context.cache), roots, size);
    })
}

/// Whether `p` is zero for every value of its top variable. The other variables must have values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_vanishes_identically(
    budget: *const lpx_budget_t,
    out: *mut c_int,
    p: *const lp_polynomial_t,
    assignment: *const lp_assignment_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let (order, p) = (p.view().context().require_integers().order(), p.view().poly());
        out.put(Lazard::below_top(p, order, assignment.view()).vanishes(p).into());
    })
}
