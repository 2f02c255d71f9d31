//! Newton steps into a cluster of roots (Sagraloff and Mehlhorn), where bisection would gain one bit at a time.
//!
//! The sign variations of disjoint parts sum to at most those of the whole. So a part that has them all has all the
//! roots.

use super::cell::{Cell, Renewal};
use crate::number::Int;
use crate::upoly::ZPoly;

/// The bits that the first step tries to gain. It doubles on success, and shorter steps are left to bisection.
const FIRST_GAIN: u64 = 8;

/// The narrowest cell that was found to have all the sign variations of this one, which must be certain.
pub(super) fn narrow(f: &ZPoly, mut cell: Cell, mut current: Renewal) -> (Cell, Renewal) {
    let (count, mut gain) = (current.variations.0, FIRST_GAIN);
    while gain >= FIRST_GAIN
        && let Some(offset) = center(&current.expansion, count, gain)
    {
        let part = cell.part(gain, &offset);
        let renewal = part.renew(f, current.source.as_ref(), 2 * gain);
        if renewal.variations.0 >= count {
            (cell, current, gain) = (part, renewal, 2 * gain);
        } else {
            gain /= 4;
        }
    }
    (cell, current)
}

/// The part, of `2^depth`, that holds the mean of the `count` roots nearest to 0 if the others are far away.
fn center(expansion: &ZPoly, count: usize, depth: u64) -> Option<Int> {
    let denominator = expansion.coefficient(count) * &count.into();
    let offset = (!denominator.is_zero())
        .then(|| (-(expansion.coefficient(count - 1) << depth)).div_floor(&denominator))?;
    Some(offset.clamp(Int::ZERO, (&Int::ONE << depth) - &Int::ONE))
}
