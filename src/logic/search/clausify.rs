//! From formulas to clauses (Plaisted and Greenbaum, 1986): a node gets a variable that implies it, for each sign
//! with which it occurs.

use rustc_hash::{FxHashMap, FxHashSet};

use super::boolean::{Clause, Lit, Origins};
use crate::budget::{invalid, poll};
use crate::logic::formula::{Formula, Kind};
use crate::mpoly::{Poly, Var};
use crate::real::Condition;

/// A node, and whether it is negated.
type Signed<'a> = (&'a Formula, bool);

/// Takes the clauses, and gives the literals.
pub(in crate::logic) trait Sink {
    /// A variable that stands for nothing.
    fn fresh(&mut self) -> Lit;
    fn atom(&mut self, p: &Poly, condition: Condition) -> Lit;
    fn add(&mut self, clause: Clause);
}

struct Encoder<'a, S> {
    sink: &'a mut S,
    booleans: FxHashMap<Var, Lit>,
    literals: FxHashMap<usize, Lit>,
    /// The nodes that are the operand of more than one.
    shared: FxHashSet<usize>,
    /// The literals whose implications have been asked for, and the nodes whose implications are yet to be added.
    defined: FxHashSet<Lit>,
    undefined: Vec<(Lit, Signed<'a>)>,
}

/// Encodes assertions without quantifiers, and gives the literal of each Boolean variable.
pub(in crate::logic) fn encode(
    assertions: &[(Formula, Origins)],
    sink: &mut impl Sink,
) -> FxHashMap<Var, Lit> {
    let whole = Formula::all(assertions.iter().map(|(formula, _)| formula.clone()));
    let mut seen = FxHashSet::default();
    let operands = whole.nodes().into_iter().flat_map(|node| node.operands().iter().map(Formula::id));
    let mut encoder = Encoder {
        sink,
        booleans: FxHashMap::default(),
        literals: FxHashMap::default(),
        shared: operands.filter(|&id| !seen.insert(id)).collect(),
        defined: FxHashSet::default(),
        undefined: Vec::new(),
    };
    for (formula, origins) in assertions {
        encoder.imply(Lit::TRUE, (formula, false), *origins);
    }
    while let Some((lit, node)) = encoder.undefined.pop() {
        encoder.imply(lit, node, 0);
    }
    encoder.booleans
}

fn without_negations((mut node, mut is_negated): Signed) -> Signed {
    while *node.kind() == Kind::Not {
        poll(0);
        (node, is_negated) = (&node.operands()[0], !is_negated);
    }
    (node, is_negated)
}

impl<'a, S: Sink> Encoder<'a, S> {
    /// The operands of a chain of conjunctions or of disjunctions. A shared node is kept whole, unless it is the first.
    fn operands(&self, first: Signed<'a>, of_conjunction: bool, opens_first: bool) -> Vec<Signed<'a>> {
        let (mut found, mut pending) = (Vec::new(), vec![(first, opens_first)]);
        while let Some((signed, must_open)) = pending.pop() {
            poll(0);
            let (node, is_negated) = without_negations(signed);
            let is_shared = self.shared.contains(&node.id()) || self.shared.contains(&signed.0.id());
            let junction = if of_conjunction != is_negated { Kind::And } else { Kind::Or };
            if *node.kind() == junction && (must_open || !is_shared) {
                pending.extend(node.operands().iter().rev().map(|operand| ((operand, is_negated), false)));
            } else {
                found.push((node, is_negated));
            }
        }
        found
    }

    /// Adds the clauses by which the premise implies the node.
    fn imply(&mut self, premise: Lit, node: Signed<'a>, origins: Origins) {
        let root = without_negations(node).0.id();
        for (part, is_negated) in self.operands(node, true, true) {
            let is_own = part.id() == root || !self.shared.contains(&part.id());
            let clauses = match (part.kind(), part.operands()) {
                (Kind::Iff, [a, b]) if is_own => {
                    vec![vec![(a, true), (b, is_negated)], vec![(a, false), (b, !is_negated)]]
                }
                (Kind::Ite, [test, a, b]) if is_own => {
                    vec![vec![(test, true), (a, is_negated)], vec![(test, false), (b, is_negated)]]
                }
                _ => vec![self.operands((part, is_negated), false, is_own)],
            };
            for clause in clauses {
                let lits = clause.into_iter().map(|signed| self.literal(signed)).chain([!premise]).collect();
                self.sink.add(Clause { lits, origins });
            }
        }
    }

    /// A literal that implies the node.
    fn literal(&mut self, signed: Signed<'a>) -> Lit {
        let (node, is_negated) = without_negations(signed);
        let positive = *self.literals.entry(node.id()).or_insert_with(|| match node.kind() {
            Kind::Constant(value) => Lit::FALSE.negated_if(*value),
            Kind::Atom(p, condition) => self.sink.atom(p, *condition),
            Kind::Boolean(var) => *self.booleans.entry(*var).or_insert_with(|| self.sink.fresh()),
            Kind::Exists(_) | Kind::Forall(_) => invalid("the search takes no quantifiers"),
            _ => self.sink.fresh(),
        });
        let lit = positive.negated_if(is_negated);
        let is_leaf = matches!(node.kind(), Kind::Constant(_) | Kind::Atom(..) | Kind::Boolean(_));
        if !is_leaf && self.defined.insert(lit) {
            self.undefined.push((lit, (node, is_negated)));
        }
        lit
    }
}
