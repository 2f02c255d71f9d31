//! Formulas and quantifier elimination.

use ferropoly::{self as fp, Error, FormulaKind};
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;

use crate::convert::{Condition, items};
use crate::polynomial::Polynomial;
use crate::rational::AnyPolynomial;
use crate::run::run;
use crate::variable::Variable;

/// The constraint that the sign of a polynomial meets an `SGN_` condition.
///
/// Formulas combine with `&`, `|` and `~`, and with `exists` and `forall`. Parts are shared, never copied.
#[pyclass(frozen, subclass, module = "polypy")]
#[derive(Clone)]
pub struct Formula(pub fp::Formula);

fn built(py: Python<'_>, build: impl FnOnce() -> fp::Formula + Send) -> PyResult<Formula> {
    run(py, || Ok(Formula(build())))
}

fn formulas_of(iterable: &Bound<'_, PyAny>) -> PyResult<Vec<fp::Formula>> {
    Ok(items::<Formula>(iterable)?.into_iter().map(|formula| formula.0).collect())
}

/// One variable, or any number of them.
pub fn variables_of(variables: &Bound<'_, PyAny>) -> PyResult<Vec<fp::Variable>> {
    let all = variables.extract::<Variable>().map(|one| vec![one]).or_else(|_| items(variables))?;
    Ok(all.into_iter().map(|variable| variable.0).collect())
}

fn listed(
    py: Python<'_>,
    list: impl FnOnce() -> Result<Vec<fp::Variable>, Error> + Send,
) -> PyResult<Vec<Variable>> {
    Ok(run(py, list)?.into_iter().map(Variable).collect())
}

pub fn kind_name(kind: &FormulaKind) -> &'static str {
    match kind {
        FormulaKind::Constant(true) => "true",
        FormulaKind::Constant(false) => "false",
        FormulaKind::Constraint(..) => "constraint",
        FormulaKind::Boolean(_) => "boolean",
        FormulaKind::Not => "not",
        FormulaKind::And => "and",
        FormulaKind::Or => "or",
        FormulaKind::Iff => "iff",
        FormulaKind::IfThenElse => "if_then_else",
        FormulaKind::Exists(_) => "exists",
        FormulaKind::Forall(_) => "forall",
        _ => unreachable!("the module is built with the library"),
    }
}

#[pymethods]
impl Formula {
    #[new]
    fn new(polynomial: AnyPolynomial, condition: Condition) -> Formula {
        Formula(fp::Formula::new(polynomial.0.numerator(), condition.0))
    }

    /// The formula that is always true, or never.
    #[staticmethod]
    fn constant(value: bool) -> Formula {
        Formula(fp::Formula::constant(value))
    }

    /// A Boolean variable. Its truth has nothing to do with its value in a polynomial.
    #[staticmethod]
    fn boolean(variable: Variable) -> Formula {
        Formula(fp::Formula::boolean(&variable.0))
    }

    /// The conjunction, which is true if there are no formulas.
    #[staticmethod]
    fn all(formulas: &Bound<'_, PyAny>) -> PyResult<Formula> {
        let operands = formulas_of(formulas)?;
        built(formulas.py(), || fp::Formula::all(operands))
    }

    /// The disjunction, which is false if there are no formulas.
    #[staticmethod]
    fn any(formulas: &Bound<'_, PyAny>) -> PyResult<Formula> {
        let operands = formulas_of(formulas)?;
        built(formulas.py(), || fp::Formula::any(operands))
    }

    /// `~self | other`.
    fn implies(&self, py: Python<'_>, other: &Formula) -> PyResult<Formula> {
        built(py, || self.0.implies(&other.0))
    }

    /// That both are true or both are false.
    fn iff(&self, py: Python<'_>, other: &Formula) -> PyResult<Formula> {
        built(py, || self.0.iff(&other.0))
    }

    /// `then` where this one is true, and `otherwise` elsewhere.
    fn if_then_else(&self, py: Python<'_>, then: &Formula, otherwise: &Formula) -> PyResult<Formula> {
        built(py, || self.0.if_then_else(&then.0, &otherwise.0))
    }

    /// That some values of a variable, or of several, make it true.
    fn exists(&self, variables: &Bound<'_, PyAny>) -> PyResult<Formula> {
        let bound = variables_of(variables)?;
        built(variables.py(), || self.0.exists(&bound))
    }

    /// That all values of a variable, or of several, make it true.
    fn forall(&self, variables: &Bound<'_, PyAny>) -> PyResult<Formula> {
        let bound = variables_of(variables)?;
        built(variables.py(), || self.0.forall(&bound))
    }

    /// An equivalent formula without quantifiers, as short as a bounded search makes it.
    fn eliminate(&self, py: Python<'_>) -> PyResult<Formula> {
        run(py, || self.0.eliminate()).map(Formula)
    }

    /// What it is at the top: "true", "false", "constraint", "boolean", "not", "and", "or", "iff", "if_then_else",
    /// "exists" or "forall".
    #[getter]
    fn kind(&self) -> &'static str {
        kind_name(&self.0.kind())
    }

    /// Its operands, as they were given.
    #[getter]
    fn operands(&self) -> Vec<Formula> {
        self.0.operands().into_iter().map(Formula).collect()
    }

    /// The polynomial and the `SGN_` condition of a constraint, or None.
    #[getter]
    fn constraint(&self) -> Option<(Polynomial, usize)> {
        let FormulaKind::Constraint(p, condition) = self.0.kind() else { return None };
        Some((Polynomial(p), Condition(condition).code()))
    }

    /// The variables that a quantifier binds, or the one that a Boolean variable is; otherwise none.
    #[getter]
    fn own_variables(&self) -> Vec<Variable> {
        match self.0.kind() {
            FormulaKind::Exists(bound) | FormulaKind::Forall(bound) => {
                bound.into_iter().map(Variable).collect()
            }
            FormulaKind::Boolean(variable) => vec![Variable(variable)],
            _ => Vec::new(),
        }
    }

    /// The variables of its polynomials that no quantifier binds.
    fn free_variables(&self, py: Python<'_>) -> PyResult<Vec<Variable>> {
        listed(py, || self.0.free_variables())
    }

    /// The Boolean variables that no quantifier binds.
    fn free_booleans(&self, py: Python<'_>) -> PyResult<Vec<Variable>> {
        listed(py, || self.0.free_booleans())
    }

    fn __and__(&self, py: Python<'_>, other: &Formula) -> PyResult<Formula> {
        built(py, || &self.0 & &other.0)
    }

    fn __or__(&self, py: Python<'_>, other: &Formula) -> PyResult<Formula> {
        built(py, || &self.0 | &other.0)
    }

    fn __invert__(&self) -> Formula {
        Formula(!&self.0)
    }

    fn __bool__(&self) -> PyResult<bool> {
        Err(PyTypeError::new_err("a formula has no truth value: combine with &, | and ~, and then decide"))
    }
}

pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Formula>()
}
