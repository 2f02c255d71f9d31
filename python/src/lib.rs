//! The extension module `polypy._polypy`, over ferropoly's public API. It holds no mathematics.
//!
//! - Call the library only inside [`run::run`], which applies the time limit, Ctrl-C and the mapping of errors.
//! - Arguments convert by their types. [`polynomial::Polynomial`] also takes a variable or an integer,
//!   [`rational::AnyPolynomial`] rational coefficients too,
//!   [`value::Value`] any number, [`value::Finite`] any finite one, and [`assignment::Point`] an assignment or a
//!   dict. [`convert`] has integers, fractions and sign conditions. Results convert with `From`.
//! - Any file may add a `#[pymethods]` block to a class. Doc comments become docstrings.
//! - A file with classes or functions of its own has a `register`, called below. The stubs of a topic go into
//!   `polypy/_TOPIC.pyi` and the others into `polypy/_polypy.pyi`, with the names in that file's `__all__`.

#![forbid(unsafe_code)]

mod assignment;
mod bounds;
mod cad;
mod constraints;
mod convert;
mod extended;
mod factor;
mod formula;
mod ideal;
mod lazard;
mod linear;
mod neighbours;
mod order;
mod parts;
mod pickle;
mod polynomial;
mod progress;
mod rational;
mod rcf;
mod readable;
mod run;
mod sets;
mod single_cell;
mod smtlib;
mod solver;
mod substitution;
mod tower;
mod univariate;
mod value;
mod variable;

use pyo3::prelude::*;

/// Makes the module `polypy._NAME`, so that a topic has a stub file to itself.
fn add_topic(py: Python<'_>, name: &str, register: fn(&Bound<'_, PyModule>) -> PyResult<()>) -> PyResult<()> {
    let module = PyModule::new(py, &format!("polypy._{name}"))?;
    register(&module)?;
    py.import("sys")?.getattr("modules")?.set_item(module.name()?, &module)
}

#[pymodule]
fn _polypy(module: &Bound<'_, PyModule>) -> PyResult<()> {
    assignment::register(module)?;
    constraints::register(module)?;
    convert::register(module)?;
    order::register(module)?;
    parts::register(module)?;
    pickle::register(module)?;
    polynomial::register(module)?;
    rational::register(module)?;
    sets::register(module)?;
    univariate::register(module)?;
    value::register(module)?;
    variable::register(module)?;
    add_topic(module.py(), "cad", cad::register)?;
    add_topic(module.py(), "formula", formula::register)?;
    add_topic(module.py(), "ideal", ideal::register)?;
    add_topic(module.py(), "lazard", lazard::register)?;
    add_topic(module.py(), "linear", linear::register)?;
    add_topic(module.py(), "rcf", rcf::register)?;
    add_topic(module.py(), "single_cell", single_cell::register)?;
    add_topic(module.py(), "smtlib", smtlib::register)?;
    add_topic(module.py(), "solver", solver::register)?;
    add_topic(module.py(), "tower", tower::register)?;
    module.setattr("__version__", env!("CARGO_PKG_VERSION"))
}
