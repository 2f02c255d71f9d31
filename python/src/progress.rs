//! The sign of life of a long call.

use pyo3::prelude::*;

use crate::convert::delegate;

/// Lets the enclosing `ProgressBar`, if there is one, draw itself.
pub fn tick(py: Python<'_>) -> PyResult<()> {
    delegate(py, "polypy._progress", "tick", ()).map(drop)
}
