//! Assignments of values, and of intervals, to variables. Each holds a reference to its database.

use crate::capi::raw::*;
use crate::real::interval_arithmetic;

/// The assignment owns its array. Its fields are for reading.
#[repr(C)]
pub struct lp_assignment_struct {
    /// The length of `values`. Higher ids have no value.
    pub size: usize,
    /// By id; none where a variable has no value.
    pub values: *mut lp_value_t,
    pub var_db: ConstDatabasePointer,
}

/// The assignment owns its arrays. Its fields are for reading.
#[repr(C)]
pub struct lp_interval_assignment_struct {
    /// The length of both arrays.
    pub size: usize,
    /// By id. An interval counts only while its timestamp is the current one.
    pub intervals: *mut lp_interval_t,
    pub timestamps: *mut usize,
    pub var_db: ConstDatabasePointer,
    pub timestamp: usize,
}

/// The ids that a new assignment has room for. Callers keep pointers to values while they set others, which
/// libpoly happens to allow below this id.
const INITIAL_SIZE: usize = 100;

fn show_map(db: &lp_variable_db_t, entries: impl Iterator<Item = (usize, String)>) -> String {
    format!("[{}]", print::joined(entries.map(|(x, value)| format!("{} -> {value}", db.name(x))), ", "))
}

impl lp_assignment_t {
    fn new(var_db: ConstDatabasePointer) -> Self {
        lp_assignment_t {
            size: INITIAL_SIZE,
            values: array((0..INITIAL_SIZE).map(|_| lp_value_t::NONE)),
            var_db,
        }
    }
}

impl Show for lp_assignment_t {
    fn show(&self) -> String {
        let assigned = self.all().iter().enumerate().filter(|(_, value)| !value.is_none());
        show_map(self.var_db.target(), assigned.map(|(x, value)| (x, value.show())))
    }
}

impl lp_interval_assignment_t {
    fn new(var_db: ConstDatabasePointer) -> Self {
        let (intervals, timestamps) =
            (array((0..INITIAL_SIZE).map(|_| lp_interval_t::FULL)), array([0; INITIAL_SIZE]));
        lp_interval_assignment_t { size: INITIAL_SIZE, intervals, timestamps, var_db, timestamp: 1 }
    }
}

impl Show for lp_interval_assignment_t {
    fn show(&self) -> String {
        show_map(
            self.var_db.target(),
            (0..self.size).filter_map(|x| Some((x, Some(self.current(x)?).show()))),
        )
    }
}

/// Constructs an empty assignment.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_construct(out: *mut lp_assignment_t, db: *const lp_variable_db_t) {
    entry!(out.put(lp_assignment_t::new(Attached::required(db))))
}

/// An empty assignment, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_new(db: *const lp_variable_db_t) -> *mut lp_assignment_t {
    entry!(boxed(lp_assignment_t::new(Attached::required(db))))
}

/// Frees its values.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_destruct(assignment: *mut lp_assignment_t) {
    plain_entry!(assignment.destruct())
}

/// Destructs and frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_delete(assignment: *mut lp_assignment_t) {
    plain_entry!(assignment.delete())
}

/// Prints it, such as `[x -> 1, y -> 1/2]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_print(assignment: *const lp_assignment_t, stream: *mut FILE) -> c_int {
    entry!(emit(stream, assignment.view().show()))
}

/// What `lp_assignment_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_to_string(assignment: *const lp_assignment_t) -> *mut c_char {
    entry!(assignment.view().show())
}

/// Gives a variable a copy of the value; NULL takes its value away.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_set_value(
    assignment: *mut lp_assignment_t,
    x: lp_variable_t,
    value: *const lp_value_t,
) {
    plain_entry!({
        let value = value.as_ref().map_or(lp_value_t::NONE, Clone::clone);
        let lp_assignment_t { size, values, .. } = assignment.edit();
        if x < *size || !value.is_none() {
            grow_filled(values, size, var_of(x) as usize + 1, || lp_value_t::NONE);
            values.add(x).assign(value);
        }
    })
}

/// The value of a variable, or none. It is borrowed until the assignment next changes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_get_value(
    assignment: *const lp_assignment_t,
    x: lp_variable_t,
) -> *const lp_value_t {
    plain_entry!(assignment.view().at(x))
}

/// `lp_value_approximate` of the value of a variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_get_value_approx(
    assignment: *const lp_assignment_t,
    x: lp_variable_t,
    out: *mut lp_rational_interval_t,
) {
    entry!(out.set(interval_arithmetic::rational_hull(&assignment.view().at(x).load().into_number())))
}

/// Whether the variable has a value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_is_set(assignment: *const lp_assignment_t, x: lp_variable_t) -> c_int {
    entry!(!assignment.view().at(x).is_none())
}

/// Whether all its values have the type `LP_VALUE_INTEGER`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_is_integer(assignment: *const lp_assignment_t) -> c_int {
    entry!(assignment.view().all().iter().all(|value| matches!(value.r#type, NONE | INTEGER)))
}

/// Whether no variable has a value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_is_empty(assignment: *const lp_assignment_t) -> c_int {
    plain_entry!(assignment.view().all().iter().all(lp_value_t::is_none))
}

/// As `lp_polynomial_sgn`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_assignment_sgn(
    assignment: *const lp_assignment_t,
    p: *const lp_polynomial_t,
) -> c_int {
    entry!(p.view().sign_if_assigned(assignment.view()))
}

/// Constructs an assignment of the whole line to every variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_assignment_construct(
    out: *mut lp_interval_assignment_t,
    db: *const lp_variable_db_t,
) {
    entry!(out.put(lp_interval_assignment_t::new(Attached::required(db))))
}

/// Like `lp_interval_assignment_construct`, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_assignment_new(
    db: *const lp_variable_db_t,
) -> *mut lp_interval_assignment_t {
    entry!(boxed(lp_interval_assignment_t::new(Attached::required(db))))
}

/// Frees its intervals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_assignment_destruct(assignment: *mut lp_interval_assignment_t) {
    plain_entry!(assignment.destruct())
}

/// Destructs and frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_assignment_delete(assignment: *mut lp_interval_assignment_t) {
    plain_entry!(assignment.delete())
}

/// Prints the intervals that were set, such as `[x -> (0, 1]]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_assignment_print(
    assignment: *const lp_interval_assignment_t,
    stream: *mut FILE,
) -> c_int {
    entry!(emit(stream, assignment.view().show()))
}

/// What `lp_interval_assignment_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_assignment_to_string(
    assignment: *const lp_interval_assignment_t,
) -> *mut c_char {
    entry!(assignment.view().show())
}

/// Gives a variable a copy of the interval; NULL is the whole line.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_assignment_set_interval(
    assignment: *mut lp_interval_assignment_t,
    x: lp_variable_t,
    interval: *const lp_interval_t,
) {
    entry!({
        let interval = interval.as_ref().map_or(lp_interval_t::FULL, Clone::clone);
        assignment.edit().insert(var_of(x), interval);
    })
}

/// The interval of a variable. It is borrowed until the assignment next changes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_assignment_get_interval(
    assignment: *const lp_interval_assignment_t,
    x: lp_variable_t,
) -> *const lp_interval_t {
    entry!(assignment.view().at(x))
}

/// Gives every variable the whole line again, in constant time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_interval_assignment_reset(assignment: *mut lp_interval_assignment_t) {
    entry!(assignment.edit().timestamp += 1)
}
