//! Subresultants as minors of the hybrid Bezout matrix, expanded without
//! division (Gentleman and Johnson). For degree m that is about `m 2^(m-1)` products of an entry with a minor.

use smallvec::{SmallVec, smallvec};

use super::domain::{Domain, Results, Wanted};
use crate::mpoly::packed::Product;

/// For `deg p >= deg q >= 1`.
pub(super) fn subresultants<D: Domain>(
    domain: &D,
    p: &[D::Elem],
    q: &[D::Elem],
    wanted: Wanted,
) -> Results<D> {
    let (m, n) = (p.len() - 1, q.len() - 1);
    let (one, zero) = (domain.one(), D::Elem::default());
    let shifted_q =
        |shift: usize, degree: usize| degree.checked_sub(shift).and_then(|i| q.get(i)).unwrap_or(&zero);
    // The minors of the rows so far, by their sets of columns. Column c belongs to x^(m - 1 - c).
    let mut minors: SmallVec<[_; 16]> = smallvec![D::Elem::default(); 1 << m];
    minors[0] = one.clone();
    let mut bezout_row: SmallVec<[_; 6]> = smallvec![D::Elem::default(); m];
    // First the rows x^k q below degree m, then those in which the top k terms of p and q cancel.
    for size in 1..=m {
        if let Some(k) = size.checked_sub(m - n + 1) {
            let entry = |degree: usize| {
                let carried = if degree > 0 { &bezout_row[degree - 1] } else { &zero };
                domain.sum(&[
                    Product::plus(&one, carried),
                    Product::plus(&p[m - k], shifted_q(m - n, degree)),
                    Product::minus(&q[n - k], &p[degree]),
                ])
            };
            bezout_row = (0..m).map(entry).collect();
        }
        let entry = |column: usize| match (m - n).checked_sub(size) {
            Some(shift) => shifted_q(shift, m - 1 - column),
            None => &bezout_row[m - 1 - column],
        };
        for columns in (0..minors.len()).filter(|columns| columns.count_ones() as usize == size) {
            let expansion = (0..m).rev().filter(|c| columns >> c & 1 == 1).enumerate().map(|(i, column)| {
                Product { factors: [entry(column), &minors[columns ^ 1 << column]], is_negated: i % 2 == 1 }
            });
            let minor = domain.sum(&expansion.collect::<SmallVec<[_; 8]>>());
            minors[columns] = minor;
        }
    }
    let results = (0..wanted.count(n)).map(|j| {
        if wanted == Wanted::Chain && j == m {
            return q.into();
        }
        // The row operations that lead here from Sylvester's matrix.
        let is_negated = ((n - j) * (m - j) + (n - j) * (n - j + 1) / 2) % 2 == 1;
        let coefficient = |degree: usize| {
            let columns = if j == m { 0 } else { ((1 << (m - j - 1)) - 1) | 1 << (m - 1 - degree) };
            let minor = std::mem::take(&mut minors[columns]);
            if is_negated { D::negated(minor) } else { minor }
        };
        (if wanted == Wanted::Chain { 0 } else { j }..=j).map(coefficient).collect()
    });
    results.collect()
}
