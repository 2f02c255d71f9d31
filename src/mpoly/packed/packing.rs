//! Layouts of a monomial in a key, such that keys compare as monomials do.

use std::hash::BuildHasher;
use std::ops::{Add, BitAnd, BitOr, Shl, Shr, Sub};

use smallvec::SmallVec;

use crate::budget::limits;
use crate::mpoly::Power;

pub(crate) trait Packing {
    /// The default is the monomial 1.
    type Key: Clone + Ord + Default;

    fn pack(&self, powers: impl Iterator<Item = Power>) -> Self::Key;
    /// `powers` has room for just the [`power_count`](Packing::power_count).
    fn unpack(&self, key: &Self::Key, powers: &mut [Power]);
    fn power_count(&self, key: &Self::Key) -> usize;
    fn mul(a: &Self::Key, b: &Self::Key) -> Self::Key;
    fn checked_div(&self, a: &Self::Key, b: &Self::Key) -> Option<Self::Key>;
    #[inline]
    fn divides(&self, divisor: &Self::Key, key: &Self::Key) -> bool {
        self.checked_div(key, divisor).is_some()
    }
    /// Whether a product of two keys stayed within the layout.
    fn fits(&self, key: &Self::Key) -> bool;
    /// A hash whose high bits are well mixed.
    fn hash(key: &Self::Key) -> u64;
}

const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;

pub(crate) trait Word:
    Copy
    + Ord
    + Default
    + From<u32>
    + Into<u128>
    + Add<Output = Self>
    + Sub<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + Shl<u32, Output = Self>
    + Shr<u32, Output = Self>
{
    const BITS: u32;

    fn truncated(value: u128) -> Self;
    fn lowest_bit(self) -> u32;
}

impl Word for u64 {
    const BITS: u32 = 64;

    fn truncated(value: u128) -> u64 {
        value as u64
    }

    #[inline]
    fn lowest_bit(self) -> u32 {
        self.trailing_zeros()
    }
}

impl Word for u128 {
    const BITS: u32 = 128;

    fn truncated(value: u128) -> u128 {
        value
    }

    #[inline]
    fn lowest_bit(self) -> u32 {
        self.trailing_zeros()
    }
}

/// One bit field a slot, each under a guard bit that shows a borrow or a carry.
pub(crate) struct Bits<W> {
    shifts: [u8; 128],
    slot_of_guard: [u8; 128],
    guards: W,
    /// The lowest bit of every field.
    units: W,
}

impl<W: Word> Bits<W> {
    /// The layout for these degrees, if they fit the word.
    #[inline]
    pub(crate) fn new(degrees: impl Iterator<Item = u64>) -> Option<Bits<W>> {
        let mut layout =
            Bits { shifts: [0; 128], slot_of_guard: [0; 128], guards: W::default(), units: W::default() };
        let mut shift = 0;
        for (slot, degree) in degrees.enumerate().filter(|&(_, degree)| degree > 0) {
            let end = shift + degree.ilog2() + 2;
            if end > W::BITS || slot >= 128 || degree > limits::MAX_EXPONENT {
                return None;
            }
            layout.shifts[slot] = shift as u8;
            layout.slot_of_guard[end as usize - 1] = slot as u8;
            layout.units = layout.units | W::from(1) << shift;
            layout.guards = layout.guards | W::from(1) << (end - 1);
            shift = end;
        }
        Some(layout)
    }

    /// The guards of the fields that are not zero.
    #[inline]
    fn occupied(&self, key: W) -> W {
        ((key | self.guards) - self.units) & self.guards
    }
}

impl Bits<u64> {
    /// The mask of as many of the lowest fields as fit in `max_bits`, without the guard of the last.
    pub(super) fn low_fields(&self, max_bits: u32) -> Option<u64> {
        Some((1 << (self.guards & ((2 << max_bits) - 1)).checked_ilog2()?) - 1)
    }
}

impl<W: Word> Packing for Bits<W> {
    type Key = W;

