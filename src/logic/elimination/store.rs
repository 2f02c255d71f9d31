//! Formulas in a normal form, each stored once.
//!
//! There are only conjunctions, existential quantifiers and strict conditions on products of irreducible
//! polynomials. Negation is a bit of the reference, so each rule is written once and serves its dual too. No
//! quantifier binds a variable that is free around it, or that one around it binds.

use std::ops::{Index, Not};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::signs::Signs;
use crate::budget::{limits, poll};
use crate::cad::single_cell::Projections;
use crate::mpoly::{Order, Poly, Var};
use crate::number::Sign;

/// A node, or its negation. Operands are lower than what they are part of.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(super) struct Ref(u32);

impl Ref {
    pub(super) const TRUE: Ref = Ref(0);
    pub(super) const FALSE: Ref = Ref(1);

    pub(super) fn constant(value: bool) -> Ref {
        Ref::FALSE.negated_if(value)
    }

    pub(super) fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    pub(super) fn negated_if(self, negate: bool) -> Ref {
        Ref(self.0 ^ u32::from(negate))
    }

    /// The node itself.
    pub(super) fn plain(self) -> Ref {
        Ref(self.0 & !1)
    }
}

impl Not for Ref {
    type Output = Ref;
    fn not(self) -> Ref {
        self.negated_if(true)
    }
}

/// An irreducible polynomial with a positive leading term.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(super) struct Factor(u32);

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(super) enum Node {
    /// A product of different factors is negative or positive, or a single one is not zero.
    Atom(Rc<[Factor]>, Signs),
    And(Rc<[Ref]>),
    Exists(Rc<[Var]>, Ref),
}

struct Entry {
    node: Node,
    /// The free ones, ascending.
    vars: Rc<[Var]>,
    /// The atoms of the tree, up to `u64::MAX`.
    size: u64,
    /// The nodes on the longest way down to a quantifier, with it.
    quantifier_depth: u32,
}

pub(super) struct Store {
    pub(super) projections: Rc<Projections>,
    entries: Vec<Entry>,
    refs: FxHashMap<Node, Ref>,
    polys: Vec<Poly>,
    factors: FxHashMap<Poly, Factor>,
    next_var: Var,
}

impl Index<Factor> for Store {
    type Output = Poly;
    fn index(&self, factor: Factor) -> &Poly {
        &self.polys[factor.0 as usize]
    }
}

impl Store {
    /// The variables from `next_var` on are free for it to give out.
    pub(super) fn new(next_var: Var) -> Store {
        let (projections, entries, refs, polys, factors) = Default::default();
        let mut store = Store { projections, entries, refs, polys, factors, next_var };
        store.intern(Node::And(Rc::default()));
        store
    }

    pub(super) fn fresh_variable(&mut self) -> Var {
        self.next_var = limits::variable(u64::from(self.next_var) + 1);
        self.next_var - 1
    }

    fn entry(&self, formula: Ref) -> &Entry {
        &self.entries[formula.0 as usize / 2]
    }

    /// What it is, or is the negation of.
    pub(super) fn node(&self, formula: Ref) -> &Node {
        &self.entry(formula).node
    }

    pub(super) fn vars(&self, formula: Ref) -> &[Var] {
        &self.entry(formula).vars
    }

    pub(super) fn mentions(&self, formula: Ref, var: Var) -> bool {
        self.vars(formula).binary_search(&var).is_ok()
    }

    pub(super) fn size(&self, formula: Ref) -> u64 {
        self.entry(formula).size
    }

    pub(super) fn quantifier_depth(&self, formula: Ref) -> u32 {
        self.entry(formula).quantifier_depth
    }

    pub(super) fn has_quantifiers(&self, formula: Ref) -> bool {
        self.quantifier_depth(formula) > 0
    }

    /// The factors of an atom or of a negated one, and the signs that it allows their product.
    pub(super) fn literal(&self, formula: Ref) -> Option<(&[Factor], Signs)> {
        let Node::Atom(factors, signs) = self.node(formula) else { return None };
        Some((factors, if formula.is_negated() { !*signs } else { *signs }))
    }

    /// The polynomial of an equation.
    pub(super) fn equation(&self, formula: Ref) -> Option<&Poly> {
        self.literal(formula).filter(|literal| literal.1 == Signs::ZERO).map(|literal| &self[literal.0[0]])
    }

    pub(super) fn conjuncts(&self, formula: Ref) -> Vec<Ref> {
        match self.node(formula) {
            Node::And(operands) if !formula.is_negated() => operands.to_vec(),
            _ => vec![formula],
        }
    }

    pub(super) fn disjuncts(&self, formula: Ref) -> Vec<Ref> {
        self.conjuncts(!formula).into_iter().map(Ref::not).collect()
    }

    pub(super) fn operands(&self, formula: Ref) -> &[Ref] {
        match self.node(formula) {
            Node::Atom(..) => &[],
            Node::And(operands) => operands,
            Node::Exists(_, body) => std::slice::from_ref(body),
        }
    }

