//! The truth of a formula at a sample point, with the demands on a cell around it on which that truth holds
//! (after Nalbach and Kremer, 2024). A quantifier is decided where it stands, by coverings of its variables.
//!
//! The variables are levels: each quantifier binds higher ones than any that is free around it.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::covering::Covering;
use super::step::degree_sum;
use super::store::{Factor, Node, Ref, Store};
use crate::budget::poll;
use crate::cad::single_cell::{Demands, Extent, SimpleBounds, Site};
use crate::mpoly::{Order, Var};
use crate::number::Sign;
use crate::real::Number;
use crate::sample::Cache;

/// What a quantifier's demands count for, beside the degree sums of atoms.
const WEIGHT_OF_A_QUANTIFIER: u64 = 1 << 12;

pub(super) type Verdict<'a> = (bool, Demands<'a>);

/// How many levels the reason for a truth value reaches up, and its weight. Less is better.
type Cost = (Var, u64);

/// The nodes of a formula outside its quantifiers, each after its operands, whose places and negations it lists.
struct Layout(Vec<(Ref, Vec<(usize, bool)>)>);

pub(super) struct Surveyor<'a> {
    store: &'a Store,
    pub(super) site: &'a Site<'a>,
    values: &'a RefCell<Vec<Option<Number>>>,
    /// For each level with a value, a number that no earlier value had. What depends on no higher level stays
    /// valid as long as that does.
    stamps: Vec<Option<u64>>,
    clock: u64,
    signs: FxHashMap<Factor, (u64, Sign, u64)>,
    verdicts: FxHashMap<Ref, (u64, Verdict<'a>)>,
    layouts: FxHashMap<Ref, Rc<Layout>>,
}

/// Lends a surveyor of this many levels, none of which has a value.
pub(super) fn survey<T>(
    store: &Store,
    cache: &Cache,
    levels: Var,
    work: impl FnOnce(&mut Surveyor) -> T,
) -> T {
    let values = RefCell::new(vec![None; levels as usize]);
    let assignment = |var: Var| values.borrow()[var as usize].clone();
    let site = Site { order: Order::BY_ID, assignment: &assignment, cache, projections: &store.projections };
    let (signs, verdicts, layouts) = Default::default();
    let stamps = vec![None; levels as usize];
    work(&mut Surveyor { store, site: &site, values: &values, stamps, clock: 0, signs, verdicts, layouts })
}

impl<'a> Surveyor<'a> {
    pub(super) fn value(&self, var: Var) -> Option<Number> {
        self.values.borrow()[var as usize].clone()
    }

    pub(super) fn set(&mut self, var: Var, value: Option<Number>) {
        self.clock += 1;
        self.stamps[var as usize] = value.is_some().then_some(self.clock);
        self.values.borrow_mut()[var as usize] = value;
    }

    /// Covers a line with the intervals on which what `visit` finds holds.
    pub(super) fn cover<T>(
        &mut self,
        var: Var,
        mut visit: impl FnMut(&mut Self) -> (T, Demands<'a>),
    ) -> (Vec<(Extent, T)>, Demands<'a>) {
        let mut covering = Covering::new(var);
        while let Some(value) = covering.next_sample() {
            self.set(var, Some(value));
            let (label, demands) = visit(self);
            covering.add(demands, label);
        }
        self.set(var, None);
        covering.close(Demands::new(self.site))
    }

    /// Whether some values of these variables, which have none, make the body true.
    fn exists(&mut self, vars: &[Var], body: Ref) -> Verdict<'a> {
        if let Some(verdict) = self.judge(body) {
            return verdict;
        }
        let (&var, higher) =
            vars.split_first().expect("a formula whose variables have values has a truth value");
        let mut covering = Covering::new(var);
        while let Some(value) = covering.next_sample() {
            self.set(var, Some(value));
            let (is_true, mut demands) = self.exists(higher, body);
            if is_true {
                let line = demands.open_line(var);
                self.set(var, None);
                demands.close_line(line, &mut SimpleBounds(0));
                return (true, demands);
            }
            covering.add(demands, ());
        }
        self.set(var, None);
        (false, covering.close(Demands::new(self.site)).1)
    }

