//! The extended real line.

use std::ops::{Add, Mul, Neg, Sub};

use super::Number;
use crate::budget::{invalid, require};
use crate::number::{Int, Ratio, Sign};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub(crate) enum Value {
    MinusInfinity,
    Finite(Number),
    PlusInfinity,
}

use Value::{Finite, MinusInfinity, PlusInfinity};

impl Value {
    pub(crate) const ZERO: Value = Finite(Number::ZERO);

    fn infinity(sign: Sign) -> Value {
        if sign < 0 { MinusInfinity } else { PlusInfinity }
    }

    #[inline]
    pub(crate) fn as_number(&self) -> Option<&Number> {
        match self {
            Finite(number) => Some(number),
            _ => None,
        }
    }

    #[inline]
    pub(crate) fn into_number(self) -> Number {
        match self {
            Finite(number) => number,
            _ => invalid("the value is infinite"),
        }
    }

    pub(crate) fn sign(&self) -> Sign {
        match self {
            MinusInfinity => -1,
            Finite(number) => number.sign(),
            PlusInfinity => 1,
        }
    }

    pub(crate) fn to_f64(&self) -> f64 {
        self.as_number().map_or(f64::INFINITY * f64::from(self.sign()), Number::to_f64)
    }

    /// That of an infinity is zero.
    pub(crate) fn inverse(&self) -> Value {
        self.as_number().map_or(Value::ZERO, |number| Finite(number.inverse()))
    }

    pub(crate) fn pow(&self, exponent: u32) -> Value {
        match self {
            Finite(number) => Finite(number.pow(exponent)),
            _ if exponent == 0 => Int::ONE.into(),
            _ => Value::infinity(self.sign().pow(exponent % 2)),
        }
    }
}

impl From<Int> for Value {
    #[inline]
    fn from(value: Int) -> Value {
        Finite(value.into())
    }
}

impl From<Ratio> for Value {
    #[inline]
    fn from(value: Ratio) -> Value {
        Finite(Number::Rational(value))
    }
}

impl Add for &Value {
    type Output = Value;
    fn add(self, other: &Value) -> Value {
        match (self, other) {
            (Finite(a), Finite(b)) => Finite(a + b),
            (infinite, Finite(_)) | (Finite(_), infinite) => infinite.clone(),
            _ => (require(self == other, "the sum of opposite infinities is undefined"), self.clone()).1,
        }
    }
}

impl Sub for &Value {
    type Output = Value;
    fn sub(self, other: &Value) -> Value {
        self.as_number().zip(other.as_number()).map_or_else(|| self + &-other, |(a, b)| Finite(a - b))
    }
}

impl Mul for &Value {
    type Output = Value;
    fn mul(self, other: &Value) -> Value {
        if let (Finite(a), Finite(b)) = (self, other) {
            return Finite(a * b);
        }
        let sign = self.sign() * other.sign();
        require(sign != 0, "the product of zero and an infinity is undefined");
        Value::infinity(sign)
    }
}

impl Neg for &Value {
    type Output = Value;
    fn neg(self) -> Value {
        self.as_number().map_or(Value::infinity(-self.sign()), |number| Finite(-number))
    }
}
