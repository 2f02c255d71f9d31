//! Non-empty intervals with dyadic ends.

use std::mem::MaybeUninit;

use crate::capi::raw::*;

/// An interval from `a` to `b`. A point is closed, and its `b` is not constructed.
#[repr(C)]
pub struct lp_dyadic_interval_struct {
    /// cbindgen:bitfield=1
    pub a_open: FlagWord,
    /// cbindgen:bitfield=1
    pub b_open: FlagBit,
    /// cbindgen:bitfield=1
    pub is_point: FlagBit,
    pub a: lp_dyadic_rational_t,
    pub b: MaybeUninit<lp_dyadic_rational_t>,
}

/// Constructs the interval from `a` to `b`, which must not be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_construct(
    out: *mut lp_dyadic_interval_t,
    a: *const lp_dyadic_rational_t,
    a_open: c_int,
    b: *const lp_dyadic_rational_t,
    b_open: c_int,
) {
    entry!(out.init(span(a.get(), a_open, b.get(), b_open)))
}

/// Constructs the point 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_construct_zero(out: *mut lp_dyadic_interval_t) {
    entry!(out.init(Interval::point(Dyadic::ZERO)))
}

/// Constructs a copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_construct_copy(
    out: *mut lp_dyadic_interval_t,
    from: *const lp_dyadic_interval_t,
) {
    entry!(out.put(from.view().clone()))
}

/// Like `lp_dyadic_interval_construct`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_construct_from_int(
    out: *mut lp_dyadic_interval_t,
    a: c_long,
    a_open: c_int,
    b: c_long,
    b_open: c_int,
) {
    entry!(out.init(span(Int::from(a), a_open, b.into(), b_open).map(Dyadic::from)))
}

/// Like `lp_dyadic_interval_construct`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_construct_from_integer(
    out: *mut lp_dyadic_interval_t,
    a: *const lp_integer_t,
    a_open: c_int,
    b: *const lp_integer_t,
    b_open: c_int,
) {
    entry!(out.init(span(a.get(), a_open, b.get(), b_open).map(Dyadic::from)))
}

/// Constructs a point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_construct_point(
    out: *mut lp_dyadic_interval_t,
    d: *const lp_dyadic_rational_t,
) {
    entry!(out.init(Interval::point(d.get())))
}

/// Constructs the two halves of an interval that is no point. The flags say which half leaves out the
/// middle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_construct_from_split(
    left: *mut lp_dyadic_interval_t,
    right: *mut lp_dyadic_interval_t,
    whole: *const lp_dyadic_interval_t,
    left_open: c_int,
    right_open: c_int,
) {
    entry!({
        let whole = whole.get();
        require(!whole.is_point(), "the interval is a point");
        let middle = whole.lo.midpoint(whole.hi());
        left.init(Interval::proper(whole.lo.clone(), whole.lo_open, middle.clone(), left_open != 0));
        right.init(Interval::proper(middle, right_open != 0, whole.hi().clone(), whole.hi_open));
    })
}

/// Constructs the intersection of two intervals that meet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_construct_intersection(
    out: *mut lp_dyadic_interval_t,
    first: *const lp_dyadic_interval_t,
    second: *const lp_dyadic_interval_t,
) {
    entry!({
        let [first, second] = [first.get(), second.get()];
        let closure =
            |interval: &Interval<Dyadic>| Interval { lo_open: false, hi_open: false, ..interval.clone() };
        let common = first.intersect(&second).1.or_else(|| closure(&first).intersect(&closure(&second)).1);
        out.init(common.unwrap_or_else(|| invalid("the intervals are disjoint")));
    })
}

/// `out = from`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_assign(
    out: *mut lp_dyadic_interval_t,
    from: *const lp_dyadic_interval_t,
) {
    entry!(out.assign(from.view().clone()))
}

