//! Polynomials over a finite field, as coefficient vectors from the constant up with no zero on top.

mod arithmetic;
mod conjugation;
mod distinct_degree;
mod division;
mod equal_degree;
mod euclid;
mod extension;
mod factor;
mod frobenius;
mod half_gcd;
mod modulus;
mod power;
mod quadratic;
mod recurrence;
mod resultant;
mod square_free;
mod taylor_shift;
#[cfg(test)]
mod tests;

pub(crate) use arithmetic::{
    FieldPoly, add, derivative, lift, monic, mul, product, reduce, scale, sub, trim,
};
pub(crate) use distinct_degree::{distinct_degree_factors, is_irreducible};
pub(crate) use division::{div_rem, quotient, rem};
pub(crate) use equal_degree::equal_degree_factors;
pub(crate) use euclid::{extended_gcd, gcd, gcd_in_place};
pub(crate) use extension::Extension;
pub(crate) use factor::{irreducible_factors, linear_factors};
pub(crate) use modulus::{Modulus, pow_mod};
pub(crate) use power::pow;
pub(crate) use recurrence::{Recurrence, berlekamp_massey};
pub(crate) use resultant::principal_coefficients;
pub(crate) use square_free::square_free_factors;
pub(crate) use taylor_shift::shift;
