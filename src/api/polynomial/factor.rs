//! Complete factoring.

use super::Polynomial;
use crate::budget::Error;

impl Polynomial {
    /// Its irreducible factors over the integers or a prime field, with their multiplicities.
    ///
    /// The integer content comes first, with the sign and not split into primes, unless it is 1. The others have
    /// positive leading terms and ascend by top variable, then degree, then coefficients. So the product is always
    /// the polynomial: 1 has no factors, and 0 has the factor 0.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let factors = context.parse("2x^2*(x^2 - y^2)")?.factor()?;
    /// let [two, x, difference, sum] = ["2", "x", "y - x", "y + x"].map(|text| context.parse(text).unwrap());
    /// assert_eq!(factors, [(-two, 1), (x, 2), (difference, 1), (sum, 1)]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn factor(&self) -> Result<Vec<(Polynomial, u32)>, Error> {
        self.apply(|algebra, p| algebra.irreducible_factors(p))
    }
}
