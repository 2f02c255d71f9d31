//! Polynomials in x whose coefficients are power series in y, and the linear Hensel lifting of their factors.

use crate::budget::poll;
use crate::number::Field;
use crate::upoly::modular;

/// For each power of x, its coefficient as a dense polynomial in y. All rows have one length.
pub(super) type Bivariate<F> = Vec<Vec<<F as Field>::Elem>>;

/// Replaces `f` by the first `count` coefficients of `f(y + amount)`.
pub(super) fn shift<F: Field>(field: &F, f: &mut Vec<F::Elem>, amount: &F::Elem, count: usize) {
    let len = f.iter().rposition(|c| !field.is_zero(c)).unwrap_or(0);
    for done in 0..count.min(len) {
        poll(len * field.cost());
        (done..len).rev().for_each(|i| f[i] = field.add(&f[i], &field.mul(amount, &f[i + 1])));
    }
    f.resize(count, field.zero());
}

/// The coefficient of `y^k`.
pub(super) fn column<F: Field>(f: &[Vec<F::Elem>], k: usize) -> Vec<F::Elem> {
    f.iter().map(|row| row[k].clone()).collect()
}

/// The monic factor of `f` that begins with `g0`, and its cofactor, if they are coprime. Cost: the square of the
/// number of coefficients.
pub(super) fn split<F: Field>(field: &F, f: &Bivariate<F>, g0: &[F::Elem]) -> Option<[Bivariate<F>; 2]> {
    let precision = f[0].len();
    let (h0, remainder) = modular::div_rem(field, &column::<F>(f, 0), g0);
    let [gcd, h0_inverse, _] = modular::extended_gcd(field, &modular::rem(field, &h0, g0), g0);
    if !remainder.is_empty() || gcd.len() > 1 {
        return None;
    }
    let set_column = |rows: &mut Bivariate<F>, k: usize, values: &[F::Elem]| {
        rows.iter_mut().zip(values).for_each(|(row, c)| row[k] = c.clone())
    };
    // The rows of `h` run backwards until the end, so that products are dot products of slices.
    let [mut g, mut h] = [g0, &h0].map(|first| vec![vec![field.zero(); precision]; first.len()]);
    set_column(&mut g, 0, g0);
    set_column(&mut h, precision - 1, &h0);
    // The columns up to the last that is not zero.
    let (mut g_len, mut h_len) = (1, 1);
    for k in 1..precision {
        let mut error = column::<F>(f, k);
        let (first, end) = ((k + 1).saturating_sub(h_len).max(1), g_len);
        for (i, g_row) in g[..g.len() - 1].iter().enumerate().filter(|_| first < end) {
            poll((end - first) * h.len() * field.cost());
            for (cell, h_row) in error[i..].iter_mut().zip(&h) {
                *cell = field
                    .sub(cell, &field.dot_slices(&g_row[first..end], &h_row[precision - 1 - k + first..]));
            }
        }
        let error = modular::trim(field, error);
        if error.is_empty() {
            continue;
        }
        // Solves `g_k h0 + h_k g0 = error`, with `g_k` of lower degree than `g0`.
        let reduced = modular::rem(field, &error, g0);
        let g_k = modular::rem(field, &modular::mul(field, &reduced, &h0_inverse), g0);
        let h_k = modular::quotient(field, &modular::sub(field, &error, &modular::mul(field, &g_k, &h0)), g0);
        set_column(&mut g, k, &g_k);
        set_column(&mut h, precision - 1 - k, &h_k);
        (g_len, h_len) =
            (if g_k.is_empty() { g_len } else { k + 1 }, if h_k.is_empty() { h_len } else { k + 1 });
    }
    h.iter_mut().for_each(|row| row.reverse());
    Some([g, h])
}
