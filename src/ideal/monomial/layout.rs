//! How a monomial is packed into words: one lane for each key of its order, the first key highest.
//!
//! Every key is linear in the exponents, so a product is a sum of words. The top bit of each lane is a guard, which
//! stays clear: it shows an overflow, and takes the borrow in a test of divisibility.

use std::cmp::Ordering;
use std::sync::Arc;

use super::order::{Key, Measure};
use super::{MonomialOrder, Powers};
use crate::budget::limits;

/// Systems in more variables than this tend to have low degrees, and start with the narrowest lanes.
const BYTE_LANES_MAX_KEYS: usize = 24;
const MAX_LANE_BITS: u32 = 32;

#[derive(Debug)]
pub(in crate::ideal) struct Layout {
    keys: Vec<Key>,
    bits: u32,
    guards: u64,
    lane_of_variable: Vec<usize>,
    weighted_lanes: Vec<usize>,
    /// For each word, its lanes that are compared in reverse.
    reversed: Vec<u64>,
    /// For each word, its lanes that hold exponents.
    exponents: Vec<u64>,
    /// The first lane, if it counts markers.
    markers: u64,
}

impl Layout {
    pub(in crate::ideal) fn new(order: &MonomialOrder, variables: usize) -> Arc<Layout> {
        Layout::of_keys(order.keys(variables))
    }

    fn of_keys(keys: Vec<Key>) -> Arc<Layout> {
        let bits = if keys.len() <= BYTE_LANES_MAX_KEYS { 8 } else { 4 };
        Layout::with_bits(keys, bits)
    }

    fn with_bits(keys: Vec<Key>, bits: u32) -> Arc<Layout> {
        let (words, lane) = ((keys.len() * bits as usize).div_ceil(64), (1 << bits) - 1);
        let variables = keys.iter().filter(|key| matches!(key.measure, Measure::Exponent(_))).count();
        let mut layout = Layout {
            keys: Vec::new(),
            bits,
            guards: (u64::MAX / lane) << (bits - 1),
            lane_of_variable: vec![0; variables],
            weighted_lanes: Vec::new(),
            reversed: vec![0; words],
            exponents: vec![0; words],
            markers: keys.first().map_or(0, |key| (u64::from(key.is_reversed) * lane) << (64 - bits)),
        };
        for (index, key) in keys.iter().enumerate() {
            let (word, shift) = layout.place(index);
            layout.reversed[word] |= (u64::from(key.is_reversed) * lane) << shift;
            match key.measure {
                Measure::Exponent(variable) => {
                    layout.lane_of_variable[variable] = index;
                    layout.exponents[word] |= lane << shift;
                }
                Measure::Weighted(_) => layout.weighted_lanes.push(index),
            }
        }
        Arc::new(Layout { keys, ..layout })
    }

    /// With lanes twice as wide.
    pub(super) fn widened(&self) -> Arc<Layout> {
        limits::check("bit size of a weighted degree", u64::from(self.bits) + 1, MAX_LANE_BITS.into());
        Layout::with_bits(self.keys.clone(), 2 * self.bits)
    }

    /// With one more variable: the total degree first, and then this order. Setting that variable to 1 in a basis
    /// for the new order gives a basis for this one.
    pub(in crate::ideal) fn homogenized(&self) -> Arc<Layout> {
        let count = self.variables();
        let keys = [Key::degree(0..count + 1)].into_iter().chain(self.keys.iter().cloned());
        Layout::of_keys(keys.chain([Key::exponent(count)]).collect())
    }

    /// With `markers` more variables, whose multiples are below all other monomials. Those only record how a
    /// polynomial was made: they are never reduced, and never lead an element of a basis.
    pub(in crate::ideal) fn marked(&self, markers: usize) -> Arc<Layout> {
        let new = self.variables()..self.variables() + markers;
        let keys = [Key::degree(new.clone()).reversed()].into_iter().chain(self.keys.iter().cloned());
        Layout::of_keys(keys.chain(new.map(Key::exponent)).collect())
    }

