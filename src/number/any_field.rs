//! The choice of a representation for the integers modulo a prime.

use super::{BigField, Int, LimbField, WordField};

/// A prime field in the fastest representation that holds it. [`with_field!`] opens it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum AnyField {
    Word(WordField),
    FourLimbs(LimbField<4>),
    SixLimbs(LimbField<6>),
    Big(BigField),
}

impl AnyField {
    pub(crate) fn new(prime: &Int) -> AnyField {
        match prime.words() {
            1 => AnyField::Word(WordField::new(prime.with_big(|prime| prime.as_limbs()[0]))),
            2..=4 => AnyField::FourLimbs(LimbField::new(prime)),
            5..=6 => AnyField::SixLimbs(LimbField::new(prime)),
            _ => AnyField::Big(BigField(prime.clone())),
        }
    }
}

/// `with_field!(any, |field| body)` evaluates `body` with `field: &impl PrimeField` taken from an [`AnyField`].
/// The body is compiled four times, so it is best a call of one generic function.
macro_rules! with_field {
    ($any:expr, |$field:ident| $body:expr) => {
        match &$any {
            $crate::number::AnyField::Word($field) => $body,
            $crate::number::AnyField::FourLimbs($field) => $body,
            $crate::number::AnyField::SixLimbs($field) => $body,
            $crate::number::AnyField::Big($field) => $body,
        }
    };
}
pub(crate) use with_field;
