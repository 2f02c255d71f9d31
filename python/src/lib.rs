//! The extension module `polypy._polypy`, over ferropoly's public API. It holds no mathematics.
//!
//! - Call the library only inside [`run::run`], which applies the time limit, Ctrl-C and the mapping of errors.
//! - Arguments convert by their types. [`polynomial::Polynomial`] also takes a variable or an integer,
//!   [`value::Value`] any number, [`value::Finite`] any finite one, and [`assignment::Point`] an assignment or a
//!   dict. [`convert`] has integers, fractions and sign conditions. Results convert with `From`.
//! - Any file may add a `#[pymethods]` block to a class. Doc comments become docstrings.
//! - A file with classes or functions of its own has a `register`, called below. Their stubs go into
//!   `polypy/_polypy.pyi`, with the names in its `__all__`.

#![forbid(unsafe_code)]

mod assignment;
mod bounds;
mod cad;
mod convert;
mod extended;
mod factor;
mod formula;
mod ideal;
mod latex;
mod lazard;
mod linear;
mod order;
mod pickle;
mod polynomial;
mod rcf;
mod run;
mod sets;
mod single_cell;
mod smtlib;
mod solver;
mod tower;
mod univariate;
mod value;
mod variable;

use pyo3::prelude::*;

#[pymodule]
fn _polypy(module: &Bound<'_, PyModule>) -> PyResult<()> {
    assignment::register(module)?;
    cad::register(module)?;
    convert::register(module)?;
    single_cell::register(module)?;
    solver::register(module)?;
    linear::register(module)?;
    formula::register(module)?;
    smtlib::register(module)?;
    ideal::register(module)?;
    lazard::register(module)?;
    order::register(module)?;
    pickle::register(module)?;
    polynomial::register(module)?;
    rcf::register(module)?;
    sets::register(module)?;
    tower::register(module)?;
    univariate::register(module)?;
    value::register(module)?;
    variable::register(module)?;
    module.setattr("__version__", env!("CARGO_PKG_VERSION"))
}
