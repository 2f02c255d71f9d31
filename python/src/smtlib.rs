//! SMT-LIB 2.6.

use std::sync::Mutex;
use std::time::Duration;

use ferropoly as fp;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

use crate::formula::Formula;
use crate::run::{DomainError, run};
use crate::variable::{CONTEXT, named};

#[pymethods]
impl Formula {
    /// The conjunction of the assertions that stand at the end of an SMT-LIB script.
    ///
    /// A name means the newest variable that has it, or else a new one.
    #[staticmethod]
    fn from_smtlib(py: Python<'_>, text: String) -> PyResult<Formula> {
        let variable = |name: &str| named(name, 0).expect("the reader's names have no zero byte");
        run(py, || CONTEXT.parse_smtlib_with(&text, variable)).map(Formula)
    }

    /// An SMT-LIB script that declares its free variables, asserts it, and checks it.
    fn to_smtlib(&self, py: Python<'_>) -> PyResult<String> {
        run(py, || self.0.to_smtlib())
    }

    /// An SMT-LIB term.
    fn to_smtlib_term(&self, py: Python<'_>) -> PyResult<String> {
        run(py, || self.0.to_smtlib_term())
    }
}

/// A solver that takes SMT-LIB commands, over the reals or a prime field, and gives the responses.
///
/// A question that takes more than `timeout` seconds gets the response `unknown`.
#[pyclass(frozen, module = "polypy")]
pub struct SmtScript(Mutex<fp::SmtScript>);

#[pymethods]
impl SmtScript {
    #[new]
    #[pyo3(signature = (timeout=None))]
    fn new(timeout: Option<f64>) -> PyResult<SmtScript> {
        let timeout = timeout.map(Duration::try_from_secs_f64).transpose();
        let mut script = fp::SmtScript::new();
        script.set_timeout(timeout.map_err(|_| DomainError::new_err("the timeout is no number of seconds"))?);
        Ok(SmtScript(Mutex::new(script)))
    }

    /// Carries out whole commands and returns their responses. After an error the rest of the text is dropped.
    fn run(&self, py: Python<'_>, commands: String) -> PyResult<String> {
        let mut guard = self.0.try_lock().map_err(|_| PyRuntimeError::new_err("the script is running"))?;
        let script = &mut *guard;
        run(py, || script.run(&commands))
    }
}

pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<SmtScript>()
}
