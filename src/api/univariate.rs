//! Dense polynomials in one variable, over the integers or modulo m.

use std::ops::{Add, Mul, Neg, Sub};
use std::str::FromStr;

use rug::Integer;

use super::{CoefficientRing, Polynomial, Real, Variable, or_panic};
use crate::budget::{Error, catch, invalid, require};
use crate::mpoly::Poly;
use crate::number::{Int, Ring};
use crate::real::isolated_roots;
use crate::text::{parse, print};
use crate::upoly::{ZPoly, over_ring};

/// A dense polynomial in one unnamed variable over a [`CoefficientRing`]. Two operands must have the same ring.
///
/// ```
/// let f: ferropoly::UnivariatePolynomial = "t + 3 [Z mod 7]".parse()?;
/// assert_eq!((&f * &f).to_string(), "1*x^2 + (-1*x) + 2 [Z mod 7]");
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct UnivariatePolynomial {
    pub(crate) poly: ZPoly,
    ring: CoefficientRing,
}

/// A [`UnivariatePolynomial`] as a constant times powers of polynomials.
///
/// ```
/// let factored = "-3x^2".parse::<ferropoly::UnivariatePolynomial>()?.factor()?;
/// assert_eq!((factored.constant, factored.powers), ((-3).into(), vec![("x".parse()?, 2)]));
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Debug)]
pub struct Factored {
    /// The content over the integers, with its sign, and the leading coefficient over a field.
    pub constant: Integer,
    /// The factors, primitive or monic, each with its multiplicity.
    pub powers: Vec<(UnivariatePolynomial, u32)>,
}

impl UnivariatePolynomial {
    /// The polynomial with these coefficients, from the constant up.
    ///
    /// ```
    /// use ferropoly::{CoefficientRing, UnivariatePolynomial};
    /// assert_eq!(UnivariatePolynomial::new(&CoefficientRing::INTEGERS, [-2, 0, 1]), "x^2 - 2".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn new(ring: &CoefficientRing, coefficients: impl IntoIterator<Item = impl Into<Integer>>) -> Self {
        let coefficients = coefficients.into_iter().map(|c| ring.0.reduce(c.into().into())).collect();
        UnivariatePolynomial { poly: ZPoly::new(coefficients), ring: ring.clone() }
    }

    /// The ring of its coefficients.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x [Z mod 5]".parse()?;
    /// assert_eq!(f.ring().modulus(), Some(5.into()));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn ring(&self) -> &CoefficientRing {
        &self.ring
    }

    /// Its coefficients from the constant up to the leading one; none for zero.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x^2 + 4 [Z mod 5]".parse()?;
    /// assert_eq!(f.coefficients(), [-1, 0, 1]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn coefficients(&self) -> Vec<Integer> {
        self.poly.coefficients().iter().cloned().map(Int::into_big).collect()
    }

    /// Its degree; 0 for a constant.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "5x^3 + x [Z mod 5]".parse()?;
    /// assert_eq!(f.degree(), 1);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn degree(&self) -> usize {
        self.poly.degree()
    }

    /// Whether it is 0.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "5x [Z mod 5]".parse()?;
    /// assert!(f.is_zero());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn is_zero(&self) -> bool {
        self.poly.is_zero()
    }

    /// The polynomial in `variable` with the same coefficients, read in the ring of the variable's context.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x^2 - 2".parse()?;
    /// assert_eq!(f.to_polynomial(&ferropoly::Context::new().variable("t")), "t^2 - 2".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn to_polynomial(&self, variable: &Variable) -> Polynomial {
        variable.context.wrap_reduced(Poly::from_univariate(&self.poly, variable.var))
    }

    /// Its power.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x + 1 [Z mod 3]".parse()?;
    /// assert_eq!(f.pow(3)?, "x^3 + 1 [Z mod 3]".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn pow(&self, exponent: u32) -> Result<Self, Error> {
        catch(|| self.sibling(over_ring::pow(&self.poly, exponent.into(), &self.ring.0)))
    }

    /// Its derivative.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x^3 + x".parse()?;
    /// assert_eq!(f.derivative(), "3x^2 + 1".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn derivative(&self) -> Self {
        self.sibling(self.poly.derivative())
    }

    /// Its value in its ring.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x^2 [Z mod 7]".parse()?;
    /// assert_eq!(f.evaluate(3)?, 2);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn evaluate(&self, x: impl Into<Integer>) -> Result<Integer, Error> {
        catch(|| over_ring::value_at(&self.poly, &x.into().into(), &self.ring.0).into_big())
    }

    /// Long division, in which each division of coefficients must be exact.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x^2 + 1".parse()?;
    /// assert_eq!(f.div_rem(&"x + 1".parse()?)?, ("x - 1".parse()?, "2".parse()?));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn div_rem(&self, divisor: &Self) -> Result<(Self, Self), Error> {
        catch(|| {
            let (quotient, remainder) = over_ring::div_rem(&self.poly, self.partner(divisor), &self.ring.0);
            (self.sibling(quotient), self.sibling(remainder))
        })
    }

    /// The gcd: with a positive leading coefficient over the integers, and monic over a prime field.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "2x^2 - 2".parse()?;
    /// assert_eq!(f.gcd(&"4 - 4x".parse()?)?, "2x - 2".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn gcd(&self, other: &Self) -> Result<Self, Error> {
        catch(|| self.sibling(over_ring::gcd(&self.poly, self.partner(other), &self.ring.0)))
    }

    /// `(d, u, v)` with `u * self + v * other == d`, the monic gcd over a prime field.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x^2 + 1 [Z mod 7]".parse()?;
    /// let (d, u, v) = f.extended_gcd(&f.derivative())?;
    /// assert_eq!(u * &f + v * f.derivative(), d);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn extended_gcd(&self, other: &Self) -> Result<(Self, Self, Self), Error> {
        catch(|| {
            over_ring::extended_gcd(&self.poly, self.partner(other), &self.ring.0)
                .map(|f| self.sibling(f))
                .into()
        })
    }

    /// The irreducible factors of a nonzero polynomial over the integers or a prime field.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x^2 + 1 [Z mod 2]".parse()?;
    /// assert_eq!(f.factor()?.powers, [("x + 1 [Z mod 2]".parse()?, 2)]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn factor(&self) -> Result<Factored, Error> {
        self.factored(over_ring::factor)
    }

    /// Coprime, square-free factors by rising multiplicity. A power of x comes last, on its own.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "(x^2 - 1)^3".parse()?;
    /// assert_eq!(f.square_free_factors()?.powers, [("x^2 - 1".parse()?, 3)]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn square_free_factors(&self) -> Result<Factored, Error> {
        self.factored(over_ring::square_free_factors)
    }

    /// The distinct real roots of a nonzero polynomial over the integers, ascending.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x^3 - 2".parse()?;
    /// assert_eq!(f.real_roots()?, [ferropoly::Real::from(2).root(3)?]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn real_roots(&self) -> Result<Vec<Real>, Error> {
        catch(|| isolated_roots(self.over_integers().clone()).into_iter().map(Real).collect())
    }

    /// The distinct roots of a nonzero polynomial over a prime field, ascending.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x^2 + 1 [Z mod 5]".parse()?;
    /// assert_eq!(f.modular_roots()?, [-2, 2]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn modular_roots(&self) -> Result<Vec<Integer>, Error> {
        catch(|| over_ring::roots(&self.poly, &self.ring.0).into_iter().map(Int::into_big).collect())
    }

    /// The Sturm sequence of a polynomial over the integers, each member divided by its positive content.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x^2 - 2".parse()?;
    /// assert_eq!(f.sturm_sequence()?, [f, "x".parse()?, "1".parse()?]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn sturm_sequence(&self) -> Result<Vec<Self>, Error> {
        catch(|| self.over_integers().sturm_sequence().into_iter().map(|f| self.sibling(f)).collect())
    }

    fn sibling(&self, poly: ZPoly) -> Self {
        UnivariatePolynomial { poly: poly.reduced(&self.ring.0), ring: self.ring.clone() }
    }

    fn partner<'a>(&self, other: &'a Self) -> &'a ZPoly {
        require(self.ring == other.ring, "the polynomials are over different rings");
        &other.poly
    }

    fn over_integers(&self) -> &ZPoly {
        require(self.ring.0.is_integers(), "the polynomial is not over the integers");
        &self.poly
    }

    fn factored(&self, split: fn(&ZPoly, &Ring) -> over_ring::Factors) -> Result<Factored, Error> {
        catch(|| {
            let factors = split(&self.poly, &self.ring.0);
            let powers = factors.powers.into_iter().map(|(f, k)| (self.sibling(f), k as u32)).collect();
            Factored { constant: factors.constant.into_big(), powers }
        })
    }
}

