//! Chinese remaindering of many integers modulo the same batches of primes.
//!
//! An integer is the sum of its residues, each times the other primes and their inverse, less the nearest multiple of
//! the modulus. A group of primes takes that sum limb by limb, and groups are joined along a tree of products, which
//! keeps the cost below the square of their number.

use rug::Integer;
use rug::integer::Order;

use crate::budget::poll;
use crate::number::lanes::{LANES, LaneRing, Lanes};
use crate::number::{Field, Int, WordField};

/// With more, products of whole limbs are quicker than those of a limb and a residue.
const GROUP_MAX_PRIMES: usize = 48;

/// Roughly the nanoseconds for each integer.
pub(super) fn cost(primes: usize) -> usize {
    let (in_groups, limbs) = (primes * (2 + primes.min(GROUP_MAX_PRIMES) / 2), primes / 2);
    60 + in_groups + if primes > GROUP_MAX_PRIMES { 4 * limbs * limbs.isqrt() } else { 0 }
}

pub(super) struct Combiner<'a, I> {
    images: &'a [(LaneRing, I)],
    /// For each prime, the inverse of the product of the others.
    weights: Vec<Lanes>,
    tree: Tree,
    digits: Vec<u32>,
    room: Vec<u64>,
}

impl<'a, I> Combiner<'a, I> {
    /// For integers below a quarter of `2^bits` in size. The images must have a modulus of more bits.
    pub(super) fn new(bits: u64, images: &'a [(LaneRing, I)]) -> Self {
        let (mut fields, mut modulus) = (Vec::new(), Int::ONE);
        let mut supply = images.iter().flat_map(|(ring, _)| &ring.fields);
        while modulus.bits() <= bits {
            let field = supply.next().expect("the images reach the bound");
            modulus *= &field.order();
            fields.push(field);
        }
        let mut weights = vec![[0; LANES]; fields.len().div_ceil(LANES)];
        let tree = Tree::new(&fields, modulus, &Int::ONE, weights.as_flattened_mut());
        Combiner { images, weights, tree, digits: Vec::new(), room: Vec::new() }
    }

    /// The integer that has these residues in each image.
    pub(super) fn combine(&mut self, residues: impl Fn(&I) -> Lanes) -> Int {
        let images = self.images.iter().zip(&self.weights);
        if images.clone().all(|((_, image), _)| residues(image) == [0; LANES]) {
            return Int::ZERO;
        }
        self.digits.clear();
        images.for_each(|((ring, image), weight)| self.digits.extend(ring.times(&residues(image), weight)));
        let sum = self.tree.sum(&self.digits, &mut self.room);
        match self.tree.parts {
            Parts::Group(_) => sum,
            Parts::Halves(_) => sum.symmetric_modulo(&self.tree.modulus),
        }
    }
}

struct Tree {
    primes: usize,
    modulus: Int,
    parts: Parts,
}

enum Parts {
    Group(Group),
    Halves(Box<[Tree; 2]>),
}

impl Tree {
    /// Also finds the weights, given that the primes outside the tree have a product congruent to `outside`.
    fn new(fields: &[&WordField], modulus: Int, outside: &Int, weights: &mut [u32]) -> Tree {
        let primes = fields.len();
        if primes <= GROUP_MAX_PRIMES {
            return Tree {
                primes,
                parts: Parts::Group(Group::new(fields, &modulus, outside, weights)),
                modulus,
            };
        }
        poll(modulus.words().pow(2));
        let ((low, high), (low_weights, high_weights)) =
            (fields.split_at(primes / 2), weights.split_at_mut(primes / 2));
        let low_modulus = low.iter().fold(Int::ONE, |product, field| product * &field.order());
        let high_modulus = modulus.div_exact(&low_modulus);
        let outside_low = (outside * &high_modulus).modulo(&low_modulus);
        let outside_high = (outside * &low_modulus).modulo(&high_modulus);
        let halves = [
            Tree::new(low, low_modulus, &outside_low, low_weights),
            Tree::new(high, high_modulus, &outside_high, high_weights),
        ];
        Tree { primes, modulus, parts: Parts::Halves(halves.into()) }
    }

