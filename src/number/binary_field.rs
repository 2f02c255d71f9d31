//! The field GF(2)[t]/(m), with 64 coefficients to a word.

use smallvec::{SmallVec, smallvec};

use super::bits::{add_shifted, bit, bit_len};
use super::carryless::add_product;
use super::{Field, Int, Rng};
use crate::budget::{poll_every, require};

/// An element has just the words that the degree of the modulus needs.
type Bits = SmallVec<[u64; 4]>;
type Wide = SmallVec<[u64; 10]>;

pub(crate) struct BinaryField {
    degree: usize,
    /// The modulus without its top term or zeros on top.
    tail: Bits,
    /// Likewise `t^(2 degree) / modulus`, for Barrett's reduction.
    reciprocal_tail: Bits,
}

fn pack(bits: impl Iterator<Item = bool>, len: usize) -> Bits {
    let mut words: Bits = smallvec![0; len.div_ceil(64)];
    bits.take(len).enumerate().for_each(|(i, bit)| words[i / 64] |= u64::from(bit) << (i % 64));
    words
}

impl BinaryField {
    /// From the coefficients of an irreducible polynomial, from the constant up to the top one.
    pub(crate) fn new(modulus: &[bool]) -> BinaryField {
        let degree = modulus.len() - 1;
        let mut tail = pack(modulus.iter().copied(), degree);
        // Long division, after its first step. Each later one leaves its bit of the quotient in place.
        let mut rest = vec![0; 2 * tail.len()];
        add_shifted(&mut rest, &tail, degree);
        for shift in (0..degree).rev() {
            poll_every(shift, tail.len());
            if bit(&rest, degree + shift) {
                add_shifted(&mut rest, &tail, shift);
            }
        }
        let mut reciprocal_tail = pack((degree..).map(|i| bit(&rest, i)), degree);
        for words in [&mut tail, &mut reciprocal_tail] {
            words.truncate(bit_len(words).div_ceil(64));
        }
        BinaryField { degree, tail, reciprocal_tail }
    }

    /// From at most `degree` coefficients.
    pub(crate) fn element(&self, coefficients: impl Iterator<Item = bool>) -> Bits {
        pack(coefficients, self.degree)
    }

    pub(crate) fn coefficients<'a>(&self, a: &'a [u64]) -> impl Iterator<Item = bool> + 'a {
        (0..self.degree).map(|i| bit(a, i))
    }

    fn words(&self) -> usize {
        self.degree.div_ceil(64)
    }

    /// `sum += wide / t^degree`.
    fn add_high_part(&self, sum: &mut [u64], wide: &[u64]) {
        let (high, shift) = (&wide[self.degree / 64..], (self.degree % 64) as u32);
        for (sum, pair) in sum.iter_mut().zip(high.windows(2)) {
            *sum ^= pair[0] >> shift | pair[1].unbounded_shl(64 - shift);
        }
    }

    fn low_part(&self, wide: &[u64]) -> Bits {
        let mut low = Bits::from_slice(&wide[..self.words()]);
        low[(self.degree - 1) / 64] &= u64::MAX >> (63 - (self.degree - 1) % 64);
        low
    }

    fn wide_zero(&self) -> Wide {
        smallvec![0; 2 * self.words() + 1]
    }
}

impl Field for BinaryField {
    type Elem = Bits;

    fn order(&self) -> Int {
        &Int::ONE << self.degree as u64
    }

    fn characteristic(&self) -> Int {
        2.into()
    }

    fn zero(&self) -> Bits {
        smallvec![0; self.words()]
    }

    fn one(&self) -> Bits {
        self.element([true].into_iter())
    }

    fn reduce(&self, value: &Int) -> Bits {
        self.element([!value.is_multiple_of(&2.into())].into_iter())
    }

    fn random(&self, rng: &mut Rng) -> Bits {
        self.low_part(&(0..self.words()).map(|_| rng.word()).collect::<Bits>())
    }

    fn add(&self, a: &Bits, b: &Bits) -> Bits {
        a.iter().zip(b).map(|(a, b)| a ^ b).collect()
    }

    fn sub(&self, a: &Bits, b: &Bits) -> Bits {
        self.add(a, b)
    }

    fn mul(&self, a: &Bits, b: &Bits) -> Bits {
        self.dot([(a, b)].into_iter())
    }

    /// Euclid's algorithm, one bit of a quotient at a time.
    fn inverse(&self, a: &Bits) -> Bits {
        let padded =
            |words: &[u64]| -> Vec<u64> { (0..=self.words()).map(|i| *words.get(i).unwrap_or(&0)).collect() };
        let (mut current, mut other) = ([padded(a), padded(&[1])], [padded(&self.tail), padded(&[])]);
        add_shifted(&mut other[0], &[1], self.degree);
        for step in 0.. {
            poll_every(step, self.words());
            let (len, other_len) = (bit_len(&current[0]), bit_len(&other[0]));
            require(len > 0, "an element has no inverse in the ring");
            if len == 1 {
                break;
            }
            if len < other_len {
                std::mem::swap(&mut current, &mut other);
            }
            (0..2).for_each(|k| add_shifted(&mut current[k], &other[k], len.abs_diff(other_len)));
        }
        self.low_part(&current[1])
    }

    fn cost(&self) -> usize {
        10 + self.words() * self.words()
    }

    fn is_zero(&self, a: &Bits) -> bool {
        a.iter().all(|&word| word == 0)
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Bits, &'a Bits)>) -> Bits {
        let (mut sum, mut scaled, mut quotient) = (self.wide_zero(), self.wide_zero(), self.zero());
        pairs.for_each(|(a, b)| add_product(&mut sum, a, b));
        self.add_high_part(&mut quotient, &sum);
        add_product(&mut scaled, &self.reciprocal_tail, &quotient);
        self.add_high_part(&mut quotient, &scaled);
        add_product(&mut sum, &self.tail, &quotient);
        self.low_part(&sum)
    }
}
