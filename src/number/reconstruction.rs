//! Rational reconstruction by the first large quotient (Monagan), with Lehmer's steps in Euclid's algorithm. It needs
//! no balance between numerator and denominator, and ends early when the denominator is small.

use super::Int;
use crate::budget::poll;

/// A quotient this long turns up by chance once in 2^48 steps.
const MARGIN_BITS: u64 = 48;
const LEADING_BITS: u64 = 61;

/// The fraction, with a positive denominator, that is congruent to a symmetric residue and much shorter than the
/// modulus.
pub(crate) fn reconstruct(residue: Int, modulus: &Int) -> Option<(Int, Int)> {
    if residue.bits() + MARGIN_BITS < modulus.bits() {
        return Some((residue, Int::ONE));
    }
    // Each remainder is its cofactor times the residue.
    let (mut remainders, mut cofactors) =
        ([modulus.clone(), residue.abs()], [Int::ZERO, residue.sign().into()]);
    while !remainders[1].is_zero() {
        poll(8 * modulus.words());
        if remainders[1].bits() + MARGIN_BITS < remainders[0].bits() {
            let ([_, numerator], [_, denominator]) = (remainders, cofactors);
            return Some(if denominator.is_negative() {
                (-numerator, -denominator)
            } else {
                (numerator, denominator)
            });
        }
        let steps = lehmer_steps(&remainders)
            .unwrap_or_else(|| [[Int::ZERO, Int::ONE], [Int::ONE, -remainders[0].div_floor(&remainders[1])]]);
        apply(&steps, &mut remainders);
        apply(&steps, &mut cofactors);
    }
    None
}

/// The matrix of the steps that the leading bits decide, if there are any. None of their quotients is large.
fn lehmer_steps(pair: &[Int; 2]) -> Option<[[Int; 2]; 2]> {
    let shift = pair[0].bits().saturating_sub(LEADING_BITS);
    let (mut u, mut v) = ((&pair[0] >> shift).small()?, (&pair[1] >> shift).small()?);
    let (mut a, mut b, mut c, mut d) = (1, 0, 0, 1);
    while v + c > 0 && v + d > 0 {
        let quotient = (u + a) / (v + c);
        if quotient != (u + b) / (v + d) {
            break;
        }
        (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        (u, v) = (v, u - quotient * v);
    }
    (b != 0).then(|| [[a, b], [c, d]].map(|row| row.map(Int::from)))
}

fn apply([[a, b], [c, d]]: &[[Int; 2]; 2], [x, y]: &mut [Int; 2]) {
    let mut first = &*x * a;
    first.add_mul(y, b);
    *y *= d;
    y.add_mul(x, c);
    *x = first;
}
