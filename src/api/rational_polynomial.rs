//! Polynomials with rational coefficients.

use std::collections::BTreeMap;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::str::FromStr;

use rug::{Integer, Rational};

use super::real::to_rug;
use super::{Assignment, Context, Formula, Polynomial, Real, SignCondition, Variable, or_panic};
use crate::budget::{Error, callback, catch, invalid, require, suspended};
use crate::mpoly::{Poly, RationalPoly, Var};
use crate::number::{Int, Ring};
use crate::text::parse;

/// A polynomial over the rationals: a [`Polynomial`] over a positive integer, in lowest terms.
///
/// It is for stating problems. Its [numerator](RationalPolynomial::numerator) has the same roots, signs and factors.
/// In a context with a modulus the denominator is always 1.
///
/// ```
/// use ferropoly::{Context, RationalPolynomial, SignCondition};
/// let [x, y] = Context::new().variables(["x", "y"]).map(RationalPolynomial::from);
/// let half = &x / 2;
/// assert_eq!((&half * &half + 1).to_string(), "x^2/4 + 1");
/// assert_eq!(half.constraint(SignCondition::Greater, &y)?.to_string(), "x - 2*y > 0");
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct RationalPolynomial {
    pub(crate) context: Context,
    pub(crate) poly: RationalPoly,
}

impl Context {
    /// Reads a polynomial that may have fractions and decimals, which are exact.
    ///
    /// ```
    /// let p = ferropoly::Context::new().parse_rational("x/2 + 0.25")?;
    /// assert_eq!((p.numerator(), p.denominator()), ("2x + 1".parse()?, 4.into()));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn parse_rational(&self, text: &str) -> Result<RationalPolynomial, Error> {
        self.parse_rational_with(text, |name| self.variable(name))
    }

    /// Like [`parse_with`](Context::parse_with), with fractions and decimals.
    pub fn parse_rational_with(
        &self,
        text: &str,
        variable: impl FnMut(&str) -> Variable,
    ) -> Result<RationalPolynomial, Error> {
        catch(|| {
            let (poly, names) = parse::rational_polynomial(text, self.core_ring());
            let vars = self.look_up(&names, variable);
            self.wrap_rational(poly.renamed(|var| vars[var as usize]))
        })
    }

    /// The sum of terms, each the exponents of these variables with a coefficient.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let p = context.polynomial_from_map(&context.variables(["x", "y"]), [(vec![2, 1], (1, 3).into())])?;
    /// assert_eq!(p.to_string(), "x^2*y/3");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn polynomial_from_map(
        &self,
        variables: &[Variable],
        terms: impl IntoIterator<Item = (Vec<u32>, Rational)>,
    ) -> Result<RationalPolynomial, Error> {
        let terms = Vec::from_iter(terms);
        catch(|| require(terms.iter().all(|term| term.0.len() == variables.len()), WRONG_LENGTH))?;
        let denominator = terms.iter().fold(Integer::from(1), |common, (_, c)| common.lcm(c.denom()));
        let numerator = self.polynomial(terms.into_iter().map(|(exponents, c)| {
            let powers = variables.iter().cloned().zip(exponents).filter(|&(_, k)| k > 0);
            ((c * &denominator).into_numer_denom().0, powers.collect())
        }))?;
        RationalPolynomial::new(numerator, denominator)
    }

    /// The ids of the variables that a caller's function gives for the names of a text.
    pub(crate) fn look_up(
        &self,
        names: &parse::NameList,
        mut variable: impl FnMut(&str) -> Variable,
    ) -> Vec<Var> {
        names.iter().map(|name| self.var(&callback(|| variable(name)))).collect()
    }

    pub(crate) fn wrap_rational(&self, poly: RationalPoly) -> RationalPolynomial {
        RationalPolynomial { context: self.clone(), poly }
    }

    /// A polynomial of any context, in the variables and the ring of this one.
    pub(crate) fn import_rational(&self, p: &RationalPolynomial) -> RationalPoly {
        RationalPoly::new(self.import(&p.numerator()), p.poly.denominator().clone(), self.core_ring())
    }
}

const WRONG_LENGTH: &str = "a term does not have one exponent for each variable";

impl RationalPolynomial {
    /// The quotient of a polynomial by a nonzero integer.
    pub fn new(numerator: Polynomial, denominator: impl Into<Integer>) -> Result<RationalPolynomial, Error> {
        let Polynomial { context, poly } = numerator;
        let denominator = Int::from(denominator.into());
        catch(|| context.wrap_rational(RationalPoly::new(poly, denominator, context.core_ring())))
    }

    /// Its context.
    pub fn context(&self) -> &Context {
        &self.context
    }

    /// It times its denominator.
    pub fn numerator(&self) -> Polynomial {
        self.context.wrap(self.poly.numerator().clone())
    }

    /// The least positive integer that makes all its coefficients whole.
    pub fn denominator(&self) -> Integer {
        self.poly.denominator().clone().into_big()
    }

    /// It as a polynomial over the integers, if it is one.
    pub fn to_polynomial(&self) -> Option<Polynomial> {
        self.poly.denominator().is_one().then(|| self.numerator())
    }

