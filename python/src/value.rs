//! Exact numbers and the two infinities.

use std::cmp::Ordering;
use std::ops::RangeInclusive;
use std::sync::Mutex;

use ferropoly::rug::Rational;
use ferropoly::{self as fp, Budget, CoefficientRing, Error, Real, UnivariatePolynomial};
use pyo3::IntoPyObjectExt;
use pyo3::basic::CompareOp;
use pyo3::exceptions::PyOverflowError;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyString};

use crate::convert::{Fraction, Int, hash_of};
use crate::extended::Extended::{self, MinusInfinity, Number, PlusInfinity};
use crate::polynomial::Polynomial;
use crate::run::{exception, invalid, lock, run};
use crate::univariate::UPolynomial;

/// The width, as a negative power of two, within which a number's printed interval lies.
const PRINTED_BITS: u64 = 2;

/// An exact real algebraic number or an infinity, from an int, a Fraction, a float, a value or a text.
///
/// Values compute, compare and hash together with Python's numbers. A float counts for its exact value.
#[pyclass(frozen, subclass, module = "polypy")]
pub struct Value(pub Extended);

impl From<Real> for Value {
    fn from(number: Real) -> Value {
        Value(Number(number))
    }
}

impl FromPyObject<'_, '_> for Value {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Value> {
        if let Ok(value) = object.cast::<Value>() {
            return Ok(Value(value.get().0.clone()));
        }
        match object.cast::<PyFloat>().map(|float| float.value()) {
            Ok(float) if float.is_infinite() => Ok(Value(Extended::infinity(float < 0.0))),
            Ok(float) => Real::try_from(float).map(Value::from).map_err(exception),
            Err(_) => Ok(Real::from(object.extract::<Fraction>()?.0).into()),
        }
    }
}

/// Any number but an infinity.
pub struct Finite(pub Real);

impl FromPyObject<'_, '_> for Finite {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Finite> {
        object.extract::<Value>()?.0.finite().cloned().map(Finite).map_err(exception)
    }
}

type Operation = fn(&Extended, &Extended) -> Result<Extended, Error>;

/// The result of `work` on the number in `model`. That of an `AlgebraicNumber` is one too, if it is finite.
fn derive(
    model: &Bound<'_, Value>,
    work: impl FnOnce(&Extended) -> Result<Extended, Error> + Send,
) -> PyResult<Py<PyAny>> {
    let (py, operand) = (model.py(), &model.get().0);
    match run(py, || work(operand))? {
        Number(number) if model.is_instance_of::<AlgebraicNumber>() => {
            Ok(AlgebraicNumber::create(py, number)?.into_any())
        }
        result => Value(result).into_py_any(py),
    }
}

fn forward(left: &Bound<'_, Value>, right: Value, operation: Operation) -> PyResult<Py<PyAny>> {
    derive(left, |left| operation(left, &right.0))
}

fn backward(right: &Bound<'_, Value>, left: Value, operation: Operation) -> PyResult<Py<PyAny>> {
    derive(right, |right| operation(&left.0, right))
}

impl Value {
    fn rounded(&self, py: Python<'_>, round: fn(&Real) -> fp::rug::Integer) -> PyResult<Int> {
        let number =
            self.0.finite().map_err(|_| PyOverflowError::new_err("an infinity is not an integer"))?;
        run(py, || Ok(Int(round(number))))
    }
}

#[pymethods]
impl Value {
    #[new]
    #[pyo3(signature = (value=None))]
    fn new(value: Option<&Bound<'_, PyAny>>) -> PyResult<Value> {
        let Some(value) = value else { return Ok(Real::from(0).into()) };
        if !value.is_instance_of::<PyString>() {
            return value.extract();
        }
        let text: String = value.extract()?;
        run(value.py(), || Extended::parse(&text).map(Value))
    }

