//! Arithmetic modulo any prime below 2^64, in Montgomery form with R = 2^64. Any odd modulus serves as long as
//! only units are inverted.

use std::hint::select_unpredictable;

use super::montgomery::inverse_modulo_word;
use super::ntt::{self, Convolution};
use super::{Field, Int, PrimeField, Rng, bits, half_words, mpz};

/// From this many limbs, GMP's remainder pays for its setup.
const GMP_REMAINDER_MIN_LIMBS: usize = 6;

/// Transforms beat the schoolbook from about this length times the number of their primes.
const TRANSFORM_LEN_PER_PRIME: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct WordField {
    prime: u64,
    /// `prime^-1` modulo R.
    prime_inverse: u64,
    /// R and R^2 modulo the prime.
    one: u64,
    r_squared: u64,
}

impl WordField {
    pub(crate) const fn new(prime: u64) -> WordField {
        if prime == 2 {
            // With these constants the reduction keeps the lowest bit of a word, so elements are plain bits.
            return WordField { prime, prime_inverse: 1 << 63, one: 1, r_squared: 1 };
        }
        let (prime_inverse, one) = (inverse_modulo_word(prime), prime.wrapping_neg() % prime);
        WordField { prime, prime_inverse, one, r_squared: (one as u128 * one as u128 % prime as u128) as u64 }
    }

    #[inline]
    pub(crate) const fn prime(&self) -> u64 {
        self.prime
    }

    /// `value / R` for a value below `prime * R`.
    #[inline]
    fn montgomery_reduce(&self, value: u128) -> u64 {
        self.minus((value >> 64) as u64, self.cancelling_multiple(value))
    }

    /// The high word of the multiple of the prime that has the same low word as `value`.
    #[inline]
    const fn cancelling_multiple(&self, value: u128) -> u64 {
        (((value as u64).wrapping_mul(self.prime_inverse) as u128 * self.prime as u128) >> 64) as u64
    }

    /// [`times`](WordField::times) for constants, which cannot be told to avoid a branch.
    const fn const_times(&self, a: u64, b: u64) -> u64 {
        let product = a as u128 * b as u128;
        let (difference, borrowed) =
            ((product >> 64) as u64).overflowing_sub(self.cancelling_multiple(product));
        difference.wrapping_add(self.prime * borrowed as u64)
    }

    /// Whether the odd modulus passes the test of Miller and Rabin for this base.
    pub(super) const fn is_strong_probable_prime(&self, base: u64) -> bool {
        let (exponent, minus_one) = (self.prime - 1, self.prime - self.one);
        let (base, twos) = (self.const_times(base, self.r_squared), exponent.trailing_zeros());
        let (mut power, mut bit) = (self.one, exponent.ilog2());
        while bit > 0 {
            power = self.const_times(power, power);
            if exponent >> bit & 1 == 1 {
                power = self.const_times(power, base);
            }
            if (bit == twos && power == self.one) || (bit <= twos && power == minus_one) {
                return true;
            }
            bit -= 1;
        }
        false
    }

    #[inline]
    pub(crate) fn minus(&self, a: u64, b: u64) -> u64 {
        let (difference, borrowed) = a.overflowing_sub(b);
        select_unpredictable(borrowed, difference.wrapping_add(self.prime), difference)
    }

    #[inline]
    pub(crate) fn plus(&self, a: u64, b: u64) -> u64 {
        self.minus(a, self.prime - b)
    }

    #[inline]
    pub(crate) fn times(&self, a: u64, b: u64) -> u64 {
        self.montgomery_reduce(a as u128 * b as u128)
    }

    /// `a * b + c * d`, with one reduction.
    #[inline]
    pub(crate) fn two_products(&self, a: u64, b: u64, c: u64, d: u64) -> u64 {
        if self.prime >> 63 != 0 {
            return self.plus(self.times(a, b), self.times(c, d));
        }
        self.montgomery_reduce(u128::from(a) * u128::from(b) + u128::from(c) * u128::from(d))
    }

