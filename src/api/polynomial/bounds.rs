//! Counts of roots, bounds on roots and on values, and the quick test for a real zero.

use std::ops::{RangeBounds, RangeInclusive};

use rug::Rational;

use super::Polynomial;
use crate::api::Real;
use crate::api::real::to_rug;
use crate::budget::{Error, catch, invalid};
use crate::real::range::{Ends, range, range_of_family};
use crate::real::real_roots;
use crate::sample::real_zero::has_real_zero;
use crate::upoly::ZPoly;

fn to_ends(interval: &RangeInclusive<Rational>) -> Ends {
    [interval.start().into(), interval.end().into()]
}

fn from_ends([lo, hi]: Ends) -> RangeInclusive<Rational> {
    to_rug(lo)..=to_rug(hi)
}

impl Polynomial {
    fn univariate(&self) -> ZPoly {
        self.context.require_integers();
        self.poly.to_univariate().unwrap_or_else(|| invalid("the polynomial has more than one variable"))
    }

    /// The number of its distinct real roots in a range. It must be nonzero and have at most one variable.
    ///
    /// ```
    /// use ferropoly::{Polynomial, Real};
    /// let p: Polynomial = "x^2*(x^2 - 2)".parse()?;
    /// assert_eq!(p.count_real_roots(..)?, 3);
    /// assert_eq!(p.count_real_roots(Real::from(0)..Real::from(2).root(2)?)?, 1);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn count_real_roots(&self, range: impl RangeBounds<Real>) -> Result<usize, Error> {
        let roots = || real_roots(self.univariate()).into_iter().map(|(root, _)| Real(root));
        catch(|| roots().filter(|root| range.contains(root)).count())
    }

    /// A number that the modulus of no complex root exceeds. It must be nonzero and have at most one variable.
    ///
    /// With degree n and an effort k from 0 to 20, the bound is within a factor of `(1.45 n)^(1 / 2^k)` of the
    /// largest modulus, before it is rounded up to 20 bits. Each step of effort about doubles the time and the
    /// space. `None` is an effort of 5, or less for a very large polynomial.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "(x^2 + 100)(x - 3)".parse()?;
    /// assert!((10.0..10.3).contains(&p.root_bound(None)?.to_f64()));
    /// assert!((10.0..10.01).contains(&p.root_bound(Some(10))?.to_f64()));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn root_bound(&self, effort: Option<u32>) -> Result<Rational, Error> {
        catch(|| to_rug(self.univariate().root_bound(effort).into()))
    }

    /// An interval that holds all its values on `domain`, each end within the positive `tolerance` of a value. It
    /// must have at most one variable.
    ///
    /// ```
    /// use ferropoly::{Polynomial, rug::Rational};
    /// let p: Polynomial = "x^2 - x".parse()?;
    /// let values = p.range(&(0.into()..=2.into()), &(1, 100).into())?;
    /// assert_eq!(values, Rational::from((-1, 4))..=Rational::from(2));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn range(
        &self,
        domain: &RangeInclusive<Rational>,
        tolerance: &Rational,
    ) -> Result<RangeInclusive<Rational>, Error> {
        catch(|| from_ends(range(&self.univariate(), &to_ends(domain), &tolerance.into())))
    }

    /// Like [`range`](Polynomial::range), over all polynomials whose coefficients, from the constant up, lie in
    /// these intervals.
    ///
    /// ```
    /// use ferropoly::{Polynomial, rug::Rational};
    /// let between = |lo: i32, hi: i32| Rational::from(lo)..=Rational::from(hi);
    /// // [0, 1] + [2, 3] x, for x in [-1, 2]
    /// let values = Polynomial::range_of_family(&[between(0, 1), between(2, 3)], &between(-1, 2), &1.into())?;
    /// assert_eq!(values, between(-3, 7));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn range_of_family(
        coefficients: &[RangeInclusive<Rational>],
        domain: &RangeInclusive<Rational>,
        tolerance: &Rational,
    ) -> Result<RangeInclusive<Rational>, Error> {
        let coefficients: Vec<Ends> = coefficients.iter().map(to_ends).collect();
        catch(|| from_ends(range_of_family(&coefficients, &to_ends(domain), &tolerance.into())))
    }

    /// Whether it vanishes at some real point, or `None` if a few quick methods do not tell. An answer is proved.
    /// There is always one for a single variable, for a total degree up to two, and for an odd degree in any
    /// variable.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert_eq!(context.parse("x^4 + y^4 - x y + 1")?.has_real_zero()?, Some(false));
    /// assert_eq!(context.parse("(x - 7)^2 + (x - y)^2")?.has_real_zero()?, Some(true));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn has_real_zero(&self) -> Result<Option<bool>, Error> {
        catch(|| {
            self.context.require_integers();
            has_real_zero(&self.poly)
        })
    }
}
