//! Polynomials over GF(2), packed 64 coefficients to a word. The methods are not quasi-linear, and win by their constant.

use super::carryless::add_product;
use super::vectorized::vectorized;
use crate::budget::{poll, poll_every};

/// Up to these lengths in the shorter operand, they beat the transforms and the half-gcd.
pub(super) const PRODUCT_MAX_LEN: usize = 1 << 20;
pub(super) const GCD_MAX_LEN: usize = 1 << 17;

/// From this many words in the shorter factor, three products of halves beat four.
const KARATSUBA_MIN_WORDS: usize = 32;
/// Words of the longer factor between two polls.
const POLL_STRIDE: usize = 128;

pub(super) fn bit(words: &[u64], index: usize) -> bool {
    words[index / 64] >> (index % 64) & 1 == 1
}

#[inline(always)]
pub(super) fn bit_len(words: &[u64]) -> usize {
    words.iter().rposition(|&word| word != 0).map_or(0, |top| 64 * top + words[top].ilog2() as usize + 1)
}

/// `sum += other * t^shift`, as far as `sum` goes, which is beyond the shift.
#[inline(always)]
pub(super) fn add_shifted(sum: &mut [u64], other: &[u64], shift: usize) {
    let (sum, bits) = (&mut sum[shift / 64..], (shift % 64) as u32);
    for (sum, word) in sum.iter_mut().zip(other) {
        *sum ^= word << bits;
    }
    for (sum, word) in sum[1..].iter_mut().zip(other) {
        *sum ^= word >> 1 >> (63 - bits);
    }
}

#[inline(always)]
fn pack(coefficients: &[u64]) -> Vec<u64> {
    let mut words = vec![0; coefficients.len().div_ceil(64)];
    for (word, chunk) in words.iter_mut().zip(coefficients.chunks(64)) {
        for (place, c) in chunk.iter().enumerate() {
            *word |= c << place;
        }
    }
    words
}

#[inline(always)]
fn unpack(words: &[u64], len: usize) -> Vec<u64> {
    let mut coefficients = vec![0; len];
    for (&word, chunk) in words.iter().zip(coefficients.chunks_mut(64)) {
        for (place, c) in chunk.iter_mut().enumerate() {
            *c = word >> place & 1;
        }
    }
    coefficients
}

/// For non-empty sequences of zeros and ones.
pub(super) fn product(f: &[u64], g: &[u64]) -> Vec<u64> {
    vectorized(
        #[inline(always)]
        || {
            let (a, b) = (pack(f), pack(g));
            let mut sum = vec![0; a.len() + b.len()];
            poll(64 * sum.len());
            add_long_product(&mut sum, &a, &b);
            unpack(&sum, f.len() + g.len() - 1)
        },
    )
}

/// `sum += a * b` by Karatsuba's method, where `sum` has as many words as both factors together.
fn add_long_product(sum: &mut [u64], a: &[u64], b: &[u64]) {
    let (short, long) = if a.len() <= b.len() { (a, b) } else { (b, a) };
    if short.len() < KARATSUBA_MIN_WORDS {
        for (i, part) in long.chunks(POLL_STRIDE).enumerate() {
            poll(short.len() * part.len());
            add_product(&mut sum[i * POLL_STRIDE..], short, part);
        }
        return;
    }
    let half = long.len().div_ceil(2);
    let (long_low, long_high) = long.split_at(half);
    if short.len() <= half {
        add_long_product(sum, short, long_low);
        return add_long_product(&mut sum[half..], short, long_high);
    }
    let (short_low, short_high) = short.split_at(half);
    for (x, y, offset) in [(short_low, long_low, 0), (short_high, long_high, half)] {
        let mut part = vec![0; x.len() + y.len()];
        add_long_product(&mut part, x, y);
        add_words(&mut sum[offset..], &part);
        add_words(&mut sum[offset + half..], &part);
    }
    let [mut x, mut y] = [short_low, long_low].map(<[u64]>::to_vec);
    add_words(&mut x, short_high);
    add_words(&mut y, long_high);
    add_long_product(&mut sum[half..], &x, &y);
}

fn add_words(sum: &mut [u64], other: &[u64]) {
    sum[..other.len()].iter_mut().zip(other).for_each(|(sum, word)| *sum ^= word);
}

/// Euclid's algorithm, one bit of a quotient at a time.
pub(super) fn gcd(f: &[u64], g: &[u64]) -> Vec<u64> {
    vectorized(
        #[inline(always)]
        || {
            let (mut a, mut b) = (pack(f), pack(g));
            let (mut a_len, mut b_len) = (bit_len(&a), bit_len(&b));
            while b_len > 0 {
                while a_len >= b_len {
                    poll_every(a_len, b_len / 64);
                    add_shifted(&mut a, &b[..b_len.div_ceil(64)], a_len - b_len);
                    a_len = bit_len(&a[..a_len.div_ceil(64)]);
                }
                poll_every(b_len, b_len / 64);
                (a, a_len, b, b_len) = (b, b_len, a, a_len);
            }
            unpack(&a, a_len)
        },
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::for_all;

    #[test]
    fn products_of_halves_agree_with_the_schoolbook() {
        for_all(100, |g| {
            let [a, b] = [(); 2].map(|()| (0..g.count(1..=200)).map(|_| g.word()).collect::<Vec<u64>>());
            let mut expected: Vec<u64> = (0..a.len() + b.len()).map(|_| g.word()).collect();
            let mut sum = expected.clone();
            add_product(&mut expected, &a, &b);
            add_long_product(&mut sum, &a, &b);
            assert_eq!(sum, expected);
        });
    }
}
