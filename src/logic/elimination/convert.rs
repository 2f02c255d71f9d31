//! From formulas into the store, and back.
//!
//! The variables are numbered anew from 0. A Boolean one becomes a real one that is positive or not.

use rustc_hash::{FxHashMap, FxHashSet};

use super::signs::Signs;
use super::step::weight;
use super::store::{Node, Ref, Store};
use crate::logic::{Formula, Kind};
use crate::mpoly::{Poly, Var};
use crate::number::Int;

/// Quantifiers that lie deeper than this in a part are eliminated before the rest is read, so that the methods
/// which recurse on them stay shallow.
const MAX_QUANTIFIER_DEPTH: u32 = 48;

/// What each variable of the store stands for: one of the formula, and whether as a truth value.
pub(super) struct Dictionary(Vec<(Var, bool)>);

impl Dictionary {
    pub(super) fn new(formula: &Formula) -> Dictionary {
        let mut entries: Vec<_> = formula.nodes().iter().flat_map(|node| node.kind().occurring()).collect();
        entries.sort_unstable();
        entries.dedup();
        Dictionary(entries)
    }

    pub(super) fn store(&self) -> Store {
        Store::new(self.0.len() as Var)
    }

    fn find(&self, var: Var, is_boolean: bool) -> Option<Var> {
        self.0.binary_search(&(var, is_boolean)).ok().map(|place| place as Var)
    }

    pub(super) fn read(
        &self,
        formula: &Formula,
        store: &mut Store,
        mut eliminate: impl FnMut(&mut Store, Ref) -> Ref,
    ) -> Ref {
        // The inner links of a chain of conjunctions are passed over, since each would be flattened again.
        let (mut needed, mut plan) = (FxHashSet::from_iter([formula.id()]), Vec::new());
        for node in formula.nodes().into_iter().rev() {
            if needed.contains(&node.id()) {
                let operands = match node.kind() {
                    junction @ (Kind::And | Kind::Or) => node.flattened(junction),
                    _ => node.operands().iter().collect(),
                };
                needed.extend(operands.iter().map(|operand| operand.id()));
                plan.push((node, operands));
            }
        }
        let mut images: FxHashMap<usize, Ref> = FxHashMap::default();
        for (node, operands) in plan.into_iter().rev() {
            let image = self.image(node.kind(), operands.iter().map(|f| images[&f.id()]).collect(), store);
            let is_deep = store.quantifier_depth(image) > MAX_QUANTIFIER_DEPTH;
            images.insert(node.id(), if is_deep { eliminate(store, image) } else { image });
        }
        images[&formula.id()]
    }

    fn image(&self, kind: &Kind, operands: Vec<Ref>, store: &mut Store) -> Ref {
        let listed = |var, is_boolean| self.find(var, is_boolean).expect("each variable is listed");
        match kind {
            Kind::Constant(value) => Ref::constant(*value),
            Kind::Atom(p, condition) => {
                store.atom(&[&p.renamed(|var| listed(var, false))], (*condition).into())
            }
            Kind::Boolean(var) => {
                store.atom(&[&Poly::monomial(Int::ONE, listed(*var, true), 1)], Signs::POSITIVE)
            }
            Kind::Not => !operands[0],
            Kind::And => store.and(operands),
            Kind::Or => store.or(operands),
            Kind::Iff => store.ite(operands[0], operands[1], !operands[1]),
            Kind::Ite => store.ite(operands[0], operands[1], operands[2]),
            Kind::Exists(vars) | Kind::Forall(vars) => {
                let bound =
                    vars.iter().flat_map(|&var| [false, true].map(|sort| self.find(var, sort))).flatten();
                let is_universal = matches!(kind, Kind::Forall(_));
                let (body, fresh) = store.with_fresh(operands[0], &Vec::from_iter(bound));
                store.exists(&fresh, body.negated_if(is_universal)).negated_if(is_universal)
            }
        }
    }

    pub(super) fn write(&self, formula: Ref, store: &Store) -> Formula {
        written(formula, store, |p, signs| self.atom(p, signs))
    }

    fn atom(&self, p: &Poly, signs: Signs) -> Formula {
        let Some((var, _)) = p.vars().map(|var| self.0[var as usize]).find(|entry| entry.1) else {
            return Formula::atom(p.renamed(|var| self.0[var as usize].0), signs.condition());
        };
        // The variable stands for true at 1 and for false at 0, and it is never mixed with others.
        assert!(p.len() == 1 && p.is_linear(), "a truth value is compared with zero alone");
        match (signs.has(1), signs.has(0)) {
            (true, false) => Formula::boolean(var),
            (false, true) => !Formula::boolean(var),
            (value, _) => Formula::constant(value),
        }
    }
}

/// A formula without quantifiers, with its negations moved into the atoms.
pub(super) fn written(formula: Ref, store: &Store, atom: impl Fn(&Poly, Signs) -> Formula) -> Formula {
    let weight_of_literal = |f| store.literal(f).map(|_| weight(f, store));
    let mut images: FxHashMap<Ref, Formula> = FxHashMap::default();
    for part in store.parts(formula, |_| true) {
        let image = match (store.literal(part), store.node(part)) {
            (Some((factors, signs)), _) => {
                atom(&factors.iter().fold(Poly::one(), |product, &f| &product * &store[f]), signs)
            }
            (None, Node::And(operands)) => {
                let mut operands = operands.to_vec();
                operands.sort_by_cached_key(|&f| (store.size(f), weight_of_literal(f), store.vars(f)));
                let operands = operands.iter().map(|f| images[&f.negated_if(part.is_negated())].clone());
                if part.is_negated() { Formula::any(operands) } else { Formula::all(operands) }
            }
            _ => unreachable!("the quantifiers are eliminated"),
        };
        images.insert(part, image);
    }
    images[&formula].clone()
}
