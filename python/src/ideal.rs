//! Ideals and polynomial systems.

use ferropoly::{self as fp, Error, MonomialOrder};
use pyo3::prelude::*;

use crate::assignment::Assignment;
use crate::convert::{Condition, Fraction, Int, items, wrap_all};
use crate::polynomial::Polynomial;
use crate::rational::AnyPolynomial;
use crate::run::{DomainError, run};
use crate::tower::Tower;
use crate::univariate::{CoefficientRing, UPolynomial};
use crate::variable::{CONTEXT, Variable, named};

fn polynomials(iterable: &Bound<'_, PyAny>) -> PyResult<Vec<fp::Polynomial>> {
    Ok(items::<AnyPolynomial>(iterable)?.into_iter().map(|p| p.0.numerator()).collect())
}

fn variables_of(iterable: &Bound<'_, PyAny>) -> PyResult<Vec<fp::Variable>> {
    Ok(items::<Variable>(iterable)?.into_iter().map(|x| x.0).collect())
}

/// The ideal that some polynomials generate, over the rationals or a prime field.
///
/// The field is `ring`, or else that of the generators; the integers stand for the rationals. `variables` are listed
/// from the largest down; by default they are those of the generators, with the top one largest. The order is
/// degrevlex. Denominators of generators are cleared. The basis is computed when it is first needed, and is kept.
#[pyclass(frozen, module = "polypy")]
pub struct Ideal(fp::Ideal);

