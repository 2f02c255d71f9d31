//! The coefficient ring of the C API: the integers, or the integers modulo m in symmetric residues.

use std::sync::Arc;

use rug::Integer;

use super::{AnyField, Int, TinyField};
use crate::budget::{invalid, require};

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Ring {
    Integers,
    Modular { modulus: Int, is_prime: bool, field: Option<Arc<Fields>> },
}

/// The forms of one prime field.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct Fields {
    general: AnyField,
    tiny: Option<TinyField>,
}

impl Ring {
    pub(crate) fn modular(modulus: Int) -> Ring {
        require(modulus.sign() > 0, "the modulus is not positive");
        let field = modulus.is_prime().then(|| {
            let byte = modulus.small().and_then(|prime| u8::try_from(prime).ok());
            Arc::new(Fields { general: AnyField::new(&modulus), tiny: byte.map(TinyField::new) })
        });
        Ring::Modular { is_prime: field.is_some(), modulus, field }
    }

    #[inline]
    pub(crate) fn modulus(&self) -> Option<&Int> {
        match self {
            Ring::Integers => None,
            Ring::Modular { modulus, .. } => Some(modulus),
        }
    }

    #[inline]
    pub(crate) fn is_integers(&self) -> bool {
        matches!(self, Ring::Integers)
    }

    /// This ring as a field, if its modulus is prime.
    #[inline]
    pub(crate) fn as_prime_field(&self) -> Option<&AnyField> {
        match self {
            Ring::Integers => None,
            Ring::Modular { field, .. } => Some(&field.as_ref()?.general),
        }
    }

    /// This ring as a field, if its modulus is a prime below 2^8.
    #[inline]
    pub(crate) fn as_tiny_field(&self) -> Option<&TinyField> {
        match self {
            Ring::Integers => None,
            Ring::Modular { field, .. } => field.as_ref()?.tiny.as_ref(),
        }
    }

    /// [`as_prime_field`](Ring::as_prime_field), for callers that need a field.
    #[inline]
    pub(crate) fn prime_field(&self) -> &AnyField {
        self.as_prime_field().unwrap_or_else(|| invalid("the ring is not a prime field"))
    }

    #[inline]
    pub(crate) fn reduce(&self, value: Int) -> Int {
        match self.modulus() {
            None => value,
            Some(modulus) => value.symmetric_modulo(modulus),
        }
    }

    pub(crate) fn pow(&self, base: &Int, exponent: u32) -> Int {
        let Some(modulus) = self.modulus() else { return base.pow(exponent) };
        let power = base.with_both(modulus, |base, modulus| {
            base.pow_mod_ref(&Integer::from(exponent), modulus)
                .map(Integer::from)
                .expect("a natural exponent")
        });
        self.reduce(power.into())
    }

    /// A `q` with `q * divisor = value`, if there is one and the divisor is not zero.
    pub(crate) fn divide(&self, value: &Int, divisor: &Int) -> Option<Int> {
        let Some(modulus) = self.modulus() else { return value.checked_div(divisor) };
        if divisor.is_multiple_of(modulus) {
            return None;
        }
        let (gcd, cofactor) =
            divisor.with_both(modulus, |d, m| <(Integer, Integer)>::from(d.extended_gcd_ref(m)));
        Some(self.reduce(value.checked_div(&gcd.into())? * &cofactor.into()))
    }

    /// [`divide`](Ring::divide), for callers that promise that the quotient exists.
    pub(crate) fn divide_exactly(&self, value: &Int, divisor: &Int) -> Int {
        self.divide(value, divisor).unwrap_or_else(|| {
            let by_zero = self.reduce(divisor.clone()).is_zero();
            invalid(if by_zero { "division by zero" } else { "the division is not exact" })
        })
    }

    pub(crate) fn divides(&self, divisor: &Int, value: &Int) -> bool {
        match self.modulus() {
            None => value.is_multiple_of(divisor),
            Some(modulus) => value.is_multiple_of(&divisor.gcd(modulus)),
        }
    }
}
