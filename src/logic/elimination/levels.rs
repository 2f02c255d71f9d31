//! The choice of an order of the variables, and a formula with its variables renamed to their levels.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::store::{Node, Ref, Store};
use crate::budget::{limits, poll};
use crate::mpoly::{Var, degree_of, exponent_of};

/// The coverings recurse once for each level.
const MAX_LEVELS: u64 = 400;

/// Which variable of a block goes highest, and so is projected first.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Heuristic {
    /// The one of the lowest degree, then in the terms of the lowest total degree, then in the fewest (Brown, 2004).
    Brown,
    /// The one with the least sum of degrees in the polynomials (del Río and England, 2022).
    DegreeSum,
    /// The one that the fewest polynomials have, then the one of the highest degree.
    Rarest,
}

pub(super) struct Levelled {
    pub(super) formula: Ref,
    /// The free variable of each of the lowest levels.
    pub(super) free: Vec<Var>,
    pub(super) levels: Var,
}

#[derive(Clone, Copy, Default)]
struct Usage {
    degree: u64,
    total_degree: u64,
    terms: u64,
    degree_sum: u64,
    polys: u64,
}

impl Heuristic {
    /// From the lowest up.
    fn sorted(self, vars: &[Var], formula: Ref, store: &Store) -> Vec<Var> {
        let mut usages: FxHashMap<Var, Usage> = FxHashMap::default();
        for p in store.factors_in(formula).into_iter().map(|f| &store[f]) {
            poll(p.power_count() * p.table().len());
            for (slot, entry) in p.table().iter().enumerate() {
                let usage = usages.entry(entry.var).or_default();
                usage.degree = usage.degree.max(entry.degree.into());
                usage.degree_sum += u64::from(entry.degree);
                usage.polys += 1;
                for (_, monomial) in p.terms().filter(|(_, monomial)| exponent_of(monomial, slot) > 0) {
                    let total = degree_of(monomial);
                    (usage.total_degree, usage.terms) = (usage.total_degree.max(total), usage.terms + 1);
                }
            }
        }
        let mut vars = vars.to_vec();
        vars.sort_by_key(|var| {
            let usage = usages[var];
            Reverse(match self {
                Heuristic::Brown => [usage.degree, usage.total_degree, usage.terms],
                Heuristic::DegreeSum => [usage.degree_sum, usage.terms, !u64::from(*var)],
                Heuristic::Rarest => [usage.polys, !usage.degree, !usage.terms],
            })
        });
        vars
    }

    pub(super) fn level(self, formula: Ref, store: &mut Store) -> Levelled {
        let free = self.sorted(store.vars(formula), formula, store);
        let mut levels = free.len() as Var;
        let formula = self.renamed(formula, &free.iter().copied().zip(0..).collect(), &mut levels, store);
        limits::check("number of variables left for a decomposition", levels.into(), MAX_LEVELS);
        Levelled { formula, free, levels }
    }

    /// `names` has the levels of the variables around the formula, which are the lowest ones.
    fn renamed(self, formula: Ref, names: &FxHashMap<Var, Var>, levels: &mut Var, store: &mut Store) -> Ref {
        let is_junction = |store: &Store, part| matches!(store.node(part), Node::And(_));
        store.rebuild(formula, is_junction, |store, leaf| {
            let Node::Exists(vars, body) = store.node(leaf).clone() else {
                return store.renamed(leaf, names);
            };
            let (mut inner, bound) = (names.clone(), Vec::from_iter((names.len() as Var..).take(vars.len())));
            inner.extend(self.sorted(&vars, body, store).into_iter().zip(bound.iter().copied()));
            *levels = (inner.len() as Var).max(*levels);
            let body = self.renamed(body, &inner, levels, store);
            store.exists(&bound, body)
        })
    }
}
