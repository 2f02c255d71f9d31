//! Contexts: the ring, the names and the order that polynomials are read in.

use std::sync::atomic::AtomicUsize;

use crate::capi::raw::*;

/// Only `lp_polynomial_context_new` can make one, since a cache lies behind these fields. They are for reading.
#[repr(C)]
pub struct lp_polynomial_context_struct {
    pub ref_count: AtomicUsize,
    pub K: RingPointer,
    pub var_db: DatabasePointer,
    pub var_order: OrderPointer,
    /// The ten ids that the context reserved.
    pub var_tmp: *mut lp_variable_t,
    /// Always 0.
    pub var_tmp_size: usize,
}

/// A new context, which holds a reference to each argument and reserves ten ids in the database. The caller
/// holds one reference to it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_context_new(
    ring: *mut lp_int_ring_t,
    db: *mut lp_variable_db_t,
    order: *mut lp_variable_order_t,
) -> *mut lp_polynomial_context_t {
    plain_entry!(Context::create(Attached::new(ring), Attached::required(db), Attached::required(order)))
}

/// Takes one more reference.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_context_attach(context: *mut lp_polynomial_context_t) {
    plain_entry!(attach(context))
}

/// Gives up one reference; the last one frees the context.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_context_detach(context: *mut lp_polynomial_context_t) {
    plain_entry!(detach(context))
}

/// Whether they have equal rings and the very same order, so that their polynomials can be mixed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_context_equal(
    first: *const lp_polynomial_context_t,
    second: *const lp_polynomial_context_t,
) -> c_int {
    plain_entry!(
        first == second
            || (!first.is_null()
                && !second.is_null()
                && Context::of(first).is_compatible(Context::of(second)))
    )
}
