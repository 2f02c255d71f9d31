//! The finite fields that the modular algorithms are written over.

use super::{Int, Rng};
use crate::budget::invalid;

pub(crate) trait Field {
    /// Elements are canonical, so `==` is equality in the field.
    type Elem: Clone + PartialEq + std::fmt::Debug;

    /// The number of elements.
    fn order(&self) -> Int;
    fn zero(&self) -> Self::Elem;
    fn one(&self) -> Self::Elem;
    fn reduce(&self, value: &Int) -> Self::Elem;
    fn random(&self, rng: &mut Rng) -> Self::Elem;
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// The inverse of a nonzero element.
    fn inverse(&self, a: &Self::Elem) -> Self::Elem;

    /// The word operations in a multiplication, for polling.
    fn cost(&self) -> usize {
        1
    }

    #[inline]
    fn is_zero(&self, a: &Self::Elem) -> bool {
        *a == self.zero()
    }

    #[inline]
    fn neg(&self, a: &Self::Elem) -> Self::Elem {
        self.sub(&self.zero(), a)
    }

    /// A sum of products. Implementations reduce once, at the end.
    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Self::Elem, &'a Self::Elem)>) -> Self::Elem
    where
        Self::Elem: 'a,
    {
        pairs.fold(self.zero(), |sum, (a, b)| self.add(&sum, &self.mul(a, b)))
    }
}

/// The integers modulo a prime of any size, as residues in `[0, p)`. Modulo a prime power it serves as long as
/// only units are inverted.
#[derive(Clone, Debug)]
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
}
