//! Sets of reals, as ascending lists of intervals that neither meet nor touch.

use std::cmp::Ordering;

use super::{Interval, Outcome};

/// The intersection. Where it equals both operands it counts as the first.
pub(crate) fn intersect<T: Ord + Clone>(
    first: impl Iterator<Item = Interval<T>>,
    second: impl Iterator<Item = Interval<T>>,
    mut emit: impl FnMut(Interval<T>),
) -> Outcome {
    let (mut first, mut second) = (first.peekable(), second.peekable());
    let (mut is_first, mut is_second, mut is_empty) = (true, true, true);
    while let (Some(a), Some(b)) = (first.peek(), second.peek()) {
        let (relation, common) = a.intersect(b);
        if let Some(common) = common {
            is_first &= relation.lower.is_ge() && relation.upper.is_le();
            is_second &= relation.lower.is_le() && relation.upper.is_ge();
            is_empty = false;
            emit(common);
        } else if relation.upper.is_lt() {
            is_first = false;
        } else {
            is_second = false;
        }
        first.next_if(|_| relation.upper.is_le());
        second.next_if(|_| relation.upper.is_ge());
    }
    if is_empty {
        Outcome::Empty
    } else if is_first && first.peek().is_none() {
        Outcome::First
    } else if is_second && second.peek().is_none() {
        Outcome::Second
    } else {
        Outcome::New
    }
}

/// The union of any intervals.
pub(crate) fn unite<T: Ord + Clone>(mut intervals: Vec<Interval<T>>) -> Vec<Interval<T>> {
    intervals.sort_by(Interval::compare_lower);
    intervals.dedup_by(|next, kept| {
        let joins = match next.lo.cmp(kept.hi()) {
            Ordering::Equal => !(next.lo_open && kept.hi_open),
            ordering => ordering.is_lt(),
        };
        if joins && next.compare_upper(kept).is_gt() {
            (kept.upper, kept.hi_open) = (Some(next.hi().clone()), next.hi_open);
        }
        joins
    });
    intervals
}
