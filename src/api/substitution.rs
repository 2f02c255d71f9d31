//! Substitution, and operations in a named variable, which do not depend on the order of the variables.

use std::collections::BTreeMap;

use rug::Integer;
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Context, Formula, Polynomial, RationalPolynomial, UnivariatePolynomial, Variable};
use crate::algebra::Algebra;
use crate::budget::{Error, catch, invalid, poll, require};
use crate::logic::Kind;
use crate::mpoly::{Poly, RationalPoly, Var};

impl Context {
    /// The [variable](Context::variable) of each name.
    ///
    /// ```
    /// let [x, y] = ferropoly::Context::new().variables(["x", "y"]);
    /// assert_ne!(x, y);
    /// ```
    pub fn variables<const N: usize>(&self, names: [&str; N]) -> [Variable; N] {
        names.map(|name| self.variable(name))
    }

    fn substitution(&self, values: &[(Variable, RationalPolynomial)]) -> FxHashMap<Var, RationalPoly> {
        let map: FxHashMap<_, _> =
            values.iter().map(|(x, p)| (self.var(x), self.import_rational(p))).collect();
        require(map.len() == values.len(), "a variable is listed twice");
        map
    }
}

impl RationalPolynomial {
    /// Like [`Polynomial::substitute`].
    pub fn substitute(&self, values: &[(Variable, RationalPolynomial)]) -> Result<RationalPolynomial, Error> {
        catch(|| {
            let home =
                values.iter().fold(self.context.clone(), |home, (_, p)| home.joined(&p.context).into_owned());
            let values = home.substitution(values);
            home.wrap_rational(home.import_rational(self).substituted(&values, home.core_ring()))
        })
    }
}

impl Polynomial {
    /// It with polynomials in place of variables. All are replaced at once, so nothing is substituted into a value.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let [x, y] = context.variables(["x", "y"]);
    /// let swapped = context.parse("x^2 - y")?.substitute(&[(x.clone(), y.clone().into()), (y, x.into())])?;
    /// assert_eq!(swapped, context.parse("y^2 - x")?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn substitute(&self, values: &[(Variable, Polynomial)]) -> Result<Polynomial, Error> {
        let values: Vec<_> = values.iter().map(|(x, p)| (x.clone(), p.clone().into())).collect();
        Ok(RationalPolynomial::from(self.clone()).substitute(&values)?.numerator())
    }

    /// Its degree in the variable; 0 if it does not have it.
    pub fn degree_in(&self, variable: &Variable) -> u32 {
        self.context.find(&variable.context, variable.var).map_or(0, |var| self.poly.degree_in(var))
    }

    /// The largest sum of the exponents of a term; 0 for a constant.
    pub fn total_degree(&self) -> u64 {
        self.poly.total_degree()
    }

    /// Its coefficients in the variable, from the constant up to the leading one.
    pub fn coefficients_in(&self, variable: &Variable) -> Result<Vec<Polynomial>, Error> {
        if self.degree_in(variable) == 0 {
            return Ok(vec![self.clone()]);
        }
        catch(|| self.wrap_all(self.poly.coefficients(self.context.var(variable))))
    }

    /// The resultant in the variable, which an operand need not have. That of two without it is 1, unless one is 0.
    pub fn resultant_in(&self, other: &Polynomial, variable: &Variable) -> Result<Polynomial, Error> {
        let var = catch(|| self.context.var(variable))?;
        self.combine(other, |algebra, p, q| resultant(algebra, p, q, var))
    }

    /// Its discriminant in a variable that it has.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let quadratic = context.parse("a x^2 + b x + c")?;
    /// assert_eq!(quadratic.discriminant(&context.variable("x"))?, context.parse("b^2 - 4a c")?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn discriminant(&self, variable: &Variable) -> Result<Polynomial, Error> {
        let degree = self.degree_in(variable);
        self.apply(|algebra, p| {
            require(degree > 0, "the polynomial does not have the variable");
            let var = self.context.var(variable);
            let (lead, derivative) = (p.leading_coefficient(var), algebra.derivative(p, var));
            let resultant = resultant(algebra, p, &derivative, var);
            // With a modulus the derivative may lose degrees, each of which leaves a factor out of the resultant.
            let magnitude = match degree - 1 - derivative.degree_in(var) {
                0 => algebra.div_exact(&resultant, &lead),
                lost => algebra.mul(&resultant, &algebra.pow(&lead, lost - 1)),
            };
            if degree % 4 < 2 { magnitude } else { algebra.neg(&magnitude) }
        })
    }

    /// Its coefficients by the exponents of these variables, among which all of its own must be.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let terms = context.parse("3x^2 - y")?.to_map(&context.variables(["x", "y"]))?;
    /// assert_eq!(terms, [(vec![2, 0], 3.into()), (vec![0, 1], (-1).into())].into());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn to_map(&self, variables: &[Variable]) -> Result<BTreeMap<Vec<u32>, Integer>, Error> {
        catch(|| {
            let places: FxHashMap<Var, usize> =
                variables.iter().map(|x| self.context.var(x)).zip(0..).collect();
            require(places.len() == variables.len(), "a variable is listed twice");
            let place = |var| *places.get(&var).unwrap_or_else(|| invalid("a variable is not listed"));
            let place_of_slot: Vec<usize> = self.poly.vars().map(place).collect();
            let mut map = BTreeMap::new();
            for (c, powers) in self.poly.terms() {
                poll(variables.len());
                let mut exponents = vec![0; variables.len()];
                powers.iter().for_each(|power| exponents[place_of_slot[power.slot()]] = power.exponent());
                map.insert(exponents, c.clone().into_big());
            }
            map
        })
    }
}

