//! Kernel: lends machine words to GMP without copying them.

use std::ptr::NonNull;

use gmp_mpfr_sys::gmp::{limb_t, mpn_mod_1, mpn_mul, mpz_t, size_t};
use rug::Integer;

const _: () = assert!(size_of::<limb_t>() == 8, "ferropoly needs GMP with 64-bit limbs");

/// Calls `f` with `value` as a GMP integer whose limb is on the stack.
#[inline]
#[allow(unsafe_code)]
pub(super) fn lend<R>(value: i64, f: impl FnOnce(&Integer) -> R) -> R {
    let mut limb = value.unsigned_abs() as limb_t;
    let raw = mpz_t { alloc: 1, size: value.signum() as i32, d: NonNull::from(&mut limb) };
    // SAFETY: `Integer` is a transparent wrapper of `mpz_t`. This one is well formed and outlives the call,
    // and through a shared reference it is neither written nor dropped.
    f(unsafe { &*(&raw const raw).cast::<Integer>() })
}

/// The product of two non-empty runs of limbs.
#[allow(unsafe_code)]
pub(super) fn product(a: &[u64], b: &[u64]) -> Vec<u64> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    assert!(!short.is_empty());
    let mut limbs = vec![0u64; a.len() + b.len()];
    let (out, sizes) = (limbs.as_mut_ptr().cast(), [long.len() as size_t, short.len() as size_t]);
    // SAFETY: the longer operand comes first, neither is empty, and the result is apart from them and has room.
    unsafe { mpn_mul(out, long.as_ptr().cast(), sizes[0], short.as_ptr().cast(), sizes[1]) };
    limbs
}

/// The remainder of a run of limbs.
#[allow(unsafe_code)]
pub(super) fn remainder(limbs: &[u64], divisor: u64) -> u64 {
    assert!(divisor != 0);
    // SAFETY: the limbs are only read, and the divisor is not zero.
    unsafe { mpn_mod_1(limbs.as_ptr().cast(), limbs.len() as size_t, divisor as limb_t) as u64 }
}
