//! One try at a gcd from images: the choice of their field and of the main variable.

use std::array::from_fn;
use std::cell::OnceCell;
use std::cmp::Reverse;

use smallvec::{SmallVec, smallvec};

use super::bounds::degree_bounds;
use super::shear::Shear;
use super::{Cofactors, lacunary, problem};
use crate::mpoly::image_field::{bits_for, with_image_field};
use crate::mpoly::reshape::PerVariable;
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Ring, Rng, WordField};

/// A higher degree spreads the terms over more coefficients and so needs fewer images, but seldom by this much.
const COSTLY_IMAGE_RATIO: u64 = 12;

pub(super) struct Attempt<'a> {
    pub(super) ring: &'a Ring,
    /// How many attempts failed before.
    pub(super) number: usize,
    /// The field of the first images, if the ring is that of the integers.
    pub(super) prime: Option<WordField>,
    pub(super) rng: Rng,
}

impl Attempt<'_> {
    /// The nonzero bounds on the degrees of the gcd, or `None` if the point was unlucky.
    #[inline]
    pub(super) fn degree_bounds(&mut self, a: &Poly, b: &Poly) -> Option<PerVariable> {
        let rng = &mut self.rng;
        match &self.prime {
            Some(field) => degree_bounds(a, b, field, rng),
            None => with_image_field!(self.ring, bits_for(&[a, b], self.number), |field| degree_bounds(
                a, b, field, rng
            )),
        }
    }

    /// For operands in the same variables, all of which have a bound. `None` if the attempt was unlucky.
    pub(super) fn interpolate(&mut self, a: &Poly, b: &Poly, bounds: &PerVariable) -> Option<Cofactors> {
        match better_last_slot(a) {
            Some(slot) => self.with_last_slot(slot, [a, b], bounds),
            None => self.as_they_are(a, b, bounds),
        }
    }

    /// Exchanges the variable of `slot` with the last for the time of the work.
    fn with_last_slot(
        &mut self,
        slot: usize,
        operands: [&Poly; 2],
        bounds: &PerVariable,
    ) -> Option<Cofactors> {
        let (mut bounds, last) = (bounds.clone(), bounds.len() - 1);
        let [(x, x_bound), (y, y_bound)] = [bounds[slot], bounds[last]];
        (bounds[slot].1, bounds[last].1) = (y_bound, x_bound);
        let exchanged = |p: &Poly| {
            p.renamed(|var| {
                if var == x {
                    y
                } else if var == y {
                    x
                } else {
                    var
                }
            })
        };
        let [a, b] = operands.map(exchanged);
        Some(self.as_they_are(&a, &b, &bounds)?.each_ref().map(exchanged))
    }

    fn as_they_are(&mut self, a: &Poly, b: &Poly, bounds: &PerVariable) -> Option<Cofactors> {
        let slot = main_slot(a, b, bounds);
        let shear = OnceCell::new();
        let has_shear = || shear.get_or_init(|| Shear::find([a, b], slot)).is_some();
        let found = self.in_variable(bounds[slot].0, [a, b], bounds, &has_shear);
        let Some(Some(shear)) = shear.get() else { return found };

        let [sheared_a, sheared_b] = [a, b].map(|p| shear.apply(p));
        let sheared_bounds = self.degree_bounds(&sheared_a, &sheared_b)?;
        if sheared_bounds.len() < bounds.len() {
            // The weights happen to make the gcd homogeneous.
            return self.in_variable(bounds[slot].0, [a, b], bounds, &|| false);
        }
        let main = bounds[bounds.len() - 1].0;
        let found = self.in_variable(main, [&sheared_a, &sheared_b], &sheared_bounds, &|| false)?;
        Some(found.map(|factor| shear.undo(&factor, a)))
    }

    fn in_variable(
        &mut self,
        main: Var,
        [a, b]: [&Poly; 2],
        bounds: &PerVariable,
        has_better_way: &dyn Fn() -> bool,
    ) -> Option<Cofactors> {
        by_contents(a, b, main, self.ring).or_else(|| {
            problem::gcd([a, b], main, bounds, self.ring, self.number, &mut self.rng, has_better_way)
        })
    }
}

/// A shear spreads the terms over the last variable, so that should not be one whose degree is far higher already.
fn better_last_slot(p: &Poly) -> Option<usize> {
    let [_, _, .., last] = p.table() else { return None };
    let degrees = p.table().iter().map(|entry| entry.degree);
    (last.degree >= lacunary::far_higher(degrees.clone())).then_some(())?;
    degrees.enumerate().min_by_key(|&(_, degree)| degree).map(|(slot, _)| slot)
}

/// Best is a variable that a cofactor lacks, since that cofactor then divides a content. Worst is one whose degree makes
/// the gcds of the images the main cost. Otherwise images are scaled by a leading coefficient, so the shorter those are,
/// the less there is to interpolate.
fn main_slot(a: &Poly, b: &Poly, bounds: &PerVariable) -> usize {
    let counts = [a, b].map(leading_terms);
    let gcd_cost = |slot: usize| u64::from(a.table()[slot].degree) * u64::from(b.table()[slot].degree);
    let least_image_cost = (a.len() + b.len()) as u64 + (0..bounds.len()).map(gcd_cost).min().unwrap_or(0);
    let cost = |&slot: &usize| {
        let is_costly = gcd_cost(slot) > COSTLY_IMAGE_RATIO * least_image_cost;
        let bound = bounds[slot].1;
        let is_in_both_cofactors = bound < a.table()[slot].degree.min(b.table()[slot].degree);
        (is_in_both_cofactors, is_costly, counts[0][slot].min(counts[1][slot]), Reverse(bound))
    };
    (0..bounds.len()).min_by_key(cost).expect("there is a variable")
}

/// From the gcds of the contents and of the primitive parts, unless both are primitive in `main`.
fn by_contents(a: &Poly, b: &Poly, main: Var, ring: &Ring) -> Option<Cofactors> {
    let [(a_content, a), (b_content, b)] = [a, b].map(|p| p.split_content(main, Order::BY_ID, ring));
    if a_content.is_none() && b_content.is_none() {
        return None;
    }
    let [a_content, b_content] = [a_content, b_content].map(|content| content.unwrap_or_else(Poly::one));
    let (outer, inner) = (a_content.cofactors_in(&b_content, ring), a.cofactors_in(&b, ring));
    Some(from_fn(|i| outer[i].times(&inner[i], ring)))
}

/// For each slot, the number of terms of the leading coefficient in it.
fn leading_terms(p: &Poly) -> SmallVec<[u32; 16]> {
    let mut counts = smallvec![0; p.table().len()];
    for power in p.terms().flat_map(|(_, monomial)| monomial) {
        counts[power.slot()] += u32::from(power.exponent() == p.table()[power.slot()].degree);
    }
    counts
}
