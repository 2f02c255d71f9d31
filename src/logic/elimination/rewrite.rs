//! Removing quantifiers by rewriting: they move inward, split into cases, and give way to test points. Those that
//! resist are left standing.

use rustc_hash::{FxHashMap, FxHashSet};

use super::facts::Facts;
use super::simplify::simplify;
use super::step::{Growth, Step};
use super::store::{Node, Ref, Store};
use crate::mpoly::{Poly, Var};

/// Blocks within blocks are rewritten down to this depth.
const MAX_DEPTH: u32 = 100;
/// A conjunction is split along a disjunction of equations, if that has at most so many.
const MAX_SPLIT_CASES: usize = 8;

/// An equivalent formula with as few quantifiers as this much growth in each step can reach.
pub(super) fn rewrite(formula: Ref, growth: Growth, store: &mut Store) -> Ref {
    let mut rewriter =
        Rewriter { store, facts: Facts::default(), growth, resistant: FxHashSet::default(), depth: 0 };
    let simple = rewriter.simplify(formula);
    let rewritten = rewriter.formula(simple);
    rewriter.simplify(rewritten)
}

struct Rewriter<'a> {
    store: &'a mut Store,
    facts: Facts,
    growth: Growth,
    /// The quantifiers that were left standing.
    resistant: FxHashSet<Ref>,
    depth: u32,
}

enum Outcome {
    /// It is equivalent to the quantified conjunction.
    Done(Ref),
    /// Their disjunction can stand for the conjunction.
    Cases(Vec<Ref>),
}

