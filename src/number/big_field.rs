//! Arithmetic modulo a number of any size, by GMP.

use super::{Field, Int, PrimeField, Rng, kronecker};
use crate::budget::{invalid, poll_wide};

/// From this length, one long product beats the many short ones.
const KRONECKER_MIN_LEN: usize = 10;

/// The integers modulo a prime of any size, as residues in `[0, p)`. Modulo a prime power it serves as long as
/// only units are inverted.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct BigField(pub(crate) Int);

impl Field for BigField {
    type Elem = Int;

    fn order(&self) -> Int {
        self.0.clone()
    }

    fn zero(&self) -> Int {
        Int::ZERO
    }

    fn one(&self) -> Int {
        Int::ONE
    }

    fn reduce(&self, value: &Int) -> Int {
        value.modulo(&self.0)
    }

    fn random(&self, rng: &mut Rng) -> Int {
        self.reduce(&rng.bits(self.0.bits() + 16))
    }

    fn add(&self, a: &Int, b: &Int) -> Int {
        let sum = a + b;
        if sum >= self.0 { sum - &self.0 } else { sum }
    }

    fn sub(&self, a: &Int, b: &Int) -> Int {
        let difference = a - b;
        if difference.is_negative() { difference + &self.0 } else { difference }
    }

    fn mul(&self, a: &Int, b: &Int) -> Int {
        self.reduce(&(a * b))
    }

    fn inverse(&self, a: &Int) -> Int {
        a.inverse_modulo(&self.0).unwrap_or_else(|| invalid("an element has no inverse in the ring"))
    }

    fn cost(&self) -> usize {
        10 + self.0.words() * self.0.words()
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Int, &'a Int)>) -> Int {
        let mut sum = Int::ZERO;
        pairs.for_each(|(a, b)| sum.add_mul(a, b));
        self.reduce(&sum)
    }

    fn fast_product_len(&self) -> usize {
        KRONECKER_MIN_LEN
    }

    fn fast_product(&self, f: &[Int], g: &[Int]) -> Vec<Int> {
        kronecker::product(f, g).iter().inspect(|_| poll_wide(self.cost())).map(|c| self.reduce(c)).collect()
    }
}

impl PrimeField for BigField {
    fn lift(&self, a: &Int) -> Int {
        a.clone()
    }

    fn lift_symmetric(&self, a: &Int) -> Int {
        a.symmetric_modulo(&self.0)
    }
}
