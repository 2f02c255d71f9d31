//! Principal subresultant coefficients by sparse interpolation. The terms that they can have are proven beforehand,
//! as the points of a lattice in a polytope, so the results need no check. In many variables, or with hidden
//! homogeneity, these points are a tiny part of Collins's grid.

mod folding;
mod frame;
mod lattice;
mod peeling;
mod polytope;
mod tropical;

use folding::Support;
use frame::{Frame, MAX_COORDINATE};
use peeling::Peeling;
use polytope::Polytopes;

use super::combiner::Combiner;
use super::euclid;
use super::remaindering::{Heights, MAX_BATCHES, MAX_KEPT_CELLS};
use crate::budget::{claim_words, poll_every};
use crate::mpoly::builder::JointTable;
use crate::mpoly::{Builder, Poly, Power};
use crate::number::lanes::{LANES, Lanes};
use crate::number::{Ring, WordField, primes};

/// With more, the directions are too many and still leave the polytopes loose.
const MAX_VARIABLES: usize = 11;
/// So that no weighted degree overflows.
const MAX_DEGREE_SUM: u32 = 1 << 9;
/// The most monomials of one result. Few primes have roots of unity for more.
const MAX_POINTS: usize = 1 << 20;
/// How far the search for the points may pass their estimate.
const SEARCH_MARGIN: usize = 8;

/// The sizes of the work, for `deg p >= deg q >= 1`.
pub(super) struct Plan<'a> {
    operands: [&'a Poly; 2],
    joint: &'a JointTable,
    main: usize,
    ring: &'a Ring,
    frame: Frame,
    polytopes: Polytopes,
    heights: Heights,
    /// For each result, about how many terms it can have.
    estimates: Vec<usize>,
}

/// Roughly the nanoseconds that making a plan takes; `None` if there can be none.
pub(super) fn cost_of_planning(operands: [&Poly; 2], joint: &JointTable, main: usize) -> Option<usize> {
    let ([m, n], others) = (joint.degrees[main], joint.vars.len() - 1);
    let is_low = joint.degrees.iter().flatten().all(|&degree| i64::from(degree) < MAX_COORDINATE);
    let each_bound =
        300 + 3 * (operands[0].len() + operands[1].len()) + 3 * (m as usize + 8) * (n as usize + 8);
    ((1..MAX_VARIABLES).contains(&others) && m + n <= MAX_DEGREE_SUM && is_low).then(|| {
        (2 * polytope::direction_count(others) + 8 * others * others) * (each_bound + 100 * n as usize)
    })
}

impl<'a> Plan<'a> {
    /// Where [`cost_of_planning`] has a value. `None` if the results may be too long.
    pub(super) fn new(
        operands: [&'a Poly; 2],
        joint: &'a JointTable,
        main: usize,
        results: usize,
        ring: &'a Ring,
    ) -> Option<Self> {
        let heights =
            Some(Heights::new(operands, joint.vars[main])).filter(|h| h.batches(0) <= MAX_BATCHES)?;
        let frame = Frame::new(operands, joint, main, results)?;
        let polytopes = Polytopes::new(&frame);
        let estimate = |index| {
            Some(frame.origin(index).map_or(0, |_| polytopes.estimate(index)))
                .filter(|&count| count <= MAX_POINTS)
        };
        let estimates = (0..results).map(estimate).collect::<Option<_>>()?;
        let plan = Plan { operands, joint, main, ring, frame, polytopes, heights, estimates };
        (plan.cells(plan.estimates.iter().copied()) <= MAX_KEPT_CELLS).then_some(plan)
    }

    /// The residues that are held at once, for results with so many terms.
    fn cells(&self, terms: impl Iterator<Item = usize>) -> usize {
        terms.enumerate().map(|(index, count)| count * (self.heights.batches(index) + 4)).sum()
    }

    /// Roughly its nanoseconds.
    pub(super) fn cost(&self) -> usize {
        const BATCH_SETUP: usize = 30_000;
        let ([m, n], most) = (self.frame.degrees, self.estimates.iter().copied().max().unwrap_or(0));
        let points = 16 + most * 3 / 2;
        let reduction: usize = self.operands.iter().map(|p| 12 * p.words()).sum();
        let per_batch = BATCH_SETUP + reduction + points * (euclid::cost(m, n) + 10 * (m + n + 2));
        let per_term = |index| 400 + self.heights.cost(index) + 120 * self.heights.batches(index);
        let terms: usize =
            self.estimates.iter().enumerate().map(|(index, count)| count * per_term(index)).sum();
        self.heights.batches(0) * per_batch + terms
    }

    /// `None` if the estimates were far too low, if the primes run out, or if too many images are unlucky.
    pub(super) fn run(&self) -> Option<Vec<Poly>> {
        let rank = self.frame.columns.len();
        let support = |(index, estimate): (usize, &usize)| {
            let limit = (SEARCH_MARGIN * (estimate + self.estimates[0] + 1000)).min(3 * MAX_POINTS);
            let points =
                self.frame.origin(index).map_or(Some(Vec::new()), |_| self.polytopes.points(index, limit))?;
            Some(Support { peeling: Peeling::new(&points, rank)?, points })
        };
        let supports: Vec<Support> = self.estimates.iter().enumerate().map(support).collect::<Option<_>>()?;
        claim_words(
            self.cells(supports.iter().map(|support| support.points.len() / rank)),
            size_of::<Lanes>() / 8,
        );
        let images = self.heights.collect(
            supports.len(),
            with_roots(folding::root_order(&supports)),
            |ring, results, rng| folding::image(ring, self.operands, &self.frame, &supports[..results], rng),
        )?;
        let result = |(index, support): (usize, &Support)| {
            let Some(origin) = self.frame.origin(index) else { return Poly::ZERO };
            let mut combiner = Combiner::new(self.heights.bound_bits(index), &images);
            let mut result = Builder::new(self.joint.vars.iter().copied());
            for (monomial, point) in support.points.chunks(rank).enumerate() {
                poll_every(monomial, 40);
                let power = |slot: usize| {
                    let i = frame::position(slot, self.main);
                    let steps =
                        point.iter().zip(&self.frame.basis).map(|(&value, row)| i64::from(value) * row[i]);
                    Power::new(slot, (origin[i] + steps.sum::<i64>()) as u32)
                };
                let powers = (0..self.joint.vars.len()).rev().filter(|&slot| slot != self.main).map(power);
                result.push(self.ring.reduce(combiner.combine(|image| image[index][monomial])), powers);
            }
            result.finish_unsorted()
        };
        Some(supports.iter().enumerate().map(result).collect())
    }
}

/// Batches of the primes that have roots of unity of this order.
fn with_roots(order: usize) -> impl Iterator<Item = [WordField; LANES]> {
    let mut fields = primes::for_lanes().flatten().filter(move |field| field.prime() % order as u64 == 1);
    std::iter::from_fn(move || fields.by_ref().take(LANES).collect::<Vec<_>>().try_into().ok())
}