impl Rewriter<'_> {
    fn simplify(&mut self, formula: Ref) -> Ref {
        simplify(formula, self.store, &mut self.facts)
    }

    fn formula(&mut self, formula: Ref) -> Ref {
        if !self.store.has_quantifiers(formula)
            || self.resistant.contains(&formula.plain())
            || self.depth > MAX_DEPTH
        {
            return formula;
        }
        self.depth += 1;
        let plain = match self.store.node(formula).clone() {
            Node::Exists(vars, body) => self.block(vars.to_vec(), body),
            _ => self.conjunction(formula.plain()),
        };
        self.depth -= 1;
        plain.negated_if(formula.is_negated())
    }

    /// Each conjunct is rewritten in the light of the smaller ones.
    fn conjunction(&mut self, formula: Ref) -> Ref {
        let (mut conjuncts, mark) = (self.store.conjuncts(formula), self.facts.mark());
        conjuncts.sort_by_key(|&f| (self.store.has_quantifiers(f), self.store.size(f)));
        for conjunct in &mut conjuncts {
            *conjunct = self.formula(*conjunct);
            if *conjunct == Ref::FALSE {
                break;
            }
            self.facts.assume(*conjunct, self.store);
        }
        self.facts.undo(mark);
        self.store.and(conjuncts)
    }

    fn block(&mut self, mut vars: Vec<Var>, body: Ref) -> Ref {
        let (mut pending, mut seen, mut done) = (vec![(body, 0)], FxHashSet::default(), Vec::new());
        // The cases that the current one comes from. Any other that was seen is accounted for.
        let mut lineage = Vec::new();
        while let Some((case, generation)) = pending.pop() {
            lineage.truncate(generation);
            let case = self.with_quantifiers_drawn_out(case, &mut vars);
            let case = self.simplify(case);
            if !seen.insert(case) {
                done.extend(lineage.contains(&case).then(|| self.leave(&vars, case)));
                continue;
            }
            lineage.push(case);
            let present: Vec<Var> =
                self.store.vars(case).iter().copied().filter(|var| vars.binary_search(var).is_ok()).collect();
            match self.advance(&present, case) {
                Outcome::Done(Ref::TRUE) => return Ref::TRUE,
                Outcome::Done(result) => done.push(result),
                Outcome::Cases(mut cases) => {
                    cases.sort_by_key(|&case| std::cmp::Reverse(self.store.size(case)));
                    pending.extend(cases.into_iter().map(|case| (case, generation + 1)));
                }
            }
        }
        let whole = self.store.or(done);
        self.simplify(whole)
    }

    /// Existential conjuncts join the block, since their equations may serve for its variables.
    fn with_quantifiers_drawn_out(&mut self, body: Ref, vars: &mut Vec<Var>) -> Ref {
        let (mut pending, mut conjuncts) = (self.store.conjuncts(body), Vec::new());
        while let Some(conjunct) = pending.pop() {
            match self.store.node(conjunct).clone() {
                Node::Exists(bound, inner) if !conjunct.is_negated() => {
                    let (inner, fresh) = self.store.with_fresh(inner, &bound);
                    vars.extend(fresh);
                    pending.extend(self.store.conjuncts(inner));
                }
                _ => conjuncts.push(conjunct),
            }
        }
        self.store.and(conjuncts)
    }

    fn step<'a>(&'a mut self, vars: &'a [Var], body: Ref) -> Step<'a> {
        Step { store: self.store, facts: &mut self.facts, vars, body }
    }

    fn advance(&mut self, vars: &[Var], body: Ref) -> Outcome {
        if vars.is_empty() {
            return Outcome::Done(self.formula(body));
        }
        if let cases @ [_, _, ..] = &self.store.disjuncts(body)[..] {
            return Outcome::Cases(cases.to_vec());
        }
        if let Some(cases) = self.step(vars, body).by_linear_equation() {
            return Outcome::Cases(cases);
        }
        if let Some(apart) = self.independent_parts(vars, body) {
            return Outcome::Done(self.formula(apart));
        }
        let mut body = body;
        if self.store.has_quantifiers(body) {
            let inner = self.conjunction(body);
            body = self.simplify(inner);
            if !self.store.has_quantifiers(body) {
                return Outcome::Cases(vec![body]);
            }
        }
        let growth = self.growth;
        let cases = (self.step(vars, body).by_lower_degree())
            .or_else(|| self.step(vars, body).by_test_points(growth, true))
            .or_else(|| self.split_along_equations(vars, body))
            .or_else(|| self.step(vars, body).by_test_points(growth, false));
        cases.map_or_else(|| Outcome::Done(self.leave(vars, body)), Outcome::Cases)
    }

    fn leave(&mut self, vars: &[Var], body: Ref) -> Ref {
        let block = self.store.exists(vars, body);
        self.resistant.insert(block.plain());
        block
    }

    /// The conjunction with a quantifier for each group of conjuncts that share bound variables, if there are several.
    fn independent_parts(&mut self, vars: &[Var], body: Ref) -> Option<Ref> {
        let conjuncts = self.store.conjuncts(body);
        let mut users: FxHashMap<Var, Vec<Ref>> = vars.iter().map(|&var| (var, Vec::new())).collect();
        for &conjunct in &conjuncts {
            for var in self.store.vars(conjunct) {
                users.entry(*var).and_modify(|users| users.push(conjunct));
            }
        }
        let (mut placed, mut parts) = (FxHashSet::default(), Vec::new());
        for &first in &conjuncts {
            let (mut group, mut bound, mut pending) = (Vec::new(), Vec::new(), vec![first]);
            while let Some(conjunct) = pending.pop() {
                if placed.insert(conjunct) {
                    group.push(conjunct);
                    for (var, others) in
                        self.store.vars(conjunct).iter().filter_map(|var| users.remove_entry(var))
                    {
                        bound.push(var);
                        pending.extend(others);
                    }
                }
            }
            if group.len() == conjuncts.len() {
                return None;
            }
            let part = self.store.and(group);
            parts.push(self.store.exists(&bound, part));
        }
        Some(self.store.and(parts))
    }

    /// The cases of a conjunct each of which has an equation in a bound variable.
    fn split_along_equations(&mut self, vars: &[Var], body: Ref) -> Option<Vec<Ref>> {
        let store = &*self.store;
        let is_useful = |p: &Poly| p.vars().any(|var| vars.binary_search(&var).is_ok());
        let has_equation =
            |&case: &Ref| store.conjuncts(case).iter().any(|&f| store.equation(f).is_some_and(is_useful));
        let mut conjuncts = store.conjuncts(body);
        let choices = conjuncts.iter().map(|&conjunct| store.disjuncts(conjunct)).enumerate();
        let (place, cases) = choices
            .filter(|(_, cases)| {
                (2..=MAX_SPLIT_CASES).contains(&cases.len()) && cases.iter().all(has_equation)
            })
            .min_by_key(|(_, cases)| cases.len())?;
        conjuncts.swap_remove(place);
        Some(cases.into_iter().map(|case| self.store.and(conjuncts.iter().copied().chain([case]))).collect())
    }
}
