//! Powers over the integers by J. C. P. Miller's recurrence, in the sparse form of Monagan and Pearce ("Sparse
//! polynomial powering using heaps", 2012). Each term of the power costs one product for each term of the base.
//!
//! Read the keys as exponents of one variable. Then `g = f^k` satisfies `f g' = k f' g`, which gives each
//! coefficient of `g` from the higher ones.

use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use super::Packed;
use super::packing::{Bits, Word};
use crate::budget::{claim_words, poll};
use crate::number::Int;

/// For a base of at least two terms, in a layout for the power one higher that leaves the top bit free.
pub(super) fn power<W: Word>(base: &Packed<Bits<W>>, exponent: u32) -> Packed<Bits<W>> {
    let weight = |key: W| key.into() as i128;
    let times_exponent = |key: W| weight(key) * i128::from(exponent);
    let (lead_key, lead) = &base[0];
    let top = times_exponent(*lead_key);
    let mut power = vec![(W::truncated(top as u128), lead.pow(exponent))];
    // For each further term of the base, the term of the power that it is to meet next. It waits for that term,
    // or is in the heap under the key of their product.
    let (mut partners, mut heap) = (vec![0; base.len()], BinaryHeap::new());
    let mut waiting: Vec<usize> = (1..base.len()).collect();
    let (mut met, lowest) = (Vec::new(), times_exponent(base[base.len() - 1].0));
    loop {
        waiting.retain(|&i| {
            heap.extend(power.get(partners[i]).map(|(key, _)| (base[i].0 + *key, i)));
            partners[i] == power.len()
        });
        let Some(&(key, _)) = heap.peek().filter(|(key, _)| weight(*key) - weight(*lead_key) >= lowest)
        else {
            return power;
        };
        while let Some(next) = heap.peek_mut().filter(|next| next.0 == key) {
            met.push(PeekMut::pop(next).1);
        }
        let mut sum = Int::ZERO;
        for i in met.drain(..) {
            let ((own_key, c), (other_key, d)) = (&base[i], &power[partners[i]]);
            poll(20 + c.words() * d.words());
            sum.add_mul(&(c * &Int::from(times_exponent(*own_key) - weight(*other_key))), d);
            partners[i] += 1;
            match power.get(partners[i]) {
                Some((next_key, _)) => heap.push((*own_key + *next_key, i)),
                None => waiting.push(i),
            }
        }
        if !sum.is_zero() {
            claim_words(power.len(), 9 + sum.words());
            let key = key - *lead_key;
            power.push((key, sum.div_exact(&(lead * &Int::from(weight(key) - top)))));
        }
    }
}
