//! Sign tables, cylindrical algebraic decomposition, and the decision procedure.

use std::cmp::Ordering;
use std::sync::{Arc, Mutex, TryLockError};

use ferropoly::{self as fp, Budget, CadOptions, Error, Projection};
use pyo3::IntoPyObjectExt;
use pyo3::exceptions::{PyIndexError, PyRuntimeError};
use pyo3::prelude::*;
use pyo3::types::{PyList, PySlice, PyTuple};

use crate::assignment::{Assignment, Point};
use crate::convert::{items, wrap_all, wrong_type};
use crate::formula::Formula;
use crate::polynomial::Polynomial;
use crate::rational::AnyPolynomial;
use crate::run::{DomainError, lock, run};
use crate::value::Value;
use crate::variable::{CONTEXT, Variable};

const STEPS_FOR_SHOWING: u64 = 100_000;

type Variables = Arc<[fp::Variable]>;

fn polynomials_of(iterable: &Bound<'_, PyAny>) -> PyResult<Vec<fp::Polynomial>> {
    Ok(items::<AnyPolynomial>(iterable)?.into_iter().map(|p| p.0.numerator()).collect())
}

fn variables_of(iterable: &Bound<'_, PyAny>) -> PyResult<Variables> {
    Ok(items::<Variable>(iterable)?.into_iter().map(|x| x.0).collect())
}

/// A connected set on which some polynomials have constant signs.
#[pyclass(frozen, eq, module = "polypy")]
#[derive(Clone, PartialEq)]
pub struct Cell {
    variables: Variables,
    index: Vec<usize>,
    /// The number of odd places in its index.
    #[pyo3(get)]
    dimension: usize,
    sample: Vec<fp::Real>,
    signs: Vec<Option<i8>>,
}

impl Cell {
    fn new<Sign: Into<Option<Ordering>>>(cell: fp::Cell<Sign>, variables: &Variables) -> Cell {
        let signs = cell.signs.into_iter().map(|sign| sign.into().map(|sign| sign as i8)).collect();
        let fp::Cell { index, dimension, sample, .. } = cell;
        Cell { variables: variables.clone(), index, dimension, sample, signs }
    }

    fn all<Sign: Into<Option<Ordering>>>(cells: Vec<fp::Cell<Sign>>, variables: &Variables) -> Vec<Cell> {
        cells.into_iter().map(|cell| Cell::new(cell, variables)).collect()
    }
}

#[pymethods]
impl Cell {
    /// Its place in the stack of each variable, from 1. Even places are sections, and odd ones sectors.
    #[getter]
    fn index<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, &self.index)
    }

    /// The coordinates of a point in it.
    #[getter]
    fn sample<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, self.sample.iter().cloned().map(Value::from))
    }

    /// That point as a new `Assignment`.
    #[getter]
    fn assignment(&self) -> Assignment {
        let mut point = fp::Assignment::new(&CONTEXT);
        self.variables.iter().zip(&self.sample).for_each(|(x, value)| _ = point.set(x, value.clone()));
        point.into()
    }

    /// The sign of each polynomial: -1, 0 or 1, or in a refutation None where the cell does not settle it.
    #[getter]
    fn signs<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyTuple>> {
        PyTuple::new(py, &self.signs)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        Ok(format!("Cell(index={}, sample={}, signs={})", self.index(py)?, self.sample(py)?, self.signs(py)?))
    }
}

/// How far a decomposition has come: the phase, the numbers of projection factors and of cells so far, and the
/// part of the phase that is done.
#[pyclass(frozen, get_all, module = "polypy")]
pub struct Progress {
    is_lifting: bool,
    factors: usize,
    cells: usize,
    fraction: f64,
}

/// The options, and what their callback has raised.
struct Job {
    options: CadOptions,
    raised: Arc<Mutex<Option<PyErr>>>,
}

impl Job {
    fn new(projection: &str, progress: Option<Bound<'_, PyAny>>) -> PyResult<Job> {
        let mut options = CadOptions::new().projection(match projection {
            "lazard" => Projection::Lazard,
            "mccallum" => Projection::McCallum,
            "collins" => Projection::Collins,
            _ => return Err(DomainError::new_err("the projection is not 'lazard', 'mccallum' or 'collins'")),
        });
        let raised = Arc::new(Mutex::new(None));
        if let Some(callback) = progress {
            if !callback.is_callable() {
                return Err(wrong_type("a callable", &callback));
            }
            let (callback, raised) = (callback.unbind(), raised.clone());
            options =
                options.progress(move |fp::Progress { is_lifting, factors, cells, fraction, .. }| {
                    if lock(&raised).is_none() {
                        let now = Progress { is_lifting, factors, cells, fraction };
                        let error = Python::attach(|py| callback.call1(py, (now,)).err());
                        *lock(&raised) = error;
                    }
                });
        }
        Ok(Job { options, raised })
    }

