//! Polytopes that hold the terms of the results, cut out by bounds in many directions, and their integer points.

use super::frame::Frame;
use crate::budget::{claim_words, poll};
use crate::number::Rng;

/// Up to this dimension all vectors of signs are directions, and above it those with few signs.
const ALL_SIGNS_MAX_DIMENSION: usize = 4;
const MAX_SIGNS: usize = 3;
/// Random walks for an estimate of the number of points.
const PROBES: usize = 48;

/// The directions and their bounds, for all results.
pub(super) struct Polytopes {
    /// For each coordinate, its factor in each direction. Directions rise by their last nonzero factor.
    factors: Vec<Vec<i64>>,
    /// For each coordinate, the number of directions that end with it.
    ending: Vec<usize>,
    /// For each direction, the bound of each result.
    bounds: Vec<Vec<Option<i64>>>,
}

/// Vectors of signs, whose first is positive.
fn sign_vectors(dimension: usize) -> Vec<Vec<i64>> {
    let max_signs = if dimension <= ALL_SIGNS_MAX_DIMENSION { dimension } else { MAX_SIGNS };
    let mut vectors = vec![vec![0; dimension]];
    for i in 0..dimension {
        for known in 0..vectors.len() {
            let signs = vectors[known].iter().filter(|&&sign| sign != 0).count();
            // Partial total degrees are wanted with any number of signs; in high dimensions only the leading ones.
            let is_sum = !vectors[known].contains(&-1) && (dimension <= 2 * MAX_SIGNS + 1 || signs == i);
            for sign in [1, -1] {
                let is_wanted =
                    if sign == 1 { signs < max_signs || is_sum } else { (1..max_signs).contains(&signs) };
                if is_wanted {
                    let mut vector = vectors[known].clone();
                    vector[i] = sign;
                    vectors.push(vector);
                }
            }
        }
    }
    vectors.split_off(1)
}

/// About how many directions there are, up to sign.
pub(super) fn direction_count(dimension: usize) -> usize {
    2 * dimension.pow(3) / 3 + dimension
}

impl Polytopes {
    /// The directions are vectors of signs, in the coordinates and in the exponents.
    pub(super) fn new(frame: &Frame) -> Polytopes {
        let in_coordinates = |signs: Vec<i64>| {
            frame
                .basis
                .iter()
                .map(|row| row[1..].iter().zip(&signs).map(|(a, b)| a * b).sum())
                .collect::<Vec<i64>>()
        };
        let last = |direction: &Vec<i64>| direction.iter().rposition(|&factor| factor != 0);
        let mut directions = sign_vectors(frame.basis.len());
        directions.extend(sign_vectors(frame.basis[0].len() - 1).into_iter().map(in_coordinates));
        directions.retain_mut(|direction| {
            let sign = last(direction).map_or(0, |i| direction[i].signum());
            direction.iter_mut().for_each(|factor| *factor *= sign);
            sign != 0
        });
        directions.sort_unstable_by(|a, b| (last(a), a).cmp(&(last(b), b)));
        directions.dedup();
        let rank = frame.basis.len();
        let mut polytopes =
            Polytopes { factors: vec![Vec::new(); rank], ending: vec![0; rank], bounds: Vec::new() };
        let mut weights = vec![0; frame.main_exponents.len()];
        for direction in &directions {
            weights.fill(0);
            for (column, factor) in frame.columns.iter().zip(direction).filter(|(_, factor)| **factor != 0) {
                weights.iter_mut().zip(column).for_each(|(weight, value)| *weight += factor * value);
            }
            for sign in [1, -1] {
                polytopes
                    .factors
                    .iter_mut()
                    .zip(direction)
                    .for_each(|(factors, factor)| factors.push(sign * factor));
                polytopes.ending[last(direction).unwrap_or(0)] += 1;
                polytopes.bounds.push(frame.degree_bounds(&weights, sign));
            }
        }
        polytopes
    }

    /// How far each direction is from its bound at the origin; `None` if the result is zero.
    fn slacks(&self, index: usize) -> Option<Vec<i64>> {
        self.bounds.iter().map(|bounds| bounds[index]).collect()
    }

    /// The factors of a coordinate in the directions that end with it or later.
    fn live_factors(&self, level: usize) -> &[i64] {
        &self.factors[level][self.ending[..level].iter().sum()..]
    }

    /// The values that a coordinate can have, given the slacks of the directions that end with it or later.
    fn range(&self, level: usize, slacks: &[i64]) -> std::ops::Range<i64> {
        poll(self.ending[level]);
        let (mut start, mut last) = (0, i64::MAX);
        for (&factor, &slack) in self.live_factors(level).iter().zip(slacks).take(self.ending[level]) {
            match factor {
                1 => last = last.min(slack),
                -1 => start = start.max(-slack),
                2.. => last = last.min(slack.div_euclid(factor)),
                _ => start = start.max(-slack.div_euclid(-factor)),
            }
        }
        start..last + 1
    }

    /// The slacks for the next coordinate, once this one has a value.
    fn descend(&self, level: usize, slacks: &[i64], value: i64) -> Vec<i64> {
        poll(slacks.len());
        let pairs = self.live_factors(level).iter().zip(slacks).skip(self.ending[level]);
        pairs.map(|(factor, slack)| slack - factor * value).collect()
    }

    /// About how many points the polytope of a result has (Knuth's estimate of the size of a tree).
    pub(super) fn estimate(&self, index: usize) -> usize {
        let (Some(at_origin), mut rng) = (self.slacks(index), Rng::new()) else { return 0 };
        let mut probe = |_| {
            let (mut slacks, mut count) = (at_origin.clone(), 1usize);
            for level in 0..self.ending.len() {
                let range = self.range(level, &slacks);
                if range.is_empty() {
                    return 0;
                }
                let len = (range.end - range.start) as u64;
                count = count.saturating_mul(len as usize);
                slacks = self.descend(level, &slacks, range.start + rng.below(len) as i64);
            }
            count
        };
        let probes = if self.ending.len() == 1 { 1 } else { PROBES };
        (0..probes).map(&mut probe).fold(0, usize::saturating_add).div_ceil(probes)
    }

    /// The coordinates of the points, one point after another, unless the search meets more than `limit` nodes.
    pub(super) fn points(&self, index: usize, mut limit: usize) -> Option<Vec<u32>> {
        let mut points = Vec::new();
        if let Some(slacks) = self.slacks(index) {
            self.search(&mut Vec::new(), &slacks, &mut points, &mut limit)?;
        }
        Some(points)
    }

    fn search(
        &self,
        prefix: &mut Vec<u32>,
        slacks: &[i64],
        points: &mut Vec<u32>,
        limit: &mut usize,
    ) -> Option<()> {
        let level = prefix.len();
        claim_words(points.len(), 1);
        for value in self.range(level, slacks) {
            *limit = limit.checked_sub(1)?;
            prefix.push(value as u32);
            if level + 1 == self.ending.len() {
                points.extend_from_slice(prefix);
            } else {
                self.search(prefix, &self.descend(level, slacks, value), points, limit)?;
            }
            prefix.pop();
        }
        Some(())
    }
}
