//! Loops over residues modulo a number below 2^31, shaped for the compiler to turn into vector instructions.

use super::vectorized::vectorized;

/// The moduli are below this.
pub(super) const BOUND: u64 = 1 << 31;

/// Shorter slices do not pay for the vector loop's setup.
pub(super) const MIN_LEN: usize = 16;

#[inline(always)]
fn product(a: u64, b: u64) -> u64 {
    u64::from(a as u32) * u64::from(b as u32)
}

/// The exact sum of products, for fewer than 2^32 of them.
pub(super) fn dot(a: &[u64], b: &[u64], modulus: u64) -> u128 {
    vectorized(
        #[inline(always)]
        || {
            let (mut wrapped, mut high) = (0u64, 0u64);
            if modulus >> 16 == 0 {
                for (&a, &b) in a.iter().zip(b) {
                    wrapped = wrapped.wrapping_add(product(a, b));
                }
                return wrapped.into();
            }
            for (&a, &b) in a.iter().zip(b) {
                (wrapped, high) =
                    (wrapped.wrapping_add(product(a, b)), high.wrapping_add(product(a, b) >> 32));
            }
            (u128::from(high) << 32) + u128::from(wrapped.wrapping_sub(high << 32))
        },
    )
}

/// `row += factor * other`, by Shoup's method.
pub(super) fn add_multiple(row: &mut [u64], factor: u64, other: &[u64], modulus: u64) {
    let (quotient, modulus) = (((factor << 32) / modulus) as u32, modulus as u32);
    let reduced = |value: u32| value.min(value.wrapping_sub(modulus));
    vectorized(
        #[inline(always)]
        || {
            for (a, &b) in row.iter_mut().zip(other) {
                let estimate = (product(b, quotient.into()) >> 32) as u32;
                let term =
                    (b as u32).wrapping_mul(factor as u32).wrapping_sub(estimate.wrapping_mul(modulus));
                *a = reduced(reduced(term).wrapping_add(*a as u32)).into();
            }
        },
    );
}
