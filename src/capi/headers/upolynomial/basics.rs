//! Construction, inspection and evaluation.

use crate::capi::raw::*;
use crate::mpoly::Poly;
use crate::upoly::{ZPoly, over_ring};

unsafe fn from_array<T>(
    ring: *const lp_int_ring_t,
    degree: usize,
    coefficients: *const T,
    convert: impl Fn(&T) -> Int,
) -> *mut lp_upolynomial_t {
    // SAFETY: the array has a coefficient for each degree.
    unsafe {
        let coefficients = coefficients.items(limits::dense_degree(degree as u64) + 1).iter().map(convert);
        boxed(lp_upolynomial_t::new(Attached::new(ring), ZPoly::new(coefficients.collect())))
    }
}

/// From `degree + 1` coefficients, the constant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_construct(
    ring: *const lp_int_ring_t,
    degree: usize,
    coefficients: *const lp_integer_t,
) -> *mut lp_upolynomial_t {
    entry!(from_array(ring, degree, coefficients, Mirror::load))
}

/// `c * x^degree`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_construct_power(
    ring: *const lp_int_ring_t,
    degree: usize,
    c: c_long,
) -> *mut lp_upolynomial_t {
    entry!(boxed(lp_upolynomial_t::new(Attached::new(ring), ZPoly::monomial(c.into(), degree as u64))))
}

/// Like `lp_upolynomial_construct`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_construct_from_int(
    ring: *const lp_int_ring_t,
    degree: usize,
    coefficients: *const c_int,
) -> *mut lp_upolynomial_t {
    entry!(from_array(ring, degree, coefficients, |&c| c.into()))
}

/// Like `lp_upolynomial_construct`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_construct_from_long(
    ring: *const lp_int_ring_t,
    degree: usize,
    coefficients: *const c_long,
) -> *mut lp_upolynomial_t {
    entry!(from_array(ring, degree, coefficients, |&c| c.into()))
}

/// A copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_construct_copy(f: *const lp_upolynomial_t) -> *mut lp_upolynomial_t {
    entry!(f.view().map(|f, _| f.clone()))
}

/// A copy with its coefficients read in another ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_construct_copy_K(
    ring: *const lp_int_ring_t,
    f: *const lp_upolynomial_t,
) -> *mut lp_upolynomial_t {
    entry!(boxed(lp_upolynomial_t::new(Attached::new(ring), f.view().poly().clone())))
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_delete(f: *mut lp_upolynomial_t) {
    entry!(f.delete())
}

/// Its degree; 0 for zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_degree(f: *const lp_upolynomial_t) -> usize {
    entry!(f.view().poly().degree())
}

/// Its ring, borrowed from it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_ring(f: *const lp_upolynomial_t) -> *const lp_int_ring_t {
    entry!(f.view().ring.pointer().cast_const())
}

/// Reads its coefficients in another ring from now on.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_set_ring(f: *mut lp_upolynomial_t, ring: *const lp_int_ring_t) {
    entry!(f.assign(lp_upolynomial_t::new(Attached::new(ring), f.view().poly().clone())))
}

/// Its leading coefficient, borrowed until it changes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_lead_coeff(f: *const lp_upolynomial_t) -> *const lp_integer_t {
    entry!(&f.view().constant_and_leading()[1])
}

/// Its constant term, borrowed until it changes; NULL if a nonzero polynomial has none.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_const_term(f: *const lp_upolynomial_t) -> *const lp_integer_t {
    entry!((f.view().poly().valuation() == 0).then(|| &f.view().constant_and_leading()[0]))
}

/// Assigns its nonzero coefficients to their places among `degree + 1` constructed integers, and leaves the
/// others.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_unpack(f: *const lp_upolynomial_t, out: *mut lp_integer_t) {
    entry!({
        let f = f.view().poly();
        let places = out.edit_items(f.degree() + 1).iter_mut().enumerate();
        places
            .filter(|(i, _)| f.is_zero() || !f.coefficient(*i).is_zero())
            .for_each(|(i, place)| place.store(f.coefficient(i).clone()));
    })
}

/// Prints it, such as `1*x^2 + (-2)`, and then a finite ring in brackets.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_print(f: *const lp_upolynomial_t, stream: *mut FILE) -> c_int {
    entry!(emit(stream, f.view().show()))
}

/// What `lp_upolynomial_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_to_string(f: *const lp_upolynomial_t) -> *mut c_char {
    entry!(f.view().show())
}

/// It as a polynomial in `x`, with its coefficients read in the ring of the context, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_to_polynomial(
    f: *const lp_upolynomial_t,
    context: *const lp_polynomial_context_t,
    x: lp_variable_t,
) -> *mut lp_polynomial_t {
    entry!({
        let var = if f.view().poly().degree() == 0 { 0 } else { var_of(x) };
        boxed(lp_polynomial_t::new(
            context,
            Poly::from_univariate(f.view().poly(), var).reduced(Context::of(context).ring()),
        ))
    })
}

/// Whether it is 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_is_zero(f: *const lp_upolynomial_t) -> c_int {
    entry!(f.view().poly().is_zero())
}

/// Whether it is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_is_one(f: *const lp_upolynomial_t) -> c_int {
    entry!(f.view().poly().is_one())
}

/// Whether its leading coefficient is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_is_monic(f: *const lp_upolynomial_t) -> c_int {
    entry!(f.view().poly().leading().is_one())
}

/// Whether its content over the integers is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_is_primitive(f: *const lp_upolynomial_t) -> c_int {
    entry!(f.view().poly().content().is_one())
}

/// Its value in its ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_evaluate_at_integer(
    f: *const lp_upolynomial_t,
    x: *const lp_integer_t,
    out: *mut lp_integer_t,
) {
    entry!(out.set(over_ring::value_at(f.view().poly(), &x.get(), f.view().ring.core())))
}

/// Its value, with its coefficients read as integers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_evaluate_at_rational(
    f: *const lp_upolynomial_t,
    x: *const lp_rational_t,
    out: *mut lp_rational_t,
) {
    entry!(out.set(f.view().poly().value_at(&x.get())))
}

/// Its value, with its coefficients read as integers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_evaluate_at_dyadic_rational(
    f: *const lp_upolynomial_t,
    x: *const lp_dyadic_rational_t,
    out: *mut lp_dyadic_rational_t,
) {
    entry!(out.set(f.view().poly().value_at(&x.get().into()).to_dyadic().expect("dyadics form a ring")))
}

/// The sign of its value in its ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_sgn_at_integer(
    f: *const lp_upolynomial_t,
    x: *const lp_integer_t,
) -> c_int {
    entry!(over_ring::value_at(f.view().poly(), &x.get(), f.view().ring.core()).sign())
}

/// The sign of its value, with its coefficients read as integers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_sgn_at_rational(
    f: *const lp_upolynomial_t,
    x: *const lp_rational_t,
) -> c_int {
    entry!(f.view().poly().sign_at(&x.get()))
}

/// The sign of its value, with its coefficients read as integers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_sgn_at_dyadic_rational(
    f: *const lp_upolynomial_t,
    x: *const lp_dyadic_rational_t,
) -> c_int {
    entry!(f.view().poly().sign_at_dyadic(&x.get()))
}

/// -1, 0 or 1, by the nonzero terms from the top: first their degrees, then their coefficients.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_upolynomial_cmp(f: *const lp_upolynomial_t, g: *const lp_upolynomial_t) -> c_int {
    entry!(f.view().poly().cmp(f.view().partner(g.view())))
}
