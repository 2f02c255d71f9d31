//! What Collins's method computes in: eight primes at once for the integers, or a prime field itself.

use crate::number::lanes::{self, LaneRing, Lanes};
use crate::number::{Field, Int, Rng};

/// A product of prime fields.
pub(super) trait Residues {
    /// The default is zero.
    type Elem: Copy + Default + PartialEq;

    fn one(&self) -> Self::Elem;
    fn reduce(&self, value: &Int) -> Self::Elem;
    fn plus(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn minus(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    fn times(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem;
    /// `a * b + c * d`.
    fn two_products(&self, a: &Self::Elem, b: &Self::Elem, c: &Self::Elem, d: &Self::Elem) -> Self::Elem;
    fn three_products(&self, a: [&Self::Elem; 3], b: [&Self::Elem; 3]) -> Self::Elem;
    fn invert_all(&self, units: &mut [Self::Elem]);
    fn is_unit(a: &Self::Elem) -> bool;
    /// A primitive one, if roots of this order are at hand.
    fn root_of_unity(&self, order: usize) -> Option<Self::Elem>;

    /// A unit in the lanes, whose primes are above it.
    fn random_start(&self, rng: &mut Rng) -> Self::Elem {
        self.reduce(&(1 + rng.below(1 << 30)).into())
    }

    #[inline(always)]
    fn negated(&self, a: &Self::Elem) -> Self::Elem {
        self.minus(&Self::Elem::default(), a)
    }

    /// `a * base^exponent`, for the small exponents of degree gaps.
    #[inline(always)]
    fn times_power(&self, mut a: Self::Elem, base: &Self::Elem, exponent: usize) -> Self::Elem {
        for _ in 0..exponent {
            a = self.times(&a, base);
        }
        a
    }
}

impl Residues for LaneRing {
    type Elem = Lanes;

    #[inline(always)]
    fn one(&self) -> Lanes {
        self.one
    }

    fn reduce(&self, value: &Int) -> Lanes {
        LaneRing::reduce(self, value)
    }

    #[inline(always)]
    fn plus(&self, a: &Lanes, b: &Lanes) -> Lanes {
        LaneRing::plus(self, a, b)
    }

    #[inline(always)]
    fn minus(&self, a: &Lanes, b: &Lanes) -> Lanes {
        LaneRing::minus(self, a, b)
    }

    #[inline(always)]
    fn times(&self, a: &Lanes, b: &Lanes) -> Lanes {
        LaneRing::times(self, a, b)
    }

    #[inline(always)]
    fn two_products(&self, a: &Lanes, b: &Lanes, c: &Lanes, d: &Lanes) -> Lanes {
        self.dot([a, c], [b, d])
    }

    #[inline(always)]
    fn three_products(&self, a: [&Lanes; 3], b: [&Lanes; 3]) -> Lanes {
        self.dot(a, b)
    }

    #[inline(always)]
    fn invert_all(&self, units: &mut [Lanes]) {
        LaneRing::invert_all(self, units);
    }

    #[inline(always)]
    fn is_unit(a: &Lanes) -> bool {
        lanes::is_unit(a)
    }

    fn root_of_unity(&self, order: usize) -> Option<Lanes> {
        Some(LaneRing::root_of_unity(self, order))
    }

    #[inline(always)]
    fn negated(&self, a: &Lanes) -> Lanes {
        LaneRing::negated(self, a)
    }

    #[inline(always)]
    fn times_power(&self, a: Lanes, base: &Lanes, exponent: usize) -> Lanes {
        LaneRing::times_power(self, a, base, exponent)
    }
}

/// One field in Montgomery form, where zero is the default.
pub(super) struct Single<'a, F>(pub(super) &'a F);

impl<F: Field<Elem: Copy + Default>> Residues for Single<'_, F> {
    type Elem = F::Elem;

    #[inline]
    fn one(&self) -> F::Elem {
        self.0.one()
    }

    fn reduce(&self, value: &Int) -> F::Elem {
        self.0.reduce(value)
    }

    #[inline]
    fn plus(&self, a: &F::Elem, b: &F::Elem) -> F::Elem {
        self.0.add(a, b)
    }

    #[inline]
    fn minus(&self, a: &F::Elem, b: &F::Elem) -> F::Elem {
        self.0.sub(a, b)
    }

    #[inline]
    fn times(&self, a: &F::Elem, b: &F::Elem) -> F::Elem {
        self.0.mul(a, b)
    }

    #[inline]
    fn two_products(&self, a: &F::Elem, b: &F::Elem, c: &F::Elem, d: &F::Elem) -> F::Elem {
        self.0.sum_of_two_products(a, b, c, d)
    }

    #[inline]
    fn three_products(&self, a: [&F::Elem; 3], b: [&F::Elem; 3]) -> F::Elem {
        self.plus(&self.two_products(a[0], b[0], a[1], b[1]), &self.times(a[2], b[2]))
    }

    fn invert_all(&self, units: &mut [F::Elem]) {
        self.0.invert_each(units);
    }

    #[inline]
    fn is_unit(a: &F::Elem) -> bool {
        *a != F::Elem::default()
    }

    fn root_of_unity(&self, _: usize) -> Option<F::Elem> {
        None
    }
}
