//! Budgets, statuses and the handler of fatal errors.

use std::sync::PoisonError;
use std::sync::atomic::Ordering;
use std::time::Duration;

use crate::capi::raw::*;

#[repr(C)]
pub enum lpx_status_t {
    LPX_DONE,
    /// The deadline passed, or the steps ran out.
    LPX_TIMED_OUT,
    LPX_CANCELLED,
    LPX_INVALID_ARGUMENT,
    /// The result would pass one of the library's stated limits.
    LPX_OVER_LIMIT,
    /// The call would have passed the budget's bound on memory.
    LPX_OUT_OF_MEMORY,
}

/// A bound on the work of calls. Several threads may use one at a time, while none sets or resets it.
pub type lpx_budget_t = lpx_budget_struct;

/// Receives the one-line message of a fatal error, and the data that it was installed with.
pub type lpx_error_handler_f = Option<unsafe extern "C" fn(message: *const c_char, data: *mut c_void)>;

/// Borrows only that field, since another thread may be cancelling.
unsafe fn set_bounds(budget: *mut lpx_budget_t, bounds: crate::Budget) {
    // SAFETY: it points to a budget that no call is running under.
    unsafe { (*budget).bounds = bounds };
}

/// A budget without bounds, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_budget_new() -> *mut lpx_budget_t {
    entry!(boxed(lpx_budget_t::new()))
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_budget_delete(budget: *mut lpx_budget_t) {
    entry!(budget.delete())
}

/// Sets the deadline to this many seconds from now, for all the calls that follow. Infinity removes it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_budget_set_timeout(budget: *mut lpx_budget_t, seconds: f64) {
    entry!({
        require(!seconds.is_nan(), "the time is not a number");
        let duration = Duration::try_from_secs_f64(seconds.max(0.0)).unwrap_or(Duration::MAX);
        set_bounds(budget, budget.view().bounds.clone().timeout(duration));
    })
}

/// Allows each call this many work steps. The same calls in the same order stop at the same place, on any
/// machine; the size of a step may change between releases.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_budget_set_steps(budget: *mut lpx_budget_t, steps: u64) {
    entry!(set_bounds(budget, budget.view().bounds.clone().steps(steps)))
}

/// Stops each call before a result, or the working space of one step, would take more than about this many bytes.
/// The sizes are estimates, and what the caller already holds does not count.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_budget_set_memory(budget: *mut lpx_budget_t, bytes: usize) {
    entry!(set_bounds(budget, budget.view().bounds.clone().memory(bytes)))
}

/// Cancels the calls that run under it, and all later ones until it is reset. Any thread and any signal handler
/// may call this at any time. Does nothing for NULL.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_budget_cancel(budget: *const lpx_budget_t) {
    // SAFETY: it is null or a budget. The usual guard is left out, as tracing takes a lock.
    if !budget.is_null() {
        unsafe { &(*budget).is_cancelled }.store(true, Ordering::Relaxed);
    }
}

/// Removes the deadline, the bounds on steps and memory, and the cancellation.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_budget_reset(budget: *mut lpx_budget_t) {
    entry!({
        let flag = budget.view().is_cancelled.clone();
        flag.store(false, Ordering::Relaxed);
        set_bounds(budget, crate::Budget::new().cancel_flag(flag));
    })
}

/// The cause of the latest status other than `LPX_DONE` on this thread. It is borrowed until the next such status.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_last_message() -> *const c_char {
    entry!(last_message())
}

/// Installs a function that receives the message of a fatal error in place of standard error; NULL removes it.
/// It serves all threads. It may end the process in its own way, and if it returns, the process aborts.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_set_error_handler(handler: lpx_error_handler_f, data: *mut c_void) {
    entry!({
        let handler = handler.map(|function| ErrorHandler { function, data: data as usize });
        *ERROR_HANDLER.lock().unwrap_or_else(PoisonError::into_inner) = handler;
    })
}
