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

/// `row += factor * other`, by Shoup's method. The entries of `other` may be any 32 bits.
pub(super) fn add_multiple(row: &mut [u64], factor: u64, other: &[impl Copy + Into<u64>], modulus: u64) {
    let quotient = (factor << 32) / modulus;
    vectorized(
        #[inline(always)]
        || {
            for (a, &b) in row.iter_mut().zip(other) {
                let term = product(b.into(), factor)
                    .wrapping_sub(product(product(b.into(), quotient) >> 32, modulus));
                *a = reduced(reduced(term, modulus).wrapping_add(*a), modulus);
            }
        },
    );
}

/// `row[i] += (low * other[i + 1] + high * other[i]) / 2^32`, for an odd modulus with this inverse modulo 2^32.
pub(super) fn add_linear_multiple(
    row: &mut [u64],
    [low, high]: [u64; 2],
    other: &[u64],
    modulus: u64,
    inverse: u64,
) {
    let negated_inverse = inverse.wrapping_neg();
    vectorized(
        #[inline(always)]
        || {
            for ((a, &upper), &lower) in row.iter_mut().zip(&other[1..]).zip(other) {
                let sum = product(low, upper).wrapping_add(product(high, lower));
                let term = sum.wrapping_add(product(product(sum, negated_inverse), modulus)) >> 32;
                *a = reduced(reduced(term, modulus).wrapping_add(*a), modulus);
            }
        },
    );
}

/// For a value below twice the modulus.
#[inline(always)]
fn reduced(value: u64, modulus: u64) -> u64 {
    let less = value.wrapping_sub(modulus);
    std::hint::select_unpredictable((less as i64) < 0, value, less)
}
