//! Methods that may give up: when a prime turns out to be unlucky, or coefficients grow too long.

use std::panic::{self, AssertUnwindSafe};

struct GaveUp;

/// Unwinds to the nearest [`unless_given_up`].
#[cold]
pub(super) fn give_up() -> ! {
    panic::resume_unwind(Box::new(GaveUp))
}

/// Errors pass through.
pub(super) fn unless_given_up<T>(work: impl FnOnce() -> T) -> Option<T> {
    match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(result) => Some(result),
        Err(payload) if payload.is::<GaveUp>() => None,
        Err(payload) => panic::resume_unwind(payload),
    }
}
