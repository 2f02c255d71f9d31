//! Kernel: lends a machine word to GMP without allocating.

use std::ptr::NonNull;

use gmp_mpfr_sys::gmp::{limb_t, mpz_t};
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
