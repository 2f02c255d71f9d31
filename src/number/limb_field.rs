//! Arithmetic modulo an odd prime of at most N limbs, in Montgomery form with R = 2^(64 N).

use super::kronecker::int_of;
use super::long_product::long_product;
use super::montgomery::inverse_modulo_word;
use super::{Field, Int, PrimeField, Rng};
use crate::budget::poll_every;

/// From this length, one long product beats the many short ones.
const KRONECKER_MIN_LEN: usize = 48;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct LimbField<const N: usize> {
    modulus: Int,
    prime: [u64; N],
    /// `-prime^-1` modulo 2^64.
    negated_inverse: u64,
    /// R and R^2 modulo the prime.
    one: [u64; N],
    r_squared: [u64; N],
}

/// The low and the high limbs of a number below `prime * R`.
type Wide<const N: usize> = [[u64; N]; 2];

/// The absolute value, which must fit.
#[inline]
fn limbs_of<const N: usize>(value: &Int) -> [u64; N] {
    value.with_big(|value| std::array::from_fn(|i| value.as_limbs().get(i).copied().unwrap_or(0)))
}

/// `a * b + c + d`, as its low and high words.
#[inline(always)]
fn multiply_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let sum = u128::from(a) * u128::from(b) + u128::from(c) + u128::from(d);
    (sum as u64, (sum >> 64) as u64)
}

#[inline(always)]
fn add_limbs<const N: usize>(a: &[u64; N], b: &[u64; N], mut carry: bool) -> ([u64; N], bool) {
    let mut sum = [0; N];
    for i in 0..N {
        let (partial, first) = a[i].overflowing_add(b[i]);
        let (total, second) = partial.overflowing_add(carry.into());
        (sum[i], carry) = (total, first | second);
    }
    (sum, carry)
}

#[inline(always)]
fn sub_limbs<const N: usize>(a: &[u64; N], b: &[u64; N]) -> ([u64; N], bool) {
    let (mut difference, mut borrow) = ([0; N], false);
    for i in 0..N {
        let (partial, first) = a[i].overflowing_sub(b[i]);
        let (total, second) = partial.overflowing_sub(borrow.into());
        (difference[i], borrow) = (total, first | second);
    }
    (difference, borrow)
}

#[inline(always)]
fn wide_product<const N: usize>(a: &[u64; N], b: &[u64; N]) -> Wide<N> {
    let mut product = [[0; N]; 2];
    let limbs = product.as_flattened_mut();
    for i in 0..N {
        let mut carry = 0;
        for j in 0..N {
            (limbs[i + j], carry) = multiply_add(a[i], b[j], limbs[i + j], carry);
        }
        limbs[i + N] = carry;
    }
    product
}

impl<const N: usize> LimbField<N> {
    pub(crate) fn new(prime: &Int) -> LimbField<N> {
        let power_of_r = |exponent: u64| limbs_of(&(&Int::ONE << (64 * N as u64 * exponent)).modulo(prime));
        let limbs: [u64; N] = limbs_of(prime);
        LimbField {
            modulus: prime.clone(),
            prime: limbs,
            negated_inverse: inverse_modulo_word(limbs[0]).wrapping_neg(),
            one: power_of_r(1),
            r_squared: power_of_r(2),
        }
    }

    /// The residue of a value below twice the prime, whose top bit is `carry`.
    #[inline(always)]
    fn normalized(&self, (value, carry): ([u64; N], bool)) -> [u64; N] {
        let (reduced, borrow) = sub_limbs(&value, &self.prime);
        std::array::from_fn(|i| std::hint::select_unpredictable(borrow & !carry, value[i], reduced[i]))
    }

    /// `value / R`.
    #[inline(always)]
    fn montgomery_reduce(&self, [mut low, high]: Wide<N>) -> [u64; N] {
        for _ in 0..N {
            let multiple = low[0].wrapping_mul(self.negated_inverse);
            let mut carry = multiply_add(multiple, self.prime[0], low[0], 0).1;
            for j in 1..N {
                (low[j - 1], carry) = multiply_add(multiple, self.prime[j], low[j], carry);
            }
            low[N - 1] = carry;
        }
        self.normalized(add_limbs(&low, &high, false))
    }

    #[inline]
    fn residue(&self, a: &[u64; N]) -> [u64; N] {
        self.montgomery_reduce([*a, [0; N]])
    }

