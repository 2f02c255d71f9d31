//! Reduction in doubles where they suffice, and else in exact integers.

use super::certificate::{self, PROVEN_SHARE};
use super::rows::{EXACT_BITS, Row};
use super::{exact, float};
use crate::budget::limits;
use crate::number::Int;

/// Reduces by the lengths of the first `measured` columns, and carries the others along.
pub(crate) fn reduce(basis: &mut [Row], measured: usize) {
    // The second pass starts from short rows, and so mends what rounding did to the first.
    if (0..2).any(|_| float::reduce(basis, measured).is_none()) {
        reduce_exactly(basis, measured);
    }
}

/// Reduces, then drops last rows that no lattice vector whose squared length is at most `bound` can use. `None` if doubles
/// did not suffice.
pub(super) fn reduce_and_prune(basis: &mut Vec<Row>, bound: u64) -> Option<()> {
    let width = basis[0].len();
    let triangle = float::reduce(basis, width)?;
    let last = triangle[basis.len() - 1][basis.len() - 1];
    if PROVEN_SHARE * last * last > bound as f64 {
        let refreshed = |basis: &mut [Row]| {
            float::reduce(basis, width).and_then(|t| certificate::squared_lengths(basis, &t))
        };
        let squares = certificate::squared_lengths(basis, &triangle).or_else(|| refreshed(basis))?;
        basis.truncate(squares.iter().rposition(|&square| square <= bound as f64).map_or(0, |i| i + 1));
    }
    Some(())
}

/// [`reduce_and_prune`] in exact integers.
pub(super) fn prune_exactly(basis: &mut Vec<Row>, bound: u64) {
    let (width, bound) = (basis[0].len(), Int::from(bound));
    let gram = reduce_exactly(basis, width);
    basis.truncate(gram.windows(2).rposition(|pair| pair[1] <= &pair[0] * &bound).map_or(0, |i| i + 1));
}

/// Returns the Gram determinants of the first rows, from none to all.
fn reduce_exactly(basis: &mut [Row], measured: usize) -> Vec<Int> {
    let mut rows: Vec<Vec<Int>> =
        basis.iter().map(|row| row.iter().map(|&c| Int::from(c as i64)).collect()).collect();
    let gram = exact::reduce(&mut rows, measured);
    for (entry, exact) in basis.iter_mut().flatten().zip(rows.iter().flatten()) {
        limits::check("bit size of a reduced lattice's entry", exact.bits(), EXACT_BITS);
        *entry = exact.scaled_f64(0);
    }
    gram
}
