//! Descartes bisection (Collins and Akritas) in the Bernstein basis. Nodes are split in doubles; a node whose
//! signs the doubles cannot tell is recomputed with long numbers, and then goes on in doubles (Johnson and Krandick).

use std::rc::Rc;

use super::bernstein::Bernstein;
use super::cell::{Cell, Source};
use super::cluster;
use crate::number::{Approx, Dyadic, Int, Ratio};
use crate::upoly::ZPoly;

/// Splits in a row that part no roots, after which they are taken for a cluster.
const CLUSTER_MIN_SPLITS: u32 = 12;
/// Times in a row that a node in doubt is split, which often clears the doubt, before it is recomputed.
const MAX_DOUBTFUL_SPLITS: u32 = 2;

/// False for a ball in which no root is wanted. Without one, all are.
pub(crate) type Window<'a> = Option<&'a dyn Fn(Approx) -> bool>;

#[derive(Default)]
pub(super) struct Found {
    pub(super) exact: Vec<Ratio>,
    /// Open intervals with one root each. An end may be one of the exact roots.
    pub(super) intervals: Vec<(Dyadic, Dyadic)>,
}

impl Found {
    pub(super) fn map(
        &self,
        root: impl Fn(Ratio) -> Ratio,
        interval: impl Fn((Dyadic, Dyadic)) -> (Dyadic, Dyadic),
    ) -> Found {
        Found {
            exact: self.exact.iter().cloned().map(root).collect(),
            intervals: self.intervals.iter().cloned().map(interval).collect(),
        }
    }
}

struct Node {
    cell: Cell,
    form: Bernstein,
    history: History,
}

/// What a node inherits from its parent.
#[derive(Clone, Default)]
struct History {
    doubtful_splits: u32,
    /// The last number of sign variations that was certain, and the splits since it changed.
    variations: usize,
    idle_splits: u32,
    source: Option<Rc<Source>>,
}

/// Appends the roots of the square-free `f` in `(0, 2^bound)`, the intervals in ascending order.
pub(super) fn isolate_below(f: &ZPoly, bound: i64, window: Window, found: &mut Found) {
    let form = Bernstein::approximate(f, bound, || f.sign_at_dyadic(&Dyadic::new(Int::ONE, bound)));
    let cell = Cell { index: Int::ZERO, exponent: bound };
    let mut stack = vec![Node { cell, form, history: History::default() }];
    while let Some(mut node) = stack.pop() {
        if window.is_some_and(|is_wanted| !is_wanted(node.cell.ball())) {
            continue;
        }
        match node.variations(f) {
            0 => {}
            1 => found.intervals.push(node.cell.ends()),
            _ => node.split(f, &mut stack, found),
        }
    }
}

impl Node {
    /// Its sign variations, or at least 2 if it has to be split.
    fn variations(&mut self, f: &ZPoly) -> usize {
        let (at_least, is_certain) = self.form.sign_variations();
        let history = &mut self.history;
        if is_certain && at_least != history.variations {
            (history.variations, history.idle_splits) = (at_least, 0);
        }
        history.idle_splits += 1;
        if at_least >= 2 || is_certain {
            history.doubtful_splits = 0;
            // Roots that crowd an end of the cell never put the doubles in doubt.
            let is_stuck = at_least >= 2 && history.idle_splits > 4 * CLUSTER_MIN_SPLITS;
            return if is_stuck { self.renew(f) } else { at_least };
        }
        history.doubtful_splits += 1;
        if history.doubtful_splits <= MAX_DOUBTFUL_SPLITS { 2 } else { self.renew(f) }
    }

    fn renew(&mut self, f: &ZPoly) -> usize {
        let mut renewal = self.cell.renew(f, self.history.source.as_ref(), 0);
        let (count, is_certain) = renewal.variations;
        if self.history.idle_splits > CLUSTER_MIN_SPLITS {
            self.history.idle_splits = 0;
            if count >= 2 && is_certain {
                (self.cell, renewal) = cluster::narrow(f, self.cell.clone(), renewal);
            }
        }
        (self.form, self.history.source, self.history.doubtful_splits) = (renewal.form, renewal.source, 0);
        if is_certain { count } else { 2 }
    }

    fn split(self, f: &ZPoly, stack: &mut Vec<Node>, found: &mut Found) {
        let (lower, upper) = (self.cell.part(1, &Int::ZERO), self.cell.part(1, &Int::ONE));
        let (left, right) = self.form.split(|| {
            let middle = upper.ends().0;
            let sign = f.value_near(&middle, 0).sign();
            found.exact.extend((sign == 0).then(|| middle.into()));
            sign
        });
        stack.push(Node { cell: upper, form: right, history: self.history.clone() });
        stack.push(Node { cell: lower, form: left, history: self.history });
    }
}
