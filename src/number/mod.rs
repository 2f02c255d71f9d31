//! Integers, rationals, dyadics, prime fields and enclosures.

mod any_field;
mod approx;
mod big_field;
mod binary_field;
mod bits;
mod carryless;
mod crt;
mod dyadic;
mod enclosure;
mod field;
#[cfg(test)]
pub(crate) mod field_tests;
pub(crate) mod float;
mod half_words;
mod int;
mod int_ops;
pub(crate) mod kronecker;
pub(crate) mod lanes;
mod limb_field;
mod long_product;
mod montgomery;
mod mpz;
mod ntt;
pub(crate) mod primes;
mod ratio;
mod reconstruction;
mod ring;
mod rng;
#[cfg(test)]
mod tests;
mod tiny_field;
mod vectorized;
mod word_field;

pub(crate) use any_field::{AnyField, with_field};
pub(crate) use approx::Approx;
pub(crate) use big_field::BigField;
pub(crate) use binary_field::BinaryField;
pub(crate) use crt::Crt;
pub(crate) use dyadic::Dyadic;
pub(crate) use enclosure::Enclosure;
pub(crate) use field::{ElementMap, Field, PrimeField};
pub(crate) use int::{Int, as_word, word_gcd};
pub(crate) use limb_field::LimbField;
pub(crate) use ratio::Ratio;
pub(crate) use reconstruction::reconstruct;
pub(crate) use ring::Ring;
pub(crate) use rng::Rng;
pub(crate) use tiny_field::TinyField;
pub(crate) use word_field::WordField;

/// -1, 0 or 1.
pub(crate) type Sign = i32;
