//! Non-empty intervals whose ends are values, and their arithmetic.

use std::cmp::Ordering::{Equal, Greater, Less};
use std::mem::MaybeUninit;

use crate::capi::raw::*;
use crate::real::{Relation, interval_arithmetic, pick};

/// An interval from `a` to `b`. A point is closed, and its `b` is not constructed.
#[repr(C)]
pub struct lp_interval_struct {
    /// cbindgen:bitfield=1
    pub a_open: FlagWord,
    /// cbindgen:bitfield=1
    pub b_open: FlagBit,
    /// cbindgen:bitfield=1
    pub is_point: FlagBit,
    pub a: lp_value_t,
    pub b: MaybeUninit<lp_value_t>,
}

/// How a first interval lies beside a second: by their upper ends, and by what they share.
#[repr(C)]
pub enum lp_interval_cmp_t {
    /// It ends first, and they are disjoint.
    LP_INTERVAL_CMP_LT_NO_INTERSECT,
    /// It starts and ends first, and they meet.
    LP_INTERVAL_CMP_LT_WITH_INTERSECT,
    /// It ends first, and lies within the second.
    LP_INTERVAL_CMP_LT_WITH_INTERSECT_I1,
    /// They end alike, and it starts first.
    LP_INTERVAL_CMP_LEQ_WITH_INTERSECT_I2,
    /// They are equal.
    LP_INTERVAL_CMP_EQ,
    /// They end alike, and it starts last.
    LP_INTERVAL_CMP_GEQ_WITH_INTERSECT_I1,
    /// It ends last, and holds the second.
    LP_INTERVAL_CMP_GT_WITH_INTERSECT_I2,
    /// It starts and ends last, and they meet.
    LP_INTERVAL_CMP_GT_WITH_INTERSECT,
    /// It ends last, and they are disjoint.
    LP_INTERVAL_CMP_GT_NO_INTERSECT,
}

impl From<Relation> for lp_interval_cmp_t {
    fn from(relation: Relation) -> Self {
        match (relation.upper, relation.lower, relation.intersects) {
            (Less, Less, false) => Self::LP_INTERVAL_CMP_LT_NO_INTERSECT,
            (Less, Less, true) => Self::LP_INTERVAL_CMP_LT_WITH_INTERSECT,
            (Less, _, _) => Self::LP_INTERVAL_CMP_LT_WITH_INTERSECT_I1,
            (Equal, Less, _) => Self::LP_INTERVAL_CMP_LEQ_WITH_INTERSECT_I2,
            (Equal, Equal, _) => Self::LP_INTERVAL_CMP_EQ,
            (Equal, Greater, _) => Self::LP_INTERVAL_CMP_GEQ_WITH_INTERSECT_I1,
            (Greater, Greater, true) => Self::LP_INTERVAL_CMP_GT_WITH_INTERSECT,
            (Greater, Greater, false) => Self::LP_INTERVAL_CMP_GT_NO_INTERSECT,
            (Greater, _, _) => Self::LP_INTERVAL_CMP_GT_WITH_INTERSECT_I2,
        }
    }
}

/// Constructs the interval from `a` to `b`, which must not be empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_construct(
    out: *mut lp_interval_t,
    a: *const lp_value_t,
    a_open: c_int,
    b: *const lp_value_t,
    b_open: c_int,
) {
    entry!(out.put(lp_interval_t::copied(span(a.view(), a_open, b.view(), b_open))))
}

/// Constructs the point 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_construct_zero(out: *mut lp_interval_t) {
    entry!(out.put(lp_interval_t::simplest(Interval::point(Value::ZERO))))
}

/// Constructs a point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_construct_point(out: *mut lp_interval_t, value: *const lp_value_t) {
    entry!(out.put(lp_interval_t::copied(Interval::point(value.view()))))
}

/// Constructs a copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_construct_copy(out: *mut lp_interval_t, from: *const lp_interval_t) {
    entry!(out.put(from.view().clone()))
}

/// Constructs the whole line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_construct_full(out: *mut lp_interval_t) {
    entry!(out.put(lp_interval_t::FULL))
}

/// The whole line, as a constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_full() -> *const lp_interval_t {
    entry!(&FULL_INTERVAL.0)
}

/// `out = from`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_assign(out: *mut lp_interval_t, from: *const lp_interval_t) {
    entry!(out.assign(from.view().clone()))
}

/// Moves its lower end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_set_a(
    interval: *mut lp_interval_t,
    a: *const lp_value_t,
    a_open: c_int,
) {
    entry!(interval.assign(lp_interval_t::copied(with_lower_end(interval.view().ends(), a.view(), a_open))))
}

/// Moves its upper end.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_set_b(
    interval: *mut lp_interval_t,
    b: *const lp_value_t,
    b_open: c_int,
) {
    entry!(interval.assign(lp_interval_t::copied(with_upper_end(interval.view().ends(), b.view(), b_open))))
}

/// Makes it the point `value`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_collapse_to(interval: *mut lp_interval_t, value: *const lp_value_t) {
    entry!(interval.assign(lp_interval_t::copied(Interval::point(value.view()))))
}

