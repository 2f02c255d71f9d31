//! Substitution, and operations in a named variable.

use ferropoly as fp;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

use crate::convert::{Fraction, Int};
use crate::formula::{Formula, variables_of};
use crate::polynomial::Polynomial;
use crate::rational::{AnyPolynomial, RationalPolynomial};
use crate::run::{invalid, run};
use crate::univariate::UPolynomial;
use crate::value::Finite;
use crate::variable::{CONTEXT, Variable};

type Values = Vec<(fp::Variable, fp::RationalPolynomial)>;

/// A dict, or one variable and its value.
fn values_of(first: &Bound<'_, PyAny>, second: Option<AnyPolynomial>) -> PyResult<Values> {
    let pairs: Vec<(Variable, AnyPolynomial)> = match second {
        Some(value) => vec![(first.extract()?, value)],
        None => first.cast::<PyDict>()?.items().extract()?,
    };
    Ok(pairs.into_iter().map(|(x, value)| (x.0, value.0)).collect())
}

fn or_top(variable: Option<Variable>, p: &fp::Polynomial) -> Option<fp::Variable> {
    variable.map(|x| x.0).or_else(|| p.top_variable())
}

macro_rules! shared_methods {
    ($($class:ident)*) => {$(
        #[pymethods]
        impl $class {
            /// It with polynomials or rationals in place of variables: `p.subs(x, y + 1)` or `p.subs({x: y, y: x})`.
            ///
            /// All are replaced at once. For irrational values there is `evaluate`.
            #[pyo3(signature = (values, value=None, /))]
            fn subs(&self, values: &Bound<'_, PyAny>, value: Option<AnyPolynomial>) -> PyResult<AnyPolynomial> {
                let (py, values) = (values.py(), values_of(values, value)?);
                run(py, || self.rational().substitute(&values)).map(AnyPolynomial)
            }

            /// It with `inner` in place of its top variable.
            fn compose(&self, py: Python<'_>, inner: AnyPolynomial) -> PyResult<AnyPolynomial> {
                let p = self.rational();
                let values = Vec::from_iter(p.numerator().top_variable().map(|top| (top, inner.0)));
                run(py, || p.substitute(&values)).map(AnyPolynomial)
            }

            /// Its degree in `variable`, or in its top variable; 0 for a constant.
            #[pyo3(signature = (variable=None))]
            fn degree(&self, variable: Option<Variable>) -> u32 {
                let p = self.rational().numerator();
                or_top(variable, &p).map_or(0, |x| p.degree_in(&x))
            }

            /// The largest sum of the exponents of a term.
            fn total_degree(&self) -> u64 {
                self.rational().numerator().total_degree()
            }

            /// Its derivative in `variable`, or in its top variable.
            #[pyo3(signature = (variable=None))]
            fn derivative(&self, py: Python<'_>, variable: Option<Variable>) -> PyResult<AnyPolynomial> {
                let p = self.rational();
                run(py, || Ok(or_top(variable, &p.numerator()).map_or_else(|| &p * 0, |x| p.derivative(&x)))).map(AnyPolynomial)
            }

            /// Its coefficients by the exponents of `variables`, which by default are its own from the lowest up.
            #[pyo3(signature = (variables=None))]
            fn as_dict<'py>(&self, py: Python<'py>, variables: Option<&Bound<'py, PyAny>>) -> PyResult<Bound<'py, PyDict>> {
                let p = self.rational();
                let variables = variables.map_or_else(|| Ok(p.numerator().variables()), variables_of)?;
                let terms = PyDict::new(py);
                for (exponents, c) in run(py, || p.to_map(&variables))?.into_iter().rev() {
                    let c = if *c.denom() == 1 { Int(c.into_numer_denom().0).into_py_any(py) } else { Fraction(c).into_py_any(py) };
                    terms.set_item(PyTuple::new(py, exponents)?, c?)?;
                }
                Ok(terms)
            }
        }
    )*};
}
shared_methods!(Variable Polynomial RationalPolynomial);

#[pymethods]
impl Polynomial {
    /// The polynomial with these rational coefficients, by the exponents of `variables`, as `as_dict` gives them.
    #[staticmethod]
    fn from_dict(terms: &Bound<'_, PyDict>, variables: &Bound<'_, PyAny>) -> PyResult<AnyPolynomial> {
        let (py, variables) = (terms.py(), variables_of(variables)?);
        let term = |(exponents, c): (Vec<u32>, Finite)| Some((exponents, c.0.to_rational()?));
        let terms: Option<Vec<_>> = terms.items().extract::<Vec<_>>()?.into_iter().map(term).collect();
        run(py, || {
            CONTEXT
                .polynomial_from_map(&variables, terms.ok_or_else(|| invalid("a coefficient is irrational"))?)
        })
        .map(AnyPolynomial)
    }

    /// Its discriminant in `variable`, which it must have, or in its top variable.
    #[pyo3(signature = (variable=None))]
    fn discriminant(&self, py: Python<'_>, variable: Option<Variable>) -> PyResult<Polynomial> {
        let variable = or_top(variable, &self.0);
        run(py, || self.0.discriminant(&variable.ok_or_else(|| invalid("a constant has no discriminant"))?))
            .map(Polynomial)
    }
}

#[pymethods]
impl UPolynomial {
    /// It with `inner` in place of its variable.
    fn compose(&self, py: Python<'_>, inner: &UPolynomial) -> PyResult<UPolynomial> {
        run(py, || self.0.compose(&inner.0)).map(UPolynomial)
    }
}

#[pymethods]
impl Formula {
    /// It with polynomials or rationals in place of free variables, as for `Polynomial.subs`.
    #[pyo3(signature = (values, value=None, /))]
    fn subs(&self, values: &Bound<'_, PyAny>, value: Option<AnyPolynomial>) -> PyResult<Formula> {
        let (py, values) = (values.py(), values_of(values, value)?);
        run(py, || self.0.substitute(&values)).map(Formula)
    }
}
