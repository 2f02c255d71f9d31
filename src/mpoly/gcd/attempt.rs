//! One try at a gcd from images: the choice of their field and of the main variable.

use std::array::from_fn;

use smallvec::{SmallVec, smallvec};

use super::bounds::degree_bounds;
use super::shear::Shear;
use super::{Cofactors, zippel};
use crate::mpoly::image_field::{bits_for, with_image_field};
use crate::mpoly::reshape::PerVariable;
use crate::mpoly::{Order, Poly, Var};
use crate::number::{Ring, Rng, WordField};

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
        // Images are scaled by a leading coefficient, so the shorter those are, the less there is to interpolate.
        let counts = [a, b].map(leading_terms);
        let slot =
            (0..bounds.len()).min_by_key(|&slot| (counts[0][slot].min(counts[1][slot]), !bounds[slot].1))?;
        if let Some(shear) = Shear::find([a, b], slot) {
            let [sheared_a, sheared_b] = [a, b].map(|p| shear.apply(p));
            let sheared_bounds = self.degree_bounds(&sheared_a, &sheared_b)?;
            // Otherwise the weights happen to make the gcd homogeneous.
            if sheared_bounds.len() == bounds.len() {
                let main = bounds[bounds.len() - 1].0;
                let found = self.interpolate_in(main, &sheared_a, &sheared_b, &sheared_bounds)?;
                return Some(found.map(|factor| shear.undo(&factor, a)));
            }
        }
        self.interpolate_in(bounds[slot].0, a, b, bounds)
    }

    fn interpolate_in(&mut self, main: Var, a: &Poly, b: &Poly, bounds: &PerVariable) -> Option<Cofactors> {
        let ring = self.ring;
        let [(a_content, a), (b_content, b)] = [a, b].map(|p| p.split_content(main, Order::BY_ID, ring));
        if a_content.is_none() && b_content.is_none() {
            return zippel::gcd([&a, &b], main, bounds, ring, self.number, &mut self.rng);
        }
        let [a_content, b_content] = [a_content, b_content].map(|content| content.unwrap_or_else(Poly::one));
        let (outer, inner) = (a_content.cofactors_in(&b_content, ring), a.cofactors_in(&b, ring));
        Some(from_fn(|i| outer[i].times(&inner[i], ring)))
    }
}

/// For each slot, the number of terms of the leading coefficient in it.
fn leading_terms(p: &Poly) -> SmallVec<[u32; 16]> {
    let mut counts = smallvec![0; p.table().len()];
    for power in p.terms().flat_map(|(_, monomial)| monomial) {
        counts[power.slot()] += u32::from(power.exponent() == p.table()[power.slot()].degree);
    }
    counts
}