    /// An exception in the callback stops the work, and is passed on.
    fn run<T: Send>(&self, py: Python<'_>, work: impl FnOnce() -> Result<T, Error> + Send) -> PyResult<T> {
        let raised = self.raised.clone();
        let result = run(py, || Budget::new().cancel_when(move || lock(&raised).is_some()).run(work));
        let error = lock(&self.raised).take();
        error.map_or(result, Err)
    }
}

/// A cylindrical algebraic decomposition, as a sequence of cells in the order of their indices.
///
/// Cells are made when they are first asked for, and kept. After a timeout the work goes on where it stopped.
#[pyclass(frozen, sequence, module = "polypy")]
pub struct Cad {
    cad: fp::Cad,
    variables: Variables,
    job: Job,
    lifted: Mutex<(Vec<fp::Cell>, fp::Cells)>,
}

impl Cad {
    /// Lifts until the cell at `position` is there or all are, and returns it and the number of cells so far.
    fn reach(&self, py: Python<'_>, position: usize) -> PyResult<(Option<Cell>, usize)> {
        let mut guard = match self.lifted.try_lock() {
            Ok(guard) => guard,
            Err(TryLockError::Poisoned(poisoned)) => poisoned.into_inner(),
            Err(TryLockError::WouldBlock) => return Err(PyRuntimeError::new_err("the cells are being made")),
        };
        let (found, rest) = &mut *guard;
        if found.len() <= position {
            self.job.run(py, || {
                while found.len() <= position
                    && let Some(cell) = rest.try_next()?
                {
                    found.push(cell);
                }
                Ok(())
            })?;
        }
        Ok((found.get(position).map(|cell| Cell::new(cell.clone(), &self.variables)), found.len()))
    }

    fn cell(&self, py: Python<'_>, index: isize) -> PyResult<Cell> {
        let position =
            if index < 0 { self.__len__(py)?.checked_add_signed(index) } else { Some(index as usize) };
        let cell = position.map(|position| self.reach(py, position)).transpose()?.and_then(|found| found.0);
        cell.ok_or_else(|| PyIndexError::new_err("there is no such cell"))
    }
}

#[pymethods]
impl Cad {
    /// The irreducible projection factors, by rising top variable.
    fn factors(&self, py: Python<'_>) -> PyResult<Vec<Polynomial>> {
        run(py, || Ok(self.cad.factors())).map(wrap_all)
    }

    /// The first cell with each vector of signs that occurs, in the order of the vectors. No other cell is kept.
    fn sign_vectors(&self, py: Python<'_>) -> PyResult<Vec<Cell>> {
        Ok(Cell::all(self.job.run(py, || self.cad.sign_vectors())?, &self.variables))
    }

    /// An SVG picture of a decomposition in two variables.
    fn to_svg(&self, py: Python<'_>) -> PyResult<String> {
        self.job.run(py, || self.cad.to_svg())
    }

    fn __len__(&self, py: Python<'_>) -> PyResult<usize> {
        Ok(self.reach(py, usize::MAX)?.1)
    }

    fn __getitem__(&self, py: Python<'_>, index: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        if !index.is_instance_of::<PySlice>() {
            return self.cell(py, index.extract()?)?.into_py_any(py);
        }
        let cells = (0..self.__len__(py)?).map(|position| self.cell(py, position as isize));
        PyList::new(py, cells.collect::<PyResult<Vec<_>>>()?)?.as_any().get_item(index).map(Bound::unbind)
    }

    fn __iter__(cad: Py<Cad>) -> CellIterator {
        CellIterator { cad, position: 0 }
    }
}

#[pyclass(module = "polypy")]
struct CellIterator {
    cad: Py<Cad>,
    position: usize,
}

#[pymethods]
impl CellIterator {
    fn __iter__(iterator: Py<Self>) -> Py<Self> {
        iterator
    }