    /// The sum of the digits, each times the other primes of the tree, up to a multiple of its modulus.
    fn sum(&self, digits: &[u32], room: &mut Vec<u64>) -> Int {
        poll(cost(self.primes) / 2);
        match &self.parts {
            Parts::Group(group) => group.least_sum(digits, room),
            Parts::Halves(halves) => {
                let [low, high] = &**halves;
                let mut sum = &low.sum(digits, room) * &high.modulus;
                sum.add_mul(&high.sum(&digits[low.primes..], room), &low.modulus);
                sum
            }
        }
    }
}

struct Group {
    /// 2^64 over each prime.
    reciprocals: Vec<u64>,
    /// The limbs of the modulus, and for each of them that limb of its quotient by each prime.
    limbs: Vec<(u64, Vec<u64>)>,
}

impl Group {
    fn new(fields: &[&WordField], modulus: &Int, outside: &Int, weights: &mut [u32]) -> Group {
        poll(20 * fields.len() * modulus.words());
        let cofactors: Vec<Int> = fields.iter().map(|field| modulus.div_exact(&field.order())).collect();
        for ((weight, field), cofactor) in weights.iter_mut().zip(fields).zip(&cofactors) {
            let others = field.times(field.reduce(cofactor), field.reduce(outside));
            *weight = field.residue(field.inverse(&others)) as u32;
        }
        let limb = |n: &Int, i: usize| n.with_big(|n| n.as_limbs().get(i).copied().unwrap_or(0));
        let limbs =
            (0..modulus.words()).map(|i| (limb(modulus, i), cofactors.iter().map(|c| limb(c, i)).collect()));
        Group {
            reciprocals: fields.iter().map(|field| u64::MAX / field.prime()).collect(),
            limbs: limbs.collect(),
        }
    }

    /// [`Tree::sum`]. If one is within a quarter of the modulus it is that one, since the rounding has room to spare.
    fn least_sum(&self, digits: &[u32], room: &mut Vec<u64>) -> Int {
        let dot =
            |row: &[u64]| row.iter().zip(digits).map(|(&a, &b)| u128::from(a) * u128::from(b)).sum::<u128>();
        let multiple = ((dot(&self.reciprocals) + (1 << 63)) >> 64) as i128;
        let mut carry = 0i128;
        room.clear();
        for (limb, row) in &self.limbs {
            carry += dot(row) as i128 - multiple * i128::from(*limb);
            room.push(carry as u64);
            carry >>= 64;
        }
        // The sum is below the modulus in size, so the carry is just its sign.
        if carry == 0 {
            return Integer::from_digits(room, Order::Lsf).into();
        }
        room.iter_mut().for_each(|limb| *limb = !*limb);
        (!Integer::from_digits(room, Order::Lsf)).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::number::primes;
    use crate::testing::for_all;

    #[test]
    fn integers_up_to_the_bound_come_back_from_their_residues() {
        for_all(100, |g| {
            let bits = g.pick(&[40, 400, 1600, 9000]) - g.between(0..=30) as u64;
            let greatest = (&Int::ONE << (bits - 2)) - &Int::ONE;
            let values = [Int::ZERO, Int::from(-1), g.int(bits / 2), g.int(bits - 2), -&greatest, greatest];
            let image = |fields| {
                let ring = LaneRing::new(fields);
                let residues = values.each_ref().map(|value| ring.reduce(value));
                (ring, residues)
            };
            let images: Vec<_> = primes::for_lanes().take(bits as usize / 240 + 1).map(image).collect();
            let mut combiner = Combiner::new(bits, &images);
            for (i, value) in values.iter().enumerate() {
                assert_eq!(combiner.combine(|residues| residues[i]), *value);
            }
        });
    }
}
