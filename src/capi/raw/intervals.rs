//! The three interval structs, and the sets of intervals.

use std::mem::MaybeUninit;

use super::*;

/// C's three one-bit fields share one word. The first field stands for the word, and the others take no room.
pub type FlagWord = usize;
#[derive(Clone, Copy)]
#[repr(C)]
pub struct FlagBit([u8; 0]);

const _: () = assert!(cfg!(target_endian = "little"), "bit fields are laid out from the lowest bit");
const LO_OPEN: usize = 1;
const HI_OPEN: usize = 2;
const IS_POINT: usize = 4;

macro_rules! interval_struct {
    ($name:ident, $end:ty) => {
        impl $name {
            #[inline]
            pub(crate) const fn from_parts(lo: $end, hi: MaybeUninit<$end>, flags: usize) -> Self {
                $name { a_open: flags, b_open: FlagBit([]), is_point: FlagBit([]), a: lo, b: hi }
            }

            #[inline]
            pub(crate) fn from_ends(ends: Interval<$end>) -> Self {
                let open = usize::from(ends.lo_open) * LO_OPEN | usize::from(ends.hi_open) * HI_OPEN;
                match ends.upper {
                    Some(hi) => Self::from_parts(ends.lo, MaybeUninit::new(hi), open),
                    None => Self::from_parts(ends.lo, MaybeUninit::uninit(), IS_POINT),
                }
            }

            #[inline]
            pub(crate) fn ends(&self) -> Interval<&$end> {
                if self.a_open & IS_POINT != 0 {
                    return Interval::point(&self.a);
                }
                // SAFETY: an interval that is no point has its upper end constructed.
                let hi = unsafe { self.b.assume_init_ref() };
                Interval::proper(&self.a, self.a_open & LO_OPEN != 0, hi, self.a_open & HI_OPEN != 0)
            }

            pub(crate) fn point(&self) -> &$end {
                require(self.ends().is_point(), "the interval is not a point");
                &self.a
            }
        }

        impl Drop for $name {
            #[inline]
            fn drop(&mut self) {
                if self.a_open & IS_POINT == 0 {
                    // SAFETY: as in `ends`.
                    unsafe { self.b.assume_init_drop() };
                }
            }
        }

        impl Clone for $name {
            #[inline]
            fn clone(&self) -> Self {
                Self::from_ends(self.ends().map(Clone::clone))
            }
        }

        impl Mirror for $name {
            type Core = Interval<<$end as Mirror>::Core>;

            fn load(&self) -> Self::Core {
                self.ends().map(Mirror::load)
            }

            #[inline]
            fn from_core(core: Self::Core) -> Self {
                Self::from_ends(core.map(Mirror::from_core))
            }
        }

        /// A null interval is the whole line.
        impl Show for Option<&$name> {
            fn show(&self) -> String {
                self.map_or("(-inf, +inf)".to_owned(), |interval| {
                    print::interval(&interval.ends().map(Show::show))
                })
            }
        }
    };
}
interval_struct!(lp_dyadic_interval_struct, lp_dyadic_rational_t);
interval_struct!(lp_rational_interval_struct, lp_rational_t);
interval_struct!(lp_interval_struct, lp_value_t);

/// An interval from a caller's ends and flags, as the released libpoly makes it: equal ends give the closed point
/// whatever the flags, which cvc5 counts on, and ends out of order are kept, so that one can be set after the other.
pub(crate) fn span<T: Ord>(lo: T, lo_open: c_int, hi: T, hi_open: c_int) -> Interval<T> {
    if lo == hi { Interval::point(lo) } else { Interval::proper(lo, lo_open != 0, hi, hi_open != 0) }
}

/// A point does not move up.
pub(crate) fn with_lower_end<T: Ord>(interval: Interval<T>, lo: T, lo_open: c_int) -> Interval<T> {
    match interval.upper {
        Some(hi) => span(lo, lo_open, hi, interval.hi_open.into()),
        None if lo < interval.lo => span(lo, lo_open, interval.lo, 0),
        None => interval,
    }
}

