//! Real closed fields: the module `polypy._rcf`, which `polypy.rcf` presents.

use std::cell::Cell;

use ferropoly::{Error, RcfKind, RcfNotation, RcfNumber, Real, RealClosedField};
use pyo3::basic::CompareOp;
use pyo3::exceptions::{PyOverflowError, PyTypeError};
use pyo3::prelude::*;
use pyo3::types::PyString;

use crate::convert::{Fraction, Int, hash_of, items, wrap_all, wrong_type};
use crate::run::{self, DomainError};
use crate::value::{Finite, Value};

thread_local! {
    /// What a transcendental's callback raised, on its way out through the library.
    static RAISED: Cell<Option<PyErr>> = const { Cell::new(None) };
}

fn run<T: Send>(py: Python<'_>, work: impl FnOnce() -> Result<T, Error> + Send) -> PyResult<T> {
    let result = run::run(py, work);
    RAISED.take().map_or(result, Err)
}

/// A count of digits or bits, or the index of a root.
fn count(value: &Int) -> PyResult<u32> {
    if value.0 < 0 {
        return Err(DomainError::new_err("the argument is negative"));
    }
    value.0.to_u32().ok_or_else(|| PyOverflowError::new_err("the argument is over the limit"))
}

/// A number of some field, or a finite one of none.
enum Operand {
    Member(RcfNumber),
    Plain(Real),
}

impl FromPyObject<'_, '_> for Operand {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Operand> {
        match object.cast::<Number>() {
            Ok(number) => Ok(Operand::Member(number.get().0.clone())),
            Err(_) => Ok(Operand::Plain(object.extract::<Finite>()?.0)),
        }
    }
}

impl Operand {
    fn within(self, field: &RealClosedField) -> RcfNumber {
        match self {
            Operand::Member(number) => number,
            Operand::Plain(value) => field.number(value),
        }
    }
}

/// The real closure of the rationals with any transcendentals and infinitesimals.
///
/// Numbers of different fields do not mix.
#[pyclass(frozen, eq, module = "polypy.rcf")]
#[derive(PartialEq)]
struct Field(RealClosedField);

#[pymethods]
impl Field {
    #[new]
    fn new() -> Field {
        Field(RealClosedField::new())
    }

    fn __hash__(&self) -> isize {
        hash_of(&self.0)
    }

    /// An int, a Fraction, a float, a finite Value or the text of one, as a number of this field.
    fn number(&self, py: Python<'_>, value: &Bound<'_, PyAny>) -> PyResult<Number> {
        if let Ok(text) = value.cast::<PyString>() {
            let text = text.to_cow()?;
            return run(py, || Ok(Number(self.0.number(text.parse::<Real>()?))));
        }
        let value: Operand = value.extract()?;
        run(py, || self.0.number(0).try_add(&value.within(&self.0)).map(Number))
    }

    /// The number pi.
    fn pi(&self, py: Python<'_>) -> PyResult<Number> {
        run(py, || Ok(Number(self.0.pi())))
    }

    /// Euler's number, which is taken to be algebraically independent of pi.
    fn e(&self, py: Python<'_>) -> PyResult<Number> {
        run(py, || Ok(Number(self.0.e())))
    }

    /// A new positive number that is smaller than every positive number made so far.
    #[pyo3(signature = (name = "eps"))]
    fn infinitesimal(&self, py: Python<'_>, name: &str) -> PyResult<Number> {
        run(py, || Ok(Number(self.0.infinitesimal(name))))
    }

    /// A new real number, for which `enclose(bits)` gives rational bounds about 2**-bits apart.
    ///
    /// It must be transcendental over the field's other transcendentals. If it is not, answers may be those for a
    /// number very close to it, and only a time limit ends the search for the sign of a zero.
    fn transcendental(&self, py: Python<'_>, name: &str, enclose: Bound<'_, PyAny>) -> PyResult<Number> {
        if !enclose.is_callable() {
            return Err(wrong_type("a function", &enclose));
        }
        let enclose = enclose.unbind();
        let bounds = move |bits: u64| {
            let bounds = Python::attach(|py| enclose.bind(py).call1((bits,))?.extract::<[Fraction; 2]>());
            bounds.map(|[lo, hi]| (lo.0, hi.0)).map_err(|error| {
                RAISED.set(Some(error));
                Error::Cancelled
            })
        };
        run(py, || Ok(Number(self.0.transcendental(name, bounds))))
    }