    /// Its value, if it is a constant.
    pub fn to_rational(&self) -> Option<Rational> {
        self.poly.numerator().as_constant().map(|c| to_rug(self.poly.coefficient_from(c)))
    }

    /// Its coefficients by the exponents of these variables, among which all of its own must be.
    pub fn to_map(&self, variables: &[Variable]) -> Result<BTreeMap<Vec<u32>, Rational>, Error> {
        let (terms, denominator) = (self.numerator().to_map(variables)?, self.denominator());
        Ok(terms.into_iter().map(|(exponents, c)| (exponents, (c, denominator.clone()).into())).collect())
    }

    /// Its power.
    pub fn pow(&self, exponent: u32) -> Result<RationalPolynomial, Error> {
        catch(|| self.context.wrap_rational(self.poly.pow(exponent, self.context.core_ring())))
    }

    /// The quotient of a division, which must leave no remainder over the rationals; also `/`, which panics.
    pub fn div_exact(&self, divisor: &RationalPolynomial) -> Result<RationalPolynomial, Error> {
        catch(|| self.combined(divisor, quotient))
    }

    /// Its partial derivative.
    #[must_use]
    pub fn derivative(&self, variable: &Variable) -> RationalPolynomial {
        let (numerator, denominator) =
            (self.numerator().derivative(variable).poly, self.poly.denominator().clone());
        self.context
            .wrap_rational(or_panic(|| RationalPoly::new(numerator, denominator, self.context.core_ring())))
    }

    /// Its value where all its variables have values.
    pub fn evaluate(&self, point: &Assignment) -> Result<Real, Error> {
        let numerator = self.numerator().evaluate(point)?;
        crate::Budget::new().run(|| Ok(numerator / Real::from(self.denominator())))
    }

    /// The constraint that it compares so with the other side.
    pub fn constraint(&self, relation: SignCondition, other: &RationalPolynomial) -> Result<Formula, Error> {
        catch(|| Formula::new(self.combined(other, RationalPoly::minus).numerator(), relation))
    }

    fn combined(
        &self,
        other: &RationalPolynomial,
        operation: impl FnOnce(&RationalPoly, &RationalPoly, &Ring) -> RationalPoly,
    ) -> RationalPolynomial {
        let home = self.context.joined(&other.context);
        home.wrap_rational(operation(
            &home.import_rational(self),
            &home.import_rational(other),
            home.core_ring(),
        ))
    }
}

fn quotient(a: &RationalPoly, b: &RationalPoly, ring: &Ring) -> RationalPoly {
    a.checked_div(b, ring).unwrap_or_else(|| invalid("the division is not exact"))
}

macro_rules! field_operators {
    ($($Op:ident $op:ident $operation:expr),*) => {$(
        impl $Op for &RationalPolynomial {
            type Output = RationalPolynomial;
            fn $op(self, other: &RationalPolynomial) -> RationalPolynomial {
                or_panic(|| self.combined(other, $operation))
            }
        }
    )*};
}
field_operators!(
    Add add |a, b, ring| RationalPoly::sum(vec![a.clone(), b.clone()], ring),
    Sub sub RationalPoly::minus,
    Mul mul RationalPoly::times,
    Div div quotient
);
forward_operators!(RationalPolynomial,
    |model: &RationalPolynomial, word: i64| RationalPolynomial::from(model.context.constant(word));
    Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign,
    Div div DivAssign div_assign);

impl Neg for &RationalPolynomial {
    type Output = RationalPolynomial;
    fn neg(self) -> RationalPolynomial {
        self.context.wrap_rational(or_panic(|| self.poly.negated(self.context.core_ring())))
    }
}

impl From<Polynomial> for RationalPolynomial {
    fn from(p: Polynomial) -> RationalPolynomial {
        RationalPolynomial { context: p.context, poly: p.poly.into() }
    }
}

impl From<Variable> for RationalPolynomial {
    fn from(variable: Variable) -> RationalPolynomial {
        Polynomial::from(variable).into()
    }
}

/// A constant, in a context of its own.
impl From<Rational> for RationalPolynomial {
    fn from(value: Rational) -> RationalPolynomial {
        let (numerator, denominator) = value.into_numer_denom();
        let constant =
            || RationalPoly::new(Poly::constant(numerator.into()), denominator.into(), &Ring::Integers);
        Context::new().wrap_rational(suspended(constant))
    }
}

impl PartialEq for RationalPolynomial {
    fn eq(&self, other: &RationalPolynomial) -> bool {
        self.poly.denominator() == other.poly.denominator() && self.numerator() == other.numerator()
    }
}

impl Eq for RationalPolynomial {}

impl Hash for RationalPolynomial {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.numerator(), self.poly.denominator()).hash(state);
    }
}

impl FromStr for RationalPolynomial {
    type Err = Error;

    fn from_str(text: &str) -> Result<RationalPolynomial, Error> {
        Context::new().parse_rational(text)
    }
}

/// As [`readable`](RationalPolynomial::readable) has it.
impl fmt::Display for RationalPolynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&suspended(|| self.readable()))
    }
}

impl fmt::Debug for RationalPolynomial {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
