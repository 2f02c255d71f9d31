//! Values for variables.

use std::sync::{Arc, Mutex};

use ferropoly as fp;
use pyo3::prelude::*;
use pyo3::types::PyDict;

use crate::convert::{Fraction, Int, wrong_type};
use crate::run::{lock, run};
use crate::value::{Finite, Value};
use crate::variable::{CONTEXT, Variable};

/// Values for some variables: a sample point. It starts as a copy of `values`, a dict or an assignment.
#[pyclass(frozen, module = "polypy")]
pub struct Assignment(Mutex<Arc<fp::Assignment>>);

/// An `Assignment` or a dict, as it was when a call began.
pub struct Point(pub Arc<fp::Assignment>);

impl Default for Point {
    fn default() -> Point {
        Point(Arc::new(fp::Assignment::new(&CONTEXT)))
    }
}

impl FromPyObject<'_, '_> for Point {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Point> {
        if let Ok(assignment) = object.cast::<Assignment>() {
            return Ok(Point(assignment.get().snapshot()));
        }
        let dict = object.cast::<PyDict>().map_err(|_| wrong_type("an Assignment or a dict", &object))?;
        let mut point = fp::Assignment::new(&CONTEXT);
        for entry in dict.items() {
            let (variable, value): (Variable, Finite) = entry.extract()?;
            point.set(&variable.0, value.0);
        }
        Ok(Point(Arc::new(point)))
    }
}

impl From<fp::Assignment> for Assignment {
    fn from(point: fp::Assignment) -> Assignment {
        Assignment(Mutex::new(Arc::new(point)))
    }
}

impl Assignment {
    pub fn snapshot(&self) -> Arc<fp::Assignment> {
        lock(&self.0).clone()
    }
}

#[pymethods]
impl Assignment {
    #[new]
    #[pyo3(signature = (values=None))]
    fn new(values: Option<Point>) -> Assignment {
        Assignment(Mutex::new(values.unwrap_or_default().0))
    }

    /// Gives a variable a finite value, or the quotient of two integers. A float counts for its exact value.
    #[pyo3(signature = (variable, value, denominator=None))]
    fn set_value(
        &self,
        variable: Variable,
        value: &Bound<'_, PyAny>,
        denominator: Option<Int>,
    ) -> PyResult<()> {
        let value = match denominator {
            Some(denominator) => Fraction::new(value.extract()?, denominator)?.0.into(),
            None => value.extract::<Finite>()?.0,
        };
        Arc::make_mut(&mut lock(&self.0)).set(&variable.0, value);
        Ok(())
    }

    /// The value of a variable, or None.
    fn get_value(&self, variable: Variable) -> Option<Value> {
        self.snapshot().get(&variable.0).cloned().map(Value::from)
    }

    /// Takes the value of a variable away, if it has one.
    fn unset_value(&self, variable: Variable) {
        Arc::make_mut(&mut lock(&self.0)).remove(&variable.0);
    }

    /// The pairs of a variable and its value, in the order of the variables' making.
    pub fn items(&self) -> Vec<(Variable, Value)> {
        self.snapshot().iter().map(|(variable, value)| (variable.into(), value.clone().into())).collect()
    }

    fn __eq__(&self, py: Python<'_>, other: &Assignment) -> PyResult<bool> {
        run(py, || Ok(self.snapshot().iter().eq(other.snapshot().iter())))
    }

    fn __repr__(&self, py: Python<'_>) -> String {
        py.detach(|| format!("{:#}", self.snapshot()))
    }
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Assignment>()
}
