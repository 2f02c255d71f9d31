//! Conflict-driven clause learning, as steps that a theory drives.
//!
//! Beside decisions and consequences, the trail takes literals that are *evaluated* under a theory's own choices
//! (de Moura and Jovanović, 2013). Those have no reason, and may belong to a lower level than their neighbours.
//! It polls only where it is whole, so it outlasts a stop.

mod activity;
mod analysis;
mod literal;
#[cfg(test)]
mod tests;

use activity::Activity;
pub(crate) use analysis::Learnt;
pub(crate) use literal::{Clause, Lit, Origins};

use crate::budget::poll;

/// The conflicts between restarts are this many times Luby's sequence.
const RESTART_UNIT: u64 = 64;
/// Learnt clauses are first thinned out at this number, and each time this many later.
const KEPT_CLAUSES: usize = 1000;
/// A clause with no more levels than this is kept for good.
const LASTING_GLUE: usize = 2;
/// The work of looking at one watch.
const WATCH_WORK: usize = 15;

#[derive(Clone, Copy, PartialEq, Default)]
enum Reason {
    #[default]
    Decision,
    Evaluation,
    Clause(usize),
}

#[derive(Clone, Default)]
struct Variable {
    level: usize,
    reason: Reason,
    /// At level 0, what its value follows from.
    origins: Origins,
    /// The value that it had last, and is given first.
    phase: bool,
    is_decidable: bool,
    is_seen: bool,
}

/// The first two literals are watched. A clause that was thrown away has none.
struct Stored {
    clause: Clause,
    /// The conflict at which it was last of use, unless it is kept for good.
    last_used: Option<u64>,
}

pub(crate) struct Cdcl {
    /// By literal.
    values: Vec<Option<bool>>,
    variables: Vec<Variable>,
    clauses: Vec<Stored>,
    /// For each literal the clauses that watch it, each with another of its literals.
    watches: Vec<Vec<(u32, Lit)>>,
    trail: Vec<Lit>,
    /// Where each level from 1 begins on the trail.
    level_starts: Vec<usize>,
    propagated: usize,
    /// How much of the trail has stayed since the theory last asked.
    unchanged: usize,
    activity: Activity,
    /// A clause that was false when it was added.
    broken: Option<Clause>,
    conflicts: u64,
    next_restart: u64,
    luby: (u64, u64),
    disposable: usize,
    max_disposable: usize,
}

impl Cdcl {
    pub(crate) fn new() -> Cdcl {
        let mut cdcl = Cdcl {
            values: Vec::new(),
            variables: Vec::new(),
            clauses: Vec::new(),
            watches: Vec::new(),
            trail: Vec::new(),
            level_starts: Vec::new(),
            propagated: 0,
            unchanged: 0,
            activity: Activity::default(),
            broken: None,
            conflicts: 0,
            next_restart: RESTART_UNIT,
            luby: (1, 1),
            disposable: 0,
            max_disposable: KEPT_CLAUSES,
        };
        cdcl.admit(Lit::TRUE);
        cdcl.assign(Lit::TRUE, 0, Reason::Decision);
        cdcl
    }

    /// Makes room for the variables up to that of `lit`.
    pub(crate) fn admit(&mut self, lit: Lit) {
        while self.variables.len() <= lit.variable() {
            self.variables.push(Variable::default());
            self.values.extend([None; 2]);
            self.watches.extend([Vec::new(), Vec::new()]);
            self.activity.add_variable();
        }
    }

    /// Lets [`next_decision`](Cdcl::next_decision) pick its variable, and with this sign at first.
    pub(crate) fn prefer(&mut self, lit: Lit) {
        self.admit(lit);
        let variable = &mut self.variables[lit.variable()];
        (variable.is_decidable, variable.phase) = (true, !lit.is_negative());
        self.activity.insert(lit.variable());
    }

    pub(crate) fn value(&self, lit: Lit) -> Option<bool> {
        self.values.get(lit.index()).copied().flatten()
    }

    pub(crate) fn level(&self) -> usize {
        self.level_starts.len()
    }

