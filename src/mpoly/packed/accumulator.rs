//! Running sums of coefficient products. Modulo a number they are reduced once, at the end.

use rug::Integer;
use rug::integer::Order;

use crate::number::{Field, Int, PrimeField, Ring, with_field};

/// Sums whose bound is known to be below so many bits, of factors that are single words, use `i64` or `i128`.
pub(super) const ONE_WORD_BITS: u64 = 63;
pub(super) const TWO_WORD_BITS: u64 = 126;

pub(super) trait Accumulator: Default + Clone {
    fn from_int(value: &Int) -> Self;
    fn add_product(&mut self, a: &Int, b: &Int);
    fn into_int(self) -> Int;

    #[inline]
    fn into_element(self, ring: &Ring) -> Int {
        ring.reduce(self.into_int())
    }
}

/// An accumulator whose factors are single words.
pub(super) trait WordAccumulator: Accumulator + Copy + PartialEq {
    fn add_words(&mut self, a: i64, b: i64);
}

#[inline]
fn word(factor: &Int) -> i64 {
    factor.small().expect("the caller checked the sizes")
}

#[inline]
fn word_modulus(ring: &Ring) -> Option<u64> {
    match ring.modulus()? {
        Int::Small(modulus) => Some(*modulus as u64),
        Int::Big(modulus) => modulus.to_u64(),
    }
}

/// The symmetric residue of the number with this sign and these limbs, of which the highest comes first.
#[inline]
fn symmetric_residue(is_negative: bool, limbs: &[u64], modulus: u64) -> Int {
    let step = |high: u64, &limb: &u64| match high {
        0 if limb < modulus => limb,
        0 => limb % modulus,
        _ => ((u128::from(high) << 64 | u128::from(limb)) % u128::from(modulus)) as u64,
    };
    let magnitude = limbs.iter().fold(0, step);
    let residue = if is_negative && magnitude != 0 { modulus - magnitude } else { magnitude };
    Int::Small(if residue > modulus / 2 { residue.wrapping_sub(modulus) } else { residue } as i64)
}

impl Accumulator for i64 {
    #[inline]
    fn from_int(value: &Int) -> i64 {
        word(value)
    }

    #[inline]
    fn add_product(&mut self, a: &Int, b: &Int) {
        self.add_words(word(a), word(b));
    }

    #[inline]
    fn into_int(self) -> Int {
        Int::Small(self)
    }

    #[inline(always)]
    fn into_element(self, ring: &Ring) -> Int {
        match word_modulus(ring) {
            Some(modulus) => symmetric_residue(self < 0, &[self.unsigned_abs()], modulus),
            // A longer modulus leaves it as it is.
            None => Int::Small(self),
        }
    }
}

impl WordAccumulator for i64 {
    #[inline]
    fn add_words(&mut self, a: i64, b: i64) {
        *self += a * b;
    }
}

impl WordAccumulator for i128 {
    #[inline]
    fn add_words(&mut self, a: i64, b: i64) {
        *self += i128::from(a) * i128::from(b);
    }
}

impl Accumulator for i128 {
    #[inline]
    fn from_int(value: &Int) -> i128 {
        match value {
            Int::Small(word) => (*word).into(),
            Int::Big(big) => big.to_i128_wrapping(),
        }
    }

    #[inline]
    fn add_product(&mut self, a: &Int, b: &Int) {
        self.add_words(word(a), word(b));
    }

    #[inline]
    fn into_int(self) -> Int {
        self.into()
    }

    #[inline(always)]
    fn into_element(self, ring: &Ring) -> Int {
        if self.unsigned_abs() < 1 << 63 {
            return (self as i64).into_element(ring);
        }
        let Some(modulus) = word_modulus(ring) else { return ring.reduce(self.into()) };
        let magnitude = self.unsigned_abs();
        symmetric_residue(self < 0, &[(magnitude >> 64) as u64, magnitude as u64], modulus)
    }
}

/// In two's complement. It holds any sum of products of single words.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct ThreeWords {
    low: [u64; 2],
    high: i64,
}

