//! The locks of this layer.

use std::sync::{Mutex, MutexGuard, PoisonError};

/// Every lock here guards a cache that is replaced whole, and none is held during a computation.
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
