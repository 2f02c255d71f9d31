//! Products and powers.

use std::ops::Mul;

use super::{ZPoly, kronecker};
use crate::budget::{limits, poll};
use crate::number::Int;

/// From this many nonzero terms in each factor, one long product beats the many short ones.
const KRONECKER_MIN_TERMS: usize = 12;

impl Mul for &ZPoly {
    type Output = ZPoly;

    fn mul(self, other: &ZPoly) -> ZPoly {
        if self.is_zero() || other.is_zero() {
            return ZPoly::default();
        }
        let degree = limits::dense_degree((self.degree() + other.degree()) as u64);
        let terms = |f: &ZPoly| f.coefficients().iter().filter(|c| !c.is_zero()).count();
        let (a, b) = (terms(self), terms(other));
        if a.min(b) >= KRONECKER_MIN_TERMS && a * b > 2 * degree {
            kronecker::multiply(self, other)
        } else if a <= b {
            schoolbook(self, other)
        } else {
            schoolbook(other, self)
        }
    }
}

/// Cost: the nonzero terms of `sparse` times the length of `other`.
pub(super) fn schoolbook(sparse: &ZPoly, other: &ZPoly) -> ZPoly {
    let mut product = vec![Int::ZERO; sparse.degree() + other.degree() + 1];
    for (i, a) in sparse.coefficients().iter().enumerate().filter(|(_, a)| !a.is_zero()) {
        poll(a.words() * other.coefficients().len() * other.leading().words());
        for (sum, b) in product[i..].iter_mut().zip(other.coefficients()) {
            sum.add_mul(a, b);
        }
    }
    ZPoly::new(product)
}
