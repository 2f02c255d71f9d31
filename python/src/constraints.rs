//! Formulas from comparisons and from text.

use std::cmp::Ordering;
use std::ffi::CStr;

use ferropoly::{self as fp, SignCondition};
use pyo3::IntoPyObjectExt;
use pyo3::basic::CompareOp;
use pyo3::exceptions::{PyTypeError, PyUserWarning};
use pyo3::prelude::*;
use pyo3::types::PyBool;

use crate::convert::{Condition, hash_of};
use crate::formula::Formula;
use crate::polynomial::Polynomial;
use crate::rational::{AnyPolynomial, RationalPolynomial};
use crate::run::run;
use crate::univariate::CoefficientRing;
use crate::variable::{Variable, context_over, parsed_name};

/// What `<`, `<=`, `>` and `>=` make of polynomials: the constraint on their values.
///
/// So that polynomials still sort, its truth value is that of libpoly's order of polynomials.
#[pyclass(frozen, extends = Formula, module = "polypy")]
pub struct Comparison {
    /// None where libpoly's module has no order: with fractions, and between a variable and a number.
    in_order: Option<bool>,
    /// `0 < p < 1` and `p > 0 and q > 0` ask for a truth value too, and would lose a constraint.
    looks_like_a_slip: bool,
}

#[pymethods]
impl Comparison {
    fn __bool__(&self, py: Python<'_>) -> PyResult<bool> {
        let in_order = self.in_order.ok_or_else(|| {
            PyTypeError::new_err("a constraint has no truth value: write (0 < x) & (x < 1), with &, | and ~")
        })?;
        if self.looks_like_a_slip {
            warn(py, c"this compares polynomials by their order, not their values: combine with &, | and ~")?;
        }
        Ok(in_order)
    }

    // In all else that a bool does, as in `(p > q) - (p < q)`, it stands for its truth value.
    fn __int__(&self, py: Python<'_>) -> PyResult<i32> {
        self.__bool__(py).map(i32::from)
    }

    fn __sub__(&self, py: Python<'_>, other: &Comparison) -> PyResult<i32> {
        Ok(self.__int__(py)? - other.__int__(py)?)
    }

    fn __eq__(&self, py: Python<'_>, other: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        let theirs = match other.cast::<Comparison>() {
            Ok(other) if std::ptr::eq(self, other.get()) => return true.into_py_any(py),
            Ok(other) => other.get().in_order,
            Err(_) => other.cast::<PyBool>().ok().map(|truth| truth.is_true()),
        };
        let (Some(ours), Some(theirs)) = (self.in_order, theirs) else { return Ok(py.NotImplemented()) };
        if !other.is_instance_of::<PyBool>() {
            warn(py, c"this compares truth values in the order of polynomials, not the constraints")?;
        }
        (ours == theirs).into_py_any(py)
    }

    // Like any formula, so that a set of constraints loses none.
    fn __hash__(&self) -> isize {
        hash_of(&std::ptr::from_ref(self))
    }
}

fn warn(py: Python<'_>, message: &CStr) -> PyResult<()> {
    PyErr::warn(py, &py.get_type::<PyUserWarning>(), message, 1)
}

/// An operand of a comparison, with what libpoly's order needs to know of it.
enum Side {
    Variable(fp::Variable),
    Polynomial(fp::Polynomial),
    Integer(fp::Polynomial),
    Other,
}

impl Side {
    fn of(object: &Bound<'_, PyAny>) -> Side {
        match (object.cast::<Variable>(), object.extract::<Polynomial>()) {
            (Ok(x), _) => Side::Variable(x.get().0.clone()),
            (_, Ok(p)) if object.is_instance_of::<Polynomial>() => Side::Polynomial(p.0),
            (_, Ok(p)) => Side::Integer(p.0),
            _ => Side::Other,
        }
    }

    fn order(&self, other: &Side) -> Option<Ordering> {
        match (self, other) {
            (Side::Variable(x), Side::Variable(y)) => Some(x.index().cmp(&y.index())),
            (Side::Variable(x), Side::Polynomial(q)) => Some(q.compare(&x.into()).reverse()),
            (Side::Polynomial(p), Side::Variable(y)) => Some(p.compare(&y.into())),
            (Side::Polynomial(p), Side::Polynomial(q) | Side::Integer(q)) => Some(p.compare(q)),
            _ => None,
        }
    }
}