    #[inline]
    pub(crate) fn element(&self, word: u64) -> u64 {
        self.times(word, self.r_squared)
    }

    /// The residue in `[0, prime)` that an element stands for.
    #[inline]
    pub(crate) fn residue(&self, a: u64) -> u64 {
        self.montgomery_reduce(a as u128)
    }

    #[inline]
    pub(crate) fn symmetric_residue(&self, a: u64) -> i64 {
        let residue = self.residue(a);
        select_unpredictable(residue > self.prime / 2, residue.wrapping_sub(self.prime), residue) as i64
    }

    pub(crate) fn pow(&self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = if exponent & 1 == 1 { base } else { self.one };
        while exponent > 1 {
            exponent >>= 1;
            base = self.times(base, base);
            if exponent & 1 == 1 {
                power = self.times(power, base);
            }
        }
        power
    }

    #[cfg(test)]
    pub(crate) fn random_unit(&self, rng: &mut Rng) -> u64 {
        1 + rng.below(self.prime - 1)
    }

    pub(crate) fn invert_all(&self, elements: &mut [u64]) {
        self.invert_each(elements);
    }

    /// The bits that an element takes.
    fn bits(&self) -> u32 {
        (self.prime - 1).ilog2() + 1
    }
}

impl PrimeField for WordField {
    #[inline]
    fn lift(&self, a: &u64) -> Int {
        self.residue(*a).into()
    }

    #[inline]
    fn lift_symmetric(&self, a: &u64) -> Int {
        self.symmetric_residue(*a).into()
    }
}

impl Field for WordField {
    type Elem = u64;

    fn order(&self) -> Int {
        self.prime.into()
    }

    #[inline]
    fn zero(&self) -> u64 {
        0
    }

    #[inline]
    fn one(&self) -> u64 {
        self.one
    }

    #[inline]
    fn reduce(&self, value: &Int) -> u64 {
        let magnitude = match value {
            Int::Small(word) => self.element(word.unsigned_abs()),
            Int::Big(big) if self.prime == 2 => big.is_odd().into(),
            Int::Big(big) if big.as_limbs().len() >= GMP_REMAINDER_MIN_LIMBS => {
                self.element(mpz::remainder(big.as_limbs(), self.prime))
            }
            Int::Big(big) => big
                .as_limbs()
                .iter()
                .rev()
                .fold(0, |high, &limb| self.plus(self.element(high), self.element(limb))),
        };
        select_unpredictable(value.is_negative(), self.minus(0, magnitude), magnitude)
    }

    #[inline]
    fn random(&self, rng: &mut Rng) -> u64 {
        rng.below(self.prime)
    }