    /// The nearest float.
    fn to_double(&self, py: Python<'_>) -> PyResult<f64> {
        run(py, || Ok(self.0.finite().map_or(f64::INFINITY * f64::from(self.0.sign() as i8), Real::to_f64)))
    }

    /// It as a Fraction if it is rational, or else None.
    fn to_fraction(&self) -> Option<Fraction> {
        self.0.finite().ok()?.to_rational().map(Fraction)
    }

    /// -1, 0 or 1.
    fn sgn(&self) -> i32 {
        self.0.sign() as i32
    }

    /// A simple rational strictly between two distinct values: an integer if there is one.
    fn get_value_between(&self, py: Python<'_>, other: Value) -> PyResult<Value> {
        run(py, || match self.0.cmp(&other.0) {
            Ordering::Equal => Err(invalid("the values are equal")),
            ordering => {
                let (lo, hi) = if ordering.is_lt() { (&self.0, &other.0) } else { (&other.0, &self.0) };
                Ok(fp::Interval::new((lo.to_end(true), hi.to_end(true)))?.pick().into())
            }
        })
    }

    /// The non-negative `n`-th root of a non-negative number.
    fn positive_root(this: &Bound<'_, Self>, n: Int) -> PyResult<Py<PyAny>> {
        let n = n.exponent(None)?;
        derive(this, |value| value.finite()?.root(n).map(Number))
    }

    /// The primitive irreducible polynomial that it is a root of.
    fn minimal_polynomial(&self, py: Python<'_>) -> PyResult<UPolynomial> {
        run(py, || minimal_polynomial(self.0.finite()?).map(UPolynomial))
    }

    fn __repr__(&self, py: Python<'_>) -> String {
        py.detach(|| self.0.to_string())
    }

    fn __richcmp__(&self, py: Python<'_>, other: Value, op: CompareOp) -> PyResult<bool> {
        run(py, || {
            Ok(match op {
                CompareOp::Eq => self.0 == other.0,
                CompareOp::Ne => self.0 != other.0,
                _ => op.matches(self.0.cmp(&other.0)),
            })
        })
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        match (&self.0, self.to_fraction()) {
            (_, Some(q)) if q.0.denom() == &1 => Int(q.0.into_numer_denom().0).into_pyobject(py)?.hash(),
            (_, Some(q)) => q.into_pyobject(py)?.hash(),
            (Number(number), None) => run(py, || Ok(hash_of(number))),
            _ => PyFloat::new(py, self.to_double(py)?).hash(),
        }
    }

    fn __bool__(&self) -> bool {
        self.0.sign().is_ne()
    }

    fn __float__(&self, py: Python<'_>) -> PyResult<f64> {
        self.to_double(py)
    }

    // The floor, as in libpoly's module.
    fn __int__(&self, py: Python<'_>) -> PyResult<Int> {
        self.rounded(py, Real::floor)
    }

    fn __floor__(&self, py: Python<'_>) -> PyResult<Int> {
        self.rounded(py, Real::floor)
    }

    fn __ceil__(&self, py: Python<'_>) -> PyResult<Int> {
        self.rounded(py, Real::ceil)
    }

    fn __trunc__(&self, py: Python<'_>) -> PyResult<Int> {
        self.rounded(py, if self.0.sign().is_lt() { Real::ceil } else { Real::floor })
    }

    fn __neg__(this: &Bound<'_, Self>) -> PyResult<Py<PyAny>> {
        derive(this, |value| Ok(value.negated()))
    }

    fn __pos__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __abs__(this: &Bound<'_, Self>) -> PyResult<Py<PyAny>> {
        derive(this, |value| Ok(if value.sign().is_lt() { value.negated() } else { value.clone() }))
    }