fn compare(left: &Bound<'_, PyAny>, right: &Bound<'_, PyAny>, op: CompareOp) -> PyResult<Py<PyAny>> {
    let py = left.py();
    let (Ok(AnyPolynomial(a)), Ok(AnyPolynomial(b))) = (left.extract(), right.extract()) else {
        return Ok(py.NotImplemented());
    };
    let relation = match op {
        CompareOp::Eq | CompareOp::Ne => {
            return (are_equal(&a, &b) == matches!(op, CompareOp::Eq)).into_py_any(py);
        }
        CompareOp::Lt => SignCondition::Less,
        CompareOp::Le => SignCondition::LessOrEqual,
        CompareOp::Gt => SignCondition::Greater,
        CompareOp::Ge => SignCondition::GreaterOrEqual,
    };
    let (left, right) = (Side::of(left), Side::of(right));
    let in_order = run(py, || Ok(left.order(&right)))?.map(|ordering| op.matches(ordering));
    if [&a, &b].iter().any(|p| p.context().ring().modulus().is_some()) {
        // Residues have no order of values.
        return in_order.map_or(Ok(py.NotImplemented()), |truth| truth.into_py_any(py));
    }
    let looks_like_a_slip = matches!(right, Side::Integer(_)) && a.to_rational().is_none();
    let formula = Formula(run(py, || a.constraint(relation, &b))?);
    Py::new(py, (Comparison { in_order, looks_like_a_slip }, formula)).map(Py::into_any)
}

/// A constant with a modulus equals the integer that it prints as, as it hashes like it.
fn are_equal(a: &fp::RationalPolynomial, b: &fp::RationalPolynomial) -> bool {
    a.to_rational().map_or_else(|| a == b, |constant| Some(constant) == b.to_rational())
}

macro_rules! compared {
    ($($class:ident)*) => {$(
        #[pymethods]
        impl $class {
            fn __richcmp__(this: &Bound<'_, Self>, other: &Bound<'_, PyAny>, op: CompareOp) -> PyResult<Py<PyAny>> {
                compare(this, other, op)
            }
        }
    )*};
}
compared!(Variable Polynomial RationalPolynomial);

/// The constraint that the sign of `left - right` meets one of the `SGN_` conditions.
#[pyfunction]
fn _relation(
    py: Python<'_>,
    left: AnyPolynomial,
    condition: Condition,
    right: AnyPolynomial,
) -> PyResult<Formula> {
    run(py, || left.0.constraint(condition.0, &right.0)).map(Formula)
}

/// The equation `left = right`. `==` tells whether two polynomials are the same.
#[pyfunction(name = "Eq")]
fn equation(py: Python<'_>, left: AnyPolynomial, right: AnyPolynomial) -> PyResult<Formula> {
    _relation(py, left, Condition(SignCondition::Equal), right)
}

/// The constraint that the two sides have different values.
#[pyfunction(name = "Ne")]
fn disequation(py: Python<'_>, left: AnyPolynomial, right: AnyPolynomial) -> PyResult<Formula> {
    _relation(py, left, Condition(SignCondition::NotEqual), right)
}

/// Reads a formula, such as "exists x: x/2 + 0.25 > y and not x^2 = 2". Names are as for `parse`.
#[pyfunction]
#[pyo3(signature = (text, ring=None))]
fn parse_formula(py: Python<'_>, text: String, ring: Option<&CoefficientRing>) -> PyResult<Formula> {
    run(py, || context_over(ring).parse_formula_with(&text, parsed_name)).map(Formula)
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Comparison>()?;
    module.add_function(wrap_pyfunction!(equation, module)?)?;
    module.add_function(wrap_pyfunction!(disequation, module)?)?;
    module.add_function(wrap_pyfunction!(parse_formula, module)?)?;
    module.setattr("_relation", wrap_pyfunction!(_relation, module)?)
}
