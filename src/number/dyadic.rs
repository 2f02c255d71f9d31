//! Dyadic rationals `a / 2^n`.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use super::{Int, Ratio, Sign, float};
use crate::budget::{limits, require};

/// In lowest terms: the numerator is odd unless the shift is zero.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Dyadic {
    numerator: Int,
    shift: u64,
}

impl Dyadic {
    pub(crate) const ZERO: Dyadic = Dyadic { numerator: Int::ZERO, shift: 0 };

    /// `mantissa * 2^exponent`.
    #[inline]
    pub(crate) fn new(mut mantissa: Int, exponent: i64) -> Dyadic {
        if exponent >= 0 || mantissa.is_zero() {
            mantissa <<= exponent.unsigned_abs();
            return mantissa.into();
        }
        let twos = mantissa.trailing_zeros().min(exponent.unsigned_abs());
        mantissa >>= twos;
        Dyadic { numerator: mantissa, shift: limits::bits(exponent.unsigned_abs() - twos) }
    }

    pub(crate) fn from_f64(x: f64) -> Dyadic {
        require(x.is_finite(), "the double is not finite");
        let (mantissa, exponent) = float::decompose(x);
        Dyadic::new(mantissa.into(), exponent)
    }

    #[inline]
    pub(crate) fn numerator(&self) -> &Int {
        &self.numerator
    }

    /// The exponent of the denominator.
    #[inline]
    pub(crate) fn shift(&self) -> u64 {
        self.shift
    }

    #[inline]
    pub(crate) fn into_parts(self) -> (Int, u64) {
        (self.numerator, self.shift)
    }

    #[inline]
    pub(crate) fn sign(&self) -> Sign {
        self.numerator.sign()
    }

    /// The `e` with `2^(e-1) <= |self| < 2^e`, for a nonzero number.
    #[inline]
    pub(crate) fn magnitude(&self) -> i64 {
        self.numerator.bits() as i64 - self.shift as i64
    }

    /// This number times `2^exponent`.
    pub(crate) fn scaled(&self, exponent: i64) -> Dyadic {
        Dyadic::new(self.numerator.clone(), exponent - self.shift as i64)
    }

    /// `floor(self * 2^exponent)`.
    #[inline]
    pub(crate) fn scaled_floor(&self, exponent: i64) -> Int {
        self.numerator.scaled(exponent - self.shift as i64)
    }

    /// `ceil(self * 2^exponent)`.
    #[inline]
    pub(crate) fn scaled_ceil(&self, exponent: i64) -> Int {
        -(-&self.numerator).scaled(exponent - self.shift as i64)
    }

    pub(crate) fn midpoint(&self, other: &Dyadic) -> Dyadic {
        (self + other).scaled(-1)
    }

    pub(crate) fn pow(&self, exponent: u32) -> Dyadic {
        Dyadic {
            numerator: self.numerator.pow(exponent),
            shift: limits::bits(self.shift * u64::from(exponent)),
        }
    }

    /// Within a relative 2^-52, unless it overflows or underflows.
    #[inline]
    pub(crate) fn rough_f64(&self) -> f64 {
        self.numerator.scaled_f64(-(self.shift as i64))
    }

    pub(crate) fn to_ratio(&self) -> Ratio {
        self.clone().into()
    }

    /// Combines the numerators over the common denominator `2^shift`.
    #[inline]
    fn aligned<R>(&self, other: &Dyadic, f: impl FnOnce(&Int, &Int, i64) -> R) -> R {
        match self.shift.cmp(&other.shift) {
            Ordering::Equal => f(&self.numerator, &other.numerator, self.shift as i64),
            Ordering::Less => {
                f(&(&self.numerator << (other.shift - self.shift)), &other.numerator, other.shift as i64)
            }
            Ordering::Greater => {
                f(&self.numerator, &(&other.numerator << (self.shift - other.shift)), self.shift as i64)
            }
        }
    }
}

impl From<Int> for Dyadic {
    #[inline]
    fn from(numerator: Int) -> Dyadic {
        Dyadic { numerator, shift: 0 }
    }
}

impl Add for &Dyadic {
    type Output = Dyadic;
    fn add(self, other: &Dyadic) -> Dyadic {
        self.aligned(other, |a, b, shift| Dyadic::new(a + b, -shift))
    }
}

impl Sub for &Dyadic {
    type Output = Dyadic;
    fn sub(self, other: &Dyadic) -> Dyadic {
        self.aligned(other, |a, b, shift| Dyadic::new(a - b, -shift))
    }
}

impl Mul for &Dyadic {
    type Output = Dyadic;
    fn mul(self, other: &Dyadic) -> Dyadic {
        Dyadic::new(&self.numerator * &other.numerator, -((self.shift + other.shift) as i64))
    }
}

impl Neg for &Dyadic {
    type Output = Dyadic;
    fn neg(self) -> Dyadic {
        Dyadic { numerator: -&self.numerator, shift: self.shift }
    }
}

impl Ord for Dyadic {
    fn cmp(&self, other: &Dyadic) -> Ordering {
        let sign = self.sign();
        let by_size = (i64::from(sign) * self.magnitude()).cmp(&(i64::from(sign) * other.magnitude()));
        sign.cmp(&other.sign()).then(by_size).then_with(|| self.aligned(other, |a, b, _| a.cmp(b)))
    }
}

impl PartialOrd for Dyadic {
    fn partial_cmp(&self, other: &Dyadic) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Dyadic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.to_ratio().fmt(f)
    }
}
