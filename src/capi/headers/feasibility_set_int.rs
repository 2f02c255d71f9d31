//! Subsets of a finite ring, by their members or by those that are missing.

use std::ptr::NonNull;

use gmp_mpfr_sys::gmp::{limb_t, mpz_t};

use crate::capi::raw::*;
use crate::real::{Outcome, ResidueSet};

/// The set owns its array and holds a reference to its ring. Its fields are for reading.
#[repr(C)]
pub struct lp_feasibility_set_int_struct {
    pub K: RingPointer,
    /// Whether the members are the residues that are not listed.
    pub inverted: bool,
    pub size: usize,
    /// Distinct representatives, ascending.
    pub elements: *mut lp_integer_t,
}

/// What a union or an intersection is: the first set, else the second, else a new one; or empty.
#[repr(C)]
pub enum lp_feasibility_set_int_status_t {
    LP_FEASIBILITY_SET_INT_S1,
    LP_FEASIBILITY_SET_INT_S2,
    LP_FEASIBILITY_SET_INT_NEW,
    LP_FEASIBILITY_SET_INT_EMPTY,
}

impl lp_feasibility_set_int_t {
    #[inline]
    pub(crate) fn new(K: RingPointer, set: ResidueSet) -> Self {
        let mut array = PackedArray::with_room(set.listed.len(), K.core());
        set.listed.iter().for_each(|residue| residue.with_big(|residue| array.push(residue)));
        array.into_set(K, set.is_inverted)
    }

    fn listing(ring: RingPointer, elements: &[lp_integer_t], inverted: bool) -> *mut Self {
        let set = ResidueSet::new(ring.core(), elements.iter().map(Mirror::load), inverted);
        boxed(Self::new(ring.clone(), set))
    }

    #[inline]
    fn listed(&self) -> &[lp_integer_t] {
        // SAFETY: the fields describe the set's own array.
        unsafe { self.elements.items(self.size) }
    }

    #[inline]
    fn core(&self) -> ResidueSet<'_> {
        let listed = self.listed().iter().map(Mirror::load).collect();
        ResidueSet { ring: self.K.core(), listed, is_inverted: self.inverted }
    }

    #[inline]
    fn rank(&self) -> i64 {
        ResidueSet::rank(self.K.core(), self.size, self.inverted)
    }

    fn contains(&self, element: Int) -> bool {
        self.K.core().reduce(element).with_big(|residue| self.listed().binary_search(residue).is_ok())
            != self.inverted
    }

    #[inline]
    fn intersection(&self, other: &Self) -> Self {
        let operands = [self, other].map(|set| (set.K.core(), set.listed(), set.inverted));
        let mut array = PackedArray::with_room(self.size + other.size, self.K.core());
        let inverted = ResidueSet::merge(operands, |a, b| a && b, |residue| array.push(residue));
        array.into_set(self.K.clone(), inverted)
    }

    fn union(&self, other: &Self) -> Self {
        Self::new(self.K.clone(), self.core().union(&other.core()))
    }

    /// Stores how this union or intersection relates to its operands, unless `status` is null.
    #[inline]
    unsafe fn with_status(
        self,
        first: &Self,
        second: &Self,
        status: *mut lp_feasibility_set_int_status_t,
    ) -> Self {
        use lp_feasibility_set_int_status_t::*;
        let outcome = match ResidueSet::outcome(self.rank(), first.rank(), second.rank()) {
            Outcome::First => LP_FEASIBILITY_SET_INT_S1,
            Outcome::Second => LP_FEASIBILITY_SET_INT_S2,
            Outcome::New => LP_FEASIBILITY_SET_INT_NEW,
            Outcome::Empty => LP_FEASIBILITY_SET_INT_EMPTY,
        };
        if !status.is_null() {
            // SAFETY: it points to room for a status.
            unsafe { status.put(outcome) };
        }
        self
    }
}

