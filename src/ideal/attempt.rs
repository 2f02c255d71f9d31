//! Methods that may give up: when their effort is spent, or when a prime turns out to be unlucky.

use std::panic::{self, AssertUnwindSafe};

use crate::budget::poll;

struct GaveUp;

/// Unwinds to the nearest [`attempt`].
#[cold]
pub(super) fn give_up() -> ! {
    panic::resume_unwind(Box::new(GaveUp))
}

/// The result of `work`, unless it gives up. Errors pass through.
pub(super) fn attempt<T>(work: impl FnOnce() -> T) -> Option<T> {
    match panic::catch_unwind(AssertUnwindSafe(work)) {
        Ok(result) => Some(result),
        Err(payload) if payload.is::<GaveUp>() => None,
        Err(payload) => panic::resume_unwind(payload),
    }
}

/// The operations on terms that an attempt has left.
pub(super) struct Effort(pub(super) u64);

impl Effort {
    pub(super) fn unlimited() -> Effort {
        Effort(u64::MAX)
    }

    #[inline]
    pub(super) fn spend(&mut self, work: usize) {
        poll(work);
        self.0 = self.0.saturating_sub(work as u64);
        if self.0 == 0 {
            give_up();
        }
    }
}
