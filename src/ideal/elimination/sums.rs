//! Sums of products in eight lanes, reduced only at the end.

use std::array::from_fn;

use crate::number::lanes::{LANES, LaneRing, Lanes};

/// Each lane holds its value times R = 2^32 in Montgomery form, and stays below its prime times R.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
pub(in crate::ideal) struct Sums(pub(super) [u64; LANES]);

impl Sums {
    #[inline(always)]
    pub(super) fn of(value: &Lanes) -> Sums {
        Sums(from_fn(|i| u64::from(value[i]) << 32))
    }

    /// The number that each lane stays below.
    pub(super) fn bounds(ring: &LaneRing) -> Sums {
        Sums(ring.fields.map(|field| field.prime() << 32))
    }

    #[inline(always)]
    pub(super) fn is_empty(&self) -> bool {
        self.0.iter().fold(0, |all, lane| all | lane) == 0
    }

    /// Adds at most two products in each lane.
    #[inline(always)]
    pub(super) fn add(&mut self, products: impl Fn(usize) -> u64, bounds: &Sums) {
        let mut sums = self.0;
        for (i, sum) in sums.iter_mut().enumerate() {
            let total = *sum + products(i);
            let lowered = total.wrapping_sub(bounds.0[i]);
            *sum = if (lowered as i64) < 0 { total } else { lowered };
        }
        self.0 = sums;
    }

    #[inline(always)]
    pub(super) fn value(&self, ring: &LaneRing) -> Lanes {
        ring.plus(&from_fn(|i| (self.0[i] >> 32) as u32), &ring.plain(&from_fn(|i| self.0[i] as u32)))
    }
}

#[inline(always)]
pub(super) fn product(a: u32, b: u32) -> u64 {
    u64::from(a) * u64::from(b)
}
