//! Multivariate polynomials: their structure and operators.

mod algebra;
mod bounds;
mod factor;
mod in_context;
mod sampling;

use std::cmp::Ordering;
use std::hash::{BuildHasher, Hash, Hasher};
use std::ops::{Add, Mul, Neg, Sub};
use std::str::FromStr;

use in_context::InContext;

use super::{Context, Variable, or_panic};
use crate::algebra::Algebra;
use crate::budget::{Error, catch, suspended};
use crate::mpoly::{Poly, Power, Var};
use crate::text::print;

/// A polynomial over the ring of its context, by default the integers. It is immutable, and a clone is a reference count.
///
/// "Degree" and "coefficient" refer to its top variable in the order of its [`Context`]. A result has the context
/// of the left operand. Parsing with [`str::parse`] makes a context of its own.
///
/// ```
/// use ferropoly::Polynomial;
/// let (p, q): (Polynomial, Polynomial) = ("x + y".parse()?, "x - y".parse()?);
/// assert_eq!(p * q, "x^2 - y^2".parse()?);
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct Polynomial {
    pub(crate) context: Context,
    pub(crate) poly: Poly,
}

impl Polynomial {
    /// Its context.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "x + 1".parse()?;
    /// assert_eq!(p.context().parse("2x + 2")?, 2 * &p);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn context(&self) -> &Context {
        &self.context
    }

    /// Whether it is 0.
    ///
    /// ```
    /// assert!(ferropoly::Context::new().parse("x - x")?.is_zero());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn is_zero(&self) -> bool {
        self.poly.is_zero()
    }

    /// Its variables, from the lowest up.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert_eq!(context.parse("a*b")?.variables(), ["a", "b"].map(|name| context.variable(name)));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn variables(&self) -> Vec<Variable> {
        let mut vars: Vec<Var> = self.poly.vars().collect();
        self.context.with_order(|order| vars.sort_unstable_by_key(|&var| order.rank(var)));
        vars.into_iter().map(|var| self.context.wrap_variable(var)).collect()
    }

    /// Its highest variable, unless it is a constant.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert_eq!(context.parse("a*b")?.top_variable(), Some(context.variable("b")));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn top_variable(&self) -> Option<Variable> {
        self.top().map(|var| self.context.wrap_variable(var))
    }

    /// Its degree in its top variable; 0 for a constant.
    ///
    /// ```
    /// assert_eq!(ferropoly::Context::new().parse("x^5 + y^2")?.degree(), 2);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn degree(&self) -> u32 {
        self.context.with_order(|order| self.poly.degree(order))
    }

    /// The coefficient of this power of its top variable.
    ///
    /// ```
    /// let p = ferropoly::Context::new().parse("(x + 1)*y^2 + y")?;
    /// assert_eq!(p.coefficient(2), "x + 1".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn coefficient(&self, degree: u32) -> Polynomial {
        self.context.wrap(self.poly.coefficient(self.top().unwrap_or(0), degree))
    }

    /// All its coefficients in its top variable, from the constant up to the leading one.
    ///
    /// ```
    /// let p: ferropoly::Polynomial = "x*y^2 + 3".parse()?;
    /// assert_eq!(p.coefficients()?, ["3".parse()?, "0".parse()?, "x".parse()?]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn coefficients(&self) -> Result<Vec<Polynomial>, Error> {
        catch(|| {
            self.top().map_or_else(|| vec![self.clone()], |top| self.wrap_all(self.poly.coefficients(top)))
        })
    }

    /// It without the highest power of its top variable; 0 for a constant.
    ///
    /// ```
    /// assert_eq!(ferropoly::Context::new().parse("x*y^2 + y + x")?.reductum(), "y + x".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn reductum(&self) -> Polynomial {
        let rest = |top| self.poly.truncated(top, self.poly.degree_in(top));
        self.context.wrap(self.top().map_or(Poly::ZERO, rest))
    }

    /// Its value, if it is a constant.
    ///
    /// ```
    /// assert_eq!(ferropoly::Context::new().parse("x + 2 - x")?.to_integer(), Some(2.into()));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn to_integer(&self) -> Option<rug::Integer> {
        self.poly.as_constant().map(|c| c.clone().into_big())
    }

    /// Compares by top variable, then by degree, then by the coefficients from the top down in the same way. This
    /// changes with the order of the variables, which is why there is no `Ord`.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert!(context.parse("x^9")?.compare(&context.parse("y")?).is_lt());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn compare(&self, other: &Polynomial) -> Ordering {
        let context = self.context.joined(&other.context);
        let (p, q) = or_panic(|| (context.import(self), context.import(other)));
        context.with_order(|order| p.compare(&q, order))
    }

    /// Its terms from the leading one down: each coefficient, with the powers from the top variable down.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let terms = context.parse("3x^2 - 1")?.terms();
    /// assert_eq!(terms, [(3.into(), vec![(context.variable("x"), 2)]), ((-1).into(), vec![])]);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn terms(&self) -> Vec<(rug::Integer, Vec<(Variable, u32)>)> {
        let terms =
            self.context.with_order(|order| self.poly.ranked_terms(order)).into_iter().map(|(c, powers)| {
                (
                    c.clone().into_big(),
                    powers
                        .iter()
                        .map(|power| (self.context.wrap_variable(power.var), power.exponent))
                        .collect(),
                )
            });
        terms.collect()
    }

    /// Its power.
    ///
    /// ```
    /// assert_eq!(ferropoly::Context::new().parse("x + 1")?.pow(2)?, "x^2 + 2x + 1".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn pow(&self, exponent: u32) -> Result<Polynomial, Error> {
        self.apply(|algebra, p| algebra.pow(p, exponent))
    }

    /// Its partial derivative.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert_eq!(context.parse("x^3 y")?.derivative(&context.variable("x")), context.parse("3x^2 y")?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn derivative(&self, variable: &Variable) -> Polynomial {
        let var = self.context.find(&variable.context, variable.var);
        let derivative = |var| self.context.with_algebra(|algebra| algebra.derivative(&self.poly, var));
        self.context.wrap(var.map_or(Poly::ZERO, derivative))
    }

    /// Over a prime field, the polynomial with the same values whose exponents are all below the prime.
    ///
    /// ```
    /// use ferropoly::{CoefficientRing, Context};
    /// let context = Context::new().over(&CoefficientRing::modulo(3)?);
    /// assert_eq!(context.parse("x^3 y^4")?.reduce_exponents()?, context.parse("x y^2")?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn reduce_exponents(&self) -> Result<Polynomial, Error> {
        self.apply(|algebra, p| algebra.reduce_exponents(p))
    }

    /// Runs an operation of the core on it, and gives what that returns the context.
    pub(crate) fn apply<R: InContext>(
        &self,
        f: impl FnOnce(Algebra, &Poly) -> R,
    ) -> Result<R::Public, Error> {
        catch(|| self.context.with_algebra(|algebra| f(algebra, &self.poly)).wrapped(&self.context))
    }

    /// Like [`apply`](Polynomial::apply), with a second operand of any context.
    pub(crate) fn combine<R: InContext>(
        &self,
        other: &Polynomial,
        f: impl FnOnce(Algebra, &Poly, &Poly) -> R,
    ) -> Result<R::Public, Error> {
        catch(|| self.combined(other, f))
    }

    fn combined<R: InContext>(
        &self,
        other: &Polynomial,
        f: impl FnOnce(Algebra, &Poly, &Poly) -> R,
    ) -> R::Public {
        let context = self.context.joined(&other.context);
        let (p, q) = (context.import(self), context.import(other));
        context.with_algebra(|algebra| f(algebra, &p, &q)).wrapped(&context)
    }

    pub(crate) fn wrap_all(&self, polys: Vec<Poly>) -> Vec<Polynomial> {
        polys.wrapped(&self.context)
    }

    pub(crate) fn top(&self) -> Option<Var> {
        self.context.with_order(|order| self.poly.top_variable(order))
    }
}

