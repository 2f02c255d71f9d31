//! The finite fields that the modular algorithms are written over.

use super::{Int, Rng};
use crate::budget::poll_wide;

pub(crate) type ElementMap<'a, E> = Box<dyn Fn(&E) -> E + 'a>;

pub(crate) trait Field {
    /// Elements are canonical, so `==` is equality in the field.
    type Elem: Clone + Eq + std::hash::Hash + std::fmt::Debug + 'static;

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

    /// The default is right for a prime field.
    fn characteristic(&self) -> Int {
        self.order()
    }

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

    /// `a * b + c * d`.
    #[inline]
    fn sum_of_two_products(
        &self,
        a: &Self::Elem,
        b: &Self::Elem,
        c: &Self::Elem,
        d: &Self::Elem,
    ) -> Self::Elem {
        self.dot([(a, b), (c, d)].into_iter())
    }

    /// [`dot`](Field::dot) of two slices as far as both go, in vector instructions where they help.
    #[inline]
    fn dot_slices(&self, a: &[Self::Elem], b: &[Self::Elem]) -> Self::Elem {
        self.dot(a.iter().zip(b))
    }

    /// The powers of `base` from 0 to `degree`.
    fn powers_up_to(&self, base: &Self::Elem, degree: u32) -> Vec<Self::Elem> {
        let powers = std::iter::successors(Some(self.one()), |power| Some(self.mul(power, base)));
        powers.take(degree as usize + 1).collect()
    }

    /// `row += factor * other` as far as both go, in vector instructions where they help.
    #[inline]
    fn add_multiple(&self, row: &mut [Self::Elem], factor: &Self::Elem, other: &[Self::Elem]) {
        for (a, b) in row.iter_mut().zip(other) {
            *a = self.add(a, &self.mul(factor, b));
        }
    }

    /// `row += (factors[0] + factors[1] x) * other`, where `row` is longer than the non-empty `other`: the usual step of
    /// Euclid's algorithm.
    fn add_linear_multiple(
        &self,
        row: &mut [Self::Elem],
        [low, high]: &[Self::Elem; 2],
        other: &[Self::Elem],
    ) {
        let n = other.len();
        row[0] = self.add(&row[0], &self.mul(low, &other[0]));
        for (a, pair) in row[1..].iter_mut().zip(other.windows(2)) {
            *a = self.add(a, &self.sum_of_two_products(low, &pair[1], high, &pair[0]));
        }
        row[n] = self.add(&row[n], &self.mul(high, &other[n - 1]));
    }

    /// The length from which [`add_multiple`](Field::add_multiple) takes less for each term than a dot product does.
    fn row_product_len(&self) -> usize {
        usize::MAX
    }

    /// The length of the shorter factor from which [`fast_product`](Field::fast_product) is to be used. The other
    /// thresholds of polynomial arithmetic are multiples of it.
    fn fast_product_len(&self) -> usize {
        usize::MAX
    }

    /// The convolution of two non-empty sequences, in quasi-linear time where the field has a way.
    fn fast_product(&self, f: &[Self::Elem], g: &[Self::Elem]) -> Vec<Self::Elem> {
        let mut product = vec![self.zero(); f.len() + g.len() - 1];
        f.iter().enumerate().for_each(|(i, a)| self.add_multiple(&mut product[i..], a, g));
        product
    }

    /// The monic gcd of two polynomials, if the field has a form of its own in which that is faster.
    fn packed_gcd(&self, _f: &[Self::Elem], _g: &[Self::Elem]) -> Option<Vec<Self::Elem>> {
        None
    }

    /// The map `a -> a^p` for the characteristic p, if it can be prepared so as to cost about one product.
    fn conjugation(&self) -> Option<ElementMap<'_, Self::Elem>> {
        None
    }

    /// For a non-negative exponent.
    fn power(&self, base: &Self::Elem, exponent: &Int) -> Self::Elem {
        if exponent.is_zero() {
            return self.one();
        }
        poll_wide(exponent.bits() as usize * self.cost());
        (0..exponent.bits() - 1).rev().fold(base.clone(), |power, bit| {
            let square = self.mul(&power, &power);
            if exponent.bit(bit) { self.mul(&square, base) } else { square }
        })
    }

    /// Inverts nonzero elements with one inversion and three products each (Montgomery's trick).
    fn invert_each(&self, elements: &mut [Self::Elem]) {
        let mut products_before = Vec::with_capacity(elements.len());
        let mut product = self.one();
        for a in elements.iter() {
            let next = self.mul(&product, a);
            products_before.push(std::mem::replace(&mut product, next));
        }
        let mut inverse = self.inverse(&product);
        for (a, before) in elements.iter_mut().zip(products_before).rev() {
            (*a, inverse) = (self.mul(&inverse, &before), self.mul(&inverse, a));
        }
    }
}

/// The integers modulo a prime. [`with_field!`](super::with_field) chooses among the representations.
pub(crate) trait PrimeField: Field + Clone {
    /// The residue in `[0, p)`.
    fn lift(&self, a: &Self::Elem) -> Int;

    /// The residue in `(-p/2, p/2]`, as a [`Ring`](super::Ring) keeps it.
    fn lift_symmetric(&self, a: &Self::Elem) -> Int;
}
