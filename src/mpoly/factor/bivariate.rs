//! Hensel lifting of one factor of a dense polynomial in x and y over a finite field.
//!
//! The factor is lifted as a monic power series. Times the leading coefficient of the product it is a polynomial,
//! whose primitive part is the factor up to a constant. So leading coefficients need not be known beforehand.

use super::series::{self, Bivariate};
use crate::number::Field;
use crate::upoly::modular::{self, shift};

/// Lifts factors from `y = anchor`, for a run of products that all have the same shape.
pub(super) struct Lifter<'a, F: Field> {
    field: &'a F,
    anchor: &'a F::Elem,
    /// How many terms of the series matter. The first product shows it.
    precision: Option<usize>,
}

impl<'a, F: Field> Lifter<'a, F> {
    pub(super) fn new(field: &'a F, anchor: &'a F::Elem) -> Self {
        Lifter { field, anchor, precision: None }
    }

    /// The factor of `f` that is primitive in x and equals `start` at the anchor. If there is none, the result is
    /// `None` or, rarely, meaningless.
    pub(super) fn lift(&mut self, mut f: Bivariate<F>, start: &[F::Elem]) -> Option<Bivariate<F>> {
        let (field, width) = (self.field, f[0].len());
        // One term more than a factor can have tells a polynomial from a series.
        let precision = self.precision.unwrap_or(width + 1);
        f.iter_mut().for_each(|row| shift(field, row, self.anchor, precision));
        let (leading, start_leading) = (&f[f.len() - 1], &start[start.len() - 1]);
        if field.is_zero(&leading[0]) || field.is_zero(start_leading) {
            return None;
        }
        let leading = modular::trim(field, leading.clone());
        let [mut factor, _] = series::split(field, &f, &modular::monic(field, start))?;
        for row in &mut factor {
            let mut product = modular::mul(field, &modular::trim(field, std::mem::take(row)), &leading);
            product.truncate(precision);
            *row = modular::trim(field, product);
        }
        let longest = |rows: &Bivariate<F>| rows.iter().map(Vec::len).max().unwrap_or(0);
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
        let scale = field.mul(start_leading, &field.inverse(&factor[factor.len() - 1][0]));
        let width = longest(&factor);
        for row in &mut factor {
            row.iter_mut().for_each(|c| *c = field.mul(c, &scale));
            shift(field, row, &field.neg(self.anchor), width);
        }
        Some(factor)
    }
}
