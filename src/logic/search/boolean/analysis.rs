//! Learning from a false clause: resolution up to the first unique implication point.

use std::cmp::Reverse;

use super::{Cdcl, Clause, LASTING_GLUE, Lit, Origins, Reason};

pub(crate) enum Learnt {
    /// These assertions cannot all hold.
    Refutation(Origins),
    /// The search has gone back to where this new clause has a consequence.
    Consequence(usize),
    /// A choice of the theory's made these literals false, and is taken back. One of them must be true, by a clause
    /// that is new unless it is none.
    Split(Vec<Lit>, Option<usize>),
}

impl Cdcl {
    fn level_of(&self, lit: Lit) -> usize {
        self.variables[lit.variable()].level
    }

    /// Learns from a clause all of whose literals are false. It `is_known` if [`propagate`](Cdcl::propagate) gave it.
    pub(crate) fn learn(&mut self, conflict: Clause, is_known: bool) -> Learnt {
        let (mut clause, resolutions) = self.resolve(conflict);
        clause.lits.sort_by_key(|&lit| Reverse(self.level_of(lit)));
        let mut levels: Vec<usize> = clause.lits.iter().map(|&lit| self.level_of(lit)).collect();
        let Some(&top) = levels.first() else {
            self.broken = Some(clause.clone());
            return Learnt::Refutation(clause.origins);
        };
        let choices = clause.lits[..levels.partition_point(|&level| level == top)].to_vec();
        if choices.len() > 1 && is_known && resolutions == 0 {
            self.backtrack(top - 1);
            return Learnt::Split(choices, None);
        }
        self.conflicts += 1;
        self.activity.decay();
        levels.dedup();
        let id = self.store(clause, (levels.len() > LASTING_GLUE).then_some(self.conflicts));
        if choices.len() > 1 {
            self.backtrack(top - 1);
            return Learnt::Split(choices, Some(id));
        }
        self.backtrack(levels.get(1).copied().unwrap_or(0));
        self.assign(choices[0], self.level(), Reason::Clause(id));
        Learnt::Consequence(id)
    }

    /// Resolves until the highest level has one literal, or only evaluated ones. Also counts the resolutions.
    fn resolve(&mut self, conflict: Clause) -> (Clause, usize) {
        let (mut clause, mut resolutions) = (Clause { lits: Vec::new(), origins: conflict.origins }, 0);
        conflict.lits.iter().for_each(|&lit| _ = self.include(lit, &mut clause));
        let (mut top, mut at_top) = (0, 0);
        for place in (0..self.trail.len()).rev() {
            if at_top == 0 {
                let live = clause.lits.iter().filter(|lit| self.variables[lit.variable()].is_seen);
                top = live.clone().map(|&lit| self.level_of(lit)).max().unwrap_or(0);
                at_top = live.filter(|&&lit| self.level_of(lit) == top).count();
            }
            if at_top <= 1 || place < self.level_starts[top - 1] {
                break;
            }
            let variable = &mut self.variables[self.trail[place].variable()];
            if let (true, Reason::Clause(id)) = (variable.is_seen && variable.level == top, variable.reason) {
                (variable.is_seen, at_top, resolutions) = (false, at_top - 1, resolutions + 1);
                let stored = &mut self.clauses[id];
                stored.last_used = stored.last_used.and(Some(self.conflicts));
                clause.origins |= stored.clause.origins;
                for i in 1..self.lits(id).len() {
                    let lit = self.lits(id)[i];
                    at_top += usize::from(self.include(lit, &mut clause) && self.level_of(lit) == top);
                }
            }
        }
        clause.lits.retain(|lit| self.variables[lit.variable()].is_seen);
        let shorter = self.without_implied(&clause, top);
        clause.lits.iter().for_each(|lit| self.variables[lit.variable()].is_seen = false);
        (shorter, resolutions)
    }

    /// Adds a false literal to the clause, unless it is there or is false for good.
    fn include(&mut self, lit: Lit, clause: &mut Clause) -> bool {
        let variable = &mut self.variables[lit.variable()];
        clause.origins |= variable.origins;
        let is_new = !variable.is_seen && variable.level > 0;
        if is_new {
            variable.is_seen = true;
            clause.lits.push(lit);
            self.activity.bump(lit.variable());
        }
        is_new
    }

    /// Leaves out the literals below `top` whose reasons have nothing that is not in the clause.
    fn without_implied(&self, clause: &Clause, top: usize) -> Clause {
        let mut shorter = Clause { lits: Vec::new(), origins: clause.origins };
        for &lit in &clause.lits {
            if let (true, Reason::Clause(id)) =
                (self.level_of(lit) < top, self.variables[lit.variable()].reason)
            {
                let others = self.lits(id)[1..].iter().map(|other| &self.variables[other.variable()]);
                if others.clone().all(|other| other.is_seen || other.level == 0) {
                    shorter.origins |=
                        others.fold(self.clauses[id].clause.origins, |all, other| all | other.origins);
                    continue;
                }
            }
            shorter.lits.push(lit);
        }
        shorter
    }
}
