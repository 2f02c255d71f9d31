//! What is known at a place in a formula, from the conjuncts around it.

use rustc_hash::FxHashMap;

use super::signs::Signs;
use super::store::{Factor, Ref, Store};
use crate::budget::poll;
use crate::mpoly::{Poly, Var};
use crate::number::{Int, Ratio};
use crate::real::count_roots;

/// Up to this degree it is worth asking whether a univariate factor has real roots.
const MAX_COUNTED_DEGREE: u32 = 64;

/// A factor is a positive multiple of `shape - level`. Conditions on factors of one shape bear on each other.
#[derive(Clone)]
struct Split {
    shape: usize,
    level: Ratio,
    /// The signs that it takes at all, as far as is known.
    range: Signs,
}

#[derive(Default)]
pub(super) struct Facts {
    shapes: FxHashMap<Poly, usize>,
    /// The shape that is a variable alone.
    shape_of: FxHashMap<Var, usize>,
    splits: FxHashMap<Factor, Split>,
    /// For each shape, the signs that are left for `shape - level`.
    bounds: Vec<Vec<(Ratio, Signs)>>,
    /// How often each formula is assumed.
    truths: FxHashMap<Ref, usize>,
    /// Each assumption, or the shape that got a bound.
    trail: Vec<Result<Ref, usize>>,
}

impl Facts {
    pub(super) fn mark(&self) -> usize {
        self.trail.len()
    }

    /// Forgets what was assumed since the mark.
    pub(super) fn undo(&mut self, mark: usize) {
        for step in self.trail.drain(mark..) {
            match step {
                Ok(formula) => _ = self.truths.entry(formula).and_modify(|count| *count -= 1),
                Err(shape) => _ = self.bounds[shape].pop(),
            }
        }
    }

    pub(super) fn assume(&mut self, formula: Ref, store: &Store) {
        for conjunct in store.conjuncts(formula) {
            *self.truths.entry(conjunct).or_default() += 1;
            self.trail.push(Ok(conjunct));
            let Some((factors, signs)) = store.literal(conjunct) else { continue };
            if factors.len() == 1 || !signs.has(0) {
                for &factor in factors {
                    let Split { shape, level, .. } = self.split(factor, store);
                    self.bounds[shape].push((level, if factors.len() == 1 { signs } else { Signs::NONZERO }));
                    self.trail.push(Err(shape));
                }
            }
        }
    }

    /// Whether this very formula, or its negation, is assumed.
    pub(super) fn truth(&self, formula: Ref) -> Option<bool> {
        [true, false].into_iter().find(|&value| self.truths.get(&formula.negated_if(!value)) > Some(&0))
    }

    /// The rational that a variable is known to equal.
    pub(super) fn value(&self, var: Var) -> Option<&Ratio> {
        let bounds = &self.bounds[*self.shape_of.get(&var)?];
        bounds.iter().find(|bound| bound.1 == Signs::ZERO).map(|bound| &bound.0)
    }

    /// The signs that a factor can have. If the facts contradict each other, there may be none.
    pub(super) fn signs(&mut self, factor: Factor, store: &Store) -> Signs {
        let Split { shape, level, range } = self.split(factor, store);
        range & self.signs_above(shape, &level) & self.signs_by_terms(&store[factor])
    }

    fn signs_above(&self, shape: usize, level: &Ratio) -> Signs {
        poll(10 * self.bounds[shape].len());
        self.bounds[shape]
            .iter()
            .fold(Signs::ALL, |left, (known, signs)| left & signs.plus(Signs::of(known.cmp(level) as i32)))
    }

    /// From the signs of its variables.
    pub(super) fn signs_by_terms(&self, p: &Poly) -> Signs {
        let of_variable =
            |var| self.shape_of.get(&var).map_or(Signs::ALL, |&x| self.signs_above(x, &Ratio::ZERO));
        let by_slot: Vec<Signs> = p.vars().map(of_variable).collect();
        let mut sum = Signs::ZERO;
        for (c, monomial) in p.terms() {
            let powers = monomial.iter().map(|power| by_slot[power.slot()].pow(power.exponent()));
            sum = sum.plus(powers.fold(Signs::of(c.sign()), Signs::times));
            if sum == Signs::ALL {
                break;
            }
        }
        sum
    }

    fn split(&mut self, factor: Factor, store: &Store) -> Split {
        if let Some(known) = self.splits.get(&factor) {
            return known.clone();
        }
        let p = &store[factor];
        let varying = p - &Poly::constant(p.constant_term().clone());
        let scale: Int = varying.integer_content();
        let is_counted = p.table().len() == 1 && (2..=MAX_COUNTED_DEGREE).contains(&p.table()[0].degree);
        let is_definite = is_counted && p.to_univariate().is_some_and(|f| count_roots(f, None) == 0);
        let (primitive, count) = (varying.div_int(&scale), self.shapes.len());
        let shape = *self.shapes.entry(primitive).or_insert(count);
        self.bounds.resize(self.shapes.len(), Vec::new());
        if varying.len() == 1 && varying.is_linear() {
            self.shape_of.insert(varying.table()[0].var, shape);
        }
        let range = if is_definite { Signs::POSITIVE } else { Signs::ALL };
        let split = Split { shape, level: Ratio::new(-p.constant_term(), scale), range };
        self.splits.insert(factor, split.clone());
        split
    }
}
