//! Root isolation by Sturm's theorem, for roots that are infinite, infinitesimal or infinitely close together.
//!
//! On each side of zero the three sizes of roots are counted first. The finite ones are bisected for a while, and
//! whatever still shares an interval gets a Thom encoding.

use std::sync::Arc;

use super::generator::{GAUGE, variable};
use super::location::{Chain, Location, Place, Range};
use super::sturm::Point;
use super::thom;
use super::tower::Tower;
use crate::budget::poll;
use crate::mpoly::Poly;
use crate::number::{Dyadic, Int, Sign};

/// Bisection gives way to sign determination at a width of `2^-this`.
const BISECTION_BITS: i64 = 12;

/// One side of zero, on which distances stand for points.
struct Side<'a> {
    tower: &'a Tower,
    f: &'a Poly,
    sturm: &'a Arc<Chain>,
    sign: Sign,
    sign_at_zero: Sign,
    variations_at_zero: i64,
}

/// Roots that share a range of distances. `nearer` roots lie between them and zero.
struct Group {
    range: Range,
    nearer: i64,
    roots: i64,
    is_infinitesimal: bool,
}

/// The real roots, ascending, of a normalized, square-free polynomial that does not vanish at 0. The error is a
/// dyadic root that the search stepped on.
pub(super) fn isolate(tower: &Tower, f: &Poly, sturm: Chain) -> Result<Vec<Location>, Dyadic> {
    let (sign_at_zero, variations_at_zero) = sturm.variations(tower, &Point::from(&Dyadic::ZERO));
    let sturm = &Arc::new(sturm);
    let [negative, positive] =
        [-1, 1].map(|sign| Side { tower, f, sturm, sign, sign_at_zero, variations_at_zero });
    let (below, above) = (negative.groups()?, positive.groups()?);
    let below = below.iter().rev().flat_map(|group| negative.locate(group));
    Ok(below.chain(above.iter().flat_map(|group| positive.locate(group))).collect())
}

impl Side<'_> {
    /// The roots between zero and the distance `numerator / denominator`; none if there is one at that distance.
    fn count(&self, Point { numerator, denominator }: Point) -> Option<i64> {
        let point = Point { numerator: numerator.scaled(&self.sign.into()), denominator };
        let (sign, variations) = self.sturm.variations(self.tower, &point);
        (sign != 0).then_some((self.variations_at_zero - variations).abs())
    }

    fn count_within(&self, distance: &Dyadic) -> Result<i64, Dyadic> {
        self.count(distance.into()).ok_or_else(|| if self.sign < 0 { -distance } else { distance.clone() })
    }

    /// The first of `1, 2^direction, 4^direction, 16^direction, ...` within which there are this many roots.
    fn bound(&self, direction: i64, roots: i64) -> Result<Dyadic, Dyadic> {
        let mut exponent = 0;
        loop {
            let distance = Dyadic::new(Int::ONE, direction * exponent);
            if self.count_within(&distance)? == roots {
                return Ok(distance);
            }
            exponent = (2 * exponent).max(1);
        }
    }

    /// From zero outwards.
    fn groups(&self) -> Result<Vec<Group>, Dyadic> {
        let count = |numerator: Poly, denominator: Poly| {
            self.count(Point { numerator, denominator }).expect("the gauge and infinity are not roots")
        };
        let all = count(Poly::one(), Poly::ZERO);
        let small = if all == 0 { 0 } else { count(variable(GAUGE), Poly::one()) };
        let finite = if small == all { all } else { count(Poly::one(), variable(GAUGE)) };
        let near = if small > 0 { self.bound(-1, small)? } else { Dyadic::ZERO };
        let far = if finite > small { self.bound(1, finite)? } else { near.clone() };

        let mut groups = Vec::new();
        let mut add = |range: Range, nearer: i64, within: i64, is_infinitesimal: bool| {
            groups.extend((within > nearer).then_some(Group {
                range,
                nearer,
                roots: within - nearer,
                is_infinitesimal,
            }));
        };
        add(Range::between(Dyadic::ZERO, near.clone()), 0, small, true);
        let mut pending = vec![(near, small, far.clone(), finite)];
        while let Some((lo, nearer, hi, within)) = pending.pop() {
            poll(hi.numerator().words());
            if within - nearer <= 1 || (&hi - &lo).magnitude() <= -BISECTION_BITS {
                add(Range::between(lo, hi), nearer, within, false);
            } else {
                let middle = lo.midpoint(&hi);
                let count = self.count_within(&middle)?;
                pending.extend([(middle.clone(), count, hi, within), (lo, nearer, middle, count)]);
            }
        }
        add(Range { lo: Some(far), hi: None }, finite, all, false);
        Ok(groups)
    }

    /// The roots of a group, ascending.
    fn locate(&self, group: &Group) -> Vec<Location> {
        let range = if self.sign < 0 { group.range.negated() } else { group.range.clone() };
        let crossed = if self.sign < 0 { group.nearer + group.roots } else { group.nearer };
        let location = |rank: usize, encoding| Location {
            place: match (&range.lo, &range.hi) {
                _ if group.is_infinitesimal => Place::Infinitesimal,
                (Some(lo), Some(hi)) => Place::between(lo, hi),
                _ => Place::Infinite,
            },
            range: range.clone(),
            encoding,
            sign_below: if (crossed + rank as i64) % 2 == 0 { self.sign_at_zero } else { -self.sign_at_zero },
            is_regular: group.is_infinitesimal,
        };
        if group.roots == 1 {
            return vec![location(0, None)];
        }
        let encodings = thom::encode(self.tower, self.f, self.sturm, &range, group.roots);
        encodings.into_iter().map(|encoding| location(encoding.rank, Some(encoding))).collect()
    }
}
