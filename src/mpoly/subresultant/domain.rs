//! The rings of coefficients that subresultants are computed over.

use crate::budget::poll;
use crate::mpoly::packed::{self, Packed, Packing, Product};
use crate::number::Int;

pub(super) trait Domain {
    /// The default is zero.
    type Elem: Clone + Default;

    fn one(&self) -> Self::Elem;
    fn is_zero(a: &Self::Elem) -> bool;
    fn negated(a: Self::Elem) -> Self::Elem;
    fn sum(&self, products: &[Product<Self::Elem>]) -> Self::Elem;
    fn div_exact(&self, dividend: Self::Elem, divisor: &Self::Elem) -> Self::Elem;

    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.sum(&[Product::plus(a, b)])
    }

    fn pow(&self, base: &Self::Elem, exponent: usize) -> Self::Elem {
        if exponent == 0 {
            self.one()
        } else {
            (1..exponent).fold(base.clone(), |power, _| self.mul(&power, base))
        }
    }
}

pub(super) struct Integers;

impl Domain for Integers {
    type Elem = Int;

    fn one(&self) -> Int {
        Int::ONE
    }

    fn is_zero(a: &Int) -> bool {
        a.is_zero()
    }

    fn negated(a: Int) -> Int {
        -a
    }

    fn sum(&self, products: &[Product<Int>]) -> Int {
        let mut sum = Int::ZERO;
        for &Product { factors: [a, b], is_negated } in products {
            poll(a.words() * b.words());
            if is_negated { sum.sub_mul(a, b) } else { sum.add_mul(a, b) }
        }
        sum
    }

    fn div_exact(&self, dividend: Int, divisor: &Int) -> Int {
        dividend.div_exact(divisor)
    }
}

pub(super) struct Polynomials<'a, P>(pub(super) &'a P);

impl<P: Packing> Domain for Polynomials<'_, P> {
    type Elem = Packed<P>;

    fn one(&self) -> Packed<P> {
        vec![(P::Key::default(), Int::ONE)]
    }

    fn is_zero(a: &Packed<P>) -> bool {
        a.is_empty()
    }

    fn negated(mut a: Packed<P>) -> Packed<P> {
        a.iter_mut().for_each(|(_, c)| c.negate());
        a
    }

    fn sum(&self, products: &[Product<Packed<P>>]) -> Packed<P> {
        packed::sum_of_products(self.0, products)
    }

    fn div_exact(&self, dividend: Packed<P>, divisor: &Packed<P>) -> Packed<P> {
        packed::div_exact(self.0, dividend, divisor)
    }
}
