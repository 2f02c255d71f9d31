//! Coefficient rings, and dense polynomials in one variable.

use ferropoly::{self as fp, Error, Factored, UnivariatePolynomial};
use pyo3::IntoPyObjectExt;
use pyo3::basic::CompareOp;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use pyo3::types::{PyFloat, PyString};

use crate::convert::{Fraction, Int, hash_of, items, wrap_all};
use crate::extended::Extended::Number;
use crate::polynomial::Polynomial;
use crate::run::{invalid, run};
use crate::value::{AlgebraicNumber, Finite, Value};
use crate::variable::Variable;

const INTEGERS: fp::CoefficientRing = fp::CoefficientRing::INTEGERS;

/// The integers modulo a positive number, or the integers themselves.
#[pyclass(frozen, module = "polypy")]
#[derive(Clone)]
pub struct CoefficientRing(pub fp::CoefficientRing);

#[pymethods]
impl CoefficientRing {
    #[new]
    #[pyo3(signature = (modulus=None))]
    fn new(py: Python<'_>, modulus: Option<Int>) -> PyResult<CoefficientRing> {
        run(py, || modulus.map_or(Ok(INTEGERS), |m| fp::CoefficientRing::modulo(m.0))).map(CoefficientRing)
    }

    /// Its modulus, or None for the integers.
    pub fn modulus(&self) -> Option<Int> {
        self.0.modulus().map(Int)
    }

    fn __repr__(&self) -> String {
        self.0.to_string()
    }

    fn __richcmp__(&self, other: &CoefficientRing, op: CompareOp) -> bool {
        let [a, b] = [self, other].map(|ring| ring.0.modulus()).map(|modulus| (modulus.is_none(), modulus));
        op.matches(a.cmp(&b))
    }

    fn __hash__(&self) -> isize {
        hash_of(&self.0)
    }
}

/// An immutable polynomial in one variable, over the integers or modulo m.
///
/// `UPolynomial(coefficients)` and `UPolynomial(ring, coefficients)` take the coefficients from the constant up.
/// In their place may stand a text, or a `Polynomial` in one variable.
#[pyclass(frozen, module = "polypy")]
#[derive(Clone)]
pub struct UPolynomial(pub UnivariatePolynomial);

impl From<UnivariatePolynomial> for UPolynomial {
    fn from(f: UnivariatePolynomial) -> UPolynomial {
        UPolynomial(f)
    }
}

/// The other operand of a `UPolynomial`.
#[derive(FromPyObject)]
enum Operand {
    #[pyo3(annotation = "UPolynomial")]
    Polynomial(UPolynomial),
    #[pyo3(annotation = "int")]
    Constant(Int),
}

pub fn count_roots(
    py: Python<'_>,
    f: &UnivariatePolynomial,
    lower: Option<Value>,
    upper: Option<Value>,
) -> PyResult<usize> {
    let is_inside = |root: &_| {
        lower.as_ref().is_none_or(|lo| lo.0 < *root) && upper.as_ref().is_none_or(|hi| hi.0 > *root)
    };
    run(py, || Ok(f.real_roots()?.into_iter().map(Number).filter(is_inside).count()))
}

impl UPolynomial {
    fn partner(&self, operand: Operand) -> UnivariatePolynomial {
        match operand {
            Operand::Polynomial(f) => f.0,
            Operand::Constant(c) => UnivariatePolynomial::new(self.0.ring(), [c.0]),
        }
    }

    fn read(source: &Bound<'_, PyAny>) -> PyResult<UPolynomial> {
        let py = source.py();
        if source.is_instance_of::<PyString>() {
            let text: String = source.extract()?;
            return run(py, || text.parse().map(UPolynomial));
        }
        if source.is_instance_of::<Polynomial>() {
            return source.extract::<Polynomial>()?.univariate(py).map(UPolynomial);
        }
        Ok(UPolynomial(UnivariatePolynomial::new(&INTEGERS, items::<Int>(source)?.into_iter().map(|c| c.0))))
    }
}

