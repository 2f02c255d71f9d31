//! Real closed fields with infinitesimals and transcendentals.

mod inspection;
mod number;

use std::fmt;
use std::hash::{Hash, Hasher};

use rug::Rational;

pub use inspection::{RcfExtension, RcfKind, RcfNotation, RcfRoot};
pub use number::RcfNumber;

use super::{Real, or_panic};
use crate::budget::{Error, catch, raise};
use crate::rcf::Field;

/// The real closure of the rationals with any transcendentals and infinitesimals. A clone is the same field, and
/// numbers of different fields do not mix.
///
/// ```
/// let field = ferropoly::RealClosedField::new();
/// let (pi, eps) = (field.pi(), field.infinitesimal("eps"));
/// let roots = field.roots(&[-&pi, field.number(2).root(2)? + &pi, eps.clone(), field.number(1)])?;
/// assert_eq!(roots[0].decimal(10)?, "0.6337173142");
/// assert!(eps.root(3)? > 1_000_000 * &eps);
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, Default)]
pub struct RealClosedField(Field);

impl RealClosedField {
    /// A field that shares nothing with any other.
    ///
    /// ```
    /// assert_ne!(ferropoly::RealClosedField::new(), ferropoly::RealClosedField::new());
    /// ```
    pub fn new() -> RealClosedField {
        RealClosedField::default()
    }

    /// An integer, a rational or a real algebraic number, in this field.
    ///
    /// ```
    /// let root = ferropoly::Real::from(2).root(2)?;
    /// assert_eq!(ferropoly::RealClosedField::new().number(root).pow(2)?.to_string(), "2");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn number(&self, value: impl Into<Real>) -> RcfNumber {
        let value = value.into();
        RcfNumber(or_panic(|| self.0.real(&value.0)))
    }

    /// The number pi.
    ///
    /// ```
    /// assert_eq!(ferropoly::RealClosedField::new().pi().decimal(5)?, "3.14159");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn pi(&self) -> RcfNumber {
        RcfNumber(or_panic(|| self.0.pi()))
    }

    /// Euler's number, which is taken to be algebraically independent of pi.
    ///
    /// ```
    /// assert_eq!(ferropoly::RealClosedField::new().e().decimal(5)?, "2.71828");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn e(&self) -> RcfNumber {
        RcfNumber(or_panic(|| self.0.e()))
    }

    /// A new positive number that is smaller than every positive number made so far.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// let (eps, delta) = (field.infinitesimal("eps"), field.infinitesimal("delta"));
    /// assert!(delta < eps.pow(100)?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn infinitesimal(&self, name: &str) -> RcfNumber {
        RcfNumber(or_panic(|| self.0.infinitesimal(name)))
    }

    /// A new real number, given by a lower and an upper bound for any `bits`. The bounds should be about `2^-bits`
    /// apart, and must close in on it as `bits` grows. An error from `enclose` ends the operation that asked.
    ///
    /// The caller promises that the number is transcendental over the field's other transcendentals. If it is not,
    /// answers may be those for a number very close to it, and only a [`Budget`](crate::Budget) ends the search
    /// for the sign of a zero.
    ///
    /// ```
    /// use ferropoly::rug::Rational;
    /// // Liouville's constant in base 2: the sum of 2^-(k!).
    /// let liouville = ferropoly::RealClosedField::new().transcendental("L", |bits| {
    ///     let factorials = (1..).scan(1, |product, k| Some(*product * k).inspect(|&next| *product = next));
    ///     let sum: Rational = factorials.take_while(|&n| n <= bits).map(|n| Rational::from(1) >> n as u32).sum();
    ///     Ok((sum.clone(), sum + (Rational::from(1) >> bits as u32)))
    /// });
    /// assert_eq!(liouville.decimal(8)?, "0.76562505");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn transcendental(
        &self,
        name: &str,
        enclose: impl Fn(u64) -> Result<(Rational, Rational), Error> + Send + Sync + 'static,
    ) -> RcfNumber {
        let bounds = move |bits| {
            let (lo, hi) = enclose(bits).unwrap_or_else(|error| raise(error));
            ((&lo).into(), (&hi).into())
        };
        RcfNumber(or_panic(|| self.0.transcendental(name, bounds)))
    }

    /// The distinct roots, ascending, of the nonzero polynomial with these coefficients from the constant up.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// let roots = field.roots(&[field.number(-1), field.number(0), field.infinitesimal("eps")])?;
    /// assert_eq!(roots[1].to_string(), "root(eps*x^2 - 1, (0, +oo), {})");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn roots(&self, coefficients: &[RcfNumber]) -> Result<Vec<RcfNumber>, Error> {
        let coefficients: Vec<_> = coefficients.iter().map(|c| c.0.clone()).collect();
        catch(|| self.0.roots(&coefficients).into_iter().map(RcfNumber).collect())
    }
}

impl PartialEq for RealClosedField {
    fn eq(&self, other: &RealClosedField) -> bool {
        self.0.is_same(&other.0)
    }
}

impl Eq for RealClosedField {}

impl Hash for RealClosedField {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}

impl fmt::Debug for RealClosedField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RealClosedField").finish_non_exhaustive()
    }
}
