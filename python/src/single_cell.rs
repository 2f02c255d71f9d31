//! Single cells and the explanation of conflicts, for authors of solvers.

use std::sync::Mutex;

use ferropoly as fp;
use pyo3::prelude::*;

use crate::assignment::Point;
use crate::convert::{CONDITIONS, Condition, items};
use crate::polynomial::Polynomial;
use crate::run::run;
use crate::solver::run_on;
use crate::variable::{CONTEXT, Variable};

/// That the sign of a polynomial meets an `SGN_` condition; or with the index of a `root`, from 0, that this root
/// exists and that the top variable less the root meets it. `~` negates it.
#[pyclass(frozen, eq, module = "polypy")]
#[derive(Clone, PartialEq)]
pub struct Constraint(fp::Constraint);

#[pymethods]
impl Constraint {
    #[new]
    #[pyo3(signature = (polynomial, condition, root=None))]
    fn new(polynomial: Polynomial, condition: Condition, root: Option<usize>) -> Constraint {
        let mut constraint = fp::Constraint::sign(polynomial.0, condition.0);
        constraint.root = root;
        Constraint(constraint)
    }

    /// The polynomial.
    #[getter]
    fn polynomial(&self) -> Polynomial {
        Polynomial(self.0.polynomial.clone())
    }

    /// The `SGN_` condition.
    #[getter]
    fn condition(&self) -> usize {
        CONDITIONS.iter().position(|entry| entry.1 == self.0.condition).expect("all are listed")
    }

    /// The index of the root, or None.
    #[getter]
    fn root(&self) -> Option<usize> {
        self.0.root
    }

    /// Whether it says that the condition fails.
    #[getter]
    fn is_negated(&self) -> bool {
        self.0.is_negated
    }

    /// Whether it holds at a point that has values for all its variables.
    fn holds(&self, py: Python<'_>, assignment: Point) -> PyResult<bool> {
        run(py, || self.0.holds(&assignment.0))
    }

    fn __invert__(&self) -> Constraint {
        Constraint(!self.0.clone())
    }

    fn __repr__(&self) -> String {
        let root = self.0.root.map_or_else(String::new, |index| format!(", root={index}"));
        let negation = if self.0.is_negated { "~" } else { "" };
        format!("{negation}Constraint({}, {}{root})", self.0.polynomial, CONDITIONS[self.condition()].0)
    }
}

/// The range of one variable in a cell, over the ranges of the lower ones.
#[pyclass(frozen, eq, module = "polypy")]
#[derive(PartialEq)]
pub struct CellLevel(fp::CellLevel);

fn pair(bound: Option<&fp::RootBound>) -> Option<(Polynomial, usize)> {
    bound.map(|bound| (Polynomial(bound.polynomial.clone()), bound.index))
}

#[pymethods]
impl CellLevel {
    /// The variable.
    #[getter]
    fn variable(&self) -> Variable {
        Variable(self.0.variable.clone())
    }

    /// Whether it is one root, which both bounds then are. If not, it lies strictly between them.
    #[getter]
    fn is_section(&self) -> bool {
        self.0.is_section
    }

    /// An irreducible polynomial and the index of one of its real roots, from 0; or None for minus infinity.
    #[getter]
    fn lower(&self) -> Option<(Polynomial, usize)> {
        pair(self.0.lower.as_ref())
    }

    /// Like `lower`, or None for infinity.
    #[getter]
    fn upper(&self) -> Option<(Polynomial, usize)> {
        pair(self.0.upper.as_ref())
    }

    /// The range as root constraints.
    fn constraints(&self) -> Vec<Constraint> {
        self.0.constraints().into_iter().map(Constraint).collect()
    }

    fn __repr__(&self) -> String {
        let root = |bound: &fp::RootBound| format!("root {} of {}", bound.index, bound.polynomial);
        let fp::CellLevel { variable, lower, upper, is_section, .. } = &self.0;
        let [lower, upper] =
            [(lower, "-inf"), (upper, "+inf")].map(|(bound, end)| bound.as_ref().map_or(end.into(), root));
        if *is_section {
            format!("<{variable} = {lower}>")
        } else {
            format!("<{variable} in ({lower}, {upper})>")
        }
    }
}

/// Builds cells around sample points, in `polypy.variable_order`, and remembers their projections.
#[pyclass(frozen, module = "polypy")]
pub struct CellBuilder(Mutex<fp::CellBuilder>);

fn constraints_of(iterable: &Bound<'_, PyAny>) -> PyResult<Vec<fp::Constraint>> {
    Ok(items::<Constraint>(iterable)?.into_iter().map(|constraint| constraint.0).collect())
}

type Explained<Part> = Option<(Vec<usize>, Vec<Part>)>;

fn wrapped<T, Part>(explanation: Option<fp::Explanation<T>>, wrap: fn(T) -> Part) -> Explained<Part> {
    explanation.map(|found| (found.core, found.region.into_iter().map(wrap).collect()))
}

#[pymethods]
impl CellBuilder {
    #[new]
    fn new() -> CellBuilder {
        CellBuilder(Mutex::new(fp::CellBuilder::new(&CONTEXT)))
    }

    /// Lets the next `count` costly bounds give way to rational ones inside them. A search is sure to end only if it
    /// stops renewing the count.
    fn allow_simple_bounds(&self, py: Python<'_>, count: u64) -> PyResult<()> {
        run_on(py, &self.0, |builder| {
            builder.allow_simple_bounds(count);
            Ok(())
        })
    }

    /// A connected set around the point on which each polynomial has one sign: a level for each of their variables.
    fn cell(&self, polynomials: &Bound<'_, PyAny>, assignment: Point) -> PyResult<Vec<CellLevel>> {
        let given: Vec<_> = items::<Polynomial>(polynomials)?.into_iter().map(|p| p.0).collect();
        let cell = run_on(polynomials.py(), &self.0, |builder| builder.cell(&given, &assignment.0))?;
        Ok(cell.into_iter().map(CellLevel).collect())
    }

    /// If the constraints leave no value for the variable over the point: the indices of a few that leave none, and a
    /// cell of the lower variables over which that stays so. Otherwise None.
    fn explain(
        &self,
        constraints: &Bound<'_, PyAny>,
        variable: Variable,
        assignment: Point,
    ) -> PyResult<Explained<CellLevel>> {
        let given = constraints_of(constraints)?;
        let found =
            run_on(constraints.py(), &self.0, |builder| builder.explain(&given, &variable.0, &assignment.0))?;
        Ok(wrapped(found, CellLevel))
    }

    /// Like `explain`, with the region as constraints that need not make a cell. It costs less and covers more.
    fn explain_by_signs(
        &self,
        constraints: &Bound<'_, PyAny>,
        variable: Variable,
        assignment: Point,
    ) -> PyResult<Explained<Constraint>> {
        let given = constraints_of(constraints)?;
        let found = run_on(constraints.py(), &self.0, |builder| {
            builder.explain_by_signs(&given, &variable.0, &assignment.0)
        })?;
        Ok(wrapped(found, Constraint))
    }
}

pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<CellBuilder>()?;
    module.add_class::<CellLevel>()?;
    module.add_class::<Constraint>()
}
