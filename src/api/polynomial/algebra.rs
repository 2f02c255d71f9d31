//! Division, gcds, subresultants and square-free factors.

use super::Polynomial;
use crate::budget::Error;
use crate::mpoly::pseudo_division::Scaling;

impl Polynomial {
    /// The quotient of a division, which must be exact.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "x^2 - y^2".parse()?;
    /// assert_eq!(p.div_exact(&"x - y".parse()?)?, "x + y".parse()?);
    /// assert!(p.div_exact(&"x".parse()?).is_err());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn div_exact(&self, divisor: &Polynomial) -> Result<Polynomial, Error> {
        self.combine(divisor, |algebra, p, q| algebra.div_exact(p, q))
    }

    /// The quotient and the remainder of `lc(divisor)^(deg self - deg divisor + 1) * self`, in the higher of the two
    /// top variables. Two constants divide as integers do.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "x^2 + 1".parse()?;
    /// assert_eq!(p.pseudo_div_rem(&"2x + 1".parse()?)?, ("2x - 1".parse()?, "5".parse()?));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn pseudo_div_rem(&self, divisor: &Polynomial) -> Result<(Polynomial, Polynomial), Error> {
        self.divide(divisor, Scaling::Dense)
    }

    /// Like [`pseudo_div_rem`](Polynomial::pseudo_div_rem), with one factor `lc(divisor)` for each nonzero term of
    /// the quotient.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "x^2 + 1".parse()?;
    /// assert_eq!(p.sparse_pseudo_div_rem(&"2x".parse()?)?, ("x".parse()?, "2".parse()?));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn sparse_pseudo_div_rem(&self, divisor: &Polynomial) -> Result<(Polynomial, Polynomial), Error> {
        self.divide(divisor, Scaling::Sparse)
    }

    /// Long division in the higher of the two top variables, in which each division of coefficients must be exact.
    /// Two constants divide as integers do.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "x^2 + 1".parse()?;
    /// assert_eq!(p.div_rem(&"x + 1".parse()?)?, ("x - 1".parse()?, "2".parse()?));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn div_rem(&self, divisor: &Polynomial) -> Result<(Polynomial, Polynomial), Error> {
        self.divide(divisor, Scaling::Exact)
    }

    fn divide(&self, divisor: &Polynomial, scaling: Scaling) -> Result<(Polynomial, Polynomial), Error> {
        self.combine(divisor, |algebra, p, q| {
            let division = algebra.divide(p, q, scaling);
            (division.quotient, division.remainder)
        })
    }

    /// The least common multiple, normalized as the gcd is.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "x^2 - 1".parse()?;
    /// assert_eq!(p.lcm(&"2 - 2x".parse()?)?, "2x^2 - 2".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn lcm(&self, other: &Polynomial) -> Result<Polynomial, Error> {
        self.combine(other, |algebra, p, q| algebra.lcm(p, q))
    }

    /// The greatest common divisor. Its leading term is positive, and over a prime field has the coefficient 1.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "2x^2 - 2".parse()?;
    /// assert_eq!(p.gcd(&"4 - 4x".parse()?)?, "2x - 2".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn gcd(&self, other: &Polynomial) -> Result<Polynomial, Error> {
        self.combine(other, |algebra, p, q| algebra.gcd(p, q))
    }

    /// Its content in its top variable, and its primitive part, which is normalized as a gcd is.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "2x - 2x y".parse()?;
    /// assert_eq!(p.content_and_primitive()?, ("-2x".parse()?, "y - 1".parse()?));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn content_and_primitive(&self) -> Result<(Polynomial, Polynomial), Error> {
        self.apply(|algebra, p| algebra.content_and_primitive(p))
    }

    /// Coprime, square-free factors with their multiplicities: the constant unless it is 1, then by top variable
    /// from the lowest up, then by multiplicity.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "3(x + 1)^2 (x - 1)".parse()?;
    /// assert_eq!(p.square_free_factors()?, [("3".parse()?, 1), ("x - 1".parse()?, 1), ("x + 1".parse()?, 2)]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn square_free_factors(&self) -> Result<Vec<(Polynomial, u32)>, Error> {
        self.apply(|algebra, p| algebra.square_free_factors(p))
    }

    /// The resultant of two polynomials with the same top variable.
    ///
    /// ```
    /// let circle: ferropoly::Polynomial = "x^2 + y^2 - 1".parse()?;
    /// assert_eq!(circle.resultant(&"y - x".parse()?)?, "2x^2 - 1".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn resultant(&self, other: &Polynomial) -> Result<Polynomial, Error> {
        self.combine(other, |algebra, p, q| algebra.resultant(p, q))
    }

    /// The principal subresultant coefficients of two polynomials with the same top variable, the one of higher
    /// degree taken first, from the resultant up to the lower of the two degrees.
    ///
    /// ```
    /// let circle: ferropoly::Polynomial = "x^2 + y^2 - 1".parse()?;
    /// assert_eq!(circle.psc(&"2y".parse()?)?, ["4x^2 - 4".parse()?, "2".parse()?]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn psc(&self, other: &Polynomial) -> Result<Vec<Polynomial>, Error> {
        self.combine(other, |algebra, p, q| algebra.psc(p, q))
    }

    /// Like [`psc`](Polynomial::psc), for the whole subresultants.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "x^3 - x".parse()?;
    /// assert_eq!(p.subresultants(&"x^2 + x - 2".parse()?)?[..2], ["0".parse()?, "2x - 2".parse()?]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn subresultants(&self, other: &Polynomial) -> Result<Vec<Polynomial>, Error> {
        self.combine(other, |algebra, p, q| algebra.subresultants(p, q))
    }
}
