//! Sums and products.

use crate::budget::poll;
use crate::number::{Field, PrimeField};
use crate::upoly::ZPoly;

pub(crate) type FieldPoly<F> = Vec<<F as Field>::Elem>;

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

/// In symmetric residues.
pub(crate) fn lift<F: PrimeField>(field: &F, f: &[F::Elem]) -> ZPoly {
    ZPoly::new(f.iter().map(|c| field.lift_symmetric(c)).collect())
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

/// The coefficient of `x^k` in `f g`. As one dot product, it is reduced once.
#[inline]
pub(super) fn product_coefficient<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem], k: usize) -> F::Elem {
    let (first, end) = ((k + 1).saturating_sub(g.len()), f.len().min(k + 1));
    if first >= end {
        return field.zero();
    }
    if k % POLL_STRIDE == POLL_STRIDE - 1 {
        poll(POLL_STRIDE * (end - first) * field.cost());
    }
    field.dot(f[first..end].iter().zip(g[k + 1 - end..=k - first].iter().rev()))
}

/// The coefficients of `f g` below `x^len`, all `len` of them.
pub(super) fn low_product<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem], len: usize) -> Vec<F::Elem> {
    let (f, g) = (&f[..f.len().min(len)], &g[..g.len().min(len)]);
    let (short, long) = if f.len() <= g.len() { (f, g) } else { (g, f) };
    if short.len() < field.fast_product_len() && long.len() >= field.row_product_len() {
        let mut product = vec![field.zero(); len];
        for (i, c) in short.iter().enumerate().filter(|(_, c)| !field.is_zero(c)) {
            poll(long.len());
            field.add_multiple(&mut product[i..], c, long);
        }
        return product;
    }
    if short.len() < field.fast_product_len() {
        return (0..len).map(|k| product_coefficient(field, f, g, k)).collect();
    }
    let mut product = field.fast_product(f, g);
    product.resize(len, field.zero());
    product
}

pub(crate) fn mul<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem]) -> FieldPoly<F> {
    trim(field, low_product(field, f, g, (f.len() + g.len()).saturating_sub(1)))
}

/// The product of all the polynomials, as a balanced tree.
pub(crate) fn product<F: Field>(field: &F, factors: &[FieldPoly<F>]) -> FieldPoly<F> {
    match factors {
        [] => vec![field.one()],
        [f] => f.clone(),
        _ => {
            let (left, right) = factors.split_at(factors.len() / 2);
            mul(field, &product(field, left), &product(field, right))
        }
    }
}