    /// Modulo `prime * R`.
    #[inline(always)]
    fn wide_sum(&self, a: &Wide<N>, b: &Wide<N>) -> Wide<N> {
        let (low, carry) = add_limbs(&a[0], &b[0], false);
        [low, self.normalized(add_limbs(&a[1], &b[1], carry))]
    }

    /// `value / R` for a sum of products, given in at most 2N + 1 limbs.
    fn reduce_sum(&self, limbs: &[u64]) -> [u64; N] {
        let part = |k: usize| std::array::from_fn(|i| limbs.get(k * N + i).copied().unwrap_or(0));
        if limbs.len() < N + self.modulus.words() {
            return self.montgomery_reduce([part(0), part(1)]);
        }
        let high = wide_product(&self.montgomery_reduce([part(1), part(2)]), &self.r_squared);
        self.montgomery_reduce(self.wide_sum(&high, &[part(0), [0; N]]))
    }
}

impl<const N: usize> Field for LimbField<N> {
    type Elem = [u64; N];

    fn order(&self) -> Int {
        self.modulus.clone()
    }

    #[inline]
    fn zero(&self) -> [u64; N] {
        [0; N]
    }

    #[inline]
    fn one(&self) -> [u64; N] {
        self.one
    }

    fn reduce(&self, value: &Int) -> [u64; N] {
        if value.words() > N {
            return self.reduce(&value.modulo(&self.modulus));
        }
        let magnitude = self.mul(&limbs_of(value), &self.r_squared);
        if value.is_negative() { self.neg(&magnitude) } else { magnitude }
    }

    fn random(&self, rng: &mut Rng) -> [u64; N] {
        self.mul(&std::array::from_fn(|_| rng.word()), &self.one)
    }

    #[inline]
    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.normalized(add_limbs(a, b, false))
    }

    #[inline]
    fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (difference, borrow) = sub_limbs(a, b);
        let mask = u64::from(borrow).wrapping_neg();
        add_limbs(&difference, &self.prime.map(|limb| limb & mask), false).0
    }

    /// One of the factors may be any N limbs.
    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        self.montgomery_reduce(wide_product(a, b))
    }

    fn inverse(&self, a: &[u64; N]) -> [u64; N] {
        self.reduce(&self.lift(a).inverse_modulo(&self.modulus).expect("zero has no inverse"))
    }

    fn cost(&self) -> usize {
        2 * N * N
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a [u64; N], &'a [u64; N])>) -> [u64; N] {
        let mut sum = [[0; N]; 2];
        pairs.for_each(|(a, b)| sum = self.wide_sum(&sum, &wide_product(a, b)));
        self.montgomery_reduce(sum)
    }

    fn fast_product_len(&self) -> usize {
        KRONECKER_MIN_LEN * self.modulus.words() / N
    }

    /// Kronecker substitution with whole limbs.
    fn fast_product(&self, f: &[[u64; N]], g: &[[u64; N]]) -> Vec<[u64; N]> {
        let terms = f.len().min(g.len());
        let width = (2 * self.modulus.bits() as usize + terms.ilog2() as usize + 1).div_ceil(64);
        let pack = |f: &[[u64; N]]| {
            let (mut packed, words) = (vec![0; f.len() * width], self.modulus.words());
            packed.chunks_mut(width).zip(f).for_each(|(slot, c)| slot[..words].copy_from_slice(&c[..words]));
            packed
        };
        let a = pack(f);
        let product = if std::ptr::eq(f, g) { long_product(&a, &a) } else { long_product(&a, &pack(g)) };
        let sums = product.chunks(width).take(f.len() + g.len() - 1).enumerate();
        sums.inspect(|&(i, _)| poll_every(i, self.cost())).map(|(_, sum)| self.reduce_sum(sum)).collect()
    }
}

impl<const N: usize> PrimeField for LimbField<N> {
    fn lift(&self, a: &[u64; N]) -> Int {
        int_of(&self.residue(a))
    }

    fn lift_symmetric(&self, a: &[u64; N]) -> Int {
        let residue = self.residue(a);
        let complement = sub_limbs(&self.prime, &residue).0;
        if sub_limbs(&complement, &residue).1 { -int_of(&complement) } else { int_of(&residue) }
    }
}
