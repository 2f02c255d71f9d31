//! Descartes bisection (Collins and Akritas) in the Bernstein basis. Nodes are split in doubles; a node whose
//! signs the doubles cannot tell is recomputed exactly, and then goes on in doubles (Johnson and Krandick).

use super::bernstein::Bernstein;
use super::local_expansion;
use crate::number::{Approx, Dyadic, Int, Ratio};
use crate::upoly::ZPoly;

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

/// The interval `(index, index + 1) * 2^exponent`.
struct Node {
    index: Int,
    exponent: i64,
    form: Bernstein,
    doubtful_splits: u32,
}

/// Appends the roots of the square-free `f` in `(0, 2^bound)`, the intervals in ascending order.
pub(super) fn isolate_below(f: &ZPoly, bound: i64, window: Window, found: &mut Found) {
    let form = Bernstein::approximate(f, bound, || f.sign_at_dyadic(&Dyadic::new(Int::ONE, bound)));
    let mut stack = vec![Node { index: Int::ZERO, exponent: bound, form, doubtful_splits: 0 }];
    while let Some(mut node) = stack.pop() {
        let end = |index: Int| Dyadic::new(index, node.exponent);
        let ball = || Approx::spanning(&end(node.index.clone()), &end(&node.index + &Int::ONE));
        if window.is_some_and(|is_wanted| !is_wanted(ball())) {
            continue;
        }
        let (mut at_least, is_certain) = node.form.sign_variations();
        if at_least >= 2 || is_certain {
            node.doubtful_splits = 0;
        } else if node.doubtful_splits < MAX_DOUBTFUL_SPLITS {
            (at_least, node.doubtful_splits) = (2, node.doubtful_splits + 1);
        } else {
            (at_least, node.doubtful_splits) = (recompute(f, &mut node), 0);
        }
        match at_least {
            0 => {}
            1 => {
                let hi = Dyadic::new(&node.index + &Int::ONE, node.exponent);
                found.intervals.push((Dyadic::new(node.index, node.exponent), hi));
            }
            _ => split(f, node, &mut stack, found),
        }
    }
}

/// Renews the form of a node in doubt. Returns its sign variations, or at least 2 if it has that many.
fn recompute(f: &ZPoly, node: &mut Node) -> usize {
    let dilated = f.dilated_by_power_of_two(node.exponent);
    if let Some(head) = local_expansion::head(&dilated, &node.index) {
        node.form.renew(&head);
        if let (count, true) | (count @ 2.., _) = node.form.sign_variations() {
            return count;
        }
    }
    let count;
    (node.form, count) = Bernstein::exact(&dilated.taylor_shifted(&node.index));
    count
}

fn split(f: &ZPoly, node: Node, stack: &mut Vec<Node>, found: &mut Found) {
    let (left_index, exponent) = (&node.index << 1, node.exponent - 1);
    let right_index = &left_index + &Int::ONE;
    let (left, right) = node.form.split(|| {
        let middle = Dyadic::new(right_index.clone(), exponent);
        let sign = f.value_near(&middle, 0).sign();
        found.exact.extend((sign == 0).then(|| middle.into()));
        sign
    });
    let doubtful_splits = node.doubtful_splits;
    stack.push(Node { index: right_index, exponent, form: right, doubtful_splits });
    stack.push(Node { index: left_index, exponent, form: left, doubtful_splits });
}
