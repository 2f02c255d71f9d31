//! From images modulo batches of primes to principal subresultant coefficients over the integers. The primes that
//! were lucky are multiplied up until they pass a proven bound.

use rug::Integer;
use rug::integer::Order;

use crate::budget::poll;
use crate::mpoly::{Poly, Var, exponent_of};
use crate::number::lanes::{LANES, LaneRing, Lanes};
use crate::number::{Field, Int, Rng, WordField};

/// About what each of the lanes' primes adds to the modulus. It serves estimates only.
const PRIME_BITS: u64 = 30;
/// Past this, a batch for every 240 bits loses to the remainder sequence with GMP's fast products.
pub(super) const MAX_BATCHES: usize = 1 << 9;
/// The most residues that are kept at once, in cells of 32 bytes.
pub(super) const MAX_KEPT_CELLS: usize = 1 << 24;
/// After this many images with an unlucky prime or point, the input is against the method.
pub(super) const MAX_UNLUCKY_IMAGES: usize = 8;

/// Hadamard's bound on the 1-norms of the entries of Sylvester's matrix (Goldstein and Graham).
#[derive(Clone, Copy)]
pub(super) struct Heights {
    degrees: [u64; 2],
    /// For each operand, eight times the bits of the length of its rows, or more.
    row_eighths: [u64; 2],
}

impl Heights {
    pub(super) fn new(operands: [&Poly; 2], var: Var) -> Heights {
        let row_eighths = operands.map(|p| {
            let slot = p.slot_of(var).expect("both operands have the variable");
            let mut norms = vec![Int::ZERO; p.degree_in(var) as usize + 1];
            p.terms().for_each(|(c, monomial)| norms[exponent_of(monomial, slot) as usize] += &c.abs());
            let top = norms.iter().map(Int::bits).max().unwrap_or(0);
            if top > 24 {
                return 8 * top + 4 * u64::from(norms.len().next_power_of_two().ilog2());
            }
            norms.iter().fold(Int::ZERO, |sum, norm| sum + &(norm * norm)).pow(4).bits()
        });
        Heights { degrees: operands.map(|p| p.degree_in(var).into()), row_eighths }
    }

    /// A modulus of more bits is over four times each coefficient of the result with this index.
    fn bound_bits(&self, index: usize) -> u64 {
        let [m, n] = self.degrees.map(|degree| degree - index as u64);
        (self.row_eighths[0] * n + self.row_eighths[1] * m).div_ceil(8) + 2
    }

    pub(super) fn batches(&self, index: usize) -> usize {
        self.bound_bits(index).div_ceil(PRIME_BITS * LANES as u64) as usize
    }

    /// Roughly the nanoseconds for each coefficient of a result.
    pub(super) fn cost(&self, index: usize) -> usize {
        let primes = self.bound_bits(index).div_ceil(PRIME_BITS) as usize;
        60 + primes * (2 + primes / 2)
    }

    /// Enough images for the first `results`. `image` is told how many of them are still unfinished. `None` if the
    /// primes run out, or if too many images are unlucky.
    pub(super) fn collect<I>(
        &self,
        results: usize,
        mut supply: impl Iterator<Item = [WordField; LANES]>,
        mut image: impl FnMut(&LaneRing, usize, &mut Rng) -> Option<I>,
    ) -> Option<Vec<(LaneRing, I)>> {
        let (mut images, mut modulus, mut unlucky, mut rng) = (Vec::new(), Int::ONE, 0, Rng::new());
        while modulus.bits() <= self.bound_bits(0) {
            let ring = LaneRing::new(supply.next().filter(|_| unlucky < MAX_UNLUCKY_IMAGES)?);
            let unfinished = (0..results).take_while(|&index| modulus.bits() <= self.bound_bits(index));
            match image(&ring, unfinished.count(), &mut rng) {
                Some(image) => {
                    ring.fields.iter().for_each(|field| modulus *= &field.order());
                    images.push((ring, image));
                }
                None => unlucky += 1,
            }
        }
        Some(images)
    }
}

/// Each coefficient is the sum of its residues, each times the other primes and their inverse, less the nearest
/// multiple of the modulus.
pub(super) struct Combiner<'a, I> {
    images: &'a [(LaneRing, I)],
    weights: Vec<Lanes>,
    /// 2^64 over each prime.
    reciprocals: Vec<u64>,
    /// The limbs of the modulus, and for each of them that limb of its quotient by each prime.
    limbs: Vec<(u64, Vec<u64>)>,
    digits: Vec<u32>,
    sum: Vec<u64>,
}

impl<'a, I> Combiner<'a, I> {
    /// For the result with this index.
    pub(super) fn new(heights: &Heights, index: usize, images: &'a [(LaneRing, I)]) -> Self {
        let (mut fields, mut modulus) = (Vec::new(), Int::ONE);
        let mut supply = images.iter().flat_map(|(ring, _)| &ring.fields);
        while modulus.bits() <= heights.bound_bits(index) {
            let field = supply.next().expect("the images reach the bound");
            modulus *= &field.order();
            fields.push(field);
        }
        let cofactors: Vec<Int> = fields.iter().map(|field| modulus.div_exact(&field.order())).collect();
        let mut weights = vec![[0; LANES]; fields.len().div_ceil(LANES)];
        for ((weight, field), cofactor) in weights.as_flattened_mut().iter_mut().zip(&fields).zip(&cofactors)
        {
            poll(10 * cofactor.words());
            *weight = field.residue(field.inverse(&field.reduce(cofactor))) as u32;
        }
        let limb = |n: &Int, i: usize| n.with_big(|n| n.as_limbs().get(i).copied().unwrap_or(0));
        let limbs =
            (0..modulus.words()).map(|i| (limb(&modulus, i), cofactors.iter().map(|c| limb(c, i)).collect()));
        let reciprocals = fields.iter().map(|field| u64::MAX / field.prime()).collect();
        Combiner { images, weights, reciprocals, limbs: limbs.collect(), digits: Vec::new(), sum: Vec::new() }
    }

    /// The integer that has these residues in each image.
    pub(super) fn combine(&mut self, residues: impl Fn(&I) -> Lanes) -> Int {
        let images = self.images.iter().zip(&self.weights);
        if images.clone().all(|((_, image), _)| residues(image) == [0; LANES]) {
            return Int::ZERO;
        }
        poll(self.reciprocals.len() * self.limbs.len());
        self.digits.clear();
        images.for_each(|((ring, image), weight)| self.digits.extend(ring.times(&residues(image), weight)));
        let dot = |row: &[u64]| {
            row.iter().zip(&self.digits).map(|(&a, &b)| u128::from(a) * u128::from(b)).sum::<u128>()
        };
        // The integer is within a quarter of the modulus, so this rounding has room to spare.
        let multiple = ((dot(&self.reciprocals) + (1 << 63)) >> 64) as i128;
        let mut carry = 0i128;
        self.sum.clear();
        for (limb, row) in &self.limbs {
            carry += dot(row) as i128 - multiple * i128::from(*limb);
            self.sum.push(carry as u64);
            carry >>= 64;
        }
        if carry == 0 {
            return Integer::from_digits(&self.sum, Order::Lsf).into();
        }
        self.sum.iter_mut().for_each(|limb| *limb = !*limb);
        (!Integer::from_digits(&self.sum, Order::Lsf)).into()
    }
}