macro_rules! ring_operators {
    ($($Op:ident $op:ident),*) => {$(
        impl $Op for &Polynomial {
            type Output = Polynomial;
            fn $op(self, other: &Polynomial) -> Polynomial {
                or_panic(|| self.combined(other, |algebra, p, q| algebra.$op(p, q)))
            }
        }
    )*};
}
ring_operators!(Add add, Sub sub, Mul mul);
forward_operators!(Polynomial, |model: &Polynomial, word: i64| model.context.constant(word);
    Add add AddAssign add_assign, Sub sub SubAssign sub_assign, Mul mul MulAssign mul_assign);

impl Neg for &Polynomial {
    type Output = Polynomial;
    fn neg(self) -> Polynomial {
        self.context.wrap(self.context.with_algebra(|algebra| algebra.neg(&self.poly)))
    }
}

impl PartialEq for Polynomial {
    fn eq(&self, other: &Polynomial) -> bool {
        let is_known = |var: Var| self.context.find(&other.context, var).is_some();
        self.context.core_ring() == other.context.core_ring()
            && other.poly.vars().all(is_known)
            && self.poly == suspended(|| self.context.import(other))
    }
}

impl Eq for Polynomial {}

/// By the names of the variables, and whatever the order of the terms, as equality is.
impl Hash for Polynomial {
    fn hash<H: Hasher>(&self, state: &mut H) {
        let hasher = rustc_hash::FxBuildHasher;
        let names: Vec<u64> = self.poly.vars().map(|var| hasher.hash_one(self.context.name(var))).collect();
        let of_power = |power: &Power| names[power.slot()].wrapping_mul(power.exponent().into());
        let of_term = |(c, monomial): (_, &[Power])| {
            hasher.hash_one((monomial.iter().map(of_power).fold(0, u64::wrapping_add), c))
        };
        self.poly.terms().map(of_term).fold(0, u64::wrapping_add).hash(state);
    }
}

impl FromStr for Polynomial {
    type Err = Error;

    fn from_str(text: &str) -> Result<Polynomial, Error> {
        Context::new().parse(text)
    }
}

show!(Polynomial, |p, style| {
    let name = |var| p.context.name(var);
    p.context.with_order(|order| print::polynomial(&p.poly, order, p.context.core_ring(), style, name))
});
