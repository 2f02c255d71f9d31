//! The radical and the primary decomposition of a zero-dimensional ideal, from minimal polynomials (Abbott, Bigatti,
//! Palezzato and Robbiano).

use super::Basis;
use super::quotient::{standard_monomials, variable};
use crate::mpoly::Poly;
use crate::number::{Int, Rng};
use crate::upoly::{ZPoly, over_ring};

pub(super) struct Component {
    pub(super) primary: Basis,
    pub(super) prime: Basis,
}

impl Basis {
    /// Nilpotent elements that generate the radical with the ideal: by Seidenberg's lemma, the square-free parts of
    /// the variables' minimal polynomials.
    pub(super) fn nilpotents(&self) -> impl Iterator<Item = Poly> {
        let (space, degree) = (self.space(), self.degree());
        let mut is_radical = false;
        let nilpotent = move |place| {
            if is_radical {
                return None;
            }
            let x = space.variable(place);
            let minimal = self.minimal_polynomial(&x);
            let parts = over_ring::square_free_factors(&minimal, &space.ring).powers;
            let part = parts.iter().fold(ZPoly::constant(Int::ONE), |product, part| &product * &part.0);
            is_radical = degree == part.degree().into();
            (part.degree() < minimal.degree()).then(|| self.composition(&part, &x))
        };
        (0..space.vars.len()).rev().filter_map(nilpotent)
    }

    pub(super) fn radical(&self) -> Basis {
        let nilpotents: Vec<Poly> = self.nilpotents().collect();
        if nilpotents.is_empty() { self.clone() } else { self.extended(&nilpotents) }
    }

    /// Elements to split by: the variables, then linear forms, and over a small field any elements. If the ideal is
    /// not primary, about half of all split it; if it is, as many generate the residue field.
    fn trial_element(&self, round: usize, rng: &mut Rng) -> Poly {
        let (space, count) = (self.space(), self.space().vars.len());
        if round < count {
            return space.variable(count - 1 - round);
        }
        let is_small = space.ring.modulus().is_some_and(|prime| *prime < self.degree().pow(2));
        let monomials =
            if is_small { standard_monomials(self.system()) } else { (0..count).map(variable).collect() };
        let bits = 2 + (round - count) as u64;
        space.polynomial(monomials.into_iter().map(|m| (m, rng.bits(bits))).collect())
    }

    /// The radical, if the ideal is primary. Otherwise an element with the coprime factors of its minimal polynomial.
    fn prime_or_split(&self) -> Result<Basis, (Poly, Vec<(ZPoly, usize)>)> {
        let (mut radical, mut rng) = (None, Rng::new());
        for round in 0.. {
            let element = self.trial_element(round, &mut rng);
            let factors = over_ring::factor(&self.minimal_polynomial(&element), &self.space().ring).powers;
            let [(irreducible, _)] = &factors[..] else { return Err((element, factors)) };
            let degree = Int::from(irreducible.degree());
            if degree == self.degree() {
                return Ok(self.clone());
            }
            if round + 1 >= self.space().vars.len()
                && radical.get_or_insert_with(|| self.radical()).degree() == degree
            {
                break;
            }
        }
        Ok(radical.expect("its degree ended the search"))
    }

    pub(super) fn is_maximal(&self) -> bool {
        self.is_zero_dimensional() && self.prime_or_split().is_ok_and(|prime| prime.degree() == self.degree())
    }

    /// By falling degree of the primes.
    pub(super) fn components(&self) -> Vec<Component> {
        let (mut pending, mut components) = (vec![self.clone()], Vec::new());
        while let Some(primary) = pending.pop() {
            match primary.prime_or_split() {
                Ok(prime) => components.push(Component { primary, prime }),
                Err((element, factors)) => {
                    pending.extend(factors.iter().rev().map(|(factor, multiplicity)| {
                        let power = over_ring::pow(factor, *multiplicity as u64, &self.space().ring);
                        primary.extended(&[primary.composition(&power, &element)])
                    }))
                }
            }
        }
        components.sort_by_cached_key(|component| -component.prime.degree());
        components
    }
}