pub(crate) fn with_upper_end<T: Ord>(interval: Interval<T>, hi: T, hi_open: c_int) -> Interval<T> {
    span(interval.lo, interval.lo_open.into(), hi, hi_open)
}

/// For the operations that have no answer on an interval whose ends are out of order.
pub(crate) fn non_empty<T: Ord>(interval: Interval<T>) -> Interval<T> {
    require(interval.upper.as_ref().is_none_or(|hi| interval.lo < *hi), "the interval is empty");
    interval
}

impl lp_interval_t {
    pub(crate) const FULL: lp_interval_t = Self::from_parts(
        lp_value_t::MINUS_INFINITY,
        MaybeUninit::new(lp_value_t::PLUS_INFINITY),
        LO_OPEN | HI_OPEN,
    );

    /// Copies the ends, each in its own representation.
    #[inline]
    pub(crate) fn copied(ends: Interval<&lp_value_t>) -> lp_interval_t {
        Self::from_ends(ends.map(Clone::clone))
    }

    /// With each end in the first representation that can hold it.
    pub(crate) fn simplest(interval: Interval<Value>) -> lp_interval_t {
        Self::from_ends(interval.map(|end| lp_value_t::typed(INTEGER, end)))
    }

    pub(crate) fn is_full(&self) -> bool {
        let ends = self.ends();
        ends.lo.is_infinite() && ends.upper.is_some_and(lp_value_t::is_infinite)
    }

    /// The value that is picked from it, in the representation that libpoly gives.
    pub(crate) fn pick(ends: &Interval<&lp_value_t>) -> lp_value_t {
        if ends.is_point() {
            return ends.lo.clone();
        }
        let is_ray = ends.lo.is_infinite() || ends.hi().is_infinite();
        let value = crate::real::pick::from_interval(&ends.clone().map(Mirror::load));
        lp_value_t::typed(if is_ray { INTEGER } else { RATIONAL }, value)
    }

    /// Saturates at `LONG_MAX`.
    pub(crate) fn integer_count(&self) -> c_long {
        non_empty(self.load())
            .integer_count()
            .and_then(|count| c_long::try_from(count.small()?).ok())
            .unwrap_or(c_long::MAX)
    }
}

pub(crate) static FULL_INTERVAL: Constant<lp_interval_t> = Constant(lp_interval_t::FULL);

impl lp_feasibility_set_t {
    pub(crate) const EMPTY: Self =
        lp_feasibility_set_t { size: 0, capacity: 0, intervals: std::ptr::null_mut() };

    #[inline]
    pub(crate) fn members(&self) -> &[lp_interval_t] {
        // SAFETY: the set owns that many constructed intervals.
        unsafe { self.intervals.items(self.size) }
    }

    #[inline]
    pub(crate) fn ends(&self) -> impl Iterator<Item = Interval<&lp_value_t>> {
        self.members().iter().map(lp_interval_t::ends)
    }

    /// Appends an interval that lies above the others.
    #[inline]
    pub(crate) fn push(&mut self, interval: lp_interval_t) {
        // SAFETY: the fields describe the set's own array.
        unsafe { push(&mut self.intervals, &mut self.size, &mut self.capacity, interval) }
    }

    pub(crate) fn of(intervals: impl ExactSizeIterator<Item = lp_interval_t>) -> Self {
        lp_feasibility_set_t { size: intervals.len(), capacity: intervals.len(), intervals: array(intervals) }
    }

    pub(crate) fn non_empty(&self) -> &[lp_interval_t] {
        require(self.size > 0, "the set is empty");
        self.members()
    }
}

impl Clone for lp_feasibility_set_t {
    fn clone(&self) -> Self {
        Self::of(self.members().iter().cloned())
    }
}

impl Drop for lp_feasibility_set_t {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the fields describe the set's own array.
        unsafe { free_array(self.intervals, self.size) }
    }
}

impl Show for lp_feasibility_set_t {
    fn show(&self) -> String {
        format!("{{ {} }}", print::joined(self.members().iter().map(|interval| Some(interval).show()), ", "))
    }
}