fn factor_list(
    py: Python<'_>,
    split: impl FnOnce() -> Result<Factored, Error> + Send,
) -> PyResult<Vec<Py<PyAny>>> {
    let Factored { constant, powers } = run(py, split)?;
    let powers = powers.into_iter().map(|(f, multiplicity)| (UPolynomial(f), multiplicity).into_py_any(py));
    [Int(constant).into_py_any(py)].into_iter().chain(powers).collect()
}

#[pymethods]
impl UPolynomial {
    #[new]
    #[pyo3(signature = (first=None, second=None, /))]
    fn new(first: Option<&Bound<'_, PyAny>>, second: Option<&Bound<'_, PyAny>>) -> PyResult<UPolynomial> {
        match (first, second) {
            (None, None) => Ok(UPolynomial(UnivariatePolynomial::new(&INTEGERS, [0]))),
            (Some(source), None) => UPolynomial::read(source),
            (Some(ring), Some(source)) => Ok(UPolynomial::read(source)?.to_ring(ring.extract()?)),
            (None, Some(_)) => Err(PyTypeError::new_err("expected a CoefficientRing, not None")),
        }
    }

    /// Its degree; 0 for a constant.
    fn degree(&self) -> usize {
        self.0.degree()
    }

    /// Its coefficients from the constant up; [0] for zero. Residues are from above -m/2 up to m/2.
    pub fn coefficients(&self) -> Vec<Int> {
        let mut coefficients = self.0.coefficients();
        coefficients.resize(self.0.degree() + 1, 0.into());
        coefficients.into_iter().map(Int).collect()
    }

    /// The ring of its coefficients.
    pub fn ring(&self) -> CoefficientRing {
        CoefficientRing(self.0.ring().clone())
    }

    /// The polynomial with the same coefficients, read in another ring.
    fn to_ring(&self, ring: CoefficientRing) -> UPolynomial {
        UPolynomial(UnivariatePolynomial::new(&ring.0, self.0.coefficients()))
    }

    /// The `Polynomial` in `variable` with the same integer coefficients.
    fn to_polynomial(&self, variable: Variable) -> Polynomial {
        Polynomial(self.0.to_polynomial(&variable.0))
    }

    /// Its derivative.
    fn derivative(&self) -> UPolynomial {
        UPolynomial(self.0.derivative())
    }

    /// Its value, of the same type as `x`. It is exact, but for a float, which is rounded once.
    fn evaluate(&self, x: &Bound<'_, PyAny>) -> PyResult<Py<PyAny>> {
        let py = x.py();
        if let Ok(Int(x)) = x.extract() {
            return Int(run(py, || self.0.evaluate(x))?).into_py_any(py);
        }
        let Finite(number) = x.extract()?;
        let value = run(py, || {
            if *self.0.ring() != INTEGERS {
                return Err(invalid("a polynomial modulo m has values only at integers"));
            }
            let variable = fp::Context::new().variable("x");
            let p = self.0.to_polynomial(&variable);
            let mut point = fp::Assignment::new(p.context());
            point.set(&variable, number);
            p.evaluate(&point)
        })?;
        match value.to_rational() {
            _ if x.is_instance_of::<PyFloat>() => value.to_f64().into_py_any(py),
            _ if x.is_instance_of::<AlgebraicNumber>() => AlgebraicNumber::create(py, value)?.into_py_any(py),
            Some(q) if !x.is_instance_of::<Value>() => Fraction(q).into_py_any(py),
            _ => Value::from(value).into_py_any(py),
        }
    }

    /// The gcd: with a positive leading coefficient over the integers, and monic over a prime field.
    fn gcd(&self, py: Python<'_>, other: Operand) -> PyResult<UPolynomial> {
        run(py, || self.0.gcd(&self.partner(other))).map(UPolynomial)
    }

    /// `(d, u, v)` with `u * self + v * other == d`, the monic gcd over a prime field.
    fn extended_gcd(
        &self,
        py: Python<'_>,
        other: Operand,
    ) -> PyResult<(UPolynomial, UPolynomial, UPolynomial)> {
        run(py, || self.0.extended_gcd(&self.partner(other))).map(|(d, u, v)| (d.into(), u.into(), v.into()))
    }

