//! Pickles and copies.
//!
//! A pickle is a call `polypy._restore(version, class name, state)`. It is a stored format: every release reads
//! all earlier versions, and a change to a state needs a new version. The states of version 1:
//!
//! | class | state |
//! |---|---|
//! | `Variable` | `(name, age)`, where the age counts the newer variables of that name |
//! | `Polynomial` | `(variables by the order of their making, [(coefficient, [(place in that list, exponent)])])` |
//! | `ModularPolynomial`, a `Polynomial` with a modulus | `(ring, that over the integers)` |
//! | `RationalPolynomial` | `(numerator, denominator)` |
//! | `Formula` | the list of its [parts](crate::parts) |
//! | `Value`, `AlgebraicNumber` | the printed text |
//! | `CoefficientRing` | the modulus, or None |
//! | `UPolynomial` | `(ring, coefficients)` |
//! | `Interval` | `(lower, upper, lower_open, upper_open)` |
//! | `FeasibilitySet`, `VariableOrder`, `Assignment` | a list of the intervals, the variables, or the items |

use ferropoly as fp;
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyTuple};

use crate::assignment::Assignment;
use crate::convert::Int;
use crate::extended::Extended;
use crate::formula::Formula;
use crate::order::VariableOrder;
use crate::parts::assemble;
use crate::polynomial::Polynomial;
use crate::rational::RationalPolynomial;
use crate::run::{exception, invalid, run};
use crate::sets::{FeasibilitySet, Interval};
use crate::univariate::{CoefficientRing, UPolynomial};
use crate::value::{AlgebraicNumber, Value};
use crate::variable::{CONTEXT, Variable, age, named};

pyo3::import_exception!(pickle, UnpicklingError);

const VERSION: u32 = 1;

type Terms = Vec<(Int, Vec<(usize, u32)>)>;

fn polynomial_state(p: &fp::Polynomial) -> (Vec<Variable>, Terms) {
    let mut variables = p.variables();
    variables.sort_by_key(fp::Variable::index);
    let place =
        |(x, exponent): (fp::Variable, u32)| (variables.partition_point(|y| y.index() < x.index()), exponent);
    let terms =
        p.terms().into_iter().map(|(c, powers)| (Int(c), powers.into_iter().map(place).collect())).collect();
    (variables.into_iter().map(Variable).collect(), terms)
}

fn restore_polynomial((variables, terms): (Vec<Variable>, Terms)) -> Result<Polynomial, fp::Error> {
    let power = |(place, exponent): (usize, u32)| Some((variables.get(place)?.0.clone(), exponent));
    let term =
        |(c, powers): (Int, Vec<_>)| Some((c.0, powers.into_iter().map(power).collect::<Option<_>>()?));
    let terms: Option<Vec<_>> = terms.into_iter().map(term).collect();
    CONTEXT.polynomial(terms.ok_or_else(|| invalid("a term has an unlisted variable"))?).map(Polynomial)
}

/// Makes an object from its pickled state.
#[pyfunction]
fn _restore(version: u32, kind: String, state: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
    let py = state.py();
    if !(1..=VERSION).contains(&version) {
        return Err(UnpicklingError::new_err(format!("a pickle of version {version} needs a newer polypy")));
    }
    let construct =
        |arguments: Bound<'_, PyTuple>| Ok(py.import("polypy")?.getattr(&kind)?.call1(arguments)?.unbind());
    match kind.as_str() {
        "Variable" => {
            let (name, age): (String, usize) = state.extract()?;
            Variable(named(&name, age).map_err(exception)?).into_py_any(py)
        }
        "Polynomial" => {
            let state = state.extract()?;
            run(py, || restore_polynomial(state))?.into_py_any(py)
        }
        "ModularPolynomial" => {
            let (ring, p): (PyRef<CoefficientRing>, Polynomial) = state.extract()?;
            let context = CONTEXT.over(&ring.0);
            Polynomial(run(py, || context.convert(&p.0))?).into_py_any(py)
        }
        "RationalPolynomial" => {
            let (p, denominator): (Polynomial, Int) = state.extract()?;
            RationalPolynomial(run(py, || fp::RationalPolynomial::new(p.0, denominator.0))?).into_py_any(py)
        }
        "Formula" => assemble(py, state.extract()?)?.into_py_any(py),
        "AlgebraicNumber" => {
            let text: String = state.extract()?;
            AlgebraicNumber::create(py, run(py, || Extended::parse(&text)?.finite().cloned())?)?
                .into_py_any(py)
        }
        "Assignment" => construct(PyTuple::new(py, [PyDict::from_sequence(state)?])?),
        "UPolynomial" | "Interval" => construct(state.cast::<PyTuple>()?.clone()),
        "Value" | "CoefficientRing" | "FeasibilitySet" | "VariableOrder" => {
            construct(PyTuple::new(py, [state])?)
        }
        _ => Err(UnpicklingError::new_err(format!("a pickled {kind} needs a newer polypy"))),
    }
}

/// The result of `__reduce__`.
fn reduce<'py>(this: &Bound<'py, PyAny>, state: impl IntoPyObject<'py>) -> PyResult<Py<PyAny>> {
    let class = if this.is_instance_of::<Value>() && !this.is_instance_of::<AlgebraicNumber>() {
        "Value".to_owned()
    } else {
        this.get_type().name()?.to_string()
    };
    reduce_as(this.py(), &class, state)
}

fn reduce_as<'py>(py: Python<'py>, kind: &str, state: impl IntoPyObject<'py>) -> PyResult<Py<PyAny>> {
    (py.import("polypy")?.getattr("_restore")?, (VERSION, kind, state.into_py_any(py)?)).into_py_any(py)
}

macro_rules! pickled {
    ($($class:ident |$object:ident| $state:expr;)*) => {$(
        #[pymethods]
        impl $class {
            fn __reduce__(this: &Bound<'_, Self>) -> PyResult<Py<PyAny>> {
                let $object = this.get();
                reduce(this.as_any(), $state)
            }
        }
    )*};
}
pickled! {
    Variable |x| (x.0.to_string(), age(&x.0));
    RationalPolynomial |p| (Polynomial(p.0.numerator()), Int(p.0.denominator()));
    Value |value| value.0.to_string();
    CoefficientRing |ring| ring.modulus();
    UPolynomial |f| (f.ring(), f.coefficients());
    Interval |range| (range.lower(), range.upper(), range.lower_open(), range.upper_open());
    FeasibilitySet |set| set.intervals();
    VariableOrder |order| order.variables();
    Assignment |point| point.items();
}

#[pymethods]
impl Polynomial {
    fn __reduce__(&self, py: Python<'_>) -> PyResult<Py<PyAny>> {
        let ring = self.0.context().ring();
        if ring.modulus().is_none() {
            return reduce_as(py, "Polynomial", polynomial_state(&self.0));
        }
        reduce_as(
            py,
            "ModularPolynomial",
            (CoefficientRing(ring), Polynomial(run(py, || CONTEXT.convert(&self.0))?)),
        )
    }
}

#[pymethods]
impl Formula {
    fn __reduce__(&self, py: Python<'_>) -> PyResult<Py<PyAny>> {
        reduce_as(py, "Formula", self._parts(py)?)
    }
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    // Pickles name the package, so that they outlive a change of its layout.
    let restore = wrap_pyfunction!(_restore, module)?;
    restore.setattr("__module__", "polypy")?;
    module.setattr("_restore", restore)
}
