//! Formulas as a graph with shared nodes. Nothing here recurses, and the time follows the graph, not the tree that it
//! stands for.

use std::fmt;
use std::ops::{BitAnd, BitOr, Not};
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use crate::budget::poll;
use crate::mpoly::{Poly, Var};
use crate::real::Condition;

/// The most atoms that a formula may have where it is written out without sharing.
const MAX_WRITTEN_ATOMS: u64 = 1 << 24;

/// What a node is, apart from its operands.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Kind {
    Constant(bool),
    /// The sign of the polynomial meets the condition.
    Atom(Poly, Condition),
    /// The truth value of a variable, which has nothing to do with its value as a number.
    Boolean(Var),
    Not,
    /// Of any number of operands.
    And,
    /// Of any number of operands.
    Or,
    Iff,
    /// If the first operand, then the second, else the third.
    Ite,
    /// A quantifier binds both the number and the truth value of each variable. They may also occur outside it.
    Exists(Box<[Var]>),
    Forall(Box<[Var]>),
}

struct Node {
    kind: Kind,
    operands: SmallVec<[Formula; 2]>,
    /// The atoms and Boolean variables of the tree, up to `u64::MAX`.
    size: u64,
    has_quantifiers: bool,
}

impl Drop for Node {
    fn drop(&mut self) {
        let mut orphans = std::mem::take(&mut self.operands);
        while let Some(orphan) = orphans.pop() {
            if let Some(mut node) = Arc::into_inner(orphan.0) {
                orphans.append(&mut node.operands);
            }
        }
    }
}

/// An immutable formula. A copy is a reference count. The constructors simplify nothing.
#[derive(Clone)]
pub(crate) struct Formula(Arc<Node>);

/// The variables that occur outside the reach of any quantifier on them, ascending.
#[derive(Clone, Default, PartialEq, Eq, Debug)]
pub(crate) struct FreeVariables {
    pub(crate) numbers: Vec<Var>,
    pub(crate) booleans: Vec<Var>,
}

impl Formula {
    /// There must be as many operands as the kind has.
    pub(crate) fn new(kind: Kind, operands: impl IntoIterator<Item = Formula>) -> Formula {
        let operands: SmallVec<[Formula; 2]> = operands.into_iter().collect();
        let own = u64::from(matches!(kind, Kind::Atom(..) | Kind::Boolean(_)));
        let size = operands.iter().fold(own, |size, operand| size.saturating_add(operand.size()));
        let has_quantifiers = matches!(kind, Kind::Exists(_) | Kind::Forall(_))
            || operands.iter().any(Formula::has_quantifiers);
        Formula(Arc::new(Node { kind, operands, size, has_quantifiers }))
    }

    pub(crate) fn constant(value: bool) -> Formula {
        Formula::new(Kind::Constant(value), [])
    }

    pub(crate) fn atom(p: Poly, condition: Condition) -> Formula {
        Formula::new(Kind::Atom(p, condition), [])
    }

    pub(crate) fn boolean(var: Var) -> Formula {
        Formula::new(Kind::Boolean(var), [])
    }

    /// The conjunction. That of none is a constant, and that of one is that one.
    pub(crate) fn all(operands: impl IntoIterator<Item = Formula>) -> Formula {
        Formula::junction(Kind::And, operands.into_iter().collect())
    }

    /// The disjunction, likewise.
    pub(crate) fn any(operands: impl IntoIterator<Item = Formula>) -> Formula {
        Formula::junction(Kind::Or, operands.into_iter().collect())
    }

    fn junction(kind: Kind, mut operands: Vec<Formula>) -> Formula {
        match operands.len() {
            0 => Formula::constant(kind == Kind::And),
            1 => operands.remove(0),
            _ => Formula::new(kind, operands),
        }
    }

    pub(crate) fn iff(self, other: Formula) -> Formula {
        Formula::new(Kind::Iff, [self, other])
    }

    pub(crate) fn ite(self, then: Formula, otherwise: Formula) -> Formula {
        Formula::new(Kind::Ite, [self, then, otherwise])
    }

