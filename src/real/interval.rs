//! Non-empty intervals over any ordered type.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use crate::budget::require;

#[derive(Clone, PartialEq, Eq, Debug)]
pub(crate) struct Interval<T> {
    pub(crate) lo: T,
    /// Above `lo`. A point has none, and is closed.
    pub(crate) upper: Option<T>,
    pub(crate) lo_open: bool,
    pub(crate) hi_open: bool,
}

/// How two intervals lie: each end of the first against the same end of the second.
#[derive(Clone, Copy)]
pub(crate) struct Relation {
    pub(crate) lower: Ordering,
    pub(crate) upper: Ordering,
    pub(crate) intersects: bool,
}

impl<T> Interval<T> {
    #[inline]
    pub(crate) fn point(lo: T) -> Self {
        Interval { lo, upper: None, lo_open: false, hi_open: false }
    }

    /// From ends that are known to be distinct and in order.
    #[inline]
    pub(crate) fn proper(lo: T, lo_open: bool, hi: T, hi_open: bool) -> Self {
        Interval { lo, upper: Some(hi), lo_open, hi_open }
    }

    #[inline]
    pub(crate) fn open(lo: T, hi: T) -> Self {
        Interval::proper(lo, true, hi, true)
    }

    #[inline]
    pub(crate) fn hi(&self) -> &T {
        self.upper.as_ref().unwrap_or(&self.lo)
    }

    #[inline]
    pub(crate) fn is_point(&self) -> bool {
        self.upper.is_none()
    }

    /// Applies an increasing function to the ends.
    #[inline]
    pub(crate) fn map<U>(self, mut f: impl FnMut(T) -> U) -> Interval<U> {
        Interval { lo: f(self.lo), upper: self.upper.map(f), lo_open: self.lo_open, hi_open: self.hi_open }
    }
}

impl<T: Ord + Clone> Interval<T> {
    pub(crate) fn new(lo: T, lo_open: bool, hi: T, hi_open: bool) -> Self {
        let ordering = lo.cmp(&hi);
        require(
            ordering.is_lt() || (ordering.is_eq() && !lo_open && !hi_open),
            "the interval would be empty",
        );
        if ordering.is_eq() { Interval::point(lo) } else { Interval::proper(lo, lo_open, hi, hi_open) }
    }

    pub(crate) fn with_lo(&self, lo: T, lo_open: bool) -> Self {
        Interval::new(lo, lo_open, self.hi().clone(), self.hi_open)
    }

    pub(crate) fn with_hi(&self, hi: T, hi_open: bool) -> Self {
        Interval::new(self.lo.clone(), self.lo_open, hi, hi_open)
    }

    /// Where it lies beside `x`; `Equal` if it holds it.
    #[inline]
    pub(crate) fn compare_to(&self, x: &T) -> Ordering {
        match (self.lo.cmp(x), &self.upper) {
            (Equal, _) if self.lo_open => Greater,
            (Less, Some(hi)) => hi.cmp(x).then(if self.hi_open { Less } else { Equal }).min(Equal),
            (ordering, _) => ordering,
        }
    }

    pub(crate) fn contains(&self, x: &T) -> bool {
        self.compare_to(x).is_eq()
    }

    pub(crate) fn compare_lower(&self, other: &Self) -> Ordering {
        self.lo.cmp(&other.lo).then(self.lo_open.cmp(&other.lo_open))
    }

    pub(crate) fn compare_upper(&self, other: &Self) -> Ordering {
        self.hi().cmp(other.hi()).then(other.hi_open.cmp(&self.hi_open))
    }

    /// How the two lie, and what they share.
    pub(crate) fn intersect(&self, other: &Self) -> (Relation, Option<Self>) {
        let (lower, upper) = (self.compare_lower(other), self.compare_upper(other));
        let common = match (lower, upper) {
            (Greater | Equal, Less | Equal) => Some(self.clone()),
            (Less | Equal, Greater | Equal) => Some(other.clone()),
            _ => {
                let (left, right) = if lower.is_lt() { (self, other) } else { (other, self) };
                match right.lo.cmp(left.hi()) {
                    Less => Some(Interval::proper(
                        right.lo.clone(),
                        right.lo_open,
                        left.hi().clone(),
                        left.hi_open,
                    )),
                    Equal if !right.lo_open && !left.hi_open => Some(Interval::point(right.lo.clone())),
                    _ => None,
                }
            }
        };
        (Relation { lower, upper, intersects: common.is_some() }, common)
    }
}
