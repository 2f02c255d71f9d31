//! A bound on all complex roots: Cauchy's, after Graeffe's root squaring.
//!
//! Cauchy's bound, the positive root of `|a_n| x^n - sum |a_i| x^i`, is at most `1.45 n` times the largest modulus.
//! Each squaring takes the square root of that ratio, and doubles the size of the coefficients.

use super::ZPoly;
use crate::budget::{limits, poll, require};
use crate::number::{Dyadic, Int};

/// The significant bits of a bound.
const BOUND_BITS: u32 = 20;
/// Further squarings would hardly show in those bits.
const MAX_SQUARINGS: u64 = 20;
/// By default there are this many squarings, but none once the coefficients have this many bits in all.
const DEFAULT_SQUARINGS: u32 = 5;
const DEFAULT_MAX_BITS: u64 = 1 << 20;

impl ZPoly {
    /// A number that the modulus of no complex root exceeds. The effort is the number of squarings.
    pub(crate) fn root_bound(&self, effort: Option<u32>) -> Dyadic {
        require(!self.is_zero(), "every number is a root of zero");
        let squarings = limits::check("effort", effort.unwrap_or(DEFAULT_SQUARINGS).into(), MAX_SQUARINGS);
        let mut f = self.shifted_down(self.valuation()).into_primitive();
        if f.degree() == 0 {
            return Dyadic::ZERO;
        }
        // The roots of `f` are this power of the nonzero roots.
        let mut power = 1;
        for done in 0..=squarings {
            let stride = f.stride();
            (f, power) = (f.deflated(stride), power * stride as u64);
            let size = f.height_bits() * f.coefficients().len() as u64;
            if done == squarings || f.degree() == 1 || (effort.is_none() && size > DEFAULT_MAX_BITS) {
                break;
            }
            limits::bits(2 * size);
            (f, power) = (f.with_squared_roots(), 2 * power);
        }
        cauchy_bound(&f, power, self.height_bits() as i64 + 2)
    }

    /// `even(x)^2 - x odd(x)^2`, where `f(x) = even(x^2) + x odd(x^2)`.
    fn with_squared_roots(&self) -> ZPoly {
        let [even, odd] =
            [0, 1].map(|first| ZPoly::new(self.coefficients()[first..].iter().step_by(2).cloned().collect()));
        &(&even * &even) - &ZPoly::new([&[Int::ZERO], (&odd * &odd).coefficients()].concat())
    }
}

/// Nearly the least `b` whose `power` reaches Cauchy's bound for `f`, or `2^max_exponent`, which is a bound too.
fn cauchy_bound(f: &ZPoly, power: u64, max_exponent: i64) -> Dyadic {
    let lower: Vec<Upper> = f.coefficients()[..f.degree()].iter().map(Upper::of).collect();
    let over_leading = Upper::inverse_of(f.leading());
    // The numbers with `BOUND_BITS` significant bits ascend with their keys, as doubles do.
    let octave = 1i64 << (BOUND_BITS - 1);
    let parts = |key: i64| {
        (Int::from(octave + key.rem_euclid(octave)), key.div_euclid(octave) + 1 - i64::from(BOUND_BITS))
    };
    let (mut too_low, mut enough) = (-max_exponent * octave, max_exponent * octave);
    while enough - too_low > 1 {
        poll(4 * lower.len());
        let key = too_low.midpoint(enough);
        let (mantissa, exponent) = parts(key);
        let inverse = Upper::inverse_of(&mantissa).times(Upper::new(1, (-exponent).into())).pow(power);
        let sum = lower.iter().fold(Upper::ZERO, |sum, &c| sum.plus(c).times(inverse));
        if sum.times(over_leading).is_at_most_one() { enough = key } else { too_low = key }
    }
    let (mantissa, exponent) = parts(enough);
    Dyadic::new(mantissa, exponent)
}

/// The non-negative `mantissa * 2^exponent`, in arithmetic that rounds up and has no overflow.
#[derive(Clone, Copy)]
struct Upper {
    /// Zero, or from `2^(BITS - 1)` to `2^BITS`.
    mantissa: u128,
    exponent: i128,
}

impl Upper {
    const BITS: i128 = 62;
    const ZERO: Upper = Upper { mantissa: 0, exponent: 0 };

    fn new(mantissa: u128, exponent: i128) -> Upper {
        let Some(log) = mantissa.checked_ilog2() else { return Upper::ZERO };
        let excess = i128::from(log) + 1 - Upper::BITS;
        let mantissa = if excess > 0 { mantissa.div_ceil(1 << excess) } else { mantissa << -excess };
        Upper { mantissa, exponent: exponent + excess }
    }

    /// The leading bits of `|n|`, and how many are dropped.
    fn truncate(n: &Int) -> (u128, u64) {
        let dropped = n.bits().saturating_sub(Upper::BITS as u64);
        ((&n.abs() >> dropped).small().expect("it fits a word") as u128, dropped)
    }

    fn of(n: &Int) -> Upper {
        let (leading, dropped) = Upper::truncate(n);
        Upper::new(leading + u128::from(dropped > 0), dropped.into())
    }

    fn inverse_of(n: &Int) -> Upper {
        let (leading, dropped) = Upper::truncate(n);
        Upper::new((1u128 << (2 * Upper::BITS)).div_ceil(leading), -2 * Upper::BITS - i128::from(dropped))
    }

    fn plus(self, other: Upper) -> Upper {
        if self.mantissa == 0 || other.mantissa == 0 {
            return if self.mantissa == 0 { other } else { self };
        }
        let exponent = self.exponent.max(other.exponent);
        let aligned = |x: Upper| x.mantissa.div_ceil(1 << (exponent - x.exponent).min(Upper::BITS));
        Upper::new(aligned(self) + aligned(other), exponent)
    }

    fn times(self, other: Upper) -> Upper {
        Upper::new(self.mantissa * other.mantissa, self.exponent + other.exponent)
    }

    /// For a positive exponent.
    fn pow(self, exponent: u64) -> Upper {
        (0..exponent.ilog2()).rev().fold(self, |power, bit| {
            let square = power.times(power);
            if exponent >> bit & 1 == 1 { square.times(self) } else { square }
        })
    }

    /// For a nonzero number.
    fn is_at_most_one(self) -> bool {
        self.exponent <= 0 && self.mantissa <= 1 << (-self.exponent).min(Upper::BITS)
    }
}

/// An `e` with all positive roots below `2^e` (Kioustelidis), for a polynomial with a change of sign.
pub(super) fn positive_root_bound(f: &ZPoly) -> i64 {
    bound_from_terms(f, |c| c.sign() == -f.leading().sign()).expect("a change of sign")
}

/// An `e` with all roots below `2^e` in modulus (Fujiwara), unless `f` is a single term.
pub(super) fn coarse_root_bound(f: &ZPoly) -> Option<i64> {
    bound_from_terms(f, |c| !c.is_zero())
}

/// An `e` such that, from `2^e` on, the leading term outweighs all the chosen lower ones together.
#[inline]
fn bound_from_terms(f: &ZPoly, is_chosen: impl Fn(&Int) -> bool) -> Option<i64> {
    let (n, leading) = (f.degree(), f.leading());
    let chosen = f.coefficients()[..n].iter().enumerate().filter(|(_, c)| is_chosen(c));
    let exponents =
        chosen.map(|(i, c)| -(leading.bits() as i64 - 1 - c.bits() as i64).div_euclid((n - i) as i64));
    Some(1 + exponents.max()?)
}
