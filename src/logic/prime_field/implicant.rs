//! The few atoms of a satisfying assignment on which the truth of a formula rests.

use rustc_hash::FxHashMap;

use crate::budget::poll;
use crate::logic::search::boolean::{Cdcl, Lit};
use crate::logic::{Formula, Kind};

/// The nodes of a formula, each after its operands.
pub(super) struct Graph<'a>(Vec<Node<'a>>);

struct Node<'a> {
    kind: &'a Kind,
    operands: Vec<usize>,
    /// That of a leaf.
    literal: Lit,
}

impl<'a> Graph<'a> {
    pub(super) fn new(formula: &'a Formula, mut literal: impl FnMut(&Kind) -> Lit) -> Graph<'a> {
        let nodes = formula.nodes();
        let places: FxHashMap<usize, usize> = nodes.iter().map(|node| node.id()).zip(0..).collect();
        let node = |node: &'a Formula| Node {
            kind: node.kind(),
            operands: node.operands().iter().map(|operand| places[&operand.id()]).collect(),
            literal: literal(node.kind()),
        };
        Graph(nodes.into_iter().map(node).collect())
    }

    fn truths(&self, cdcl: &Cdcl) -> Vec<bool> {
        let mut truths: Vec<bool> = Vec::with_capacity(self.0.len());
        for node in &self.0 {
            let of = |i: usize| truths[node.operands[i]];
            truths.push(match node.kind {
                Kind::Constant(value) => *value,
                Kind::Not => !of(0),
                Kind::And => (0..node.operands.len()).all(of),
                Kind::Or => (0..node.operands.len()).any(of),
                Kind::Iff => of(0) == of(1),
                Kind::Ite => of(if of(0) { 1 } else { 2 }),
                _ => cdcl.value(node.literal) == Some(true),
            });
        }
        truths
    }

    /// True literals of atoms that make the formula true, given the Boolean variables.
    pub(super) fn implicant(&self, cdcl: &Cdcl) -> Vec<Lit> {
        poll(20 * self.0.len());
        let (truths, mut literals) = (self.truths(cdcl), Vec::new());
        let mut is_needed = vec![false; self.0.len()];
        is_needed[self.0.len() - 1] = true;
        for (place, node) in self.0.iter().enumerate().rev() {
            match (node.kind, truths[place]) {
                _ if !is_needed[place] => {}
                (Kind::Atom(..), truth) => literals.push(node.literal.negated_if(!truth)),
                (Kind::And, truth @ false) | (Kind::Or, truth @ true) => {
                    let decisive = node.operands.iter().filter(|&&operand| truths[operand] == truth);
                    let &chosen = decisive.min_by_key(|&&operand| !is_needed[operand]).expect("one decides");
                    is_needed[chosen] = true;
                }
                (Kind::Ite, _) => {
                    let test = node.operands[0];
                    is_needed[test] = true;
                    is_needed[node.operands[if truths[test] { 1 } else { 2 }]] = true;
                }
                _ => node.operands.iter().for_each(|&operand| is_needed[operand] = true),
            }
        }
        literals.sort_unstable();
        literals.dedup();
        literals
    }
}
