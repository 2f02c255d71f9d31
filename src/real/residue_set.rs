//! Finite and cofinite sets of residues.

use super::Outcome;
use crate::budget::{invalid, require};
use crate::number::{Int, Ring};

#[derive(Clone)]
pub(crate) struct ResidueSet {
    pub(crate) ring: Ring,
    /// Symmetric residues, ascending.
    pub(crate) listed: Vec<Int>,
    /// Whether the members are the residues that are not listed.
    pub(crate) is_inverted: bool,
}

impl ResidueSet {
    pub(crate) fn new(ring: Ring, elements: impl Iterator<Item = Int>, is_inverted: bool) -> ResidueSet {
        require(!ring.is_integers(), "the ring is not finite");
        let mut listed: Vec<Int> = elements.map(|element| ring.reduce(element)).collect();
        listed.sort();
        listed.dedup();
        ResidueSet { ring, listed, is_inverted }
    }

    fn modulus(&self) -> &Int {
        self.ring.modulus().expect("the ring is finite")
    }

    pub(crate) fn size(&self) -> Int {
        if self.is_inverted { self.modulus() - &self.listed.len().into() } else { self.listed.len().into() }
    }

    pub(crate) fn is_full(&self) -> bool {
        self.size() == *self.modulus()
    }

    pub(crate) fn contains(&self, element: &Int) -> bool {
        self.listed.binary_search(&self.ring.reduce(element.clone())).is_ok() != self.is_inverted
    }

    /// The member nearest to zero; of two, the positive one.
    pub(crate) fn pick(&self) -> Int {
        let nearest = if self.is_inverted {
            let outwards = (0..=self.listed.len() as i64).flat_map(|k| [k, -k]).map(Int::from);
            outwards.into_iter().find(|k| self.contains(k))
        } else {
            self.listed.iter().min_by(|a, b| a.cmp_abs(b).then(b.cmp(a))).cloned()
        };
        nearest.unwrap_or_else(|| invalid("the set is empty"))
    }

    fn complement(mut self) -> ResidueSet {
        self.is_inverted ^= true;
        self
    }

    pub(crate) fn intersection(&self, other: &ResidueSet) -> ResidueSet {
        require(self.ring.modulus() == other.ring.modulus(), "the sets are over different rings");
        if self.is_inverted && other.is_inverted {
            return ResidueSet::new(
                self.ring.clone(),
                self.listed.iter().chain(&other.listed).cloned(),
                true,
            );
        }
        let (finite, filter) = if self.is_inverted { (other, self) } else { (self, other) };
        ResidueSet::new(
            self.ring.clone(),
            finite.listed.iter().filter(|k| filter.contains(k)).cloned(),
            false,
        )
    }

    pub(crate) fn union(&self, other: &ResidueSet) -> ResidueSet {
        let union = self.clone().complement().intersection(&other.clone().complement()).complement();
        // As in libpoly, a finite operand that is the larger keeps the result in listed form.
        let (finite, cofinite) = if self.is_inverted { (other, self) } else { (self, other) };
        if self.is_inverted == other.is_inverted || finite.size() <= cofinite.size() {
            return union;
        }
        let count = self.modulus().small().expect("it is at most the number of listed residues");
        ResidueSet::new(self.ring.clone(), (0..count).map(Int::from).filter(|k| union.contains(k)), false)
    }

    /// How this union or intersection relates to its operands, which it contains or is contained in.
    pub(crate) fn outcome(&self, first: &ResidueSet, second: &ResidueSet) -> Outcome {
        match self.size() {
            size if size.is_zero() => Outcome::Empty,
            size if size == first.size() => Outcome::First,
            size if size == second.size() => Outcome::Second,
            _ => Outcome::New,
        }
    }
}

impl PartialEq for ResidueSet {
    fn eq(&self, other: &ResidueSet) -> bool {
        self.size() == other.size() && self.intersection(other).size() == self.size()
    }
}
