//! What a budget consists of.

use std::sync::Arc;
use std::time::Instant;

use super::error::Error;

#[derive(Clone, Default)]
pub(super) struct Bounds {
    pub(super) deadline: Option<Instant>,
    pub(super) steps: Option<u64>,
    pub(super) bytes: Option<usize>,
    pub(super) cancelled: Option<Arc<dyn Fn() -> bool + Send + Sync>>,
}

impl Bounds {
    /// Asks the cancel condition, which is the caller's code, and looks at the clock.
    pub(super) fn spent(&self) -> Option<Error> {
        if self.cancelled.as_ref().is_some_and(|cancelled| cancelled()) {
            return Some(Error::Cancelled);
        }
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline).then_some(Error::TimedOut)
    }
}