impl ThreeWords {
    #[inline]
    fn low(self) -> u128 {
        u128::from(self.low[1]) << 64 | u128::from(self.low[0])
    }

    /// The limbs of the magnitude, the highest first.
    #[inline]
    fn limbs(self) -> [u64; 3] {
        let (low, high) = match self.high {
            0.. => (self.low(), self.high),
            _ => (self.low().wrapping_neg(), !self.high + i64::from(self.low() == 0)),
        };
        [high as u64, (low >> 64) as u64, low as u64]
    }
}

impl WordAccumulator for ThreeWords {
    #[inline]
    fn add_words(&mut self, a: i64, b: i64) {
        let product = i128::from(a) * i128::from(b);
        let (low, carry) = self.low().overflowing_add(product as u128);
        self.low = [low as u64, (low >> 64) as u64];
        self.high += (product >> 127) as i64 + i64::from(carry);
    }
}

impl Accumulator for ThreeWords {
    /// For a single word.
    #[inline]
    fn from_int(value: &Int) -> ThreeWords {
        let mut sum = ThreeWords::default();
        sum.add_words(word(value), 1);
        sum
    }

    #[inline]
    fn add_product(&mut self, a: &Int, b: &Int) {
        self.add_words(word(a), word(b));
    }

    fn into_int(self) -> Int {
        if self.high == self.low[1] as i64 >> 63 {
            return (self.low() as i128).into();
        }
        let magnitude = Int::from(Integer::from_digits(&self.limbs(), Order::Msf));
        if self.high < 0 { -magnitude } else { magnitude }
    }

    #[inline]
    fn into_element(self, ring: &Ring) -> Int {
        match word_modulus(ring) {
            Some(modulus) => symmetric_residue(self.high < 0, &self.limbs(), modulus),
            None => ring.reduce(self.into_int()),
        }
    }
}

impl Accumulator for Int {
    fn from_int(value: &Int) -> Int {
        value.clone()
    }

    #[inline]
    fn add_product(&mut self, a: &Int, b: &Int) {
        self.add_mul(a, b);
    }

    fn into_int(self) -> Int {
        self
    }
}

/// `a * b` in the ring, with no allocation if all three are words.
#[inline]
pub(in crate::mpoly) fn times(a: &Int, b: &Int, ring: &Ring) -> Int {
    match (a, b) {
        (Int::Small(a), Int::Small(b)) => (i128::from(*a) * i128::from(*b)).into_element(ring),
        _ => ring.reduce(a * b),
    }
}

/// The inverse of a nonzero element of a prime field.
pub(in crate::mpoly) fn inverse(a: &Int, ring: &Ring) -> Int {
    let field = ring.prime_field();
    if a.bits() == 1 {
        a.clone()
    } else {
        with_field!(field, |field| field.lift_symmetric(&field.inverse(&field.reduce(a))))
    }
}

pub(super) fn height_bits<K>(terms: &[(K, Int)]) -> u64 {
    terms.iter().map(|(_, c)| c.bits()).max().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::for_all;

    #[test]
    fn sums_of_word_products_agree_with_gmp_in_every_ring() {
        for_all(2000, |g| {
            let moduli = [1, 2, 3, 12, 1 << 32, (1 << 63) - 1, 1 << 63, u64::MAX - 58, u64::MAX];
            let ring = if g.one_in(4) { Ring::Integers } else { Ring::modular(g.pick(&moduli).into()) };
            let (mut sum, mut expected) = (ThreeWords::default(), Int::ZERO);
            for _ in 0..g.count(0..=12) {
                let any = g.word() as i64;
                let [a, b] = [(); 2].map(|()| Int::from(g.pick(&[i64::MIN, i64::MAX, -1, 0, 1, any])));
                assert_eq!(times(&a, &b, &ring), ring.reduce(&a * &b));
                sum.add_product(&a, &b);
                expected.add_mul(&a, &b);
            }
            assert_eq!(sum.into_element(&ring), ring.reduce(expected));
        });
    }
}
