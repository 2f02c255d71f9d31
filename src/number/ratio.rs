//! Rationals in lowest terms over [`Int`].

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::{Dyadic, Int, Sign};
use crate::budget::require;

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Ratio {
    numerator: Int,
    denominator: Int,
}

impl Ratio {
    pub(crate) const ZERO: Ratio = Ratio { numerator: Int::ZERO, denominator: Int::ONE };
    pub(crate) const ONE: Ratio = Ratio { numerator: Int::ONE, denominator: Int::ONE };

    #[inline]
    pub(crate) fn new(mut numerator: Int, mut denominator: Int) -> Ratio {
        require(!denominator.is_zero(), "division by zero");
        if denominator.is_negative() {
            numerator.negate();
            denominator.negate();
        }
        let common = numerator.gcd(&denominator);
        if common.is_one() {
            return Ratio { numerator, denominator };
        }
        Ratio { numerator: numerator.div_exact(&common), denominator: denominator.div_exact(&common) }
    }

    #[inline]
    pub(crate) fn numerator(&self) -> &Int {
        &self.numerator
    }

    #[inline]
    pub(crate) fn denominator(&self) -> &Int {
        &self.denominator
    }

    #[inline]
    pub(crate) fn into_parts(self) -> (Int, Int) {
        (self.numerator, self.denominator)
    }

    #[inline]
    pub(crate) fn sign(&self) -> Sign {
        self.numerator.sign()
    }

    #[inline]
    pub(crate) fn is_integer(&self) -> bool {
        self.denominator.is_one()
    }

    pub(crate) fn floor(&self) -> Int {
        self.numerator.div_floor(&self.denominator)
    }

    pub(crate) fn ceil(&self) -> Int {
        if self.is_integer() { self.numerator.clone() } else { self.floor() + &Int::ONE }
    }

    /// `floor(self * 2^bits)`.
    pub(crate) fn scaled_floor(&self, bits: u64) -> Int {
        (&self.numerator << bits).div_floor(&self.denominator)
    }

    pub(crate) fn inverse(&self) -> Ratio {
        require(self.sign() != 0, "division by zero");
        Ratio { numerator: &self.denominator * &self.sign().into(), denominator: self.numerator.abs() }
    }

    pub(crate) fn pow(&self, exponent: u32) -> Ratio {
        Ratio { numerator: self.numerator.pow(exponent), denominator: self.denominator.pow(exponent) }
    }

    /// This number times `2^exponent`.
    pub(crate) fn scaled(&self, exponent: i64) -> Ratio {
        self * &Dyadic::new(Int::ONE, exponent).into()
    }

    /// A hash that is the same in every run.
    pub(crate) fn stable_hash(&self) -> u64 {
        std::hash::BuildHasher::hash_one(&rustc_hash::FxBuildHasher, self)
    }

    pub(crate) fn to_dyadic(&self) -> Option<Dyadic> {
        let twos = self.denominator.trailing_zeros();
        (self.denominator.bits() == twos + 1).then(|| Dyadic::new(self.numerator.clone(), -(twos as i64)))
    }
}

impl From<Int> for Ratio {
    #[inline]
    fn from(numerator: Int) -> Ratio {
        Ratio { numerator, denominator: Int::ONE }
    }
}

impl From<Dyadic> for Ratio {
    #[inline]
    fn from(value: Dyadic) -> Ratio {
        let (numerator, shift) = value.into_parts();
        Ratio { numerator, denominator: &Int::ONE << shift }
    }
}

impl From<&rug::Rational> for Ratio {
    #[inline]
    fn from(value: &rug::Rational) -> Ratio {
        Ratio { numerator: value.numer().into(), denominator: value.denom().into() }
    }
}

impl Add for &Ratio {
    type Output = Ratio;
    fn add(self, other: &Ratio) -> Ratio {
        if self.denominator == other.denominator {
            return Ratio::new(&self.numerator + &other.numerator, self.denominator.clone());
        }
        let mut numerator = &self.numerator * &other.denominator;
        numerator.add_mul(&other.numerator, &self.denominator);
        Ratio::new(numerator, &self.denominator * &other.denominator)
    }
}

impl Sub for &Ratio {
    type Output = Ratio;
    fn sub(self, other: &Ratio) -> Ratio {
        self + &-other
    }
}

impl Mul for &Ratio {
    type Output = Ratio;
    fn mul(self, other: &Ratio) -> Ratio {
        Ratio::new(&self.numerator * &other.numerator, &self.denominator * &other.denominator)
    }
}

impl Div for &Ratio {
    type Output = Ratio;
    fn div(self, other: &Ratio) -> Ratio {
        Ratio::new(&self.numerator * &other.denominator, &self.denominator * &other.numerator)
    }
}

impl Neg for &Ratio {
    type Output = Ratio;
    fn neg(self) -> Ratio {
        Ratio { numerator: -&self.numerator, denominator: self.denominator.clone() }
    }
}

impl Ord for Ratio {
    #[inline]
    fn cmp(&self, other: &Ratio) -> Ordering {
        let parts = [&self.numerator, &other.denominator, &other.numerator, &self.denominator];
        if let [Some(a), Some(b), Some(c), Some(d)] = parts.map(Int::small) {
            return (i128::from(a) * i128::from(b)).cmp(&(i128::from(c) * i128::from(d)));
        }
        self.sign().cmp(&other.sign()).then_with(|| (parts[0] * parts[1]).cmp(&(parts[2] * parts[3])))
    }
}

impl PartialOrd for Ratio {
    #[inline]
    fn partial_cmp(&self, other: &Ratio) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.is_integer() {
            self.numerator.fmt(f)
        } else {
            write!(f, "{}/{}", self.numerator, self.denominator)
        }
    }
}
