//! Proven lower bounds on Gram-Schmidt lengths, from doubles.
//!
//! For any unit lower triangular X, the rows of `C = X B` have the Gram-Schmidt vectors of B. With X from an approximate
//! factorization they are nearly orthogonal. Scaled to length one, their least singular value s is then near one, and
//! each Gram-Schmidt length is at least s times the length of its row. The error bounds hold in every rounding mode.

use super::rows::{Row, dot, sub_multiple};
use crate::budget::poll;
use crate::number::lanes::vectorized;

/// What the squares of the cosines between rows, and those of the rows' relative errors, may each sum to. Then s is at
/// least `sqrt(1 - 0.1 sqrt(2)) - 0.1 > 0.82`, and its square is above `PROVEN_SHARE` by far more than the sums' own
/// rounding errors.
const MAX_DEFECT: f64 = 0.01;
pub(super) const PROVEN_SHARE: f64 = 0.66;

/// Beyond this, X is of no use, and might overflow.
const MAX_ERROR_WEIGHT: f64 = 1e60;

/// A lower bound on each squared Gram-Schmidt length, unless `triangle` is too poor a factor of the basis.
pub(super) fn squared_lengths(basis: &[Row], triangle: &[Row]) -> Option<Vec<f64>> {
    vectorized(
        #[inline(always)]
        || {
            let lengths: Vec<f64> = basis.iter().map(|row| dot(row, row).sqrt()).collect();
            let (mut units, mut bounds) = (Vec::<Row>::new(), Vec::new());
            let (mut cosines, mut errors) = (0.0, 0.0);
            for (i, row) in basis.iter().enumerate() {
                poll(2 * i * row.len());
                let (mut image, mut coordinates, mut weight) = (row.clone(), triangle[i].clone(), lengths[i]);
                for j in (0..i).rev() {
                    let multiple = coordinates[j] / triangle[j][j];
                    sub_multiple(&mut coordinates, multiple, &triangle[j]);
                    sub_multiple(&mut image, multiple, &basis[j]);
                    weight =
                        Some(weight + multiple.abs() * lengths[j]).filter(|&sum| sum < MAX_ERROR_WEIGHT)?;
                }
                // A sum of i + 1 rounded products; twice the usual bound, and the scaling below is covered too.
                let (error, square) = (2.0 * (i + 2) as f64 * f64::EPSILON * weight, dot(&image, &image));
                if error * error >= square {
                    return None;
                }
                errors += error * error / square;
                let scale = 1.0 / square.sqrt();
                image.iter_mut().for_each(|entry| *entry *= scale);
                for unit in &units {
                    let cosine = dot(&image, unit);
                    cosines += cosine * cosine;
                }
                units.push(image);
                bounds.push(PROVEN_SHARE * square);
            }
            (cosines < MAX_DEFECT && errors < MAX_DEFECT).then_some(bounds)
        },
    )
}
