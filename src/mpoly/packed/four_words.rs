//! Sums of products of two-word factors. A call of GMP costs several times the arithmetic at this size.

use rug::Integer;
use rug::integer::Order;

use super::accumulator::Accumulator;
use crate::number::Int;

/// Factors have at most this many bits, and sums fewer than `SUM_BITS`.
pub(super) const FACTOR_BITS: u64 = 128;
pub(super) const SUM_BITS: u64 = 254;

/// In two's complement.
#[derive(Clone, Copy, Default)]
pub(super) struct FourWords {
    low: u128,
    high: u128,
}

/// A limb of the magnitude.
#[inline]
fn limb(value: &Int, index: usize) -> u128 {
    match value {
        Int::Small(word) if index == 0 => word.unsigned_abs().into(),
        Int::Small(_) => 0,
        Int::Big(big) => big.as_limbs().get(index).map_or(0, |&limb| limb.into()),
    }
}

impl FourWords {
    #[inline]
    fn plus(self, other: FourWords) -> FourWords {
        let (low, carry) = self.low.overflowing_add(other.low);
        FourWords { low, high: self.high.wrapping_add(other.high).wrapping_add(carry.into()) }
    }

    #[inline]
    fn negated_if(self, condition: bool) -> FourWords {
        let mask = u128::from(condition).wrapping_neg();
        FourWords { low: self.low ^ mask, high: self.high ^ mask }
            .plus(FourWords { low: condition.into(), high: 0 })
    }
}

impl Accumulator for FourWords {
    fn from_int(value: &Int) -> FourWords {
        let [low, high] = [0, 2].map(|i| limb(value, i) | limb(value, i + 1) << 64);
        FourWords { low, high }.negated_if(value.is_negative())
    }

    #[inline]
    fn add_product(&mut self, a: &Int, b: &Int) {
        let (a0, a1, b0, b1) = (limb(a, 0), limb(a, 1), limb(b, 0), limb(b, 1));
        let middle = |product: u128| FourWords { low: product << 64, high: product >> 64 };
        let magnitude = FourWords { low: a0 * b0, high: a1 * b1 }.plus(middle(a0 * b1)).plus(middle(a1 * b0));
        *self = self.plus(magnitude.negated_if(a.is_negative() != b.is_negative()));
    }

    fn into_int(self) -> Int {
        if self.high as i128 == self.low as i128 >> 127 {
            return (self.low as i128).into();
        }
        let is_negative = (self.high as i128) < 0;
        let FourWords { low, high } = self.negated_if(is_negative);
        let limbs = [low as u64, (low >> 64) as u64, high as u64, (high >> 64) as u64];
        let magnitude = Int::from(Integer::from_digits(&limbs, Order::Lsf));
        if is_negative { -magnitude } else { magnitude }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sums_agree_with_gmp_at_every_edge() {
        let near = |bits: u64| [-1, 0, 1].map(|offset| (&Int::ONE << bits) + &Int::from(offset));
        let signed = |edges: &[u64]| -> Vec<Int> {
            edges.iter().flat_map(|&bits| near(bits)).flat_map(|n| [-&n, n]).collect()
        };
        let factors = signed(&[0, 63, 64, 125, 127, 128]);
        for start in signed(&[0, 63, 127, 128, 192, 251]) {
            for (a, b) in factors.iter().flat_map(|a| factors.iter().map(move |b| (a, b))) {
                if a.bits().max(b.bits()) <= FACTOR_BITS && a.bits() + b.bits() < SUM_BITS {
                    let mut sum = FourWords::from_int(&start);
                    sum.add_product(a, b);
                    assert_eq!(sum.into_int(), a * b + &start);
                }
            }
        }
    }
}
