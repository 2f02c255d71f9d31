//! Multivariate polynomials.

use ferropoly::{self as fp, Error, UnivariatePolynomial};
use pyo3::exceptions::PyNotImplementedError;
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::assignment::Point;
use crate::convert::{Condition, Int, hash_of, wrap_all, wrong_type};
use crate::run::run;
use crate::sets::{FeasibilitySet, Interval};
use crate::univariate::{CoefficientRing, count_roots};
use crate::value::Value;
use crate::variable::{CONTEXT, Variable, context_over, parsed_name};

/// An immutable polynomial, from an int, a variable or a text, or made with operators.
///
/// Its coefficients are integers, or residues after `to_ring`. An integer polynomial is reduced when it meets those.
///
/// "Degree", "coefficient" and "root" refer to its top variable in `polypy.variable_order`.
#[pyclass(frozen, module = "polypy")]
pub struct Polynomial(pub fp::Polynomial);

impl From<fp::Polynomial> for Polynomial {
    fn from(p: fp::Polynomial) -> Polynomial {
        Polynomial(p)
    }
}

impl FromPyObject<'_, '_> for Polynomial {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Polynomial> {
        if let Ok(p) = object.cast::<Polynomial>() {
            return Ok(Polynomial(p.get().0.clone()));
        }
        if let Ok(variable) = object.cast::<Variable>() {
            return Ok(Polynomial((&variable.get().0).into()));
        }
        let constant: Int =
            object.extract().map_err(|_| wrong_type("a Polynomial, a Variable or an int", &object))?;
        Ok(Polynomial(CONTEXT.constant(constant.0)))
    }
}

type Pair = (Polynomial, Polynomial);

fn pair((first, second): (fp::Polynomial, fp::Polynomial)) -> Pair {
    (first.into(), second.into())
}

fn one(py: Python<'_>, work: impl FnOnce() -> Result<fp::Polynomial, Error> + Send) -> PyResult<Polynomial> {
    run(py, work).map(Polynomial)
}

impl Polynomial {
    pub fn univariate(&self, py: Python<'_>) -> PyResult<UnivariatePolynomial> {
        run(py, || UnivariatePolynomial::try_from(&self.0))
    }
}

#[pymethods]
impl Polynomial {
    #[new]
    #[pyo3(signature = (value=None))]
    fn new(value: Option<&Bound<'_, PyAny>>) -> PyResult<Polynomial> {
        match value {
            None => Ok(Polynomial(CONTEXT.constant(0))),
            Some(text) if text.is_instance_of::<PyString>() => parse(text.py(), text.extract()?, None),
            Some(value) => value.extract(),
        }
    }

    /// Its top variable, or None for a constant.
    fn var(&self) -> Option<Variable> {
        self.0.top_variable().map(Variable)
    }

    /// Its variables, from the top one down.
    pub fn vars(&self) -> Vec<Variable> {
        self.0.variables().into_iter().rev().map(Variable).collect()
    }

    /// Its coefficients in `variable`, or in its top variable, from the constant up.
    #[pyo3(signature = (variable=None))]
    fn coefficients(&self, py: Python<'_>, variable: Option<Variable>) -> PyResult<Vec<Polynomial>> {
        run(py, || variable.map_or_else(|| self.0.coefficients(), |x| self.0.coefficients_in(&x.0)))
            .map(wrap_all)
    }

    /// The ring of its coefficients.
    fn ring(&self) -> CoefficientRing {
        CoefficientRing(self.0.context().ring())
    }

    /// Its terms from the leading one down: each coefficient, with the pairs of a variable and its exponent.
    pub fn terms(&self) -> Vec<(Int, Vec<(Variable, u32)>)> {
        let powers = |powers: Vec<_>| powers.into_iter().map(|(x, k)| (Variable(x), k)).collect();
        self.0.terms().into_iter().map(|(c, monomial)| (Int(c), powers(monomial))).collect()
    }

    /// It without its leading coefficient, or without those that vanish at `assignment`.
    #[pyo3(signature = (assignment=None))]
    fn reductum(&self, py: Python<'_>, assignment: Option<Point>) -> PyResult<Polynomial> {
        one(py, || assignment.map_or_else(|| Ok(self.0.reductum()), |point| self.0.reductum_at(&point.0)))
    }

    /// The remainder of a long division in which each division of coefficients is exact; also `%`.
    fn rem(&self, py: Python<'_>, divisor: Polynomial) -> PyResult<Polynomial> {
        one(py, || Ok(self.0.div_rem(&divisor.0)?.1))
    }

