//! Bounds on the weighted degrees of the principal subresultant coefficients, exact for generic coefficients.
//!
//! A determinant's degree is at most the best sum of the degrees of entries in distinct rows and columns. Replace
//! the degrees of each operand's coefficients by their concave hull. Then a best choice keeps the order of the
//! rows of each operand, so it is a path in a grid.

use crate::budget::poll;

/// The hull is kept in these parts of a degree, rounded up.
const PARTS: i64 = 1 << 10;
/// For no term. It can be added to itself.
const NONE: i64 = i64::MIN / 4;

/// For each index up to the lower degree, the highest weight that a term of that coefficient can have; `None` if it
/// is zero. Each operand comes as its degree, and the degree and the weight of each of its terms.
pub(super) fn degree_bounds(operands: [(usize, impl Iterator<Item = (usize, i64)>); 2]) -> Vec<Option<i64>> {
    let [u, v] = operands.map(|(degree, terms)| {
        let mut highest = vec![NONE; degree + 1];
        terms.for_each(|(degree, weight)| highest[degree] = highest[degree].max(weight));
        concave_hull(&highest)
    });
    let (m, n) = (u.len() - 1, v.len() - 1);
    poll(2 * m * n);
    // The best way on from row r of the first operand and row s of the second, for one r at a time.
    let (mut best, mut bounds) = (vec![NONE; m + 2], vec![None; n + 1]);
    for r in (0..=n).rev() {
        for s in (0..=m).rev() {
            best[s] = if (r, s) == (n, m) { 0 } else { (best[s] + u[s]).max(best[s + 1] + v[r]) };
            if best[s] < NONE / 2 {
                best[s] = NONE;
            }
        }
        bounds[r] = (best[r] != NONE).then(|| best[r].div_euclid(PARTS));
    }
    bounds
}

fn concave_hull(heights: &[i64]) -> Vec<i64> {
    let mut corners: Vec<(i64, i64)> = Vec::new();
    for (x, &y) in (0..).zip(heights).filter(|(_, y)| **y != NONE) {
        while let [.., (a, b), (c, d)] = corners[..]
            && (d - b) * (x - a) <= (y - b) * (c - a)
        {
            corners.pop();
        }
        corners.push((x, y));
    }
    let mut hull = vec![NONE; heights.len()];
    corners.iter().for_each(|&(x, y)| hull[x as usize] = y * PARTS);
    for (&(a, b), &(c, d)) in corners.iter().zip(&corners[1..]) {
        (a + 1..c).for_each(|x| hull[x as usize] = b * PARTS - ((b - d) * PARTS * (x - a)).div_euclid(c - a));
    }
    hull
}