fn resultant(algebra: Algebra, p: &Poly, q: &Poly, var: Var) -> Poly {
    match (p.degree_in(var), q.degree_in(var)) {
        _ if p.is_zero() || q.is_zero() => Poly::ZERO,
        (0, n) => algebra.pow(p, n),
        (m, 0) => algebra.pow(q, m),
        _ => algebra.resultant_in(p, q, var),
    }
}

impl UnivariatePolynomial {
    /// It with `inner` in place of its variable.
    ///
    /// ```
    /// let f: ferropoly::UnivariatePolynomial = "x^2 - 2".parse()?;
    /// assert_eq!(f.compose(&f)?, "x^4 - 4x^2 + 2".parse()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn compose(&self, inner: &UnivariatePolynomial) -> Result<UnivariatePolynomial, Error> {
        catch(|| {
            require(self.ring() == inner.ring(), "the polynomials have different rings");
            let [outer, inner] = [self, inner].map(|f| RationalPoly::from(Poly::from_univariate(&f.poly, 0)));
            let composed = outer.substituted(&FxHashMap::from_iter([(0, inner)]), &self.ring().0);
            let poly = composed.numerator().to_univariate().expect("there is one variable");
            UnivariatePolynomial::new(self.ring(), poly.coefficients().iter().map(|c| c.clone().into_big()))
        })
    }
}

impl Formula {
    /// It with polynomials in place of variables in its constraints. No quantifier in it may bind one of the
    /// variables, or a variable of a value.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let half = (context.variable("a"), context.parse_rational("1/2")?);
    /// assert_eq!(context.parse_formula("x^2 < a")?.substitute(&[half])?.to_string(), "2*x^2 < 1");
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn substitute(&self, values: &[(Variable, RationalPolynomial)]) -> Result<Formula, Error> {
        catch(|| {
            let (values, ring) = (self.context.substitution(values), self.context.core_ring());
            let involved: FxHashSet<Var> =
                values.iter().flat_map(|(&var, value)| value.numerator().vars().chain([var])).collect();
            self.context.wrap_formula(self.core.map_kinds(|kind| {
                require(
                    !kind.bound().iter().any(|var| involved.contains(var)),
                    "a quantifier binds the variable",
                );
                let Kind::Atom(p, condition) = kind else { return kind.clone() };
                Kind::Atom(
                    RationalPoly::from(p.clone()).substituted(&values, ring).numerator().clone(),
                    *condition,
                )
            }))
        })
    }
}
