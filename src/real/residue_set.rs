//! Finite and cofinite sets of residues.

use std::cmp::Ordering;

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

    pub(crate) fn size(&self) -> Int {
        let listed = self.listed.len().into();
        if self.is_inverted { self.ring.modulus().expect("the ring is finite") - &listed } else { listed }
    }

    /// Stands for the size of a set that lists so many residues in comparisons, where a large modulus may as well be
    /// the largest word.
    #[inline]
    pub(crate) fn rank(ring: &Ring, listed: usize, is_inverted: bool) -> i64 {
        let modulus = ring.modulus().and_then(Int::small).unwrap_or(i64::MAX);
        if is_inverted { modulus - listed as i64 } else { listed as i64 }
    }

    fn contains(&self, element: Int) -> bool {
        self.listed.binary_search(&self.ring.reduce(element)).is_ok() != self.is_inverted
    }

    /// The member nearest to zero; of two, the positive one.
    pub(crate) fn pick(&self) -> Int {
        let nearest = if self.is_inverted {
            let (negative, rest) = self.listed.split_at(self.listed.partition_point(|k| k.sign() < 0));
            let up = (0..).zip(rest).take_while(|&(k, listed)| listed.small() == Some(k)).count() as i64;
            let below = (1..).zip(negative.iter().rev());
            let down = below.take_while(|&(k, listed)| listed.small() == Some(-k)).count() as i64 + 1;
            let candidates = if up <= down { [up, -down] } else { [-down, up] };
            candidates.into_iter().map(Int::from).find(|k| self.ring.reduce(k.clone()) == *k)
        } else {
            self.listed.iter().min_by(|a, b| a.cmp_abs(b).then(b.cmp(a))).cloned()
        };
        nearest.unwrap_or_else(|| invalid("the set is empty"))
    }

    /// Visits what the set lists whose members are the residues for which `keeps` holds, given whether each operand
    /// has them, and tells whether that set is inverted. The operands may keep their residues in any form.
    #[inline]
    pub(crate) fn merge<T: Ord>(
        [(first_ring, mut first, first_inverted), (second_ring, mut second, second_inverted)]: [(&Ring, &[T], bool);
            2],
        keeps: impl Fn(bool, bool) -> bool,
        mut visit: impl FnMut(&T),
    ) -> bool {
        require(
            std::ptr::eq(first_ring, second_ring) || first_ring.modulus() == second_ring.modulus(),
            "the sets are over different rings",
        );
        let is_inverted = keeps(first_inverted, second_inverted);
        let lists = |by_first, by_second| {
            keeps(by_first != first_inverted, by_second != second_inverted) != is_inverted
        };
        while let ([a, ..], [b, ..]) = (first, second) {
            let (of_first, of_second) = match a.cmp(b) {
                Ordering::Less => (run_below(first, second), 0),
                Ordering::Equal => (1, 1),
                Ordering::Greater => (0, run_below(second, first)),
            };
            if lists(of_first > 0, of_second > 0) {
                if of_first > 0 { &first[..of_first] } else { &second[..of_second] }
                    .iter()
                    .for_each(&mut visit);
            }
            (first, second) = (&first[of_first..], &second[of_second..]);
        }
        if lists(!first.is_empty(), first.is_empty()) {
            first.iter().chain(second).for_each(visit);
        }
        is_inverted
    }

    fn merged(&self, other: &ResidueSet, keeps: impl Fn(bool, bool) -> bool) -> ResidueSet<'a> {
        let (operands, mut listed) =
            ([self, other].map(|set| (set.ring, &set.listed[..], set.is_inverted)), Residues::new());
        let is_inverted = ResidueSet::merge(operands, keeps, |residue| listed.push(residue.clone()));
        ResidueSet { ring: self.ring, listed, is_inverted }
    }

    fn intersection(&self, other: &ResidueSet) -> ResidueSet<'a> {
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

    /// How a union or an intersection relates to its operands, from their [ranks](ResidueSet::rank).
    #[inline]
    pub(crate) fn outcome(result: i64, first: i64, second: i64) -> Outcome {
        match result {
            0 => Outcome::Empty,
            _ if result == first => Outcome::First,
            _ if result == second => Outcome::Second,
            _ => Outcome::New,
        }
    }
}

/// How many residues of `lower` to pass in one step, given that its first is below that of `other`. A solver's long set
/// meets short ones, and then a search beats comparing each.
#[inline]
fn run_below<T: Ord>(lower: &[T], other: &[T]) -> usize {
    const SEARCH_MIN_RATIO: usize = 6;
    if lower.len() > SEARCH_MIN_RATIO * other.len() { lower.partition_point(|a| *a < other[0]) } else { 1 }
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
            let modulus = g.pick(&[1, 2, 3, 4, 13, 61]);
            let ring = Ring::modular(modulus.into());
            let [a, b] = [(); 2].map(|()| {
                let elements: Vec<Int> = (0..g.size(50)).map(|_| g.int(6)).collect();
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
            let mut outwards = (0..=modulus).flat_map(|k| [k, -k]).map(Int::from);
            if let Some(nearest) = outwards.find(|k| a.contains(k.clone())) {
                assert_eq!(a.pick(), nearest);
            }
            assert_eq!(both.size() + &either.size(), a.size() + &b.size());
        });
    }
}
