//! Principal subresultant coefficients by evaluation, interpolation and Chinese remaindering (Collins, "The
//! calculation of multivariate polynomial resultants", 1971). The bounds on degrees and heights are proven,
//! so the result needs no check. A prime field with enough points is its own single image.

use super::domain::Wanted;
use super::euclid;
use super::grid::{self, Axis};
use super::residues::{Residues, Single};
use crate::budget::{poll, poll_every};
use crate::mpoly::builder::JointTable;
use crate::mpoly::{Builder, Poly, Power, exponent_of};
use crate::number::lanes::{LANES, LaneRing, Lanes, vectorized};
use crate::number::{AnyField, Field, Int, PrimeField, Ring, Rng, primes};

/// The largest tensor, in cells of 32 bytes. It also keeps an unlucky point rare: one in 2^28 for each cell.
const MAX_CELLS: usize = 1 << 22;
/// About what each of the lanes' primes adds to the modulus. It serves estimates only.
const PRIME_BITS: u64 = 30;
/// Past this, a batch for every 240 bits loses to the remainder sequence with GMP's fast products.
const MAX_BATCHES: usize = 1 << 9;
/// After this many batches with an unlucky prime or point, the input is against the method.
const MAX_UNLUCKY_IMAGES: usize = 8;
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
    /// The bits of each operand's 1-norm.
    norm_bits: [u64; 2],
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
        let has_room = |plan: &Plan| {
            plan.axes.is_empty() || ring.modulus() >= Some(&(ELEMENTS_PER_POINT * plan.points as u64).into())
        };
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
        let norm_bits = operands.map(|p| p.terms().fold(Int::ZERO, |sum, (c, _)| sum + &c.abs()).bits());
        let results = if wanted == Wanted::Resultant { 1 } else { n + 1 };
        let plan = Plan { operands, joint, main, axes, points, results, norm_bits, ring, is_in_field };
        let batches = if is_in_field { 1 } else { plan.primes().div_ceil(LANES) };
        (batches <= MAX_BATCHES && batches * results * points <= 4 * MAX_CELLS).then_some(plan)
    }

    /// A modulus of more bits determines the coefficient of this index: Hadamard's bound on the 1-norms of the entries
    /// (Goldstein and Graham), where a row is at most the operand's 1-norm.
    fn bound_bits(&self, index: usize) -> u64 {
        let [m, n] = self.joint.degrees[self.main].map(|degree| u64::from(degree) - index as u64);
        self.norm_bits[0] * n + self.norm_bits[1] * m + 1
    }

    fn primes(&self) -> usize {
        self.bound_bits(0).div_ceil(PRIME_BITS) as usize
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
        let per_point = 2 * m * n + 40 * (n + 1) + (self.results + 1) * (interpolation + 20);
        let reduction: usize = self.operands.iter().map(|p| 12 * p.words()).sum();
        let per_batch = BATCH_SETUP * (1 + self.axes.len()) + reduction + self.points * per_point;
        match self.ring.modulus().filter(|_| self.is_in_field) {
            Some(prime) if prime.words() == 1 => per_batch,
            Some(prime) => per_batch * prime.words().max(4).pow(2),
            None => {
                self.primes().div_ceil(LANES) * per_batch
                    + self.points * self.results * self.primes() * (8 + self.primes() / 4)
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
        let (mut images, mut modulus, mut rng) = (Vec::new(), Int::ONE, Rng::new());
        let (mut supply, mut unlucky) = (primes::for_lanes(), 0);
        while modulus.bits() <= self.bound_bits(0) {
            let ring = LaneRing::new(supply.next().filter(|_| unlucky < MAX_UNLUCKY_IMAGES)?);
            let unfinished = (0..self.results).take_while(|&index| modulus.bits() <= self.bound_bits(index));
            match self.image(&ring, unfinished.count(), &mut rng) {
                Some(image) => {
                    ring.fields.iter().for_each(|field| modulus *= &field.order());
                    images.push((ring, image));
                }
                None => unlucky += 1,
            }
        }
        Some((0..self.results).map(|index| self.reconstruct(index, &images)).collect())
    }

    /// The coefficients of the first results, by monomial and then by index; `None` for unlucky primes or points.
    fn image<R: Residues>(&self, ring: &R, results: usize, rng: &mut Rng) -> Option<Vec<R::Elem>> {
        let start = |rng: &mut Rng| ring.reduce(&(1 + rng.below(1 << PRIME_BITS)).into());
        let axes: Vec<Axis<R>> = self.axes.iter().map(|&(_, len)| Axis::new(ring, start(rng), len)).collect();
        let [mut p, mut q] = [0, 1].map(|side| {
            let passes = axes.iter().zip(&self.axes).rev();
            passes.fold(self.tensor(ring, side), |tensor, (axis, &(slot, _))| {
                axis.evaluate(ring, &tensor, self.joint.degrees[slot][side] as usize + 1)
            })
        });
        let [m, n] = self.joint.degrees[self.main].map(|degree| degree as usize);
        let mut values = vec![R::Elem::default(); results * self.points];
        vectorized(
            #[inline(always)]
            || {
                let mut denominators = vec![ring.one(); values.len()];
                for (point, (p, q)) in p.chunks_mut(m + 1).zip(q.chunks_mut(n + 1)).enumerate() {
                    euclid::principal_coefficients(ring, p, q, |index, numerator, denominator| {
                        if index < results {
                            let cell = index * self.points + point;
                            (values[cell], denominators[cell]) = (numerator, denominator);
                        }
                    })?;
                }
                const BLOCK: usize = 1 << 12;
                for (values, denominators) in values.chunks_mut(BLOCK).zip(denominators.chunks_mut(BLOCK)) {
                    poll(16 * values.len());
                    ring.invert_all(denominators);
                    for (value, inverse) in values.iter_mut().zip(denominators) {
                        *value = ring.times(value, inverse);
                    }
                }
                Some(())
            },
        )?;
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

    /// Each coefficient is the sum of its residues, each times the other primes and their inverse.
    fn reconstruct(&self, index: usize, images: &[(LaneRing, Vec<Lanes>)]) -> Poly {
        let (mut fields, mut modulus) = (Vec::new(), Int::ONE);
        let mut supply = images.iter().flat_map(|(ring, _)| &ring.fields);
        while modulus.bits() <= self.bound_bits(index) {
            let field = supply.next().expect("the images reach the bound");
            modulus *= &field.order();
            fields.push(field);
        }
        let cofactors: Vec<Int> = fields.iter().map(|field| modulus.div_exact(&field.order())).collect();
        let mut weights = vec![[0; LANES]; cofactors.len().div_ceil(LANES)];
        for ((weight, field), cofactor) in weights.as_flattened_mut().iter_mut().zip(fields).zip(&cofactors) {
            poll(10 * cofactor.words());
            *weight = field.residue(field.inverse(&field.reduce(cofactor))) as u32;
        }
        self.polynomial(|monomial| {
            let mut sum = Int::ZERO;
            for (((ring, image), weight), cofactors) in
                images.iter().zip(&weights).zip(cofactors.chunks(LANES))
            {
                let residues = &image[monomial * (image.len() / self.points) + index];
                if *residues != [0; LANES] {
                    poll(LANES * modulus.words());
                    let digits = ring.times(residues, weight);
                    cofactors
                        .iter()
                        .zip(digits)
                        .for_each(|(c, digit)| sum.add_mul(c, &i64::from(digit).into()));
                }
            }
            if sum.is_zero() { sum } else { self.ring.reduce(sum.symmetric_modulo(&modulus)) }
        })
    }

    /// From the coefficient of each monomial of the grid.
    fn polynomial(&self, coefficient: impl Fn(usize) -> Int) -> Poly {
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
