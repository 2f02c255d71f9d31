//! The objects that callers attach and detach. Their counts are atomic, so threads may share them.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::*;

pub(crate) trait Counted {
    /// What was allocated: the object, which comes first, and any private state after it.
    type Whole;

    fn count(&self) -> &AtomicUsize;
}

pub(crate) unsafe fn attach<T: Counted>(object: *const T) {
    // SAFETY: the caller holds a reference to it.
    unsafe { object.view() }.count().fetch_add(1, Ordering::Relaxed);
}

pub(crate) unsafe fn detach<T: Counted>(object: *const T) {
    // SAFETY: the caller gives up its reference. The last one frees what `boxed` allocated.
    unsafe {
        if object.view().count().fetch_sub(1, Ordering::AcqRel) == 1 {
            object.cast::<T::Whole>().cast_mut().delete();
        }
    }
}

/// One reference to such an object, or null.
#[repr(transparent)]
pub(crate) struct Attached<T: Counted>(*mut T);

impl<T: Counted> Attached<T> {
    pub(crate) const NULL: Self = Attached(std::ptr::null_mut());

    #[inline]
    pub(crate) unsafe fn new(object: *const T) -> Self {
        if !object.is_null() {
            // SAFETY: the caller holds a reference to it.
            unsafe { attach(object) };
        }
        Attached(object.cast_mut())
    }

    /// Takes over the caller's reference.
    pub(crate) unsafe fn adopt(object: *mut T) -> Self {
        Attached(object)
    }

    /// Like [`Attached::new`], where null is an error.
    pub(crate) unsafe fn required(object: *const T) -> Self {
        // SAFETY: the caller holds a reference to it.
        unsafe { attach(object) };
        Attached(object.cast_mut())
    }

    #[inline]
    pub(crate) fn pointer(&self) -> *mut T {
        self.0
    }

    #[inline]
    pub(crate) fn target(&self) -> &T {
        // SAFETY: this reference keeps it alive.
        unsafe { self.0.view() }
    }
}

impl<T: Counted> Clone for Attached<T> {
    #[inline]
    fn clone(&self) -> Self {
        // SAFETY: this reference keeps it alive.
        unsafe { Attached::new(self.0) }
    }
}

impl<T: Counted> Drop for Attached<T> {
    #[inline]
    fn drop(&mut self) {
        if !self.0.is_null() {
            // SAFETY: this is the reference that is given up.
            unsafe { detach(self.0) };
        }
    }
}

/// The names by which the headers show these references as plain pointers.
pub(crate) type RingPointer = Attached<lp_int_ring_t>;
pub(crate) type DatabasePointer = Attached<lp_variable_db_t>;
pub(crate) type ConstDatabasePointer = Attached<lp_variable_db_t>;
pub(crate) type OrderPointer = Attached<lp_variable_order_t>;
