//! Division by a polynomial whose leading coefficient is a unit: classical, or by Newton's iteration.

use super::arithmetic::{FieldPoly, low_product, product_coefficient, trim};
use crate::budget::poll;
use crate::number::Field;

/// Newton's iteration pays once divisor and quotient are this many times as long as a fast product needs.
const NEWTON_MIN_RATIO: usize = 4;

pub(crate) fn quotient<F: Field>(field: &F, f: &[F::Elem], divisor: &[F::Elem]) -> FieldPoly<F> {
    let len = (f.len() + 1).saturating_sub(divisor.len());
    let block = len.min(divisor.len());
    if block / NEWTON_MIN_RATIO < field.fast_product_len() {
        return classical_quotient(field, f, divisor);
    }
    // Two halves need an inverse of only half the length.
    let inverse = reciprocal(field, divisor, block.min(len.div_ceil(2)));
    quotient_by_reciprocal(field, f, divisor, &inverse)
}

pub(crate) fn div_rem<F: Field>(
    field: &F,
    f: &[F::Elem],
    divisor: &[F::Elem],
) -> (FieldPoly<F>, FieldPoly<F>) {
    let quotient = quotient(field, f, divisor);
    let remainder = remainder(field, f, divisor, &quotient);
    (quotient, remainder)
}

pub(crate) fn rem<F: Field>(field: &F, f: &[F::Elem], divisor: &[F::Elem]) -> FieldPoly<F> {
    div_rem(field, f, divisor).1
}

/// [`rem`], in place if the quotient is linear, as it nearly always is in Euclid's algorithm.
pub(super) fn into_rem<F: Field>(field: &F, f: FieldPoly<F>, divisor: &[F::Elem]) -> FieldPoly<F> {
    match negated_linear_quotient(field, &f, divisor) {
        Some(factors) => plus_linear_multiple(field, f, &factors, divisor),
        None => rem(field, &f, divisor),
    }
}

/// The two negated coefficients of the quotient, if it is linear and the divisor is not constant.
pub(super) fn negated_linear_quotient<F: Field>(
    field: &F,
    f: &[F::Elem],
    divisor: &[F::Elem],
) -> Option<[F::Elem; 2]> {
    let n = divisor.len() - 1;
    if n == 0 || f.len() != n + 2 {
        return None;
    }
    let scale = field.neg(&field.inverse(&divisor[n]));
    let high = field.mul(&f[n + 1], &scale);
    Some([field.mul(&field.add(&f[n], &field.mul(&high, &divisor[n - 1])), &scale), high])
}

pub(super) fn plus_linear_multiple<F: Field>(
    field: &F,
    mut f: FieldPoly<F>,
    factors: &[F::Elem; 2],
    g: &[F::Elem],
) -> FieldPoly<F> {
    if !g.is_empty() {
        poll(2 * g.len() * field.cost());
        f.resize(f.len().max(g.len() + 1), field.zero());
        field.add_linear_multiple(&mut f, factors, g);
    }
    trim(field, f)
}

pub(super) fn remainder<F: Field>(
    field: &F,
    f: &[F::Elem],
    divisor: &[F::Elem],
    quotient: &[F::Elem],
) -> FieldPoly<F> {
    let mut low = low_product(field, quotient, divisor, f.len().min(divisor.len() - 1));
    low.iter_mut().zip(f).for_each(|(product, c)| *product = field.sub(c, product));
    trim(field, low)
}

pub(super) fn classical_quotient<F: Field>(field: &F, f: &[F::Elem], divisor: &[F::Elem]) -> FieldPoly<F> {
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

/// The `len` coefficients of the quotient of `x^(n + len - 1)` by a divisor of degree n.
pub(super) fn reciprocal<F: Field>(field: &F, divisor: &[F::Elem], len: usize) -> FieldPoly<F> {
    let top = &divisor[divisor.len().saturating_sub(len)..];
    if len / 2 < field.fast_product_len() {
        let mut power = vec![field.zero(); top.len() + len - 2];
        power.push(field.one());
        return classical_quotient(field, &power, top);
    }
    let high = reciprocal(field, top, len.div_ceil(2));
    let missing = len - high.len();
    // From the top, `top * high` is 1, then zeros, and then the error.
    let product = field.fast_product(top, &high);
    let error = &product[(top.len() - 1).saturating_sub(missing)..top.len() - 1];
    let mut low = high_product(field, error, &high, missing);
    low.iter_mut().for_each(|c| *c = field.neg(c));
    low.extend(high);
    low
}

/// The top `len` coefficients of a product, with zeros below if it has fewer.
fn high_product<F: Field>(field: &F, f: &[F::Elem], g: &[F::Elem], len: usize) -> Vec<F::Elem> {
    let [f, g] = [f, g].map(|h| &h[h.len().saturating_sub(len)..]);
    let total = (f.len() + g.len()).saturating_sub(1);
    let mut product = low_product(field, f, g, total);
    product.splice(..total.saturating_sub(len), vec![field.zero(); len.saturating_sub(total)]);
    product
}

/// Finds as many coefficients at a time as the divisor's [`reciprocal`] has.
pub(super) fn quotient_by_reciprocal<F: Field>(
    field: &F,
    f: &[F::Elem],
    divisor: &[F::Elem],
    reciprocal: &[F::Elem],
) -> FieldPoly<F> {
    let n = divisor.len() - 1;
    // The dividend from x^n up, which turns into the quotient from the top.
    let mut work = f[n.min(f.len())..].to_vec();
    let mut end = work.len();
    while end > 0 {
        let start = end.saturating_sub(reciprocal.len());
        let block = high_product(field, &work[start..end], reciprocal, end - start);
        let reach = start.min(n);
        if reach > 0 {
            let top = &divisor[n.saturating_sub(reach + block.len() - 1)..n];
            let product = low_product(field, &block, top, top.len());
            let touched = work[start - reach..start].iter_mut().zip(&product[top.len() - reach..]);
            touched.for_each(|(c, term)| *c = field.sub(c, term));
        }
        work[start..end].clone_from_slice(&block);
        end = start;
    }
    work
}
