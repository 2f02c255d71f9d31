//! The real line with its two infinities.

use std::cmp::Ordering;
use std::fmt;
use std::ops::Bound as End;

use ferropoly::{Error, Real};

use crate::run::invalid;

/// A point of the extended real line.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Extended {
    MinusInfinity,
    Number(Real),
    PlusInfinity,
}

use Extended::{MinusInfinity, Number, PlusInfinity};

impl Extended {
    pub fn infinity(is_negative: bool) -> Extended {
        if is_negative { MinusInfinity } else { PlusInfinity }
    }

    pub fn finite(&self) -> Result<&Real, Error> {
        match self {
            Number(number) => Ok(number),
            _ => Err(invalid("the value is infinite")),
        }
    }

    /// It as an end of an interval; an infinity on either side is no bound.
    pub fn to_end(&self, is_open: bool) -> End<Real> {
        match self {
            Number(number) if is_open => End::Excluded(number.clone()),
            Number(number) => End::Included(number.clone()),
            _ => End::Unbounded,
        }
    }

    pub fn parse(text: &str) -> Result<Extended, Error> {
        match text.parse() {
            // The text is well formed, and so it is an infinity with at most one sign.
            Err(error) if PlusInfinity.finite().err().as_ref() == Some(&error) => {
                Ok(Extended::infinity(text.contains(['-', '−', '–'])))
            }
            number => number.map(Number),
        }
    }

    pub fn sign(&self) -> Ordering {
        self.finite().map_or_else(|_| self.cmp(&Number(0.into())), Real::sign)
    }

    pub fn negated(&self) -> Extended {
        self.finite().map_or(Extended::infinity(self.sign().is_gt()), |number| Number(-number))
    }

    pub fn add(&self, other: &Extended) -> Result<Extended, Error> {
        match (self, other) {
            (Number(a), Number(b)) => Ok(Number(a + b)),
            (infinite, Number(_)) | (Number(_), infinite) => Ok(infinite.clone()),
            _ if self == other => Ok(self.clone()),
            _ => Err(invalid("the sum of opposite infinities is undefined")),
        }
    }

    pub fn sub(&self, other: &Extended) -> Result<Extended, Error> {
        match (self, other) {
            (Number(a), Number(b)) => Ok(Number(a - b)),
            _ => self.add(&other.negated()),
        }
    }

    pub fn mul(&self, other: &Extended) -> Result<Extended, Error> {
        match (self, other) {
            (Number(a), Number(b)) => Ok(Number(a * b)),
            _ if self.sign().is_eq() || other.sign().is_eq() => {
                Err(invalid("the product of zero and an infinity is undefined"))
            }
            _ => Ok(Extended::infinity(self.sign() != other.sign())),
        }
    }

    pub fn div(&self, other: &Extended) -> Result<Extended, Error> {
        match (self, other) {
            (Number(a), Number(b)) => Ok(Number(a / b)),
            (_, Number(b)) => self.mul(&Number(b.inverse()?)),
            (Number(_), _) => Ok(Number(0.into())),
            _ => Err(invalid("the quotient of two infinities is undefined")),
        }
    }

    pub fn pow(&self, exponent: u32) -> Result<Extended, Error> {
        match self {
            Number(number) => number.pow(exponent).map(Number),
            _ if exponent == 0 => Ok(Number(1.into())),
            _ => Ok(Extended::infinity(self.sign().is_lt() && exponent % 2 == 1)),
        }
    }
}

impl fmt::Display for Extended {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            MinusInfinity => f.write_str("-inf"),
            Number(number) => write!(f, "{number:#}"),
            PlusInfinity => f.write_str("+inf"),
        }
    }
}
