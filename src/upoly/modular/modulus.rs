//! Arithmetic modulo a fixed polynomial.

use super::arithmetic::{FieldPoly, monic, mul, trim};
use super::division::{classical_quotient, quotient_by_reciprocal, reciprocal, remainder};
use crate::budget::poll_every;
use crate::number::{Field, Int};

/// With at most this many terms below the top, and gaps between them, a modulus is reduced by term.
const SPARSE_MAX_TERMS: usize = 8;

/// Exponents from this many bits are read several bits at a time.
const WINDOW_MIN_BITS: u64 = 24;
const WINDOW_BITS: u64 = 4;

#[derive(Clone, Debug)]
enum Reduction<E> {
    Classical,
    /// The negated terms below the top.
    Sparse(Vec<(usize, E)>),
    Reciprocal(Vec<E>),
}

/// A non-constant polynomial, made monic and prepared for many reductions.
#[derive(Clone, Debug)]
pub(crate) struct Modulus<F: Field> {
    poly: FieldPoly<F>,
    reduction: Reduction<F::Elem>,
}

impl<F: Field> Modulus<F> {
    pub(crate) fn new(field: &F, f: &[F::Elem]) -> Modulus<F> {
        let n = f.len() - 1;
        let poly = if f[n] == field.one() { f.to_vec() } else { monic(field, f) };
        let terms = poly[..n].iter().enumerate().filter(|(_, c)| !field.is_zero(c));
        let reduction = if terms.clone().count() <= SPARSE_MAX_TERMS.min(n / 2) {
            Reduction::Sparse(terms.map(|(i, c)| (i, field.neg(c))).collect())
        } else if n / 2 >= field.fast_product_len() {
            Reduction::Reciprocal(reciprocal(field, &poly, n))
        } else {
            Reduction::Classical
        };
        Modulus { poly, reduction }
    }

    pub(super) fn poly(&self) -> &[F::Elem] {
        &self.poly
    }

    pub(super) fn degree(&self) -> usize {
        self.poly.len() - 1
    }

    /// The operand may have zeros on top.
    pub(crate) fn reduce(&self, field: &F, mut f: Vec<F::Elem>) -> FieldPoly<F> {
        let n = self.degree();
        let quotient = match &self.reduction {
            _ if f.len() <= n => return trim(field, f),
            Reduction::Classical => classical_quotient(field, &f, &self.poly),
            Reduction::Reciprocal(reciprocal) => quotient_by_reciprocal(field, &f, &self.poly, reciprocal),
            Reduction::Sparse(terms) => {
                for shift in (0..f.len() - n).rev() {
                    poll_every(shift, terms.len() * field.cost());
                    for (i, c) in terms {
                        f[shift + i] = field.add(&f[shift + i], &field.mul(c, &f[shift + n]));
                    }
                }
                f.truncate(n);
                return trim(field, f);
            }
        };
        remainder(field, &f, &self.poly, &quotient)
    }

    pub(crate) fn mul(&self, field: &F, f: &[F::Elem], g: &[F::Elem]) -> FieldPoly<F> {
        self.reduce(field, mul(field, f, g))
    }

    pub(super) fn square(&self, field: &F, f: &[F::Elem]) -> FieldPoly<F> {
        if !field.is_zero(&field.add(&field.one(), &field.one())) {
            return self.mul(field, f, f);
        }
        let mut square = vec![field.zero(); (2 * f.len()).saturating_sub(1)];
        square.iter_mut().step_by(2).zip(f).for_each(|(square, c)| *square = field.mul(c, c));
        self.reduce(field, square)
    }

    /// By a sliding window, unless the base is so short that products by it cost little.
    pub(super) fn pow(&self, field: &F, base: &[F::Elem], exponent: &Int) -> FieldPoly<F> {
        let width = if base.len() > 2 && exponent.bits() >= WINDOW_MIN_BITS { WINDOW_BITS } else { 1 };
        let mut odd_powers = vec![self.reduce(field, base.to_vec())];
        if width > 1 {
            let square = self.square(field, &odd_powers[0]);
            (1..1 << (width - 1)).for_each(|k| odd_powers.push(self.mul(field, &odd_powers[k - 1], &square)));
        }
        let (mut power, mut unread) = (vec![field.one()], exponent.bits());
        while unread > 0 {
            let top = unread - 1;
            unread = match exponent.bit(top) {
                true => (unread.saturating_sub(width)..top).find(|&bit| exponent.bit(bit)).unwrap_or(top),
                false => top,
            };
            let mut digit = 0;
            for bit in (unread..=top).rev() {
                (power, digit) = (self.square(field, &power), 2 * digit + usize::from(exponent.bit(bit)));
            }
            if digit > 0 {
                power = self.mul(field, &power, &odd_powers[digit / 2]);
            }
        }
        power
    }
}

/// `base^exponent` modulo a non-constant polynomial.
pub(crate) fn pow_mod<F: Field>(
    field: &F,
    base: &[F::Elem],
    exponent: &Int,
    modulus: &[F::Elem],
) -> FieldPoly<F> {
    Modulus::new(field, modulus).pow(field, base, exponent)
}
