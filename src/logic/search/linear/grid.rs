//! A search for solutions in which some variables take one of a few small values, so that all else is linear
//! (Borralleras, Lucas, Oliveras, Rodríguez-Carbonell and Rubio, 2012). It proves nothing where it finds none.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use rustc_hash::FxHashMap;

use super::engine::{Engine, Monomial, is_product, monomials, to_poly, without};
use crate::budget::poll;
use crate::logic::search::boolean::Lit;
use crate::logic::search::problem::Solution;
use crate::logic::search::simplify::{Simplified, Span};
use crate::mpoly::{Poly, Var};
use crate::number::{Dyadic, Int};
use crate::real::Condition;

/// The values that are tried, and how many of those that its bounds allow a variable has on each grid.
const VALUES: [f64; 11] = [0.0, 1.0, -1.0, 2.0, -2.0, 0.5, -0.5, 3.0, -3.0, 4.0, -4.0];
const GRID_SIZES: [usize; 4] = [3, 5, 7, 11];

/// Which variables are put on the grid.
#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) enum Cover {
    /// Those that cannot be negative, such as the multipliers of Farkas's lemma.
    Multipliers,
    /// As few as may be.
    Fewest,
}

pub(crate) struct GridSearch<'a> {
    simplified: &'a Simplified,
    products: BTreeSet<Monomial>,
    /// For each variable on the grid, how early it was put there.
    ranks: FxHashMap<Var, usize>,
    grid: usize,
    engine: Option<Engine>,
}

impl<'a> GridSearch<'a> {
    pub(crate) fn new(simplified: &'a Simplified, cover: Cover) -> GridSearch<'a> {
        let mut products = BTreeSet::new();
        for p in simplified.problem.polys() {
            poll(100 * p.len());
            products.extend(monomials(p).map(|term| term.1).filter(is_product));
        }
        let is_preferred = |var| cover == Cover::Multipliers && !simplified.bounds.of(var).has_sign(-1);
        let ranks = greedy_cover(&products, simplified.problem.real_count, is_preferred);
        GridSearch { simplified, products, ranks, grid: 0, engine: None }
    }

    /// Searches on, also after a stop.
    pub(crate) fn run(&mut self) -> Option<Solution> {
        while let Some(&size) = GRID_SIZES.get(self.grid) {
            if self.engine.is_none() {
                self.engine = Some(self.encode(size));
            }
            let engine = self.engine.as_mut()?;
            engine.reset();
            if engine.solve().is_ok() {
                return Some(engine.solution());
            }
            (self.engine, self.grid) = (None, self.grid + 1);
        }
        None
    }

    fn encode(&self, size: usize) -> Engine {
        let mut engine = Engine::new(&self.simplified.problem);
        let mut choices: FxHashMap<Var, Vec<(Lit, Dyadic)>> = FxHashMap::default();
        let mut pending = self.products.clone();
        // `rest` is a smaller monomial, so none is met twice.
        while let Some(product) = pending.pop_last() {
            let ranked = product
                .iter()
                .enumerate()
                .filter_map(|(place, power)| Some((self.ranks.get(&power.0)?, place)));
            let (_, place) = ranked.min().expect("each product has a variable on the grid");
            let (var, rest) = (product[place].0, without(&product, place));
            let cases = choices.entry(var).or_insert_with(|| {
                let values = values_in(self.simplified.bounds.of(var), size);
                let cases: Vec<_> = values.into_iter().map(|value| (engine.atoms.fresh(), value)).collect();
                engine.add(cases.iter().map(|case| case.0).collect());
                tie(&mut engine, &cases, &Poly::monomial(Int::ONE, var, 1), &Poly::one());
                cases
            });
            tie(&mut engine, cases, &to_poly(&product), &to_poly(&rest));
            pending.extend(is_product(&rest).then_some(rest));
        }
        engine
    }
}

/// In each case, the product is that value times the rest.
fn tie(engine: &mut Engine, cases: &[(Lit, Dyadic)], product: &Poly, rest: &Poly) {
    for (case, value) in cases {
        let (numerator, denominator) = value.to_ratio().into_parts();
        let equation =
            engine.atoms.sign(&(&product.scaled(&denominator) - &rest.scaled(&numerator)), Condition::Equal);
        engine.add([!*case, equation].into_iter().collect());
    }
}

/// Small values, or if the range has none, some that are near its ends.
fn values_in(range: Span, size: usize) -> Vec<Dyadic> {
    let is_allowed = |value: &f64| value.is_finite() && range.intersection(Span::point(*value)).is_some();
    let mut values: Vec<f64> = VALUES[..size].iter().copied().filter(is_allowed).collect();
    if values.is_empty() {
        let (lo, hi) = range.ends();
        let near =
            [0.5 * (lo + hi), lo + 1.0, hi - 1.0, 2.0 * lo, 2.0 * hi].map(|value| f64::from(value as f32));
        values.extend(near.into_iter().filter(is_allowed));
    }
    values.into_iter().map(Dyadic::from_f64).collect()
}

/// Variables without which no product is left, each taken for being in the most that are.
fn greedy_cover(
    products: &BTreeSet<Monomial>,
    count: usize,
    is_preferred: impl Fn(Var) -> bool,
) -> FxHashMap<Var, usize> {
    let mut left: Vec<Monomial> = products.iter().cloned().collect();
    let mut users = vec![Vec::new(); count];
    for (i, product) in left.iter().enumerate() {
        product.iter().for_each(|power| users[power.0 as usize].push(i));
    }
    let entry = |var: Var, uses: usize| (is_preferred(var), uses, Reverse(var));
    let mut queue: BinaryHeap<_> = (0..).zip(&users).map(|(var, users)| entry(var, users.len())).collect();
    let mut ranks = FxHashMap::default();
    while let Some((_, uses, Reverse(var))) = queue.pop() {
        let users = &mut users[var as usize];
        poll(10 * users.len());
        users.retain(|&i| is_product(&left[i]));
        if users.len() < uses {
            queue.push(entry(var, users.len()));
        } else if uses > 0 {
            ranks.insert(var, ranks.len());
            users.iter().for_each(|&i| left[i].retain(|power| power.0 != var));
        }
    }
    ranks
}