    pub(crate) fn exists(vars: &[Var], body: Formula) -> Formula {
        if vars.is_empty() { body } else { Formula::new(Kind::Exists(vars.into()), [body]) }
    }

    pub(crate) fn forall(vars: &[Var], body: Formula) -> Formula {
        if vars.is_empty() { body } else { Formula::new(Kind::Forall(vars.into()), [body]) }
    }

    pub(crate) fn kind(&self) -> &Kind {
        &self.0.kind
    }

    pub(crate) fn operands(&self) -> &[Formula] {
        &self.0.operands
    }

    /// The same for all copies of a node, and different from that of any other living node.
    pub(crate) fn id(&self) -> usize {
        Arc::as_ptr(&self.0) as usize
    }

    /// How many atoms and Boolean variables it has if written out without sharing, up to `u64::MAX`.
    pub(crate) fn size(&self) -> u64 {
        self.0.size
    }

    pub(crate) fn has_quantifiers(&self) -> bool {
        self.0.has_quantifiers
    }

    /// Each node once, after its operands, which go from left to right. The last is this one.
    pub(crate) fn nodes(&self) -> Vec<&Formula> {
        let (mut nodes, mut seen, mut path) = (Vec::new(), FxHashSet::default(), vec![(self, 0)]);
        while let Some((node, done)) = path.pop() {
            poll(0);
            let Some(operand) = node.operands().get(done) else {
                nodes.push(node);
                continue;
            };
            path.push((node, done + 1));
            if seen.insert(operand.id()) {
                path.push((operand, 0));
            }
        }
        nodes
    }

    /// Gives each node a value from those of its operands, once, in the order of [`nodes`](Formula::nodes).
    pub(crate) fn fold<T>(&self, mut value: impl FnMut(&Formula, &[&T]) -> T) -> T {
        let mut values = FxHashMap::default();
        for node in self.nodes() {
            poll(0);
            let operands: SmallVec<[&T; 4]> = node.operands().iter().map(|f| &values[&f.id()]).collect();
            let own = value(node, &operands);
            drop(operands);
            values.insert(node.id(), own);
        }
        values.remove(&self.id()).expect("the root is a node")
    }

    /// The operands of a chain of conjunctions, or of disjunctions, each once and from left to right. A formula of
    /// another kind is its only one.
    pub(crate) fn flattened(&self, junction: &Kind) -> Vec<&Formula> {
        let (mut found, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![self]);
        while let Some(node) = pending.pop() {
            poll(0);
            match seen.insert(node.id()) {
                true if node.kind() == junction => pending.extend(node.operands().iter().rev()),
                true => found.push(node),
                false => {}
            }
        }
        found
    }

    /// The atoms from left to right, each as often as it would be written without sharing. If those are too many, a
    /// shared part gives its atoms only the first time.
    pub(crate) fn atoms_as_written(&self) -> Vec<(&Poly, Condition)> {
        let (mut atoms, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![self]);
        while let Some(node) = pending.pop() {
            poll(0);
            if self.size() > MAX_WRITTEN_ATOMS && !seen.insert(node.id()) {
                continue;
            }
            if let Kind::Atom(p, condition) = node.kind() {
                atoms.push((p, *condition));
            }
            pending.extend(node.operands().iter().rev().filter(|operand| operand.size() > 0));
        }
        atoms
    }

    /// Its truth in Kleene's logic, from what is known of its atoms and Boolean variables. That of a quantifier is
    /// not known.
    pub(crate) fn truth(&self, mut of_leaf: impl FnMut(&Kind) -> Option<bool>) -> Option<bool> {
        self.fold(|node, operands: &[&Option<bool>]| match (node.kind(), operands) {
            (Kind::Constant(value), _) => Some(*value),
            (leaf @ (Kind::Atom(..) | Kind::Boolean(_)), _) => of_leaf(leaf),
            (Kind::Not, [value]) => value.map(bool::not),
            (Kind::And | Kind::Or, _) => {
                let decisive = *node.kind() == Kind::Or;
                if operands.contains(&&Some(decisive)) {
                    return Some(decisive);
                }
                (!operands.contains(&&None)).then_some(!decisive)
            }
            (Kind::Iff, [Some(a), Some(b)]) => Some(a == b),
            (Kind::Ite, [Some(test), then, otherwise]) => **if *test { then } else { otherwise },
            (Kind::Ite, [None, then, otherwise]) if then == otherwise => **then,
            _ => None,
        })
    }

