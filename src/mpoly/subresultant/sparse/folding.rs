//! The results modulo a batch of primes, from their values at roots of unity. A random factor for each coordinate
//! keeps those points from being special.

use super::super::euclid;
use super::super::fourier::{bit_reversed, from_bit_reversed, powers, to_bit_reversed};
use super::super::residues::Residues;
use super::frame::Frame;
use super::peeling::{Peeling, hash_factors};
use crate::budget::{poll, poll_every};
use crate::mpoly::Poly;
use crate::number::Rng;
use crate::number::lanes::{LANES, LaneRing, Lanes, vectorized};

/// The points of a round are taken in cosets of at least this size, which fit the cache.
const MIN_COSET: usize = 256;

/// The monomials that a result may have, as coordinates, and how to tell them apart.
pub(super) struct Support {
    pub(super) points: Vec<u32>,
    pub(super) peeling: Peeling,
}

/// The order of the root of unity that these need.
pub(super) fn root_order(supports: &[Support]) -> usize {
    supports.iter().flat_map(|support| &support.peeling.sizes).copied().max().unwrap_or(2)
}

/// For each support, the coefficient of each of its monomials. `None` if a prime or a point is unlucky.
pub(super) fn image(
    ring: &LaneRing,
    operands: [&Poly; 2],
    frame: &Frame,
    supports: &[Support],
    rng: &mut Rng,
) -> Option<Vec<Vec<Lanes>>> {
    let (rank, order) = (frame.columns.len(), root_order(supports));
    let mut twists: Vec<Lanes> = (0..rank).map(|_| ring.random_start(rng)).collect();
    let mut coefficients: Vec<Lanes> =
        operands.iter().flat_map(|p| p.terms()).map(|(c, _)| ring.reduce(c)).collect();
    poll(30 * (operands[0].words() + operands[1].words()));
    for (twist, column) in twists.iter().zip(&frame.columns) {
        twist_each(ring, &mut coefficients, twist, column.iter().map(|&value| value as usize));
    }
    let roots = powers(ring, ring.one, ring.root_of_unity(order), order);
    let inverse_roots: Vec<Lanes> = (0..order / 2).map(|k| roots[(order - k) % order]).collect();
    let mut sums: Vec<Vec<Vec<Lanes>>> = supports
        .iter()
        .map(|support| support.peeling.sizes.iter().map(|&size| vec![[0; LANES]; size]).collect())
        .collect();
    for round in 0..sums.iter().map(Vec::len).max().unwrap_or(0) {
        evaluate(ring, frame, &coefficients, &roots, round, &mut sums)?;
    }
    ring.invert_all(&mut twists);
    let mut halves = [ring.plus(&ring.one, &ring.one)];
    ring.invert_all(&mut halves);
    let solve = |(support, mut sums): (&Support, Vec<Vec<Lanes>>)| {
        let mut solution = vectorized(
            #[inline(always)]
            || {
                for line in &mut sums {
                    from_bit_reversed(ring, &inverse_roots, line);
                    let scale = ring.times_power(ring.one, &halves[0], line.len().ilog2() as usize);
                    for sum in line {
                        *sum = ring.times(sum, &scale);
                    }
                }
                support.peeling.solve(ring, &mut sums)
            },
        );
        for (i, twist) in twists.iter().enumerate() {
            twist_each(
                ring,
                &mut solution,
                twist,
                support.points.chunks(rank).map(|point| point[i] as usize),
            );
        }
        solution
    };
    Some(supports.iter().zip(sums).map(solve).collect())
}

/// Multiplies each value by its power of `twist`.
fn twist_each(
    ring: &LaneRing,
    values: &mut [Lanes],
    twist: &Lanes,
    exponents: impl Iterator<Item = usize> + Clone,
) {
    let (Some(least), Some(most)) = (exponents.clone().min(), exponents.clone().max()) else { return };
    let first = (0..usize::BITS - least.leading_zeros())
        .rev()
        .fold(ring.one, |power, bit| ring.times_power(ring.times(&power, &power), twist, least >> bit & 1));
    let table = powers(ring, first, *twist, most - least + 1);
    vectorized(
        #[inline(always)]
        || {
            for (i, (value, exponent)) in values.iter_mut().zip(exponents).enumerate() {
                poll_every(i, 4);
                *value = ring.times(value, &table[exponent - least]);
            }
        },
    );
}

/// Fills in the values of each result at the points of a round, in bit-reversed order. So a result with fewer
/// buckets takes the first of them.
fn evaluate(
    ring: &LaneRing,
    frame: &Frame,
    coefficients: &[Lanes],
    roots: &[Lanes],
    round: usize,
    values: &mut [Vec<Vec<Lanes>>],
) -> Option<()> {
    let size_for = |rounds: &Vec<Vec<Lanes>>| rounds.get(round).map_or(0, Vec::len);
    let (size, [m, n]) = (values.iter().map(size_for).max()?, frame.degrees);
    let coset = (coefficients.len() / (m + n)).next_power_of_two().max(MIN_COSET).min(size);
    let mut hashes = vec![0usize; coefficients.len()];
    for (column, factor) in frame.columns.iter().zip(hash_factors(round, frame.columns.len())) {
        hashes
            .iter_mut()
            .zip(column)
            .for_each(|(hash, &value)| *hash = (*hash + value as usize * factor as usize) & (size - 1));
    }
    let row_of = |term: usize| frame.main_exponents[term] + if term < frame.first_terms { 0 } else { m + 1 };
    let mut is_used = vec![false; m + n + 2];
    (0..coefficients.len()).for_each(|term| is_used[row_of(term)] = true);
    let twiddles: Vec<Lanes> = roots.iter().step_by(roots.len() / coset).take(coset / 2).copied().collect();
    let mut rows = vec![[0; LANES]; (m + n + 2) * coset];
    let [mut p, mut q] = [m, n].map(|degree| vec![[0; LANES]; (degree + 1) * coset]);
    for block in 0..size / coset {
        let shift = bit_reversed(block, size / coset) * (roots.len() / size);
        poll(4 * coefficients.len() + rows.len());
        rows.fill([0; LANES]);
        vectorized(
            #[inline(always)]
            || {
                for (term, (c, hash)) in coefficients.iter().zip(&hashes).enumerate() {
                    let cell = &mut rows[row_of(term) * coset + (hash & (coset - 1))];
                    *cell = ring.plus(cell, &ring.times(c, &roots[(hash * shift) & (roots.len() - 1)]));
                }
                for (index, row) in rows.chunks_mut(coset).enumerate() {
                    if is_used[index] {
                        to_bit_reversed(ring, &twiddles, row);
                    }
                    let (lines, len, degree) =
                        if index <= m { (&mut p, m + 1, index) } else { (&mut q, n + 1, index - m - 1) };
                    for (line, value) in lines.chunks_exact_mut(len).zip(row) {
                        line[degree] = *value;
                    }
                }
            },
        );
        let results = values.iter().rposition(|rounds| size_for(rounds) > block * coset)? + 1;
        euclid::at_each_point(ring, [(&mut p, m), (&mut q, n)], results, |index, point, value| {
            if let Some(cell) =
                values[index].get_mut(round).and_then(|line| line.get_mut(block * coset + point))
            {
                *cell = value;
            }
        })?;
    }
    Some(())
}