/// An array of integers whose limbs follow it in the same block. GMP neither frees nor writes the limbs of an integer
/// that has none allocated, as for `mpz_roinit_n`.
struct PackedArray {
    /// Null while it is empty.
    block: *mut mpz_t,
    len: usize,
    room: usize,
    /// The limbs set aside for each integer.
    width: usize,
}

impl PackedArray {
    /// For residues of this ring.
    #[inline]
    fn with_room(room: usize, ring: &Ring) -> PackedArray {
        PackedArray { block: std::ptr::null_mut(), len: 0, room, width: ring.modulus().map_or(1, Int::words) }
    }

    #[inline]
    fn push(&mut self, integer: &lp_integer_t) {
        let limbs = integer.as_limbs();
        assert!(self.len < self.room && limbs.len() <= self.width);
        if self.len == 0 {
            self.block =
                allocate::<limb_t>(self.room * (size_of::<mpz_t>() / size_of::<limb_t>() + self.width))
                    .cast();
        }
        // SAFETY: the block has room for `room` integers and then `width` limbs for each.
        unsafe {
            let d =
                NonNull::new_unchecked(self.block.add(self.room).cast::<limb_t>().add(self.len * self.width));
            match limbs {
                [] | [_] => d.write(limbs.first().copied().unwrap_or(0)),
                _ => d.as_ptr().copy_from_nonoverlapping(limbs.as_ptr(), limbs.len()),
            }
            self.block.add(self.len).write(mpz_t { alloc: 0, size: (*integer.as_raw()).size, d });
        }
        self.len += 1;
    }

    #[inline]
    fn into_set(self, K: RingPointer, inverted: bool) -> lp_feasibility_set_int_t {
        lp_feasibility_set_int_t { K, inverted, size: self.len, elements: self.block.cast() }
    }
}

impl Clone for lp_feasibility_set_int_t {
    fn clone(&self) -> Self {
        let mut array = PackedArray::with_room(self.size, self.K.core());
        self.listed().iter().for_each(|residue| array.push(residue));
        array.into_set(self.K.clone(), self.inverted)
    }
}

impl Drop for lp_feasibility_set_int_t {
    fn drop(&mut self) {
        // SAFETY: it is the block of a `PackedArray`, whose integers own nothing.
        unsafe { libc::free(self.elements.cast()) }
    }
}

impl Show for lp_feasibility_set_int_t {
    fn show(&self) -> String {
        let (prefix, listed) =
            (if self.inverted { "F \\" } else { "" }, print::joined(self.core().listed.iter(), ", "));
        format!("{prefix}{{ {listed} }} in {}", print::ring(self.K.core()))
    }
}

/// The whole ring, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_new_full(
    ring: *mut lp_int_ring_t,
) -> *mut lp_feasibility_set_int_t {
    entry!(lp_feasibility_set_int_t::listing(Attached::new(ring), &[], true))
}

/// The empty set, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_new_empty(
    ring: *mut lp_int_ring_t,
) -> *mut lp_feasibility_set_int_t {
    entry!(lp_feasibility_set_int_t::listing(Attached::new(ring), &[], false))
}

/// A copy, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_new_copy(
    from: *const lp_feasibility_set_int_t,
) -> *mut lp_feasibility_set_int_t {
    entry!(boxed(from.view().clone()))
}

/// The set of the given elements, or if `inverted` of all others, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_new_from_integer(
    ring: *mut lp_int_ring_t,
    elements: *const lp_integer_t,
    size: usize,
    inverted: bool,
) -> *mut lp_feasibility_set_int_t {
    entry!(lp_feasibility_set_int_t::listing(Attached::new(ring), elements.items(size), inverted))
}

/// Frees it.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_delete(set: *mut lp_feasibility_set_int_t) {
    entry!(set.delete())
}

