//! Principal subresultant coefficients by evaluation, interpolation and Chinese remaindering (Collins, "The
//! calculation of multivariate polynomial resultants", 1971). The bounds on degrees and heights are proven,
//! so the result needs no check. A prime field with enough points is its own single image.

use super::combiner::Combiner;
use super::domain::Wanted;
use super::euclid;
use super::grid::{self, Axis};
use super::remaindering::{Heights, MAX_BATCHES, MAX_KEPT_CELLS, MAX_UNLUCKY_IMAGES};
use super::residues::{Residues, Single};
use crate::budget::{claim_words, poll, poll_every};
use crate::mpoly::builder::JointTable;
use crate::mpoly::{Builder, Poly, Power, exponent_of};
use crate::number::lanes::Lanes;
use crate::number::{AnyField, Int, PrimeField, Ring, Rng, primes};

/// The largest tensor, in cells of 32 bytes. It also keeps an unlucky point rare: one in 2^28 for each cell.
const MAX_CELLS: usize = 1 << 22;
/// A field is used as it is if it has this many elements for each point, so that a leading coefficient seldom
/// vanishes at one.
const ELEMENTS_PER_POINT: u64 = 16;

/// The sizes of the work, for `deg p >= deg q >= 1`.
pub(super) struct Plan<'a> {
    operands: [&'a Poly; 2],
    joint: &'a JointTable,
    main: usize,
    /// The other slots from the highest down, and the number of points for each.
    axes: Vec<(usize, usize)>,
    points: usize,
    results: usize,
    heights: Heights,
    ring: &'a Ring,
    /// Whether the ring is a field to compute in. If not, the results over the integers are reduced.
    is_in_field: bool,
}

