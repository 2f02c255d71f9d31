//! A place for one object that is worth using again.

use std::sync::atomic::{AtomicPtr, Ordering};

/// Threads and nested calls may share it: whoever finds it empty makes an object of their own.
pub(crate) struct Spare<T>(AtomicPtr<T>);

impl<T> Spare<T> {
    pub(crate) fn new() -> Self {
        Spare(AtomicPtr::default())
    }

    /// Leaves `new` in its place.
    #[inline]
    pub(crate) fn exchange(&self, new: Option<Box<T>>) -> Option<Box<T>> {
        let old = self.0.swap(new.map_or(std::ptr::null_mut(), Box::into_raw), Ordering::AcqRel);
        // SAFETY: a pointer in it came from a box, and the swap gave it to this call alone.
        (!old.is_null()).then(|| unsafe { Box::from_raw(old) })
    }
}

impl<T> Drop for Spare<T> {
    fn drop(&mut self) {
        self.exchange(None);
    }
}
