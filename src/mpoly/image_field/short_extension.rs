//! Extensions of degree 2 to 4, whose elements need no allocation.

use std::array::from_fn;

use super::ImageField;
use crate::number::{Field, Int, Rng};
use crate::upoly::modular;

const MAX_DEGREE: usize = 4;

/// An element is a polynomial in a root, with zeros from `degree` up.
pub(in crate::mpoly) struct ShortExtension<F: Field> {
    base: F,
    degree: usize,
    modulus: Vec<F::Elem>,
    /// Row i has coefficient i of the powers of the root from `degree` up.
    reductions: [[F::Elem; MAX_DEGREE - 1]; MAX_DEGREE],
}

impl<F: Field<Elem: Copy>> ShortExtension<F> {
    /// With `2^bits` elements or more, if the degree allows.
    pub(super) fn near(base: F, bits: u64) -> Self {
        let degree =
            (2..MAX_DEGREE).find(|&n| base.order().pow(n as u32).bits() > bits).unwrap_or(MAX_DEGREE);
        let mut rng = Rng::new();
        let modulus = loop {
            let monic: Vec<F::Elem> =
                (0..degree).map(|_| base.random(&mut rng)).chain([base.one()]).collect();
            if modular::is_irreducible(&base, &monic) {
                break monic;
            }
        };
        let powers: [Vec<F::Elem>; MAX_DEGREE - 1] = from_fn(|k| {
            modular::rem(&base, &[vec![base.zero(); degree + k], vec![base.one()]].concat(), &modulus)
        });
        let reductions = from_fn(|i| from_fn(|k| powers[k].get(i).copied().unwrap_or(base.zero())));
        ShortExtension { base, degree, modulus, reductions }
    }

    #[inline]
    fn element(&self, mut coefficient: impl FnMut(usize) -> F::Elem) -> [F::Elem; MAX_DEGREE] {
        from_fn(|i| if i < self.degree { coefficient(i) } else { self.base.zero() })
    }

    #[inline]
    fn constant(&self, c: F::Elem) -> [F::Elem; MAX_DEGREE] {
        from_fn(|i| if i == 0 { c } else { self.base.zero() })
    }

    /// With the degree as a constant, so that the loops unroll.
    #[inline]
    fn product<const N: usize>(&self, a: &[F::Elem], b: &[F::Elem]) -> [F::Elem; MAX_DEGREE] {
        let zero = self.base.zero();
        let pairs = |k: usize| ((k + 1).saturating_sub(N)..N.min(k + 1)).map(move |i| (&a[i], &b[k - i]));
        let high: [F::Elem; N] = from_fn(|k| if k + 1 < N { self.base.dot(pairs(N + k)) } else { zero });
        from_fn(|i| {
            if i < N {
                self.base.dot(pairs(i).chain(high[..N - 1].iter().zip(&self.reductions[i])))
            } else {
                zero
            }
        })
    }
}

impl<F: Field<Elem: Copy>> Field for ShortExtension<F> {
    type Elem = [F::Elem; MAX_DEGREE];

    fn order(&self) -> Int {
        self.base.order().pow(self.degree as u32)
    }

    fn characteristic(&self) -> Int {
        self.base.characteristic()
    }

    fn cost(&self) -> usize {
        2 * self.degree * self.degree
    }

    #[inline]
    fn zero(&self) -> Self::Elem {
        self.constant(self.base.zero())
    }

    #[inline]
    fn one(&self) -> Self::Elem {
        self.constant(self.base.one())
    }

    #[inline]
    fn reduce(&self, value: &Int) -> Self::Elem {
        self.constant(self.base.reduce(value))
    }

    fn random(&self, rng: &mut Rng) -> Self::Elem {
        self.element(|_| self.base.random(rng))
    }

    #[inline]
    fn add(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.element(|i| self.base.add(&a[i], &b[i]))
    }

    #[inline]
    fn sub(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        self.element(|i| self.base.sub(&a[i], &b[i]))
    }

    fn mul(&self, a: &Self::Elem, b: &Self::Elem) -> Self::Elem {
        match self.degree {
            2 => self.product::<2>(a, b),
            3 => self.product::<3>(a, b),
            _ => self.product::<4>(a, b),
        }
    }

    fn inverse(&self, a: &Self::Elem) -> Self::Elem {
        let [gcd, inverse, _] =
            modular::extended_gcd(&self.base, &modular::trim(&self.base, a.to_vec()), &self.modulus);
        assert!(gcd.len() == 1, "zero has no inverse");
        self.element(|i| inverse.get(i).copied().unwrap_or(self.base.zero()))
    }
}

impl<F: ImageField<Elem: Copy>> ImageField for ShortExtension<F> {
    fn to_residue(&self, a: &Self::Elem) -> Option<Int> {
        a[1..].iter().all(|c| self.base.is_zero(c)).then(|| self.base.to_residue(&a[0]))?
    }
}
