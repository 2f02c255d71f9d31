//! Integers, rationals, dyadics, prime fields and enclosures.

mod approx;
mod crt;
mod dyadic;
mod enclosure;
mod field;
pub(crate) mod float;
mod int;
mod int_ops;
pub(crate) mod lanes;
mod mpz;
pub(crate) mod primes;
mod ratio;
mod ring;
mod rng;
#[cfg(test)]
mod tests;
mod word_field;

pub(crate) use approx::Approx;
pub(crate) use crt::Crt;
pub(crate) use dyadic::Dyadic;
pub(crate) use enclosure::Enclosure;
pub(crate) use field::{BigField, Field};
pub(crate) use int::{Int, word_gcd};
pub(crate) use ratio::Ratio;
pub(crate) use ring::Ring;
pub(crate) use rng::Rng;
pub(crate) use word_field::WordField;

/// -1, 0 or 1.
pub(crate) type Sign = i32;
