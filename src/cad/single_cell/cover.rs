//! Covering the line with the intervals that constraints exclude.

use std::cmp::Ordering;

use super::site::cost;
use super::{Constraint, Site};
use crate::budget::{poll, require};
use crate::mpoly::Var;
use crate::real::{Interval, Value};

/// An interval, and the index of the constraint that excludes it.
#[derive(Clone, Debug)]
pub(crate) struct Gap {
    pub(crate) interval: Interval<Value>,
    pub(crate) owner: usize,
}

/// What the constraints exclude on the line of `var`, ascending by the lower ends.
pub(crate) fn gaps(site: &Site, var: Var, constraints: &[Constraint]) -> Vec<Gap> {
    let mut gaps = Vec::new();
    for (owner, constraint) in constraints.iter().enumerate() {
        let top = constraint.poly.top_variable(site.order);
        require(
            top.is_none_or(|top| site.order.rank(top) <= site.order.rank(var)),
            "a constraint has a higher variable",
        );
        require(constraint.root.is_none() || top == Some(var), "a root constraint is on another variable");
        constraint
            .excluded(site.section(&constraint.poly, var), |interval| gaps.push(Gap { interval, owner }));
    }
    gaps.sort_by(|a, b| a.interval.compare_lower(&b.interval));
    gaps
}

/// The part of the line before a value, with or without that value.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Reach<'a> {
    end: &'a Value,
    is_closed: bool,
}

impl<'a> Reach<'a> {
    const NOWHERE: Reach<'static> = Reach { end: &Value::MinusInfinity, is_closed: true };

    fn of(gap: &'a Gap) -> Reach<'a> {
        Reach { end: gap.interval.hi(), is_closed: !gap.interval.hi_open }
    }

    /// Whether no point lies between it and the gap.
    fn meets(self, gap: &Gap) -> bool {
        match gap.interval.lo.cmp(self.end) {
            Ordering::Equal => self.is_closed || !gap.interval.lo_open,
            ordering => ordering.is_lt(),
        }
    }
}

/// The maximal intervals that no gap meets. The gaps ascend by their lower ends.
pub(crate) fn uncovered(gaps: &[Gap]) -> Vec<Interval<Value>> {
    poll(20 * gaps.len());
    let (mut reach, mut free) = (Reach::NOWHERE, Vec::new());
    for gap in gaps {
        if !reach.meets(gap) {
            let end = &gap.interval;
            free.push(Interval::new(reach.end.clone(), reach.is_closed, end.lo.clone(), !end.lo_open));
        }
        reach = reach.max(Reach::of(gap));
    }
    if *reach.end != Value::PlusInfinity {
        free.push(Interval::proper(reach.end.clone(), reach.is_closed, Value::PlusInfinity, true));
    }
    free
}

/// The fewest gaps that cover the line, from left to right, among those whose owners are allowed.
pub(super) fn chain(gaps: &[Gap], is_allowed: impl Fn(usize) -> bool) -> Option<Vec<&Gap>> {
    poll(20 * gaps.len());
    let mut rest = gaps.iter().filter(|gap| is_allowed(gap.owner)).peekable();
    let (mut reach, mut links) = (Reach::NOWHERE, Vec::new());
    while *reach.end != Value::PlusInfinity {
        let met = std::iter::from_fn(|| rest.next_if(|gap| reach.meets(gap)));
        let farthest = met.max_by_key(|gap| Reach::of(gap)).filter(|gap| Reach::of(gap) > reach)?;
        reach = Reach::of(farthest);
        links.push(farthest);
    }
    Some(links)
}

/// If the gaps cover the line: owners that still do, none of which can be left out, with the costliest as cheap
/// as it can be. The cheapest come first. Only their gaps are then left, owned by their places in that list.
pub(crate) fn conflicting_subset(
    gaps: &mut Vec<Gap>,
    constraints: &[Constraint],
    var: Var,
) -> Option<Vec<usize>> {
    let cost = |owner: usize| cost(&constraints[owner].poly, var);
    let mut links = chain(gaps, |_| true)?;
    while let Some(worst) = links.iter().map(|gap| cost(gap.owner)).max()
        && let Some(cheaper) = chain(gaps, |owner| cost(owner) < worst)
    {
        links = cheaper;
    }
    let mut owners: Vec<usize> = links.iter().map(|gap| gap.owner).collect();
    owners.sort_unstable_by_key(|&owner| (cost(owner), owner));
    owners.dedup();
    for i in (0..owners.len()).rev() {
        if chain(gaps, |owner| owner != owners[i] && owners.contains(&owner)).is_some() {
            owners.remove(i);
        }
    }
    gaps.retain_mut(|gap| {
        owners.iter().position(|&owner| owner == gap.owner).map(|place| gap.owner = place).is_some()
    });
    Some(owners)
}
