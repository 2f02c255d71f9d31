//! Kernel: arithmetic modulo eight 31-bit primes at once, in Montgomery form with R = 2^32.
//!
//! The loops are plain, and shaped for the compiler to turn into vector instructions. [`vectorized`] compiles
//! them a second time for AVX2 and chooses at run time.

use std::array::from_fn;

pub(crate) use super::vectorized::vectorized;
use super::{Field, Int, WordField};

pub(crate) const LANES: usize = 8;

/// The primes are 1 modulo this, so they have the roots of unity of this order.
pub(crate) const MAX_ROOT_ORDER: usize = 1 << 13;

/// A residue for each prime.
pub(crate) type Lanes = [u32; LANES];

/// The product of the fields of the primes.
pub(crate) struct LaneRing {
    pub(crate) fields: [WordField; LANES],
    primes: Lanes,
    /// `-prime^-1` modulo R.
    negated_inverses: Lanes,
    pub(crate) one: Lanes,
}

impl LaneRing {
    pub(crate) fn new(fields: [WordField; LANES]) -> LaneRing {
        let primes = fields.map(|field| field.prime() as u32);
        let inverse = |p: u32| (0..4).fold(p, |x, _| x.wrapping_mul(2u32.wrapping_sub(p.wrapping_mul(x))));
        let negated_inverses = primes.map(|p| inverse(p).wrapping_neg());
        LaneRing { fields, primes, negated_inverses, one: primes.map(|p| p.wrapping_neg() % p) }
    }

    pub(crate) fn reduce(&self, value: &Int) -> Lanes {
        // A word field's R is the square of ours.
        self.plain(&self.fields.map(|field| field.reduce(value) as u32))
    }

    /// A primitive one, for an order that divides `MAX_ROOT_ORDER`.
    pub(crate) fn root_of_unity(&self, order: usize) -> Lanes {
        self.plain(&self.fields.map(|field| {
            let group = field.prime() - 1;
            let is_square = |a: &u64| field.pow(*a, group / 2) == field.one();
            let generator =
                (2..).map(|a| field.element(a)).find(|a| !is_square(a)).expect("half are not squares");
            field.pow(generator, group / order as u64) as u32
        }))
    }

    /// The residues that an element stands for.
    #[inline(always)]
    pub(crate) fn plain(&self, a: &Lanes) -> Lanes {
        self.times(a, &[1; LANES])
    }

    /// For a value below `2 prime^2` in each lane.
    #[inline(always)]
    fn montgomery_reduce(&self, value: impl Fn(usize) -> u64) -> Lanes {
        let mut result = [0; LANES];
        for (i, lane) in result.iter_mut().enumerate() {
            let (value, prime) = (value(i), self.primes[i]);
            let multiple = (value as u32).wrapping_mul(self.negated_inverses[i]);
            let high = ((value + u64::from(multiple) * u64::from(prime)) >> 32) as u32;
            *lane = high.min(high.wrapping_sub(prime));
        }
        result
    }

    #[inline(always)]
    pub(crate) fn plus(&self, a: &Lanes, b: &Lanes) -> Lanes {
        from_fn(|i| (a[i] + b[i]).min((a[i] + b[i]).wrapping_sub(self.primes[i])))
    }

    #[inline(always)]
    pub(crate) fn minus(&self, a: &Lanes, b: &Lanes) -> Lanes {
        from_fn(|i| a[i].wrapping_sub(b[i]).min(a[i].wrapping_sub(b[i]).wrapping_add(self.primes[i])))
    }

    #[inline(always)]
    pub(crate) fn negated(&self, a: &Lanes) -> Lanes {
        self.minus(&[0; LANES], a)
    }

    #[inline(always)]
    pub(crate) fn times(&self, a: &Lanes, b: &Lanes) -> Lanes {
        self.montgomery_reduce(|i| u64::from(a[i]) * u64::from(b[i]))
    }

    /// `a * b + c * d`, with one reduction.
    #[inline(always)]
    pub(crate) fn two_products(&self, a: &Lanes, b: &Lanes, c: &Lanes, d: &Lanes) -> Lanes {
        self.montgomery_reduce(|i| u64::from(a[i]) * u64::from(b[i]) + u64::from(c[i]) * u64::from(d[i]))
    }

    /// `a * base^exponent`, for the small exponents of degree gaps.
    #[inline(always)]
    pub(crate) fn times_power(&self, mut a: Lanes, base: &Lanes, exponent: usize) -> Lanes {
        for _ in 0..exponent {
            a = self.times(&a, base);
        }
        a
    }

    /// Inverts units with one inversion and three products each (Montgomery's trick).
    #[inline(always)]
    pub(crate) fn invert_all(&self, units: &mut [Lanes]) {
        let (mut products_before, mut product) = (Vec::with_capacity(units.len()), self.one);
        for a in units.iter() {
            products_before.push(product);
            product = self.times(&product, a);
        }
        // Read in the word fields, the element is smaller by our R, and so its inverse is larger by R^2.
        let inverses = from_fn(|i| self.fields[i].inverse(&product[i].into()) as u32);
        let mut inverse = self.plain(&self.plain(&inverses));
        for (a, before) in units.iter_mut().zip(products_before).rev() {
            (*a, inverse) = (self.times(&inverse, &before), self.times(&inverse, a));
        }
    }
}

#[inline(always)]
pub(crate) fn is_unit(a: &Lanes) -> bool {
    a.iter().fold(true, |all, &lane| all & (lane != 0))
}