/// Frees its ends.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_destruct(interval: *mut lp_dyadic_interval_t) {
    entry!(interval.destruct())
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_swap(
    first: *mut lp_dyadic_interval_t,
    second: *mut lp_dyadic_interval_t,
) {
    entry!(first.exchange(second))
}

/// Makes it the point `d`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_collapse_to(
    interval: *mut lp_dyadic_interval_t,
    d: *const lp_dyadic_rational_t,
) {
    entry!(interval.set(Interval::point(d.get())))
}

/// Moves its lower end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_set_a(
    interval: *mut lp_dyadic_interval_t,
    a: *const lp_dyadic_rational_t,
    a_open: c_int,
) {
    entry!(interval.set(with_lower_end(interval.get(), a.get(), a_open)))
}

/// Moves its upper end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_set_b(
    interval: *mut lp_dyadic_interval_t,
    b: *const lp_dyadic_rational_t,
    b_open: c_int,
) {
    entry!(interval.set(with_upper_end(interval.get(), b.get(), b_open)))
}

/// Prints it, such as `(1/2, 3]`, or `[3]` for a point. NULL is the whole line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_print(
    interval: *const lp_dyadic_interval_t,
    stream: *mut FILE,
) -> c_int {
    entry!(emit(stream, interval.as_ref().show()))
}

/// Whether they hold the same numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_equals(
    first: *const lp_dyadic_interval_t,
    second: *const lp_dyadic_interval_t,
) -> c_int {
    entry!(first.get() == second.get())
}

/// Whether it holds `d`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_contains_dyadic_rational(
    interval: *const lp_dyadic_interval_t,
    d: *const lp_dyadic_rational_t,
) -> c_int {
    entry!(interval.get().contains(&d.get()))
}

/// Whether it holds 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_contains_zero(interval: *const lp_dyadic_interval_t) -> c_int {
    entry!(interval.get().contains(&Dyadic::ZERO))
}

/// 0 if it holds 0, and otherwise the sign of its numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_sgn(interval: *const lp_dyadic_interval_t) -> c_int {
    entry!(interval.get().compare_to(&Dyadic::ZERO))
}

/// 0 if it holds `a`, 1 if it lies above, and -1 if below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_cmp_integer(
    interval: *const lp_dyadic_interval_t,
    a: *const lp_integer_t,
) -> c_int {
    entry!(interval.get().compare_to(&a.get().into()))
}

/// Like `lp_dyadic_interval_cmp_integer`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_cmp_dyadic_rational(
    interval: *const lp_dyadic_interval_t,
    d: *const lp_dyadic_rational_t,
) -> c_int {
    entry!(interval.get().compare_to(&d.get()))
}

/// Like `lp_dyadic_interval_cmp_integer`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_cmp_rational(
    interval: *const lp_dyadic_interval_t,
    q: *const lp_rational_t,
) -> c_int {
    entry!(interval.get().map(Ratio::from).compare_to(&q.get()))
}

/// Whether they have no number in common.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_disjoint(
    first: *const lp_dyadic_interval_t,
    second: *const lp_dyadic_interval_t,
) -> c_int {
    entry!(first.get().intersect(&second.get()).1.is_none())
}

/// Multiplies its ends by `2^n`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_scale(interval: *mut lp_dyadic_interval_t, n: c_int) {
    entry!(interval.set(interval.get().map(|end| end.scaled(n.into()))))
}

/// Whether it is a point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_is_point(interval: *const lp_dyadic_interval_t) -> c_int {
    entry!(interval.view().ends().is_point())
}

/// The number of an interval that is a point, borrowed from it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_get_point(
    interval: *const lp_dyadic_interval_t,
) -> *const lp_dyadic_rational_t {
    entry!(interval.view().point())
}

/// The least `k` such that its width is below `2^k`; `INT_MIN` for a point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_dyadic_interval_size(interval: *const lp_dyadic_interval_t) -> c_int {
    entry!({
        let interval = interval.get();
        interval.upper.map_or(c_int::MIN, |hi| (&hi - &interval.lo).magnitude() as c_int)
    })
}
