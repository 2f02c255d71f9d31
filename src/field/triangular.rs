//! A triangular set over the rationals as it was found: its leading coefficients are any polynomials in the lower
//! variables, and its members need not be irreducible. Making them monic would multiply the length of their
//! coefficients by the degree of the field, which remainders and norms can do without.

use super::Tower;
use super::level::{Level, dimension};
use super::places::Survey;
use crate::budget::limits;
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ring};

#[derive(Clone, Default, Debug)]
pub(crate) struct TriangularSet(Vec<Level>);

impl TriangularSet {
    /// Adds a polynomial in `var` that is [reduced](TriangularSet::reduce).
    pub(crate) fn push(&mut self, var: Var, poly: Poly) {
        self.0.push(Level::new(var, poly));
    }

    /// The product of the degrees.
    pub(crate) fn degree(&self) -> usize {
        dimension(&self.0)
    }

    /// Whether each member has no variable but its own.
    pub(crate) fn is_product(&self) -> bool {
        self.0.iter().all(|level| level.poly.table().len() == 1)
    }

    /// The primitive remainder of `p` times an integer and powers of the leading coefficients.
    pub(crate) fn reduce(&self, p: Poly) -> Poly {
        let remainder = |p, level: &Level| level.remainder(p, &mut Int::from(1), &Ring::Integers);
        let rest = self.0.iter().rev().fold(p, remainder);
        if rest.is_zero() { rest } else { rest.div_int(&rest.integer_content()) }
    }

    /// Refuses a reduced `p` whose norm is sure to be past the limit, before the first of its resultants. A generator
    /// that is a term by itself, and occurs nowhere else, cannot drop out on the way.
    pub(crate) fn check_norm_degree(&self, p: &Poly, free: Var) {
        let is_lone = |level: &&Level| {
            p.degree_in(level.var) == 1
                && p.leading_coefficient(level.var).is_constant()
                && self
                    .0
                    .iter()
                    .all(|other| other.var == level.var || other.poly.slot_of(level.var).is_none())
        };
        let degrees = self.0.iter().filter(is_lone).map(|level| level.degree() as u64);
        limits::solved_degree(degrees.fold(p.degree_in(free).into(), u64::saturating_mul));
    }

    /// A polynomial in the other variables that `p` divides at each zero of the set. Over a field it is the product
    /// of some of the conjugates of `p`, each as often as any other, up to a constant.
    pub(crate) fn norm(&self, p: Poly, free: Var) -> Poly {
        let mut product = self.reduce(p);
        for level in self.0.iter().rev() {
            if product.slot_of(level.var).is_some() {
                limits::solved_degree(u64::from(product.degree_in(free)) * level.degree() as u64);
                product = self.reduce(level.poly.resultant(&product, level.var));
            }
        }
        product
    }

    /// The least degree that a few primes leave possible for a factor of the reduced `f`, if the set defines a field.
    pub(crate) fn least_factor_degree(&self, f: &Poly, var: Var) -> usize {
        Survey::new(&self.0, &f.coefficients(var)).least_degree()
    }

    /// The distinct irreducible factors of the reduced `f`, if the set defines a field.
    pub(crate) fn irreducible_factors(&self, f: &Poly, var: Var) -> Vec<Poly> {
        let mut tower = Tower::new(Ring::Integers);
        for level in self.0.iter().filter(|level| level.degree() > 1) {
            tower.adjoin_root_of(&level.poly, level.var);
        }
        tower.distinct_factors(f, var)
    }
}
