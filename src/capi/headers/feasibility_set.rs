//! Sets of real numbers that are finite unions of intervals.

use crate::capi::raw::*;
use crate::real::{Outcome, interval_set, pick};

/// The intervals ascend, and neither meet nor touch. The set owns them. Its fields are for reading.
#[repr(C)]
pub struct lp_feasibility_set_struct {
    pub size: usize,
    pub capacity: usize,
    pub intervals: *mut lp_interval_t,
}

/// What an intersection is: the first set, else the second, else a new one; or empty.
#[repr(C)]
pub enum lp_feasibility_set_intersect_status_t {
    LP_FEASIBILITY_SET_INTERSECT_S1,
    LP_FEASIBILITY_SET_INTERSECT_S2,
    LP_FEASIBILITY_SET_NEW,
    LP_FEASIBILITY_SET_EMPTY,
}

impl lp_feasibility_set_t {
    pub(crate) fn pick(&self) -> lp_value_t {
        let intervals = self.non_empty();
        lp_interval_t::pick(&intervals[pick::best_interval(intervals.iter().map(Mirror::load))].ends())
    }

    pub(crate) fn intersect(&self, other: &Self) -> (*mut Self, lp_feasibility_set_intersect_status_t) {
        use lp_feasibility_set_intersect_status_t::*;
        let mut common = Self::EMPTY;
        let status = match interval_set::intersect(self.ends(), other.ends(), |ends| {
            common.push(lp_interval_t::copied(ends))
        }) {
            Outcome::First => LP_FEASIBILITY_SET_INTERSECT_S1,
            Outcome::Second => LP_FEASIBILITY_SET_INTERSECT_S2,
            Outcome::New => LP_FEASIBILITY_SET_NEW,
            Outcome::Empty => LP_FEASIBILITY_SET_EMPTY,
        };
        (boxed(common), status)
    }

    fn integer_count(&self) -> c_long {
        self.members().iter().map(lp_interval_t::integer_count).fold(0, c_long::saturating_add)
    }
}

/// The whole line, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_new_full() -> *mut lp_feasibility_set_t {
    plain_entry!(boxed(lp_feasibility_set_t::of([lp_interval_t::FULL].into_iter())))
}

/// The empty set, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_new_empty() -> *mut lp_feasibility_set_t {
    plain_entry!(boxed(lp_feasibility_set_t::EMPTY))
}

/// A copy, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_new_copy(
    from: *const lp_feasibility_set_t,
) -> *mut lp_feasibility_set_t {
    plain_entry!(boxed(from.view().clone()))
}

/// The set of one interval, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_new_from_interval(
    interval: *const lp_interval_t,
) -> *mut lp_feasibility_set_t {
    entry!(boxed(lp_feasibility_set_t::of([interval.view().clone()].into_iter())))
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_delete(set: *mut lp_feasibility_set_t) {
    plain_entry!(set.delete())
}

/// `out = from`. The name is misspelt as in libpoly.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibiliy_set_assign(
    out: *mut lp_feasibility_set_t,
    from: *const lp_feasibility_set_t,
) {
    entry!(out.assign(from.view().clone()))
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_swap(
    first: *mut lp_feasibility_set_t,
    second: *mut lp_feasibility_set_t,
) {
    entry!(first.exchange(second))
}

/// Whether it is empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_is_empty(set: *const lp_feasibility_set_t) -> c_int {
    plain_entry!(set.view().size == 0)
}

/// Whether it is the whole line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_is_full(set: *const lp_feasibility_set_t) -> c_int {
    plain_entry!(matches!(set.view().members(), [only] if only.is_full()))
}

/// Whether it holds exactly one number.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_is_point(set: *const lp_feasibility_set_t) -> c_int {
    plain_entry!(matches!(set.view().members(), [only] if only.ends().is_point()))
}

/// Whether it holds exactly one integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_is_point_int(set: *const lp_feasibility_set_t) -> c_int {
    entry!(set.view().integer_count() == 1)
}

/// How many integers it holds, up to `LONG_MAX`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_count_int(set: *const lp_feasibility_set_t) -> c_long {
    entry!(set.view().integer_count())
}

/// Whether it holds `value`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_contains(
    set: *const lp_feasibility_set_t,
    value: *const lp_value_t,
) -> c_int {
    entry!(
        set.view().members().binary_search_by(|interval| interval.ends().compare_to(&value.view())).is_ok()
    )
}

/// Whether it holds an integer.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_contains_int(set: *const lp_feasibility_set_t) -> c_int {
    entry!(set.view().members().iter().any(|interval| interval.integer_count() > 0))
}

/// A simple value of a non-empty set: an integer if it holds one, else a rational if it holds one, from the
/// widest interval that does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_pick_value(
    set: *const lp_feasibility_set_t,
    out: *mut lp_value_t,
) {
    entry!(out.assign(set.view().pick()))
}

/// A simple value from the lowest interval of a non-empty set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_pick_first_value(
    set: *const lp_feasibility_set_t,
    out: *mut lp_value_t,
) {
    entry!(out.assign(lp_interval_t::pick(&set.view().non_empty()[0].ends())))
}

/// The intersection, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_intersect(
    first: *const lp_feasibility_set_t,
    second: *const lp_feasibility_set_t,
) -> *mut lp_feasibility_set_t {
    entry!(first.view().intersect(second.view()).0)
}

/// The intersection, for the caller to delete, and what it is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_intersect_with_status(
    first: *const lp_feasibility_set_t,
    second: *const lp_feasibility_set_t,
    status: *mut lp_feasibility_set_intersect_status_t,
) -> *mut lp_feasibility_set_t {
    entry!({
        let (common, outcome) = first.view().intersect(second.view());
        status.put(outcome);
        common
    })
}

/// Makes `set` the union of the two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_add(
    set: *mut lp_feasibility_set_t,
    other: *const lp_feasibility_set_t,
) {
    entry!({
        let union = interval_set::unite(set.view().ends().chain(other.view().ends()).collect());
        set.assign(lp_feasibility_set_t::of(union.into_iter().map(lp_interval_t::copied)));
    })
}

/// Prints it, such as `{ (-inf, 0), [1] }`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_print(
    set: *const lp_feasibility_set_t,
    stream: *mut FILE,
) -> c_int {
    entry!(emit(stream, set.view().show()))
}

/// What `lp_feasibility_set_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_to_string(set: *const lp_feasibility_set_t) -> *mut c_char {
    entry!(set.view().show())
}

/// The least interval that holds a non-empty set.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_to_interval(
    set: *const lp_feasibility_set_t,
    out: *mut lp_interval_t,
) {
    entry!({
        let intervals = set.view().non_empty();
        let last = intervals[intervals.len() - 1].ends();
        out.assign(lp_interval_t::copied(intervals[0].ends().with_hi(last.hi(), last.hi_open)));
    })
}
