//! Linear Hensel lifting of one factor of a dense polynomial in x and y modulo a word prime.
//!
//! The factor is lifted as a monic power series. Times the leading coefficient of the product it is a polynomial,
//! whose primitive part is the factor up to a constant. So leading coefficients need not be known beforehand.

use crate::budget::poll;
use crate::number::{Field, WordField};
use crate::upoly::modular;

/// For each power of x, its coefficient as a dense polynomial in y. All rows have one length.
pub(super) type Bivariate = Vec<Vec<u64>>;

/// Lifts factors from `y = anchor`, for a run of products that all have the same shape.
pub(super) struct Lifter<'a> {
    field: &'a WordField,
    anchor: u64,
    /// How many terms of the series matter. The first product shows it.
    precision: Option<usize>,
}

impl<'a> Lifter<'a> {
    pub(super) fn new(field: &'a WordField, anchor: u64) -> Lifter<'a> {
        Lifter { field, anchor, precision: None }
    }

    /// The factor of `f` that is primitive in x and equals `start` at the anchor. If there is none, the result is
    /// `None` or, rarely, meaningless. Cost: the square of the number of coefficients.
    pub(super) fn lift(&mut self, mut f: Bivariate, start: &[u64]) -> Option<Bivariate> {
        let (field, width) = (self.field, f[0].len());
        // One term more than a factor can have tells a polynomial from a series.
        let precision = self.precision.unwrap_or(width + 1);
        for row in &mut f {
            shift(field, row, self.anchor, precision);
            row.resize(precision, 0);
        }
        let (leading, start_leading) = (&f[f.len() - 1], start[start.len() - 1]);
        if leading[0] == 0 || start_leading == 0 {
            return None;
        }
        let leading = modular::trim(field, leading.clone());
        let mut factor = monic_series(field, &f, &modular::monic(field, start))?;
        for row in &mut factor {
            let mut product = modular::mul(field, row, &leading);
            product.truncate(precision);
            *row = modular::trim(field, product);
        }
        let longest = |rows: &Bivariate| rows.iter().map(Vec::len).max().unwrap_or(0);
        if *self.precision.get_or_insert(longest(&factor)) > width {
            return None;
        }
        let content = factor.iter().fold(leading, |content, row| match content.len() {
            1 => content,
            _ => modular::gcd(field, row.clone(), content),
        });
        if content.len() > 1 {
            factor.iter_mut().for_each(|row| *row = modular::quotient(field, row, &content));
        }
        let scale = field.times(start_leading, field.inverse(&factor[factor.len() - 1][0]));
        let width = longest(&factor);
        for row in &mut factor {
            row.iter_mut().for_each(|c| *c = field.times(*c, scale));
            shift(field, row, field.minus(0, self.anchor), width);
            row.resize(width, 0);
        }
        Some(factor)
    }
}

/// Makes the first `count` coefficients those of `f(y + amount)`.
fn shift(field: &WordField, f: &mut [u64], amount: u64, count: usize) {
    let len = f.iter().rposition(|&c| c != 0).unwrap_or(0);
    for done in 0..count.min(len) {
        poll(len);
        (done..len).rev().for_each(|i| f[i] = field.plus(f[i], field.times(amount, f[i + 1])));
    }
}

/// The monic factor of the power series `f` that begins with `g0`, if that is coprime to its cofactor.
fn monic_series(field: &WordField, f: &Bivariate, g0: &[u64]) -> Option<Bivariate> {
    let precision = f[0].len();
    let column = |k: usize| f.iter().map(|row| row[k]).collect::<Vec<u64>>();
    let (h0, remainder) = modular::div_rem(field, &column(0), g0);
    let [gcd, h0_inverse, _] = modular::extended_gcd(field, &modular::rem(field, &h0, g0), g0);
    if !remainder.is_empty() || gcd.len() > 1 {
        return None;
    }
    let set_column = |rows: &mut Bivariate, k: usize, values: &[u64]| {
        rows.iter_mut().zip(values).for_each(|(row, &c)| row[k] = c)
    };
    let [mut g, mut h] = [g0, &h0].map(|first| {
        let mut rows = vec![vec![0; precision]; first.len()];
        set_column(&mut rows, 0, first);
        rows
    });
    for k in 1..precision {
        let mut error = column(k);
        for (i, g_row) in g[..g.len() - 1].iter().enumerate() {
            poll(k * h.len());
            for (cell, h_row) in error[i..].iter_mut().zip(&h) {
                *cell = field.minus(*cell, field.dot(g_row[1..k].iter().zip(h_row[1..k].iter().rev())));
            }
        }
        // Solves `g_k h0 + h_k g0 = error`, with `g_k` of lower degree than `g0`.
        let reduced = modular::rem(field, &error, g0);
        let g_k = modular::rem(field, &modular::mul(field, &reduced, &h0_inverse), g0);
        set_column(&mut g, k, &g_k);
        if k + 1 < precision {
            let rest = modular::sub(field, &error, &modular::mul(field, &g_k, &h0));
            set_column(&mut h, k, &modular::quotient(field, &rest, g0));
        }
    }
    Some(g)
}