/// Of a polynomial with at most one variable, over the ring of its context.
impl TryFrom<&Polynomial> for UnivariatePolynomial {
    type Error = Error;

    fn try_from(p: &Polynomial) -> Result<Self, Error> {
        let poly = catch(|| {
            p.poly.to_univariate().unwrap_or_else(|| invalid("the polynomial has several variables"))
        })?;
        Ok(UnivariatePolynomial { poly, ring: p.context.ring() })
    }
}

macro_rules! ring_operators {
    ($($Op:ident $op:ident),*) => {$(
        impl $Op for &UnivariatePolynomial {
            type Output = UnivariatePolynomial;
            fn $op(self, other: &UnivariatePolynomial) -> UnivariatePolynomial {
                or_panic(|| self.sibling((&self.poly).$op(self.partner(other))))
            }
        }
    )*};
}
ring_operators!(Add add, Sub sub);

impl Mul for &UnivariatePolynomial {
    type Output = UnivariatePolynomial;
    fn mul(self, other: &UnivariatePolynomial) -> UnivariatePolynomial {
        or_panic(|| self.sibling(over_ring::mul(&self.poly, self.partner(other), &self.ring.0)))
    }
}

forward_operators!(UnivariatePolynomial, |model: &UnivariatePolynomial, word: i64| model.sibling(ZPoly::constant(word.into()));
    Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign);

impl Neg for &UnivariatePolynomial {
    type Output = UnivariatePolynomial;
    fn neg(self) -> UnivariatePolynomial {
        self.sibling(-self.poly.clone())
    }
}

/// By modulus, with the integers last, and then by the nonzero terms from the top: the degree, then the coefficient.
impl Ord for UnivariatePolynomial {
    fn cmp(&self, other: &Self) -> std::cmp::Ordering {
        let [a, b] = [self, other].map(|f| (f.ring.0.is_integers(), f.ring.0.modulus(), &f.poly));
        a.cmp(&b)
    }
}

impl PartialOrd for UnivariatePolynomial {
    fn partial_cmp(&self, other: &Self) -> Option<std::cmp::Ordering> {
        Some(self.cmp(other))
    }
}

impl FromStr for UnivariatePolynomial {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let (poly, ring) = catch(|| parse::univariate(text))?;
        Ok(UnivariatePolynomial { poly, ring: CoefficientRing(ring) })
    }
}

show!(UnivariatePolynomial, |f, style| print::univariate(&f.poly, &f.ring.0, style));
