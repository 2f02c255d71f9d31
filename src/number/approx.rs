//! Ball arithmetic in doubles: the first, nearly free attempt at any sign.

use std::ops::{Add, Div, Mul, Neg, Sub};

use super::float::{EPSILON, pow2};
use super::{Dyadic, Int, Ratio, Sign};

/// Added to every radius. It covers underflow, and its square is still a normal number.
const FLOOR: f64 = pow2(-500);
const CEILING: f64 = pow2(1020);
/// Covers the few roundings made in computing a radius.
const INFLATE: f64 = 1.0 + 8.0 * EPSILON;

/// The relative radius up to which a ball counts as tight.
const TIGHT: f64 = pow2(-32);

/// A real number in `[mid - rad, mid + rad]`. After an overflow the radius is infinite or NaN, and the ball
/// decides nothing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Approx {
    pub(crate) mid: f64,
    pub(crate) rad: f64,
}

impl Approx {
    pub(crate) const ZERO: Approx = Approx { mid: 0.0, rad: 0.0 };
    pub(crate) const ONE: Approx = Approx { mid: 1.0, rad: 0.0 };

    /// The ball around a `mid` that was rounded once and had the error `inherited` before.
    #[inline]
    fn rounded(mid: f64, inherited: f64) -> Approx {
        // In a directed rounding mode an overflow stops at the largest double, so it is caught before.
        let is_in_range = mid.abs() + inherited < CEILING;
        let rad = (inherited + EPSILON * mid.abs() + FLOOR) * INFLATE;
        Approx { mid, rad: if is_in_range { rad } else { f64::INFINITY } }
    }

    #[inline]
    pub(crate) fn of_dyadic(value: &Dyadic) -> Approx {
        Approx::rounded(value.rough_f64(), 0.0)
    }

    /// A ball that holds `[lo, hi]`.
    pub(crate) fn spanning(lo: &Dyadic, hi: &Dyadic) -> Approx {
        Approx::rounded(lo.midpoint(hi).rough_f64(), (hi - lo).rough_f64() * 0.5)
    }

    /// Dyadics just outside a finite ball.
    pub(crate) fn ends(self) -> Option<(Dyadic, Dyadic)> {
        let reach = (self.rad + 2.0 * EPSILON * self.mid.abs()) * INFLATE;
        let (lo, hi) = (self.mid - reach, self.mid + reach);
        (hi - lo).is_finite().then(|| (Dyadic::from_f64(lo), Dyadic::from_f64(hi)))
    }

    /// The sign of every number in the ball, if they share one.
    #[inline]
    pub(crate) fn sign(self) -> Option<Sign> {
        (self.mid.abs() > self.rad).then_some(if self.mid > 0.0 { 1 } else { -1 })
    }

    /// The floor of every number in the ball, if they share one and none is an integer.
    pub(crate) fn floor(self) -> Option<i64> {
        if self.mid.abs() >= pow2(52) {
            return None;
        }
        let floor = self.mid as i64 - i64::from(self.mid < 0.0);
        let side = |k: i64| (self - Approx { mid: k as f64, rad: 0.0 }).sign();
        (side(floor) == Some(1) && side(floor + 1) == Some(-1)).then_some(floor)
    }

    /// Whether its radius is so small beside its size that refining it would gain little.
    pub(crate) fn is_tight(self) -> bool {
        self.rad <= TIGHT * self.mid.abs() && self.mid.is_finite()
    }

    /// For a positive ball, a number of bits, at least 2, such that the grid of `2^-bits` is finer than it.
    pub(crate) fn separating_bits(self) -> Option<i64> {
        (self.rad < 0.5 * self.mid).then(|| (-50 - super::float::decompose(self.mid).1).max(2))
    }

    /// The open cell of the grid of `2^-bits` that holds the ball, if one does.
    pub(crate) fn cell(self, bits: i64) -> Option<(Dyadic, Dyadic)> {
        let floor = (self * Approx { mid: super::float::scale(1.0, bits), rad: 0.0 }).floor()?;
        Some((Dyadic::new(floor.into(), -bits), Dyadic::new((floor + 1).into(), -bits)))
    }

    /// The root of a ball around a positive number.
    pub(crate) fn sqrt(self) -> Approx {
        let mid = self.mid.sqrt();
        Approx::rounded(mid, self.rad / mid)
    }

    #[inline]
    pub(crate) fn pow(self, exponent: u32) -> Approx {
        if exponent == 0 {
            return Approx::ONE;
        }
        (0..exponent.ilog2()).rev().fold(self, |power, bit| {
            let square = power * power;
            if exponent >> bit & 1 == 1 { square * self } else { square }
        })
    }
}

impl From<&Int> for Approx {
    #[inline]
    fn from(value: &Int) -> Approx {
        Approx::rounded(value.scaled_f64(0), 0.0)
    }
}

impl From<&Ratio> for Approx {
    #[inline]
    fn from(value: &Ratio) -> Approx {
        let ((a, a_exponent), (b, b_exponent)) =
            (value.numerator().to_f64_exp(), value.denominator().to_f64_exp());
        let mid = super::float::scale(a / b, a_exponent - b_exponent);
        Approx::rounded(mid, 2.0 * EPSILON * mid.abs())
    }
}

impl Add for Approx {
    type Output = Approx;
    #[inline]
    fn add(self, other: Approx) -> Approx {
        Approx::rounded(self.mid + other.mid, self.rad + other.rad)
    }
}

impl Sub for Approx {
    type Output = Approx;
    #[inline]
    fn sub(self, other: Approx) -> Approx {
        self + -other
    }
}

impl Neg for Approx {
    type Output = Approx;
    #[inline]
    fn neg(self) -> Approx {
        Approx { mid: -self.mid, rad: self.rad }
    }
}

impl Mul for Approx {
    type Output = Approx;
    #[inline]
    fn mul(self, other: Approx) -> Approx {
        Approx::rounded(
            self.mid * other.mid,
            self.mid.abs() * other.rad + self.rad * (other.mid.abs() + other.rad),
        )
    }
}

impl Div for Approx {
    type Output = Approx;
    fn div(self, other: Approx) -> Approx {
        let mid = self.mid / other.mid;
        // While the divisor's radius is under half its size, its least size is computed without cancellation.
        if other.rad < 0.5 * other.mid.abs() {
            Approx::rounded(mid, (self.rad + mid.abs() * other.rad) / (other.mid.abs() - other.rad))
        } else {
            Approx { mid, rad: f64::INFINITY }
        }
    }
}
