//! The primes of the transforms, and their constants.

/// The primes are 1 modulo `2^ROOT_ORDER_BITS`.
pub(super) const ROOT_ORDER_BITS: usize = 23;

pub(super) const COUNT: usize = 6;

/// Between 2^29 and 2^30, so that four times one fits 32 bits, and each is below twice any other.
const VALUES: [u32; COUNT] = [998_244_353, 897_581_057, 880_803_841, 754_974_721, 645_922_817, 595_591_169];

/// `CAPACITY[k]`: the product of the first k + 1 primes is above 2 to this power.
pub(super) const CAPACITY: [u32; COUNT] = [29, 59, 89, 118, 148, 177];

pub(super) static PRIMES: [Prime; COUNT] =
    [Prime::new(0), Prime::new(1), Prime::new(2), Prime::new(3), Prime::new(4), Prime::new(5)];

/// A residue with its quotient `floor(2^32 value / prime)`, by which products need no division (Shoup).
#[derive(Clone, Copy)]
pub(super) struct Factor {
    pub(super) value: u32,
    pub(super) quotient: u32,
}

const UNSET: Factor = Factor { value: 0, quotient: 0 };

impl Factor {
    const fn new(value: u64, prime: u64) -> Factor {
        Factor { value: (value % prime) as u32, quotient: (((value % prime) << 32) / prime) as u32 }
    }

    #[inline(always)]
    pub(super) fn negated(self, prime: u32) -> Factor {
        Factor { value: prime - self.value, quotient: !self.quotient }
    }
}

pub(super) struct Prime {
    pub(super) value: u32,
    /// `-value^-1` modulo 2^32.
    pub(super) negated_inverse: u32,
    pub(super) one: Factor,
    pub(super) half: Factor,
    pub(super) two_to_32: Factor,
    /// `unities[k]` has the order `2^k`, and is the square of the next.
    unities: [Factor; ROOT_ORDER_BITS + 1],
    /// `2^(32 - k)`, which undoes the scaling by a transform of `2^k` blocks and by Montgomery's reduction.
    pub(super) scales: [Factor; ROOT_ORDER_BITS + 1],
    /// The inverses of the primes before this one.
    pub(super) earlier_inverses: [Factor; COUNT],
}

const fn power(mut base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let mut power = 1;
    while exponent > 0 {
        if exponent & 1 == 1 {
            power = power * base % modulus;
        }
        (base, exponent) = (base * base % modulus, exponent >> 1);
    }
    power
}

impl Prime {
    const fn new(index: usize) -> Prime {
        let p = VALUES[index] as u64;
        let mut non_square = 2;
        while power(non_square, p / 2, p) == 1 {
            non_square += 1;
        }
        let mut prime = Prime {
            value: p as u32,
            negated_inverse: crate::number::montgomery::inverse_modulo_word(p).wrapping_neg() as u32,
            one: Factor::new(1, p),
            half: Factor::new(p / 2 + 1, p),
            two_to_32: Factor::new(1 << 32, p),
            unities: [UNSET; ROOT_ORDER_BITS + 1],
            scales: [UNSET; ROOT_ORDER_BITS + 1],
            earlier_inverses: [UNSET; COUNT],
        };
        let mut k = 0;
        while k <= ROOT_ORDER_BITS {
            prime.unities[k] = Factor::new(power(non_square, (p - 1) >> k, p), p);
            prime.scales[k] = Factor::new(1 << (32 - k), p);
            if k < index {
                prime.earlier_inverses[k] = Factor::new(power(VALUES[k] as u64, p - 2, p), p);
            }
            k += 1;
        }
        prime
    }

    /// Fills `roots`, whose length is a power of two, so that entries 2i and 2i + 1 are square roots of entry i and of
    /// its negative.
    #[inline(always)]
    pub(super) fn fill_roots(&self, roots: &mut [Factor]) {
        roots[0] = self.one;
        for level in 0..roots.len().ilog2() as usize {
            let (known, next) = roots.split_at_mut(1 << level);
            let step = self.times(self.unities[level + 2].value, self.two_to_32);
            for (root, &earlier) in next.iter_mut().zip(&*known) {
                // `2^32 value = quotient * prime + scaled` gives the quotient modulo 2^32, and then the value.
                let scaled = self.times(step, earlier);
                let quotient = scaled.wrapping_mul(self.negated_inverse);
                let value = (u64::from(quotient) * u64::from(self.value) + u64::from(scaled)) >> 32;
                *root = Factor { value: value as u32, quotient };
            }
        }
    }

    #[inline(always)]
    fn times(&self, a: u32, factor: Factor) -> u32 {
        let quotient = ((u64::from(a) * u64::from(factor.quotient)) >> 32) as u32;
        let rest = a.wrapping_mul(factor.value).wrapping_sub(quotient.wrapping_mul(self.value));
        rest.min(rest.wrapping_sub(self.value))
    }
}
