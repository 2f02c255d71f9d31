//! The monomials in the generators, as a basis of a tower over its prime field. The lowest generator's exponent is the
//! last digit of a monomial's index.

use super::Tower;
use crate::mpoly::{Poly, Var};
use crate::number::Int;

impl Tower {
    /// The coefficients of a reduced polynomial in the generators, each with the index of its monomial.
    pub(super) fn sparse_coordinates<'a>(&self, p: &'a Poly) -> impl Iterator<Item = (usize, &'a Int)> {
        let stride = |var: Var| self.levels.iter().take_while(|l| l.var != var).map(|l| l.degree()).product();
        let strides: Vec<usize> = p.vars().map(stride).collect();
        p.terms().map(move |(c, monomial)| {
            (monomial.iter().map(|power| strides[power.slot()] * power.exponent() as usize).sum(), c)
        })
    }

    pub(super) fn coordinates(&self, p: &Poly) -> Vec<Int> {
        let mut coordinates = vec![Int::ZERO; self.degree()];
        self.sparse_coordinates(p).for_each(|(index, c)| coordinates[index] = c.clone());
        coordinates
    }

    /// The polynomial in the generators that has these first coordinates.
    pub(super) fn with_coordinates(&self, coordinates: &[Int]) -> Poly {
        let monomial = |mut index: usize| {
            let powers = self.levels.iter().map(|level| {
                let exponent = index % level.degree();
                index /= level.degree();
                (level.var, exponent as u32)
            });
            powers.filter(|power| power.1 > 0).collect()
        };
        let monomials: Vec<Vec<(Var, u32)>> = (0..coordinates.len()).map(monomial).collect();
        let terms = coordinates.iter().zip(&monomials).filter(|(c, _)| !c.is_zero());
        Poly::from_terms(terms.map(|(c, powers)| (c.clone(), &powers[..])))
    }
}
