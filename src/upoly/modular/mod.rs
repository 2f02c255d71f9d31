//! Polynomials over a finite field, as coefficient vectors from the constant up with no zero on top.

mod arithmetic;
mod cantor_zassenhaus;
mod euclid;
mod square_free;

pub(crate) use arithmetic::{
    add, derivative, div_rem, monic, mul, pow_mod, quotient, reduce, rem, scale, sub, trim,
};
pub(crate) use cantor_zassenhaus::{
    distinct_degree_factors, equal_degree_factors, irreducible_factors, is_irreducible, linear_factors,
};
pub(crate) use euclid::{extended_gcd, gcd, word_gcd};
pub(crate) use square_free::square_free_factors;

pub(crate) type FieldPoly<F> = Vec<<F as crate::number::Field>::Elem>;
