//! SplitMix64 (Steele, Lea and Flood). Its seed is fixed: chance affects the time taken, never a result.

use super::Int;

pub(crate) struct Rng(u64);

impl Rng {
    pub(crate) fn new() -> Rng {
        Rng::seeded(0)
    }

    pub(crate) fn seeded(seed: u64) -> Rng {
        Rng(seed)
    }

    #[inline]
    pub(crate) fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ z >> 31
    }

    #[inline]
    pub(crate) fn below(&mut self, bound: u64) -> u64 {
        ((u128::from(self.word()) * u128::from(bound)) >> 64) as u64
    }

    /// A number in `[0, 2^bits)`.
    pub(crate) fn bits(&mut self, bits: u64) -> Int {
        let words = bits.div_ceil(64);
        &(0..words).fold(Int::ZERO, |high, _| (&high << 64) + &self.word().into()) >> (64 * words - bits)
    }
}
