//! Recombination by lattice reduction (van Hoeij), on the coefficients of logarithmic derivatives (Hart, van Hoeij and
//! Novocin), with no more lifting than it turns out to need.
//!
//! For a true factor g, the polynomial `f g'/g` is small, and is the sum of those of its modular factors. Modular factors
//! that the lattice does not tell apart lie in the same irreducible factor. So if each such class gives a factor, these are
//! the irreducible ones, at whatever precision they were found.

use super::hensel::Hensel;
use super::logarithmic_derivative::{Series, bounds};
use crate::upoly::ZPoly;
use crate::upoly::lattice::Knapsack;

/// The bits that the best coefficient has to spare at first: this many, and one for each modular factor.
const SPARE_BITS: u64 = 40;
/// A coefficient with fewer bits to spare is not worth a column.
const MIN_SPARE_BITS: u64 = 20;
/// After this many coefficients that told nothing, it is time to lift further. The number doubles each time.
const FIRST_PATIENCE: usize = 6;

/// The precision in bits to start from.
pub(super) fn first_precision(f: &ZPoly, modular_factors: usize) -> u64 {
    let least = [f.clone(), f.reversed()].map(|f| bounds(f.coefficients())[0]);
    let needed = least[0].min(least[1]) + SPARE_BITS + modular_factors as u64;
    // All factors but the largest mostly have half the bits of f, so doubling should land just above that.
    let mut bits = (f.norm_bits() + f.leading().bits()) / 2 + SPARE_BITS;
    while bits >= 2 * needed {
        bits = bits.div_ceil(2);
    }
    bits.max(needed)
}

/// The irreducible factors of `f`, which is the product of the lifted factors with these indices.
pub(super) fn recombine(f: &ZPoly, lifted: &mut Hensel, indices: &[usize]) -> Vec<ZPoly> {
    let (mut knapsack, mut patience) = (Knapsack::new(indices.len()), FIRST_PATIENCE);
    loop {
        if let Some(factors) = search(f, lifted, indices, &mut knapsack, patience) {
            return factors;
        }
        lifted.lift_to(2 * lifted.modulus().bits() - 8);
        patience = patience.saturating_mul(2);
    }
}

/// Feeds the coefficients that the present precision allows, from both ends, the smallest first.
fn search(
    f: &ZPoly,
    lifted: &Hensel,
    indices: &[usize],
    knapsack: &mut Knapsack,
    mut patience: usize,
) -> Option<Vec<ZPoly>> {
    let (modulus, reversed) = (lifted.modulus(), f.reversed());
    let factors = indices.iter().map(|&i| &lifted.factors()[i]);
    let mut ends = [
        (Series::new(f, factors.clone().cloned(), modulus), bounds(f.coefficients())),
        (Series::new(&reversed, factors.map(ZPoly::reversed), modulus), bounds(reversed.coefficients())),
    ];
    let mut classes_tried = usize::MAX;
    loop {
        if let Some(classes) = knapsack.classes().filter(|classes| classes.len() < classes_tried) {
            classes_tried = classes.len();
            if let Some(factors) = read_partition(f, lifted, indices, classes) {
                return Some(factors);
            }
        }
        loop {
            let is_open = patience > 0 && ends[0].0.len + ends[1].0.len < f.degree();
            let (series, bounds) =
                is_open.then(|| ends.iter_mut().min_by_key(|(series, bounds)| bounds[series.len]))??;
            let bits = Some(bounds[series.len]).filter(|bits| bits + MIN_SPARE_BITS <= modulus.bits())?;
            if knapsack.feed(&series.next_column(), modulus, bits) {
                break;
            }
            patience -= 1;
        }
    }
}

fn read_partition(
    f: &ZPoly,
    lifted: &Hensel,
    indices: &[usize],
    mut classes: Vec<Vec<usize>>,
) -> Option<Vec<ZPoly>> {
    classes.sort_by_cached_key(|class| {
        class.iter().map(|&k| lifted.factors()[indices[k]].degree()).sum::<usize>()
    });
    // One class may fail, since its factor is what is left.
    let (mut rest, mut factors, mut has_failed) = (f.clone(), Vec::new(), false);
    for class in &classes {
        if factors.len() + 1 == classes.len() {
            break;
        }
        match lifted.try_factor(&rest, class.iter().map(|&k| indices[k])) {
            Some((factor, cofactor)) => {
                factors.push(factor);
                rest = cofactor;
            }
            None if has_failed => return None,
            None => has_failed = true,
        }
    }
    factors.push(rest);
    Some(factors)
}