impl<'a> Plan<'a> {
    /// `None` if the grid would be too large.
    pub(super) fn new(
        operands: [&'a Poly; 2],
        joint: &'a JointTable,
        main: usize,
        wanted: Wanted,
        ring: &'a Ring,
    ) -> Option<Self> {
        let has_fixed_size = ring.as_prime_field().is_some_and(|field| !matches!(field, AnyField::Big(_)));
        let in_field =
            has_fixed_size.then(|| Plan::sized(operands, joint, main, wanted, ring, true)).flatten();
        let has_room =
            |plan: &Plan| ring.modulus() >= Some(&(ELEMENTS_PER_POINT * plan.points as u64).into());
        let lifted = Plan::sized(operands, joint, main, wanted, ring, false);
        in_field.filter(has_room).into_iter().chain(lifted).min_by_key(Plan::cost)
    }

    fn sized(
        operands: [&'a Poly; 2],
        joint: &'a JointTable,
        main: usize,
        wanted: Wanted,
        ring: &'a Ring,
        is_in_field: bool,
    ) -> Option<Self> {
        let [m, n] = joint.degrees[main].map(|degree| degree as usize);
        let own_slot = |side: usize, slot: usize| operands[side].slot_of(joint.vars[slot]);
        let exponent =
            |monomial: &[Power], slot: Option<usize>| slot.map_or(0, |s| exponent_of(monomial, s) as usize);
        let (mut axes, mut points) = (Vec::new(), 1);
        for slot in (0..joint.vars.len()).rev().filter(|&slot| slot != main) {
            let [a, b] = joint.degrees[slot].map(|degree| degree as usize);
            // Bezout's bound, from the total degrees in this variable and the main one.
            let [s, t] = [0, 1].map(|side| {
                let slots = [own_slot(side, slot), own_slot(side, main)];
                let totals = operands[side]
                    .terms()
                    .map(|(_, term)| exponent(term, slots[0]) + exponent(term, slots[1]));
                totals.max().unwrap_or(0)
            });
            let len = grid::rounded_len((a * n + b * m).min(s * n + t * m - m * n) + 1, !is_in_field);
            points = len.checked_mul(points).filter(|&points| points <= MAX_CELLS / (m + n + 2))?;
            axes.push((slot, len));
        }
        let heights = Heights::new(operands, joint.vars[main]);
        let results = wanted.count(n);
        let plan = Plan { operands, joint, main, axes, points, results, heights, ring, is_in_field };
        let batches = if is_in_field { 1 } else { heights.batches(0) };
        (batches <= MAX_BATCHES && batches * results * points <= MAX_KEPT_CELLS).then_some(plan)
    }

    /// Whether both operands have a good part of the terms that their degrees allow.
    pub(super) fn has_dense_operands(&self) -> bool {
        const MIN_PART: usize = 12;
        let room = |p: &Poly| p.table().iter().map(|entry| entry.degree as usize + 1).product::<usize>();
        self.joint.degrees[self.main][1] > 4 && self.operands.iter().all(|p| MIN_PART * p.len() >= room(p))
    }

    /// Roughly its nanoseconds.
    pub(super) fn cost(&self) -> usize {
        const BATCH_SETUP: usize = 4000;
        let [m, n] = self.joint.degrees[self.main].map(|degree| degree as usize);
        let interpolation: usize = self.axes.iter().map(|axis| grid::cost(axis.1, !self.is_in_field)).sum();
        let per_point = euclid::cost(m, n) + (self.results + 1) * (interpolation + 20);
        let reduction: usize = self.operands.iter().map(|p| 12 * p.words()).sum();
        let per_batch = BATCH_SETUP * (1 + self.axes.len()) + reduction + self.points * per_point;
        match self.ring.modulus().filter(|_| self.is_in_field) {
            Some(prime) if prime.words() == 1 => per_batch,
            Some(prime) => per_batch * prime.words().max(4).pow(2),
            None => {
                self.heights.batches(0) * per_batch
                    + self.points * (0..self.results).map(|index| self.heights.cost(index)).sum::<usize>()
            }
        }
    }

    /// `None` if the primes run out, or if too many images are unlucky.
    pub(super) fn run(&self) -> Option<Vec<Poly>> {
        match &self.ring.as_prime_field().filter(|_| self.is_in_field) {
            Some(AnyField::Word(field)) => self.run_in(field),
            Some(AnyField::FourLimbs(field)) => self.run_in(field),
            Some(AnyField::SixLimbs(field)) => self.run_in(field),
            _ => self.run_over_integers(),
        }
    }

    fn run_in<F: PrimeField<Elem: Copy + Default>>(&self, field: &F) -> Option<Vec<Poly>> {
        let mut rng = Rng::new();
        let image =
            (0..MAX_UNLUCKY_IMAGES).find_map(|_| self.image(&Single(field), self.results, &mut rng))?;
        let result =
            |index| self.polynomial(|monomial| field.lift_symmetric(&image[monomial * self.results + index]));
        Some((0..self.results).map(result).collect())
    }

    fn run_over_integers(&self) -> Option<Vec<Poly>> {
        claim_words(self.heights.batches(0) * self.results * self.points, size_of::<Lanes>() / 8);
        let images = self.heights.collect(self.results, primes::for_lanes(), |ring, results, rng| {
            self.image(ring, results, rng)
        })?;
        let result = |index| {
            let mut combiner = Combiner::new(self.heights.bound_bits(index), &images);
            self.polynomial(|monomial| {
                self.ring
                    .reduce(combiner.combine(|image| image[monomial * (image.len() / self.points) + index]))
            })
        };
        Some((0..self.results).map(result).collect())
    }

    /// The coefficients of the first results, by monomial and then by index; `None` for unlucky primes or points.
    fn image<R: Residues>(&self, ring: &R, results: usize, rng: &mut Rng) -> Option<Vec<R::Elem>> {
        let [m, n] = self.joint.degrees[self.main].map(|degree| degree as usize);
        claim_words(2 * (m + n + 2 + results) * self.points, size_of::<R::Elem>() / 8);
        let axes: Vec<Axis<R>> =
            self.axes.iter().map(|&(_, len)| Axis::new(ring, ring.random_start(rng), len)).collect();
        let [mut p, mut q] = [0, 1].map(|side| {
            let passes = axes.iter().zip(&self.axes).rev();
            passes.fold(self.tensor(ring, side), |tensor, (axis, &(slot, _))| {
                axis.evaluate(ring, &tensor, self.joint.degrees[slot][side] as usize + 1)
            })
        });
        let mut values = vec![R::Elem::default(); results * self.points];
        let store = |index: usize, point: usize, value| values[index * self.points + point] = value;
        euclid::at_each_point(ring, [(&mut p, m), (&mut q, n)], results, store)?;
        Some(axes.iter().rev().fold(values, |tensor, axis| axis.interpolate(ring, tensor)))
    }

    /// An operand's coefficients, with the main variable as the first axis.
    fn tensor<R: Residues>(&self, ring: &R, side: usize) -> Vec<R::Elem> {
        let (mut strides, mut len) = (vec![0; self.joint.vars.len()], 1);
        for slot in self.axes.iter().rev().map(|axis| axis.0).chain([self.main]) {
            strides[slot] = len;
            len *= self.joint.degrees[slot][side] as usize + 1;
        }
        let offset = |power: &Power| {
            strides[self.joint.slots[side][power.slot()] as usize] * power.exponent() as usize
        };
        let mut tensor = vec![R::Elem::default(); len];
        for (c, monomial) in self.operands[side].terms() {
            poll(30 * c.words());
            tensor[monomial.iter().map(offset).sum::<usize>()] = ring.reduce(c);
        }
        tensor
    }

    /// From the coefficient of each monomial of the grid.
    fn polynomial(&self, mut coefficient: impl FnMut(usize) -> Int) -> Poly {
        let mut result = Builder::new(self.joint.vars.iter().copied());
        for monomial in (0..self.points).rev() {
            poll_every(monomial, 10);
            let mut stride = self.points;
            let powers = self.axes.iter().map(|&(slot, len)| {
                stride /= len;
                Power::new(slot, (monomial / stride % len) as u32)
            });
            result.push(coefficient(monomial), powers);
        }
        result.finish()
    }
}
