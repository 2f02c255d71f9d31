//! A polynomial in fixed point on `[0, 2^octave]`: its values, and its expansions on subintervals.
//!
//! Exact results at a point of s bits have n s bits, of which cancellation needs few. On a narrow interval the higher
//! terms of the expansion also fall below the unit, and so cost nothing.

use crate::budget::{claim_words, limits, poll};
use crate::number::Int;
use crate::upoly::ZPoly;

/// The coefficients of `f(2^octave x)`, rounded down to a common unit.
pub(super) struct FixedPoint {
    coefficients: Vec<Int>,
    /// The exponent of the unit.
    pub(super) unit: i64,
}

/// The bits of the largest coefficient of `f(2^octave x)`.
pub(super) fn top_bits(f: &[Int], octave: i64) -> i64 {
    let terms = f.iter().zip(0..).filter(|(c, _)| !c.is_zero());
    terms.map(|(c, i)| c.bits() as i64 + octave * i).max().unwrap_or(0)
}

/// The errors of a value, or of all coefficients of an expansion together, are below this many bits: each of the n + 1
/// steps of Horner's rule rounds at most n + 3 times, and none magnifies what came before. One bit is to
/// spare, for an expansion of an expansion.
pub(super) fn error_bits(degree: usize) -> u64 {
    2 * u64::from((degree + 3).ilog2() + 1) + 1
}

impl FixedPoint {
    /// The largest coefficient gets `precision` bits.
    pub(super) fn new(f: &ZPoly, octave: i64, precision: u64) -> FixedPoint {
        claim_words(2 * f.degree(), limits::bits(precision) as usize / 64);
        poll(f.degree() * (precision as usize / 64));
        let unit = top_bits(f.coefficients(), octave) - precision as i64;
        let coefficients = f.coefficients().iter().zip(0..).map(|(c, i)| c.scaled(octave * i - unit));
        FixedPoint { coefficients: coefficients.collect(), unit }
    }

    /// The value at `a / 2^shift`, which is between 0 and 1.
    pub(super) fn value(&self, a: &Int, shift: u64) -> Int {
        let mut value = Int::ZERO;
        for chunk in self.coefficients.rchunks(64) {
            poll(chunk.len() * a.words() * value.words());
            for c in chunk.iter().rev() {
                value *= a;
                value >>= shift;
                value += c;
            }
        }
        value
    }

    pub(super) fn coefficients(&self) -> &[Int] {
        &self.coefficients
    }
}

/// The polynomial with these coefficients at `(a + x) / 2^shift`, for `a` below `2^shift`.
pub(super) fn expand(coefficients: &[Int], a: &Int, shift: u64) -> ZPoly {
    let mut terms = vec![Int::ZERO];
    for c in coefficients.iter().rev() {
        poll(terms.len() * a.words() * terms[0].words());
        let top = &terms[terms.len() - 1] >> shift;
        for j in (1..terms.len()).rev() {
            let (lower, upper) = terms.split_at_mut(j);
            upper[0] *= a;
            upper[0] += &lower[j - 1];
            upper[0] >>= shift;
        }
        terms[0] *= a;
        terms[0] >>= shift;
        terms[0] += c;
        if top.bits() > 1 {
            terms.push(top);
        }
    }
    ZPoly::new(terms)
}
