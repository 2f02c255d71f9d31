//! Upper bounds on the degrees of a gcd, from the images at one point.

use crate::mpoly::Poly;
use crate::mpoly::image::{Rows, images};
use crate::mpoly::image_field::ImageField;
use crate::mpoly::reshape::PerVariable;
use crate::number::{Rng, primes};
use crate::upoly::modular;

/// The nonzero bounds, or `None` if leading coefficients vanish at the point.
#[inline(never)]
pub(super) fn degree_bounds<F: ImageField>(
    a: &Poly,
    b: &Poly,
    field: &F,
    rng: &mut Rng,
) -> Option<PerVariable> {
    let salt = rng.word();
    let [mut of_a, mut of_b] = [a, b].map(|p| {
        let coordinate =
            |slot: usize| field.random_nonzero(&mut Rng::seeded(salt ^ u64::from(p.table()[slot].var)));
        images(p, field, &Rows::powers(p, field, coordinate))
    });
    let mut bounds = PerVariable::new();
    for (a_slot, var) in a.vars().enumerate() {
        let Some(b_slot) = b.slot_of(var) else { continue };
        let (f, g) = (of_a.row(a_slot), of_b.row(b_slot));
        // The gcd keeps its degree if either operand does.
        if field.is_zero(&f[f.len() - 1]) && field.is_zero(&g[g.len() - 1]) {
            return None;
        }
        let degree = modular::gcd_in_place(field, f, g).len() as u32 - 1;
        let bound = degree.min(a.table()[a_slot].degree).min(b.table()[b_slot].degree);
        bounds.extend((bound > 0).then_some((var, bound)));
    }
    Some(bounds)
}

/// Whether the bounds allow `p` itself to be the gcd.
pub(super) fn fills(p: &Poly, bounds: &PerVariable) -> bool {
    p.table().iter().map(|entry| (entry.var, entry.degree)).eq(bounds.iter().copied())
}

impl Poly {
    /// False only if `divisor` does not divide it over the integers.
    pub(in crate::mpoly) fn may_be_multiple_of(&self, divisor: &Poly) -> bool {
        degree_bounds(self, divisor, primes::first_large(), &mut Rng::new())
            .is_none_or(|bounds| fills(divisor, &bounds))
    }
}
