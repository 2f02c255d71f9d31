//! Real roots of square-free integer polynomials: isolation and refinement.

mod bernstein;
mod cell;
mod cluster;
mod descartes;
mod fixed_point;
mod newton;
mod padic;
mod quadratic_refinement;
mod rational;
mod sampling;
#[cfg(test)]
mod tests;

pub(crate) use descartes::Window;
pub(crate) use newton::approximate;
pub(crate) use padic::{divide_out_rational_roots, lift_simple_root, promises_many_rational_roots};
pub(crate) use quadratic_refinement::refine;
pub(crate) use rational::{may_have_rational_root, rational_root};

use super::ZPoly;
use super::root_bound::positive_root_bound;
use crate::budget::limits;
use crate::number::{Approx, Dyadic, Int, Ratio, Sign};

/// While scaling all roots into the unit interval widens the coefficients by no more bits than this, they stay
/// within the range of doubles.
const MAX_DILATION_BITS: i64 = 1000;
/// Up to this degree, exact arithmetic is cheap enough for the range of doubles not to matter.
const ALWAYS_DILATE_DEGREE: usize = 40;

/// An open interval with exactly one root of some polynomial, which does not vanish at its ends.
#[derive(Clone, Debug)]
pub(crate) struct Bracket {
    pub(crate) lo: Dyadic,
    pub(crate) hi: Dyadic,
    /// The sign of the polynomial at `lo`; it has the other at `hi`.
    pub(crate) sign_at_lo: Sign,
}

impl Bracket {
    /// A `b` such that the width is below `2^-b`.
    pub(crate) fn accuracy(&self) -> i64 {
        -(&self.hi - &self.lo).magnitude()
    }

    pub(crate) fn contains(&self, x: &Ratio) -> bool {
        self.lo.to_ratio() < *x && *x < self.hi.to_ratio()
    }

    /// Its part within a ball that holds the root strictly inside.
    pub(crate) fn narrowed_to(&self, root: Approx) -> Bracket {
        let Some((lo, hi)) = root.ends() else { return self.clone() };
        Bracket { lo: lo.max(self.lo.clone()), hi: hi.min(self.hi.clone()), sign_at_lo: self.sign_at_lo }
    }

    /// Moves one end to `point`, where the polynomial has this nonzero sign.
    pub(crate) fn cut(&mut self, point: Dyadic, sign: Sign) {
        if sign == self.sign_at_lo { self.lo = point } else { self.hi = point }
    }
}

/// The real roots of a polynomial.
pub(crate) struct Isolation {
    /// The roots that the search stepped on.
    pub(crate) exact: Vec<Ratio>,
    /// The polynomial without those.
    pub(crate) rest: ZPoly,
    /// A bracket for each real root of `rest`, ascending. None has 0 inside.
    pub(crate) brackets: Vec<Bracket>,
}

/// Isolates the real roots of a primitive, square-free polynomial: all, or at least those in the window.
pub(crate) fn isolate(f: ZPoly, window: Window) -> Isolation {
    limits::solved_degree(f.degree() as u64);
    let mut found = descartes::Found::default();
    let mut rest = if f.valuation() > 0 { f.shifted_down(1) } else { f.clone() };
    let reflected = rest.reflected();
    // An even polynomial's roots come in pairs.
    let is_even = reflected == rest;
    let mirrored = window.map(|is_wanted| move |x: Approx| is_wanted(-x) || (is_even && is_wanted(x)));
    positive_roots(&reflected, mirrored.as_ref().map(|is_wanted| is_wanted as _), &mut found);
    let negative = found.map(|root| -&root, |(lo, hi)| (-&hi, -&lo));
    if !is_even {
        found = descartes::Found::default();
        positive_roots(&rest, window, &mut found);
    }
    let (mut exact, mut intervals) = (negative.exact, negative.intervals);
    intervals.reverse();
    intervals.append(&mut found.intervals);
    exact.append(&mut found.exact);
    for root in &exact {
        rest = rest.div_exact(&ZPoly::with_root(root));
    }
    exact.extend((f.valuation() > 0).then_some(Ratio::ZERO));
    // The sign is positive beyond the last root, and changes at each.
    let count = intervals.len();
    let brackets = intervals.into_iter().enumerate().map(|(i, (lo, hi))| {
        let counted = if (count - i) % 2 == 1 { -1 } else { 1 };
        let sign_at_lo = if window.is_some() { rest.sign_at_dyadic(&lo) } else { counted };
        Bracket { lo, hi, sign_at_lo }
    });
    Isolation { exact, brackets: brackets.collect(), rest }
}

/// Appends the positive roots of `f`, which does not vanish at 0; the intervals in ascending order.
fn positive_roots(f: &ZPoly, window: Window, found: &mut descartes::Found) {
    let variations = f.sign_variations();
    if variations == 0 {
        return;
    }
    let bound = positive_root_bound(f);
    if variations == 1 {
        found.intervals.push((Dyadic::ZERO, Dyadic::new(Int::ONE, bound)));
    } else if let Some(intervals) =
        window.is_none().then(|| sampling::isolate(f, variations, bound)).flatten()
    {
        found.intervals.extend(intervals);
    } else if f.degree() <= ALWAYS_DILATE_DEGREE || (bound * f.degree() as i64) <= MAX_DILATION_BITS {
        descartes::isolate_below(f, bound, window, found);
    } else {
        descartes::isolate_below(f, 0, window, found);
        if f.sign_at(&Ratio::ONE) == 0 {
            found.exact.push(Ratio::ONE);
        }
        roots_above_one(f, bound, window, found);
    }
}

/// The roots in `(1, 2^bound)`, as the inverses of those of the reversed polynomial in the unit interval.
fn roots_above_one(f: &ZPoly, bound: i64, window: Window, found: &mut descartes::Found) {
    let mut inverses = descartes::Found::default();
    let inverted = window.map(|is_wanted| move |x: Approx| is_wanted(Approx::ONE / x));
    descartes::isolate_below(
        &f.reversed(),
        0,
        inverted.as_ref().map(|is_wanted| is_wanted as _),
        &mut inverses,
    );
    found.exact.extend(inverses.exact.iter().map(Ratio::inverse));
    for (lo, hi) in inverses.intervals.into_iter().rev() {
        let outer_lo = hi.to_ratio().inverse();
        let outer_hi = if lo.sign() == 0 { Ratio::ONE.scaled(bound) } else { lo.to_ratio().inverse() };
        // Dyadic ends just inside, on ever finer grids, until the root is between them.
        let grids = std::iter::successors(Some(hi.shift() + lo.shift() + 2), |bits| Some(2 * bits));
        let mut inner = grids.map(|bits| {
            let (above_lo, below_hi) =
                (outer_lo.scaled_floor(bits) + &Int::ONE, outer_hi.scaled_floor(bits) - &Int::ONE);
            (Dyadic::new(above_lo, -(bits as i64)), Dyadic::new(below_hi, -(bits as i64)))
        });
        found
            .intervals
            .extend(inner.find(|(lo, hi)| lo < hi && f.sign_at_dyadic(lo) * f.sign_at_dyadic(hi) < 0));
    }
}
