//! Bounds on roots and on values, and the quick test for a real zero.

use std::ops::RangeInclusive;

use ferropoly as fp;
use ferropoly::rug::Rational;
use pyo3::prelude::*;
use pyo3::types::PyTuple;

use crate::convert::{Fraction, items};
use crate::polynomial::Polynomial;
use crate::run::run;

type Ends = (Fraction, Fraction);

fn ends(interval: RangeInclusive<Rational>) -> Ends {
    let (lower, upper) = interval.into_inner();
    (Fraction(lower), Fraction(upper))
}

/// A pair of rationals, or one rational for both ends.
struct Coefficient(RangeInclusive<Rational>);

impl FromPyObject<'_, '_> for Coefficient {
    type Error = PyErr;

    fn extract(object: Borrowed<'_, '_, PyAny>) -> PyResult<Coefficient> {
        let (lower, upper): Ends = if object.is_instance_of::<PyTuple>() {
            object.extract()?
        } else {
            (object.extract()?, object.extract()?)
        };
        Ok(Coefficient(lower.0..=upper.0))
    }
}

#[pymethods]
impl Polynomial {
    /// A Fraction that the modulus of no complex root of a nonzero polynomial in one variable exceeds.
    ///
    /// With degree n and an `effort` k from 0 to 20, it is within a factor of `(1.45 * n) ** (1 / 2**k)` of the
    /// largest modulus, before it is rounded up to 20 bits. The default is 5, or less for a very large polynomial.
    #[pyo3(signature = (effort=None))]
    fn root_bound(&self, py: Python<'_>, effort: Option<u32>) -> PyResult<Fraction> {
        run(py, || self.0.root_bound(effort)).map(Fraction)
    }

    /// Two Fractions that enclose the values of a polynomial in one variable from `lower` to `upper`.
    ///
    /// Each is within the positive `tolerance` of a value. The arguments are ints or Fractions.
    fn range(&self, py: Python<'_>, lower: Fraction, upper: Fraction, tolerance: Fraction) -> PyResult<Ends> {
        run(py, || self.0.range(&(lower.0..=upper.0), &tolerance.0)).map(ends)
    }

    /// Like `range`, over all polynomials with these coefficients, from the constant up.
    ///
    /// A coefficient is a rational, or a tuple of the two that it lies between.
    #[staticmethod]
    fn range_of_family(
        coefficients: &Bound<'_, PyAny>,
        lower: Fraction,
        upper: Fraction,
        tolerance: Fraction,
    ) -> PyResult<Ends> {
        let intervals: Vec<_> = items::<Coefficient>(coefficients)?.into_iter().map(|c| c.0).collect();
        let work = || fp::Polynomial::range_of_family(&intervals, &(lower.0..=upper.0), &tolerance.0);
        run(coefficients.py(), work).map(ends)
    }

    /// Whether it vanishes at some real point, or None if a few quick methods do not tell. An answer is proved.
    fn has_real_zero(&self, py: Python<'_>) -> PyResult<Option<bool>> {
        run(py, || self.0.has_real_zero())
    }
}
