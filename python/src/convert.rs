//! Python's own types as arguments and results.

use std::hash::{DefaultHasher, Hash, Hasher};

use ferropoly::SignCondition;
use ferropoly::rug::{Integer, Rational};
use pyo3::call::PyCallArgs;
use pyo3::exceptions::{PyOverflowError, PyTypeError, PyZeroDivisionError};
use pyo3::intern;
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::PyInt;

use crate::run::DomainError;

/// The `TypeError` for an argument that is not what was `expected`.
pub fn wrong_type(expected: &str, found: &Bound<'_, PyAny>) -> PyErr {
    match found.get_type().name() {
        Ok(name) => PyTypeError::new_err(format!("expected {expected}, not {name}")),
        Err(error) => error,
    }
}

/// An `int` of any size. Big ones cross in hexadecimal, which takes linear time and has no limit on digits.
pub struct Int(pub Integer);

impl FromPyObject<'_, '_> for Int {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Int> {
        static INDEX: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        static HEX: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        if let Ok(word) = object.extract::<i64>() {
            return Ok(Int(word.into()));
        }
        let whole = INDEX.import(object.py(), "operator", "index")?.call1((object,))?;
        let digits: String = HEX.import(object.py(), "builtins", "hex")?.call1((whole,))?.extract()?;
        Ok(Int(Integer::from_str_radix(&digits.replacen("0x", "", 1), 16).expect("hex gives digits")))
    }
}

impl<'py> IntoPyObject<'py> for Int {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        match self.0.to_i64() {
            Some(word) => Ok(PyInt::new(py, word).into_any()),
            None => py.get_type::<PyInt>().call1((self.0.to_string_radix(16), 16)),
        }
    }
}

/// A `fractions.Fraction`. As an argument, also an integer or any other `numbers.Rational`.
pub struct Fraction(pub Rational);

impl Fraction {
    pub fn new(numerator: Int, denominator: Int) -> PyResult<Fraction> {
        if denominator.0 == 0 {
            return Err(PyZeroDivisionError::new_err("division by zero"));
        }
        Ok(Fraction((numerator.0, denominator.0).into()))
    }
}

impl FromPyObject<'_, '_> for Fraction {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Fraction> {
        static RATIONAL: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let py = object.py();
        if object.is_instance_of::<PyInt>() {
            return Ok(Fraction(object.extract::<Int>()?.0.into()));
        }
        if !object.is_instance(RATIONAL.import(py, "numbers", "Rational")?)? {
            return Err(wrong_type("a number", &object));
        }
        let part = |name| object.getattr(name)?.extract::<Int>();
        Fraction::new(part(intern!(py, "numerator"))?, part(intern!(py, "denominator"))?)
    }
}

impl<'py> IntoPyObject<'py> for Fraction {
    type Target = PyAny;
    type Output = Bound<'py, PyAny>;
    type Error = PyErr;

    fn into_pyobject(self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        static FRACTION: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
        let (numerator, denominator) = self.0.into_numer_denom();
        FRACTION.import(py, "fractions", "Fraction")?.call1((Int(numerator), Int(denominator)))
    }
}

impl Int {
    /// The exponent of `**`, whose third operand is not supported.
    pub fn exponent(&self, modulus: Option<&Bound<'_, PyAny>>) -> PyResult<u32> {
        if modulus.is_some() {
            return Err(PyTypeError::new_err("pow() with a modulus is not supported"));
        }
        if self.0 < 0 {
            return Err(DomainError::new_err("the exponent is negative"));
        }
        self.0.to_u32().ok_or_else(|| PyOverflowError::new_err("the exponent is over the limit"))
    }
}

/// The names of the conditions. Their values are their places here.
pub const CONDITIONS: [(&str, SignCondition); 6] = [
    ("SGN_LT_0", SignCondition::Less),
    ("SGN_LE_0", SignCondition::LessOrEqual),
    ("SGN_EQ_0", SignCondition::Equal),
    ("SGN_NE_0", SignCondition::NotEqual),
    ("SGN_GT_0", SignCondition::Greater),
    ("SGN_GE_0", SignCondition::GreaterOrEqual),
];

/// One of the `SGN_` constants.
pub struct Condition(pub SignCondition);

impl Condition {
    /// The value of its constant.
    pub fn code(&self) -> usize {
        CONDITIONS.iter().position(|entry| entry.1 == self.0).expect("all conditions are listed")
    }
}

impl FromPyObject<'_, '_> for Condition {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Condition> {
        let entry = object.extract::<Int>()?.0.to_usize().and_then(|index| CONDITIONS.get(index));
        entry
            .map(|entry| Condition(entry.1))
            .ok_or_else(|| DomainError::new_err("not one of the SGN_ conditions"))
    }
}

/// Calls a function of the package's Python side.
pub fn delegate<'py>(
    py: Python<'py>,
    module: &str,
    function: &str,
    arguments: impl PyCallArgs<'py>,
) -> PyResult<Bound<'py, PyAny>> {
    py.import(module)?.call_method1(function, arguments)
}

/// A result for `__hash__`.
pub fn hash_of(value: &impl Hash) -> isize {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish() as isize
}

/// Converts each item.
pub fn wrap_all<T, U: From<T>>(items: Vec<T>) -> Vec<U> {
    items.into_iter().map(U::from).collect()
}

/// The items of any iterable.
pub fn items<'py, T: FromPyObjectOwned<'py>>(iterable: &Bound<'py, PyAny>) -> PyResult<Vec<T>> {
    iterable.try_iter()?.map(|item| item?.extract().map_err(Into::into)).collect()
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    CONDITIONS.iter().enumerate().try_for_each(|(value, (name, _))| module.add(*name, value))
}
