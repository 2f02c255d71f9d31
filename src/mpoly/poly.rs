//! How a polynomial is stored.
//!
//! Each polynomial has a table of its own variables, ascending by id; a position in it is a *slot*. A term lists
//! its nonzero powers by falling slot, and the terms fall lexicographically. None of this depends on the solver's
//! variable order, so equal polynomials are equal in memory, and space is linear in what is written down.

use std::sync::Arc;

use smallvec::SmallVec;

use crate::number::Int;

/// The id of a variable.
pub(crate) type Var = u32;

/// A slot and its exponent. Lists of these compare as their monomials do.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(crate) struct Power(u64);

impl Power {
    #[inline]
    pub(crate) fn new(slot: usize, exponent: u32) -> Power {
        Power((slot as u64) << 32 | u64::from(exponent))
    }

    #[inline]
    pub(crate) fn slot(self) -> usize {
        (self.0 >> 32) as usize
    }

    #[inline]
    pub(crate) fn exponent(self) -> u32 {
        self.0 as u32
    }
}

/// The exponent of a slot in a monomial.
#[inline]
pub(crate) fn exponent_of(monomial: &[Power], slot: usize) -> u32 {
    monomial
        .iter()
        .find(|power| power.slot() <= slot)
        .filter(|power| power.slot() == slot)
        .map_or(0, |p| p.exponent())
}

#[inline]
pub(crate) fn degree_of(monomial: &[Power]) -> u64 {
    monomial.iter().map(|power| u64::from(power.exponent())).sum()
}

/// A row of the table of variables.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Entry {
    pub(crate) var: Var,
    pub(crate) degree: u32,
}

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(super) struct Term {
    pub(super) coefficient: Int,
    /// Its range in `Storage::powers`.
    pub(super) start: u32,
    pub(super) end: u32,
}

/// The inline sizes let most of a solver's polynomials live in one allocation.
#[derive(Clone, Default, PartialEq, Eq, Hash, Debug)]
pub(super) struct Storage {
    pub(super) table: SmallVec<[Entry; 4]>,
    pub(super) terms: SmallVec<[Term; 3]>,
    pub(super) powers: SmallVec<[Power; 4]>,
}

/// An immutable polynomial over the integers. A copy is a reference count, and zero owns nothing.
#[derive(Clone, Default, PartialEq, Eq, Hash, Debug)]
pub(crate) struct Poly(pub(super) Option<Arc<Storage>>);

static ZERO: Int = Int::ZERO;

impl Poly {
    pub(crate) const ZERO: Poly = Poly(None);

    #[inline]
    pub(crate) fn table(&self) -> &[Entry] {
        self.0.as_ref().map_or(&[], |storage| &storage.table)
    }

    /// Its variables, ascending by id.
    #[inline]
    pub(crate) fn vars(&self) -> impl ExactSizeIterator<Item = Var> + Clone {
        self.table().iter().map(|entry| entry.var)
    }

    #[inline]
    fn parts(&self) -> (&[Term], &[Power]) {
        self.0.as_ref().map_or((&[], &[]), |storage| (&storage.terms, &storage.powers))
    }

    /// Each coefficient with its monomial.
    #[inline]
    pub(crate) fn terms(
        &self,
    ) -> impl ExactSizeIterator<Item = (&Int, &[Power])> + DoubleEndedIterator + Clone {
        let (terms, powers) = self.parts();
        terms.iter().map(|term| (&term.coefficient, &powers[term.start as usize..term.end as usize]))
    }

    #[inline]
    pub(crate) fn term(&self, index: usize) -> (&Int, &[Power]) {
        let (terms, powers) = self.parts();
        (&terms[index].coefficient, &powers[terms[index].start as usize..terms[index].end as usize])
    }

    /// The number of terms.
    #[inline]
    pub(crate) fn len(&self) -> usize {
        self.parts().0.len()
    }

    /// The number of powers in all terms.
    pub(crate) fn power_count(&self) -> usize {
        self.parts().1.len()
    }

    /// The machine words that it occupies, roughly.
    pub(crate) fn words(&self) -> usize {
        let limbs: usize =
            self.terms().map(|(c, _)| if c.small().is_some() { 0 } else { c.words() + 2 }).sum();
        size_of::<Storage>() / 8 + 3 * self.len() + self.power_count() + self.table().len() + limbs
    }

    /// The size of the largest coefficient in bits.
    pub(crate) fn height_bits(&self) -> u64 {
        self.terms().map(|(c, _)| c.bits()).max().unwrap_or(0)
    }

    #[inline]
    pub(crate) fn is_zero(&self) -> bool {
        self.0.is_none()
    }

    #[inline]
    pub(crate) fn is_constant(&self) -> bool {
        self.table().is_empty()
    }

    #[inline]
    pub(crate) fn as_constant(&self) -> Option<&Int> {
        self.is_constant().then(|| self.constant_term())
    }

    pub(crate) fn is_one(&self) -> bool {
        self.as_constant().is_some_and(Int::is_one)
    }

    #[inline]
    pub(crate) fn constant_term(&self) -> &Int {
        self.terms().next_back().filter(|(_, monomial)| monomial.is_empty()).map_or(&ZERO, |(c, _)| c)
    }

    pub(crate) fn total_degree(&self) -> u64 {
        self.terms().map(|(_, monomial)| degree_of(monomial)).max().unwrap_or(0)
    }

    /// Whether its total degree is exactly one.
    pub(crate) fn is_linear(&self) -> bool {
        !self.is_constant()
            && self.table().iter().all(|e| e.degree == 1)
            && self.terms().all(|(_, m)| m.len() <= 1)
    }

    /// Whether it keeps the invariants that this module states, with coefficients that are reduced in `ring`.
    pub(crate) fn is_well_formed(&self, ring: &crate::number::Ring) -> bool {
        let mut degrees = vec![0; self.table().len()];
        self.parts()
            .1
            .iter()
            .for_each(|power| degrees[power.slot()] = power.exponent().max(degrees[power.slot()]));
        let is_sound = |(c, monomial): (&Int, &[Power])| {
            let falls = monomial.is_sorted_by(|a, b| a.slot() > b.slot());
            falls
                && monomial.iter().all(|power| power.exponent() > 0)
                && !c.is_zero()
                && ring.reduce(c.clone()) == *c
        };
        self.vars().is_sorted_by(|a, b| a < b)
            && self.table().iter().zip(degrees).all(|(entry, degree)| entry.degree == degree && degree > 0)
            && self.terms().is_sorted_by(|a, b| a.1 > b.1)
            && self.terms().all(is_sound)
    }

    #[inline]
    pub(crate) fn slot_of(&self, var: Var) -> Option<usize> {
        self.table().binary_search_by_key(&var, |entry| entry.var).ok()
    }

    #[inline]
    pub(crate) fn degree_in(&self, var: Var) -> u32 {
        self.slot_of(var).map_or(0, |slot| self.table()[slot].degree)
    }
}
