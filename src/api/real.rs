//! Real algebraic numbers.

use std::cmp::Ordering;
use std::hash::{Hash, Hasher};
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::str::FromStr;

use rug::{Integer, Rational};

use super::or_panic;
use crate::budget::{Budget, Error, catch, limits, suspended};
use crate::number::{Int, Ratio};
use crate::real::{Interval, Number};
use crate::text::{parse, print};

/// An exact real algebraic number. A clone of an irrational one is a reference count.
///
/// It prints as a fraction, or as a polynomial and an interval that isolates the root, and reads both back.
///
/// ```
/// use ferropoly::Real;
/// let root = |n: i64| Real::from(n).root(2);
/// assert_eq!((2 * root(15)? + 8i64).root(2)?, root(3)? + root(5)?);
/// assert_eq!(root(2)?.to_string(), "<1*x^2 + (-2), (5/4, 3/2)>");
/// assert!(root(2)? < "1.4143".parse()?);
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct Real(pub(crate) Number);

pub(crate) fn to_rug(q: Ratio) -> Rational {
    let (numerator, denominator) = q.into_parts();
    Rational::from((numerator.into_big(), denominator.into_big()))
}

impl Real {
    /// How it compares with zero.
    ///
    /// ```
    /// assert!(ferropoly::Real::from(-2).sign().is_lt());
    /// ```
    pub fn sign(&self) -> Ordering {
        self.0.sign().cmp(&0)
    }

    /// Its value, if it is rational.
    ///
    /// ```
    /// let root = ferropoly::Real::from(2).root(2)?;
    /// assert_eq!((root.to_rational(), root.pow(2)?.to_rational()), (None, Some(2.into())));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn to_rational(&self) -> Option<Rational> {
        self.0.as_ratio().cloned().map(to_rug)
    }

    /// The nearest double.
    ///
    /// ```
    /// assert_eq!(ferropoly::Real::from(2).root(2)?.to_f64(), std::f64::consts::SQRT_2);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn to_f64(&self) -> f64 {
        or_panic(|| self.0.to_f64())
    }

    /// The greatest integer that is not above it.
    ///
    /// ```
    /// assert_eq!(ferropoly::Real::from(99).root(2)?.floor(), 9);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn floor(&self) -> Integer {
        or_panic(|| self.0.floor()).into_big()
    }

    /// The least integer that is not below it.
    ///
    /// ```
    /// assert_eq!(ferropoly::Real::from(99).root(2)?.ceil(), 10);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn ceil(&self) -> Integer {
        or_panic(|| self.0.ceil()).into_big()
    }

    /// One over it, unless it is zero.
    ///
    /// ```
    /// assert_eq!(ferropoly::Real::from(4).inverse()?, "1/4".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn inverse(&self) -> Result<Real, Error> {
        catch(|| Real(self.0.inverse()))
    }

    /// Its power.
    ///
    /// ```
    /// assert_eq!(ferropoly::Real::from(2).root(3)?.pow(6)?, 4.into());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn pow(&self, exponent: u32) -> Result<Real, Error> {
        catch(|| Real(self.0.pow(exponent)))
    }

    /// The non-negative `n`-th root of a non-negative number.
    ///
    /// ```
    /// assert_eq!(ferropoly::Real::from(27).root(3)?, 3.into());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn root(&self, n: u32) -> Result<Real, Error> {
        catch(|| Real(self.0.positive_root(n)))
    }

    /// The coefficients, from the constant up, of the primitive irreducible polynomial that it is a root of.
    ///
    /// ```
    /// let golden = (ferropoly::Real::from(5).root(2)? + 1i64) / 2i64;
    /// assert_eq!(golden.minimal_polynomial()?, [-1, -1, 1]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn minimal_polynomial(&self) -> Result<Vec<Integer>, Error> {
        catch(|| self.0.minimal_polynomial().into_coefficients().into_iter().map(Int::into_big).collect())
    }

    /// Bounds that are at most `2^-bits` apart, and equal if it is rational. If the budget stops the work, they are
    /// the closest found so far, and the status beside them says so.
    ///
    /// ```
    /// use ferropoly::{Budget, Real};
    /// let root = Real::from(2).root(2)?;
    /// let (bounds, status) = root.enclose(1_000_000, &Budget::new().steps(50));
    /// assert!(status.is_err() && Real::from(bounds.start().clone()) < root);
    /// assert_eq!(root.enclose(4, &Budget::new()), ((22, 16).into()..=(23, 16).into(), Ok(())));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn enclose(
        &self,
        bits: u64,
        budget: &Budget,
    ) -> (std::ops::RangeInclusive<Rational>, Result<(), Error>) {
        let mut best = self.0.first_enclosure();
        let status = budget.run(|| catch(|| self.0.tighten(&mut best, limits::bits(bits))));
        (to_rug(best.lo.clone())..=to_rug(best.hi().clone()), status)
    }

    /// Its absolute value.
    ///
    /// ```
    /// assert_eq!(ferropoly::Real::from(-2).abs(), 2.into());
    /// ```
    pub fn abs(&self) -> Real {
        if self.sign().is_lt() { -self } else { self.clone() }
    }

    pub(crate) fn text(&self, style: print::Style) -> String {
        match &self.0 {
            Number::Rational(q) => q.to_string(),
            Number::Irrational(a) => {
                let (lo, hi) = suspended(|| self.0.isolating_interval());
                print::root(a.polynomial(), &Interval::open(lo, hi), style)
            }
        }
    }
}

