//! Monomials of up to 256 bits, as two layouts of 128.

use super::packing::{Bits, Packing};
use crate::mpoly::Power;

pub(crate) struct TwoHalves {
    /// The first slot of the high half.
    split: usize,
    high: Bits<u128>,
    low: Bits<u128>,
}

impl TwoHalves {
    /// The layout for these degrees, if they fit.
    pub(crate) fn new(degrees: impl Iterator<Item = u64> + Clone) -> Option<TwoHalves> {
        let ends = degrees.clone().scan(0, |end, degree| Some((*end += degree.max(1).ilog2() + 2, *end).1));
        let split = ends.take_while(|&end| end <= u128::BITS).count();
        let high = degrees.clone().enumerate().map(|(slot, degree)| if slot < split { 0 } else { degree });
        Some(TwoHalves { split, high: Bits::new(high)?, low: Bits::new(degrees.take(split))? })
    }
}

impl Packing for TwoHalves {
    type Key = (u128, u128);

    #[inline]
    fn pack(&self, powers: impl Iterator<Item = Power>) -> Self::Key {
        powers.fold((0, 0), |(high, low), power| match power.slot() < self.split {
            true => (high, low | self.low.pack([power].into_iter())),
            false => (high | self.high.pack([power].into_iter()), low),
        })
    }

    #[inline]
    fn unpack(&self, key: &Self::Key, powers: &mut [Power]) {
        let (high, low) = powers.split_at_mut(self.high.power_count(&key.0));
        self.high.unpack(&key.0, high);
        self.low.unpack(&key.1, low);
    }

    #[inline]
    fn power_count(&self, key: &Self::Key) -> usize {
        self.high.power_count(&key.0) + self.low.power_count(&key.1)
    }

    #[inline]
    fn mul(a: &Self::Key, b: &Self::Key) -> Self::Key {
        (a.0 + b.0, a.1 + b.1)
    }

    fn checked_div(&self, a: &Self::Key, b: &Self::Key) -> Option<Self::Key> {
        self.high.checked_div(&a.0, &b.0).zip(self.low.checked_div(&a.1, &b.1))
    }

    #[inline]
    fn fits(&self, key: &Self::Key) -> bool {
        self.high.fits(&key.0) && self.low.fits(&key.1)
    }

    #[inline]
    fn hash(key: &Self::Key) -> u64 {
        Bits::<u128>::hash(&(key.1 ^ u128::from(Bits::<u128>::hash(&key.0).rotate_left(32))))
    }
}
