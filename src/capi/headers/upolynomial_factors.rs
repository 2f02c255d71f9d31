//! A constant times powers of univariate polynomials.

use crate::capi::raw::*;

unsafe fn clear(factors: *mut lp_upolynomial_factors_t) {
    // SAFETY: the caller says that the list owns its factors.
    unsafe {
        factors.edit().powers.drain(..).filter(|(f, _)| !f.is_null()).for_each(|(f, _)| f.delete());
        factors.edit().constant.store(Int::ONE);
    }
}

/// The constant 1 with no factors, for the caller to destruct.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factors_construct() -> *mut lp_upolynomial_factors_t {
    entry!(boxed(lp_upolynomial_factors_t { constant: 1.into(), powers: Vec::new() }))
}

/// Frees the list. Unless `delete_factors`, its polynomials are the caller's from then on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factors_destruct(
    factors: *mut lp_upolynomial_factors_t,
    delete_factors: c_int,
) {
    entry!({
        if delete_factors != 0 {
            clear(factors);
        }
        factors.delete();
    })
}

/// Deletes the factors and makes the constant 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factors_clear(factors: *mut lp_upolynomial_factors_t) {
    entry!(clear(factors))
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factors_swap(
    first: *mut lp_upolynomial_factors_t,
    second: *mut lp_upolynomial_factors_t,
) {
    entry!(first.exchange(second))
}

/// The number of factors.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factors_size(factors: *const lp_upolynomial_factors_t) -> usize {
    entry!(factors.view().powers.len())
}

/// One factor, borrowed from the list, and its multiplicity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factors_get_factor(
    factors: *mut lp_upolynomial_factors_t,
    index: usize,
    multiplicity: *mut usize,
) -> *mut lp_upolynomial_t {
    entry!({
        let &(f, exponent) =
            factors.view().powers.get(index).unwrap_or_else(|| invalid("the index is out of range"));
        multiplicity.put(exponent);
        f
    })
}

/// The constant, borrowed from the list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factors_get_constant(
    factors: *const lp_upolynomial_factors_t,
) -> *const lp_integer_t {
    entry!(&factors.view().constant)
}

/// Appends a factor, and takes it over.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factors_add(
    factors: *mut lp_upolynomial_factors_t,
    f: *mut lp_upolynomial_t,
    multiplicity: usize,
) {
    entry!(factors.edit().powers.push((f, multiplicity)))
}

/// Prints it, such as `2 * [1*x + 1]^3`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factors_print(
    factors: *const lp_upolynomial_factors_t,
    stream: *mut FILE,
) -> c_int {
    entry!({
        let powers =
            factors.view().powers.iter().map(|(f, exponent)| format!(" * [{}]^{exponent}", f.view().show()));
        emit(stream, factors.view().constant.show() + &print::joined(powers, ""))
    })
}

/// The ring of the first factor, borrowed from it; `lp_Z` if there is none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factors_ring(
    factors: *const lp_upolynomial_factors_t,
) -> *const lp_int_ring_t {
    entry!(
        factors.view().powers.first().map(|(f, _)| f.view().ring.pointer()).unwrap_or_default().cast_const()
    )
}

/// `lp_upolynomial_set_ring` for each factor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_factors_set_ring(
    factors: *mut lp_upolynomial_factors_t,
    ring: *const lp_int_ring_t,
) {
    entry!(
        factors
            .view()
            .powers
            .iter()
            .for_each(|(f, _)| f.assign(lp_upolynomial_t::new(Attached::new(ring), f.view().poly().clone())))
    )
}
