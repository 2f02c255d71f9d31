//! Non-empty intervals with rational ends.

use std::mem::MaybeUninit;

use crate::capi::raw::*;

/// An interval from `a` to `b`. A point is closed, and its `b` is not constructed.
#[repr(C)]
pub struct lp_rational_interval_struct {
    /// cbindgen:bitfield=1
    pub a_open: FlagWord,
    /// cbindgen:bitfield=1
    pub b_open: FlagBit,
    /// cbindgen:bitfield=1
    pub is_point: FlagBit,
    pub a: lp_rational_t,
    pub b: MaybeUninit<lp_rational_t>,
}

/// Constructs the interval from `a` to `b`, which must not be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_construct(
    out: *mut lp_rational_interval_t,
    a: *const lp_rational_t,
    a_open: c_int,
    b: *const lp_rational_t,
    b_open: c_int,
) {
    entry!(out.init(span(a.get(), a_open, b.get(), b_open)))
}

/// Constructs the point 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_construct_zero(out: *mut lp_rational_interval_t) {
    entry!(out.init(Interval::point(Ratio::ZERO)))
}

/// Constructs a point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_construct_point(
    out: *mut lp_rational_interval_t,
    q: *const lp_rational_t,
) {
    entry!(out.init(Interval::point(q.get())))
}

/// Constructs a copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_construct_copy(
    out: *mut lp_rational_interval_t,
    from: *const lp_rational_interval_t,
) {
    entry!(out.put(from.view().clone()))
}

/// Like `lp_rational_interval_construct`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_construct_from_dyadic(
    out: *mut lp_rational_interval_t,
    a: *const lp_dyadic_rational_t,
    a_open: c_int,
    b: *const lp_dyadic_rational_t,
    b_open: c_int,
) {
    entry!(out.init(span(a.get(), a_open, b.get(), b_open).map(Ratio::from)))
}

/// Constructs a copy of a dyadic interval.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_construct_from_dyadic_interval(
    out: *mut lp_rational_interval_t,
    from: *const lp_dyadic_interval_t,
) {
    entry!(out.init(from.get().map(Ratio::from)))
}

/// Like `lp_rational_interval_construct`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_construct_from_int(
    out: *mut lp_rational_interval_t,
    a: c_long,
    a_open: c_int,
    b: c_long,
    b_open: c_int,
) {
    entry!(out.init(span(Int::from(a), a_open, b.into(), b_open).map(Ratio::from)))
}

/// Like `lp_rational_interval_construct`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_construct_from_integer(
    out: *mut lp_rational_interval_t,
    a: *const lp_integer_t,
    a_open: c_int,
    b: *const lp_integer_t,
    b_open: c_int,
) {
    entry!(out.init(span(a.get(), a_open, b.get(), b_open).map(Ratio::from)))
}

/// `out = from`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_assign(
    out: *mut lp_rational_interval_t,
    from: *const lp_rational_interval_t,
) {
    entry!(out.assign(from.view().clone()))
}

/// Frees its ends.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_destruct(interval: *mut lp_rational_interval_t) {
    entry!(interval.destruct())
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_swap(
    first: *mut lp_rational_interval_t,
    second: *mut lp_rational_interval_t,
) {
    entry!(first.exchange(second))
}

/// Prints it, such as `(1/3, 3]`, or `[3]` for a point. NULL is the whole line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_print(
    interval: *const lp_rational_interval_t,
    stream: *mut FILE,
) -> c_int {
    entry!(emit(stream, interval.as_ref().show()))
}

/// Whether it holds `a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_contains_integer(
    interval: *const lp_rational_interval_t,
    a: *const lp_integer_t,
) -> c_int {
    entry!(interval.get().contains(&a.get().into()))
}

/// Whether it holds `d`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_contains_dyadic_rational(
    interval: *const lp_rational_interval_t,
    d: *const lp_dyadic_rational_t,
) -> c_int {
    entry!(interval.get().contains(&d.get().into()))
}

/// Whether it holds `q`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_contains_rational(
    interval: *const lp_rational_interval_t,
    q: *const lp_rational_t,
) -> c_int {
    entry!(interval.get().contains(&q.get()))
}

/// Whether it holds `a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_contains_algebraic_number(
    interval: *const lp_rational_interval_t,
    a: *const lp_algebraic_number_t,
) -> c_int {
    entry!(interval.get().map(Number::Rational).contains(&a.get()))
}

/// Whether it holds `value`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_contains_value(
    interval: *const lp_rational_interval_t,
    value: *const lp_value_t,
) -> c_int {
    entry!(interval.get().map(Value::from).contains(&value.get()))
}

/// Whether it holds 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_contains_zero(
    interval: *const lp_rational_interval_t,
) -> c_int {
    entry!(interval.get().contains(&Ratio::ZERO))
}

/// 0 if it holds 0, and otherwise the sign of its numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_sgn(interval: *const lp_rational_interval_t) -> c_int {
    entry!(interval.get().compare_to(&Ratio::ZERO))
}

/// Whether it is a point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_is_point(interval: *const lp_rational_interval_t) -> c_int {
    entry!(interval.view().ends().is_point())
}

/// The number of an interval that is a point, borrowed from it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_rational_interval_get_point(
    interval: *const lp_rational_interval_t,
) -> *const lp_rational_t {
    entry!(interval.view().point())
}
