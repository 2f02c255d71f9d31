//! One object that calls borrow in turn, so that they need not make their own.

use std::cell::UnsafeCell;
use std::ops::{Deref, DerefMut};
use std::sync::atomic::{AtomicBool, Ordering};

/// A mutex that nobody waits for, and so one whose release is a plain store.
pub(crate) struct Spare<T> {
    is_lent: AtomicBool,
    object: UnsafeCell<T>,
}

pub(crate) struct Loan<'a, T>(&'a Spare<T>);

impl<T> Spare<T> {
    pub(crate) fn new(object: T) -> Self {
        Spare { is_lent: false.into(), object: object.into() }
    }

    /// `None` while another thread or an enclosing call has it.
    #[inline]
    pub(crate) fn borrow(&self) -> Option<Loan<'_, T>> {
        (!self.is_lent.swap(true, Ordering::Acquire)).then(|| Loan(self))
    }
}

impl<T> Deref for Loan<'_, T> {
    type Target = T;

    #[inline]
    fn deref(&self) -> &T {
        // SAFETY: there is one loan at a time.
        unsafe { &*self.0.object.get() }
    }
}

impl<T> DerefMut for Loan<'_, T> {
    #[inline]
    fn deref_mut(&mut self) -> &mut T {
        // SAFETY: there is one loan at a time.
        unsafe { &mut *self.0.object.get() }
    }
}

impl<T> Drop for Loan<'_, T> {
    #[inline]
    fn drop(&mut self) {
        self.0.is_lent.store(false, Ordering::Release);
    }
}