/// Frees its ends.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_destruct(interval: *mut lp_interval_t) {
    plain_entry!(interval.destruct())
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_swap(first: *mut lp_interval_t, second: *mut lp_interval_t) {
    entry!(first.exchange(second))
}

/// Whether it holds `value`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_contains(
    interval: *const lp_interval_t,
    value: *const lp_value_t,
) -> c_int {
    entry!(interval.view().ends().contains(&value.view()))
}

/// Whether it holds an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_contains_int(interval: *const lp_interval_t) -> c_int {
    entry!(interval.view().integer_count() > 0)
}

/// How many integers it holds, up to `LONG_MAX`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_count_int(interval: *const lp_interval_t) -> c_long {
    entry!(interval.view().integer_count())
}

/// About the binary logarithm of its width; `INT_MIN` for a point and `INT_MAX` if it is unbounded.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_size_approx(interval: *const lp_interval_t) -> c_int {
    entry!(pick::log_width(&non_empty(interval.get())))
}

/// Prints it, such as `(-inf, 3]`, or `[3]` for a point. NULL is the whole line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_print(interval: *const lp_interval_t, stream: *mut FILE) -> c_int {
    entry!(emit(stream, interval.as_ref().show()))
}

/// What `lp_interval_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_to_string(interval: *const lp_interval_t) -> *mut c_char {
    entry!(interval.as_ref().show())
}

/// Whether it is a point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_is_point(interval: *const lp_interval_t) -> c_int {
    plain_entry!(interval.view().ends().is_point())
}

/// Whether it is the whole line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_is_full(interval: *const lp_interval_t) -> c_int {
    plain_entry!(interval.view().is_full())
}

/// The value of an interval that is a point, borrowed from it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_get_point(interval: *const lp_interval_t) -> *const lp_value_t {
    entry!(interval.view().point())
}

/// Its lower end, borrowed from it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_get_lower_bound(interval: *const lp_interval_t) -> *const lp_value_t {
    entry!(interval.view().ends().lo)
}

/// Its upper end, borrowed from it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_get_upper_bound(interval: *const lp_interval_t) -> *const lp_value_t {
    entry!(*interval.view().ends().hi())
}

/// A simple value in it, as `lp_value_get_value_between` picks.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_pick_value(interval: *const lp_interval_t, out: *mut lp_value_t) {
    entry!(out.assign(lp_interval_t::pick(&non_empty(interval.view().ends()))))
}

/// -1, 0 or 1 as the first starts before, with or after the second.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_cmp_lower_bounds(
    first: *const lp_interval_t,
    second: *const lp_interval_t,
) -> c_int {
    entry!(first.view().ends().compare_lower(&second.view().ends()))
}

/// -1, 0 or 1 as the first ends before, with or after the second.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_cmp_upper_bounds(
    first: *const lp_interval_t,
    second: *const lp_interval_t,
) -> c_int {
    entry!(first.view().ends().compare_upper(&second.view().ends()))
}

/// 0 if it holds `value`, 1 if it lies above, and -1 if below.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_cmp_value(
    interval: *const lp_interval_t,
    value: *const lp_value_t,
) -> c_int {
    entry!(interval.view().ends().compare_to(&value.view()))
}

/// How they lie.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_cmp(
    first: *const lp_interval_t,
    second: *const lp_interval_t,
) -> lp_interval_cmp_t {
    entry!(lp_interval_cmp_t::from(first.view().ends().intersect(&second.view().ends()).0))
}

/// How they lie. If they meet and `common` is not NULL, it becomes their intersection.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_cmp_with_intersect(
    first: *const lp_interval_t,
    second: *const lp_interval_t,
    common: *mut lp_interval_t,
) -> lp_interval_cmp_t {
    entry!({
        let (relation, shared) = first.view().ends().intersect(&second.view().ends());
        if let Some(shared) = shared.filter(|_| !common.is_null()) {
            common.assign(lp_interval_t::copied(shared));
        }
        lp_interval_cmp_t::from(relation)
    })
}

/// 0 if it holds 0, and otherwise the sign of its numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_sgn(interval: *const lp_interval_t) -> c_int {
    entry!(interval.get().compare_to(&Value::ZERO))
}

/// An interval that holds the `n`-th power of each of its numbers; the least one if its ends are not
/// irrational.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_pow(out: *mut lp_interval_t, interval: *const lp_interval_t, n: c_uint) {
    entry!(out.assign(lp_interval_t::simplest(interval_arithmetic::pow(&interval.get(), n))))
}

/// Like `lp_interval_pow`, for the products.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_mul(
    out: *mut lp_interval_t,
    first: *const lp_interval_t,
    second: *const lp_interval_t,
) {
    entry!(out.assign(lp_interval_t::simplest(interval_arithmetic::mul(&first.get(), &second.get()))))
}

/// Like `lp_interval_pow`, for the sums.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_add(
    out: *mut lp_interval_t,
    first: *const lp_interval_t,
    second: *const lp_interval_t,
) {
    entry!(out.assign(lp_interval_t::simplest(interval_arithmetic::add(&first.get(), &second.get()))))
}
