//! The numbers of a real closed field: arithmetic, order and approximation.

use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Range, Sub};

use rug::Rational;

use super::RealClosedField;
use crate::api::real::to_rug;
use crate::api::{Real, or_panic};
use crate::budget::{Error, catch};
use crate::rcf::Element;

/// An exact number of a [`RealClosedField`]. A clone is a few reference counts.
///
/// The operators and comparisons panic on a division by zero and on numbers of different fields, unless they run
/// inside [`Budget::run`](crate::Budget::run), which returns the error. Each has a method that returns it too.
///
/// ```
/// let pi = ferropoly::RealClosedField::new().pi();
/// assert_eq!((&pi / 2i64 + 1 / (&pi + 1)).to_string(), "(pi^2 + pi + 2)/(2*pi + 2)");
/// ```
#[derive(Clone)]
pub struct RcfNumber(pub(super) Element);

impl RcfNumber {
    /// The field that it is in.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!(field.pi().field(), field);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn field(&self) -> RealClosedField {
        RealClosedField(self.0.field().clone())
    }

    /// How it compares with zero.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert!(field.infinitesimal("eps").sign()?.is_gt());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn sign(&self) -> Result<Ordering, Error> {
        catch(|| self.0.sign().cmp(&0))
    }

    /// How it compares with another number of its field.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert!(field.e().compare(&field.pi())?.is_lt());
    /// assert!(field.e().compare(&ferropoly::RealClosedField::new().pi()).is_err());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn compare(&self, other: &RcfNumber) -> Result<Ordering, Error> {
        catch(|| self.0.compare(&other.0))
    }

    /// The sum, with an error where `+` would panic.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!(field.pi().try_add(&field.e())?.decimal(2)?, "5.85");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn try_add(&self, other: &RcfNumber) -> Result<RcfNumber, Error> {
        catch(|| RcfNumber(&self.0 + &other.0))
    }

    /// The difference, with an error where `-` would panic.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!(field.pi().try_sub(&field.e())?.decimal(2)?, "0.42");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn try_sub(&self, other: &RcfNumber) -> Result<RcfNumber, Error> {
        catch(|| RcfNumber(&self.0 - &other.0))
    }

    /// The product, with an error where `*` would panic.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!(field.pi().try_mul(&field.e())?.decimal(2)?, "8.53");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn try_mul(&self, other: &RcfNumber) -> Result<RcfNumber, Error> {
        catch(|| RcfNumber(&self.0 * &other.0))
    }

    /// The quotient, with an error where `/` would panic.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert!(field.pi().try_div(&field.number(0)).is_err());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn try_div(&self, other: &RcfNumber) -> Result<RcfNumber, Error> {
        catch(|| RcfNumber(&self.0 / &other.0))
    }

    /// One over it, unless it is zero.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// let root = field.number(2).root(2)?;
    /// assert_eq!(root.inverse()?, &root / 2);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn inverse(&self) -> Result<RcfNumber, Error> {
        catch(|| RcfNumber(self.0.inverse()))
    }

    /// Its power. The zeroth power of every number is 1.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!(field.pi().pow(-2)?.to_string(), "1/pi^2");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn pow(&self, exponent: i64) -> Result<RcfNumber, Error> {
        catch(|| RcfNumber(self.0.pow(exponent)))
    }

    /// The `k`-th root that has its sign. A negative number has only odd roots.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!(field.number(-8).root(3)?, field.number(-2));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn root(&self, k: u32) -> Result<RcfNumber, Error> {
        catch(|| RcfNumber(self.0.root(k)))
    }

    /// Whether it is larger in size than every real number.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert!(field.infinitesimal("eps").inverse()?.is_infinite()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn is_infinite(&self) -> Result<bool, Error> {
        catch(|| self.0.is_infinite())
    }

    /// Whether it is not zero, yet smaller in size than every positive real number.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert!(field.infinitesimal("eps").root(2)?.is_infinitesimal()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn is_infinitesimal(&self) -> Result<bool, Error> {
        catch(|| self.0.is_infinitesimal())
    }

    /// A finite number with this many digits after the point, truncated towards zero.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!((1 - field.infinitesimal("eps")).decimal(3)?, "0.999");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn decimal(&self, digits: u32) -> Result<String, Error> {
        catch(|| self.0.decimal(digits))
    }

    /// The range between two neighbouring multiples of `2^-bits` that holds a finite number.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!(field.pi().enclose(3)?, (25, 8).into()..(26, 8).into());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn enclose(&self, bits: u64) -> Result<Range<Rational>, Error> {
        catch(|| self.0.enclose(bits)).map(|(lo, hi)| to_rug(lo)..to_rug(hi))
    }

    /// The nearest double; an infinity for an infinite number.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// assert_eq!(field.pi().to_f64()?, std::f64::consts::PI);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn to_f64(&self) -> Result<f64, Error> {
        catch(|| self.0.to_f64())
    }

    /// The real algebraic number that it equals, if there is one, however it is written.
    ///
    /// ```
    /// let field = ferropoly::RealClosedField::new();
    /// let root = (2 * field.pi()).root(2)? / field.pi().root(2)?;
    /// assert_eq!(root.to_real()?, Some(ferropoly::Real::from(2).root(2)?));
    /// assert_eq!(field.pi().to_real()?, None);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn to_real(&self) -> Result<Option<Real>, Error> {
        catch(|| self.0.to_real().map(Real))
    }
}

macro_rules! field_operators {
    ($($Op:ident $op:ident),*) => {$(
        impl $Op for &RcfNumber {
            type Output = RcfNumber;
            fn $op(self, other: &RcfNumber) -> RcfNumber {
                RcfNumber(or_panic(|| (&self.0).$op(&other.0)))
            }
        }
    )*};
}
field_operators!(Add add, Sub sub, Mul mul, Div div);
forward_operators!(RcfNumber, |sibling: &RcfNumber, word: i64| sibling.field().number(word);
    Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign, Div div DivAssign div_assign);

impl Neg for &RcfNumber {
    type Output = RcfNumber;
    fn neg(self) -> RcfNumber {
        RcfNumber(or_panic(|| -&self.0))
    }
}

impl Ord for RcfNumber {
    fn cmp(&self, other: &RcfNumber) -> Ordering {
        or_panic(|| self.0.compare(&other.0))
    }
}

impl PartialOrd for RcfNumber {
    fn partial_cmp(&self, other: &RcfNumber) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for RcfNumber {
    fn eq(&self, other: &RcfNumber) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for RcfNumber {}
