//! Free variables in place of the quantifiers that only ask for a witness (Skolem constants).

use rustc_hash::{FxHashMap, FxHashSet};

use crate::budget::poll;
use crate::logic::{Formula, Kind};
use crate::mpoly::Var;

/// A node, and whether it stands under an odd number of negations.
type Key = (usize, bool);

/// A formula whose models, without the fresh variables, are those of `formula`.
pub(crate) fn with_witnesses(formula: &Formula, fresh: &mut dyn FnMut() -> Var) -> Formula {
    let nodes = formula.nodes();
    let mut reached: FxHashSet<Key> = FxHashSet::from_iter([(formula.id(), false)]);
    for node in nodes.iter().rev() {
        for is_negated in [false, true] {
            if reached.contains(&(node.id(), is_negated)) {
                reached.extend(open_operands(node, is_negated).unwrap_or_default());
            }
        }
    }
    let (mut images, mut witnesses) = (FxHashMap::<Key, Formula>::default(), FxHashSet::<Var>::default());
    for (node, is_negated) in nodes.into_iter().flat_map(|node| [(node, false), (node, true)]) {
        poll(0);
        if reached.contains(&(node.id(), is_negated)) {
            let operands =
                open_operands(node, is_negated).map(|keys| keys.into_iter().map(|key| images[&key].clone()));
            let image = match (operands, node.kind().bound()) {
                (None, _) => node.clone(),
                (Some(operands), []) => Formula::new(node.kind().clone(), operands),
                (Some(body), vars) => {
                    // The witnesses inside may depend on these, so they cannot be shared with other places.
                    let (bound, mut names) = (FxHashSet::from_iter(vars), FxHashMap::default());
                    let opened = Formula::all(body).renamed(|var| {
                        match bound.contains(&var) || witnesses.contains(&var) {
                            true => *names.entry(var).or_insert_with(&mut *fresh),
                            false => var,
                        }
                    });
                    witnesses.extend(names.into_values());
                    opened
                }
            };
            images.insert((node.id(), is_negated), image);
        }
    }
    images[&(formula.id(), false)].clone()
}

/// The operands of a node through which a witness can come out.
fn open_operands(node: &Formula, is_negated: bool) -> Option<Vec<Key>> {
    let is_open = match node.kind() {
        Kind::Not | Kind::And | Kind::Or => node.has_quantifiers(),
        Kind::Exists(_) => !is_negated,
        Kind::Forall(_) => is_negated,
        _ => false,
    };
    let inside = is_negated != (*node.kind() == Kind::Not);
    is_open.then(|| node.operands().iter().map(|operand| (operand.id(), inside)).collect())
}