#[pymethods]
impl Ideal {
    #[new]
    #[pyo3(signature = (generators, ring=None, *, variables=None))]
    fn new(
        py: Python<'_>,
        generators: &Bound<'_, PyAny>,
        ring: Option<CoefficientRing>,
        variables: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Ideal> {
        let (generators, variables) = (polynomials(generators)?, variables.map(variables_of).transpose()?);
        let modular = || generators.iter().map(|p| p.context().ring()).find(|ring| ring.modulus().is_some());
        let ring = ring.map(|ring| ring.0).or_else(modular).unwrap_or(fp::CoefficientRing::INTEGERS);
        let build = || {
            let ideal = fp::Ideal::new(&CONTEXT.over(&ring), &generators)?;
            variables.map_or(Ok(ideal.clone()), |variables| ideal.with_variables(&variables))
        };
        run(py, build).map(Ideal)
    }

    /// Reads a file in msolve's format. A name means the newest variable that has it.
    #[staticmethod]
    fn from_msolve(py: Python<'_>, text: &str) -> PyResult<Ideal> {
        let variable = |name: &str| named(name, 0).expect("a name that was read has no zero byte");
        run(py, || fp::Ideal::from_msolve_with(&CONTEXT, text, variable)).map(Ideal)
    }

    /// The same ideal in the order "degrevlex" or "lex".
    fn with_order(&self, py: Python<'_>, name: &str) -> PyResult<Ideal> {
        let order = match name {
            "degrevlex" => MonomialOrder::DegRevLex,
            "lex" => MonomialOrder::Lex,
            _ => return Err(DomainError::new_err("the order is neither \"degrevlex\" nor \"lex\"")),
        };
        self.derive(py, |ideal| ideal.with_order(order))
    }

    /// The same ideal in degrevlex on blocks of these sizes. The variables that are left make a last block.
    fn with_blocks(&self, py: Python<'_>, sizes: Vec<usize>) -> PyResult<Ideal> {
        self.derive(py, |ideal| ideal.with_order(MonomialOrder::Blocks(sizes)))
    }

    /// The same ideal in the order by the weighted degree for each row in turn, and then degrevlex.
    fn with_weights(&self, py: Python<'_>, rows: Vec<Vec<u32>>) -> PyResult<Ideal> {
        self.derive(py, |ideal| ideal.with_order(MonomialOrder::Weights(rows)))
    }

    /// The same ideal, whose results over the rationals come from several primes without a proof.
    fn unverified(&self) -> Ideal {
        Ideal(self.0.unverified())
    }

    /// Whether its results are proved: always, but for an unverified ideal over the rationals.
    fn is_proved(&self) -> bool {
        self.0.is_proved()
    }

    /// With more generators after its own. A basis that is known already is built upon.
    fn extended(&self, py: Python<'_>, generators: &Bound<'_, PyAny>) -> PyResult<Ideal> {
        let generators = polynomials(generators)?;
        self.derive(py, |ideal| ideal.extended(&generators))
    }

    /// The ring of its coefficients.
    fn ring(&self) -> CoefficientRing {
        CoefficientRing(self.0.context().ring())
    }

    /// Its variables, the largest first.
    fn variables(&self) -> Vec<Variable> {
        wrap_all(self.0.variables())
    }

    /// Its generators, in the order in which they were given.
    fn generators(&self) -> Vec<Polynomial> {
        wrap_all(self.0.generators())
    }

    /// The reduced Gröbner basis, by ascending leading monomial: monic, or over the rationals primitive.
    fn basis(&self, py: Python<'_>) -> PyResult<Vec<Polynomial>> {
        run(py, || Ok(self.0.basis()?.polynomials())).map(wrap_all)
    }

    /// The leading monomial of each element of the basis.
    fn leading_monomials(&self, py: Python<'_>) -> PyResult<Vec<Polynomial>> {
        run(py, || Ok(self.0.basis()?.leading_monomials())).map(wrap_all)
    }

    /// The dimension of its solutions in the algebraic closure, or -1 if there are none.
    fn dimension(&self, py: Python<'_>) -> PyResult<i64> {
        Ok(run(py, || self.0.dimension())?.map_or(-1, |dimension| dimension as i64))
    }

    /// The degree of its variety: in dimension 0, the number of solutions with their multiplicities.
    fn degree(&self, py: Python<'_>) -> PyResult<Int> {
        run(py, || self.0.degree()).map(Int)
    }

    /// The remainder by the basis, as a numerator and a positive denominator.
    fn normal_form(&self, py: Python<'_>, polynomial: Polynomial) -> PyResult<(Polynomial, Int)> {
        let (numerator, denominator) = run(py, || self.0.normal_form(&polynomial.0))?;
        Ok((numerator.into(), Int(denominator)))
    }

    fn __contains__(&self, py: Python<'_>, polynomial: AnyPolynomial) -> PyResult<bool> {
        run(py, || self.0.contains(&polynomial.0.numerator()))
    }

    /// The indices of generators that suffice for a member, or None. For 1 they are an unsatisfiable core.
    fn core(&self, py: Python<'_>, polynomial: Polynomial) -> PyResult<Option<Vec<usize>>> {
        run(py, || self.0.core(&polynomial.0))
    }

    /// For a member, a cofactor for each generator and their common denominator; otherwise None.
    fn cofactors(&self, py: Python<'_>, polynomial: Polynomial) -> PyResult<Option<(Vec<Polynomial>, Int)>> {
        let found = run(py, || self.0.cofactors(&polynomial.0))?;
        Ok(found.map(|combination| (wrap_all(combination.cofactors), Int(combination.denominator))))
    }

    /// Its members that are free of these variables, as an ideal in the others.
    fn eliminate(&self, py: Python<'_>, variables: &Bound<'_, PyAny>) -> PyResult<Ideal> {
        let variables = variables_of(variables)?;
        self.derive(py, |ideal| ideal.eliminate(&variables))
    }

    /// A larger ideal with the same real solutions, without the factors that surely have no real zero.
    fn real_core(&self, py: Python<'_>) -> PyResult<Ideal> {
        self.derive(py, fp::Ideal::real_core)
    }

    /// The least polynomial that maps `element` into an ideal with finitely many solutions.
    fn minimal_polynomial(&self, py: Python<'_>, element: Polynomial) -> PyResult<UPolynomial> {
        run(py, || self.0.minimal_polynomial(&element.0)).map(UPolynomial)
    }

    /// The ideal of all that vanishes on its solutions, which must be finitely many.
    fn radical(&self, py: Python<'_>) -> PyResult<Ideal> {
        self.derive(py, fp::Ideal::radical)
    }

    /// Whether all its solutions, which must be finitely many, are simple.
    fn is_radical(&self, py: Python<'_>) -> PyResult<bool> {
        run(py, || self.0.is_radical())
    }

    /// Whether the quotient by it is a field.
    fn is_maximal(&self, py: Python<'_>) -> PyResult<bool> {
        run(py, || self.0.is_maximal())
    }

    /// Each primary component with its prime, for an ideal with finitely many solutions.
    fn primary_decomposition(&self, py: Python<'_>) -> PyResult<Vec<(Ideal, Ideal)>> {
        let components = run(py, || self.0.primary_decomposition())?;
        Ok(components.into_iter().map(|part| (Ideal(part.primary), Ideal(part.prime))).collect())
    }

    /// The quotient by a maximal ideal, as a tower in the order of `polypy.variable_order`.
    fn tower<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let over_integers = || self.0.triangular_set()?.iter().map(|p| CONTEXT.convert(p)).collect();
        let set: Vec<Polynomial> = wrap_all::<fp::Polynomial, _>(run(py, over_integers)?);
        py.get_type::<Tower>().call1((set, self.0.context().ring().modulus().map(Int)))
    }

