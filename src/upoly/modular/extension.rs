//! The finite field F[t]/(m).

use super::arithmetic::{FieldPoly, add, mul, sub, trim};
use super::euclid::extended_gcd;
use super::frobenius::Frobenius;
use super::modulus::Modulus;
use crate::budget::require;
use crate::number::{ElementMap, Field, Int, Rng};

/// Below this length, polynomials over an extension are always multiplied by the schoolbook.
const KRONECKER_MIN_LEN: usize = 4;

/// Elements are polynomials over the base of lower degree than the modulus.
pub(crate) struct Extension<F: Field> {
    base: F,
    modulus: Modulus<F>,
}

impl<F: Field> Extension<F> {
    /// For an irreducible modulus.
    pub(crate) fn new(base: F, modulus: FieldPoly<F>) -> Extension<F> {
        Extension { modulus: Modulus::new(&base, &modulus), base }
    }
}

impl<F: Field> Field for Extension<F> {
    type Elem = FieldPoly<F>;

    fn order(&self) -> Int {
        self.base.order().pow(self.modulus.degree() as u32)
    }

    fn characteristic(&self) -> Int {
        self.base.characteristic()
    }

    fn zero(&self) -> Self::Elem {
        Vec::new()
    }

    fn one(&self) -> Self::Elem {
        vec![self.base.one()]
    }

    fn reduce(&self, value: &Int) -> Self::Elem {
        trim(&self.base, vec![self.base.reduce(value)])
    }

    fn random(&self, rng: &mut Rng) -> Self::Elem {
        trim(&self.base, (0..self.modulus.degree()).map(|_| self.base.random(rng)).collect())
    }

    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        add(&self.base, a, b)
    }

    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        sub(&self.base, a, b)
    }

    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.modulus.mul(&self.base, a, b)
    }

    fn inverse(&self, a: &Self::Elem) -> Self::Elem {
        let [gcd, inverse, _] = extended_gcd(&self.base, a, self.modulus.poly());
        require(gcd.len() == 1, "an element has no inverse in the ring");
        inverse
    }

    fn cost(&self) -> usize {
        20 + self.modulus.degree().pow(2) * self.base.cost()
    }

    fn dot<'a>(&self, pairs: impl Iterator<Item = (&'a Self::Elem, &'a Self::Elem)>) -> Self::Elem {
        let (base, n) = (&self.base, self.modulus.degree());
        if n >= base.fast_product_len() {
            let sum = pairs.fold(Vec::new(), |sum, (a, b)| add(base, &sum, &mul(base, a, b)));
            return self.modulus.reduce(base, sum);
        }
        let pairs: smallvec::SmallVec<[_; 16]> =
            pairs.filter(|(a, b)| !a.is_empty() && !b.is_empty()).collect();
        let len = pairs.iter().map(|(a, b)| a.len() + b.len() - 1).max().unwrap_or(0);
        let coefficient = |k: usize| {
            base.dot(pairs.iter().flat_map(|(a, b)| {
                let (first, end) = ((k + 1).saturating_sub(b.len()), a.len().min(k + 1));
                (first..end).map(move |i| (&a[i], &b[k - i]))
            }))
        };
        self.modulus.reduce(base, (0..len).map(coefficient).collect())
    }

    fn fast_product_len(&self) -> usize {
        (self.base.fast_product_len() / self.modulus.degree()).max(KRONECKER_MIN_LEN)
    }

    /// Kronecker substitution: one product over the base, with gaps for the coefficients to grow into.
    fn fast_product(&self, f: &[Self::Elem], g: &[Self::Elem]) -> Vec<Self::Elem> {
        let longest = |f: &[Self::Elem]| f.iter().map(Vec::len).max().unwrap_or(0).max(1);
        let (base, width) = (&self.base, longest(f) + longest(g) - 1);
        let pack = |f: &[Self::Elem]| {
            let mut packed = vec![base.zero(); f.len() * width];
            packed.chunks_mut(width).zip(f).for_each(|(slot, c)| slot[..c.len()].clone_from_slice(c));
            trim(base, packed)
        };
        let a = pack(f);
        let packed = if std::ptr::eq(f, g) { mul(base, &a, &a) } else { mul(base, &a, &pack(g)) };
        let mut product: Vec<_> =
            packed.chunks(width).map(|sum| self.modulus.reduce(base, sum.to_vec())).collect();
        product.resize(f.len() + g.len() - 1, Vec::new());
        product
    }

    /// Over a prime field, the conjugate of `a(t)` is `a(t^p)`.
    fn conjugation(&self) -> Option<ElementMap<'_, Self::Elem>> {
        let (base, modulus) = (&self.base, &self.modulus);
        let p = Some(base.order()).filter(|order| *order == base.characteristic())?;
        let image = modulus.pow(base, &[base.zero(), base.one()], &p);
        let map = Frobenius::composition(base, modulus, &image, modulus.degree());
        Some(Box::new(move |a| map.apply(base, modulus, a)))
    }
}
