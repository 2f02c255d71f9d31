//! The methods that convert to other packages. The work is in `polypy/_sympy.py`, `_z3.py` and `_flint.py`.

use pyo3::prelude::*;

use crate::convert::delegate;
use crate::formula::Formula;
use crate::polynomial::Polynomial;
use crate::rational::RationalPolynomial;
use crate::sets::{FeasibilitySet, Interval};
use crate::univariate::UPolynomial;
use crate::value::Value;
use crate::variable::Variable;

macro_rules! conversion {
    ($doc:literal $module:literal $method:ident($option:ident): $($class:ident)*) => {$(
        #[pymethods]
        impl $class {
            #[doc = $doc]
            #[pyo3(signature = ($option=None))]
            fn $method<'py>(this: &Bound<'py, Self>, $option: Option<Bound<'py, PyAny>>) -> PyResult<Bound<'py, PyAny>> {
                delegate(this.py(), $module, stringify!($method), (this, $option))
            }
        }
    )*};
}

conversion!(
    "It in sympy. A variable becomes the one of `symbols` that has its name, or else a plain `Symbol`."
    "polypy._sympy" to_sympy(symbols):
    Variable Polynomial RationalPolynomial UPolynomial Value Interval FeasibilitySet Formula
);
conversion!(
    "It in Z3, in the given `z3.Context` or the default one. A variable becomes the `Real` or `Bool` of its name."
    "polypy._z3" to_z3(context):
    Variable Polynomial RationalPolynomial Value Formula
);
conversion!(
    "It in python-flint. A polynomial in named variables goes into the given context, or one of just its variables."
    "polypy._flint" to_flint(context):
    Variable Polynomial RationalPolynomial UPolynomial Value
);