    #[inline]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.plus(*a, *b)
    }

    #[inline]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.minus(*a, *b)
    }

    #[inline]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.times(*a, *b)
    }

    fn inverse(&self, a: &u64) -> u64 {
        let (mut r0, mut r1, mut t0, mut t1) = (self.prime, self.residue(*a), 0i64, 1i64);
        while r1 > 1 {
            (r0, r1, t0, t1) = (r1, r0 % r1, t1, t0.wrapping_sub(((r0 / r1) as i64).wrapping_mul(t1)));
        }
        assert!(r1 == 1, "zero has no inverse");
        self.element(if t1 < 0 { self.prime - t1.unsigned_abs() } else { t1 as u64 })
    }

    #[inline]
    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a u64, &'a u64)>) -> u64 {
        let (mut sum, mut carries) = (0u128, 0u64);
        pairs.for_each(|(a, b)| {
            let (next, carried) = sum.overflowing_add(u128::from(*a) * u128::from(*b));
            (sum, carries) = (next, carries + u64::from(carried));
        });
        if carries == 0 && ((sum >> 64) as u64) < self.prime {
            return self.montgomery_reduce(sum);
        }
        // (carries R^2 + high R + low) / R, part by part.
        let high = self.times((sum >> 64) as u64, self.one);
        self.plus(self.plus(self.element(carries), high), self.residue(sum as u64))
    }

    #[inline]
    fn dot_slices(&self, a: &[u64], b: &[u64]) -> u64 {
        if self.prime < half_words::BOUND && a.len().min(b.len()) >= half_words::MIN_LEN {
            return self.montgomery_reduce(half_words::dot(a, b, self.prime));
        }
        self.dot(a.iter().zip(b))
    }

    #[inline]
    fn add_multiple(&self, row: &mut [u64], factor: &u64, other: &[u64]) {
        if self.prime < half_words::BOUND && row.len().min(other.len()) >= half_words::MIN_LEN {
            return half_words::add_multiple(row, self.residue(*factor), other, self.prime);
        }
        let (field, factor) = (*self, *factor);
        row.iter_mut().zip(other).for_each(|(a, &b)| *a = field.plus(*a, field.times(factor, b)));
    }

    #[inline]
    fn fast_product_len(&self) -> usize {
        TRANSFORM_LEN_PER_PRIME * ntt::primes_needed(self.bits(), 64)
    }

    fn fast_product(&self, f: &[u64], g: &[u64]) -> Vec<u64> {
        if self.prime == 2 && f.len().min(g.len()) <= bits::PRODUCT_MAX_LEN {
            return bits::product(f, g);
        }
        let mut weight = 1;
        let weights = ntt::radices().map(|radix| {
            let next = self.times(weight, self.element(radix));
            u128::from(std::mem::replace(&mut weight, next))
        });
        let (convolution, len) = (Convolution::new(f, g, self.bits()), f.len() + g.len() - 1);
        if self.prime < half_words::BOUND {
            let mut product = vec![0; len];
            for (digits, weight) in convolution.digits().zip(weights) {
                half_words::add_multiple(&mut product, self.montgomery_reduce(weight), digits, self.prime);
            }
            return product;
        }
        let mut product = Vec::with_capacity(len);
        convolution.for_each(|digits| {
            let sum = digits.iter().zip(&weights).map(|(&digit, weight)| u128::from(digit) * weight).sum();
            product.push(self.montgomery_reduce(sum));
        });
        product
    }

    #[inline]
    fn sum_of_two_products(&self, a: &u64, b: &u64, c: &u64, d: &u64) -> u64 {
        self.two_products(*a, *b, *c, *d)
    }

    fn add_linear_multiple(&self, row: &mut [u64], &[low, high]: &[u64; 2], other: &[u64]) {
        let (field, n) = (*self, other.len());
        row[0] = field.plus(row[0], field.times(low, other[0]));
        row[n] = field.plus(row[n], field.times(high, other[n - 1]));
        if (3..half_words::BOUND).contains(&self.prime) && n >= half_words::MIN_LEN {
            let factors = [low, high].map(|factor| field.times(factor, 1 << 32));
            return half_words::add_linear_multiple(
                &mut row[1..n],
                factors,
                other,
                self.prime,
                self.prime_inverse,
            );
        }
        if self.prime == 2 {
            let pairs = row[1..].iter_mut().zip(&other[1..]).zip(other);
            return pairs.for_each(|((a, upper), lower)| *a ^= (low & upper) ^ (high & lower));
        }
        for (a, pair) in row[1..].iter_mut().zip(other.windows(2)) {
            *a = field.plus(*a, field.two_products(low, pair[1], high, pair[0]));
        }
    }

    #[inline]
    fn row_product_len(&self) -> usize {
        if self.prime < half_words::BOUND { 2 * half_words::MIN_LEN } else { usize::MAX }
    }

    #[inline]
    fn packed_gcd(&self, f: &[u64], g: &[u64]) -> Option<Vec<u64>> {
        (self.prime == 2 && f.len().min(g.len()) <= bits::GCD_MAX_LEN).then(|| bits::gcd(f, g))
    }
}
