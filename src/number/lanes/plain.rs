//! The lanes in plain loops, shaped for the compiler to turn into vector instructions. On x86-64 they serve only old
//! processors, and stay out of the others' loops.

use std::array::from_fn;

use super::{LANES, Lanes, Moduli};

#[inline(always)]
pub(super) fn plus(moduli: &Moduli, a: &Lanes, b: &Lanes) -> Lanes {
    let (a, b) = (*a, *b);
    apart(move || from_fn(|i| below(a[i] + b[i], moduli.primes[i])))
}

#[inline(always)]
pub(super) fn minus(moduli: &Moduli, a: &Lanes, b: &Lanes) -> Lanes {
    let (a, b) = (*a, *b);
    apart(move || from_fn(|i| difference(a[i], b[i], moduli.primes[i])))
}

/// Subtracts the multiple of the prime that has the same low half as the sum. Up to two products leave a high half below
/// the prime, and three one below twice that.
#[inline(always)]
pub(super) fn dot<const N: usize>(moduli: &Moduli, a: [&Lanes; N], b: [&Lanes; N]) -> Lanes {
    let (a, b) = (a.map(|lanes| *lanes), b.map(|lanes| *lanes));
    apart(move || {
        let mut result = [0; LANES];
        for (i, lane) in result.iter_mut().enumerate() {
            let (sum, prime) =
                ((0..N).map(|k| u64::from(a[k][i]) * u64::from(b[k][i])).sum::<u64>(), moduli.primes[i]);
            let multiple = u64::from((sum as u32).wrapping_mul(moduli.inverses[i])) * u64::from(prime);
            let high = (sum >> 32) as u32;
            *lane = difference(if N > 2 { below(high, prime) } else { high }, (multiple >> 32) as u32, prime);
        }
        result
    })
}

/// The operands and the result are copies. If the call had their addresses, the loops for AVX2 would keep them in memory.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn apart(work: impl FnOnce() -> Lanes) -> Lanes {
    #[cold]
    #[inline(never)]
    fn call(work: impl FnOnce() -> Lanes) -> Lanes {
        work()
    }
    *std::hint::black_box(&call(work))
}

#[cfg(not(target_arch = "x86_64"))]
#[inline(always)]
fn apart(work: impl FnOnce() -> Lanes) -> Lanes {
    work()
}

/// For a value below twice the prime.
#[inline(always)]
fn below(value: u32, prime: u32) -> u32 {
    value.min(value.wrapping_sub(prime))
}

#[inline(always)]
fn difference(a: u32, b: u32, prime: u32) -> u32 {
    a.wrapping_sub(b).min(a.wrapping_sub(b).wrapping_add(prime))
}
