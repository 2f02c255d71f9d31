//! The rings of coefficients that subresultants are computed over.

use std::cell::Cell;

use smallvec::SmallVec;

use super::dense::{self, Dense};
use crate::budget::poll;
use crate::mpoly::packed::{self, Packed, Packing, Product};
use crate::number::{Int, Ring};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Wanted {
    Resultant,
    PrincipalCoefficients,
    Chain,
}

/// From the constant up.
pub(super) type Coefficients<D> = SmallVec<[<D as Domain>::Elem; 3]>;

/// For each index from 0, the coefficients that are wanted of that subresultant.
pub(super) type Results<D> = SmallVec<[Coefficients<D>; 3]>;

impl Wanted {
    /// How many results there are, if the lower degree is `n`.
    pub(super) fn count(self, n: usize) -> usize {
        if self == Wanted::Resultant { 1 } else { n + 1 }
    }
}

pub(super) trait Domain {
    /// The default is zero.
    type Elem: Clone + Default;

    fn one(&self) -> Self::Elem;
    fn is_zero(a: &Self::Elem) -> bool;
    /// Modulo 2 the result is not a symmetric residue.
    fn negated(a: Self::Elem) -> Self::Elem;
    fn sum(&self, products: &[Product<Self::Elem>]) -> Self::Elem;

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

/// What the remainder sequence needs beyond that.
pub(super) trait Dividing: Domain {
    fn div_exact(&self, dividend: Self::Elem, divisor: &Self::Elem) -> Self::Elem;
}

/// The integers or a prime field.
pub(super) struct Scalars<'a>(pub(super) &'a Ring);

impl Domain for Scalars<'_> {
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
        self.0.reduce(sum)
    }
}

impl Dividing for Scalars<'_> {
    fn div_exact(&self, dividend: Int, divisor: &Int) -> Int {
        if self.0.is_integers() {
            dividend.div_exact(divisor)
        } else {
            self.0.divide_exactly(&dividend, divisor)
        }
    }
}

pub(super) const UNLIMITED: usize = usize::MAX;

/// How long the direct methods may try, roughly in nanoseconds.
pub(super) struct Allowance<'a> {
    spent: Cell<usize>,
    limit: Cell<usize>,
    /// Asked for the final limit when the first is passed.
    second_opinion: Cell<Option<&'a dyn Fn() -> usize>>,
}

impl<'a> Allowance<'a> {
    pub(super) fn new(limit: usize, second_opinion: Option<&'a dyn Fn() -> usize>) -> Self {
        Allowance { spent: 0.into(), limit: limit.into(), second_opinion: second_opinion.into() }
    }

    fn spend(&self, cost: impl FnOnce() -> usize) {
        if self.limit.get() != UNLIMITED {
            self.spent.set(self.spent.get().saturating_add(cost()));
        }
        if self.is_spent()
            && let Some(limit) = self.second_opinion.take()
        {
            self.limit.set(limit());
        }
    }

    pub(super) fn is_spent(&self) -> bool {
        self.spent.get() > self.limit.get()
    }
}

/// Once its allowance is spent it computes only zeros, which ends any of the algorithms quickly.
pub(super) struct Polynomials<'a, P> {
    packing: &'a P,
    ring: &'a Ring,
    dense: Dense<'a, P>,
    allowance: Allowance<'a>,
}

impl<'a, P: Packing> Polynomials<'a, P> {
    pub(super) fn new(packing: &'a P, slots: usize, ring: &'a Ring, allowance: Allowance<'a>) -> Self {
        Polynomials { packing, ring, dense: Dense { packing, slots, ring }, allowance }
    }

    pub(super) fn is_spent(&self) -> bool {
        self.allowance.is_spent()
    }

    /// Pays for products of these factors, and tells whether that was possible.
    fn afford<'b>(&self, products: impl Iterator<Item = [&'b Packed<P>; 2]>) -> bool
    where
        P: 'b,
    {
        let cost = |[a, b]: [&Packed<P>; 2]| {
            let each = match [a, b].map(|p| p.get(p.len() / 2).map_or(0, |term| term.1.bits() as usize)) {
                [..64, ..64] => 4,
                [..120, ..120] => 8,
                [x, y] => 20 + (x / 64 + 1) * (y / 64 + 1) / 2,
            };
            60 + 15 * (a.len() + b.len()) + (a.len() * b.len()).saturating_mul(each)
        };
        self.allowance.spend(|| products.map(cost).fold(0, usize::saturating_add));
        !self.is_spent()
    }
}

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
        if !self.afford(products.iter().map(|product| product.factors)) {
            return Vec::new();
        }
        if products.iter().all(|product| product.factors.iter().any(|factor| factor.len() < dense::MIN_TERMS))
        {
            return packed::sum_of_products(self.packing, products, self.ring);
        }
        let (one, known): (_, Vec<_>) =
            (self.one(), products.iter().map(|p| self.dense.product(p.factors)).collect());
        let rest = products.iter().zip(&known).map(|(product, known)| Product {
            factors: known.as_ref().map_or(product.factors, |known| [&one, known]),
            is_negated: product.is_negated,
        });
        packed::sum_of_products(self.packing, &rest.collect::<Vec<_>>(), self.ring)
    }
}

impl<P: Packing> Dividing for Polynomials<'_, P> {
    fn div_exact(&self, dividend: Packed<P>, divisor: &Packed<P>) -> Packed<P> {
        if self.is_spent() {
            return Vec::new();
        }
        let quotient = match self.dense.quotient(&dividend, divisor) {
            Some(quotient) => quotient,
            None => packed::div_exact(self.packing, dividend, divisor, self.ring),
        };
        self.afford([[&quotient, divisor]].into_iter());
        quotient
    }
}
