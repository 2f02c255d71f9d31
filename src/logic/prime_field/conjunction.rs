//! Solves a system of equations and disequations by a tree of cases with backjumping.
//!
//! Which method suits a system shows only by trying, so the search goes in rounds, each with more effort than the
//! last. A round whose effort suffices is a complete search.

use std::collections::BTreeSet;

use super::bases::{self, Finding};
use super::bit_sums::without_bit_sums;
use super::cases::{self, Cases};
use super::constraint::{Constraint, Derived, bits, smallest_component, term_count, variables};
use super::enumeration::Enumeration;
use super::functions::Functions;
use super::origins::{Origin, Origins};
use super::simplify::simplify;
use super::workspace::{Values, Workspace};
use crate::budget::claim;
use crate::mpoly::Poly;
use crate::number::Rng;

/// The effort of the first round, for each term of the system, and at least.
const EFFORT_PER_TERM: u64 = 2_000;
const LEAST_EFFORT: u64 = 200_000;
const EFFORT_GROWTH: u64 = 4;

/// Values at which just the marked polynomials vanish, or the places of some for which there are none.
pub(super) fn solve(constraints: &[(Poly, bool)], functions: &mut Functions) -> Result<Values, Vec<usize>> {
    let mut origins = Origins::default();
    let premise = |(p, vanishes): &(Poly, bool)| Constraint::new(p.clone(), *vanishes, origins.new_premise());
    let system: Vec<Constraint> = constraints.iter().map(premise).collect();
    let unused = variables(&system).last().map_or(0, |last| last + 1);
    let mut work = Workspace {
        functions,
        origins,
        definitions: Vec::new(),
        effort: 0,
        round: 0,
        rng: Rng::new(),
        unused,
    };
    match solve_in_rounds(system, &mut work) {
        Ok(()) => Ok(work.solution()),
        Err(premises) => Err(premises.into_iter().map(Origin::index).collect()),
    }
}

type Outcome = Result<(), BTreeSet<Origin>>;

fn solve_in_rounds(mut system: Vec<Constraint>, work: &mut Workspace) -> Outcome {
    let mut effort = LEAST_EFFORT.max(EFFORT_PER_TERM * term_count(&system) as u64);
    simplify(&mut system, work).map_err(|origin| work.origins.premises(origin))?;
    loop {
        // Most systems yield to a few cases, so only the others pay for bases of their parts.
        if work.round > 0 {
            work.effort = effort;
            bases::strengthen(&mut system, work).map_err(|origin| work.origins.premises(origin))?;
        }
        let (last_origin, defined) = (work.origins.new_premise(), work.definitions.len());
        work.effort = effort;
        if let Some(outcome) = search(Node { system: system.clone(), is_guessing: false }, work) {
            return outcome;
        }
        work.origins.rewind_to(last_origin);
        work.definitions.truncate(defined);
        (work.round, effort) = (work.round + 1, effort.saturating_mul(EFFORT_GROWTH));
    }
}

#[derive(Clone)]
struct Node {
    system: Vec<Constraint>,
    /// Whether a basis further up took too long.
    is_guessing: bool,
}

/// A node whose cases are being tried.
struct Fork {
    node: Node,
    cases: Cases,
    /// The premise that stands for the current case.
    decision: Origin,
    /// How many definitions the node has.
    defined: usize,
    /// The other premises of the cases that have failed.
    blamed: BTreeSet<Origin>,
}

