//! What the steps of the search for a solution of one system share.

use rustc_hash::FxHashMap;

use super::constraint::Constraint;
use super::functions::Functions;
use super::origins::Origins;
use crate::budget::poll;
use crate::mpoly::Var;
use crate::number::{Int, Rng};
use crate::real::{Condition, Number};
use crate::sample::residues;

/// Residues in symmetric form. A variable that is not listed is zero.
pub(crate) type Values = FxHashMap<Var, Int>;

pub(super) fn value_of(values: &Values, var: Var) -> Option<Number> {
    Some(values.get(&var).cloned().unwrap_or_default().into())
}

pub(super) struct Workspace<'a> {
    pub(super) functions: &'a mut Functions,
    pub(super) origins: Origins,
    /// Variables that have left the system, each with a constraint that some value of it satisfies whenever the
    /// rest of the system holds.
    pub(super) definitions: Vec<(Var, Constraint)>,
    /// The term operations that the current round may still spend.
    pub(super) effort: u64,
    pub(super) round: u32,
    pub(super) rng: Rng,
    /// No variable from this one on is in use.
    pub(super) unused: Var,
}

impl Workspace<'_> {
    pub(super) fn spend(&mut self, work: usize) {
        poll(work);
        self.effort = self.effort.saturating_sub(work as u64);
    }

    /// Lends a part of the effort that is left, and takes back what is not used.
    pub(super) fn lend<T>(&mut self, one_in: u64, work: impl FnOnce(&mut Self, &mut u64) -> T) -> T {
        let mut loan = self.effort / one_in;
        self.effort -= loan;
        let result = work(self, &mut loan);
        self.effort += loan;
        result
    }

    /// The solution, once no constraint is left.
    pub(super) fn solution(&self) -> Values {
        let mut values = Values::default();
        for (var, constraint) in self.definitions.iter().rev() {
            let condition = if constraint.is_equation { Condition::Equal } else { Condition::NotEqual };
            let (ring, known) = (&self.functions.ring, |var| value_of(&values, var));
            let value = residues::feasible_set(&constraint.poly, Some(*var), condition, ring, &known).pick();
            values.insert(*var, value);
        }
        values
    }
}
