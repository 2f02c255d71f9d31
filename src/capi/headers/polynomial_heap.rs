//! Binary heaps of polynomials, with the greatest on top. A heap owns its members, which are not external.

use crate::capi::raw::*;

/// Negative, zero or positive as the first is below, level with or above the second. If it throws a C++
/// exception, the heap keeps its members, but perhaps not in order.
pub type lp_polynomial_heap_compare_f = Option<
    unsafe extern "C-unwind" fn(first: *const lp_polynomial_t, second: *const lp_polynomial_t) -> c_int,
>;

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

    fn swap(&mut self, i: usize, j: usize) {
        // SAFETY: as for `members`.
        unsafe { self.data.edit_items(self.size) }.swap(i, j);
    }

    fn append(&mut self, p: lp_polynomial_t) -> &mut Self {
        // SAFETY: the fields describe the heap's own array.
        unsafe { push(&mut self.data, &mut self.size, &mut self.data_size, boxed(p)) };
        self
    }

    /// Takes out the members that equal `p`, and leaves the others out of order. One that is `p` itself is the
    /// caller's from then on, as in libpoly, and is not deleted.
    unsafe fn take_out(&mut self, p: *const lp_polynomial_t) -> usize {
        let before = self.size;
        for i in (0..self.size).rev() {
            let member = self.members()[i];
            // SAFETY: `p` and the members are polynomials, and the heap owned the one that is deleted.
            unsafe {
                if member.view().equals(p.view()) {
                    self.swap(i, self.size - 1);
                    self.size -= 1;
                    if member.cast_const() != p {
                        member.delete();
                    }
                }
            }
        }
        before - self.size
    }
}

/// These call the comparison, so they run outside the guard: they own nothing and cannot fail.
impl lp_polynomial_heap_t {
    fn is_below(&self, i: usize, j: usize) -> bool {
        let Some(cmp) = self.cmp else { return false };
        // SAFETY: the caller vouched for the comparison, and both are members.
        unsafe { cmp(self.members()[i], self.members()[j]) < 0 }
    }

    fn sift_up_last(&mut self) {
        let mut i = self.size - 1;
        while i > 0 && self.is_below((i - 1) / 2, i) {
            self.swap((i - 1) / 2, i);
            i = (i - 1) / 2;
        }
    }

    /// Among the first `size` members.
    fn sift_down(&mut self, mut i: usize, size: usize) {
        while 2 * i + 1 < size {
            let child = 2 * i + 1 + usize::from(2 * i + 2 < size && self.is_below(2 * i + 1, 2 * i + 2));
            if !self.is_below(i, child) {
                break;
            }
            self.swap(i, child);
            i = child;
        }
    }

    fn pop(&mut self) -> *mut lp_polynomial_t {
        let Some(last) = self.size.checked_sub(1) else { return std::ptr::null_mut() };
        self.swap(0, last);
        self.sift_down(0, last);
        let top = self.members()[last];
        self.size = last;
        top
    }

    fn restore_order(&mut self) {
        for i in (0..self.size / 2).rev() {
            self.sift_down(i, self.size);
        }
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
pub unsafe extern "C-unwind" fn lp_polynomial_heap_push(
    heap: *mut lp_polynomial_heap_t,
    p: *const lp_polynomial_t,
) {
    first_step!(heap.edit().append(p.view().copy())).sift_up_last()
}

/// Adds `p`, and leaves 0 in it.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn lp_polynomial_heap_push_move(
    heap: *mut lp_polynomial_heap_t,
    p: *mut lp_polynomial_t,
) {
    first_step!(heap.edit().append(p.edit().take())).sift_up_last()
}

/// Adds copies of them all.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn lp_polynomial_heap_push_vector(
    heap: *mut lp_polynomial_heap_t,
    vector: *const lp_polynomial_vector_t,
) {
    for index in 0..first_step!(vector.view().polys.len()) {
        step!(heap.edit().append(vector.view().member(index))).sift_up_last();
    }
}

/// Takes out the top, for the caller to delete; NULL if it is empty.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn lp_polynomial_heap_pop(
    heap: *mut lp_polynomial_heap_t,
) -> *mut lp_polynomial_t {
    first_step!(heap.edit()).pop()
}

/// Deletes the members that equal `p`, and returns how many there were. If `p` is itself a member, it is
/// taken out for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn lp_polynomial_heap_remove(
    heap: *mut lp_polynomial_heap_t,
    p: *const lp_polynomial_t,
) -> c_int {
    let (count, heap) = first_step!((heap.edit().take_out(p), heap.edit()));
    heap.restore_order();
    count as c_int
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