    fn __next__(&mut self, py: Python<'_>) -> PyResult<Option<Cell>> {
        Ok(self.cad.get().reach(py, self.position)?.0.inspect(|_| self.position += 1))
    }
}

/// Decomposes real space into cells on which the polynomials have constant signs.
///
/// The variables go from the lowest, which is lifted first, up. `projection` is "lazard", "mccallum" or "collins".
/// `progress` is called with a `Progress` now and then.
#[pyfunction]
#[pyo3(signature = (polynomials, variables, projection="lazard", progress=None))]
fn cad(
    polynomials: &Bound<'_, PyAny>,
    variables: &Bound<'_, PyAny>,
    projection: &str,
    progress: Option<Bound<'_, PyAny>>,
) -> PyResult<Cad> {
    let (py, job) = (polynomials.py(), Job::new(projection, progress)?);
    let (polynomials, variables) = (polynomials_of(polynomials)?, variables_of(variables)?);
    let cad = job.run(py, || fp::Cad::with_options(&polynomials, &variables, &job.options))?;
    Ok(Cad { lifted: Mutex::new((Vec::new(), cad.cells())), cad, variables, job })
}

/// The cells of the line of `variable` on which the polynomials have constant signs, ascending.
#[pyfunction]
#[pyo3(signature = (polynomials, variable, assignment=None))]
fn sign_table(
    polynomials: &Bound<'_, PyAny>,
    variable: Variable,
    assignment: Option<Point>,
) -> PyResult<Vec<Cell>> {
    let (py, polynomials) = (polynomials.py(), polynomials_of(polynomials)?);
    let cells = run(py, || fp::sign_table(&polynomials, &variable.0, &assignment.unwrap_or_default().0))?;
    Ok(Cell::all(cells, &[variable.0].into()))
}

#[pymethods]
impl Formula {
    /// Decides whether some real values of the variables make it true. The arguments are as for `cad`.
    #[pyo3(signature = (variables, projection="lazard", progress=None))]
    fn decide(
        &self,
        variables: &Bound<'_, PyAny>,
        projection: &str,
        progress: Option<Bound<'_, PyAny>>,
    ) -> PyResult<Decision> {
        let (py, job, variables) =
            (variables.py(), Job::new(projection, progress)?, variables_of(variables)?);
        let verdict = job.run(py, || self.0.verdict(&variables, &job.options))?;
        Ok(Decision { verdict, variables, job, cells: Mutex::default() })
    }
}

/// True if the formula can be. The signs of its cells are those of the constraints from left to right.
#[pyclass(frozen, module = "polypy")]
pub struct Decision {
    verdict: fp::Verdict,
    variables: Variables,
    job: Job,
    /// Those of the refutation, once they are made.
    cells: Mutex<Option<Vec<Cell>>>,
}

#[pymethods]
impl Decision {
    /// A cell on which the formula is true, or None.
    #[getter]
    fn model(&self) -> Option<Cell> {
        self.verdict.model().map(|cell| Cell::new(cell.clone(), &self.variables))
    }

    /// Cells whose cylinders partition the space, and whose signs make the formula false; or None.
    ///
    /// They are made when they are first asked for, which can take much longer than the decision.
    #[getter]
    fn refutation(&self, py: Python<'_>) -> PyResult<Option<Vec<Cell>>> {
        if lock(&self.cells).is_none() {
            let cells = self.job.run(py, || self.verdict.refutation())?;
            *lock(&self.cells) = cells.map(|cells| Cell::all(cells, &self.variables));
        }
        Ok(lock(&self.cells).clone())
    }

    fn __bool__(&self) -> bool {
        self.verdict.model().is_some()
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        if let Some(cell) = self.model() {
            return Ok(format!("Decision(model={})", cell.__repr__(py)?));
        }
        // Showing a decision must not take long, so the cells are counted only if they come at once.
        let cells = run(py, || Ok(Budget::new().steps(STEPS_FOR_SHOWING).run(|| self.verdict.refutation())))?;
        Ok(match cells {
            Ok(cells) => format!("Decision(refutation=<{} cells>)", cells.iter().flatten().count()),
            Err(_) => "Decision(refutation=<cells on demand>)".into(),
        })
    }
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Cad>()?;
    module.add_class::<Cell>()?;
    module.add_class::<Decision>()?;
    module.add_class::<Progress>()?;
    module.add_function(wrap_pyfunction!(cad, module)?)?;
    module.add_function(wrap_pyfunction!(sign_table, module)?)
}
