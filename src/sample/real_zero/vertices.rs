//! Negative values from the Newton polytope (as in Sturm's subtropical method). Along a curve `x_i = ±t^w_i`, the
//! one term of greatest weight, if there is only one, outgrows all others.

use crate::budget::poll;
use crate::mpoly::{Poly, Power};
use crate::number::{Int, Rng};

/// The weight vectors that are tried.
const DIRECTIONS: usize = 64;
/// Weights are this large at most, of either sign.
const MAX_WEIGHT: u64 = 1 << 16;

/// Whether the term is nowhere negative.
pub(super) fn is_square(coefficient: &Int, monomial: &[Power]) -> bool {
    !coefficient.is_negative() && monomial.iter().all(|power| power.exponent().is_multiple_of(2))
}

/// True only if `p` has a negative value.
pub(super) fn is_negative_somewhere(p: &Poly) -> bool {
    let mut rng = Rng::new();
    (0..DIRECTIONS).any(|direction| {
        poll(p.len() + 2 * p.power_count());
        // The first direction is near that of the total degree.
        let mut weight = || match direction {
            0 => i128::from(MAX_WEIGHT * MAX_WEIGHT + rng.below(MAX_WEIGHT)),
            _ => i128::from(rng.below(2 * MAX_WEIGHT)) - i128::from(MAX_WEIGHT),
        };
        let weights: Vec<i128> = p.vars().map(|_| weight()).collect();
        let weigh = |monomial: &[Power]| -> i128 {
            monomial.iter().map(|power| weights[power.slot()] * i128::from(power.exponent())).sum()
        };
        let greatest = p.terms().map(|(_, monomial)| weigh(monomial)).max();
        let mut heaviest = p.terms().filter(|(_, monomial)| Some(weigh(monomial)) == greatest);
        matches!((heaviest.next(), heaviest.next()), (Some((c, monomial)), None) if !is_square(c, monomial))
    })
}