    pub(in crate::ideal) fn variables(&self) -> usize {
        self.lane_of_variable.len()
    }

    pub(super) fn words(&self) -> usize {
        self.reversed.len()
    }

    /// The word of a lane, and its shift in that word.
    #[inline]
    fn place(&self, lane: usize) -> (usize, u32) {
        let offset = lane * self.bits as usize;
        (offset / 64, 64 - self.bits - (offset % 64) as u32)
    }

    /// Writes a monomial into cleared words, and tells whether it fits.
    pub(super) fn pack(&self, powers: &[(usize, u32)], words: &mut [u64]) -> bool {
        let mut put = |lane, value: u64| {
            let (word, shift) = self.place(lane);
            words[word] |= value << shift;
            value >> (self.bits - 1) == 0
        };
        powers.iter().all(|&(variable, exponent)| put(self.lane_of_variable[variable], exponent.into()))
            && self.weighted_lanes.iter().all(|&lane| put(lane, self.weight(lane, powers)))
    }

    fn weight(&self, lane: usize, powers: &[(usize, u32)]) -> u64 {
        let Measure::Weighted(weights) = &self.keys[lane].measure else {
            unreachable!("the lane is weighted")
        };
        let terms = powers.iter().map(|&(i, e)| weights.get(i).map_or(0, |&w| u64::from(w) * u64::from(e)));
        terms.fold(0, u64::saturating_add)
    }

    /// The powers, ascending by variable.
    pub(super) fn unpack(&self, words: &[u64]) -> Powers {
        let (mut powers, lane_mask) = (Powers::new(), (1 << self.bits) - 1);
        for (index, (word, exponents)) in words.iter().zip(&self.exponents).enumerate() {
            let mut rest = word & exponents;
            while rest != 0 {
                let lane = (64 * index + rest.leading_zeros() as usize) >> self.bits.ilog2();
                let shift = self.place(lane).1;
                if let Measure::Exponent(variable) = self.keys[lane].measure {
                    powers.push((variable, (rest >> shift & lane_mask) as u32));
                }
                rest &= !(lane_mask << shift);
            }
        }
        powers.sort_unstable();
        powers
    }

    #[inline]
    pub(super) fn is_marked(&self, words: &[u64]) -> bool {
        self.markers != 0 && words[0] & self.markers != 0
    }

    #[inline]
    pub(super) fn has_overflowed(&self, words: &[u64]) -> bool {
        words.iter().fold(0, |all, word| all | word) & self.guards != 0
    }

    #[inline]
    pub(super) fn compare(&self, a: &[u64], b: &[u64]) -> Ordering {
        let difference = a.iter().zip(b).zip(&self.reversed).find(|((a, b), _)| a != b);
        difference.map_or(Ordering::Equal, |((a, b), reversed)| (a ^ reversed).cmp(&(b ^ reversed)))
    }

    #[inline]
    pub(super) fn divides(&self, a: &[u64], b: &[u64]) -> bool {
        a.iter().zip(b).all(|(a, b)| ((b | self.guards) - a) & self.guards == self.guards)
    }

    /// The guards of the lanes that are not zero.
    #[inline]
    fn occupied(&self, word: u64) -> u64 {
        ((word | self.guards) - (self.guards >> (self.bits - 1))) & self.guards
    }

    #[inline]
    pub(super) fn are_coprime(&self, a: &[u64], b: &[u64]) -> bool {
        let mut words = a.iter().zip(b).zip(&self.exponents);
        words.all(|((&a, &b), exponents)| self.occupied(a) & self.occupied(b) & exponents == 0)
    }

    /// The words of `a / gcd(a, b)`, with its exponents only.
    #[inline]
    pub(super) fn excess(&self, a: &[u64], b: &[u64]) -> impl Iterator<Item = u64> {
        a.iter().zip(b).zip(&self.exponents).map(|((a, b), exponents)| {
            let difference = (a | self.guards) - b;
            let no_borrow = difference & self.guards;
            difference & (no_borrow - (no_borrow >> (self.bits - 1))) & exponents
        })
    }
}