/// `None` if the effort runs out.
fn search(mut node: Node, work: &mut Workspace) -> Option<Outcome> {
    let mut forks: Vec<Fork> = Vec::new();
    loop {
        let mut conflict = match advance(&mut node, work) {
            Ok(None) => return Some(Ok(())),
            Ok(Some(cases)) => {
                claim(forks.len() * node.system.len() * size_of::<Constraint>());
                let (blamed, defined) = (work.origins.premises(cases.origin), work.definitions.len());
                forks.push(Fork { node, cases, decision: work.origins.new_premise(), defined, blamed });
                None
            }
            Err(origin) => Some(work.origins.premises(origin)),
        };
        node = loop {
            let Some(fork) = forks.last_mut() else { return conflict.map(Err) };
            if let Some(premises) = &mut conflict {
                if !premises.remove(&fork.decision) {
                    forks.pop();
                    continue;
                }
                fork.blamed.append(premises);
            }
            match fork.next_child(work) {
                Some(child) => break child,
                None => conflict = forks.pop().map(|fork| fork.blamed),
            }
        };
        if work.effort == 0 {
            return None;
        }
    }
}

impl Fork {
    fn next_child(&mut self, work: &mut Workspace) -> Option<Node> {
        let case = self.cases.next(work)?;
        work.origins.rewind_to(self.decision);
        work.definitions.truncate(self.defined);
        let mut child = self.node.clone();
        child
            .system
            .extend(case.into_iter().map(|(p, vanishes)| Constraint::new(p, vanishes, self.decision)));
        Some(child)
    }
}

/// Works on a node until it needs cases, or has no constraint left.
fn advance(node: &mut Node, work: &mut Workspace) -> Derived<Option<Cases>> {
    loop {
        let system = &mut node.system;
        simplify(system, work)?;
        if system.is_empty() {
            return Ok(None);
        }
        if let Some(cases) = cases::of_product(system).or_else(|| cases::of_quotient(system, work)) {
            return Ok(Some(cases));
        }
        let part = match part_before_bits(system, work) {
            Some(part) => part,
            None => match cases::of_bit(system, work) {
                Some(cases) => return Ok(Some(cases)),
                None => smallest_component(system),
            },
        };
        if let Some(values) = enumerate(&part, work)? {
            // The part shares no variable with the rest, so any one of its solutions will do.
            let equation = |(var, value)| work.functions.vanishing_at(var, &value);
            system.extend(values.into_iter().map(equation).map(|p| Constraint::new(p, true, Origin::NONE)));
            continue;
        }
        let (vars, equations) = (variables(&part), part.iter().filter(|c| c.is_equation).count());
        if equations == 0 || (node.is_guessing && vars.len() > equations) {
            return Ok(Some(Cases::guess(&part, work)));
        }
        match bases::examine(&part, work)? {
            Finding::Consequences(more) => system.extend(more),
            Finding::Free(var, more) => {
                system.extend(more);
                return Ok(Some(Cases::values(var, work)));
            }
            Finding::TooHard => {
                node.is_guessing = true;
                return Ok(Some(Cases::guess(&part, work)));
            }
        }
    }
}

/// Setting bits first suits narrow ranges; solving the rest first and reading off the bits suits wide ones. The
/// rounds take turns.
fn part_before_bits(system: &[Constraint], work: &Workspace) -> Option<Vec<Constraint>> {
    if work.round.is_multiple_of(2) || Enumeration::suits(&work.functions.prime) {
        return None;
    }
    let part = smallest_component(&without_bit_sums(system, &bits(system)));
    (!part.is_empty() && bits(&part).is_empty()).then_some(part)
}

/// The shares of the effort for an enumeration that may well finish, and for one that needs luck.
const LIKELY_SHARE: u64 = 2;
const LUCKY_SHARE: u64 = 16;

fn enumerate(part: &[Constraint], work: &mut Workspace) -> Derived<Option<Values>> {
    if !Enumeration::suits(&work.functions.prime) {
        return Ok(None);
    }
    let enumeration = Enumeration::new(part, &work.functions.prime);
    let share =
        if enumeration.expected_effort <= 4.0 * work.effort as f64 { LIKELY_SHARE } else { LUCKY_SHARE };
    let outcome = work.lend(share, |work, effort| enumeration.run(effort, &mut work.rng));
    outcome.map_err(|used| work.origins.join_all(used.into_iter().map(|place| part[place].origin)))
}