    /// The distinct roots, ascending, of the nonzero polynomial with these coefficients, lowest degree first.
    fn roots(&self, py: Python<'_>, coefficients: &Bound<'_, PyAny>) -> PyResult<Vec<Number>> {
        let coefficients: Vec<Operand> = items(coefficients)?;
        run(py, || self.0.roots(&coefficients.into_iter().map(|c| c.within(&self.0)).collect::<Vec<_>>()))
            .map(wrap_all)
    }
}

/// An exact number of a real closed field. It computes and compares with ints, Fractions, floats and Values.
///
/// Equal numbers need not be written alike, so there is no hash.
#[pyclass(frozen, module = "polypy.rcf")]
struct Number(RcfNumber);

impl From<RcfNumber> for Number {
    fn from(number: RcfNumber) -> Number {
        Number(number)
    }
}

impl Number {
    fn combine(
        &self,
        py: Python<'_>,
        other: Operand,
        operation: fn(&RcfNumber, &RcfNumber) -> RcfNumber,
    ) -> PyResult<Number> {
        run(py, || Ok(Number(operation(&self.0, &other.within(&self.0.field())))))
    }
}

fn kind_name(kind: RcfKind) -> &'static str {
    match kind {
        RcfKind::Rational => "rational",
        RcfKind::Transcendental => "transcendental",
        RcfKind::Infinitesimal => "infinitesimal",
        RcfKind::Algebraic => "algebraic",
    }
}

/// An instance of one of the named tuples of `polypy.rcf`.
fn record<'py>(
    py: Python<'py>,
    name: &str,
    fields: impl pyo3::call::PyCallArgs<'py>,
) -> PyResult<Bound<'py, PyAny>> {
    py.import("polypy.rcf")?.getattr(name)?.call1(fields)
}

#[pymethods]
impl Number {
    /// The field that it is in.
    #[getter]
    fn field(&self) -> Field {
        Field(self.0.field())
    }

    /// -1, 0 or 1.
    fn sgn(&self, py: Python<'_>) -> PyResult<i32> {
        run(py, || Ok(self.0.sign()? as i32))
    }

    /// The k-th root that has its sign. A negative number has only odd roots.
    fn root(&self, py: Python<'_>, k: Int) -> PyResult<Number> {
        let k = count(&k)?;
        run(py, || self.0.root(k).map(Number))
    }

    /// Whether it is larger in size than every real number.
    fn is_infinite(&self, py: Python<'_>) -> PyResult<bool> {
        run(py, || self.0.is_infinite())
    }

    /// Whether it is not zero, yet smaller in size than every positive real number.
    fn is_infinitesimal(&self, py: Python<'_>) -> PyResult<bool> {
        run(py, || self.0.is_infinitesimal())
    }

    /// A finite number with this many digits after the point, truncated towards zero.
    fn decimal(&self, py: Python<'_>, digits: Int) -> PyResult<String> {
        let digits = count(&digits)?;
        run(py, || self.0.decimal(digits))
    }

    /// The neighbouring multiples of 2**-bits with lower <= self < upper, for a finite number.
    fn enclose(&self, py: Python<'_>, bits: Int) -> PyResult<(Fraction, Fraction)> {
        let bits = count(&bits)?;
        run(py, || self.0.enclose(bits.into())).map(|range| (Fraction(range.start), Fraction(range.end)))
    }

    /// The real algebraic number that it equals, however it is written, or None.
    fn to_value(&self, py: Python<'_>) -> PyResult<Option<Value>> {
        Ok(run(py, || self.0.to_real())?.map(Value::from))
    }

    /// Its numerator and its positive denominator, each written without a division.
    fn split(&self, py: Python<'_>) -> PyResult<(Number, Number)> {
        run(py, || self.0.split()).map(|(numerator, denominator)| (Number(numerator), Number(denominator)))
    }