macro_rules! field_operators {
    ($($Op:ident $op:ident),*) => {$(
        impl $Op for &Real {
            type Output = Real;
            fn $op(self, other: &Real) -> Real {
                Real(or_panic(|| (&self.0).$op(&other.0)))
            }
        }
    )*};
}
field_operators!(Add add, Sub sub, Mul mul, Div div);
forward_operators!(Real, |_: &Real, word: i64| Real::from(word);
    Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign, Div div DivAssign div_assign);

impl Neg for &Real {
    type Output = Real;
    fn neg(self) -> Real {
        Real(or_panic(|| -&self.0))
    }
}

macro_rules! from_integer {
    ($($type:ty),*) => {$(
        impl From<$type> for Real {
            fn from(value: $type) -> Real {
                Real(Int::from(value).into())
            }
        }
    )*};
}
from_integer!(i32, i64, u32, u64, Integer);

impl From<Rational> for Real {
    fn from(value: Rational) -> Real {
        Real(Number::Rational((&value).into()))
    }
}

/// The exact value of a finite double.
impl TryFrom<f64> for Real {
    type Error = Error;

    fn try_from(value: f64) -> Result<Real, Error> {
        let exact = Rational::from_f64(value).map(Real::from);
        exact.ok_or_else(|| Error::InvalidArgument("the number is not finite".to_owned()))
    }
}

impl std::iter::Sum for Real {
    fn sum<I: Iterator<Item = Real>>(terms: I) -> Real {
        terms.fold(0.into(), |sum, term| sum + term)
    }
}

impl std::iter::Product for Real {
    fn product<I: Iterator<Item = Real>>(factors: I) -> Real {
        factors.fold(1.into(), |product, factor| product * factor)
    }
}

impl FromStr for Real {
    type Err = Error;

    fn from_str(text: &str) -> Result<Real, Error> {
        catch(|| Real(parse::value(text).into_number()))
    }
}

impl Ord for Real {
    fn cmp(&self, other: &Real) -> Ordering {
        or_panic(|| self.0.cmp(&other.0))
    }
}

impl PartialOrd for Real {
    fn partial_cmp(&self, other: &Real) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Real {
    fn eq(&self, other: &Real) -> bool {
        or_panic(|| self.0 == other.0)
    }
}

impl Eq for Real {}

impl Hash for Real {
    fn hash<H: Hasher>(&self, state: &mut H) {
        or_panic(|| self.0.hash(state));
    }
}

show!(Real, |number, style| number.text(style));
