//! Univariate factoring over a tower: Trager's algorithm over the rationals, Cantor and Zassenhaus's otherwise.

use super::places::Survey;
use super::{Element, Tower};
use crate::budget::{limits, require};
use crate::mpoly::{Order, Poly, Var};
use crate::number::Field;
use crate::upoly::modular::{self, derivative, div_rem, monic, quotient};

impl Tower {
    /// The leading coefficient unless it is 1, and then the monic irreducible factors by rising degree, of a nonzero
    /// polynomial in at most one variable beside the generators.
    pub(crate) fn factor(&self, f: &Element) -> Vec<(Element, u32)> {
        require(!f.numerator.is_zero(), "zero has no factorization");
        require(self.free_variables(f).count() <= 1, "the polynomial is not univariate over the tower");
        let var = self.free_variables(f).next().unwrap_or_else(|| self.fresh_variable());
        limits::check("degree to factor", f.numerator.degree_in(var).into(), limits::MAX_FACTORED_DEGREE);
        let coefficients = self.coefficients(f, var);
        let unit = coefficients.last().filter(|&leading| *leading != self.one()).cloned();
        let found = self.monic_factors(monic(self, &coefficients));
        let mut factors: Vec<_> = found.iter().map(|(g, count)| (self.polynomial(g, var), *count)).collect();
        factors.sort_by(|(g, _), (h, _)| {
            let (g, h) = (&g.numerator, &h.numerator);
            g.degree_in(var).cmp(&h.degree_in(var)).then_with(|| g.compare(h, Order::BY_ID))
        });
        unit.map(|unit| (unit, 1)).into_iter().chain(factors).collect()
    }

    /// The distinct irreducible factors of a polynomial in the generators and `var`, without denominators.
    pub(crate) fn distinct_factors(&self, f: &Poly, var: Var) -> Vec<Poly> {
        let factors = self.monic_factors(self.monic_image(f, var));
        factors.iter().map(|(factor, _)| self.polynomial(factor, var).numerator).collect()
    }

    /// The irreducible factors of a monic polynomial, with their multiplicities.
    pub(super) fn monic_factors(&self, mut f: Vec<Element>) -> Vec<(Vec<Element>, u32)> {
        let (mut factors, mut power) = (Vec::new(), 1);
        while f.len() > 1 {
            let slope = derivative(self, &f);
            if slope.is_empty() {
                // It is a p-th power, and the p-th root of a coefficient is its power q/p.
                let prime = self.characteristic().small().expect("the prime is at most the degree");
                let exponent = self.order().div_exact(&prime.into());
                f = f.iter().step_by(prime as usize).map(|c| self.pow(c, &exponent)).collect();
                power *= prime as u32;
                continue;
            }
            let mut repeated = self.gcd(f.clone(), slope);
            for factor in self.irreducible_factors(quotient(self, &f, &repeated)) {
                let mut count = 1;
                while let (rest, remainder) = div_rem(self, &repeated, &factor)
                    && remainder.is_empty()
                {
                    (repeated, count) = (rest, count + 1);
                }
                factors.push((factor, count * power));
            }
            f = repeated;
        }
        factors
    }

    /// For a monic, square-free polynomial.
    pub(super) fn irreducible_factors(&self, f: Vec<Element>) -> Vec<Vec<Element>> {
        match self.ring.modulus() {
            _ if f.len() == 2 => vec![f],
            Some(_) => modular::irreducible_factors(self, f),
            None => {
                let var = self.fresh_variable();
                let survey = Survey::new(&self.levels, &self.polynomial(&f, var).numerator.coefficients(var));
                if survey.proves_irreducible() { vec![f] } else { self.factors_by_norm(f) }
            }
        }
    }
}
