//! Horner evaluation: exact, in doubles and in fixed point.

use super::ZPoly;
use crate::budget::poll;
use crate::number::{Approx, Dyadic, Int, Ratio, Sign};

/// Terms of up to this many bits are evaluated without dropping any of their own.
const WHOLE_TERM_BITS: u64 = 512;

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
    pub(crate) fn value_near(&self, x: &Dyadic, bits: u64) -> Dyadic {
        let growth = growth(x, self.degree() as u64).max(0) as u64;
        let is_long = x.sign() != 0 && self.height_bits() + growth > WHOLE_TERM_BITS;
        is_long
            .then(|| self.leading_bits_at(x, bits))
            .flatten()
            .unwrap_or_else(|| self.fixed_point_value(x, bits))
    }

    /// The value from the leading bits of its terms, unless about all of them cancel.
    ///
    /// In Horner's rule, the sum that is still to be multiplied by `x^i` has a unit of at most `2^unit / |x|^i`. So
    /// each step loses under two times `2^unit`.
    fn leading_bits_at(&self, x: &Dyadic, bits: u64) -> Option<Dyadic> {
        let n = self.degree() as u64;
        let growths: Vec<i64> = (0..=n).map(|i| growth(x, i)).collect();
        let terms = || self.coefficients().iter().zip(&growths).rev();
        let top = terms().filter(|(c, _)| !c.is_zero()).map(|(c, growth)| c.bits() as i64 + growth).max()?;
        let needed = u64::from((n + 1).ilog2()) + 4 + bits;
        let mut precision = x.numerator().bits() + needed + n / 2 + 64;
        while (precision as i64) < top + (n * x.shift()) as i64 {
            let (unit, mut value, mut previous) = (top - precision as i64, Int::ZERO, 0);
            for (c, &growth) in terms() {
                poll(value.words() * x.numerator().words());
                value *= x.numerator();
                let dropped = x.shift() as i64 + std::mem::replace(&mut previous, growth) - growth;
                value >>= dropped.max(0) as u64;
                value += &c.scaled(growth - unit);
            }
            if value.bits() > needed {
                return Some(Dyadic::new(value, unit - growths[0]));
            }
            precision *= 2;
        }
        None
    }

    /// Horner's rule in fixed point loses under one unit a step, so under `n max(1, |x|)^n` units in all. The
    /// precision doubles until that is small beside the value, or until nothing is dropped.
    fn fixed_point_value(&self, x: &Dyadic, bits: u64) -> Dyadic {
        let n = self.degree() as u64;
        let error_bits = u64::from((n + 1).ilog2()) + 1 + growth(x, n).max(0) as u64;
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
                if c.small().is_some() { value.add_mul(c, &unit) } else { value += &(c << precision) }
            }
            if precision == exact || value.bits() > error_bits + bits + 1 {
                return Dyadic::new(value, -(precision as i64));
            }
            precision *= 2;
        }
    }
}

/// An upper bound on `log2(|x|^n)`, from the tangent of log2 at the power of two below `|x|`. With each step of `n`
/// it gains at least the exponent of that power.
fn growth(x: &Dyadic, n: u64) -> i64 {
    let excess = x.numerator().scaled_f64(1 - x.numerator().bits() as i64).abs() - 1.0;
    n as i64 * (x.magnitude() - 1) + (n as f64 * (1.45 * excess).min(1.0)) as i64 + 1
}
