//! Simplifying each part of a formula by what its surroundings say (after Dolzmann and Sturm, 1997).

use super::facts::Facts;
use super::signs::Signs;
use super::store::{Factor, Node, Ref, Store};
use super::substitution::at_fraction;
use crate::budget::poll;
use crate::mpoly::Poly;

/// The work follows the tree, not the graph. Parts that are larger or lie deeper than this are left as they are.
const MAX_SIZE: u64 = 1 << 16;
const MAX_DEPTH: u32 = 64;
/// A conjunction is gone through again while that gives new literals, at most so often, unless it is long.
const MAX_ROUNDS: usize = 4;
const MAX_REVISITED_CONJUNCTS: usize = 256;

/// An equivalent formula, wherever the facts hold.
pub(super) fn simplify(formula: Ref, store: &mut Store, facts: &mut Facts) -> Ref {
    Simplifier { store, facts }.formula(formula, 0)
}

struct Simplifier<'a> {
    store: &'a mut Store,
    facts: &'a mut Facts,
}

impl Simplifier<'_> {
    fn formula(&mut self, formula: Ref, depth: u32) -> Ref {
        poll(100);
        if let Some(value) = self.facts.truth(formula) {
            return Ref::constant(value);
        }
        if depth > MAX_DEPTH || (depth > 0 && self.store.size(formula) > MAX_SIZE) {
            return formula;
        }
        let plain = match self.store.node(formula).clone() {
            Node::Atom(factors, signs) => self.atom(&factors, signs, depth),
            Node::And(_) => self.conjunction(formula.plain(), depth),
            Node::Exists(vars, body) => {
                let body = self.formula(body, depth + 1);
                self.store.exists(&vars, body)
            }
        };
        plain.negated_if(formula.is_negated())
    }

    fn atom(&mut self, factors: &[Factor], mut signs: Signs, depth: u32) -> Ref {
        if let Some(evaluated) = self.with_known_values(factors, signs) {
            return self.formula(evaluated, depth + 1);
        }
        let (mut open, mut parts, mut possible) = (Vec::new(), Vec::new(), Signs::POSITIVE);
        for &factor in factors {
            match self.facts.signs(factor, self.store) {
                Signs::NONE | Signs::ZERO => return Ref::FALSE,
                known if Signs::NONZERO.is_within(known) => {
                    open.push(factor);
                    possible = possible.times(known);
                }
                known => {
                    signs = signs.times(known & Signs::NONZERO);
                    parts.extend(known.has(0).then_some(factor));
                }
            }
        }
        if signs & possible == Signs::NONE {
            return Ref::FALSE;
        }
        let rest = if possible.is_within(signs) { Ref::TRUE } else { self.store.product(open, signs) };
        // A factor that keeps to one side of zero only has to differ from it.
        let parts: Vec<Ref> = parts.into_iter().map(|factor| self.nonzero(factor)).collect();
        self.store.and(parts.into_iter().chain([rest]))
    }

    /// A sum of terms that have one sign is zero only if each of them is.
    fn nonzero(&mut self, factor: Factor) -> Ref {
        let p = self.store[factor].clone();
        if p.len() == 1 || self.facts.signs_by_terms(&p) == Signs::ALL {
            return self.store.product(vec![factor], Signs::NONZERO);
        }
        let terms: Vec<Ref> = (p.terms())
            .map(|(_, monomial)| {
                let variable = |slot: usize| Poly::monomial(1.into(), p.table()[slot].var, 1);
                let factors =
                    monomial.iter().map(|power| self.store.factor(&variable(power.slot()))).collect();
                self.store.product(factors, Signs::NONZERO)
            })
            .collect();
        self.store.or(terms)
    }

    fn with_known_values(&mut self, factors: &[Factor], signs: Signs) -> Option<Ref> {
        let is_known = |p: &Poly| p.vars().any(|var| self.facts.value(var).is_some());
        if !factors.iter().any(|&f| is_known(&self.store[f])) {
            return None;
        }
        let evaluated = |p: &Poly| {
            let values = p.vars().filter_map(|var| Some((var, self.facts.value(var)?.clone().into_parts())));
            values.fold(p.clone(), |p, (var, (a, b))| {
                at_fraction(&p, var, &Poly::constant(a), &Poly::constant(b))
            })
        };
        let polys: Vec<Poly> = factors.iter().map(|&f| evaluated(&self.store[f])).collect();
        Some(self.store.atom(&Vec::from_iter(&polys), signs))
    }

    fn conjunction(&mut self, mut formula: Ref, depth: u32) -> Ref {
        for _ in 0..MAX_ROUNDS {
            let mut conjuncts = self.store.conjuncts(formula);
            conjuncts.sort_by_cached_key(|&conjunct| self.rank(conjunct));
            let count = conjuncts.iter().take_while(|&&f| self.store.literal(f).is_some()).count();
            // The second pass, the other way round, drops the literals that later ones made needless.
            conjuncts[..count].reverse();
            if !self.in_turn(&mut conjuncts[..count], depth) {
                return Ref::FALSE;
            }
            conjuncts[..count].reverse();
            let literals_before: Vec<Ref> = conjuncts[..count].to_vec();
            if !self.in_turn(&mut conjuncts, depth) {
                return Ref::FALSE;
            }
            formula = self.store.and(conjuncts);
            let is_new = |f: &Ref| self.store.literal(*f).is_some() && !literals_before.contains(f);
            let conjuncts = self.store.conjuncts(formula);
            if conjuncts.len() == 1
                || conjuncts.len() > MAX_REVISITED_CONJUNCTS
                || !conjuncts.iter().any(is_new)
            {
                break;
            }
        }
        self.with_common_parts_drawn_out(formula)
    }

    /// Literals come first, and the simple ones before the others.
    fn rank(&self, formula: Ref) -> (u64, usize, bool) {
        match self.store.literal(formula) {
            Some((factors, signs)) => {
                (0, factors.iter().map(|&f| self.store[f].power_count()).sum(), signs != Signs::ZERO)
            }
            None => (self.store.size(formula), 0, false),
        }
    }

    /// Simplifies each conjunct by those before it, and tells whether none is false.
    fn in_turn(&mut self, conjuncts: &mut [Ref], depth: u32) -> bool {
        let mark = self.facts.mark();
        let are_possible = conjuncts.iter_mut().all(|conjunct| {
            *conjunct = self.formula(*conjunct, depth + 1);
            self.facts.assume(*conjunct, self.store);
            *conjunct != Ref::FALSE
        });
        self.facts.undo(mark);
        are_possible
    }

    /// `(a | b) & (a | c)` is `a | (b & c)`.
    fn with_common_parts_drawn_out(&mut self, formula: Ref) -> Ref {
        let clauses: Vec<Vec<Ref>> =
            self.store.conjuncts(formula).iter().map(|&f| self.store.disjuncts(f)).collect();
        let [first, _, ..] = &clauses[..] else { return formula };
        let is_common = |part: &Ref| clauses.iter().all(|clause| clause.binary_search(part).is_ok());
        let mut common: Vec<Ref> = first.iter().copied().filter(is_common).collect();
        if common.is_empty() {
            return formula;
        }
        let rests = clauses.iter().map(|clause| clause.iter().copied().filter(|part| !is_common(part)));
        let rests: Vec<Ref> = rests.map(|rest| self.store.or(rest)).collect();
        common.push(self.store.and(rests));
        self.store.or(common)
    }
}
