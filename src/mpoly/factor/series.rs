//! Polynomials in x whose coefficients are power series in y, and the linear Hensel lifting of their factors.

use std::ops::Range;

use super::nodes::Nodes;
use crate::budget::poll;
use crate::number::Field;
use crate::upoly::modular;

/// Lifting by coefficients skips those beyond the degree of a factor, so it does better than its estimate.
const VALUES_MARGIN: usize = 2;

/// For each power of x, its coefficient as a dense polynomial in y. All rows have one length.
pub(super) type Bivariate<F> = Vec<Vec<<F as Field>::Elem>>;

/// The coefficient of `y^k`.
pub(super) fn column<F: Field>(f: &[Vec<F::Elem>], k: usize) -> Vec<F::Elem> {
    f.iter().map(|row| row[k].clone()).collect()
}

/// The monic factor of `f` that begins with `g0`, and its cofactor, if they are coprime.
pub(super) fn split<F: Field>(field: &F, f: &Bivariate<F>, g0: &[F::Elem]) -> Option<[Bivariate<F>; 2]> {
    let (degree, precision) = (f.len() - 1, f[0].len());
    // The products for one power of y. Values need no more than one for each point, but must be converted.
    let by_coefficients = (g0.len() - 1) * (f.len() + 1).saturating_sub(g0.len()) * precision / 2;
    let by_values = degree * (precision / 2 + 2 * degree);
    let nodes = if by_coefficients > VALUES_MARGIN * by_values { Nodes::new(field, degree) } else { None };
    split_with(field, f, g0, nodes)
}

/// Cost: quartic in the degree. With nodes it is cubic, since the series are multiplied at values of x (Bernardin;
/// Monagan).
fn split_with<F: Field>(
    field: &F,
    f: &Bivariate<F>,
    g0: &[F::Elem],
    nodes: Option<Nodes<F>>,
) -> Option<[Bivariate<F>; 2]> {
    let precision = f[0].len();
    let (h0, remainder) = modular::div_rem(field, &column::<F>(f, 0), g0);
    let [gcd, h0_inverse, _] = modular::extended_gcd(field, &modular::rem(field, &h0, g0), g0);
    if !remainder.is_empty() || gcd.len() > 1 {
        return None;
    }
    let mut factors = Pair::new(field, [g0.len(), h0.len()], precision);
    factors.set(0, g0, &h0);
    let mut at_nodes = nodes.map(|nodes| (nodes, Pair::new(field, [f.len() - 1; 2], precision)));
    for k in 1..precision {
        let mut error = column::<F>(f, k);
        if let Some(columns) = factors.inner_columns(k) {
            let known = match &at_nodes {
                Some((nodes, values)) => nodes.interpolate(&values.row_by_row(k, columns)),
                None => factors.product(k, columns),
            };
            error.iter_mut().zip(&known).for_each(|(cell, c)| *cell = field.sub(cell, c));
        }
        let error = modular::trim(field, error);
        if error.is_empty() {
            continue;
        }
        // Solves `g_k h0 + h_k g0 = error`, with `g_k` of lower degree than `g0`.
        let reduced = modular::rem(field, &error, g0);
        let g_k = modular::rem(field, &modular::mul(field, &reduced, &h0_inverse), g0);
        let h_k = modular::quotient(field, &modular::sub(field, &error, &modular::mul(field, &g_k, &h0)), g0);
        factors.set(k, &g_k, &h_k);
        if let Some((nodes, values)) = &mut at_nodes {
            values.set(k, &nodes.evaluate(&g_k), &nodes.evaluate(&h_k));
        }
    }
    factors.h.iter_mut().for_each(|row| row.reverse());
    Some([factors.g, factors.h])
}

/// Two lists of series that grow by columns. Those of `h` run backwards, so that products are dot products of slices.
struct Pair<'a, F: Field> {
    field: &'a F,
    g: Bivariate<F>,
    h: Bivariate<F>,
    precision: usize,
    /// The columns of each up to the last that is not zero.
    lens: [usize; 2],
}

impl<'a, F: Field> Pair<'a, F> {
    fn new(field: &'a F, rows: [usize; 2], precision: usize) -> Self {
        let [g, h] = rows.map(|rows| vec![vec![field.zero(); precision]; rows]);
        Pair { field, g, h, precision, lens: [0; 2] }
    }

    fn set(&mut self, k: usize, g_k: &[F::Elem], h_k: &[F::Elem]) {
        self.g.iter_mut().zip(g_k).for_each(|(row, c)| row[k] = c.clone());
        self.h.iter_mut().zip(h_k).for_each(|(row, c)| row[self.precision - 1 - k] = c.clone());
        for (len, column) in self.lens.iter_mut().zip([g_k, h_k]) {
            *len = if column.is_empty() { *len } else { k + 1 };
        }
    }

    /// The columns of `g` that add to column `k` of the product, before that is set in either.
    fn inner_columns(&self, k: usize) -> Option<Range<usize>> {
        Some((k + 1).saturating_sub(self.lens[1]).max(1)..self.lens[0]).filter(|columns| !columns.is_empty())
    }

    /// What these columns of `g` add to column `k` of the product of the two polynomials, where `g` is monic.
    fn product(&self, k: usize, columns: Range<usize>) -> Vec<F::Elem> {
        let (field, start) = (self.field, self.precision - 1 - k + columns.start);
        let mut sums = vec![field.zero(); self.g.len() + self.h.len() - 2];
        for (i, g_row) in self.g[..self.g.len() - 1].iter().enumerate() {
            poll(columns.len() * self.h.len() * field.cost());
            for (sum, h_row) in sums[i..].iter_mut().zip(&self.h) {
                *sum = field.add(sum, &field.dot_slices(&g_row[columns.clone()], &h_row[start..]));
            }
        }
        sums
    }

    /// The same for the product of each row of `g` with that of `h`.
    fn row_by_row(&self, k: usize, columns: Range<usize>) -> Vec<F::Elem> {
        poll(columns.len() * self.g.len() * self.field.cost());
        let (rows, start) = (self.g.iter().zip(&self.h), self.precision - 1 - k + columns.start);
        rows.map(|(g_row, h_row)| self.field.dot_slices(&g_row[columns.clone()], &h_row[start..])).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::{Rng, WordField};
    use crate::testing::for_all;

    #[test]
    fn lifting_at_nodes_agrees_with_lifting_by_coefficients() {
        for_all(200, |g| {
            let (field, rng) = (&WordField::new(g.pick(&[53, 65537])), &mut Rng::seeded(g.word()));
            let mut monic = |degree: usize| -> Vec<u64> {
                (0..degree).map(|_| field.random(rng)).chain([field.one()]).collect()
            };
            let (g0, h0) = (monic(g.count(1..=12)), monic(g.count(1..=12)));
            let (precision, sparsity) = (g.count(1..=20), g.pick(&[1, 2, 30]));
            let mut f: Bivariate<WordField> =
                modular::mul(field, &g0, &h0).iter().map(|&c| vec![c]).collect();
            for row in &mut f {
                row.extend((1..precision).map(|_| if g.one_in(sparsity) { field.random(rng) } else { 0 }));
            }
            let nodes = Nodes::new(field, f.len() - 1);
            assert!(nodes.is_some());
            assert_eq!(split_with(field, &f, &g0, nodes), split_with(field, &f, &g0, None));
        });
    }
}
