//! Factoring over a tower: the choice of method, and the normal form of the factors.

use super::lenstra::SPARE_BITS;
use super::places::Survey;
use super::{Element, Tower};
use crate::budget::{limits, require};
use crate::mpoly::{Order, Poly, Var, over_ring};
use crate::number::{Field, Int};
use crate::upoly::modular::{derivative, monic, quotient};

/// Where the degree of the field is more than this many times that of the polynomial, a norm is cheaper to factor than
/// the field's lattice is to reduce.
const NORM_MIN_DEGREE_RATIO: usize = 8;

impl Tower {
    /// The leading coefficient unless it is 1, and then the monic irreducible factors by rising degree, of a nonzero
    /// polynomial. Leading coefficients and degrees are those of the lexicographic order of the free variables.
    pub(crate) fn factor_in_order(&self, f: &Element, order: Order) -> Vec<(Element, u32)> {
        let mut vars: Vec<Var> = self.free_variables(f).collect();
        if vars.len() <= 1 {
            return self.factor(f);
        }
        vars.sort_by_key(|&var| std::cmp::Reverse(order.rank(var)));
        let found = match self.degree() {
            1 => over_ring::factors(&f.numerator, order, &self.ring).into_vec(),
            _ => {
                require(
                    self.ring.is_integers(),
                    "over an extension of a prime field only one variable is factored",
                );
                self.multivariate_factors(f)
            }
        };
        let leading = |g: &Element| {
            let numerator = vars.iter().fold(g.numerator.clone(), |p, &var| p.leading_coefficient(var));
            self.fraction(numerator, g.denominator.clone())
        };
        let mut factors: Vec<(Element, u32)> = Vec::new();
        for (g, count) in found.iter().map(|(g, count)| (self.element(g), *count)) {
            let g = self.mul(&g, &self.inverse(&leading(&g)));
            match factors.iter_mut().find(|known| known.0 == g) {
                Some(known) => known.1 += count,
                None if g == self.one() => {}
                None => factors.push((g, count)),
            }
        }
        self.arranged(leading(f), factors, &vars)
    }

    /// The same for at most one variable beside the generators.
    pub(super) fn factor(&self, f: &Element) -> Vec<(Element, u32)> {
        require(!f.numerator.is_zero(), "zero has no factorization");
        let var = self.free_variables(f).next().unwrap_or_else(|| self.fresh_variable());
        limits::check("degree to factor", f.numerator.degree_in(var).into(), limits::MAX_FACTORED_DEGREE);
        let coefficients = self.coefficients(f, var);
        let found = self.monic_factors(monic(self, &coefficients));
        let factors = found.iter().map(|(g, count)| (self.polynomial(g, var), *count)).collect();
        self.arranged(coefficients[coefficients.len() - 1].clone(), factors, &[var])
    }

    fn arranged(&self, unit: Element, mut factors: Vec<(Element, u32)>, vars: &[Var]) -> Vec<(Element, u32)> {
        let degrees = |g: &Element| vars.iter().map(|&var| g.numerator.degree_in(var)).collect::<Vec<_>>();
        factors.sort_by(|(g, _), (h, _)| {
            degrees(g).cmp(&degrees(h)).then_with(|| g.numerator.compare(&h.numerator, Order::BY_ID))
        });
        (unit != self.one()).then_some((unit, 1)).into_iter().chain(factors).collect()
    }

    /// The distinct irreducible factors of a polynomial in `var` over a number field, without denominators.
    pub(crate) fn distinct_factors(&self, f: &Poly, var: Var) -> Vec<Poly> {
        let factors = self.number_field_factors(self.monic_image(f, var));
        factors.iter().map(|(factor, _)| self.polynomial(factor, var).numerator).collect()
    }

    /// The irreducible factors of a monic polynomial, with their multiplicities.
    pub(super) fn monic_factors(&self, f: Vec<Element>) -> Vec<(Vec<Element>, u32)> {
        match f.len() {
            ..=1 => Vec::new(),
            _ if self.ring.is_integers() => self.number_field_factors(f),
            _ => self.finite_factors(&f),
        }
    }

    fn number_field_factors(&self, f: Vec<Element>) -> Vec<(Vec<Element>, u32)> {
        let mut factors: Vec<(Vec<Element>, u32)> = Vec::new();
        for (part, count) in self.evident_factors(f) {
            for (factor, own) in self.further_factors(part) {
                match factors.iter_mut().find(|known| known.0 == factor) {
                    Some(known) => known.1 += own * count,
                    None => factors.push((factor, own * count)),
                }
            }
        }
        factors
    }

    /// The monic factors over the rationals, if it has no other coefficients.
    fn evident_factors(&self, f: Vec<Element>) -> Vec<(Vec<Element>, u32)> {
        if f.len() == 2 || f.iter().any(|c| !c.numerator.is_constant()) {
            return vec![(f, 1)];
        }
        let var = self.fresh_variable();
        let factors = self.polynomial(&f, var).numerator.irreducible_factors(Order::BY_ID).into_iter();
        factors
            .filter(|(g, _)| !g.is_constant())
            .map(|(g, count)| (self.monic_image(&g, var), count))
            .collect()
    }

    fn survey(&self, f: &[Element]) -> Survey {
        let var = self.fresh_variable();
        Survey::new(&self.levels, &self.polynomial(f, var).numerator.coefficients(var))
    }

    /// For one of the [evident factors](Tower::evident_factors).
    fn further_factors(&self, f: Vec<Element>) -> Vec<(Vec<Element>, u32)> {
        if self.degree() == 1 || f.len() == 2 {
            return vec![(f, 1)];
        }
        let survey = self.survey(&f);
        if survey.best.is_some() {
            return self.square_free_factors(f, survey).into_iter().map(|factor| (factor, 1)).collect();
        }
        let mut repeated = self.gcd(&f, &derivative(self, &f));
        let square_free = quotient(self, &f, &repeated);
        let survey = self.survey(&square_free);
        let with_multiplicity = |factor: Vec<Element>| {
            let mut count = 1;
            while let Some(rest) = self.exact_quotient(&repeated, &factor) {
                (repeated, count) = (rest, count + 1);
            }
            (factor, count)
        };
        self.square_free_factors(square_free, survey).into_iter().map(with_multiplicity).collect()
    }

    /// The irreducible factors of a monic, square-free polynomial over a number field.
    fn square_free_factors(&self, f: Vec<Element>, survey: Survey) -> Vec<Vec<Element>> {
        if survey.proves_irreducible() {
            return vec![f];
        }
        // A polynomial is often factored over the field of its own root, and often that is all.
        let own_factor = |var: Var| vec![self.element(&Poly::monomial(Int::from(-1), var, 1)), self.one()];
        let mut own_factors = self.levels.iter().map(|level| own_factor(level.var));
        if survey.least_degree() == 1
            && let Some((rest, factor)) = own_factors.find_map(|g| Some((self.exact_quotient(&f, &g)?, g)))
            && self.survey(&rest).proves_irreducible()
        {
            return vec![factor, rest];
        }
        let splitting = survey.best.filter(|_| self.degree() <= NORM_MIN_DEGREE_RATIO * (f.len() - 1));
        let found = splitting.and_then(|splitting| self.factors_by_lattice(&f, &splitting, &SPARE_BITS));
        found.unwrap_or_else(|| self.factors_by_norm(f))
    }
}
