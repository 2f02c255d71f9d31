//! Printing for people: on request, and in notebooks.

use pyo3::prelude::*;

use crate::assignment::Assignment;
use crate::cad::Cad;
use crate::convert::delegate;
use crate::extended::Extended;
use crate::formula::Formula;
use crate::polynomial::Polynomial;
use crate::rational::RationalPolynomial;
use crate::run::{invalid, run};
use crate::sets::{FeasibilitySet, Interval};
use crate::univariate::{CoefficientRing, UPolynomial};
use crate::value::Value;
use crate::variable::Variable;

impl Extended {
    fn readable(&self) -> String {
        self.finite().map_or_else(|_| self.to_string(), |x| x.readable())
    }

    fn latex(&self) -> String {
        self.finite().map_or_else(|_| self.to_string().replace("inf", r"\infty"), |x| x.latex())
    }
}

macro_rules! displayed {
    ($($class:ident |$object:ident| $inner:expr;)*) => {$(
        #[pymethods]
        impl $class {
            /// It as a person would write it. This text is not for storing: later releases may improve it.
            fn pretty(&self, py: Python<'_>) -> PyResult<String> {
                let $object = self;
                run(py, || Ok($inner.readable()))
            }

            /// It as LaTeX, for notebooks.
            fn _repr_latex_(&self, py: Python<'_>) -> PyResult<String> {
                let $object = self;
                run(py, || Ok(format!("${}$", $inner.latex())))
            }

            /// Writes `pretty()` to the printer of IPython.
            fn _repr_pretty_(&self, printer: &Bound<'_, PyAny>, cycle: bool) -> PyResult<()> {
                let text = if cycle { "...".to_owned() } else { self.pretty(printer.py())? };
                let write = printer.getattr("text").map_err(|_| crate::convert::wrong_type("a printer", printer))?;
                write.call1((text,)).map(drop)
            }
        }
    )*};
}
displayed! {
    Variable |x| x.0;
    Polynomial |p| p.0;
    RationalPolynomial |p| p.0;
    UPolynomial |f| f.0;
    CoefficientRing |ring| ring.0;
    Value |x| x.0;
    Interval |range| range.0;
    FeasibilitySet |set| set.0;
    Assignment |point| point.snapshot();
    Formula |formula| formula.0;
}

#[pymethods]
impl Formula {
    /// An SVG picture of the points of the plane at which it holds. It must have no quantifiers.
    ///
    /// By default the axes are its two variables, the older one horizontal.
    #[pyo3(signature = (axes=None))]
    fn to_svg(&self, py: Python<'_>, axes: Option<[Variable; 2]>) -> PyResult<String> {
        run(py, || {
            let [x, y] = match axes {
                Some(axes) => axes.map(|axis| axis.0),
                None => self
                    .0
                    .free_variables()?
                    .try_into()
                    .map_err(|_| invalid("a picture needs exactly two variables"))?,
            };
            self.0.to_svg(&x, &y)
        })
    }

    /// Its picture and its text for notebooks, or None unless it is a formula of the plane.
    fn _repr_html_<'py>(this: &Bound<'py, Self>) -> PyResult<Bound<'py, PyAny>> {
        delegate(this.py(), "polypy._notebook", "figure", (this,))
    }

    fn __str__(&self, py: Python<'_>) -> PyResult<String> {
        self.pretty(py)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        self.pretty(py)
    }
}

#[pymethods]
impl Cad {
    /// Its picture for notebooks, or None unless it is a decomposition of the plane.
    fn _repr_svg_<'py>(this: &Bound<'py, Self>) -> PyResult<Bound<'py, PyAny>> {
        delegate(this.py(), "polypy._notebook", "picture", (this,))
    }
}
