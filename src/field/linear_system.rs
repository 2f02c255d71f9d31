//! Gaussian elimination over a field.

use crate::budget::{claim_words, poll};
use crate::number::Field;

/// For each target, the weights with which the `n` vectors of length `n` sum to it, unless they are dependent.
pub(super) fn combinations<F: Field>(
    field: &F,
    vectors: &[Vec<F::Elem>],
    targets: &[Vec<F::Elem>],
) -> Option<Vec<Vec<F::Elem>>> {
    let n = vectors.len();
    claim_words(n, n + targets.len());
    let equation = |i: usize| vectors.iter().chain(targets).map(|vector| vector[i].clone()).collect();
    let mut rows: Vec<Vec<F::Elem>> = (0..n).map(equation).collect();
    for i in 0..n {
        let pivot = (i..n).find(|&k| !field.is_zero(&rows[k][i]))?;
        rows.swap(i, pivot);
        let inverse = field.inverse(&rows[i][i]);
        rows[i].iter_mut().skip(i).for_each(|entry| *entry = field.mul(entry, &inverse));
        let (done, below) = rows.split_at_mut(i + 1);
        for row in below.iter_mut().filter(|row| !field.is_zero(&row[i])) {
            poll(row.len() * field.cost());
            let factor = row[i].clone();
            for (entry, above) in row.iter_mut().zip(&done[i]).skip(i) {
                *entry = field.sub(entry, &field.mul(&factor, above));
            }
        }
    }
    let substitute_back = |target: usize| {
        let mut weights = vec![field.zero(); n];
        for (i, row) in rows.iter().enumerate().rev() {
            poll(n * field.cost());
            weights[i] = field.sub(&row[n + target], &field.dot(row[i + 1..n].iter().zip(&weights[i + 1..])));
        }
        weights
    };
    Some((0..targets.len()).map(substitute_back).collect())
}
