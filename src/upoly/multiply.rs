//! Products.

use std::ops::Mul;

use smallvec::SmallVec;

use super::ZPoly;
use crate::budget::{claim_words, limits, poll};
use crate::number::{Int, kronecker};

/// With fewer terms in a factor, the schoolbook is taken unseen.
const KRONECKER_MIN_TERMS: usize = 6;

// Costs in products of two limbs.
/// What a product of two coefficients takes beyond its limbs, if all fits a word and if not.
const WORD_TERM_COST: usize = 4;
const WIDE_TERM_COST: usize = 30;
/// What a limb of a long product takes at most, and what packing and unpacking a coefficient does.
const PACKED_LIMB_COST: usize = 70;
const PACKED_TERM_COST: usize = 50;
/// From this many limbs, GMP takes less than the square.
const SUBQUADRATIC_LIMBS: usize = 32;

impl Mul for &ZPoly {
    type Output = ZPoly;

    fn mul(self, other: &ZPoly) -> ZPoly {
        if self.is_zero() || other.is_zero() {
            return ZPoly::default();
        }
        limits::dense_degree((self.degree() + other.degree()) as u64);
        ZPoly::new(product(self.coefficients(), other.coefficients()))
    }
}

/// The convolution of two non-empty sequences.
pub(super) fn product(f: &[Int], g: &[Int]) -> Vec<Int> {
    let [a, b] = [f, g].map(|h| h.iter().filter(|c| !c.is_zero()).count());
    if a.min(b) >= KRONECKER_MIN_TERMS && packing_pays(f, g, [a, b]) {
        kronecker::product(f, g)
    } else if a * g.len() <= b * f.len() {
        schoolbook(f, g)
    } else {
        schoolbook(g, f)
    }
}

fn packing_pays(f: &[Int], g: &[Int], terms: [usize; 2]) -> bool {
    let mean_words =
        |h: &[Int], terms: usize| (h.iter().map(Int::words).sum::<usize>() + terms - h.len()) / terms;
    let (a, b, width) = (mean_words(f, terms[0]), mean_words(g, terms[1]), kronecker::width(f, g));
    let per_limb = |shorter: usize| shorter.min((shorter * SUBQUADRATIC_LIMBS).isqrt());
    let per_term = if width <= 64 { WORD_TERM_COST } else { WIDE_TERM_COST + a.max(b) * per_limb(a.min(b)) };
    let len = f.len() + g.len();
    let per_packed_limb = per_limb(f.len().min(g.len()) * width / 64).min(PACKED_LIMB_COST);
    len * PACKED_TERM_COST + len * width / 64 * per_packed_limb
        < (terms[0] * terms[1]).saturating_mul(per_term)
}

/// Cost: the nonzero terms of one factor times those of the other.
fn schoolbook(sparse: &[Int], other: &[Int]) -> Vec<Int> {
    let terms: SmallVec<[(usize, &Int); 16]> =
        other.iter().enumerate().filter(|(_, b)| !b.is_zero()).collect();
    let words: usize = terms.iter().map(|(_, b)| b.words()).sum();
    claim_words(1, 3 * (sparse.len() + other.len()) + words);
    let mut product = vec![Int::ZERO; sparse.len() + other.len() - 1];
    for (i, a) in sparse.iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        poll(a.words() * words);
        claim_words(terms.len(), a.words());
        for &(j, b) in &terms {
            product[i + j].add_mul(a, b);
        }
    }
    product
}
