//! Memory from C's allocator, which is what callers `free`.

use std::alloc::{Layout, handle_alloc_error};

use super::*;

/// `realloc` for `len` objects, where `len` is not zero.
#[inline]
pub(crate) unsafe fn reallocate<T>(old: *mut T, len: usize) -> *mut T {
    let layout = Layout::array::<T>(len).unwrap_or_else(|_| invalid("the size is too large"));
    // SAFETY: `old` is null or came from `malloc`, whose alignment suits every type here.
    let new = unsafe {
        if old.is_null() { libc::malloc(layout.size()) } else { libc::realloc(old.cast(), layout.size()) }
    };
    if new.is_null() { handle_alloc_error(layout) } else { new.cast() }
}

#[inline]
pub(crate) fn allocate<T>(len: usize) -> *mut T {
    // SAFETY: null is a valid old block.
    unsafe { reallocate(std::ptr::null_mut(), len) }
}

#[inline]
pub(crate) fn boxed<T>(value: T) -> *mut T {
    let pointer = allocate::<T>(1);
    // SAFETY: it is fresh room for one object.
    unsafe { pointer.write(value) };
    pointer
}

/// A new array; null if it would be empty.
#[inline]
pub(crate) fn array<T>(values: impl IntoIterator<Item = T, IntoIter: ExactSizeIterator>) -> *mut T {
    let values = values.into_iter();
    let len = values.len();
    let pointer = if len == 0 { std::ptr::null_mut() } else { allocate::<T>(len) };
    // SAFETY: it is fresh room for `len` objects.
    values.take(len).enumerate().for_each(|(i, value)| unsafe { pointer.add(i).write(value) });
    pointer
}

/// Destructs the first `len` objects of an array and frees it.
#[inline]
pub(crate) unsafe fn free_array<T>(pointer: *mut T, len: usize) {
    // SAFETY: the array came from `malloc` or is null, and is not used again.
    unsafe {
        std::ptr::drop_in_place(pointer.edit_items(len));
        libc::free(pointer.cast());
    }
}

/// Grows an array of `*len` constructed objects geometrically to at least `needed`, filling the new ones.
pub(crate) unsafe fn grow_filled<T>(
    pointer: &mut *mut T,
    len: &mut usize,
    needed: usize,
    fill: impl Fn() -> T,
) {
    if needed > *len {
        let new_len = needed.max(*len + *len / 2);
        // SAFETY: the array came from `malloc`, and the new part is written before it counts.
        unsafe {
            *pointer = reallocate(*pointer, new_len);
            (*len..new_len).for_each(|i| pointer.add(i).write(fill()));
        }
        *len = new_len;
    }
}

/// Appends to an array of `*len` objects with room for `*capacity`.
#[inline]
pub(crate) unsafe fn push<T>(pointer: &mut *mut T, len: &mut usize, capacity: &mut usize, value: T) {
    // SAFETY: the array came from `malloc`, and has room once it has grown.
    unsafe {
        if *len == *capacity {
            *capacity = (2 * *capacity).max((64 / size_of::<T>()).max(1));
            *pointer = reallocate(*pointer, *capacity);
        }
        pointer.add(*len).write(value);
    }
    *len += 1;
}
