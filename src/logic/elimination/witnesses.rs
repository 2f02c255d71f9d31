//! Free variables in place of the quantifiers that only ask for a witness (Skolem constants).

use rustc_hash::FxHashMap;

use crate::budget::poll;
use crate::logic::{Formula, Kind};
use crate::mpoly::Var;

/// A node with whether it stands under an odd number of negations, and a number for the quantifier around it. A
/// witness may depend on those around it, so what is shared between two quantifiers gets witnesses in each.
type Key = (usize, bool, usize);

enum Task<'a> {
    Enter(&'a Formula, bool, usize),
    /// The images of its operands are on the stack.
    Leave(&'a Formula, Key),
}

/// A formula whose models, without the fresh variables, are those of `formula`.
pub(crate) fn with_witnesses(formula: &Formula, fresh: &mut dyn FnMut() -> Var) -> Formula {
    let (mut tasks, mut images, mut scopes) = (vec![Task::Enter(formula, false, 0)], Vec::new(), 0);
    let mut known: FxHashMap<Key, Formula> = FxHashMap::default();
    // For each variable, its witnesses from the outermost quantifier in.
    let mut witnesses: FxHashMap<Var, Vec<Var>> = FxHashMap::default();
    while let Some(task) = tasks.pop() {
        poll(0);
        let (key, image) = match task {
            Task::Enter(node, is_negated, mut scope) => {
                let key = (node.id(), is_negated, scope);
                if let Some(image) = known.get(&key) {
                    (key, image.clone())
                } else if is_open(node, is_negated, scope > 0) {
                    for &var in node.kind().bound() {
                        witnesses.entry(var).or_default().push(fresh());
                        scopes += 1;
                        scope = scopes;
                    }
                    let inside = is_negated != (*node.kind() == Kind::Not);
                    tasks.push(Task::Leave(node, key));
                    tasks.extend(
                        node.operands().iter().rev().map(|operand| Task::Enter(operand, inside, scope)),
                    );
                    continue;
                } else if scope == 0 {
                    (key, node.clone())
                } else {
                    (key, node.renamed(|var| *witnesses.get(&var).and_then(|all| all.last()).unwrap_or(&var)))
                }
            }
            Task::Leave(node, key) => {
                let (operands, bound) =
                    (images.split_off(images.len() - node.operands().len()), node.kind().bound());
                bound.iter().for_each(|&var| _ = witnesses.entry(var).or_default().pop());
                (
                    key,
                    if bound.is_empty() {
                        Formula::new(node.kind().clone(), operands)
                    } else {
                        Formula::all(operands)
                    },
                )
            }
        };
        known.insert(key, image.clone());
        images.push(image);
    }
    Formula::all(images)
}

/// Whether to go on with the operands: a witness may come out of them, or they are to be renamed and may be shared.
fn is_open(node: &Formula, is_negated: bool, is_renaming: bool) -> bool {
    match node.kind() {
        Kind::Not | Kind::And | Kind::Or => node.has_quantifiers() || is_renaming,
        Kind::Iff | Kind::Ite => !node.has_quantifiers() && is_renaming,
        Kind::Exists(_) => !is_negated,
        Kind::Forall(_) => is_negated,
        Kind::Constant(_) | Kind::Atom(..) | Kind::Boolean(_) => false,
    }
}
