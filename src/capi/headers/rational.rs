//! Rationals, which are GMP's, in lowest terms.

use crate::capi::raw::*;
use crate::number::float;

/// Constructs 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_construct(out: *mut lp_rational_t) {
    plain_entry!(out.init(Ratio::ZERO))
}

/// Constructs a quotient.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_construct_from_div(
    out: *mut lp_rational_t,
    numerator: *const lp_integer_t,
    denominator: *const lp_integer_t,
) {
    plain_entry!(out.init(Ratio::new(numerator.get(), denominator.get())))
}

/// Constructs a quotient.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_construct_from_int(
    out: *mut lp_rational_t,
    numerator: c_long,
    denominator: c_ulong,
) {
    plain_entry!(out.init(Ratio::new(numerator.into(), denominator.into())))
}

/// Constructs from an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_construct_from_integer(out: *mut lp_rational_t, a: *const lp_integer_t) {
    plain_entry!(out.init(a.get().into()))
}

/// Constructs the exact value of a finite double.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_construct_from_double(out: *mut lp_rational_t, x: f64) {
    entry!(out.init(Dyadic::from_f64(x).into()))
}

/// Constructs from a dyadic.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_construct_from_dyadic(
    out: *mut lp_rational_t,
    d: *const lp_dyadic_rational_t,
) {
    plain_entry!(out.init(d.get().into()))
}

/// Constructs a copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_construct_copy(out: *mut lp_rational_t, from: *const lp_rational_t) {
    plain_entry!(out.put(from.view().clone()))
}

/// `out = from`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_assign(out: *mut lp_rational_t, from: *const lp_rational_t) {
    plain_entry!(out.assign(from.view().clone()))
}

/// `out = numerator / denominator`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_assign_int(
    out: *mut lp_rational_t,
    numerator: c_long,
    denominator: c_ulong,
) {
    plain_entry!(out.set(Ratio::new(numerator.into(), denominator.into())))
}

/// Frees its digits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_destruct(q: *mut lp_rational_t) {
    plain_entry!(q.destruct())
}

/// Prints it, such as `-1/3` or `2`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_print(q: *const lp_rational_t, stream: *mut FILE) -> c_int {
    entry!(emit(stream, q.view().show()))
}

/// What `lp_rational_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_to_string(q: *const lp_rational_t) -> *mut c_char {
    entry!(q.view().show())
}

/// The nearest double.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_to_double(q: *const lp_rational_t) -> f64 {
    entry!(float::nearest(&q.get()))
}

/// -1, 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_sgn(q: *const lp_rational_t) -> c_int {
    plain_entry!(q.view().cmp0())
}

/// The sign of `a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_cmp(a: *const lp_rational_t, b: *const lp_rational_t) -> c_int {
    plain_entry!(a.view().cmp(b.view()))
}

/// The sign of `a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_cmp_dyadic_rational(
    a: *const lp_rational_t,
    b: *const lp_dyadic_rational_t,
) -> c_int {
    plain_entry!(a.get().cmp(&b.get().into()))
}

/// The sign of `a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_cmp_integer(a: *const lp_rational_t, b: *const lp_integer_t) -> c_int {
    plain_entry!(a.get().cmp(&b.get().into()))
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_swap(a: *mut lp_rational_t, b: *mut lp_rational_t) {
    plain_entry!(a.exchange(b))
}

/// `out = a + b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_add(
    out: *mut lp_rational_t,
    a: *const lp_rational_t,
    b: *const lp_rational_t,
) {
    plain_entry!(out.set(&a.get() + &b.get()))
}

/// `out = a + b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_add_integer(
    out: *mut lp_rational_t,
    a: *const lp_rational_t,
    b: *const lp_integer_t,
) {
    plain_entry!(out.set(&a.get() + &b.get().into()))
}

/// `out = a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_sub(
    out: *mut lp_rational_t,
    a: *const lp_rational_t,
    b: *const lp_rational_t,
) {
    plain_entry!(out.set(&a.get() - &b.get()))
}

/// `out = -a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_neg(out: *mut lp_rational_t, a: *const lp_rational_t) {
    plain_entry!(out.set(-&a.get()))
}

/// `out = 1 / a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_inv(out: *mut lp_rational_t, a: *const lp_rational_t) {
    plain_entry!(out.set(a.get().inverse()))
}

/// `out = a * b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_mul(
    out: *mut lp_rational_t,
    a: *const lp_rational_t,
    b: *const lp_rational_t,
) {
    plain_entry!(out.set(&a.get() * &b.get()))
}

/// `out = a * 2^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_mul_2exp(out: *mut lp_rational_t, a: *const lp_rational_t, n: c_uint) {
    plain_entry!(out.set(a.get().scaled(shift(n))))
}

/// `out = a^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_pow(out: *mut lp_rational_t, a: *const lp_rational_t, n: c_uint) {
    plain_entry!(out.set(a.get().pow(n)))
}

/// `out = a / b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_div(
    out: *mut lp_rational_t,
    a: *const lp_rational_t,
    b: *const lp_rational_t,
) {
    plain_entry!(out.set(&a.get() / &b.get()))
}

/// `out = a / 2^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_div_2exp(out: *mut lp_rational_t, a: *const lp_rational_t, n: c_uint) {
    plain_entry!(out.set(a.get().scaled(-shift(n))))
}

/// Its numerator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_get_num(q: *const lp_rational_t, out: *mut lp_integer_t) {
    plain_entry!(out.set(q.view().numer().load()))
}

/// Its denominator, which is positive.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_get_den(q: *const lp_rational_t, out: *mut lp_integer_t) {
    plain_entry!(out.set(q.view().denom().load()))
}

/// Whether its denominator is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_is_integer(q: *const lp_rational_t) -> c_int {
    plain_entry!(*q.view().denom() == 1)
}

/// Rounds up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_ceiling(q: *const lp_rational_t, out: *mut lp_integer_t) {
    plain_entry!(out.set(q.get().ceil()))
}

/// Rounds down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_floor(q: *const lp_rational_t, out: *mut lp_integer_t) {
    plain_entry!(out.set(q.get().floor()))
}

/// A hash that equal integers, dyadics and rationals share.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_hash(q: *const lp_rational_t) -> usize {
    plain_entry!(q.get().stable_hash() as usize)
}

/// As `lp_value_hash_approx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_hash_approx(q: *const lp_rational_t, precision: c_uint) -> usize {
    plain_entry!(Number::Rational(q.get()).hash_approx(precision.into()) as usize)
}
