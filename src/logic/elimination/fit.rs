//! A short formula that agrees with examples: a greedy cover by prime implicants (after Hong, 1992, and Brown, 1999),
//! of the true examples or of the false ones, with common conditions drawn out.

use std::cmp::Reverse;

use super::signs::Signs;
use super::store::{Factor, Ref, Store};
use crate::budget::poll;
use crate::number::Sign;

/// Each term of a cover is the best of those that are grown from so many examples.
const SEEDS: usize = 24;
/// Of the conditions that do equally well, the first one here reads best.
const PREFERRED: [Signs; 6] =
    [Signs::ZERO, Signs::POSITIVE, Signs::NEGATIVE, Signs::NONNEGATIVE, Signs::NONPOSITIVE, Signs::NONZERO];

/// The signs of the polynomials at a point, and the truth there.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Example {
    pub(super) signs: Vec<Sign>,
    pub(super) truth: bool,
}

/// Some of the examples.
#[derive(Clone)]
struct Subset(Vec<u64>);

impl Subset {
    fn of(members: impl Iterator<Item = bool>) -> Subset {
        let members: Vec<bool> = members.collect();
        Subset(
            members
                .chunks(64)
                .map(|run| run.iter().rev().fold(0, |word, &bit| word << 1 | u64::from(bit)))
                .collect(),
        )
    }

    fn len(&self) -> u64 {
        self.shared(self)
    }

    fn shared(&self, other: &Subset) -> u64 {
        self.0.iter().zip(&other.0).map(|(a, b)| u64::from((a & b).count_ones())).sum()
    }

    fn has(&self, example: usize) -> bool {
        self.0[example / 64] >> (example % 64) & 1 == 1
    }

    fn and(&self, other: &Subset) -> Subset {
        Subset(self.0.iter().zip(&other.0).map(|(a, b)| a & b).collect())
    }

    fn without(&self, other: &Subset) -> Subset {
        Subset(self.0.iter().zip(&other.0).map(|(a, b)| a & !b).collect())
    }
}

struct Literal {
    factor: Factor,
    signs: Signs,
    holds_for: Subset,
}

/// A conjunction, by the places of its literals.
type Term = Vec<usize>;

/// Examples with the same signs must have the same truth. Lighter polynomials are preferred.
pub(super) fn fit<'a>(
    examples: impl Iterator<Item = &'a Example>,
    pool: &[Factor],
    weights: &[u64],
    store: &mut Store,
) -> Ref {
    let mut examples: Vec<&Example> = examples.collect();
    examples.sort_unstable();
    examples.dedup();
    let mut columns: Vec<usize> = (0..pool.len()).collect();
    columns.sort_by_key(|&column| weights[column]);
    let fits = [true, false].map(|truth| {
        let mut literals = Vec::new();
        for &column in &columns {
            poll(PREFERRED.len() * examples.len());
            for signs in PREFERRED.map(|signs| if truth { signs } else { !signs }) {
                let holds_for = Subset::of(examples.iter().map(|example| signs.has(example.signs[column])));
                literals.push(Literal { factor: pool[column], signs, holds_for });
            }
        }
        let [wanted, barred] =
            [truth, !truth].map(|truth| Subset::of(examples.iter().map(|e| e.truth == truth)));
        let cover = Cover { literals: &literals, wanted, barred, count: examples.len() };
        cover.formula(cover.terms(), store).negated_if(!truth)
    });
    fits.into_iter().min_by_key(|&formula| store.size(formula)).expect("there are two")
}

struct Cover<'a> {
    literals: &'a [Literal],
    wanted: Subset,
    barred: Subset,
    count: usize,
}

