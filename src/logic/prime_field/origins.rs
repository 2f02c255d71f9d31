//! What each derived constraint follows from, as a graph in which a derivation costs one node.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use crate::budget::{limits, poll};

/// A set of premises.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(super) struct Origin(u32);

impl Origin {
    /// No premise: what holds in the field anyway.
    pub(super) const NONE: Origin = Origin(u32::MAX);

    /// How many nodes were made before it.
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// Each node is a premise, or the union of two earlier ones.
#[derive(Default)]
pub(super) struct Origins(Vec<Option<[Origin; 2]>>);

impl Origins {
    fn push(&mut self, node: Option<[Origin; 2]>) -> Origin {
        let index = limits::check("number of derivations", self.0.len() as u64, u64::from(u32::MAX) - 1);
        self.0.push(node);
        Origin(index as u32)
    }

    pub(super) fn new_premise(&mut self) -> Origin {
        self.push(None)
    }

    pub(super) fn join(&mut self, a: Origin, b: Origin) -> Origin {
        if a == b || a == Origin::NONE || b == Origin::NONE { a.min(b) } else { self.push(Some([a, b])) }
    }

    pub(super) fn join_all(&mut self, origins: impl IntoIterator<Item = Origin>) -> Origin {
        origins.into_iter().fold(Origin::NONE, |union, origin| self.join(union, origin))
    }

    pub(super) fn premises(&self, origin: Origin) -> BTreeSet<Origin> {
        let (mut premises, mut pending) = (BTreeSet::new(), vec![origin]);
        let mut seen = FxHashSet::from_iter([Origin::NONE]);
        while let Some(origin) = pending.pop() {
            if seen.insert(origin) {
                match self.0[origin.index()] {
                    Some(parts) => pending.extend(parts),
                    None => _ = premises.insert(origin),
                }
            }
        }
        poll(10 * seen.len());
        premises
    }

    /// Forgets the nodes that were made after this one.
    pub(super) fn rewind_to(&mut self, last: Origin) {
        self.0.truncate(last.index() + 1);
    }
}