    #[inline]
    fn pack(&self, powers: impl Iterator<Item = Power>) -> W {
        powers.fold(W::default(), |key, power| {
            key | W::from(power.exponent()) << self.shifts[power.slot()].into()
        })
    }

    #[inline]
    fn unpack(&self, key: &W, powers: &mut [Power]) {
        let mut guards = self.occupied(*key);
        for power in powers.iter_mut().rev() {
            let slot = usize::from(self.slot_of_guard[guards.lowest_bit() as usize % 128]);
            let rest = guards & (guards - W::from(1));
            let exponent = (*key & (guards - rest - W::from(1))) >> self.shifts[slot % 128].into();
            (*power, guards) = (Power::new(slot, exponent.into() as u32), rest);
        }
    }

    #[inline]
    fn power_count(&self, key: &W) -> usize {
        self.occupied(*key).into().count_ones() as usize
    }

    #[inline]
    fn mul(a: &W, b: &W) -> W {
        *a + *b
    }

    #[inline]
    fn checked_div(&self, a: &W, b: &W) -> Option<W> {
        (((*a | self.guards) - *b) & self.guards == self.guards).then(|| *a - *b)
    }

    #[inline]
    fn fits(&self, key: &W) -> bool {
        *key & self.guards == W::default()
    }

    #[inline]
    fn hash(key: &W) -> u64 {
        let key: u128 = (*key).into();
        ((key >> 64) as u64)
            .wrapping_mul(0xbf58_476d_1ce4_e5b9)
            .wrapping_add(key as u64)
            .wrapping_mul(GOLDEN_RATIO)
    }
}

/// The list of powers itself, for any number of variables.
pub(crate) struct Sparse;

/// The powers of the product of two monomials.
#[inline]
pub(crate) fn multiply_monomials(
    a: impl Iterator<Item = Power>,
    b: impl Iterator<Item = Power>,
) -> impl Iterator<Item = Power> {
    let (mut a, mut b) = (a.peekable(), b.peekable());
    std::iter::from_fn(move || {
        let slot = a.peek().max(b.peek())?.slot();
        let exponent = |power: Option<Power>| power.map_or(0, |power| u64::from(power.exponent()));
        let sum = exponent(a.next_if(|p| p.slot() == slot)) + exponent(b.next_if(|p| p.slot() == slot));
        Some(Power::new(slot, limits::exponent(sum)))
    })
}

impl Packing for Sparse {
    type Key = SmallVec<[Power; 4]>;

    fn pack(&self, powers: impl Iterator<Item = Power>) -> Self::Key {
        powers.collect()
    }

    fn unpack(&self, key: &Self::Key, powers: &mut [Power]) {
        powers.copy_from_slice(key);
    }

    fn power_count(&self, key: &Self::Key) -> usize {
        key.len()
    }

    fn mul(a: &Self::Key, b: &Self::Key) -> Self::Key {
        multiply_monomials(a.iter().copied(), b.iter().copied()).collect()
    }

    fn checked_div(&self, a: &Self::Key, b: &Self::Key) -> Option<Self::Key> {
        let mut divisor = b.iter().peekable();
        let mut quotient = Self::Key::new();
        for power in a {
            let removed =
                divisor.next_if(|other| other.slot() == power.slot()).map_or(0, |other| other.exponent());
            let exponent = power.exponent().checked_sub(removed)?;
            quotient.extend((exponent > 0).then(|| Power::new(power.slot(), exponent)));
        }
        divisor.next().is_none().then_some(quotient)
    }

    /// In time that follows the divisor, as `key` may have thousands of variables.
    fn divides(&self, divisor: &Self::Key, key: &Self::Key) -> bool {
        divisor.iter().all(|power| {
            key[..key.partition_point(|other| other >= power)]
                .last()
                .is_some_and(|other| other.slot() == power.slot())
        })
    }

    fn fits(&self, _: &Self::Key) -> bool {
        true
    }

    fn hash(key: &Self::Key) -> u64 {
        rustc_hash::FxBuildHasher.hash_one(key).wrapping_mul(GOLDEN_RATIO)
    }
}
