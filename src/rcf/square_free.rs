//! Square-free parts, which a ball around the discriminant nearly always shows to be the whole polynomial.

use super::generator::X;
use super::location::Chain;
use super::tower::Tower;
use crate::mpoly::Poly;
use crate::number::Int;
use crate::upoly::ZPoly;

/// The accuracy of the coefficients, for each unit of the degree and beyond their own size.
const BITS_PER_DEGREE: u64 = 32;

impl Tower {
    /// For a normalized polynomial in `X`.
    pub(super) fn square_free_part(&self, f: &Poly) -> Poly {
        // A short sequence costs less than the test.
        if f.len() > 2 && f.degree_in(X) > 2 && self.is_plainly_square_free(f) {
            return f.clone();
        }
        self.quotient(f, Chain::sturm(self, f).gcd())
    }

    /// Whether the resultant of a rounded `f` and its derivative exceeds all that the rounding can have changed.
    /// If the rows of the Sylvester matrix have norms below `size` and move by less than `error`, its determinant
    /// moves by less than `rows * error * size^(rows - 1)`.
    fn is_plainly_square_free(&self, f: &Poly) -> bool {
        if !self.has_ball(f) || !self.is_regular(f) {
            return false;
        }
        let degree = u64::from(f.degree_in(X));
        let accuracy = degree * (BITS_PER_DEGREE + f.height_bits());
        let rounded = ZPoly::new(f.coefficients(X).iter().map(|c| self.approximate(c, accuracy)).collect());
        if rounded.degree() as u64 != degree {
            return false;
        }
        let (rows, weight_bits) = (2 * degree - 1, Int::from(degree * (degree + 1)).bits());
        let (size_bits, error_bits) = (rounded.height_bits() + 2 + weight_bits, 1 + weight_bits);
        let rounded = Poly::from_univariate(&rounded, X);
        let resultant = rounded.resultant(&rounded.derivative(X), X);
        resultant.constant_term().bits() > Int::from(rows).bits() + error_bits + (rows - 1) * size_bits
    }
}
