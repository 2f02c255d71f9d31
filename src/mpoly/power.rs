//! Powers: by Frobenius's map, a recurrence, single steps or squarings, whichever is estimated to be cheapest.

use super::reshape::PerVariable;
use super::{Poly, exponent_lattice, interleaving, kronecker, packed};
use crate::budget::limits;
use crate::number::Ring;

impl Poly {
    /// Refuses at once a power that seems too large to store.
    pub(crate) fn pow(&self, exponent: u32, ring: &Ring) -> Poly {
        self.check_degrees(exponent);
        Growth::new(self, ring).check(exponent);
        self.power(exponent, ring)
    }

    fn check_degrees(&self, exponent: u32) {
        self.table()
            .iter()
            .for_each(|entry| _ = limits::exponent(u64::from(entry.degree) * u64::from(exponent)));
    }

    /// The same for a step of another operation, which the estimate must not end: it can be far too high.
    pub(super) fn power(&self, exponent: u32, ring: &Ring) -> Poly {
        if exponent == 0 {
            return Poly::one().reduced(ring);
        }
        self.check_degrees(exponent);
        if let Some(prime) = self.digit_base(exponent, ring) {
            return self.power_by_digits(exponent, prime, ring);
        }
        if self.len() < 2 || exponent < 4 && self.table().len() < 3 {
            return self.power_by_squaring(exponent, ring);
        }
        let growth = Growth::new(self, ring);
        let [steps, squarings] = [growth.cost_of_steps(exponent), growth.cost_of_squarings(exponent)];
        if ring.is_integers()
            && growth.cost_of_recurrence(exponent) < steps.min(squarings)
            && let Some(power) = packed::power(self, exponent)
        {
            power
        } else if steps < squarings {
            (1..exponent).fold(self.clone(), |power, _| power.times(self, ring))
        } else {
            self.power_by_squaring(exponent, ring)
        }
    }

    fn power_by_squaring(&self, exponent: u32, ring: &Ring) -> Poly {
        (0..exponent.ilog2()).rev().fold(self.clone(), |power, bit| {
            let square = power.times(&power, ring);
            if exponent >> bit & 1 == 1 { square.times(self, ring) } else { square }
        })
    }

    /// The characteristic, if the power is to be taken digit by digit.
    fn digit_base(&self, exponent: u32, ring: &Ring) -> Option<u32> {
        small_prime(ring).filter(|&prime| prime <= exponent && self.len() > 1)
    }

    /// Modulo p, the p-th power only multiplies the exponents by p.
    fn power_by_digits(&self, exponent: u32, prime: u32, ring: &Ring) -> Poly {
        let strides: PerVariable = self.vars().map(|var| (var, prime)).collect();
        digits(exponent, prime).iter().rev().fold(Poly::one(), |high, &digit| {
            let low = self.power(digit, ring);
            interleaving::product(&high, prime, &low, ring)
                .unwrap_or_else(|| high.inflated(&strides).times(&low, ring))
        })
    }
}

/// The characteristic, if the ring is a prime field and an exponent can reach it.
pub(super) fn small_prime(ring: &Ring) -> Option<u32> {
    u32::try_from(ring.as_prime_field().and(ring.modulus())?.small()?).ok()
}

/// From the lowest up.
fn digits(exponent: u32, base: u32) -> Vec<u32> {
    let rests = std::iter::successors(Some(exponent), |rest| Some(rest / base).filter(|&rest| rest > 0));
    rests.map(|rest| rest % base).collect()
}

/// Estimates for the powers of a polynomial. Costs are roughly nanoseconds.
struct Growth<'a> {
    base: &'a Poly,
    ring: &'a Ring,
    height_bits: u64,
    total_degree: u64,
}

impl<'a> Growth<'a> {
    fn new(base: &'a Poly, ring: &'a Ring) -> Growth<'a> {
        Growth { base, ring, height_bits: base.height_bits(), total_degree: base.total_degree() }
    }

    fn cells(&self, exponent: u32) -> f64 {
        self.base.table().iter().map(|entry| f64::from(entry.degree) * f64::from(exponent) + 1.0).product()
    }

    /// An upper bound: by the degrees, by the total degree, and by the ways to choose the factors' terms.
    fn terms(&self, exponent: u32) -> f64 {
        let binomial =
            |n: u64, k: u64| (1..=n.min(k)).map(|i| (n.max(k) + i) as f64 / i as f64).product::<f64>();
        let simplex =
            binomial(self.total_degree.saturating_mul(exponent.into()), self.base.table().len() as u64);
        self.cells(exponent)
            .min(simplex)
            .min(binomial(exponent.into(), self.base.len().saturating_sub(1) as u64))
    }

    fn bits(&self, exponent: u32) -> u64 {
        let each = (self.height_bits + u64::from(self.base.len().max(1).ilog2())).saturating_sub(1);
        self.ring.modulus().map_or(each * u64::from(exponent), |modulus| modulus.bits())
    }

    fn check(&self, exponent: u32) {
        let mut terms = self.terms(exponent);
        if let Some(prime) = self.base.digit_base(exponent, self.ring) {
            terms = terms.min(digits(exponent, prime).iter().map(|&digit| self.terms(digit)).product());
        }
        let term_bits = (limits::bits(self.bits(exponent)) + 256) as f64;
        let max_terms = limits::MAX_POWER_BITS as f64 / term_bits;
        if terms > max_terms {
            terms = exponent_lattice::terms_of_power(self.base, exponent, max_terms).unwrap_or(terms);
        }
        limits::check("estimated bit size of a power", (terms * term_bits) as u64, limits::MAX_POWER_BITS);
    }

    fn cost_of_product(&self, a: u32, b: u32) -> f64 {
        let bits = [a, b].map(|exponent| self.bits(exponent));
        let by_terms = self.terms(a) * self.terms(b) * kronecker::cost_of_term_product(bits) as f64;
        by_terms.min(self.cells(a + b) * kronecker::cost_of_cell(bits) as f64)
            + COST_OF_TERM * self.terms(a + b)
    }

    /// The costs grow about as a power of the exponent, so Simpson's rule sums them.
    fn cost_of_steps(&self, exponent: u32) -> f64 {
        let [middle, last] = [exponent / 2, exponent - 1].map(|done| self.cost_of_product(done, 1));
        f64::from(exponent) * (4.0 * middle + last) / 6.0
    }

    fn cost_of_squarings(&self, exponent: u32) -> f64 {
        let cost_of_bit = |bit: u32| {
            let half = exponent >> (bit + 1);
            let step = if exponent >> bit & 1 == 1 { self.cost_of_product(2 * half, 1) } else { 0.0 };
            self.cost_of_product(half, half) + step
        };
        (0..exponent.ilog2()).map(cost_of_bit).sum()
    }

    fn cost_of_recurrence(&self, exponent: u32) -> f64 {
        const COST_OF_HEAP: u64 = 25;
        let each =
            COST_OF_HEAP + kronecker::cost_of_term_product([self.bits(exponent), self.height_bits + 16]);
        self.terms(exponent) * ((self.base.len() + 2) as f64 * each as f64 + COST_OF_TERM)
    }
}

/// Of packing, sorting and storing it.
const COST_OF_TERM: f64 = 50.0;
