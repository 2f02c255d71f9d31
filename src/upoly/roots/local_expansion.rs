//! The head of the Taylor series on a narrow interval. Inside a cluster of roots it has a few terms where the
//! whole shift has all, and so costs time linear in the degree.

use crate::budget::poll;
use crate::number::Int;
use crate::upoly::ZPoly;

/// The terms that are left out sum to less than `2^-TAIL_BITS` of the largest one that is kept.
pub(super) const TAIL_BITS: i64 = 64;
/// With less gain from each term, the head is too long to save much.
const MIN_BITS_PER_TERM: i64 = 8;
const MIN_DEGREE: usize = 16;

/// The first coefficients of `f(a + x)` for `a >= 0`, then zeros; `None` if more than a third are needed.
pub(super) fn head(f: &ZPoly, a: &Int) -> Option<Vec<Int>> {
    // Coefficient i is at most `|f|(a) (n / a)^i`, where `|f|` has the absolute values of the coefficients.
    let (n, degree_bits) = (f.degree(), i64::from(f.degree().max(1).ilog2()) + 1);
    let bits_per_term = a.bits() as i64 - 1 - degree_bits;
    if n < MIN_DEGREE || bits_per_term < MIN_BITS_PER_TERM {
        return None;
    }
    let term_bits =
        f.coefficients().iter().zip(0..).filter(|(c, _)| !c.is_zero()).map(|(c, j)| c.bits() + j * a.bits());
    let mut tail_bits = term_bits.max()? as i64 + degree_bits + 1;
    let (mut shifted, mut top_bits) = (f.coefficients().to_vec(), i64::MIN);
    for i in 0..n / 3 {
        for j in (i..n).rev() {
            let (low, high) = shifted.split_at_mut(j + 1);
            poll(a.words() * high[0].words());
            low[j].add_mul(a, &high[0]);
        }
        if !shifted[i].is_zero() {
            top_bits = top_bits.max(shifted[i].bits() as i64 - 1);
        }
        tail_bits -= bits_per_term;
        if tail_bits + TAIL_BITS <= top_bits {
            shifted[i + 1..].fill(Int::ZERO);
            return Some(shifted);
        }
    }
    None
}
