//! Quadratic interval refinement (Abbott), with approximate values (Kerber and Sagraloff).

use super::Bracket;
use crate::number::{Dyadic, Int};
use crate::upoly::ZPoly;

/// The relative accuracy of a value, beyond the bits that its secant must predict.
const GUARD_BITS: u64 = 4;

/// Narrows `bracket` to a width of at most `2^-accuracy`, or returns the root if a step lands on it.
pub(crate) fn refine(f: &ZPoly, bracket: &mut Bracket, accuracy: i64) -> Option<Dyadic> {
    let mut reached = bracket.accuracy();
    if reached >= accuracy {
        return None;
    }
    // The bits that the next secant is trusted to gain. A narrow bracket is likely where they double.
    let mut gain = ((reached + bracket.hi.magnitude().max(bracket.lo.magnitude())) * 3 / 4).max(2) as u64;
    gain = gain.min((accuracy - reached) as u64 + 1);
    let mut values = [&bracket.lo, &bracket.hi].map(|end| f.value_near(end, gain + GUARD_BITS));
    while reached < accuracy {
        let missing = (accuracy - reached) as u64 + 1;
        gain = gain.min(missing);
        // At most half the width, so the grid has a point inside the bracket.
        let grid = reached + 1 + gain as i64;
        let (first, last) =
            (bracket.lo.scaled_floor(grid) + &Int::ONE, bracket.hi.scaled_ceil(grid) - &Int::ONE);
        let offset = secant_offset(&(&last - &first + &2.into()), &values, gain);
        let mut index = (offset + &first - &Int::ONE).clamp(first.clone(), last.clone());
        // The predicted point, then its neighbour towards the root.
        for _ in 0..2 {
            if index < first || index > last {
                break;
            }
            let point = Dyadic::new(index.clone(), -grid);
            let value = f.value_near(&point, (2 * gain).min(missing - gain) + GUARD_BITS);
            let sign = value.sign();
            if sign == 0 {
                return Some(point);
            }
            index += &(sign * bracket.sign_at_lo).into();
            values[usize::from(sign != bracket.sign_at_lo)] = value;
            bracket.cut(point, sign);
        }
        reached = bracket.accuracy();
        gain = if reached >= grid - 1 { 2 * gain } else { (gain / 2).max(1) };
    }
    None
}

/// Where the secant through the two values crosses zero, in `cells` parts of the bracket.
fn secant_offset(cells: &Int, [at_lo, at_hi]: &[Dyadic; 2], gain: u64) -> Int {
    let scale = (gain + 2 * GUARD_BITS) as i64 - at_lo.magnitude().max(at_hi.magnitude());
    let (below, above) = (at_lo.scaled_floor(scale).abs(), at_hi.scaled_floor(scale).abs());
    let total = above + &below;
    (cells * &below + &(&total >> 1)).div_floor(&total)
}
