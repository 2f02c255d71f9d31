//! Orders of variables.

use std::collections::HashSet;
use std::sync::Mutex;

use ferropoly as fp;
use pyo3::prelude::*;

use crate::convert::{items, wrap_all};
use crate::run::{exception, lock};
use crate::variable::{CONTEXT, Variable};

/// A list of variables from the lowest up. All others are above them, in the order of their making.
///
/// Polynomials follow `polypy.variable_order`; any other order is only a list.
#[pyclass(frozen, module = "polypy")]
pub struct VariableOrder {
    /// None for the order of the polynomials, which their context keeps.
    own: Option<Mutex<Vec<fp::Variable>>>,
}

impl VariableOrder {
    pub fn list(&self) -> Vec<fp::Variable> {
        self.own.as_ref().map_or_else(|| CONTEXT.order(), |list| lock(list).clone())
    }

    fn store(&self, mut list: Vec<fp::Variable>) -> PyResult<()> {
        let mut seen = HashSet::new();
        list.retain(|variable| seen.insert(variable.index()));
        match &self.own {
            Some(own) => *lock(own) = list,
            None => CONTEXT.set_order(&list).map_err(exception)?,
        }
        Ok(())
    }
}

#[pymethods]
impl VariableOrder {
    #[new]
    fn new(variables: &Bound<'_, PyAny>) -> PyResult<VariableOrder> {
        let order = VariableOrder { own: Some(Mutex::default()) };
        order.set(variables)?;
        Ok(order)
    }

    /// Replaces the list. A repeated variable keeps its first place.
    fn set(&self, variables: &Bound<'_, PyAny>) -> PyResult<()> {
        self.store(items::<Variable>(variables)?.into_iter().map(|variable| variable.0).collect())
    }

    /// Puts a variable on top of the list, unless it is listed.
    fn push(&self, variable: Variable) -> PyResult<()> {
        self.store(self.list().into_iter().chain([variable.0]).collect())
    }

    /// Takes the top variable off the list, if there is one.
    fn pop(&self) -> PyResult<()> {
        let mut list = self.list();
        list.pop();
        self.store(list)
    }

    /// -1, 0 or 1 as `x` is below, the same as or above `y`.
    fn cmp(&self, x: Variable, y: Variable) -> i32 {
        let list = self.list();
        let rank = |x: &fp::Variable| list.iter().position(|y| x == y).unwrap_or(list.len() + x.index());
        rank(&x.0).cmp(&rank(&y.0)) as i32
    }

    /// The listed variables, from the lowest up.
    pub fn variables(&self) -> Vec<Variable> {
        wrap_all(self.list())
    }

    fn __str__(&self) -> String {
        format!("{:?}", self.list())
    }

    fn __repr__(&self) -> String {
        format!("polypy.VariableOrder({:?})", self.list())
    }
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<VariableOrder>()?;
    module.add("variable_order", VariableOrder { own: None })
}
