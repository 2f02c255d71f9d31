//! From images modulo many primes to rational numbers.

mod remainders;
mod supply;

pub(super) use supply::Supply;
#[cfg(test)]
pub(super) use supply::with_fixed_primes;

use super::elimination::Batch;
use super::give_up::unless_given_up;
use crate::number::lanes::Lanes;
use crate::number::{Int, reconstruct};
use remainders::Remainders;

/// The share by which the primes grow between two tries at reconstruction, as a divisor.
const GROWTH_DIVISOR: usize = 16;

/// The entries of a vector that are known, over their common denominator.
struct Partial {
    numerators: Vec<Int>,
    denominator: Int,
}

/// Vectors of rationals from their images, each times its least common denominator. The result is likely, and not
/// proved. There is none if most batches give up or differ in shape from the first.
///
/// It needs fewer primes if the denominators grow along each vector.
pub(super) fn lift(
    supply: &mut Supply,
    mut images: impl FnMut(&Batch) -> Vec<Vec<Lanes>>,
) -> Option<Vec<Vec<Int>>> {
    let (mut remainders, mut known) = (Remainders::default(), Vec::new());
    let mut partial = Partial { numerators: Vec::new(), denominator: Int::ONE };
    let (mut failures, mut next_try) = (0, 1);
    while failures < 2 + remainders.batches() {
        let batch = supply.batch();
        let Some(vectors) = unless_given_up(|| images(&batch)).filter(|vectors| remainders.fits(vectors))
        else {
            failures += 1;
            continue;
        };
        remainders.push(batch, vectors);
        if remainders.batches() >= next_try {
            if advance(&remainders, &mut known, &mut partial) {
                return Some(known);
            }
            next_try += 1 + next_try / GROWTH_DIVISOR;
        }
    }
    None
}

/// Reconstructs entries for as long as the primes suffice, and tells whether they did for all.
fn advance(remainders: &Remainders, known: &mut Vec<Vec<Int>>, partial: &mut Partial) -> bool {
    let mut tree = remainders.tree();
    while let Some(length) = remainders.length(known.len()) {
        tree.set_factor(&partial.denominator);
        while partial.numerators.len() < length {
            let residue = tree.combine(known.len(), partial.numerators.len());
            let Some((numerator, denominator)) = reconstruct(residue, tree.modulus()) else {
                return false;
            };
            if !denominator.is_one() {
                crate::budget::poll(partial.numerators.len() * numerator.words() * denominator.words());
                partial.numerators.iter_mut().for_each(|earlier| *earlier *= &denominator);
                partial.denominator *= &denominator;
                tree.set_factor(&partial.denominator);
            }
            partial.numerators.push(numerator);
        }
        known.push(std::mem::take(&mut partial.numerators));
        partial.denominator = Int::ONE;
    }
    true
}
