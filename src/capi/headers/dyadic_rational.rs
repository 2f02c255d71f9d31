//! Rationals whose denominator is a power of two.

use crate::capi::raw::*;
use crate::number::float;

/// `a / 2^n`, where `a` is odd unless `n` is zero.
#[repr(C)]
#[derive(Clone)]
pub struct lp_dyadic_rational_t {
    pub a: lp_integer_t,
    pub n: c_ulong,
}

/// Constructs 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_construct(out: *mut lp_dyadic_rational_t) {
    plain_entry!(out.init(Dyadic::ZERO))
}

/// Constructs `a / 2^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_construct_from_int(
    out: *mut lp_dyadic_rational_t,
    a: c_long,
    n: c_ulong,
) {
    plain_entry!(out.init(Dyadic::new(a.into(), -shift(n))))
}

/// Constructs from an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_construct_from_integer(
    out: *mut lp_dyadic_rational_t,
    a: *const lp_integer_t,
) {
    plain_entry!(out.init(a.get().into()))
}

/// Constructs the exact value of a finite double.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_construct_from_double(out: *mut lp_dyadic_rational_t, x: f64) {
    entry!(out.init(Dyadic::from_f64(x)))
}

/// Constructs a copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_construct_copy(
    out: *mut lp_dyadic_rational_t,
    from: *const lp_dyadic_rational_t,
) {
    plain_entry!(out.init(from.get()))
}

/// `out = from`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_assign(
    out: *mut lp_dyadic_rational_t,
    from: *const lp_dyadic_rational_t,
) {
    plain_entry!(out.set(from.get()))
}

/// `out = a / 2^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_assign_int(
    out: *mut lp_dyadic_rational_t,
    a: c_long,
    n: c_ulong,
) {
    plain_entry!(out.set(Dyadic::new(a.into(), -shift(n))))
}

/// Frees its digits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_destruct(d: *mut lp_dyadic_rational_t) {
    plain_entry!(d.destruct())
}

/// Prints it as a rational, such as `3/8`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_print(
    d: *const lp_dyadic_rational_t,
    stream: *mut FILE,
) -> c_int {
    entry!(emit(stream, d.view().show()))
}

/// What `lp_dyadic_rational_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_to_string(d: *const lp_dyadic_rational_t) -> *mut c_char {
    entry!(d.view().show())
}

/// The nearest double.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_to_double(d: *const lp_dyadic_rational_t) -> f64 {
    entry!(float::nearest(&d.get().into()))
}

/// -1, 0 or 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_sgn(d: *const lp_dyadic_rational_t) -> c_int {
    plain_entry!(d.view().a.cmp0())
}

/// The sign of `a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_cmp(
    a: *const lp_dyadic_rational_t,
    b: *const lp_dyadic_rational_t,
) -> c_int {
    plain_entry!(a.get().cmp(&b.get()))
}

/// The sign of `a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_cmp_integer(
    a: *const lp_dyadic_rational_t,
    b: *const lp_integer_t,
) -> c_int {
    plain_entry!(a.get().cmp(&b.get().into()))
}

/// The sign of `a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_cmp_rational(
    a: *const lp_dyadic_rational_t,
    b: *const lp_rational_t,
) -> c_int {
    plain_entry!(a.get().to_ratio().cmp(&b.get()))
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_swap(a: *mut lp_dyadic_rational_t, b: *mut lp_dyadic_rational_t) {
    plain_entry!(a.exchange(b))
}

/// `out = a + b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_add(
    out: *mut lp_dyadic_rational_t,
    a: *const lp_dyadic_rational_t,
    b: *const lp_dyadic_rational_t,
) {
    plain_entry!(out.set(&a.get() + &b.get()))
}

/// `out = a + b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_add_integer(
    out: *mut lp_dyadic_rational_t,
    a: *const lp_dyadic_rational_t,
    b: *const lp_integer_t,
) {
    plain_entry!(out.set(&a.get() + &b.get().into()))
}

/// `out = a - b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_sub(
    out: *mut lp_dyadic_rational_t,
    a: *const lp_dyadic_rational_t,
    b: *const lp_dyadic_rational_t,
) {
    plain_entry!(out.set(&a.get() - &b.get()))
}

/// `out = -a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_neg(
    out: *mut lp_dyadic_rational_t,
    a: *const lp_dyadic_rational_t,
) {
    plain_entry!(out.set(-&a.get()))
}

/// `out = a * b`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_mul(
    out: *mut lp_dyadic_rational_t,
    a: *const lp_dyadic_rational_t,
    b: *const lp_dyadic_rational_t,
) {
    plain_entry!(out.set(&a.get() * &b.get()))
}

/// `out = a * 2^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_mul_2exp(
    out: *mut lp_dyadic_rational_t,
    a: *const lp_dyadic_rational_t,
    n: c_ulong,
) {
    plain_entry!(out.set(a.get().scaled(shift(n))))
}

/// `out = a^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_pow(
    out: *mut lp_dyadic_rational_t,
    a: *const lp_dyadic_rational_t,
    n: c_ulong,
) {
    plain_entry!(out.set(a.get().pow(limits::exponent(n.into()))))
}

/// `out = a / 2^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_div_2exp(
    out: *mut lp_dyadic_rational_t,
    a: *const lp_dyadic_rational_t,
    n: c_ulong,
) {
    plain_entry!(out.set(a.get().scaled(-shift(n))))
}

/// Its numerator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_get_num(d: *const lp_dyadic_rational_t, out: *mut lp_integer_t) {
    plain_entry!(out.set(d.get().into_parts().0))
}

/// Its denominator.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_get_den(d: *const lp_dyadic_rational_t, out: *mut lp_integer_t) {
    plain_entry!(out.set(&Int::ONE << d.get().shift()))
}

/// Whether its denominator is 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_is_integer(d: *const lp_dyadic_rational_t) -> c_int {
    plain_entry!(d.get().shift() == 0)
}

/// Rounds up.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_ceiling(d: *const lp_dyadic_rational_t, out: *mut lp_integer_t) {
    plain_entry!(out.set(d.get().scaled_ceil(0)))
}

/// Rounds down.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_floor(d: *const lp_dyadic_rational_t, out: *mut lp_integer_t) {
    plain_entry!(out.set(d.get().scaled_floor(0)))
}

/// A hash that equal integers, dyadics and rationals share.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_hash(d: *const lp_dyadic_rational_t) -> usize {
    plain_entry!(d.get().to_ratio().stable_hash() as usize)
}

/// As `lp_value_hash_approx`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_rational_hash_approx(
    d: *const lp_dyadic_rational_t,
    precision: c_uint,
) -> usize {
    plain_entry!(Number::Rational(d.get().into()).hash_approx(precision.into()) as usize)
}
