//! Complete factoring.

use pyo3::prelude::*;

use crate::polynomial::Polynomial;
use crate::run::run;

#[pymethods]
impl Polynomial {
    /// Its irreducible factors over the integers or modulo a prime, each with its multiplicity.
    ///
    /// The integer content comes first, with the sign, unless it is 1. The others have positive leading terms, and
    /// ascend.
    fn factor(&self, py: Python<'_>) -> PyResult<Vec<(Polynomial, u32)>> {
        Ok(run(py, || self.0.factor())?.into_iter().map(|(p, k)| (p.into(), k)).collect())
    }
}
