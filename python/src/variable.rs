//! Variables, and what names refer to.

use std::collections::{HashMap, VecDeque};
use std::sync::{LazyLock, Mutex};

use ferropoly::{self as fp, Context, Error};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyString, PyTuple};

use crate::convert::hash_of;
use crate::run::{exception, lock};
use crate::univariate::CoefficientRing;

/// The one context of all polynomials, as in libpoly's module.
pub static CONTEXT: LazyLock<Context> = LazyLock::new(Context::new);

/// That context with its coefficients in a ring, or in the integers.
pub fn context_over(ring: Option<&CoefficientRing>) -> Context {
    ring.map_or_else(|| CONTEXT.clone(), |ring| CONTEXT.over(&ring.0))
}

/// The variables of each name, from the newest back. Texts and pickles refer to variables through this.
static NAMESAKES: LazyLock<Mutex<HashMap<String, VecDeque<fp::Variable>>>> = LazyLock::new(Mutex::default);

/// The variable of this name that has `age` newer namesakes. It is made if need be.
pub fn named(name: &str, age: usize) -> Result<fp::Variable, Error> {
    let mut all = lock(&NAMESAKES);
    let namesakes = all.entry(name.to_owned()).or_default();
    while namesakes.len() <= age {
        namesakes.push_back(CONTEXT.fresh_variable(name)?);
    }
    Ok(namesakes[age].clone())
}

/// What a name in a text means.
pub fn parsed_name(name: &str) -> fp::Variable {
    named(name, 0).expect("a parsed name is valid")
}

/// How many newer variables have its name.
pub fn age(variable: &fp::Variable) -> usize {
    let all = lock(&NAMESAKES);
    let place = all.get(&variable.to_string()).and_then(|list| list.iter().position(|x| x == variable));
    place.expect("every variable is listed under its name")
}

/// A new variable, distinct from all others even if it has the same name.
///
/// `parse` and unpickling take a name to mean the newest variable that has it.
#[pyclass(frozen, module = "polypy")]
#[derive(Clone)]
pub struct Variable(pub fp::Variable);

impl From<fp::Variable> for Variable {
    fn from(variable: fp::Variable) -> Variable {
        Variable(variable)
    }
}

#[pymethods]
impl Variable {
    #[new]
    fn new(name: &Bound<'_, PyAny>) -> PyResult<Variable> {
        let text = if name.is_instance_of::<PyBytes>() { &name.call_method0("decode")? } else { name };
        let name: String = text.extract()?;
        let variable = CONTEXT.fresh_variable(&name).map_err(exception)?;
        lock(&NAMESAKES).entry(name).or_default().push_front(variable.clone());
        Ok(Variable(variable))
    }

    fn __str__(&self) -> String {
        self.0.to_string()
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        Ok(format!("Variable({})", PyString::new(py, &self.0.to_string()).repr()?))
    }

    fn __hash__(&self) -> isize {
        hash_of(&fp::Polynomial::from(&self.0))
    }
}

/// The newest variable of this name, which is made if there is none.
#[pyfunction]
fn _named(name: &str) -> PyResult<Variable> {
    named(name, 0).map(Variable).map_err(exception)
}

/// A tuple of the variables of these names, which spaces or commas set apart: `x, y = variables("x y")`.
///
/// As in `parse`, a name means the newest variable that has it, or a new one. So the same names give the same variables.
#[pyfunction]
fn variables<'py>(py: Python<'py>, names: &str) -> PyResult<Bound<'py, PyTuple>> {
    let names = names.split(|c: char| c == ',' || c.is_whitespace()).filter(|name| !name.is_empty());
    PyTuple::new(py, names.map(_named).collect::<PyResult<Vec<_>>>()?)
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.setattr("_named", wrap_pyfunction!(_named, module)?)?;
    module.add_function(wrap_pyfunction!(variables, module)?)?;
    module.add_class::<Variable>()
}
