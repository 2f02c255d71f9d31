//! Recombination by trying subsets of the lifted factors, smallest first (Zassenhaus).

use super::hensel::Lifted;
use crate::budget::poll;
use crate::upoly::ZPoly;

/// The irreducible factors of `f` that are made of at most `max_size` modular factors, the cofactor, and the
/// indices of its modular factors. The constant term of `f` is not zero.
pub(super) fn recombine(
    mut f: ZPoly,
    lifted: &Lifted,
    max_size: usize,
    possible_degrees: &[bool],
) -> (Vec<ZPoly>, ZPoly, Vec<usize>) {
    let mut unused: Vec<usize> = (0..lifted.factors.len()).collect();
    let mut found = Vec::new();
    for size in 1..=max_size {
        let mut positions: Vec<usize> = (0..size).collect();
        while 2 * size <= unused.len() && positions[size - 1] < unused.len() {
            let subset = positions.iter().map(|&k| unused[k]);
            let degree: usize = subset.clone().map(|i| lifted.factors[i].degree()).sum();
            if possible_degrees[degree]
                && let Some((factor, cofactor)) = try_subset(&f, lifted, subset)
            {
                found.push(factor);
                f = cofactor;
                positions.iter().rev().for_each(|&k| _ = unused.remove(k));
                // Every subset that starts earlier has been tried.
                positions = (positions[0]..positions[0] + size).collect();
            } else {
                advance(&mut positions, unused.len());
            }
        }
    }
    (found, f, unused)
}

fn try_subset(
    f: &ZPoly,
    lifted: &Lifted,
    subset: impl Iterator<Item = usize> + Clone,
) -> Option<(ZPoly, ZPoly)> {
    poll(lifted.modulus.words().pow(2));
    // Nearly all wrong subsets fail on the constant term alone.
    let constants = subset.clone().map(|i| lifted.factors[i].coefficient(0));
    let constant =
        constants.fold(f.leading().clone(), |product, c| (product * c).symmetric_modulo(&lifted.modulus));
    if !(f.leading() * f.coefficient(0)).is_multiple_of(&constant) {
        return None;
    }
    let factor = lifted.candidate(f, subset);
    f.checked_div(&factor).map(|cofactor| (factor, cofactor))
}

/// The next increasing tuple below `len`; after the last one, a tuple that reaches `len`.
fn advance(positions: &mut [usize], len: usize) {
    let size = positions.len();
    let moved = (0..size).rfind(|&k| positions[k] + size - k < len).unwrap_or(0);
    let start = positions[moved] + 1;
    positions[moved..].iter_mut().zip(start..).for_each(|(position, next)| *position = next);
}