    /// A list of the constant, then each irreducible factor paired with its multiplicity.
    fn factor(&self, py: Python<'_>) -> PyResult<Vec<Py<PyAny>>> {
        factor_list(py, || self.0.factor())
    }

    /// Like `factor`, with factors that are coprime and square-free.
    fn factor_square_free(&self, py: Python<'_>) -> PyResult<Vec<Py<PyAny>>> {
        factor_list(py, || self.0.square_free_factors())
    }

    /// The number of its distinct real roots, strictly between the ends that are given.
    #[pyo3(signature = (lower=None, upper=None))]
    fn roots_count(&self, py: Python<'_>, lower: Option<Value>, upper: Option<Value>) -> PyResult<usize> {
        count_roots(py, &self.0, lower, upper)
    }

    /// Its distinct real roots, ascending.
    fn roots_isolate(&self, py: Python<'_>) -> PyResult<Vec<Py<AlgebraicNumber>>> {
        run(py, || self.0.real_roots())?.into_iter().map(|root| AlgebraicNumber::create(py, root)).collect()
    }

    /// Its distinct roots over a prime field, ascending.
    #[pyo3(name = "roots_find_Zp")]
    fn modular_roots(&self, py: Python<'_>) -> PyResult<Vec<Int>> {
        Ok(run(py, || self.0.modular_roots())?.into_iter().map(Int).collect())
    }

    /// Its Sturm sequence, each member divided by its positive content.
    fn sturm_sequence(&self, py: Python<'_>) -> PyResult<Vec<UPolynomial>> {
        run(py, || self.0.sturm_sequence()).map(wrap_all)
    }

    fn __repr__(&self) -> String {
        format!("{:#}", self.0)
    }

    fn __richcmp__(&self, other: Operand, op: CompareOp) -> bool {
        op.matches(self.0.cmp(&self.partner(other)))
    }

    fn __hash__(&self, py: Python<'_>) -> PyResult<isize> {
        if self.0.degree() > 0 {
            return Ok(hash_of(&self.0));
        }
        self.coefficients().remove(0).into_pyobject(py)?.hash()
    }

    fn __bool__(&self) -> bool {
        !self.0.is_zero()
    }

    fn __neg__(&self) -> UPolynomial {
        UPolynomial(-&self.0)
    }

    fn __pos__(this: Py<Self>) -> Py<Self> {
        this
    }

    fn __pow__(
        &self,
        py: Python<'_>,
        exponent: Int,
        modulus: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<UPolynomial> {
        let exponent = exponent.exponent(modulus)?;
        run(py, || self.0.pow(exponent)).map(UPolynomial)
    }
}

macro_rules! operators {
    ($($forward:ident $backward:ident $result:ty, |$a:ident, $b:ident| $operation:expr;)*) => {
        #[pymethods]
        impl UPolynomial {$(
            fn $forward(&self, py: Python<'_>, other: Operand) -> PyResult<$result> {
                let ($a, $b) = (&self.0, &self.partner(other));
                run(py, || $operation)
            }

            fn $backward(&self, py: Python<'_>, other: Operand) -> PyResult<$result> {
                let ($a, $b) = (&self.partner(other), &self.0);
                run(py, || $operation)
            }
        )*}
    };
}
operators! {
    __add__ __radd__ UPolynomial, |f, g| Ok((f + g).into());
    __sub__ __rsub__ UPolynomial, |f, g| Ok((f - g).into());
    __mul__ __rmul__ UPolynomial, |f, g| Ok((f * g).into());
    __truediv__ __rtruediv__ UPolynomial, |f, g| Ok(f.div_rem(g)?.0.into());
    __mod__ __rmod__ UPolynomial, |f, g| Ok(f.div_rem(g)?.1.into());
    __divmod__ __rdivmod__ (UPolynomial, UPolynomial), |f, g| f.div_rem(g).map(|(q, r)| (q.into(), r.into()));
}

pub fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<CoefficientRing>()?;
    module.add_class::<UPolynomial>()?;
    module.add("Z", CoefficientRing(INTEGERS))?;
    module.add("x", UPolynomial(UnivariatePolynomial::new(&INTEGERS, [0, 1])))
}
