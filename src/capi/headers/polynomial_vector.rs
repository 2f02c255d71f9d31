//! Lists of polynomials in one context, to which the list holds a reference.

use crate::capi::raw::*;

/// An empty list, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_vector_new(
    context: *const lp_polynomial_context_t,
) -> *mut lp_polynomial_vector_t {
    plain_entry!(boxed(lp_polynomial_vector_t { context: Attached::required(context), polys: Vec::new() }))
}

/// A copy, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_vector_copy(
    from: *const lp_polynomial_vector_t,
) -> *mut lp_polynomial_vector_t {
    plain_entry!(boxed(from.view().clone()))
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_vector_delete(vector: *mut lp_polynomial_vector_t) {
    plain_entry!(vector.delete())
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_vector_swap(
    first: *mut lp_polynomial_vector_t,
    second: *mut lp_polynomial_vector_t,
) {
    plain_entry!(first.exchange(second))
}

/// Appends a copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_vector_push_back(
    vector: *mut lp_polynomial_vector_t,
    p: *const lp_polynomial_t,
) {
    plain_entry!(vector.edit().push(p.view()))
}

/// Appends `p`, and leaves 0 in it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_vector_push_back_move(
    vector: *mut lp_polynomial_vector_t,
    p: *mut lp_polynomial_t,
) {
    plain_entry!(vector.edit().push(&p.edit().take()))
}

/// Empties it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_vector_reset(vector: *mut lp_polynomial_vector_t) {
    plain_entry!(vector.edit().polys.clear())
}

/// Its length.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_vector_size(vector: *const lp_polynomial_vector_t) -> usize {
    plain_entry!(vector.view().polys.len())
}

/// A copy of one polynomial, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_vector_at(
    vector: *const lp_polynomial_vector_t,
    index: usize,
) -> *mut lp_polynomial_t {
    plain_entry!({
        let p = vector.view().polys.get(index).unwrap_or_else(|| invalid("the index is out of range"));
        boxed(lp_polynomial_t::new(vector.view().context.pointer(), p.clone()))
    })
}

/// Its context, borrowed from it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_vector_get_context(
    vector: *const lp_polynomial_vector_t,
) -> *const lp_polynomial_context_t {
    plain_entry!(vector.view().context.pointer().cast_const())
}

/// Prints it, such as `[1*x,2]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_vector_print(
    vector: *const lp_polynomial_vector_t,
    stream: *mut FILE,
) {
    entry!(_ = emit(stream, format!("[{}]", print::joined(vector.view().members().map(|p| p.show()), ","))))
}
