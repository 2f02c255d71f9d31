//! Complete factoring over the integers.

use super::Polynomial;
use crate::budget::{Error, catch};

impl Polynomial {
    /// Its irreducible factors over the integers, with their multiplicities.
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
        let factors = catch(|| self.context.with_order(|order| self.poly.irreducible_factors(order)))?;
        Ok(factors.into_iter().map(|(factor, k)| (self.context.wrap(factor), k)).collect())
    }
}
