//! Factors and roots over a finite field.

use super::arithmetic::{FieldPoly, monic, sub};
use super::distinct_degree::distinct_degree_factors;
use super::equal_degree::equal_degree_factors;
use super::euclid::gcd;
use super::modulus::pow_mod;
use crate::number::Field;

/// The irreducible factors of a monic, square-free polynomial.
pub(crate) fn irreducible_factors<F: Field>(field: &F, f: FieldPoly<F>) -> Vec<FieldPoly<F>> {
    let classes = distinct_degree_factors(field, f);
    classes.into_iter().flat_map(|(product, degree)| equal_degree_factors(field, product, degree)).collect()
}

/// The distinct monic factors of degree one of a nonzero polynomial (Rabin).
pub(crate) fn linear_factors<F: Field>(field: &F, f: &[F::Elem]) -> Vec<FieldPoly<F>> {
    let f = monic(field, f);
    if f.len() <= 2 {
        return equal_degree_factors(field, f, 1);
    }
    let x = [field.zero(), field.one()];
    let field_equation = sub(field, &pow_mod(field, &x, &field.order(), &f), &x);
    equal_degree_factors(field, gcd(field, f, field_equation), 1)
}