/// `out = from`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_assign(
    out: *mut lp_feasibility_set_int_t,
    from: *const lp_feasibility_set_int_t,
) {
    entry!(out.assign(from.view().clone()))
}

/// Exchanges them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_swap(
    first: *mut lp_feasibility_set_int_t,
    second: *mut lp_feasibility_set_int_t,
) {
    entry!(first.exchange(second))
}

/// Whether it is empty.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_is_empty(set: *const lp_feasibility_set_int_t) -> c_int {
    entry!(set.view().rank() == 0)
}

/// Whether it is the whole ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_is_full(set: *const lp_feasibility_set_int_t) -> c_int {
    entry!(ResidueSet::rank(set.view().K.core(), set.view().size, !set.view().inverted) == 0)
}

/// Whether it has exactly one member.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_is_point(set: *const lp_feasibility_set_int_t) -> c_int {
    entry!(set.view().rank() == 1)
}

/// The number of its members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_size(
    set: *const lp_feasibility_set_int_t,
    out: *mut lp_integer_t,
) {
    entry!(out.set(set.view().core().size()))
}

/// The number of its members, up to `SIZE_MAX`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_size_approx(set: *const lp_feasibility_set_int_t) -> usize {
    entry!(set.view().core().size().into_big().to_usize().unwrap_or(usize::MAX))
}

/// Whether it holds the residue of `a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_contains(
    set: *const lp_feasibility_set_int_t,
    a: *const lp_integer_t,
) -> c_int {
    entry!(set.view().contains(a.get()))
}

/// The member of a non-empty set that is nearest to zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_pick_value(
    set: *const lp_feasibility_set_int_t,
    out: *mut lp_integer_t,
) {
    entry!(out.set(set.view().core().pick()))
}

/// The intersection of sets over one ring, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_intersect(
    first: *const lp_feasibility_set_int_t,
    second: *const lp_feasibility_set_int_t,
) -> *mut lp_feasibility_set_int_t {
    entry!(boxed(first.view().intersection(second.view())))
}

/// The union of sets over one ring, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_union(
    first: *const lp_feasibility_set_int_t,
    second: *const lp_feasibility_set_int_t,
) -> *mut lp_feasibility_set_int_t {
    entry!(boxed(first.view().union(second.view())))
}

/// The intersection, for the caller to delete, and what it is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_intersect_with_status(
    first: *const lp_feasibility_set_int_t,
    second: *const lp_feasibility_set_int_t,
    status: *mut lp_feasibility_set_int_status_t,
) -> *mut lp_feasibility_set_int_t {
    entry!(boxed(first.view().intersection(second.view()).with_status(first.view(), second.view(), status)))
}

/// The union, for the caller to delete, and what it is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_union_with_status(
    first: *const lp_feasibility_set_int_t,
    second: *const lp_feasibility_set_int_t,
    status: *mut lp_feasibility_set_int_status_t,
) -> *mut lp_feasibility_set_int_t {
    entry!(boxed(first.view().union(second.view()).with_status(first.view(), second.view(), status)))
}

/// Makes `set` the union of the two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_add(
    set: *mut lp_feasibility_set_int_t,
    other: *const lp_feasibility_set_int_t,
) {
    entry!(set.assign(set.view().union(other.view())))
}

/// Whether they have the same members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_eq(
    first: *const lp_feasibility_set_int_t,
    second: *const lp_feasibility_set_int_t,
) -> bool {
    entry!(first.view().core() == second.view().core())
}

/// Prints it, such as `{ -1, 2 } in Z mod 7`; an inverted set starts with `F` and a backslash.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_print(
    set: *const lp_feasibility_set_int_t,
    stream: *mut FILE,
) -> c_int {
    entry!(emit(stream, set.view().show()))
}

/// What `lp_feasibility_set_int_print` prints, for the caller to free.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_to_string(
    set: *const lp_feasibility_set_int_t,
) -> *mut c_char {
    entry!(set.view().show())
}
