//! Products of long natural numbers, given as limbs from the lowest.

use super::mpz;
use super::ntt::{self, Convolution};
use crate::budget::poll;

/// From this many limbs in the shorter factor, the transforms beat GMP. Unlike GMP they can be interrupted.
const TRANSFORM_MIN_LIMBS: usize = 400;

/// Has as many limbs as both non-empty factors together.
pub(super) fn long_product(a: &[u64], b: &[u64]) -> Vec<u64> {
    if a.len().min(b.len()) >= TRANSFORM_MIN_LIMBS && a.len() + b.len() <= ntt::MAX_LEN {
        return by_transforms(a, b);
    }
    poll(a.len() * b.len());
    mpz::product(a, b)
}

pub(super) fn by_transforms(a: &[u64], b: &[u64]) -> Vec<u64> {
    let radices = ntt::radices();
    let [first, second] = [0, 2].map(|k| u128::from(radices[k] * radices[k + 1]));
    let (mut limbs, mut carry) = (Vec::with_capacity(a.len() + b.len()), 0u128);
    Convolution::new(a, b, u64::BITS).for_each(|digits| {
        let pair = |k: usize| u128::from(digits[k] + radices[k] * digits[k + 1]);
        // The term is `pair(0) + first * upper`, of up to three words.
        let upper = pair(2) + second * pair(4);
        let low = carry + pair(0) + first * u128::from(upper as u64);
        limbs.push(low as u64);
        carry = (low >> 64) + first * (upper >> 64);
    });
    limbs.push(carry as u64);
    limbs
}
