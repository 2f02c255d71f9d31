//! A polynomial ring with its monomial order, and the way between its polynomials and the library's.

use std::collections::BTreeSet;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::monomial::{Layout, Monomial, MonomialOrder, Monomials, Powers};
use super::origins::Origins;
use super::system::{Sparse, System};
use crate::budget::{invalid, poll, require};
use crate::mpoly::{Builder, Poly, Power, Var};
use crate::number::{Int, Ring};

/// Whether results over Q that come from several primes are proved.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Proof {
    Required,
    Skipped,
}

#[derive(Debug)]
pub(crate) struct Space {
    /// The integers stand for the rationals.
    pub(crate) ring: Ring,
    /// The largest first.
    pub(crate) vars: Vec<Var>,
    pub(crate) order: MonomialOrder,
    pub(crate) proof: Proof,
    places: FxHashMap<Var, usize>,
    pub(super) layout: Arc<Layout>,
}

impl Space {
    pub(crate) fn new(ring: &Ring, vars: &[Var], order: MonomialOrder, proof: Proof) -> Arc<Space> {
        require(!matches!(ring, Ring::Modular { is_prime: false, .. }), "the modulus is not prime");
        let places: FxHashMap<Var, usize> = vars.iter().copied().zip(0..).collect();
        require(places.len() == vars.len(), "a variable is listed twice");
        let layout = Layout::new(&order, vars.len());
        Arc::new(Space { ring: ring.clone(), vars: vars.to_vec(), order, proof, places, layout })
    }

    pub(super) fn with_order(&self, order: MonomialOrder) -> Arc<Space> {
        Space::new(&self.ring, &self.vars, order, self.proof)
    }

    /// With those variables of the polynomials that it lacks as its smallest. The monomials that it has keep their
    /// order.
    pub(super) fn covering(self: &Arc<Space>, polys: &[Poly]) -> Arc<Space> {
        let new: BTreeSet<Var> = polys.iter().flat_map(Poly::vars).filter(|&var| !self.has(var)).collect();
        if new.is_empty() {
            return self.clone();
        }
        let vars: Vec<Var> = self.vars.iter().chain(new.iter().rev()).copied().collect();
        Space::new(&self.ring, &vars, self.order.clone(), self.proof)
    }

    pub(crate) fn is_proved(&self) -> bool {
        self.proof == Proof::Required || !self.ring.is_integers()
    }

    pub(super) fn has(&self, var: Var) -> bool {
        self.places.contains_key(&var)
    }

    pub(super) fn is_graded(&self) -> bool {
        self.order == MonomialOrder::DegRevLex
    }

    pub(super) fn variable(&self, place: usize) -> Poly {
        Poly::monomial(Int::ONE, self.vars[place], 1)
    }

    pub(super) fn place(&self, var: Var) -> usize {
        *self.places.get(&var).unwrap_or_else(|| invalid("a variable is not among those of the ideal"))
    }

    /// The terms that are not zero in the ring.
    pub(super) fn terms(&self, p: &Poly) -> impl Iterator<Item = (Powers, Int)> {
        let places: smallvec::SmallVec<[usize; 8]> = p.vars().map(|var| self.place(var)).collect();
        let term = move |(c, m): (&Int, &[Power])| {
            let powers = m.iter().map(|power| (places[power.slot()], power.exponent())).collect();
            (powers, self.ring.reduce(c.clone()))
        };
        p.terms().map(term).filter(|term: &(Powers, Int)| !term.1.is_zero())
    }

    /// It has no terms if it is zero.
    pub(super) fn import(&self, table: &mut Monomials, p: &Poly, origins: Origins) -> Sparse {
        let terms = self.terms(p).map(|(powers, c)| (table.intern(&powers), c)).collect();
        Sparse::sorted(table, terms, origins)
    }

    /// Appends the generators that are not zero, which are numbered from `first`.
    pub(super) fn append(&self, system: &mut System, generators: &[Poly], first: usize) {
        for (p, index) in generators.iter().zip(first..) {
            let p = self.import(&mut system.table, p, Origins::single(index));
            system.polys.extend(Some(p).filter(|p| !p.monomials.is_empty()));
        }
    }

    pub(super) fn named(&self, powers: &[(usize, u32)]) -> impl Iterator<Item = (Var, u32)> {
        powers.iter().map(|&(place, exponent)| (self.vars[place], exponent))
    }

    pub(super) fn export<'a>(
        &self,
        table: &Monomials,
        terms: impl Iterator<Item = (Monomial, &'a Int)>,
    ) -> Poly {
        self.polynomial(terms.map(|(m, c)| (table.powers(m), c.clone())).collect())
    }

    pub(super) fn polynomial(&self, terms: Vec<(Powers, Int)>) -> Poly {
        poll(20 * terms.len());
        let mut vars: Vec<Var> =
            terms.iter().flat_map(|term| self.named(&term.0)).map(|power| power.0).collect();
        vars.sort_unstable();
        vars.dedup();
        let (mut builder, mut monomial) = (Builder::new(vars.iter().copied()), Vec::new());
        for (powers, coefficient) in terms {
            monomial.extend(
                self.named(&powers).map(|(var, e)| Power::new(vars.partition_point(|&v| v < var), e)),
            );
            monomial.sort_unstable_by(|a, b| b.cmp(a));
            builder.push(coefficient, monomial.drain(..));
        }
        builder.finish_unsorted()
    }
}
