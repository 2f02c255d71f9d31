//! Deciding formulas, with constraints that are pushed and popped.

use std::sync::{Mutex, TryLockError};

use ferropoly::{self as fp, Error};
use pyo3::prelude::*;

use crate::assignment::Assignment;
use crate::convert::items;
use crate::formula::Formula;
use crate::run::{invalid, run};
use crate::variable::{CONTEXT, Variable};

/// Runs `work` on an object that serves one call at a time. To wait for another could be to wait for ever, in a
/// signal handler or after a fork.
pub fn run_on<T: Send, R: Send>(
    py: Python<'_>,
    object: &Mutex<T>,
    work: impl FnOnce(&mut T) -> Result<R, Error> + Send,
) -> PyResult<R> {
    run(py, || match object.try_lock() {
        Ok(mut object) => work(&mut object),
        Err(TryLockError::Poisoned(poisoned)) => work(&mut poisoned.into_inner()),
        Err(TryLockError::WouldBlock) => Err(invalid("the object is in use by another call")),
    })
}

/// Decides whether formulas can all be true, while they come and go: over the reals, or modulo the prime of `ring`.
///
/// A model has been checked by evaluation. A check that is stopped changes nothing, and may be repeated.
#[pyclass(frozen, module = "polypy")]
pub struct Solver(Mutex<fp::Solver>);

#[pymethods]
impl Solver {
    #[new]
    #[pyo3(signature = (ring=None))]
    fn new(ring: Option<&crate::univariate::CoefficientRing>) -> Solver {
        let context = ring.map_or_else(|| CONTEXT.clone(), |ring| CONTEXT.over(&ring.0));
        Solver(Mutex::new(fp::Solver::new(&context)))
    }

    /// Asserts a formula, and returns the index by which a core names it: the number of assertions before it.
    fn add(&self, py: Python<'_>, formula: &Formula) -> PyResult<usize> {
        run_on(py, &self.0, |solver| solver.assert(&formula.0))
    }

    /// Marks the assertions as they are now.
    fn push(&self, py: Python<'_>) -> PyResult<()> {
        run_on(py, &self.0, |solver| {
            solver.push();
            Ok(())
        })
    }

    /// Takes back the last mark, and what was asserted since.
    fn pop(&self, py: Python<'_>) -> PyResult<()> {
        run_on(py, &self.0, fp::Solver::pop)
    }

    /// Has the variables take values in this order. Given none, it tries several orders and methods, as at first.
    fn set_order(&self, variables: &Bound<'_, PyAny>) -> PyResult<()> {
        let order: Vec<_> = items::<Variable>(variables)?.into_iter().map(|variable| variable.0).collect();
        run_on(variables.py(), &self.0, |solver| solver.set_order(&order))
    }

    /// Whether some values of the variables make all assertions true.
    fn check(&self, py: Python<'_>) -> PyResult<bool> {
        run_on(py, &self.0, fp::Solver::check)
    }

    /// After a check that was true, and before any change: a value for each free variable of the assertions.
    fn model(&self, py: Python<'_>) -> PyResult<Assignment> {
        run_on(py, &self.0, |solver| solver.model()).map(Assignment::from)
    }

    /// Like `model`, for a Boolean variable. One that does not occur is false.
    fn truth(&self, py: Python<'_>, variable: Variable) -> PyResult<bool> {
        run_on(py, &self.0, |solver| solver.truth(&variable.0))
    }

    /// After a check that was false, and before any change: the indices of assertions that cannot all hold.
    fn core(&self, py: Python<'_>) -> PyResult<Vec<usize>> {
        run_on(py, &self.0, fp::Solver::core)
    }
}

pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Solver>()
}
