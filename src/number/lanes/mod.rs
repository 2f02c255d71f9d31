//! Arithmetic modulo eight 31-bit primes at once, in Montgomery form with R = 2^32. Loops over it belong in
//! [`vectorized`], where its vector instructions are inlined.

#[cfg(target_arch = "x86_64")]
mod avx2;
mod plain;

use std::array::from_fn;

pub(crate) use super::vectorized::vectorized;
use super::{Field, Int, WordField};

pub(crate) const LANES: usize = 8;

/// The primes are 1 modulo this, so they have the roots of unity of this order.
pub(crate) const MAX_ROOT_ORDER: usize = 1 << 13;

/// A residue for each prime.
pub(crate) type Lanes = [u32; LANES];

/// What the kernels need of the primes.
struct Moduli {
    primes: Lanes,
    /// `prime^-1` modulo R.
    inverses: Lanes,
}

/// The product of the fields of the primes.
pub(crate) struct LaneRing {
    pub(crate) fields: [WordField; LANES],
    moduli: Moduli,
    pub(crate) one: Lanes,
    #[cfg(target_arch = "x86_64")]
    avx2: Option<avx2::Avx2>,
}

macro_rules! in_best_kernel {
    ($ring:ident, $operation:ident($($operand:ident),*)) => {{
        #[cfg(target_arch = "x86_64")]
        if let Some(avx2) = $ring.avx2 {
            return avx2.$operation(&$ring.moduli, $($operand),*);
        }
        plain::$operation(&$ring.moduli, $($operand),*)
    }};
}

impl LaneRing {
    pub(crate) fn new(fields: [WordField; LANES]) -> LaneRing {
        let primes = fields.map(|field| field.prime() as u32);
        let inverse = |p: u32| (0..4).fold(p, |x, _| x.wrapping_mul(2u32.wrapping_sub(p.wrapping_mul(x))));
        LaneRing {
            fields,
            moduli: Moduli { primes, inverses: primes.map(inverse) },
            one: primes.map(|p| p.wrapping_neg() % p),
            #[cfg(target_arch = "x86_64")]
            avx2: avx2::Avx2::detect(),
        }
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

    #[inline(always)]
    pub(crate) fn plus(&self, a: &Lanes, b: &Lanes) -> Lanes {
        in_best_kernel!(self, plus(a, b))
    }

    #[inline(always)]
    pub(crate) fn minus(&self, a: &Lanes, b: &Lanes) -> Lanes {
        in_best_kernel!(self, minus(a, b))
    }

    #[inline(always)]
    pub(crate) fn negated(&self, a: &Lanes) -> Lanes {
        self.minus(&[0; LANES], a)
    }

    #[inline(always)]
    pub(crate) fn times(&self, a: &Lanes, b: &Lanes) -> Lanes {
        self.dot([a], [b])
    }

    /// The sum of up to three products, with one reduction.
    #[inline(always)]
    pub(crate) fn dot<const N: usize>(&self, a: [&Lanes; N], b: [&Lanes; N]) -> Lanes {
        const { assert!(N <= 3, "more products overflow a word") };
        in_best_kernel!(self, dot(a, b))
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::primes;
    use crate::testing::for_all;

    #[test]
    fn both_kernels_agree_with_long_integers_up_to_the_edges() {
        let batches: Vec<_> = primes::for_lanes().step_by(400).collect();
        for_all(600, |g| {
            let ring = LaneRing::new(g.pick(&batches));
            let (moduli, primes) = (&ring.moduli, ring.moduli.primes);
            let [a, b, c, d, e, f] = &[(); 6].map(|()| {
                primes.map(|p| {
                    let any = g.between(0..=i64::from(p) - 1) as u32;
                    g.pick(&[0, 1, p - 1, p - 1, p - 1, any, any])
                })
            });
            let holds = |[found, plainly]: [Lanes; 2], shift: u32, value: &dyn Fn(usize) -> i128| {
                let is_congruent =
                    |i: usize| ((i128::from(found[i]) << shift) - value(i)) % i128::from(primes[i]) == 0;
                assert!(found == plainly && (0..LANES).all(|i| found[i] < primes[i] && is_congruent(i)));
            };
            let product = |a: &Lanes, b: &Lanes, i: usize| i128::from(a[i]) * i128::from(b[i]);
            holds([ring.plus(a, b), plain::plus(moduli, a, b)], 0, &|i| i128::from(a[i]) + i128::from(b[i]));
            holds([ring.minus(a, b), plain::minus(moduli, a, b)], 0, &|i| {
                i128::from(a[i]) - i128::from(b[i])
            });
            holds([ring.times(a, b), plain::dot(moduli, [a], [b])], 32, &|i| product(a, b, i));
            let two = |i| product(a, b, i) + product(c, d, i);
            holds([ring.dot([a, c], [b, d]), plain::dot(moduli, [a, c], [b, d])], 32, &two);
            let three = |i| two(i) + product(e, f, i);
            holds([ring.dot([a, c, e], [b, d, f]), plain::dot(moduli, [a, c, e], [b, d, f])], 32, &three);
        });
    }
}
