//! Recombination by trying subsets of the lifted factors, smallest first (Zassenhaus).

use super::hensel::Hensel;
use crate::upoly::ZPoly;

/// Factors of `f` that are made of at most `max_size` modular factors, the cofactor, and the
/// indices of its modular factors. The constant term of `f` is not zero. If the precision covers every
/// factor, none is missed, and so those found are irreducible.
pub(super) fn recombine(
    mut f: ZPoly,
    lifted: &Hensel,
    max_size: usize,
    possible_degrees: &[bool],
) -> (Vec<ZPoly>, ZPoly, Vec<usize>) {
    let mut unused: Vec<usize> = (0..lifted.factors().len()).collect();
    let mut found = Vec::new();
    for size in 1..=max_size {
        let mut positions: Vec<usize> = (0..size).collect();
        while 2 * size <= unused.len() && positions[size - 1] < unused.len() {
            let subset = positions.iter().map(|&k| unused[k]);
            let degree: usize = subset.clone().map(|i| lifted.factors()[i].degree()).sum();
            if possible_degrees[degree]
                && let Some((factor, cofactor)) = lifted.try_factor(&f, subset)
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

/// The next increasing tuple below `len`; after the last one, a tuple that reaches `len`.
fn advance(positions: &mut [usize], len: usize) {
    let size = positions.len();
    let moved = (0..size).rfind(|&k| positions[k] + size - k < len).unwrap_or(0);
    let start = positions[moved] + 1;
    positions[moved..].iter_mut().zip(start..).for_each(|(position, next)| *position = next);
}
