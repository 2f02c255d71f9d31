//! Lazard lifting.

use std::sync::{Arc, Mutex};

use ferropoly as fp;
use pyo3::exceptions::PyIndexError;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::assignment::Point;
use crate::convert::{Condition, wrap_all};
use crate::polynomial::Polynomial;
use crate::run::{exception, lock, run};
use crate::sets::Interval;
use crate::value::{Finite, Value};
use crate::variable::{CONTEXT, Variable};

/// A sample point for Lazard evaluation: a stack of coordinates, evaluated in the order of their pushes.
#[pyclass(frozen, module = "polypy")]
pub struct LazardEvaluator(Mutex<Arc<fp::LazardEvaluator>>);

impl LazardEvaluator {
    fn snapshot(&self) -> Arc<fp::LazardEvaluator> {
        lock(&self.0).clone()
    }
}

#[pymethods]
impl LazardEvaluator {
    #[new]
    fn new() -> LazardEvaluator {
        LazardEvaluator(Mutex::new(Arc::new(fp::LazardEvaluator::new(&CONTEXT))))
    }

    /// Appends the coordinate of a variable that has none.
    fn push(&self, variable: Variable, value: Finite) -> PyResult<()> {
        Arc::make_mut(&mut lock(&self.0)).push(&variable.0, value.0).map_err(exception)
    }

    /// Removes the last coordinate, and returns its variable and its value.
    fn pop(&self) -> PyResult<(Variable, Value)> {
        let last = Arc::make_mut(&mut lock(&self.0)).pop();
        let (variable, value) = last.ok_or_else(|| PyIndexError::new_err("the point has no coordinates"))?;
        Ok((variable.into(), value.into()))
    }

    /// Whether the polynomial at the point is zero in its other variables.
    fn vanishes(&self, py: Python<'_>, polynomial: Polynomial) -> PyResult<bool> {
        run(py, || self.snapshot().vanishes(&polynomial.0))
    }

    /// For each coordinate `x = a`, how often `x - a` is divided out of a nonzero polynomial.
    fn valuation<'py>(&self, py: Python<'py>, polynomial: Polynomial) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, run(py, || self.snapshot().valuation(&polynomial.0))?)
    }

    /// The distinct real roots, ascending, of what is then left, in the one variable that is no coordinate.
    fn roots_isolate(&self, py: Python<'_>, polynomial: Polynomial) -> PyResult<Vec<Value>> {
        run(py, || self.snapshot().roots(&polynomial.0)).map(wrap_all)
    }

    /// The maximal intervals of that variable on which the sign of the polynomial itself fails an `SGN_` condition.
    fn infeasible_regions(
        &self,
        py: Python<'_>,
        polynomial: Polynomial,
        condition: Condition,
    ) -> PyResult<Vec<Interval>> {
        let regions = run(py, || self.snapshot().infeasible_regions(&polynomial.0, condition.0))?;
        Ok(wrap_all(regions.intervals().to_vec()))
    }
}

#[pymethods]
impl Polynomial {
    /// Like `roots_isolate` for a nonzero polynomial, by Lazard evaluation in `polypy.variable_order`.
    #[pyo3(signature = (assignment=None))]
    fn roots_isolate_lazard(&self, py: Python<'_>, assignment: Option<Point>) -> PyResult<Vec<Value>> {
        run(py, || self.0.lazard_roots(&assignment.unwrap_or_default().0)).map(wrap_all)
    }

    /// Whether it is zero for every value of its top variable. The other variables must have values.
    fn vanishes_identically(&self, py: Python<'_>, assignment: Point) -> PyResult<bool> {
        run(py, || self.0.vanishes_identically(&assignment.0))
    }
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<LazardEvaluator>()
}