impl Cover<'_> {
    /// Those of the examples that meet a term.
    fn meeting(&self, term: &[usize], examples: &Subset) -> Subset {
        poll(term.len() * examples.0.len());
        term.iter().fold(examples.clone(), |left, &literal| left.and(&self.literals[literal].holds_for))
    }

    fn terms(&self) -> Vec<Term> {
        let (mut open, mut terms) = (self.wanted.clone(), Vec::new());
        while open.len() > 0 {
            let seeds = (0..self.count).filter(|&example| open.has(example));
            let grown =
                seeds.step_by((open.len() as usize).div_ceil(SEEDS)).map(|seed| self.grow(seed, &open));
            let best = grown.min_by_key(|term| (Reverse(self.meeting(term, &open).len()), term.len()));
            let best = best.expect("there is a seed");
            open = open.without(&self.meeting(&best, &open));
            terms.push(best);
        }
        // Later terms may have made a term needless, or some of its literals.
        for place in (0..terms.len()).rev() {
            let others = terms.iter().enumerate().filter(|&(other, _)| other != place);
            let own =
                others.fold(self.wanted.clone(), |own, (_, term)| own.without(&self.meeting(term, &own)));
            if own.len() == 0 {
                terms.remove(place);
            } else if let Some(shorter) =
                self.term_for_all(&own).filter(|term| term.len() < terms[place].len())
            {
                terms[place] = shorter;
            }
        }
        terms
    }

    /// A term that holds for the seed, for no barred example, and for many open ones.
    fn grow(&self, seed: usize, open: &Subset) -> Term {
        let usable: Vec<usize> =
            (0..self.literals.len()).filter(|&l| self.literals[l].holds_for.has(seed)).collect();
        self.grow_from(&usable, open).expect("the seed differs from each barred example")
    }

    fn term_for_all(&self, examples: &Subset) -> Option<Term> {
        let holds = |&literal: &usize| self.literals[literal].holds_for.shared(examples) == examples.len();
        self.grow_from(&Vec::from_iter((0..self.literals.len()).filter(holds)), examples)
    }

    fn grow_from(&self, usable: &[usize], open: &Subset) -> Option<Term> {
        let (mut term, mut kept, mut admitted) = (Vec::new(), open.clone(), self.barred.clone());
        while let left @ 1.. = admitted.len() {
            poll(2 * usable.len() * open.0.len());
            let merit = |literal: usize| {
                let holds_for = &self.literals[literal].holds_for;
                u128::from(left - holds_for.shared(&admitted)) * u128::from(holds_for.shared(&kept)).pow(3)
            };
            let best = usable
                .iter()
                .copied()
                .min_by_key(|&literal| Reverse(merit(literal)))
                .filter(|&l| merit(l) > 0)?;
            (kept, admitted) = (self.meeting(&[best], &kept), self.meeting(&[best], &admitted));
            term.push(best);
        }
        for place in (0..term.len()).rev() {
            let literal = term.remove(place);
            let admitted = self.meeting(&term, &self.barred);
            if admitted.len() > 0 {
                // Another literal may do its job, and keep more.
                let kept = self.meeting(&term, open);
                let able =
                    usable.iter().copied().filter(|&l| self.literals[l].holds_for.shared(&admitted) == 0);
                let best = able.min_by_key(|&l| Reverse(self.literals[l].holds_for.shared(&kept)));
                term.insert(place, best.unwrap_or(literal));
            }
        }
        Some(term)
    }

    /// The disjunction of the terms. The commonest literal is drawn out of those that have it, and so on.
    fn formula(&self, mut terms: Vec<Term>, store: &mut Store) -> Ref {
        let mut cases = Vec::new();
        while !terms.is_empty() {
            poll(terms.len() * terms.len());
            let users = |literal: &usize| terms.iter().filter(|term| term.contains(literal)).count();
            let commonest = terms.iter().flatten().copied().max_by_key(users);
            let Some(common) = commonest.filter(|_| terms.iter().all(|term| !term.is_empty())) else {
                return Ref::TRUE;
            };
            let mut group: Vec<Term> = terms.extract_if(.., |term| term.contains(&common)).collect();
            group.iter_mut().for_each(|term| term.retain(|&literal| literal != common));
            let Literal { factor, signs, .. } = self.literals[common];
            let parts = [store.product(vec![factor], signs), self.formula(group, store)];
            cases.push(store.and(parts));
        }
        store.or(cases)
    }
}
