//! Recombination by lattice reduction (van Hoeij), fed one coefficient of the logarithmic derivatives at a
//! time (Hart, van Hoeij and Novocin).
//!
//! For a true factor g, the polynomial `f g'/g` is small, and is the sum of those of its modular factors. So its
//! 0/1 vector stays short as coefficients are appended, and exact Gram-Schmidt lengths show which basis vectors
//! it cannot use.

use super::hensel::{self, Lifted};
use super::{LocalFactors, lll};
use crate::number::{BigField, Int};
use crate::upoly::{ZPoly, modular};

/// The bits of a coefficient that enter the lattice at first, beyond two for each modular factor.
const BASE_FEED_BITS: u64 = 30;

/// The irreducible factors of `f`, whose own factors have coefficients below `2^factor_bits`.
pub(super) fn recombine(f: &ZPoly, local: &LocalFactors, factor_bits: u64) -> Vec<ZPoly> {
    let (n, r) = (f.degree(), local.factors.len());
    // The unit vectors are weighted by r, to match the rounding error of the appended entries.
    let mut basis: Vec<Vec<Int>> =
        (0..r).map(|i| (0..r).map(|j| if i == j { r.into() } else { Int::ZERO }).collect()).collect();
    let mut length_bound = Int::from(r).pow(3);
    // |f g'/g| <= n 2^(n-1) |f|.
    let true_bits = f.norm_bits() + n as u64 + u64::from(n.ilog2()) + 1;
    let mut feed = BASE_FEED_BITS + 2 * r as u64;
    loop {
        let lifted = hensel::lift(f, local, factor_bits.max(true_bits + feed));
        let derivatives = logarithmic_derivatives(f, &lifted);
        let dropped = lifted.modulus.bits() - 1 - feed;
        // From both ends inwards; the top coefficient says only what the degree is.
        for k in (0..n - 1).map(|i| if i % 2 == 0 { n - 2 - i / 2 } else { i / 2 }) {
            let column: Vec<Int> = derivatives.iter().map(|d| d.coefficient(k) >> dropped).collect();
            append_column(&mut basis, &column, &lifted.modulus >> dropped);
            // Up to r truncated entries, up to r truncated moduli, and the true coefficient.
            length_bound += &Int::from(2 * r + 1).pow(2);
            lll::reduce_and_prune(&mut basis, &length_bound);
            if let Some(factors) = read_partition(f, &basis, &lifted) {
                return factors;
            }
        }
        feed *= 2;
    }
}

/// `f g'/g` for each modular factor g, in non-negative residues.
fn logarithmic_derivatives(f: &ZPoly, lifted: &Lifted) -> Vec<ZPoly> {
    let ring = BigField(lifted.modulus.clone());
    let image = modular::reduce(&ring, f);
    let of = |g: &ZPoly| {
        let cofactor = ZPoly::new(modular::quotient(&ring, &image, g.coefficients()));
        (&cofactor * &g.derivative()).map(|c| c.modulo(&lifted.modulus))
    };
    lifted.factors.iter().map(of).collect()
}

fn append_column(basis: &mut Vec<Vec<Int>>, column: &[Int], modulus: Int) {
    let weight = Int::from(column.len());
    for row in basis.iter_mut() {
        let mut entry = Int::ZERO;
        row.iter().zip(column).for_each(|(a, b)| entry.add_mul(a, b));
        row.push(entry.div_exact(&weight).symmetric_modulo(&modulus));
    }
    let mut wrap = vec![Int::ZERO; basis[0].len() - 1];
    wrap.push(modulus);
    basis.insert(0, wrap);
}

/// Modular factors that no basis vector tells apart lie in the same irreducible factor. So if each such class
/// gives a factor, these are the irreducible ones.
fn read_partition(f: &ZPoly, basis: &[Vec<Int>], lifted: &Lifted) -> Option<Vec<ZPoly>> {
    let mut classes: Vec<Vec<usize>> = Vec::new();
    for i in 0..lifted.factors.len() {
        match classes.iter_mut().find(|class| basis.iter().all(|row| row[class[0]] == row[i])) {
            Some(class) => class.push(i),
            None => classes.push(vec![i]),
        }
    }
    if classes.len() > basis.len() {
        return None;
    }
    classes.sort_by_key(Vec::len);
    let (mut rest, mut factors) = (f.clone(), Vec::new());
    for class in &classes[..classes.len() - 1] {
        let factor = lifted.candidate(&rest, class.iter().copied());
        rest = rest.checked_div(&factor)?;
        factors.push(factor);
    }
    factors.push(rest);
    Some(factors)
}
