//! Binary heaps of polynomials, with the greatest on top. A heap owns its members, which are not external.

use crate::capi::raw::*;

/// Negative, zero or positive as the first is below, level with or above the second.
pub type lp_polynomial_heap_compare_f =
    Option<unsafe extern "C" fn(first: *const lp_polynomial_t, second: *const lp_polynomial_t) -> c_int>;

/// Its fields are for reading.
#[repr(C)]
pub struct lp_polynomial_heap_struct {
    pub data: *mut *mut lp_polynomial_t,
    /// The room in `data`.
    pub data_size: usize,
    pub size: usize,
    pub cmp: lp_polynomial_heap_compare_f,
}

impl lp_polynomial_heap_t {
    fn new(cmp: lp_polynomial_heap_compare_f) -> Self {
        require(cmp.is_some(), "the comparison is null");
        lp_polynomial_heap_t { data: std::ptr::null_mut(), data_size: 0, size: 0, cmp }
    }

    fn members(&self) -> &[*mut lp_polynomial_t] {
        // SAFETY: the fields describe the heap's own array.
        unsafe { self.data.items(self.size) }
    }

    fn member(&self, index: usize) -> Option<&lp_polynomial_t> {
        // SAFETY: the heap owns its members.
        self.members().get(index).map(|p| unsafe { p.view() })
    }

    fn is_below(&self, i: usize, j: usize) -> bool {
        // SAFETY: the caller vouched for the comparison, and both are members.
        self.cmp.is_some_and(|cmp| unsafe { cmp(self.members()[i], self.members()[j]) } < 0)
    }

    fn swap(&mut self, i: usize, j: usize) {
        // SAFETY: as for `members`.
        unsafe { self.data.edit_items(self.size) }.swap(i, j);
    }

    fn sift_down(&mut self, mut i: usize) {
        while 2 * i + 1 < self.size {
            let child = 2 * i + 1 + usize::from(2 * i + 2 < self.size && self.is_below(2 * i + 1, 2 * i + 2));
            if !self.is_below(i, child) {
                break;
            }
            self.swap(i, child);
            i = child;
        }
    }

    fn push(&mut self, p: lp_polynomial_t) {
        let mut i = self.size;
        // SAFETY: the fields describe the heap's own array.
        unsafe { push(&mut self.data, &mut self.size, &mut self.data_size, boxed(p)) };
        while i > 0 && self.is_below((i - 1) / 2, i) {
            self.swap((i - 1) / 2, i);
            i = (i - 1) / 2;
        }
    }

    /// Takes out a member and puts the last in its place.
    fn swap_remove(&mut self, index: usize) -> *mut lp_polynomial_t {
        let removed = self.members()[index];
        self.swap(index, self.size - 1);
        self.size -= 1;
        removed
    }

    fn pop(&mut self) -> Option<*mut lp_polynomial_t> {
        let top = (self.size > 0).then(|| self.swap_remove(0));
        self.sift_down(0);
        top
    }

    /// A removed member that is `p` itself is the caller's from then on, as in libpoly, and is not deleted.
    unsafe fn remove(&mut self, p: *const lp_polynomial_t) -> usize {
        let before = self.size;
        for i in (0..self.size).rev() {
            // SAFETY: `p` and the members are polynomials, and the heap owned the one that is deleted.
            unsafe {
                if self.members()[i].view().equals(p.view()) {
                    Some(self.swap_remove(i))
                        .filter(|&removed| removed.cast_const() != p)
                        .inspect(|removed| removed.delete());
                }
            }
        }
        (0..self.size / 2).rev().for_each(|i| self.sift_down(i));
        before - self.size
    }
}

impl Drop for lp_polynomial_heap_t {
    fn drop(&mut self) {
        // SAFETY: the heap owns its members and its array.
        unsafe {
            self.members().iter().for_each(|p| p.delete());
            free_array(self.data, 0);
        }
    }
}

/// An empty heap, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_new(
    cmp: lp_polynomial_heap_compare_f,
) -> *mut lp_polynomial_heap_t {
    entry!(boxed(lp_polynomial_heap_t::new(cmp)))
}

/// Destructs and frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_delete(heap: *mut lp_polynomial_heap_t) {
    entry!(heap.delete())
}

/// Constructs an empty heap.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_construct(
    out: *mut lp_polynomial_heap_t,
    cmp: lp_polynomial_heap_compare_f,
) {
    entry!(out.put(lp_polynomial_heap_t::new(cmp)))
}

/// Deletes its members and frees its array.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_destruct(heap: *mut lp_polynomial_heap_t) {
    entry!(heap.assign(lp_polynomial_heap_t::new(heap.view().cmp)))
}

/// Whether it is empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_is_empty(heap: *const lp_polynomial_heap_t) -> c_int {
    entry!(heap.view().size == 0)
}

/// The number of its members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_size(heap: *const lp_polynomial_heap_t) -> usize {
    entry!(heap.view().size)
}

/// Adds a copy.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_push(heap: *mut lp_polynomial_heap_t, p: *const lp_polynomial_t) {
    entry!(heap.edit().push(p.view().copy()))
}

/// Adds `p`, and leaves 0 in it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_push_move(
    heap: *mut lp_polynomial_heap_t,
    p: *mut lp_polynomial_t,
) {
    entry!(heap.edit().push(p.edit().take()))
}

/// Adds copies of them all.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_push_vector(
    heap: *mut lp_polynomial_heap_t,
    vector: *const lp_polynomial_vector_t,
) {
    entry!(vector.view().members().for_each(|p| heap.edit().push(p)))
}

/// Takes out the top, for the caller to delete; NULL if it is empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_pop(heap: *mut lp_polynomial_heap_t) -> *mut lp_polynomial_t {
    entry!(heap.edit().pop())
}

/// Deletes the members that equal `p`, and returns how many there were. If `p` is itself a member, it is
/// taken out for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_remove(
    heap: *mut lp_polynomial_heap_t,
    p: *const lp_polynomial_t,
) -> c_int {
    entry!(heap.edit().remove(p) as c_int)
}

/// The top, borrowed from the heap; NULL if it is empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_peek(
    heap: *const lp_polynomial_heap_t,
) -> *const lp_polynomial_t {
    entry!(heap.view().member(0))
}

/// A member, borrowed from the heap; NULL past the last.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_at(
    heap: *const lp_polynomial_heap_t,
    index: usize,
) -> *const lp_polynomial_t {
    entry!(heap.view().member(index))
}

/// Deletes its members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_clear(heap: *mut lp_polynomial_heap_t) {
    entry!(heap.assign(lp_polynomial_heap_t::new(heap.view().cmp)))
}

/// Prints its array, such as `[1*x,2]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_polynomial_heap_print(heap: *mut lp_polynomial_heap_t, stream: *mut FILE) {
    entry!(
        _ = emit(
            stream,
            format!("[{}]", print::joined(heap.view().members().iter().map(|p| p.view().show()), ","))
        )
    )
}
