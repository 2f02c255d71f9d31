//! Polynomials with rational coefficients, which arise when a polynomial meets a fraction.

use ferropoly as fp;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::assignment::Point;
use crate::convert::{Condition, Fraction, Int, hash_of, wrong_type};
use crate::polynomial::Polynomial;
use crate::run::{DomainError, exception, run};
use crate::sets::FeasibilitySet;
use crate::value::{Finite, Value};
use crate::variable::{CONTEXT, Variable, parsed_name};

/// An immutable polynomial with rational coefficients, from a text or made with operators: `x / 2 + 0.25`.
///
/// A result whose coefficients are all whole is a `Polynomial`. For algebra use the `numerator`, which has the same
/// roots, signs and factors.
#[pyclass(frozen, module = "polypy")]
pub struct RationalPolynomial(pub fp::RationalPolynomial);

/// As an argument, any polynomial, variable or rational number. As a result, a `Polynomial` if it can be.
pub struct AnyPolynomial(pub fp::RationalPolynomial);

impl FromPyObject<'_, '_> for AnyPolynomial {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<AnyPolynomial> {
        if let Ok(p) = object.cast::<RationalPolynomial>() {
            return Ok(AnyPolynomial(p.get().0.clone()));
        }
        if let Ok(p) = object.extract::<Polynomial>() {
            return Ok(AnyPolynomial(p.0.into()));
        }
        let number = object.extract::<Finite>().ok().and_then(|number| number.0.to_rational());
        let number = number.ok_or_else(|| wrong_type("a polynomial or a rational number", &object))?;
        let (numerator, denominator) = number.into_numer_denom();
        fp::RationalPolynomial::new(CONTEXT.constant(numerator), denominator)
            .map(AnyPolynomial)
            .map_err(exception)
    }
}

impl<'py> IntoPyObject<'py> for AnyPolynomial {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        match self.0.to_polynomial() {
            Some(p) => Polynomial(p).into_bound_py_any(py),
            None => RationalPolynomial(self.0).into_bound_py_any(py),
        }
    }
}

#[pymethods]
impl RationalPolynomial {
    #[new]
    fn new(value: &Bound<'_, PyAny>) -> PyResult<RationalPolynomial> {
        if !value.is_instance_of::<PyString>() {
            let p = value.extract::<AnyPolynomial>()?.0;
            let has_modulus = p.context().ring().modulus().is_some();
            return if has_modulus {
                Err(DomainError::new_err("residues are not rationals"))
            } else {
                Ok(Self(p))
            };
        }
        let text: String = value.extract()?;
        run(value.py(), || CONTEXT.parse_rational_with(&text, parsed_name)).map(RationalPolynomial)
    }

    /// Its value where all its variables have values.
    fn evaluate(&self, py: Python<'_>, assignment: Point) -> PyResult<Value> {
        run(py, || self.0.evaluate(&assignment.0)).map(Value::from)
    }

    /// Its sign, -1, 0 or 1, where all its variables have values.
    fn sgn(&self, py: Python<'_>, assignment: Point) -> PyResult<i32> {
        Polynomial(self.0.numerator()).sgn(py, assignment)
    }

    /// Its distinct real roots, ascending, where the variables below the top one have values.
    #[pyo3(signature = (assignment=None))]
    fn roots_isolate(&self, py: Python<'_>, assignment: Option<Point>) -> PyResult<Vec<Value>> {
        Polynomial(self.0.numerator()).roots_isolate(py, assignment)
    }

    /// The values of its top variable at which its sign meets one of the `SGN_` conditions.
    fn feasible_set(
        &self,
        py: Python<'_>,
        assignment: Point,
        condition: Condition,
    ) -> PyResult<FeasibilitySet> {
        Polynomial(self.0.numerator()).feasible_set(py, assignment, condition)
    }

    /// Its variables, from the top one down.
    fn vars(&self) -> Vec<Variable> {
        Polynomial(self.0.numerator()).vars()
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        run(py, || Ok(self.0.readable()))
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        match (self.0.to_polynomial(), self.0.to_rational()) {
            (_, Some(q)) => Fraction(q).into_pyobject(py)?.hash(),
            (Some(p), None) => Ok(hash_of(&p)),
            (None, None) => Ok(hash_of(&self.0)),
        }
    }

    fn __bool__(&self) -> bool {
        !self.0.numerator().is_zero()
    }
}

/// The operators that make sense with rational coefficients.
macro_rules! operators {
    ($($class:ident)*) => {$(
        operators!($class;
            __add__ __radd__ |a, b| Ok(a + b),
            __sub__ __rsub__ |a, b| Ok(a - b),
            __mul__ __rmul__ |a, b| Ok(a * b),
            __truediv__ __rtruediv__ fp::RationalPolynomial::div_exact
        );
    )*};
    ($class:ident; $($forward:ident $backward:ident $operation:expr),*) => {
        impl $class {
            pub fn rational(&self) -> fp::RationalPolynomial {
                self.0.clone().into()
            }
        }

        #[pymethods]
        impl $class {
            $(
                fn $forward(&self, py: Python<'_>, other: AnyPolynomial) -> PyResult<AnyPolynomial> {
                    apply(py, &self.rational(), &other.0, $operation)
                }

                fn $backward(&self, py: Python<'_>, other: AnyPolynomial) -> PyResult<AnyPolynomial> {
                    apply(py, &other.0, &self.rational(), $operation)
                }
            )*

            fn __pow__(&self, py: Python<'_>, exponent: Int, modulus: Option<&Bound<'_, PyAny>>) -> PyResult<AnyPolynomial> {
                let exponent = exponent.exponent(modulus)?;
                run(py, || self.rational().pow(exponent)).map(AnyPolynomial)
            }

            fn __neg__(&self) -> AnyPolynomial {
                AnyPolynomial(-self.rational())
            }

            fn __pos__(&self) -> AnyPolynomial {
                AnyPolynomial(self.rational())
            }

            /// It times its denominator.
            #[getter]
            fn numerator(&self) -> Polynomial {
                Polynomial(self.rational().numerator())
            }

            /// The least positive integer that makes all its coefficients whole.
            #[getter]
            fn denominator(&self) -> Int {
                Int(self.rational().denominator())
            }
        }
    };
}
operators!(Variable Polynomial RationalPolynomial);

fn apply(
    py: Python<'_>,
    a: &fp::RationalPolynomial,
    b: &fp::RationalPolynomial,
    operation: fn(
        &fp::RationalPolynomial,
        &fp::RationalPolynomial,
    ) -> Result<fp::RationalPolynomial, fp::Error>,
) -> PyResult<AnyPolynomial> {
    run(py, || operation(a, b)).map(AnyPolynomial)
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<RationalPolynomial>()
}
