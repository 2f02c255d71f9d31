//! Interpolation on a known set of monomials by folding (van der Hoeven and Lecerf).
//!
//! In each *round* the variables are powers of one root of unity, so a transform gives the sums of the
//! coefficients in the *buckets* of a hash of the monomials. A monomial that is alone in a bucket is known, and
//! leaves its buckets of the other rounds. The order of that peeling depends on the monomials alone.

use crate::budget::{poll, poll_every};
use crate::number::Rng;
use crate::number::lanes::{LaneRing, Lanes};

const MIN_BUCKETS: usize = 8;
/// With three monomials in a bucket, three or four rounds are enough for a random hash.
const MAX_LOAD: usize = 3;
const USUAL_ROUNDS: usize = 4;
const MAX_ROUNDS: usize = 16;

/// The hash of a round: the exponent of the root for each coordinate.
pub(super) fn hash_factors(round: usize, rank: usize) -> Vec<u32> {
    let mut rng = Rng::seeded(round as u64);
    (0..rank).map(|i| rng.word() as u32 | u32::from(i == round % rank)).collect()
}

pub(super) struct Peeling {
    /// For each round, the number of buckets, which is a power of two.
    pub(super) sizes: Vec<usize>,
    /// For each round, the bucket of each monomial.
    buckets: Vec<Vec<u32>>,
    /// Each monomial, and the round in which it is alone by then.
    order: Vec<(u32, u8)>,
}

impl Peeling {
    /// For points of `rank` coordinates. `None` if the hashes fail to part them.
    pub(super) fn new(points: &[u32], rank: usize) -> Option<Peeling> {
        let count = points.len() / rank;
        let mut peeling =
            Peeling { sizes: Vec::new(), buckets: Vec::new(), order: Vec::with_capacity(count) };
        // For each round and bucket, the number of its unknown monomials and the sum of their indices.
        let (mut tallies, mut is_known): (Vec<Vec<(u32, u32)>>, _) = (Vec::new(), vec![false; count]);
        while peeling.order.len() < count {
            let (round, unknown) =
                (Some(tallies.len()).filter(|&round| round < MAX_ROUNDS)?, count - peeling.order.len());
            // Late rounds grow, as the monomials that are left may agree in their low bits. On a line, one round
            // without collisions is best.
            let late = round.saturating_sub(USUAL_ROUNDS - 1);
            let wanted = if rank == 1 { count } else { (unknown / MAX_LOAD) << (late / 2) };
            let (size, factors) =
                (wanted.next_power_of_two().max(MIN_BUCKETS << late), hash_factors(round, rank));
            poll(10 * points.len());
            let hash = |point: &[u32]| {
                point.iter().zip(&factors).fold(0u32, |sum, (a, b)| sum.wrapping_add(a.wrapping_mul(*b)))
            };
            let buckets: Vec<u32> =
                points.chunks(rank).map(|point| hash(point) & (size as u32 - 1)).collect();
            let mut tally = vec![(0, 0u32); size];
            for monomial in (0..count).filter(|&monomial| !is_known[monomial]) {
                let (members, sum) = &mut tally[buckets[monomial] as usize];
                (*members, *sum) = (*members + 1, sum.wrapping_add(monomial as u32));
            }
            let mut alone: Vec<(u32, u8)> =
                tally.iter().filter(|t| t.0 == 1).map(|t| (t.1, round as u8)).collect();
            peeling.sizes.push(size);
            peeling.buckets.push(buckets);
            tallies.push(tally);
            while let Some((monomial, round)) = alone.pop() {
                if std::mem::replace(&mut is_known[monomial as usize], true) {
                    continue;
                }
                poll_every(peeling.order.len(), 40);
                peeling.order.push((monomial, round));
                for (round, (tally, buckets)) in tallies.iter_mut().zip(&peeling.buckets).enumerate() {
                    let (members, sum) = &mut tally[buckets[monomial as usize] as usize];
                    (*members, *sum) = (*members - 1, sum.wrapping_sub(monomial));
                    alone.extend((*members == 1).then_some((*sum, round as u8)));
                }
            }
        }
        Some(peeling)
    }

    /// The coefficient of each monomial, from the sums in the buckets of each round.
    #[inline(always)]
    pub(super) fn solve(&self, ring: &LaneRing, sums: &mut [Vec<Lanes>]) -> Vec<Lanes> {
        let mut coefficients = vec![Lanes::default(); self.order.len()];
        for (i, &(monomial, round)) in self.order.iter().enumerate() {
            poll_every(i, 40);
            let (monomial, round) = (monomial as usize, usize::from(round));
            let value = sums[round][self.buckets[round][monomial] as usize];
            for (sums, buckets) in sums.iter_mut().zip(&self.buckets) {
                let sum = &mut sums[buckets[monomial] as usize];
                *sum = ring.minus(sum, &value);
            }
            coefficients[monomial] = value;
        }
        coefficients
    }
}
