//! Enclosures of transcendental generators.

use std::sync::Mutex;

use super::lock::lock;
use crate::budget::{callback, limits, poll, require};
use crate::number::{Dyadic, Enclosure, Int, Ratio};

/// The narrowest bounds so far.
type Known = Mutex<Option<(Dyadic, Dyadic)>>;
type Callback = dyn Fn(u64) -> (Ratio, Ratio) + Send + Sync;

pub(super) enum Transcendental {
    /// The function gives the number times `2^bits`, to within 2.
    Constant(fn(u64) -> Int, Known),
    Callback(Box<Callback>, Known),
}

/// A search that may have no end adds at most this many bits a round. Were it to go on doubling, single operations
/// of GMP, which no budget can stop, would soon take as long as the whole time limit.
const MAX_STEP_BITS: u64 = 1 << 12;

/// The precision to try next in such a search.
pub(super) fn raised(bits: u64) -> u64 {
    bits + bits.min(MAX_STEP_BITS)
}

/// Whether bounds are at most `2^-bits` apart.
pub(super) fn is_within((lo, hi): &(Dyadic, Dyadic), bits: u64) -> bool {
    lo == hi || (hi - lo).magnitude() <= -(bits as i64)
}

impl Transcendental {
    pub(super) fn ball(&self, precision: u64) -> Enclosure {
        let (Transcendental::Constant(_, known) | Transcendental::Callback(_, known)) = self;
        let mut best = lock(known).clone();
        // The surplus spares a call for each slightly higher precision.
        let mut bits = precision + precision / 8 + 4;
        loop {
            if let Some((lo, hi)) = best.as_ref().filter(|bounds| is_within(bounds, precision)) {
                return Enclosure::spanning(lo, hi, precision);
            }
            poll(limits::bits(bits) as usize);
            let (mut lo, mut hi) = self.bounds(bits);
            if let Some((known_lo, known_hi)) = best {
                (lo, hi) = (lo.max(known_lo), hi.min(known_hi));
                require(lo <= hi, "two enclosures of a transcendental have no point in common");
            }
            best = Some((lo, hi));
            lock(known).clone_from(&best);
            bits = raised(bits);
        }
    }

    fn bounds(&self, bits: u64) -> (Dyadic, Dyadic) {
        let (lo, hi) = match self {
            Transcendental::Constant(scaled, _) => {
                let mid = scaled(bits);
                (&mid - &2.into(), mid + &2.into())
            }
            Transcendental::Callback(enclose, _) => {
                let (lo, hi) = callback(|| enclose(bits));
                require(lo <= hi, "an enclosure of a transcendental has its lower end above its upper end");
                (lo.scaled_floor(bits), -(-&hi).scaled_floor(bits))
            }
        };
        (Dyadic::new(lo, -(bits as i64)), Dyadic::new(hi, -(bits as i64)))
    }
}
