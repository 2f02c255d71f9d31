//! Intervals and feasible sets.

use std::ops::Bound as End;

use ferropoly::{self as fp, Real};
use pyo3::prelude::*;

use crate::convert::{hash_of, items, wrap_all};
use crate::extended::Extended::{self, MinusInfinity, PlusInfinity};
use crate::run::{invalid, run};
use crate::value::Value;

/// A non-empty interval. An end that is None or infinite is no bound, and open.
#[pyclass(frozen, module = "polypy")]
#[derive(Clone)]
pub struct Interval(pub fp::Interval);

impl From<fp::Interval> for Interval {
    fn from(interval: fp::Interval) -> Interval {
        Interval(interval)
    }
}

fn end_value(end: End<Real>, infinity: Extended) -> Value {
    match end {
        End::Included(number) | End::Excluded(number) => number.into(),
        End::Unbounded => Value(infinity),
    }
}

#[pymethods]
impl Interval {
    #[new]
    #[pyo3(signature = (lower=None, upper=None, lower_open=true, upper_open=true))]
    pub fn new(
        py: Python<'_>,
        lower: Option<Value>,
        upper: Option<Value>,
        lower_open: bool,
        upper_open: bool,
    ) -> PyResult<Interval> {
        let (lo, hi) = (lower.map_or(MinusInfinity, |end| end.0), upper.map_or(PlusInfinity, |end| end.0));
        run(py, || {
            if lo == PlusInfinity || hi == MinusInfinity {
                return Err(invalid("the interval would be empty"));
            }
            fp::Interval::new((lo.to_end(lower_open), hi.to_end(upper_open))).map(Interval)
        })
    }

    /// Its lower end.
    #[getter]
    pub fn lower(&self) -> Value {
        end_value(self.0.bounds().0, MinusInfinity)
    }

    /// Its upper end.
    #[getter]
    pub fn upper(&self) -> Value {
        end_value(self.0.bounds().1, PlusInfinity)
    }

    /// Whether its lower end is left out.
    #[getter]
    pub fn lower_open(&self) -> bool {
        !matches!(self.0.bounds().0, End::Included(_))
    }

    /// Whether its upper end is left out.
    #[getter]
    pub fn upper_open(&self) -> bool {
        !matches!(self.0.bounds().1, End::Included(_))
    }

    /// A simple value in it: an integer if there is one.
    fn pick_value(&self, py: Python<'_>) -> PyResult<Value> {
        run(py, || Ok(self.0.pick().into()))
    }

    /// Whether an integer is in it.
    fn contains_int(&self, py: Python<'_>) -> PyResult<bool> {
        run(py, || Ok(self.0.contains_integer()))
    }
}

/// A union of intervals; the whole line if `intervals` is None. It is false if it is empty.
#[pyclass(frozen, module = "polypy")]
pub struct FeasibilitySet(pub fp::FeasibleSet);

#[pymethods]
impl FeasibilitySet {
    #[new]
    #[pyo3(signature = (intervals=None))]
    fn new(intervals: Option<&Bound<'_, PyAny>>) -> PyResult<FeasibilitySet> {
        let Some(intervals) = intervals else { return Ok(FeasibilitySet(fp::FeasibleSet::full())) };
        let parts = items::<Interval>(intervals)?;
        run(intervals.py(), || Ok(FeasibilitySet(parts.into_iter().map(|part| part.0).collect())))
    }

    /// Its maximal intervals, ascending.
    pub fn intervals(&self) -> Vec<Interval> {
        wrap_all(self.0.intervals().to_vec())
    }

    /// A simple value in a non-empty set: an integer if there is one, or else a rational if there is one.
    fn pick_value(&self, py: Python<'_>) -> PyResult<Value> {
        run(py, || self.0.pick().map(Value::from).ok_or_else(|| invalid("the set is empty")))
    }

    /// Whether an integer is in it.
    fn contains_int(&self, py: Python<'_>) -> PyResult<bool> {
        run(py, || Ok(self.0.intervals().iter().any(fp::Interval::contains_integer)))
    }

    /// The numbers that are in both; also `&`.
    fn intersect(&self, py: Python<'_>, other: &FeasibilitySet) -> PyResult<FeasibilitySet> {
        run(py, || Ok(FeasibilitySet(self.0.intersection(&other.0))))
    }

    /// The numbers that are in either; also `|`.
    fn union(&self, py: Python<'_>, other: &FeasibilitySet) -> PyResult<FeasibilitySet> {
        run(py, || Ok(FeasibilitySet(self.0.union(&other.0))))
    }

    fn __and__(&self, py: Python<'_>, other: &FeasibilitySet) -> PyResult<FeasibilitySet> {
        self.intersect(py, other)
    }

    fn __or__(&self, py: Python<'_>, other: &FeasibilitySet) -> PyResult<FeasibilitySet> {
        self.union(py, other)
    }

    fn __bool__(&self) -> bool {
        !self.0.intervals().is_empty()
    }
}

macro_rules! set_methods {
    ($($class:ident),*) => {$(
        #[pymethods]
        impl $class {
            /// Whether the value is in it; also `in`.
            fn contains(&self, py: Python<'_>, value: Value) -> PyResult<bool> {
                run(py, || Ok(value.0.finite().is_ok_and(|number| self.0.contains(number))))
            }

            fn __contains__(&self, py: Python<'_>, value: Value) -> PyResult<bool> {
                self.contains(py, value)
            }

            fn __eq__(&self, py: Python<'_>, other: &$class) -> PyResult<bool> {
                run(py, || Ok(self.0 == other.0))
            }

            fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
                run(py, || Ok(hash_of(&self.0)))
            }

            fn __repr__(&self, py: Python<'_>) -> String {
                py.detach(|| format!("{:#}", self.0))
            }
        }
    )*};
}
set_methods!(Interval, FeasibilitySet);

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Interval>()?;
    module.add_class::<FeasibilitySet>()
}