    pub(crate) fn free_variables(&self) -> FreeVariables {
        let mut of_quantifiers = FxHashMap::default();
        let quantifiers = if self.has_quantifiers() { self.nodes() } else { Vec::new() };
        for node in quantifiers.into_iter().filter(|node| !node.kind().bound().is_empty()) {
            let bound = FxHashSet::from_iter(node.kind().bound());
            let mut vars = node.operands()[0].variables_outside(&of_quantifiers);
            vars.retain(|(var, _)| !bound.contains(var));
            of_quantifiers.insert(node.id(), vars);
        }
        let free = self.variables_outside(&of_quantifiers);
        let of_sort = |boolean| free.iter().filter(|entry| entry.1 == boolean).map(|entry| entry.0).collect();
        FreeVariables { numbers: of_sort(false), booleans: of_sort(true) }
    }

    /// Those of the leaves outside its quantifiers, and the given free ones of those quantifiers, ascending.
    fn variables_outside(&self, of_quantifiers: &FxHashMap<usize, Vec<(Var, bool)>>) -> Vec<(Var, bool)> {
        let (mut vars, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![self]);
        while let Some(node) = pending.pop() {
            let known = of_quantifiers.get(&node.id());
            poll(known.map_or(0, Vec::len));
            vars.extend(known.cloned().unwrap_or_else(|| node.kind().occurring()));
            pending.extend(
                node.operands().iter().filter(|operand| known.is_none() && seen.insert(operand.id())),
            );
        }
        vars.sort_unstable();
        vars.dedup();
        vars
    }

    /// The same graph with other contents in its nodes. Each must keep its number of operands.
    pub(crate) fn map_kinds(&self, mut map: impl FnMut(&Kind) -> Kind) -> Formula {
        self.fold(|node, operands| Formula::new(map(node.kind()), operands.iter().copied().cloned()))
    }

    /// With all variables renamed, the bound ones too. Different ones must stay different.
    pub(crate) fn renamed(&self, mut rename: impl FnMut(Var) -> Var) -> Formula {
        self.map_kinds(|kind| match kind {
            Kind::Atom(p, condition) => Kind::Atom(p.renamed(&mut rename), *condition),
            Kind::Boolean(var) => Kind::Boolean(rename(*var)),
            Kind::Exists(vars) => Kind::Exists(vars.iter().copied().map(&mut rename).collect()),
            Kind::Forall(vars) => Kind::Forall(vars.iter().copied().map(&mut rename).collect()),
            other => other.clone(),
        })
    }
}

impl Kind {
    /// The variables that it binds.
    pub(crate) fn bound(&self) -> &[Var] {
        if let Kind::Exists(vars) | Kind::Forall(vars) = self { vars } else { &[] }
    }

    /// The variables of a leaf, each with whether it stands for a truth value.
    pub(crate) fn occurring(&self) -> Vec<(Var, bool)> {
        match self {
            Kind::Atom(p, _) => p.vars().map(|var| (var, false)).collect(),
            Kind::Boolean(var) => vec![(*var, true)],
            _ => Vec::new(),
        }
    }
}

impl BitAnd for Formula {
    type Output = Formula;
    fn bitand(self, other: Formula) -> Formula {
        Formula::new(Kind::And, [self, other])
    }
}

impl BitOr for Formula {
    type Output = Formula;
    fn bitor(self, other: Formula) -> Formula {
        Formula::new(Kind::Or, [self, other])
    }
}

impl Not for Formula {
    type Output = Formula;
    fn not(self) -> Formula {
        Formula::new(Kind::Not, [self])
    }
}

/// The nodes, each with the places of its operands in the list.
impl fmt::Debug for Formula {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (mut list, mut places) = (f.debug_list(), 0..);
        self.fold(|node, operands: &[&Option<usize>]| {
            list.entry(&(node.kind(), operands.iter().copied().flatten().collect::<Vec<_>>()));
            places.next()
        });
        list.finish()
    }
}
