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
        let (inverted, size) = (set.is_inverted, set.listed.len());
        lp_feasibility_set_int_t { K, inverted, size, elements: packed_array(set.listed.into_iter()) }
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
    fn count(&self) -> Int {
        ResidueSet::count(self.K.core(), self.size, self.inverted)
    }

    fn contains(&self, element: Int) -> bool {
        self.K.core().reduce(element).with_big(|residue| self.listed().binary_search(residue).is_ok())
            != self.inverted
    }

    /// Stores the status unless that is null.
    #[inline]
    unsafe fn combine<'a>(
        &'a self,
        other: &Self,
        operation: impl Fn(&ResidueSet<'a>, &ResidueSet) -> ResidueSet<'a>,
        status: *mut lp_feasibility_set_int_status_t,
    ) -> Self {
        use lp_feasibility_set_int_status_t::*;
        let (first, second) = (self.core(), other.core());
        let result = operation(&first, &second);
        let outcome = match result.outcome(&first, &second) {
            Outcome::First => LP_FEASIBILITY_SET_INT_S1,
            Outcome::Second => LP_FEASIBILITY_SET_INT_S2,
            Outcome::New => LP_FEASIBILITY_SET_INT_NEW,
            Outcome::Empty => LP_FEASIBILITY_SET_INT_EMPTY,
        };
        if !status.is_null() {
            // SAFETY: it points to room for a status.
            unsafe { status.put(outcome) };
        }
        Self::new(self.K.clone(), result)
    }
}

/// An array of integers in which those of one limb have it in the same block, after the array. GMP neither frees
/// nor writes the limbs of an integer that has none allocated, as for `mpz_roinit_n`.
#[inline]
fn packed_array(integers: impl ExactSizeIterator<Item = Int>) -> *mut lp_integer_t {
    let len = integers.len();
    if len == 0 {
        return std::ptr::null_mut();
    }
    let block = allocate::<(mpz_t, limb_t)>(len).cast::<mpz_t>();
    for (i, integer) in integers.take(len).enumerate() {
        // SAFETY: the block has room for `len` integers and then as many limbs, and `lp_integer_t` is an `mpz_t`.
        unsafe {
            let limb = NonNull::new_unchecked(block.add(len).cast::<limb_t>().add(i));
            block.add(i).write(match integer {
                Int::Small(word) => {
                    limb.write(word.unsigned_abs());
                    mpz_t { alloc: 0, size: word.signum() as c_int, d: limb }
                }
                Int::Big(big) => big.into_raw(),
            });
        }
    }
    block.cast()
}

impl Clone for lp_feasibility_set_int_t {
    fn clone(&self) -> Self {
        Self::new(self.K.clone(), self.core())
    }
}

impl Drop for lp_feasibility_set_int_t {
    fn drop(&mut self) {
        // SAFETY: the fields describe the set's own array.
        unsafe { free_array(self.elements, self.size) }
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
    entry!(set.view().count().is_zero())
}

/// Whether it is the whole ring.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_is_full(set: *const lp_feasibility_set_int_t) -> c_int {
    entry!(set.view().K.core().modulus() == Some(&set.view().count()))
}

/// Whether it has exactly one member.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_is_point(set: *const lp_feasibility_set_int_t) -> c_int {
    entry!(set.view().count().is_one())
}

/// The number of its members.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_size(
    set: *const lp_feasibility_set_int_t,
    out: *mut lp_integer_t,
) {
    entry!(out.set(set.view().count()))
}

/// The number of its members, up to `SIZE_MAX`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_size_approx(set: *const lp_feasibility_set_int_t) -> usize {
    entry!(set.view().count().into_big().to_usize().unwrap_or(usize::MAX))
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
    entry!(boxed(first.view().combine(second.view(), ResidueSet::intersection, std::ptr::null_mut())))
}

/// The union of sets over one ring, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_union(
    first: *const lp_feasibility_set_int_t,
    second: *const lp_feasibility_set_int_t,
) -> *mut lp_feasibility_set_int_t {
    entry!(boxed(first.view().combine(second.view(), ResidueSet::union, std::ptr::null_mut())))
}

/// The intersection, for the caller to delete, and what it is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_intersect_with_status(
    first: *const lp_feasibility_set_int_t,
    second: *const lp_feasibility_set_int_t,
    status: *mut lp_feasibility_set_int_status_t,
) -> *mut lp_feasibility_set_int_t {
    entry!(boxed(first.view().combine(second.view(), ResidueSet::intersection, status)))
}

/// The union, for the caller to delete, and what it is.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_union_with_status(
    first: *const lp_feasibility_set_int_t,
    second: *const lp_feasibility_set_int_t,
    status: *mut lp_feasibility_set_int_status_t,
) -> *mut lp_feasibility_set_int_t {
    entry!(boxed(first.view().combine(second.view(), ResidueSet::union, status)))
}

/// Makes `set` the union of the two.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lp_feasibility_set_int_add(
    set: *mut lp_feasibility_set_int_t,
    other: *const lp_feasibility_set_int_t,
) {
    entry!(set.assign(set.view().combine(other.view(), ResidueSet::union, std::ptr::null_mut())))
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
