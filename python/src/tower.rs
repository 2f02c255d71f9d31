//! Towers of algebraic extensions.

use ferropoly::{self as fp, CoefficientRing, Error, UnivariatePolynomial};
use pyo3::prelude::*;

use crate::assignment::Point;
use crate::convert::{Int, hash_of, items, wrap_all};
use crate::polynomial::Polynomial;
use crate::run::run;
use crate::univariate::UPolynomial;
use crate::variable::{CONTEXT, Variable};

/// A field made from the rationals, or from the integers modulo a prime, by adjoining roots.
///
/// Each polynomial defines its top variable, and must be irreducible over the field of the lower ones. Calling the
/// tower on a polynomial gives its image, in which variables that are no generators stay as they are.
#[pyclass(frozen, eq, module = "polypy")]
#[derive(PartialEq)]
pub struct Tower(fp::Tower);

#[pymethods]
impl Tower {
    #[new]
    #[pyo3(signature = (triangular_set, modulus=None))]
    fn new(py: Python<'_>, triangular_set: &Bound<'_, PyAny>, modulus: Option<Int>) -> PyResult<Tower> {
        let set: Vec<_> = items::<Polynomial>(triangular_set)?.into_iter().map(|p| p.0).collect();
        let build = || match modulus {
            Some(prime) => fp::Tower::modulo(&CONTEXT, &set, prime.0),
            None => fp::Tower::new(&CONTEXT, &set),
        };
        run(py, build).map(Tower)
    }

    /// The real field that the values of `variables` generate, adjoined in this order.
    #[staticmethod]
    fn from_assignment(py: Python<'_>, assignment: Point, variables: &Bound<'_, PyAny>) -> PyResult<Tower> {
        let variables: Vec<_> = items::<Variable>(variables)?.into_iter().map(|x| x.0).collect();
        run(py, || fp::Tower::of_point(&CONTEXT, &assignment.0, &variables)).map(Tower)
    }

    /// Its dimension over the prime field.
    fn degree(&self) -> usize {
        self.0.degree()
    }

    /// The prime, or 0 over the rationals.
    fn characteristic(&self) -> Int {
        Int(self.0.characteristic())
    }

    /// The minimal polynomial of each generator over those before it, cleared of denominators.
    fn triangular_set(&self) -> Vec<Polynomial> {
        wrap_all(self.0.triangular_set())
    }

    fn __call__(&self, py: Python<'_>, polynomial: Polynomial) -> PyResult<TowerElement> {
        run(py, || self.0.element(&polynomial.0)).map(TowerElement)
    }

    fn __repr__(&self) -> String {
        let set: Vec<_> = self.0.triangular_set().iter().map(|p| format!("{p:#}")).collect();
        match self.0.characteristic() {
            prime if prime == 0 => format!("Tower([{}])", set.join(", ")),
            prime => format!("Tower([{}], {prime})", set.join(", ")),
        }
    }
}

/// An element of a `Tower`, or a polynomial over it, in normal form. Operators also take polynomials and ints.
#[pyclass(frozen, module = "polypy")]
#[derive(Clone)]
pub struct TowerElement(fp::TowerElement);

#[derive(FromPyObject)]
enum Operand {
    Element(TowerElement),
    Polynomial(Polynomial),
}

impl TowerElement {
    fn with(
        &self,
        py: Python<'_>,
        other: Operand,
        operation: fn(&fp::TowerElement, &fp::TowerElement) -> Result<fp::TowerElement, Error>,
    ) -> PyResult<TowerElement> {
        let work = || match other {
            Operand::Element(element) => operation(&self.0, &element.0),
            Operand::Polynomial(p) => operation(&self.0, &self.0.tower().element(&p.0)?),
        };
        run(py, work).map(TowerElement)
    }
}

#[pymethods]
impl TowerElement {
    /// Its numerator in lowest terms.
    #[getter]
    fn numerator(&self) -> Polynomial {
        self.0.numerator().into()
    }

    /// Its positive denominator; 1 modulo a prime.
    #[getter]
    fn denominator(&self) -> Int {
        Int(self.0.denominator())
    }

    /// One over a nonzero element of the field.
    fn inverse(&self, py: Python<'_>) -> PyResult<TowerElement> {
        run(py, || self.0.inverse()).map(TowerElement)
    }

    /// The minimal polynomial of an element over the prime field: primitive over the rationals, otherwise monic.
    fn minimal_polynomial(&self, py: Python<'_>) -> PyResult<UPolynomial> {
        run(py, || {
            let ring = match self.0.tower().characteristic() {
                prime if prime == 0 => CoefficientRing::INTEGERS,
                prime => CoefficientRing::modulo(prime)?,
            };
            Ok(UnivariatePolynomial::new(&ring, self.0.minimal_polynomial()?).into())
        })
    }

    /// The pairs of a factor and its multiplicity, for a polynomial over the tower: the leading coefficient unless it
    /// is 1, then the monic irreducible factors by rising degree. In several variables, both go by the lexicographic
    /// variable order; over a proper extension of a prime field, only one variable is taken.
    fn factor(&self, py: Python<'_>) -> PyResult<Vec<(TowerElement, u32)>> {
        Ok(run(py, || self.0.factor())?.into_iter().map(|(f, count)| (TowerElement(f), count)).collect())
    }

    fn __add__(&self, py: Python<'_>, other: Operand) -> PyResult<TowerElement> {
        self.with(py, other, |a, b| Ok(a + b))
    }

    fn __radd__(&self, py: Python<'_>, other: Operand) -> PyResult<TowerElement> {
        self.__add__(py, other)
    }

    fn __sub__(&self, py: Python<'_>, other: Operand) -> PyResult<TowerElement> {
        self.with(py, other, |a, b| Ok(a - b))
    }

    fn __rsub__(&self, py: Python<'_>, other: Operand) -> PyResult<TowerElement> {
        self.with(py, other, |a, b| Ok(b - a))
    }

    fn __mul__(&self, py: Python<'_>, other: Operand) -> PyResult<TowerElement> {
        self.with(py, other, |a, b| Ok(a * b))
    }

    fn __rmul__(&self, py: Python<'_>, other: Operand) -> PyResult<TowerElement> {
        self.__mul__(py, other)
    }

    fn __truediv__(&self, py: Python<'_>, other: Operand) -> PyResult<TowerElement> {
        self.with(py, other, |a, b| Ok(a * b.inverse()?))
    }

    fn __rtruediv__(&self, py: Python<'_>, other: Operand) -> PyResult<TowerElement> {
        self.with(py, other, |a, b| Ok(b * a.inverse()?))
    }

    fn __neg__(&self, py: Python<'_>) -> PyResult<TowerElement> {
        run(py, || Ok(TowerElement(-&self.0)))
    }

    fn __pow__(
        &self,
        py: Python<'_>,
        exponent: Int,
        modulus: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<TowerElement> {
        let (is_negative, size) = (exponent.0 < 0, Int(exponent.0.abs()).exponent(modulus)?);
        run(py, || if is_negative { self.0.inverse()?.pow(size) } else { self.0.pow(size) }).map(TowerElement)
    }

    fn __bool__(&self) -> bool {
        !self.0.is_zero()
    }

    fn __eq__(&self, other: &TowerElement) -> bool {
        self.0 == other.0
    }

    fn __hash__(&self) -> isize {
        hash_of(&(self.0.numerator(), self.0.denominator()))
    }

    fn __repr__(&self) -> String {
        format!("{:#}", self.0)
    }
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Tower>()?;
    module.add_class::<TowerElement>()
}
