//! Exact operations on doubles, written out because the library must link without libm.

use super::{Int, Ratio};

/// A bound on the relative error of one operation, in any rounding mode.
pub(crate) const EPSILON: f64 = f64::EPSILON;

/// `2^exponent` for an exponent in the normal range.
#[inline]
pub(crate) const fn pow2(exponent: i64) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// `x * 2^exponent`, exact unless it overflows or underflows.
#[inline]
pub(crate) fn scale(x: f64, exponent: i64) -> f64 {
    if exponent.abs() <= 1000 {
        return x * pow2(exponent);
    }
    let exponent = exponent.clamp(-2400, 2400);
    x * pow2(exponent / 3) * pow2(exponent / 3) * pow2(exponent - 2 * (exponent / 3))
}

/// `(m, e)` with `x = m * 2^e` for a finite `x`.
pub(crate) fn decompose(x: f64) -> (i64, i64) {
    let (field, fraction) = ((x.to_bits() >> 52 & 0x7ff) as i64, (x.to_bits() & ((1 << 52) - 1)) as i64);
    let (magnitude, exponent) =
        if field == 0 { (fraction, -1074) } else { (fraction | 1 << 52, field - 1075) };
    (if x < 0.0 { -magnitude } else { magnitude }, exponent)
}

/// The double nearest to `q`, ties to even, at any magnitude.
pub(crate) fn nearest(q: &Ratio) -> f64 {
    if q.sign() == 0 {
        return 0.0;
    }
    let sign = f64::from(q.sign());
    let magnitude = q.numerator().bits() as i64 - q.denominator().bits() as i64;
    if magnitude > 1025 {
        return sign * f64::INFINITY;
    }
    // The quotient has 56 or 57 bits, or fewer where the result is subnormal; its unit is 2^exponent.
    let exponent = (magnitude - 56).max(-1077);
    let (quotient, remainder) =
        q.numerator().abs().scaled((-exponent).max(0)).div_rem(&q.denominator().scaled(exponent.max(0)));
    let dropped = (quotient.bits() as i64 - 53).max(3);
    let quotient = quotient.small().expect("at most 57 bits");
    let (kept, rest, half) = (quotient >> dropped, quotient & ((1 << dropped) - 1), 1 << (dropped - 1));
    let round_up = rest > half || (rest == half && (remainder != Int::ZERO || kept & 1 == 1));
    sign * scale((kept + i64::from(round_up)) as f64, exponent + dropped)
}