    fn intern(&mut self, node: Node) -> Ref {
        if let Some(&known) = self.refs.get(&node) {
            return known;
        }
        let (mut vars, size, quantifier_depth): (Vec<Var>, _, _) = match &node {
            Node::Atom(factors, _) => (factors.iter().flat_map(|&f| self[f].vars()).collect(), 1, 0),
            Node::And(operands) => (
                operands.iter().flat_map(|&operand| self.vars(operand)).copied().collect(),
                operands.iter().fold(0u64, |size, &operand| size.saturating_add(self.size(operand))),
                operands
                    .iter()
                    .map(|&f| self.quantifier_depth(f))
                    .max()
                    .map_or(0, |depth| depth + depth.min(1)),
            ),
            Node::Exists(bound, body) => (
                self.vars(*body).iter().copied().filter(|var| bound.binary_search(var).is_err()).collect(),
                self.size(*body),
                self.quantifier_depth(*body) + 1,
            ),
        };
        poll(10 * vars.len());
        vars.sort_unstable();
        vars.dedup();
        let formula =
            Ref(2 * limits::check("number of subformulas", self.entries.len() as u64, 1 << 30) as u32);
        self.refs.insert(node.clone(), formula);
        self.entries.push(Entry { node, vars: vars.into(), size, quantifier_depth });
        formula
    }

    /// The polynomial must be irreducible, with a positive leading term.
    pub(super) fn factor(&mut self, irreducible: &Poly) -> Factor {
        *self.factors.entry(irreducible.clone()).or_insert_with(|| {
            self.polys.push(irreducible.clone());
            Factor(self.polys.len() as u32 - 1)
        })
    }

    /// That the product of the polynomials has one of the signs.
    pub(super) fn atom(&mut self, polys: &[&Poly], signs: Signs) -> Ref {
        let unit: Sign = polys.iter().map(|p| p.leading_sign(Order::BY_ID)).product();
        if unit == 0 {
            return Ref::constant(signs.has(0));
        }
        let mut powers = Vec::new();
        for p in polys.iter().filter(|p| !p.is_constant()) {
            if let Some(&known) = self.factors.get(p) {
                powers.push((known, 1));
                continue;
            }
            let factors = self.projections.factors(p);
            powers.extend(factors.iter().map(|(f, multiplicity)| (self.factor(f), *multiplicity)));
        }
        powers.sort_unstable();
        let (mut odd, mut even) = (Vec::new(), Vec::new());
        for run in powers.chunk_by(|a, b| a.0 == b.0) {
            let is_odd = run.iter().filter(|power| power.1 % 2 == 1).count() % 2 == 1;
            if is_odd { &mut odd } else { &mut even }.push(run[0].0);
        }
        let signs = signs.times(Signs::of(unit));
        let strict = [self.product(odd, signs).negated_if(signs.has(0)), self.product(even, Signs::NONZERO)];
        self.and(strict).negated_if(signs.has(0))
    }

    /// That the product of different factors has one of the signs.
    pub(super) fn product(&mut self, mut factors: Vec<Factor>, signs: Signs) -> Ref {
        let strict = if signs.has(0) { !signs } else { signs };
        factors.sort_unstable();
        let formula = match (strict, &factors[..]) {
            (Signs::NONE, _) | (_, []) => Ref::constant(strict.has(1)),
            (Signs::NONZERO, [_, _, ..]) => {
                let each: Vec<Ref> = factors.iter().map(|&f| self.product(vec![f], strict)).collect();
                self.and(each)
            }
            _ => self.intern(Node::Atom(factors.into(), strict)),
        };
        formula.negated_if(signs.has(0))
    }

    /// Flattens, and joins the conditions on one product.
    pub(super) fn and(&mut self, operands: impl IntoIterator<Item = Ref>) -> Ref {
        let flat = operands.into_iter().flat_map(|operand| self.conjuncts(operand));
        let (mut literals, mut kept): (Vec<Ref>, Vec<Ref>) = flat.partition(|&f| self.literal(f).is_some());
        poll(20 * (literals.len() + kept.len()));
        literals.sort_unstable_by_key(|&literal| self.literal(literal));
        let same_product = |a: &Ref, b: &Ref| self.literal(*a).map(|a| a.0) == self.literal(*b).map(|b| b.0);
        for run in literals.chunk_by(same_product).collect::<Vec<_>>() {
            let all = run.iter().filter_map(|&literal| self.literal(literal));
            kept.push(match all.reduce(|a, b| (a.0, a.1 & b.1)) {
                Some((factors, signs)) if run.len() > 1 => self.product(factors.to_vec(), signs),
                _ => run[0],
            });
        }
        kept.sort_unstable();
        kept.dedup();
        match kept[..] {
            [only] => only,
            [Ref::FALSE, ..] => Ref::FALSE,
            _ if kept.windows(2).any(|pair| pair[0] == !pair[1]) => Ref::FALSE,
            _ => self.intern(Node::And(kept.into())),
        }
    }

    pub(super) fn or(&mut self, operands: impl IntoIterator<Item = Ref>) -> Ref {
        !self.and(operands.into_iter().map(Ref::not))
    }

    pub(super) fn ite(&mut self, test: Ref, then: Ref, otherwise: Ref) -> Ref {
        let cases = [self.and([test, then]), self.and([!test, otherwise])];
        self.or(cases)
    }

    pub(super) fn exists(&mut self, vars: &[Var], mut body: Ref) -> Ref {
        let mut vars: Vec<Var> = vars.iter().copied().filter(|&var| self.mentions(body, var)).collect();
        if vars.is_empty() {
            return body;
        }
        if let (Node::Exists(inner, rest), false) = (self.node(body), body.is_negated()) {
            vars.extend(inner.iter());
            body = *rest;
        }
        vars.sort_unstable();
        vars.dedup();
        self.intern(Node::Exists(vars.into(), body))
    }
}
