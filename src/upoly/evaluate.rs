//! Horner evaluation: exact, in doubles and in fixed point.

use super::ZPoly;
use crate::budget::poll;
use crate::number::{Approx, Dyadic, Int, Ratio, Sign};

impl ZPoly {
    /// `f(a/b) * b^degree`.
    pub(crate) fn homogeneous_value(&self, a: &Int, b: &Int) -> Int {
        let (mut value, mut power) = (self.leading().clone(), Int::ONE);
        for c in self.coefficients().iter().rev().skip(1) {
            poll(value.words() * a.words());
            value *= a;
            power *= b;
            value.add_mul(c, &power);
        }
        value
    }

    pub(crate) fn value_at(&self, x: &Ratio) -> Ratio {
        Ratio::new(
            self.homogeneous_value(x.numerator(), x.denominator()),
            x.denominator().pow(self.degree() as u32),
        )
    }

    pub(crate) fn approx_at(&self, x: Approx) -> Approx {
        self.coefficients().iter().rev().fold(Approx::ZERO, |value, c| value * x + c.into())
    }

    pub(crate) fn sign_at(&self, x: &Ratio) -> Sign {
        self.approx_at(x.into())
            .sign()
            .unwrap_or_else(|| self.homogeneous_value(x.numerator(), x.denominator()).sign())
    }

    pub(crate) fn sign_at_dyadic(&self, x: &Dyadic) -> Sign {
        self.approx_at(Approx::of_dyadic(x)).sign().unwrap_or_else(|| self.value_near(x, 0).sign())
    }

    /// `f(x)` to a relative `2^-bits`. Its sign is exact, zero included.
    ///
    /// Horner's rule in fixed point loses under one unit a step, so under `n max(1, |x|)^n` units in all. The
    /// precision doubles until that is small beside the value, or until nothing is dropped.
    pub(crate) fn value_near(&self, x: &Dyadic, bits: u64) -> Dyadic {
        let n = self.degree() as u64;
        let error_bits = u64::from((n + 1).ilog2()) + 1 + growth_bits(x, n);
        let exact = n * x.shift();
        let mut precision = x.shift() + bits + error_bits + 16;
        loop {
            precision = precision.min(exact);
            let mut value = self.leading() << precision;
            let unit = &Int::ONE << precision;
            for c in self.coefficients().iter().rev().skip(1) {
                poll(value.words() * x.numerator().words());
                value *= x.numerator();
                value >>= x.shift();
                value.add_mul(c, &unit);
            }
            if precision == exact || value.bits() > error_bits + bits + 1 {
                return Dyadic::new(value, -(precision as i64));
            }
            precision *= 2;
        }
    }
}

/// An upper bound on `log2(max(1, |x|)^n)`, from the tangent of log2 at the power of two below `|x|`.
fn growth_bits(x: &Dyadic, n: u64) -> u64 {
    let magnitude = x.magnitude();
    if magnitude <= 0 {
        return 0;
    }
    let excess = x.numerator().scaled_f64(1 - x.numerator().bits() as i64).abs() - 1.0;
    n * (magnitude as u64 - 1) + (n as f64 * (1.45 * excess).min(1.0)) as u64 + 1
}
