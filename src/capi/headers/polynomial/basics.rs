//! Construction, comparison and printing.

use crate::capi::raw::*;
use crate::mpoly::Poly;

/// Constructs 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_construct(
    out: *mut lp_polynomial_t,
    context: *const lp_polynomial_context_t,
) {
    plain_entry!(out.put(lp_polynomial_t::new(context, Poly::ZERO)))
}

/// Constructs `c * x^n`. If `n` is 0, `x` is ignored.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_construct_simple(
    out: *mut lp_polynomial_t,
    context: *const lp_polynomial_context_t,
    c: *const lp_integer_t,
    x: lp_variable_t,
    n: c_uint,
) {
    plain_entry!({
        let coefficient = Context::of(context).ring().reduce(c.get());
        out.put(lp_polynomial_t::new(
            context,
            Poly::monomial(coefficient, if n == 0 { 0 } else { var_of(x) }, n),
        ));
    })
}

/// Constructs a copy, which is not external.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_construct_copy(
    out: *mut lp_polynomial_t,
    from: *const lp_polynomial_t,
) {
    plain_entry!(out.put(from.view().copy()))
}

/// Frees what it holds.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_destruct(p: *mut lp_polynomial_t) {
    plain_entry!(p.destruct())
}

/// Destructs and frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_delete(p: *mut lp_polynomial_t) {
    plain_entry!(p.delete())
}

/// Room for a polynomial, from `malloc`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_alloc() -> *mut lp_polynomial_t {
    plain_entry!(allocate::<lp_polynomial_t>(1))
}

/// 0, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_new(context: *const lp_polynomial_context_t) -> *mut lp_polynomial_t {
    plain_entry!(boxed(lp_polynomial_t::new(context, Poly::ZERO)))
}

/// A copy that is not external, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_new_copy(from: *const lp_polynomial_t) -> *mut lp_polynomial_t {
    plain_entry!(boxed(from.view().copy()))
}

/// Makes it hold a reference to its context.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_set_external(p: *mut lp_polynomial_t) {
    plain_entry!(p.edit().make_external())
}

/// Whether it follows the current order, which every polynomial does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_check_order(p: *const lp_polynomial_t) -> c_int {
    plain_entry!((p.view(), true).1)
}

/// Does nothing, since every polynomial follows the current order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_ensure_order(p: *mut lp_polynomial_t) {
    plain_entry!(_ = p.view())
}

/// Whether its stored form is sound, with coefficients that are reduced in its ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_check_integrity(p: *const lp_polynomial_t) -> c_int {
    plain_entry!(p.view().poly().is_well_formed(p.view().context().ring()))
}

/// Exchanges their values and contexts. Each stays as external as it is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_swap(p: *mut lp_polynomial_t, q: *mut lp_polynomial_t) {
    plain_entry!({
        if p.view().context_pointer() != q.view().context_pointer() {
            // Each context must outlive the exchange, even if one of these holds its last reference.
            let (first, second) = (p.view().copy(), q.view().copy());
            let _held = Attached::new(first.context_pointer());
            store(p, second);
            store(q, first);
        } else if p != q {
            p.edit().swap_values(q.edit());
        }
    })
}

/// `out = from`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_assign(out: *mut lp_polynomial_t, from: *const lp_polynomial_t) {
    plain_entry!(store(out, from.view().copy()))
}

/// Its context, borrowed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_get_context(
    p: *const lp_polynomial_t,
) -> *const lp_polynomial_context_t {
    plain_entry!(p.view().context_pointer())
}

/// Reads its variables and coefficients in another context from now on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_set_context(
    p: *mut lp_polynomial_t,
    context: *const lp_polynomial_context_t,
) {
    plain_entry!(store(
        p,
        lp_polynomial_t::new(context, p.view().poly().clone().reduced(Context::of(context).ring()))
    ))
}

/// -1, 0 or 1: by top variable, then by degree, then by the coefficients from the top down in the same way;
/// constants by value. Polynomials of unequal contexts go by context.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_cmp(p: *const lp_polynomial_t, q: *const lp_polynomial_t) -> c_int {
    plain_entry!({
        let (p, q) = (p.view(), q.view());
        if p.context().is_compatible(q.context()) {
            p.poly().compare(q.poly(), p.context().order())
        } else {
            p.context_pointer().cmp(&q.context_pointer())
        }
    })
}

/// -1, 0 or 1 by top variable alone, with the constants lowest.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_cmp_type(
    p: *const lp_polynomial_t,
    q: *const lp_polynomial_t,
) -> c_int {
    plain_entry!(p.view().poly().compare_level(p.view().partner(q.view()), p.view().context().order()))
}

/// A nonzero hash that does not depend on the order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_hash(p: *const lp_polynomial_t) -> usize {
    plain_entry!(p.view().hash())
}

/// Whether they are equal, in equal contexts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_eq(p: *const lp_polynomial_t, q: *const lp_polynomial_t) -> c_int {
    plain_entry!(p.view().equals(q.view()))
}

/// Prints it nested by variable, such as `(3*y - 1)*x^2 + 2*x`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_print(p: *const lp_polynomial_t, stream: *mut FILE) -> c_int {
    entry!(emit(stream, p.view().show()))
}

/// What `lp_polynomial_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_to_string(p: *const lp_polynomial_t) -> *mut c_char {
    entry!(p.view().show())
}