    fn __pow__(
        this: &Bound<'_, Self>,
        exponent: Fraction,
        modulus: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Py<PyAny>> {
        let is_inverse = exponent.0 < 0;
        let (power, root) = exponent.0.abs().into_numer_denom();
        let (power, root) = (Int(power).exponent(modulus)?, Int(root).exponent(None)?);
        derive(this, |base| {
            let base = if root == 1 { base.clone() } else { Number(base.finite()?.root(root)?) };
            if is_inverse { Number(1.into()).div(&base.pow(power)?) } else { base.pow(power) }
        })
    }
}

macro_rules! operators {
    ($($forward:ident $backward:ident $operation:ident),*) => {
        #[pymethods]
        impl Value {$(
            fn $forward(this: &Bound<'_, Self>, other: Value) -> PyResult<Py<PyAny>> {
                forward(this, other, Extended::$operation)
            }

            fn $backward(this: &Bound<'_, Self>, other: Value) -> PyResult<Py<PyAny>> {
                backward(this, other, Extended::$operation)
            }
        )*}
    };
}
operators!(__add__ __radd__ add, __sub__ __rsub__ sub, __mul__ __rmul__ mul, __truediv__ __rtruediv__ div);

pub fn minimal_polynomial(number: &Real) -> Result<UnivariatePolynomial, Error> {
    Ok(UnivariatePolynomial::new(&CoefficientRing::INTEGERS, number.minimal_polynomial()?))
}

/// The real root of a polynomial in one variable that has this index, counted from 0 at the least.
///
/// It is a finite `Value`, and arithmetic on it gives algebraic numbers.
#[pyclass(frozen, extends = Value, module = "polypy")]
#[derive(Default)]
pub struct AlgebraicNumber {
    /// The interval to print, once `refine` has been called.
    refined: Mutex<Option<RangeInclusive<Rational>>>,
}

impl AlgebraicNumber {
    pub fn create(py: Python<'_>, number: Real) -> PyResult<Py<AlgebraicNumber>> {
        Py::new(py, (AlgebraicNumber::default(), Value::from(number)))
    }
}

#[pymethods]
impl AlgebraicNumber {
    #[new]
    fn new(polynomial: &Bound<'_, PyAny>, index: Int) -> PyResult<(AlgebraicNumber, Value)> {
        let py = polynomial.py();
        let f = match polynomial.cast::<UPolynomial>() {
            Ok(f) => f.get().0.clone(),
            Err(_) => polynomial.extract::<Polynomial>()?.univariate(py)?,
        };
        let roots = run(py, || f.real_roots())?;
        let root = index.0.to_usize().and_then(|index| roots.get(index)).ok_or_else(|| {
            exception(invalid(&format!("there is no root {} among {} real roots", index.0, roots.len())))
        })?;
        Ok((AlgebraicNumber::default(), root.clone().into()))
    }

    /// Halves the interval that it prints with. No other operation needs this.
    fn refine(this: &Bound<'_, Self>) -> PyResult<()> {
        let (value, refined) = (&this.as_super().get().0, &this.get().refined);
        let known = lock(refined).clone();
        *lock(refined) = run(this.py(), || {
            let number = value.finite()?;
            if number.to_rational().is_some() {
                return Ok(None);
            }
            let (lo, hi) =
                known.unwrap_or_else(|| number.enclose(PRINTED_BITS, &Budget::new()).0).into_inner();
            let middle: Rational = (lo.clone() + &hi) / 2;
            Ok(Some(if *number < middle.clone().into() { lo..=middle } else { middle..=hi }))
        })?;
        Ok(())
    }

    fn __repr__(this: &Bound<'_, Self>) -> PyResult<String> {
        let value = this.as_super().get();
        let Some(range) = lock(&this.get().refined).clone() else { return Ok(value.__repr__(this.py())) };
        let f = value.minimal_polynomial(this.py())?.0;
        Ok(format!("<{f:#}, ({}, {})>", range.start(), range.end()))
    }
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Value>()?;
    module.add_class::<AlgebraicNumber>()?;
    module.add("INFINITY_NEG", Value(MinusInfinity))?;
    module.add("INFINITY_POS", Value(PlusInfinity))
}