    pub(crate) fn trail(&self) -> &[Lit] {
        &self.trail
    }

    pub(crate) fn is_evaluated(&self, lit: Lit) -> bool {
        self.variables[lit.variable()].reason == Reason::Evaluation
    }

    /// What a literal of level 0 follows from.
    pub(crate) fn origins(&self, lit: Lit) -> Origins {
        self.variables[lit.variable()].origins
    }

    /// The literals of a learnt clause, or none if it was thrown away.
    pub(crate) fn lits(&self, clause: usize) -> &[Lit] {
        &self.clauses[clause].clause.lits
    }

    /// How long a beginning of the trail has not changed since the last call.
    pub(crate) fn take_unchanged(&mut self) -> usize {
        std::mem::replace(&mut self.unchanged, self.trail.len())
    }

    /// Adds a clause for good, and goes back to level 0.
    pub(crate) fn add_clause(&mut self, clause: Clause) {
        self.backtrack(0);
        let Some(mut clause) = clause.tidied() else { return };
        clause.lits.iter().for_each(|&lit| self.admit(lit));
        clause.lits.sort_by_key(|&lit| self.value(lit) == Some(false));
        match clause.lits.iter().filter(|&&lit| self.value(lit) != Some(false)).count() {
            0 => self.broken = Some(clause),
            open => {
                let (first, id) = (clause.lits[0], self.store(clause, None));
                if open == 1 && self.value(first).is_none() {
                    self.assign(first, 0, Reason::Clause(id));
                }
            }
        }
    }

    fn store(&mut self, clause: Clause, last_used: Option<u64>) -> usize {
        let id = self.clauses.len();
        if let [first, second, ..] = clause.lits[..] {
            self.watches[first.index()].push((id as u32, second));
            self.watches[second.index()].push((id as u32, first));
        }
        self.disposable += usize::from(last_used.is_some());
        self.clauses.push(Stored { clause, last_used });
        id
    }

    fn assign(&mut self, lit: Lit, level: usize, reason: Reason) {
        let mut origins = 0;
        if let (0, Reason::Clause(id)) = (level, reason) {
            let clause = &self.clauses[id].clause;
            origins = clause.lits[1..]
                .iter()
                .fold(clause.origins, |all, other| all | self.variables[other.variable()].origins);
        }
        let variable = &mut self.variables[lit.variable()];
        (variable.level, variable.reason, variable.origins) = (level, reason, origins);
        (self.values[lit.index()], self.values[(!lit).index()]) = (Some(true), Some(false));
        self.trail.push(lit);
    }

    /// Begins a level for a choice of the theory's.
    pub(crate) fn open_level(&mut self) {
        self.level_starts.push(self.trail.len());
    }

    pub(crate) fn decide(&mut self, lit: Lit) {
        self.open_level();
        self.assign(lit, self.level(), Reason::Decision);
    }

    /// Records a literal that the theory's choices up to this level make true.
    pub(crate) fn evaluate(&mut self, lit: Lit, level: usize) {
        self.admit(lit);
        self.assign(lit, level, Reason::Evaluation);
    }

    /// Takes back a consequence of the current level that evaluates to false at `level`. Its reason is then false.
    pub(crate) fn overrule(&mut self, lit: Lit, level: usize) -> Clause {
        let Reason::Clause(id) = self.variables[lit.variable()].reason else {
            unreachable!("only a consequence can go against the theory's choices")
        };
        let place = self.trail.iter().rposition(|&other| other == lit).expect("it is on the trail");
        self.unassign_from(place, |variable| variable.reason == Reason::Evaluation);
        self.evaluate(!lit, level);
        self.clauses[id].clause.clone()
    }

    /// The most active variable that is decidable and has no value, in its last phase.
    pub(crate) fn next_decision(&mut self) -> Option<Lit> {
        let unassigned = |&variable: &usize| self.values[2 * variable].is_none();
        let variable = std::iter::from_fn(|| self.activity.pop()).find(unassigned)?;
        Some(Lit::positive(variable).negated_if(!self.variables[variable].phase))
    }

