//! Linear equations and inequalities over the rationals.

use ferropoly::{self as fp, LinearSolution as Found};
use pyo3::prelude::*;

use crate::assignment::Assignment;
use crate::convert::{Condition, items};
use crate::polynomial::Polynomial;
use crate::run::run;

/// What `solve_linear` finds. It is true if there is a solution.
#[pyclass(frozen, module = "polypy")]
pub struct LinearSolution(Found);

#[pymethods]
impl LinearSolution {
    /// A rational value for each variable that occurs, or None.
    #[getter]
    fn point(&self) -> Option<Assignment> {
        if let Found::Point(point) = &self.0 { Some(point.clone().into()) } else { None }
    }

    /// The ascending indices of constraints that cannot all hold, or None.
    #[getter]
    fn core(&self) -> Option<Vec<usize>> {
        if let Found::Core(core) = &self.0 { Some(core.clone()) } else { None }
    }

    fn __bool__(&self) -> bool {
        matches!(self.0, Found::Point(_))
    }

    fn __repr__(&self) -> String {
        match &self.0 {
            Found::Point(point) => format!("LinearSolution(point={point})"),
            Found::Core(core) => format!("LinearSolution(core={core:?})"),
        }
    }
}

/// Solves pairs of a linear polynomial and an `SGN_` condition other than `SGN_NE_0`, by the exact simplex method.
#[pyfunction]
fn solve_linear(constraints: &Bound<'_, PyAny>) -> PyResult<LinearSolution> {
    let system: Vec<_> =
        items::<(Polynomial, Condition)>(constraints)?.into_iter().map(|(p, sign)| (p.0, sign.0)).collect();
    run(constraints.py(), || fp::solve_linear(&system)).map(LinearSolution)
}

pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<LinearSolution>()?;
    module.add_function(wrap_pyfunction!(solve_linear, module)?)
}