    /// The remainder of `pdivrem`.
    fn prem(&self, py: Python<'_>, divisor: Polynomial) -> PyResult<Polynomial> {
        Ok(self.pdivrem(py, divisor)?.1)
    }

    /// The remainder of `spdivrem`.
    fn sprem(&self, py: Python<'_>, divisor: Polynomial) -> PyResult<Polynomial> {
        Ok(self.spdivrem(py, divisor)?.1)
    }

    /// The quotient and the remainder of `lc(divisor)**(deg self - deg divisor + 1) * self`.
    fn pdivrem(&self, py: Python<'_>, divisor: Polynomial) -> PyResult<Pair> {
        run(py, || self.0.pseudo_div_rem(&divisor.0)).map(pair)
    }

    /// Like `pdivrem`, with one factor `lc(divisor)` for each nonzero term of the quotient.
    fn spdivrem(&self, py: Python<'_>, divisor: Polynomial) -> PyResult<Pair> {
        run(py, || self.0.sparse_pseudo_div_rem(&divisor.0)).map(pair)
    }

    /// libpoly's spelling of `spdivrem`.
    fn spdivprem(&self, py: Python<'_>, divisor: Polynomial) -> PyResult<Pair> {
        self.spdivrem(py, divisor)
    }

    /// The greatest common divisor, with a positive leading term.
    fn gcd(&self, py: Python<'_>, other: Polynomial) -> PyResult<Polynomial> {
        one(py, || self.0.gcd(&other.0))
    }

    /// The least common multiple, with a positive leading term.
    fn lcm(&self, py: Python<'_>, other: Polynomial) -> PyResult<Polynomial> {
        one(py, || self.0.lcm(&other.0))
    }

    /// Raises NotImplementedError: in several variables the gcd need not be a combination of the operands.
    fn extended_gcd(&self, other: Polynomial) -> PyResult<(Polynomial, Polynomial, Polynomial)> {
        drop(other);
        Err(PyNotImplementedError::new_err("an extended gcd needs a UPolynomial over a prime field"))
    }

    /// Its primitive part in its top variable, with a positive leading term.
    fn pp(&self, py: Python<'_>) -> PyResult<Polynomial> {
        Ok(self.pp_cont(py)?.0)
    }

    /// Its content in its top variable.
    fn cont(&self, py: Python<'_>) -> PyResult<Polynomial> {
        Ok(self.pp_cont(py)?.1)
    }

    /// Its primitive part and its content.
    fn pp_cont(&self, py: Python<'_>) -> PyResult<Pair> {
        run(py, || self.0.content_and_primitive()).map(|(content, primitive)| pair((primitive, content)))
    }

    /// Coprime, square-free factors, each with its multiplicity. A constant other than 1 comes first.
    fn factor_square_free(&self, py: Python<'_>) -> PyResult<Vec<(Polynomial, u32)>> {
        Ok(run(py, || self.0.square_free_factors())?.into_iter().map(|(p, k)| (p.into(), k)).collect())
    }

    /// The resultant in `variable`, or of two polynomials with the same top variable.
    #[pyo3(signature = (other, variable=None))]
    fn resultant(
        &self,
        py: Python<'_>,
        other: Polynomial,
        variable: Option<Variable>,
    ) -> PyResult<Polynomial> {
        one(py, || {
            variable.map_or_else(|| self.0.resultant(&other.0), |x| self.0.resultant_in(&other.0, &x.0))
        })
    }

    /// The principal subresultant coefficients of two polynomials with the same top variable, from the resultant up.
    fn psc(&self, py: Python<'_>, other: Polynomial) -> PyResult<Vec<Polynomial>> {
        run(py, || self.0.psc(&other.0)).map(wrap_all)
    }

    /// Like `psc`, for the whole subresultants.
    fn subres(&self, py: Python<'_>, other: Polynomial) -> PyResult<Vec<Polynomial>> {
        run(py, || self.0.subresultants(&other.0)).map(wrap_all)
    }

    /// The polynomials whose signs at `assignment` fix the degree of the gcd of two with the same top variable.
    fn mgcd(&self, py: Python<'_>, other: Polynomial, assignment: Point) -> PyResult<Vec<Polynomial>> {
        run(py, || self.0.gcd_assumptions(&other.0, &assignment.0)).map(wrap_all)
    }

    /// Its sign, -1, 0 or 1, where all its variables have values.
    pub fn sgn(&self, py: Python<'_>, assignment: Point) -> PyResult<i32> {
        run(py, || Ok(self.0.sign(&assignment.0)? as i32))
    }

