//! Finite and cofinite sets of residues.

use smallvec::SmallVec;

use super::Outcome;
use crate::budget::{invalid, require};
use crate::number::{Int, Ring};

/// Room for the roots of a solver's usual polynomial.
type Residues = SmallVec<[Int; 8]>;

#[derive(Clone)]
pub(crate) struct ResidueSet<'a> {
    pub(crate) ring: &'a Ring,
    /// Symmetric residues, ascending.
    pub(crate) listed: Residues,
    /// Whether the members are the residues that are not listed.
    pub(crate) is_inverted: bool,
}

impl<'a> ResidueSet<'a> {
    pub(crate) fn new(
        ring: &'a Ring,
        elements: impl Iterator<Item = Int>,
        is_inverted: bool,
    ) -> ResidueSet<'a> {
        require(!ring.is_integers(), "the ring is not finite");
        let mut listed: Residues = elements.map(|element| ring.reduce(element)).collect();
        listed.sort_unstable();
        listed.dedup();
        ResidueSet { ring, listed, is_inverted }
    }

    /// The number of members of a set that lists so many residues.
    #[inline]
    pub(crate) fn count(ring: &Ring, listed: usize, is_inverted: bool) -> Int {
        if is_inverted { ring.modulus().expect("the ring is finite") - &listed.into() } else { listed.into() }
    }

    #[inline]
    pub(crate) fn size(&self) -> Int {
        ResidueSet::count(self.ring, self.listed.len(), self.is_inverted)
    }

    fn contains(&self, element: Int) -> bool {
        self.listed.binary_search(&self.ring.reduce(element)).is_ok() != self.is_inverted
    }

    /// The member nearest to zero; of two, the positive one.
    pub(crate) fn pick(&self) -> Int {
        let nearest = if self.is_inverted {
            let mut outwards = (0..=self.listed.len() as i64).flat_map(|k| [k, -k]);
            outwards.find(|&k| self.contains(k.into())).map(Int::from)
        } else {
            self.listed.iter().min_by(|a, b| a.cmp_abs(b).then(b.cmp(a))).cloned()
        };
        nearest.unwrap_or_else(|| invalid("the set is empty"))
    }

    /// The set of the residues for which `keeps` holds, given whether each operand has them.
    #[inline]
    fn merged(&self, other: &ResidueSet, keeps: impl Fn(bool, bool) -> bool) -> ResidueSet<'a> {
        require(self.ring.modulus() == other.ring.modulus(), "the sets are over different rings");
        let is_inverted = keeps(self.is_inverted, other.is_inverted);
        let (mut first, mut second, mut listed) = (&self.listed[..], &other.listed[..], Residues::new());
        while let Some(least) = first.first().into_iter().chain(second.first()).min() {
            let (in_first, in_second) = (first.first() == Some(least), second.first() == Some(least));
            if keeps(in_first != self.is_inverted, in_second != other.is_inverted) != is_inverted {
                listed.push(least.clone());
            }
            (first, second) = (&first[usize::from(in_first)..], &second[usize::from(in_second)..]);
        }
        ResidueSet { ring: self.ring, listed, is_inverted }
    }

    pub(crate) fn intersection(&self, other: &ResidueSet) -> ResidueSet<'a> {
        self.merged(other, |a, b| a && b)
    }

    pub(crate) fn union(&self, other: &ResidueSet) -> ResidueSet<'a> {
        let union = self.merged(other, |a, b| a || b);
        // As in libpoly, a finite operand that is the larger keeps the result in listed form.
        let (finite, cofinite) = if self.is_inverted { (other, self) } else { (self, other) };
        if self.is_inverted == other.is_inverted || finite.size() <= cofinite.size() {
            return union;
        }
        let count =
            self.ring.modulus().and_then(Int::small).expect("it is at most the number of listed residues");
        ResidueSet::new(self.ring, (0..count).map(Int::from).filter(|k| union.contains(k.clone())), false)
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

impl PartialEq for ResidueSet<'_> {
    fn eq(&self, other: &ResidueSet) -> bool {
        self.size() == other.size() && self.intersection(other).size() == self.size()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::for_all;

    #[test]
    fn operations_agree_with_membership() {
        for_all(300, |g| {
            let modulus = g.pick(&[1, 2, 3, 4, 13]);
            let ring = Ring::modular(modulus.into());
            let [a, b] = [(); 2].map(|()| {
                let elements: Vec<Int> = (0..g.count(0..=15)).map(|_| g.int(6)).collect();
                ResidueSet::new(&ring, elements.into_iter(), g.one_in(2))
            });
            let (both, either) = (a.intersection(&b), a.union(&b));
            for k in 0..modulus {
                let (in_a, in_b) = (a.contains(k.into()), b.contains(k.into()));
                assert_eq!(
                    (both.contains(k.into()), either.contains(k.into())),
                    (in_a && in_b, in_a || in_b)
                );
            }
            assert_eq!(both.size() + &either.size(), a.size() + &b.size());
        });
    }
}
