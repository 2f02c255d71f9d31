//! Factors and roots over a finite field.

use super::arithmetic::{FieldPoly, monic, sub};
use super::conjugation::frobenius_of_x;
use super::distinct_degree::distinct_degree_factors;
use super::equal_degree::equal_degree_factors;
use super::euclid::gcd;
use super::modulus::Modulus;
use super::quadratic;
use super::square_free::square_free_factors;
use crate::number::Field;

/// From this size of field and this degree, `x^q` costs so much more than a gcd that repeated factors are best removed first.
const SQUARE_FREE_MIN_BITS: u64 = 30;
const SQUARE_FREE_MIN_DEGREE: usize = 8;

/// The irreducible factors of a monic, square-free polynomial.
pub(crate) fn irreducible_factors<F: Field>(field: &F, f: FieldPoly<F>) -> Vec<FieldPoly<F>> {
    let classes = distinct_degree_factors(field, f);
    classes.into_iter().flat_map(|(product, degree)| equal_degree_factors(field, product, degree)).collect()
}

/// The distinct monic factors of degree one of a nonzero polynomial (Rabin).
pub(crate) fn linear_factors<F: Field>(field: &F, f: &[F::Elem]) -> Vec<FieldPoly<F>> {
    let valuation = f.iter().take_while(|c| field.is_zero(c)).count();
    let rest = monic(field, &f[valuation..]);
    let mut factors = if rest.len() > SQUARE_FREE_MIN_DEGREE && field.order().bits() >= SQUARE_FREE_MIN_BITS {
        let parts = square_free_factors(field, rest).into_iter();
        parts.flat_map(|(part, _)| linear_factors_but_x(field, part)).collect()
    } else {
        linear_factors_but_x(field, rest)
    };
    factors.extend((valuation > 0).then(|| vec![field.zero(), field.one()]));
    factors
}

fn linear_factors_but_x<F: Field>(field: &F, f: FieldPoly<F>) -> Vec<FieldPoly<F>> {
    if f.len() <= 2 {
        return equal_degree_factors(field, f, 1);
    }
    quadratic::linear_factors(field, &f).unwrap_or_else(|| {
        let x = [field.zero(), field.one()];
        let field_equation = sub(field, &frobenius_of_x(field, &Modulus::new(field, &f)), &x);
        equal_degree_factors(field, gcd(field, f, field_equation), 1)
    })
}