    /// The kind of the last extension that it is written with, or "rational".
    fn kind(&self, py: Python<'_>) -> PyResult<&'static str> {
        run(py, || self.0.kind()).map(kind_name)
    }

    /// The last extension that it is written with; None for a rational.
    fn extension<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let Some(last) = run(py, || self.0.extension())? else { return Ok(None) };
        record(py, "Extension", (kind_name(last.kind), last.index, last.name, Number(last.generator)))
            .map(Some)
    }

    /// What defines that extension; None unless it is algebraic.
    fn definition<'py>(&self, py: Python<'py>) -> PyResult<Option<Bound<'py, PyAny>>> {
        let Some(root) = run(py, || self.0.definition())? else { return Ok(None) };
        let numbers = wrap_all::<RcfNumber, Number>;
        let conditions: Vec<_> =
            root.sign_conditions.into_iter().map(|(p, sign)| (numbers(p), sign as i32)).collect();
        let interval = (root.lower.map(Fraction), root.upper.map(Fraction));
        record(py, "Root", (numbers(root.polynomial), interval, conditions)).map(Some)
    }

    /// Its text. With `compact`, roots are named, and each is defined once after the value.
    #[pyo3(signature = (*, compact = false, html = false))]
    fn to_string(&self, py: Python<'_>, compact: bool, html: bool) -> PyResult<String> {
        run(py, || self.0.print(RcfNotation { compact, html }))
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        self.to_string(py, false, false)
    }

    fn __bool__(&self, py: Python<'_>) -> PyResult<bool> {
        Ok(self.sgn(py)? != 0)
    }

    fn __float__(&self, py: Python<'_>) -> PyResult<f64> {
        run(py, || self.0.to_f64())
    }

    fn __richcmp__(&self, py: Python<'_>, other: Operand, op: CompareOp) -> PyResult<bool> {
        run(py, || Ok(op.matches(self.0.compare(&other.within(&self.0.field()))?)))
    }

    fn __neg__(&self, py: Python<'_>) -> PyResult<Number> {
        run(py, || Ok(Number(-&self.0)))
    }

    fn __pos__(&self) -> Number {
        Number(self.0.clone())
    }

    fn __abs__(&self, py: Python<'_>) -> PyResult<Number> {
        if self.sgn(py)? < 0 { self.__neg__(py) } else { Ok(self.__pos__()) }
    }

    fn __add__(&self, py: Python<'_>, other: Operand) -> PyResult<Number> {
        self.combine(py, other, |a, b| a + b)
    }

    fn __radd__(&self, py: Python<'_>, other: Operand) -> PyResult<Number> {
        self.__add__(py, other)
    }

    fn __sub__(&self, py: Python<'_>, other: Operand) -> PyResult<Number> {
        self.combine(py, other, |a, b| a - b)
    }

    fn __rsub__(&self, py: Python<'_>, other: Operand) -> PyResult<Number> {
        self.combine(py, other, |a, b| b - a)
    }

    fn __mul__(&self, py: Python<'_>, other: Operand) -> PyResult<Number> {
        self.combine(py, other, |a, b| a * b)
    }

    fn __rmul__(&self, py: Python<'_>, other: Operand) -> PyResult<Number> {
        self.__mul__(py, other)
    }

    fn __truediv__(&self, py: Python<'_>, other: Operand) -> PyResult<Number> {
        self.combine(py, other, |a, b| a / b)
    }

    fn __rtruediv__(&self, py: Python<'_>, other: Operand) -> PyResult<Number> {
        self.combine(py, other, |a, b| b / a)
    }

    fn __pow__(
        &self,
        py: Python<'_>,
        exponent: Fraction,
        modulus: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Number> {
        if modulus.is_some() {
            return Err(PyTypeError::new_err("pow() with a modulus is not supported"));
        }
        let parts = exponent.0.numer().to_i64().zip(exponent.0.denom().to_u32());
        let (power, k) = parts.ok_or_else(|| PyOverflowError::new_err("the exponent is over the limit"))?;
        run(py, || if k == 1 { self.0.pow(power) } else { self.0.root(k)?.pow(power) }).map(Number)
    }
}

/// The classes stay out of the parent, whose names all go into `polypy`.
pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Field>()?;
    module.add_class::<Number>()
}
