//! Where a formula is true in the space of its free variables, as a decision tree on roots of polynomials.

use super::store::Ref;
use super::surveyor::Surveyor;
use crate::cad::single_cell::{Bound, Demands, Extent};
use crate::mpoly::{Poly, Var};

/// The end of a part of a line: a root, which belongs to the part or not.
#[derive(PartialEq, Eq, Debug)]
pub(super) struct Cut {
    root: Bound,
    is_included: bool,
}

#[derive(PartialEq, Eq, Debug)]
pub(super) enum Chart {
    Constant(bool),
    /// A part holds for each point that is past the cut before it and not past the one after it. The cuts come from
    /// intervals that overlap, so elsewhere than over the sample they need not be in order.
    Line {
        var: Var,
        cuts: Vec<Cut>,
        parts: Vec<Chart>,
    },
}

impl Chart {
    /// The chart of the levels from `var` up, over the values of the lower ones.
    pub(super) fn draw<'a>(formula: Ref, var: Var, surveyor: &mut Surveyor<'a>) -> (Chart, Demands<'a>) {
        if let Some((value, demands)) = surveyor.judge(formula) {
            return (Chart::Constant(value), demands);
        }
        let (pieces, demands) = surveyor.cover(var, |surveyor| Chart::draw(formula, var + 1, surveyor));
        let (mut cuts, mut parts) = (Vec::new(), Vec::new());
        for (extent, part) in pieces {
            if parts.last() == Some(&part) {
                cuts.pop();
            } else {
                parts.push(part);
            }
            cuts.extend(match extent {
                Extent::Section(root) => Some(Cut { root, is_included: true }),
                Extent::Sector(_, upper) => upper.map(|root| Cut { root, is_included: false }),
            });
        }
        (if cuts.is_empty() { parts.remove(0) } else { Chart::Line { var, cuts, parts } }, demands)
    }

    /// The truth at the surveyor's point, if the levels with values settle it, and what keeps it.
    pub(super) fn read<'a>(&self, surveyor: &Surveyor<'a>) -> Option<(bool, Demands<'a>)> {
        let (mut chart, mut used) = (self, Vec::<(Var, &Cut)>::new());
        loop {
            let (var, cuts, parts) = match chart {
                Chart::Line { var, cuts, parts } => (*var, cuts, parts),
                Chart::Constant(value) => {
                    let mut demands = Demands::new(surveyor.site);
                    for (var, Cut { root, .. }) in used {
                        demands.keep_sign(&root.poly);
                        demands.keep_roots(&root.poly, var);
                    }
                    return Some((*value, demands));
                }
            };
            let value = surveyor.value(var)?;
            let (mut first, mut last) = (0, cuts.len());
            while first < last {
                let middle = first.midpoint(last);
                let Cut { root, is_included } = &cuts[middle];
                let side = value.cmp(&surveyor.site.section(&root.poly, var).roots[root.index]);
                let is_past = side.is_gt() || (side.is_eq() && !is_included);
                (first, last) = if is_past { (middle + 1, last) } else { (first, middle) };
            }
            used.extend(
                cuts[first.saturating_sub(1)..cuts.len().min(first + 1)].iter().map(|cut| (var, cut)),
            );
            chart = &parts[first];
        }
    }

    /// The polynomials of its cuts, with repeats.
    pub(super) fn polys(&self) -> Vec<&Poly> {
        let (mut polys, mut pending) = (Vec::new(), vec![self]);
        while let Some(chart) = pending.pop() {
            if let Chart::Line { cuts, parts, .. } = chart {
                polys.extend(cuts.iter().map(|cut| &cut.root.poly));
                pending.extend(parts);
            }
        }
        polys
    }
}