    /// Its truth, if the levels that have values settle it.
    pub(super) fn judge(&mut self, formula: Ref) -> Option<Verdict<'a>> {
        let layout = self.layout(formula);
        loop {
            let known = self.evaluate(&layout);
            if let Some((value, _)) = known[known.len() - 1] {
                return Some((value != formula.is_negated(), self.reason(&layout, &known)));
            }
            let (quantifier, stamp) = self.ripe_quantifier(&layout, &known)?;
            let Node::Exists(vars, body) = self.store.node(quantifier) else {
                unreachable!("it is a quantifier")
            };
            let verdict = self.exists(vars, *body);
            self.verdicts.insert(quantifier, (stamp, verdict));
        }
    }

    fn layout(&mut self, formula: Ref) -> Rc<Layout> {
        let store = self.store;
        let build = || {
            let is_junction = |part| matches!(store.node(part), Node::And(_));
            let nodes = store.nodes(formula, is_junction);
            let edge = |f: &Ref| (nodes.partition_point(|&node| node < f.plain()), f.is_negated());
            let edges = |node| store.operands(node).iter().filter(|_| is_junction(node)).map(edge).collect();
            Rc::new(Layout(nodes.iter().map(|&node| (node, edges(node))).collect()))
        };
        self.layouts.entry(formula.plain()).or_insert_with(build).clone()
    }

    fn stamp(&self, top: Option<Var>) -> Option<u64> {
        top.map_or(Some(0), |var| self.stamps[var as usize])
    }

    fn sign(&mut self, factor: Factor) -> Option<(Sign, Cost)> {
        let p = &self.store[factor];
        let top = p.table()[p.table().len() - 1].var;
        let stamp = self.stamp(Some(top))?;
        let (_, sign, weight) = match self.signs.get(&factor) {
            Some(&known) if known.0 == stamp => known,
            _ => (stamp, self.site.sign(p), degree_sum(p)),
        };
        self.signs.insert(factor, (stamp, sign, weight));
        Some((sign, (top + 1, weight)))
    }

    /// The sign of a product, with the factors that settle it.
    fn product_sign(&mut self, factors: &[Factor]) -> Option<(Sign, Cost, Option<Factor>)> {
        let mut product = Some((1, (0, 0), None));
        for &factor in factors {
            product = match self.sign(factor) {
                Some((0, cost)) => return Some((0, cost, Some(factor))),
                known => product.zip(known).map(|(all, one)| (all.0 * one.0, joined(all.1, one.1), None)),
            };
        }
        product
    }

    fn verdict(&self, quantifier: Ref) -> Option<&Verdict<'a>> {
        let stamp = self.stamp(self.store.vars(quantifier).last().copied())?;
        self.verdicts.get(&quantifier).filter(|known| known.0 == stamp).map(|known| &known.1)
    }

    /// The truth of each node in Kleene's logic.
    fn evaluate(&mut self, layout: &Layout) -> Vec<Option<(bool, Cost)>> {
        poll(30 * layout.0.len());
        let mut known: Vec<Option<(bool, Cost)>> = Vec::with_capacity(layout.0.len());
        for (node, edges) in &layout.0 {
            known.push(match self.store.node(*node) {
                Node::Atom(factors, signs) => {
                    self.product_sign(factors).map(|(sign, cost, _)| (signs.has(sign), cost))
                }
                Node::Exists(..) => self.verdict(*node).map(|(value, demands)| {
                    (*value, (demands.top_variable().map_or(0, |var| var + 1), WEIGHT_OF_A_QUANTIFIER))
                }),
                Node::And(_) => match cheapest_false(edges, &known) {
                    Some((cost, _)) => Some((false, cost)),
                    None => edges
                        .iter()
                        .try_fold((true, (0, 0)), |all, edge| Some((true, joined(all.1, known[edge.0]?.1)))),
                },
            });
        }
        known
    }

    fn reason(&mut self, layout: &Layout, known: &[Option<(bool, Cost)>]) -> Demands<'a> {
        let (mut demands, mut is_needed) = (Demands::new(self.site), vec![false; known.len()]);
        is_needed[known.len() - 1] = true;
        for (place, (node, edges)) in layout.0.iter().enumerate().rev() {
            match self.store.node(*node) {
                _ if !is_needed[place] => {}
                Node::Atom(factors, _) => {
                    let zero = self.product_sign(factors).and_then(|product| product.2);
                    let settling = zero.as_ref().map_or(&factors[..], std::slice::from_ref);
                    settling.iter().for_each(|&factor| demands.keep_sign(&self.store[factor]));
                }
                Node::Exists(..) => {
                    self.verdict(*node).into_iter().for_each(|verdict| demands.absorb(&verdict.1))
                }
                Node::And(_) => match cheapest_false(edges, known) {
                    Some((_, operand)) => is_needed[operand] = true,
                    None => edges.iter().for_each(|edge| is_needed[edge.0] = true),
                },
            }
        }
        demands
    }

    /// The smallest quantifier that can still matter and whose free variables have values, with their stamp.
    fn ripe_quantifier(&self, layout: &Layout, known: &[Option<(bool, Cost)>]) -> Option<(Ref, u64)> {
        let (mut matters, mut ripe) = (vec![false; known.len()], Vec::new());
        matters[known.len() - 1] = true;
        for (place, (node, edges)) in layout.0.iter().enumerate().rev() {
            if matters[place] && known[place].is_none() {
                edges.iter().for_each(|edge| matters[edge.0] = true);
                if let Node::Exists(vars, _) = self.store.node(*node) {
                    let stamp = self.stamp(self.store.vars(*node).last().copied());
                    ripe.extend(stamp.map(|stamp| ((vars.len(), self.store.size(*node)), *node, stamp)));
                }
            }
        }
        ripe.into_iter().min().map(|(_, node, stamp)| (node, stamp))
    }
}

fn joined(a: Cost, b: Cost) -> Cost {
    (a.0.max(b.0), a.1.saturating_add(b.1))
}

/// Among the operands of a conjunction, with its place.
fn cheapest_false(edges: &[(usize, bool)], known: &[Option<(bool, Cost)>]) -> Option<(Cost, usize)> {
    let if_false = |&(place, is_negated): &(usize, bool)| {
        known[place].filter(|&(value, _)| value == is_negated).map(|(_, cost)| (cost, place))
    };
    edges.iter().filter_map(if_false).min()
}
