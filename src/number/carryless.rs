//! Kernel: products of polynomials over GF(2), packed 64 coefficients to a word.

/// `sum += a * b`, where `sum` has as many words as both factors together.
#[inline]
#[allow(unsafe_code)]
pub(super) fn add_product(sum: &mut [u64], a: &[u64], b: &[u64]) {
    #[cfg(target_arch = "x86_64")]
    if std::arch::is_x86_feature_detected!("pclmulqdq") {
        #[target_feature(enable = "pclmulqdq")]
        fn with_instruction(sum: &mut [u64], a: &[u64], b: &[u64]) {
            use std::arch::x86_64::*;
            schoolbook(sum, a, b, |a, b| {
                let both =
                    _mm_clmulepi64_si128::<0>(_mm_cvtsi64_si128(a as i64), _mm_cvtsi64_si128(b as i64));
                (_mm_cvtsi128_si64(both) as u64, _mm_cvtsi128_si64(_mm_srli_si128::<8>(both)) as u64)
            });
        }
        // SAFETY: the processor has the instruction.
        return unsafe { with_instruction(sum, a, b) };
    }
    schoolbook(sum, a, b, word_product);
}

#[inline(always)]
fn schoolbook(sum: &mut [u64], a: &[u64], b: &[u64], product: impl Fn(u64, u64) -> (u64, u64)) {
    for (i, &a) in a.iter().enumerate() {
        let mut carry = 0;
        for (sum, &b) in sum[i..].iter_mut().zip(b) {
            let (low, high) = product(a, b);
            (*sum, carry) = (*sum ^ low ^ carry, high);
        }
        sum[i + b.len()] ^= carry;
    }
}

/// The low and the high word, four bits of `b` at a time.
pub(super) fn word_product(a: u64, b: u64) -> (u64, u64) {
    let mut multiples = [0u128; 16];
    for k in 1..16 {
        multiples[k] = multiples[k / 2] << 1 ^ if k % 2 == 1 { a.into() } else { 0 };
    }
    let product =
        (0..16).rev().fold(0, |high, digit| high << 4 ^ multiples[(b >> (4 * digit) & 15) as usize]);
    (product as u64, (product >> 64) as u64)
}