    /// Whether its sign meets one of the `SGN_` conditions.
    fn sgn_check(&self, py: Python<'_>, assignment: Point, condition: Condition) -> PyResult<bool> {
        run(py, || Ok(condition.0.holds(self.0.sign(&assignment.0)?)))
    }

    /// Its value where all its variables have values.
    fn evaluate(&self, py: Python<'_>, assignment: Point) -> PyResult<Value> {
        run(py, || self.0.evaluate(&assignment.0)).map(Value::from)
    }

    /// Its distinct real roots, ascending, where the variables below the top one have values.
    ///
    /// If it vanishes identically there, the list is empty.
    #[pyo3(signature = (assignment=None))]
    pub fn roots_isolate(&self, py: Python<'_>, assignment: Option<Point>) -> PyResult<Vec<Value>> {
        run(py, || self.0.roots(&assignment.unwrap_or_default().0)).map(wrap_all)
    }

    /// The number of distinct real roots of a polynomial in one variable, strictly between the ends that are given.
    #[pyo3(signature = (lower=None, upper=None))]
    fn roots_count(&self, py: Python<'_>, lower: Option<Value>, upper: Option<Value>) -> PyResult<usize> {
        count_roots(py, &self.univariate(py)?, lower, upper)
    }

    /// The Sturm sequence of a polynomial in one variable.
    fn sturm_sequence(&self, py: Python<'_>) -> PyResult<Vec<Polynomial>> {
        let f = self.univariate(py)?;
        let member = |g: &UnivariatePolynomial| match self.0.top_variable() {
            Some(x) => g.to_polynomial(&x),
            None => self.0.context().constant(g.coefficients().pop().unwrap_or_default()),
        };
        run(py, || Ok(f.sturm_sequence()?.iter().map(member).collect())).map(wrap_all::<fp::Polynomial, _>)
    }

    /// The values of its top variable at which its sign meets one of the `SGN_` conditions.
    pub fn feasible_set(
        &self,
        py: Python<'_>,
        assignment: Point,
        condition: Condition,
    ) -> PyResult<FeasibilitySet> {
        run(py, || self.0.feasible_set(condition.0, &assignment.0)).map(FeasibilitySet)
    }

    /// The intervals of `feasible_set`.
    fn feasible_intervals(
        &self,
        py: Python<'_>,
        assignment: Point,
        condition: Condition,
    ) -> PyResult<Vec<Interval>> {
        Ok(self.feasible_set(py, assignment, condition)?.intervals())
    }

    fn __repr__(&self) -> String {
        format!("{:#}", self.0)
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        self.0.to_integer().map_or_else(|| Ok(hash_of(&self.0)), |c| Int(c).into_pyobject(py)?.hash())
    }

    fn __bool__(&self) -> bool {
        !self.0.is_zero()
    }
}

/// What needs coefficients in a ring of integers or residues. The other operators are in `rational.rs`.
macro_rules! ring_methods {
    ($($class:ident)*) => {$(
        #[pymethods]
        impl $class {
            /// It with its coefficients in `ring`. Residues count as the integers from above `-m/2` up to `m/2`.
            fn to_ring(&self, py: Python<'_>, ring: &CoefficientRing) -> PyResult<Polynomial> {
                one(py, || context_over(Some(ring)).convert(&self.0.clone().into()))
            }

            fn __mod__(&self, py: Python<'_>, other: Polynomial) -> PyResult<Polynomial> {
                Ok(self.__divmod__(py, other)?.1)
            }

            fn __rmod__(&self, py: Python<'_>, other: Polynomial) -> PyResult<Polynomial> {
                Ok(self.__rdivmod__(py, other)?.1)
            }

            fn __divmod__(&self, py: Python<'_>, other: Polynomial) -> PyResult<Pair> {
                run(py, || self.rational().numerator().div_rem(&other.0)).map(pair)
            }

            fn __rdivmod__(&self, py: Python<'_>, other: Polynomial) -> PyResult<Pair> {
                run(py, || other.0.div_rem(&self.0.clone().into())).map(pair)
            }
        }
    )*};
}
ring_methods!(Polynomial Variable);

/// Reads a polynomial, such as "x^2 - 2x y + 1". A name means the newest variable that has it, or a new one.
///
/// Its coefficients are integers, or in `ring`. `RationalPolynomial(text)` reads fractions and decimals too.
#[pyfunction]
#[pyo3(signature = (text, ring=None))]
fn parse(py: Python<'_>, text: String, ring: Option<&CoefficientRing>) -> PyResult<Polynomial> {
    one(py, || context_over(ring).parse_with(&text, parsed_name))
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Polynomial>()?;
    module.add_function(wrap_pyfunction!(parse, module)?)
}
