//! All casts from pointers to references, each with its check for null.
//!
//! A reference from here lives only within one expression or callee. Results are computed before an output is
//! touched, which is what lets outputs alias inputs.

use super::*;

/// A public struct and the core's value that it stands for.
pub(crate) trait Mirror: Sized {
    type Core;

    fn load(&self) -> Self::Core;
    fn from_core(core: Self::Core) -> Self;

    #[inline]
    fn store(&mut self, core: Self::Core) {
        *self = Self::from_core(core);
    }
}

#[inline]
fn non_null<T>(pointer: *const T) -> *mut T {
    require(!pointer.is_null(), "a pointer is null");
    pointer.cast_mut()
}

pub(crate) trait Input<T>: Copy {
    fn address(self) -> *const T;

    #[inline]
    unsafe fn view<'a>(self) -> &'a T {
        // SAFETY: it points to a constructed object.
        unsafe { &*non_null(self.address()) }
    }

    #[inline]
    unsafe fn get(self) -> T::Core
    where
        T: Mirror,
    {
        // SAFETY: as for `view`.
        unsafe { self.view() }.load()
    }

    /// An array of `len` constructed objects; null will do for an empty one.
    #[inline]
    unsafe fn items<'a>(self, len: usize) -> &'a [T] {
        // SAFETY: the caller gave the length.
        if len == 0 { &[] } else { unsafe { std::slice::from_raw_parts(non_null(self.address()), len) } }
    }
}

impl<T> Input<T> for *const T {
    #[inline]
    fn address(self) -> *const T {
        self
    }
}

impl<T> Input<T> for *mut T {
    #[inline]
    fn address(self) -> *const T {
        self
    }
}

pub(crate) trait Output<T>: Input<T> {
    #[inline]
    unsafe fn edit<'a>(self) -> &'a mut T {
        // SAFETY: it points to a constructed object, and no other reference to that is in use.
        unsafe { &mut *non_null(self.address()) }
    }

    #[inline]
    unsafe fn edit_items<'a>(self, len: usize) -> &'a mut [T] {
        // SAFETY: as for `items` and `edit`.
        if len == 0 {
            &mut []
        } else {
            unsafe { std::slice::from_raw_parts_mut(non_null(self.address()), len) }
        }
    }

    /// Constructs the object.
    #[inline]
    unsafe fn put(self, value: T) {
        // SAFETY: it points to room for an object.
        unsafe { non_null(self.address()).write(value) }
    }

    /// Constructs an array, and stores its length.
    #[inline]
    unsafe fn put_all(self, len: *mut usize, values: impl Iterator<Item = T>) {
        // SAFETY: the function's documentation asks for room for them all.
        unsafe {
            len.put(values.enumerate().map(|(i, value)| non_null(self.address()).add(i).write(value)).count())
        }
    }

    /// Replaces the constructed object.
    #[inline]
    unsafe fn assign(self, value: T) {
        // SAFETY: as for `edit`.
        *unsafe { self.edit() } = value;
    }

    #[inline]
    unsafe fn init(self, core: T::Core)
    where
        T: Mirror,
    {
        // SAFETY: as for `put`.
        unsafe { self.put(T::from_core(core)) }
    }

    #[inline]
    unsafe fn set(self, core: T::Core)
    where
        T: Mirror,
    {
        // SAFETY: as for `edit`.
        unsafe { self.edit() }.store(core);
    }

    #[inline]
    unsafe fn destruct(self) {
        // SAFETY: it points to a constructed object, which is not used again.
        unsafe { non_null(self.address()).drop_in_place() }
    }

    /// Destructs and frees an object that came from [`boxed`].
    #[inline]
    unsafe fn delete(self) {
        // SAFETY: as for `destruct`; the memory came from `malloc`.
        unsafe {
            self.destruct();
            libc::free(self.address().cast_mut().cast());
        }
    }

    #[inline]
    unsafe fn exchange(self, other: Self) {
        // SAFETY: both point to objects, and `ptr::swap` allows them to be the same.
        unsafe { std::ptr::swap(non_null(self.address()), non_null(other.address())) }
    }
}

impl<T> Output<T> for *mut T {}

pub(crate) trait ArrayOutput<T>: Output<*mut T> {
    /// Stores a new array for the caller to free, and its length.
    unsafe fn put_array(self, len: *mut usize, values: impl ExactSizeIterator<Item = T>) {
        // SAFETY: each points to room for one result.
        unsafe {
            len.put(values.len());
            self.put(array(values));
        }
    }
}

impl<T> ArrayOutput<T> for *mut *mut T {}

pub(crate) unsafe fn c_string<'a>(text: *const c_char) -> &'a std::ffi::CStr {
    // SAFETY: it points to a terminated string.
    unsafe { std::ffi::CStr::from_ptr(non_null(text)) }
}
