//! Going through the formulas of a store, and building them anew. Each node is visited once, without recursion.

use rustc_hash::{FxHashMap, FxHashSet};

use super::signs::Signs;
use super::store::{Factor, Node, Ref, Store};
use crate::budget::poll;
use crate::mpoly::{Order, Poly, Var};

impl Store {
    /// The parts of a formula, each as the formula has it: negated, or not, or both. The operands of those that
    /// `enters` declines are left out.
    pub(super) fn parts(&self, formula: Ref, enters: impl Fn(Ref) -> bool) -> Vec<Ref> {
        let (mut seen, mut pending) = (FxHashSet::from_iter([formula]), vec![formula]);
        while let Some(part) = pending.pop() {
            poll(0);
            if enters(part) {
                let operands =
                    self.operands(part).iter().map(|operand| operand.negated_if(part.is_negated()));
                pending.extend(operands.filter(|&operand| seen.insert(operand)));
            }
        }
        let mut parts = Vec::from_iter(seen);
        parts.sort_unstable();
        parts
    }

    /// The nodes of those parts, each after its operands.
    pub(super) fn nodes(&self, formula: Ref, enters: impl Fn(Ref) -> bool) -> Vec<Ref> {
        let mut nodes: Vec<Ref> = self.parts(formula, enters).into_iter().map(Ref::plain).collect();
        nodes.dedup();
        nodes
    }

    /// The different factors in a formula.
    pub(super) fn factors_in(&self, formula: Ref) -> Vec<Factor> {
        let atoms = self.nodes(formula, |_| true).into_iter().filter_map(|node| self.literal(node));
        let mut factors: Vec<Factor> = atoms.flat_map(|atom| atom.0).copied().collect();
        factors.sort_unstable();
        factors.dedup();
        factors
    }

    /// Builds a formula anew around what `replace` gives for the nodes that `enters` declines, and for atoms.
    pub(super) fn rebuild(
        &mut self,
        formula: Ref,
        enters: impl Fn(&Store, Ref) -> bool,
        mut replace: impl FnMut(&mut Store, Ref) -> Ref,
    ) -> Ref {
        let mut images: FxHashMap<Ref, Ref> = FxHashMap::default();
        for node in self.nodes(formula, |part| enters(self, part)) {
            let image_of = |operand: &Ref| images[&operand.plain()].negated_if(operand.is_negated());
            let image = match self.node(node).clone() {
                Node::And(operands) if enters(self, node) => self.and(operands.iter().map(image_of)),
                Node::Exists(vars, body) if enters(self, node) => self.exists(&vars, image_of(&body)),
                _ => replace(self, node),
            };
            images.insert(node, image);
        }
        images[&formula.plain()].negated_if(formula.is_negated())
    }

    /// Replaces each atom that has one of the variables, from its polynomials and its strict signs.
    pub(super) fn map_atoms(
        &mut self,
        formula: Ref,
        is_concerned: impl Fn(Var) -> bool,
        mut replace: impl FnMut(&mut Store, Vec<Poly>, Signs) -> Ref,
    ) -> Ref {
        let enters = |store: &Store, part| store.vars(part).iter().any(|&var| is_concerned(var));
        self.rebuild(formula, enters, |store, node| match store.literal(node) {
            Some((factors, signs)) if enters(store, node) => {
                let polys = factors.iter().map(|&f| store[f].clone()).collect();
                replace(store, polys, signs)
            }
            _ => node,
        })
    }

    /// Renames free variables, to different ones that do not occur otherwise.
    pub(super) fn renamed(&mut self, formula: Ref, names: &FxHashMap<Var, Var>) -> Ref {
        let is_concerned = |var| names.contains_key(&var);
        self.map_atoms(formula, is_concerned, |store, polys, mut signs| {
            let mut factors = Vec::new();
            for f in polys.iter().map(|f| f.renamed(|var| *names.get(&var).unwrap_or(&var))) {
                signs = signs.times(Signs::of(f.leading_sign(Order::BY_ID)));
                factors.push(store.factor(&f.with_positive_lead(Order::BY_ID)));
            }
            store.product(factors, signs)
        })
    }

    /// The formula with fresh variables for these, and those.
    pub(super) fn with_fresh(&mut self, formula: Ref, vars: &[Var]) -> (Ref, Vec<Var>) {
        let fresh: Vec<Var> = vars.iter().map(|_| self.fresh_variable()).collect();
        (self.renamed(formula, &vars.iter().copied().zip(fresh.iter().copied()).collect()), fresh)
    }
}
