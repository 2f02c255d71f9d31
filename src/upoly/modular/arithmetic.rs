//! Classical arithmetic. Each coefficient is one dot product, so it is reduced once.

use super::FieldPoly;
use crate::budget::poll;
use crate::number::{Field, Int};
use crate::upoly::ZPoly;

/// Coefficients computed between two polls.
const POLL_STRIDE: usize = 32;

pub(crate) fn trim<F: Field>(field: &F, mut f: FieldPoly<F>) -> FieldPoly<F> {
    while f.last().is_some_and(|c| field.is_zero(c)) {
        f.pop();
    }
    f
}

pub(crate) fn reduce<F: Field>(field: &F, f: &ZPoly) -> FieldPoly<F> {
    trim(field, f.coefficients().iter().map(|c| field.reduce(c)).collect())
}

fn combine<F: Field>(
    field: &F,
    f: &[F::Elem],
    g: &[F::Elem],
    operation: impl Fn(&F, &F::Elem, &F::Elem) -> F::Elem,
) -> FieldPoly<F> {
    let zero = field.zero();
    let pairs = (0..f.len().max(g.len())).map(|i| (f.get(i).unwrap_or(&zero), g.get(i).unwrap_or(&zero)));
    trim(field, pairs.map(|(a, b)| operation(field, a, b)).collect())
}

pub(crate) fn add<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem]) -> FieldPoly<F> {
    combine(field, f, g, F::add)
}

pub(crate) fn sub<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem]) -> FieldPoly<F> {
    combine(field, f, g, F::sub)
}

/// `f` times a unit.
pub(crate) fn scale<F: Field>(field: &F, f: &[F::Elem], unit: &F::Elem) -> FieldPoly<F> {
    f.iter().map(|c| field.mul(c, unit)).collect()
}

pub(crate) fn monic<F: Field>(field: &F, f: &[F::Elem]) -> FieldPoly<F> {
    f.last().map_or_else(Vec::new, |leading| scale(field, f, &field.inverse(leading)))
}

pub(crate) fn derivative<F: Field>(field: &F, f: &[F::Elem]) -> FieldPoly<F> {
    trim(field, f.iter().enumerate().skip(1).map(|(i, c)| field.mul(c, &field.reduce(&i.into()))).collect())
}

/// The coefficient of `x^k` in `f g`.
#[inline]
fn product_coefficient<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem], k: usize) -> F::Elem {
    let (first, end) = ((k + 1).saturating_sub(g.len()), f.len().min(k + 1));
    if first >= end {
        return field.zero();
    }
    if k % POLL_STRIDE == POLL_STRIDE - 1 {
        poll(POLL_STRIDE * (end - first) * field.cost());
    }
    field.dot(f[first..end].iter().zip(g[k + 1 - end..=k - first].iter().rev()))
}

pub(crate) fn mul<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem]) -> FieldPoly<F> {
    let len = (f.len() + g.len()).saturating_sub(1);
    trim(field, (0..len).map(|k| product_coefficient(field, f, g, k)).collect())
}

/// The quotient by a `divisor` whose leading coefficient is a unit.
pub(crate) fn quotient<F: Field>(field: &F, f: &[F::Elem], divisor: &[F::Elem]) -> FieldPoly<F> {
    poll(f.len() * field.cost());
    let n = divisor.len() - 1;
    let inverse = (divisor[n] != field.one() && f.len() > n).then(|| field.inverse(&divisor[n]));
    let mut quotient = vec![field.zero(); f.len().saturating_sub(n)];
    for k in (0..quotient.len()).rev() {
        let rest = field.sub(&f[k + n], &product_coefficient(field, &quotient, &divisor[..n], k + n));
        quotient[k] = match &inverse {
            Some(inverse) => field.mul(&rest, inverse),
            None => rest,
        };
    }
    quotient
}

pub(crate) fn div_rem<F: Field>(
    field: &F,
    f: &[F::Elem],
    divisor: &[F::Elem],
) -> (FieldPoly<F>, FieldPoly<F>) {
    let quotient = quotient(field, f, divisor);
    let low = f.iter().take(divisor.len() - 1).enumerate();
    let remainder =
        low.map(|(k, c)| field.sub(c, &product_coefficient(field, &quotient, divisor, k))).collect();
    (quotient, trim(field, remainder))
}

pub(crate) fn rem<F: Field>(field: &F, f: &[F::Elem], divisor: &[F::Elem]) -> FieldPoly<F> {
    div_rem(field, f, divisor).1
}

/// `base^exponent` modulo a non-constant polynomial.
pub(crate) fn pow_mod<F: Field>(
    field: &F,
    base: &[F::Elem],
    exponent: &Int,
    modulus: &[F::Elem],
) -> FieldPoly<F> {
    (0..exponent.bits()).rev().fold(vec![field.one()], |power, bit| {
        let square = rem(field, &mul(field, &power, &power), modulus);
        if exponent.bit(bit) { rem(field, &mul(field, &square, base), modulus) } else { square }
    })
}
