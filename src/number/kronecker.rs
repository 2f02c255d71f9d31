//! Products of integer sequences by Kronecker substitution: evaluate at a power of two, and multiply once.

use rug::Integer;
use rug::integer::Order;

use super::Int;
use super::long_product::long_product;
use crate::budget::{claim_words, poll_every};

/// The bits that a term of the product takes, with its sign.
pub(crate) fn width(f: &[Int], g: &[Int]) -> usize {
    let height = |f: &[Int]| f.iter().map(Int::bits).max().unwrap_or(0) as usize;
    height(f) + height(g) + f.len().min(g.len()).ilog2() as usize + 2
}

/// The convolution of two non-empty sequences.
pub(crate) fn product(f: &[Int], g: &[Int]) -> Vec<Int> {
    let (width, len) = (width(f, g), f.len() + g.len() - 1);
    claim_words(3 * len, width / 64 + 1);
    let (a, a_negated) = pack(f, width);
    if std::ptr::eq(f, g) {
        return unpack(&long_product(&a, &a), false, width, len);
    }
    let (b, b_negated) = pack(g, width);
    unpack(&long_product(&a, &b), a_negated != b_negated, width, len)
}

/// The digits in the balanced base `2^width` of the gcd of the values there, for terms of fewer bits.
pub(crate) fn gcd_of_values(f: &[Int], g: &[Int], width: usize) -> Vec<Int> {
    let [a, b] = [f, g].map(|terms| Integer::from_digits(&pack(terms, width).0, Order::Lsf));
    let gcd = a.gcd(&b);
    unpack(gcd.as_limbs(), false, width, 64 * gcd.as_limbs().len() / width + 2)
}

/// The absolute value at `2^width`, and whether the value is negative.
fn pack(terms: &[Int], width: usize) -> (Vec<u64>, bool) {
    let negated = terms.iter().rfind(|c| !c.is_zero()).is_some_and(Int::is_negative);
    let mut packed = vec![0u64; terms.len() * width / 64 + 2];
    let (mut digit, mut borrowed) = (vec![0u64; width.div_ceil(64)], false);
    for (i, c) in terms.iter().enumerate() {
        poll_every(i, digit.len());
        // The term less the borrow, in two's complement.
        c.with_big(|c| {
            let (low, high) = digit.split_at_mut(c.as_limbs().len());
            low.copy_from_slice(c.as_limbs());
            high.fill(0);
        });
        if !c.is_zero() && c.is_negative() != negated {
            complement(&mut digit, !std::mem::replace(&mut borrowed, true));
        } else if borrowed {
            borrowed = decrement(&mut digit);
        }
        truncate(&mut digit, width);
        let (place, shift) = (&mut packed[i * width / 64..], (i * width % 64) as u32);
        for (k, &limb) in digit.iter().enumerate() {
            place[k] |= limb << shift;
            place[k + 1] = limb.unbounded_shr(64 - shift);
        }
    }
    packed.truncate(packed.iter().rposition(|&limb| limb != 0).unwrap_or(0) + 1);
    (packed, negated)
}

/// The first `len` digits in the balanced base `2^width`.
fn unpack(packed: &[u64], negated: bool, width: usize, len: usize) -> Vec<Int> {
    let limb = |k: usize| packed.get(k).copied().unwrap_or(0);
    let (mut digit, mut borrowed) = (vec![0u64; width.div_ceil(64)], false);
    let term = |i: usize| {
        poll_every(i, digit.len());
        let (start, shift) = (i * width / 64, (i * width % 64) as u32);
        for (k, word) in digit.iter_mut().enumerate() {
            *word = limb(start + k) >> shift | limb(start + k + 1).unbounded_shl(64 - shift);
        }
        let negative = digit[(width - 1) / 64] >> ((width - 1) % 64) & 1 == 1;
        if negative {
            complement(&mut digit, !borrowed);
        } else if borrowed {
            increment(&mut digit);
        }
        borrowed = negative;
        truncate(&mut digit, width);
        let magnitude = int_of(&digit);
        if negative == negated { magnitude } else { -magnitude }
    };
    (0..len).map(term).collect()
}

/// The number with these limbs, of which there is at least one.
#[inline]
pub(super) fn int_of(limbs: &[u64]) -> Int {
    match limbs.iter().rposition(|&limb| limb != 0) {
        None | Some(0) => limbs[0].into(),
        Some(top) => Integer::from_digits(&limbs[..=top], Order::Lsf).into(),
    }
}

fn truncate(limbs: &mut [u64], width: usize) {
    limbs[(width - 1) / 64] &= u64::MAX >> (63 - (width - 1) % 64);
}

fn complement(limbs: &mut [u64], add_one: bool) {
    limbs.iter_mut().for_each(|limb| *limb = !*limb);
    if add_one {
        increment(limbs);
    }
}

fn increment(limbs: &mut [u64]) {
    for limb in limbs {
        *limb = limb.wrapping_add(1);
        if *limb != 0 {
            break;
        }
    }
}

/// Whether it wraps.
fn decrement(limbs: &mut [u64]) -> bool {
    limbs.iter_mut().all(|limb| {
        *limb = limb.wrapping_sub(1);
        *limb == u64::MAX
    })
}
