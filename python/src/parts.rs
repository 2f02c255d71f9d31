//! A formula as a flat list of its parts, for pickles and for the conversions to and from other packages.
//!
//! | kind | content |
//! |---|---|
//! | `constraint` | a polynomial and an `SGN_` condition |
//! | `boolean` | a variable |
//! | `exists`, `forall` | a list of variables |
//! | `true`, `false`, `not`, `and`, `or`, `iff`, `if_then_else` | None |

use ferropoly::{self as fp, FormulaKind};
use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;

use crate::convert::{Condition, wrap_all};
use crate::formula::{Formula, kind_name, variables_of};
use crate::polynomial::Polynomial;
use crate::run::{DomainError, run};
use crate::variable::Variable;

/// A kind, its content, and the places of its operands, which come before it.
pub type Part = (String, Py<PyAny>, Vec<usize>);

#[pymethods]
impl Formula {
    /// Each part once, as its kind, its content and the places of its operands. The last is the whole.
    pub fn _parts(&self, py: Python<'_>) -> PyResult<Vec<Part>> {
        let mut parts = Vec::new();
        let list = |kind, operands: &[&usize]| {
            parts.push((kind, operands.iter().map(|&&place| place).collect()));
            parts.len() - 1
        };
        run(py, || self.0.fold(list))?;
        let part = |(kind, operands)| Ok((kind_name(&kind).to_owned(), content_of(py, kind)?, operands));
        parts.into_iter().map(part).collect()
    }
}

fn content_of(py: Python<'_>, kind: FormulaKind) -> PyResult<Py<PyAny>> {
    match kind {
        FormulaKind::Constraint(p, sign) => (Polynomial(p), Condition(sign).code()).into_py_any(py),
        FormulaKind::Boolean(x) => Variable(x).into_py_any(py),
        FormulaKind::Exists(bound) | FormulaKind::Forall(bound) => {
            wrap_all::<_, Variable>(bound).into_py_any(py)
        }
        _ => Ok(py.None()),
    }
}

/// The formula of a kind, a content and operands.
#[pyfunction]
fn _make_formula(kind: &str, content: &Bound<'_, PyAny>, operands: Vec<Formula>) -> PyResult<Formula> {
    let py = content.py();
    let operands: Vec<fp::Formula> = operands.into_iter().map(|operand| operand.0).collect();
    Ok(Formula(match (kind, &operands[..]) {
        ("true" | "false", []) => fp::Formula::constant(kind == "true"),
        ("constraint", []) => {
            let (p, condition): (Polynomial, Condition) = content.extract()?;
            fp::Formula::new(p.0, condition.0)
        }
        ("boolean", []) => fp::Formula::boolean(&content.extract::<Variable>()?.0),
        ("exists", [body]) => body.exists(&variables_of(content)?),
        ("forall", [body]) => body.forall(&variables_of(content)?),
        ("not", [operand]) => !operand,
        ("and", _) => run(py, || Ok(fp::Formula::all(operands)))?,
        ("or", _) => run(py, || Ok(fp::Formula::any(operands)))?,
        ("iff", [a, b]) => run(py, || Ok(a.iff(b)))?,
        ("if_then_else", [test, then, otherwise]) => run(py, || Ok(test.if_then_else(then, otherwise)))?,
        _ => return Err(DomainError::new_err(format!("`{kind}` does not take {} operands", operands.len()))),
    }))
}

/// The inverse of `_parts`.
pub fn assemble(py: Python<'_>, parts: Vec<Part>) -> PyResult<Formula> {
    let missing = || DomainError::new_err("a part of the formula is missing");
    let mut made: Vec<Formula> = Vec::new();
    for (kind, content, places) in parts {
        let operands: Option<_> = places.iter().map(|&place| made.get(place).cloned()).collect();
        made.push(_make_formula(&kind, content.bind(py), operands.ok_or_else(missing)?)?);
    }
    made.pop().ok_or_else(missing)
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.setattr("_make_formula", wrap_pyfunction!(_make_formula, module)?)
}