    /// The real solutions of an ideal over the rationals that has finitely many complex ones.
    fn real_solutions(&self, py: Python<'_>) -> PyResult<RealSolutions> {
        run(py, || self.0.real_solutions()).map(RealSolutions)
    }

    fn __repr__(&self) -> String {
        let generators: Vec<_> = self.0.generators().iter().map(|p| format!("{p:#}")).collect();
        match self.0.context().ring().modulus() {
            None => format!("Ideal([{}])", generators.join(", ")),
            Some(prime) => format!("Ideal([{}], CoefficientRing({prime}))", generators.join(", ")),
        }
    }
}

impl Ideal {
    fn derive(
        &self,
        py: Python<'_>,
        operation: impl FnOnce(&fp::Ideal) -> Result<fp::Ideal, Error> + Send,
    ) -> PyResult<Ideal> {
        run(py, || operation(&self.0)).map(Ideal)
    }
}

/// The distinct real solutions of an `Ideal`, in a fixed order. `len` counts them.
#[pyclass(frozen, module = "polypy")]
pub struct RealSolutions(fp::RealSolutions);

#[pymethods]
impl RealSolutions {
    fn __len__(&self) -> usize {
        self.0.len()
    }

    /// False if they come from an unverified ideal.
    fn is_proved(&self) -> bool {
        self.0.is_proved()
    }

    /// Those at which a polynomial in the ideal's variables meets an `SGN_` condition.
    fn filter(
        &self,
        py: Python<'_>,
        polynomial: AnyPolynomial,
        condition: Condition,
    ) -> PyResult<RealSolutions> {
        run(py, || self.0.filter(&polynomial.0.numerator(), condition.0)).map(RealSolutions)
    }

    /// Each as an exact point.
    fn points(&self, py: Python<'_>) -> PyResult<Vec<Assignment>> {
        run(py, || self.0.points()).map(wrap_all)
    }

    /// For each solution and each variable, the ends of an interval of width at most `2**-bits` around the coordinate.
    ///
    /// If the time runs out after the first boxes, the result is the best so far.
    #[pyo3(signature = (bits=53))]
    fn boxes(&self, py: Python<'_>, bits: u32) -> PyResult<Vec<Vec<(Fraction, Fraction)>>> {
        let sides = |sides: Vec<_>| sides.into_iter().map(|(lo, hi)| (Fraction(lo), Fraction(hi))).collect();
        Ok(run(py, || self.0.boxes(bits))?.into_iter().map(sides).collect())
    }

    fn __repr__(&self) -> String {
        format!("<{} real solutions{}>", self.0.len(), if self.0.is_proved() { "" } else { ", unverified" })
    }
}

pub(crate) fn register(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_class::<Ideal>()?;
    module.add_class::<RealSolutions>()
}
