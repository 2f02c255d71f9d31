//! Kernel: the operations of [`plain`](super::plain) in AVX2. It multiplies the even and the odd lanes where they lie,
//! while the compiler widens and packs them with shuffles that cost more than the products.

#![allow(unsafe_code)]

use std::arch::x86_64::*;
use std::mem::transmute;

use super::{Lanes, Moduli};

const ODD_LANES: i32 = 0b1010_1010;

/// Holding one proves that the processor has it.
#[derive(Clone, Copy)]
pub(super) struct Avx2(());

impl Avx2 {
    pub(super) fn detect() -> Option<Avx2> {
        is_x86_feature_detected!("avx2").then_some(Avx2(()))
    }

    #[inline(always)]
    pub(super) fn plus(self, moduli: &Moduli, a: &Lanes, b: &Lanes) -> Lanes {
        // SAFETY: the processor has AVX2.
        unsafe { plus(moduli, a, b) }
    }

    #[inline(always)]
    pub(super) fn minus(self, moduli: &Moduli, a: &Lanes, b: &Lanes) -> Lanes {
        // SAFETY: the processor has AVX2.
        unsafe { minus(moduli, a, b) }
    }

    #[inline(always)]
    pub(super) fn dot<const N: usize>(self, moduli: &Moduli, a: [&Lanes; N], b: [&Lanes; N]) -> Lanes {
        // SAFETY: the processor has AVX2.
        unsafe { dot(moduli, a, b) }
    }
}

#[inline(always)]
fn load(lanes: &Lanes) -> __m256i {
    // SAFETY: both types are 32 plain bytes.
    unsafe { transmute::<Lanes, __m256i>(*lanes) }
}

#[inline(always)]
fn store(register: __m256i) -> Lanes {
    // SAFETY: as in `load`.
    unsafe { transmute::<__m256i, Lanes>(register) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn plus(moduli: &Moduli, a: &Lanes, b: &Lanes) -> Lanes {
    store(below(_mm256_add_epi32(load(a), load(b)), load(&moduli.primes)))
}

#[inline]
#[target_feature(enable = "avx2")]
fn minus(moduli: &Moduli, a: &Lanes, b: &Lanes) -> Lanes {
    store(difference(load(a), load(b), load(&moduli.primes)))
}

#[inline]
#[target_feature(enable = "avx2")]
fn dot<const N: usize>(moduli: &Moduli, a: [&Lanes; N], b: [&Lanes; N]) -> Lanes {
    let (mut even, mut odd) = (_mm256_setzero_si256(), _mm256_setzero_si256());
    for k in 0..N {
        let (a, b) = (load(a[k]), load(b[k]));
        even = _mm256_add_epi64(even, _mm256_mul_epu32(a, b));
        odd = _mm256_add_epi64(odd, _mm256_mul_epu32(odd_lanes(a), odd_lanes(b)));
    }
    let (primes, inverses) = (load(&moduli.primes), load(&moduli.inverses));
    let even_multiple = _mm256_mul_epu32(_mm256_mul_epu32(even, inverses), primes);
    let odd_multiple = _mm256_mul_epu32(_mm256_mul_epu32(odd, odd_lanes(inverses)), odd_lanes(primes));
    let high = high_halves(even, odd);
    let high = if N > 2 { below(high, primes) } else { high };
    store(difference(high, high_halves(even_multiple, odd_multiple), primes))
}

/// In the places of the even ones, from which a product takes its factors.
#[inline]
#[target_feature(enable = "avx2")]
fn odd_lanes(a: __m256i) -> __m256i {
    _mm256_srli_epi64::<32>(a)
}

#[inline]
#[target_feature(enable = "avx2")]
fn high_halves(even: __m256i, odd: __m256i) -> __m256i {
    _mm256_blend_epi32::<ODD_LANES>(odd_lanes(even), odd)
}

#[inline]
#[target_feature(enable = "avx2")]
fn below(value: __m256i, primes: __m256i) -> __m256i {
    _mm256_min_epu32(value, _mm256_sub_epi32(value, primes))
}

#[inline]
#[target_feature(enable = "avx2")]
fn difference(a: __m256i, b: __m256i, primes: __m256i) -> __m256i {
    let wrapped = _mm256_sub_epi32(a, b);
    _mm256_min_epu32(wrapped, _mm256_add_epi32(wrapped, primes))
}
