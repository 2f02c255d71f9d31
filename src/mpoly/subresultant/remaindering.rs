//! How many images modulo batches of primes the principal subresultant coefficients need. The primes that
//! were lucky are multiplied up until they pass a proven bound.

use super::combiner;
use crate::mpoly::{Poly, Var, exponent_of};
use crate::number::lanes::{LANES, LaneRing};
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
    pub(super) fn bound_bits(&self, index: usize) -> u64 {
        let [m, n] = self.degrees.map(|degree| degree - index as u64);
        (self.row_eighths[0] * n + self.row_eighths[1] * m).div_ceil(8) + 2
    }

    pub(super) fn batches(&self, index: usize) -> usize {
        self.bound_bits(index).div_ceil(PRIME_BITS * LANES as u64) as usize
    }

    /// Roughly the nanoseconds for each coefficient of a result.
    pub(super) fn cost(&self, index: usize) -> usize {
        combiner::cost(self.bound_bits(index).div_ceil(PRIME_BITS) as usize)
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