    pub(crate) fn backtrack(&mut self, level: usize) {
        if let Some(&start) = self.level_starts.get(level) {
            self.level_starts.truncate(level);
            self.unassign_from(start, |variable| variable.level <= level);
        }
    }

    fn unassign_from(&mut self, start: usize, stays: impl Fn(&Variable) -> bool) {
        let mut kept = start;
        for place in start..self.trail.len() {
            let lit = self.trail[place];
            let variable = &mut self.variables[lit.variable()];
            if stays(variable) {
                (self.trail[kept], kept) = (lit, kept + 1);
                continue;
            }
            (self.values[lit.index()], self.values[(!lit).index()]) = (None, None);
            variable.phase = !lit.is_negative();
            if variable.is_decidable {
                self.activity.insert(lit.variable());
            }
        }
        self.trail.truncate(kept);
        (self.propagated, self.unchanged) = (self.propagated.min(start), self.unchanged.min(start));
    }

    /// Draws all consequences, or finds a clause that is false.
    pub(crate) fn propagate(&mut self) -> Option<Clause> {
        let mut conflict = self.broken.clone();
        let mut work = 0;
        while conflict.is_none() && self.propagated < self.trail.len() {
            let lit = !self.trail[self.propagated];
            work += WATCH_WORK * (4 + self.watches[lit.index()].len());
            conflict = self.visit_watches(lit).map(|id| self.clauses[id].clause.clone());
            self.propagated += usize::from(conflict.is_none());
        }
        poll(work);
        conflict
    }

    fn visit_watches(&mut self, false_lit: Lit) -> Option<usize> {
        let (mut watches, mut conflict) = (std::mem::take(&mut self.watches[false_lit.index()]), None);
        watches.retain_mut(|(id, other)| {
            if conflict.is_some() || self.values[other.index()] == Some(true) {
                return true;
            }
            let lits = &mut self.clauses[*id as usize].clause.lits;
            if lits[0] == false_lit {
                lits.swap(0, 1);
            }
            *other = lits[0];
            if self.values[other.index()] == Some(true) {
                return true;
            }
            if let Some(place) =
                (2..lits.len()).find(|&place| self.values[lits[place].index()] != Some(false))
            {
                lits.swap(1, place);
                self.watches[lits[1].index()].push((*id, *other));
                return false;
            }
            match self.values[other.index()] {
                None => self.assign(*other, self.level(), Reason::Clause(*id as usize)),
                _ => conflict = Some(*id as usize),
            }
            true
        });
        self.watches[false_lit.index()] = watches;
        conflict
    }

    /// Goes back to level 0 if enough conflicts have passed, and tells whether it did.
    pub(crate) fn restart_if_due(&mut self) -> bool {
        if self.conflicts < self.next_restart {
            return false;
        }
        // Knuth's reluctant doubling.
        let (u, v) = self.luby;
        self.luby = if u & u.wrapping_neg() == v { (u + 1, 1) } else { (u, 2 * v) };
        self.next_restart = self.conflicts + RESTART_UNIT * self.luby.1;
        self.backtrack(0);
        if self.disposable >= self.max_disposable {
            self.thin_out();
        }
        true
    }

    /// Throws away the half of the learnt clauses that has been idle longest. No reason is read at level 0.
    fn thin_out(&mut self) {
        let disposable =
            self.clauses.iter().enumerate().filter_map(|(id, stored)| Some((stored.last_used?, id)));
        let mut by_age: Vec<(u64, usize)> = disposable.collect();
        by_age.sort_unstable();
        for &(_, id) in &by_age[..by_age.len() / 2] {
            self.clauses[id] = Stored { clause: Clause::default(), last_used: None };
        }
        for watches in &mut self.watches {
            watches.retain(|&(id, _)| !self.clauses[id as usize].clause.lits.is_empty());
        }
        self.disposable -= by_age.len() / 2;
        self.max_disposable += KEPT_CLAUSES / 2;
    }
}
