//! The simplex method for bounds that come and go (Dutertre and de Moura, 2006).
//!
//! A column is an unknown, or is defined as a sum of unknowns. A defined column without bounds constrains nothing,
//! so its row is dropped when a pivot meets it, and is made anew from the definition when a bound comes.

use std::collections::BTreeSet;

use super::perturbed::Perturbed;
pub(crate) use super::row::Column;
use super::row::Row;
use crate::budget::poll;
use crate::number::{Int, Ratio};
use crate::real::Condition;

/// After this many pivots in one check, the sparsest column gives way to Bland's rule, which cannot cycle.
const PIVOTS_BEFORE_BLAND: usize = 300;
/// The work of updating one value.
const UPDATE_WORK: usize = 150;

/// The caller's name for a bound.
pub(crate) type Reason = usize;

#[derive(Clone)]
struct Bound {
    value: Perturbed,
    reason: Reason,
}

enum Role {
    /// Its value is within its bounds.
    Nonbasic,
    Basic(Row),
    /// Basic and unbounded, with neither its row nor its value kept up.
    Dormant,
}

struct Entry {
    definition: Option<Row>,
    role: Role,
    value: Perturbed,
    /// The lower, then the upper.
    bounds: [Option<Bound>; 2],
    /// The basic columns whose rows have it, and perhaps some more.
    users: Vec<Column>,
}

impl Entry {
    fn row(&self) -> Option<&Row> {
        if let Role::Basic(row) = &self.role { Some(row) } else { None }
    }

    /// How its value lies beyond the bound on one side, if it has that bound.
    fn beyond(&self, is_upper: bool) -> Option<std::cmp::Ordering> {
        let ordering = self.value.cmp(&self.bounds[usize::from(is_upper)].as_ref()?.value);
        Some(if is_upper { ordering } else { ordering.reverse() })
    }

    fn bound(&self, is_upper: bool) -> &Bound {
        self.bounds[usize::from(is_upper)].as_ref().expect("it has the bound")
    }
}

/// After a stop, only [`reset`](Simplex::reset) makes it fit for use.
#[derive(Default)]
pub(crate) struct Simplex {
    entries: Vec<Entry>,
    /// Each bound that was replaced, with its column and side.
    replaced: Vec<(Column, bool, Option<Bound>)>,
    /// All basic columns that are out of their bounds, and perhaps some more.
    suspects: BTreeSet<Column>,
}

impl Simplex {
    pub(crate) fn add_unknown(&mut self) -> Column {
        self.add(None, Role::Nonbasic)
    }

    /// A column for a sum of different unknowns.
    pub(crate) fn add_sum(&mut self, terms: Vec<(Column, Int)>) -> Column {
        self.add(Some(Row::new(terms)), Role::Dormant)
    }

    fn add(&mut self, definition: Option<Row>, role: Role) -> Column {
        let entry =
            Entry { definition, role, value: Perturbed::ZERO, bounds: [None, None], users: Vec::new() };
        self.entries.push(entry);
        self.entries.len() - 1
    }

    /// Takes back all bounds and pivots.
    pub(crate) fn reset(&mut self) {
        for entry in std::mem::take(self).entries {
            let role = if entry.definition.is_some() { Role::Dormant } else { Role::Nonbasic };
            self.add(entry.definition, role);
        }
    }

    /// A state of the bounds, for [`undo`](Simplex::undo).
    pub(crate) fn mark(&self) -> usize {
        self.replaced.len()
    }

    pub(crate) fn undo(&mut self, mark: usize) {
        for (column, is_upper, bound) in self.replaced.drain(mark..).rev() {
            self.entries[column].bounds[usize::from(is_upper)] = bound;
        }
    }

    /// Bounds `column - value` by a condition, unless that is a disequation. Fails if the other bound forbids it.
    pub(crate) fn constrain(
        &mut self,
        column: Column,
        condition: Condition,
        value: &Ratio,
        reason: Reason,
    ) -> Result<(), Vec<Reason>> {
        for (is_upper, beyond) in [(false, -1), (true, 1)] {
            if !condition.holds(beyond) {
                let slope = Int::from(if condition.holds(0) { 0 } else { -beyond }).into();
                self.bound(
                    column,
                    is_upper,
                    Bound { value: Perturbed { standard: value.clone(), slope }, reason },
                )?;
            }
        }
        Ok(())
    }

    fn bound(&mut self, column: Column, is_upper: bool, new: Bound) -> Result<(), Vec<Reason>> {
        let is_tighter = |old: &Bound| if is_upper { new.value < old.value } else { new.value > old.value };
        let entry = &mut self.entries[column];
        if !entry.bounds[usize::from(is_upper)].as_ref().is_none_or(is_tighter) {
            return Ok(());
        }
        if let Some(other) = entry.bounds[usize::from(!is_upper)].as_ref().filter(|other| is_tighter(other)) {
            return Err(vec![new.reason, other.reason]);
        }
        self.replaced.push((column, is_upper, entry.bounds[usize::from(is_upper)].replace(new)));
        match entry.role {
            Role::Nonbasic if entry.beyond(is_upper).is_some_and(|place| place.is_gt()) => {
                let step = entry.bound(is_upper).value.minus(&entry.value);
                self.shift(column, &step);
            }
            Role::Nonbasic => {}
            Role::Basic(_) => _ = self.suspects.insert(column),
            Role::Dormant => self.wake(column),
        }
        Ok(())
    }

    fn wake(&mut self, column: Column) {
        let definition = self.entries[column].definition.as_ref().expect("only sums are dormant");
        let (mut row, mut value) = (definition.clone(), Perturbed::ZERO);
        for (unknown, c) in &definition.terms {
            value.add_multiple(&self.entries[*unknown].value, &c.clone().into());
            if let Some(by) = self.entries[*unknown].row() {
                poll(row.work() + by.work());
                row = row.substituted(*unknown, by, |_| {});
            }
        }
        poll(UPDATE_WORK * definition.terms.len());
        row.terms.iter().for_each(|term| self.entries[term.0].users.push(column));
        (self.entries[column].role, self.entries[column].value) = (Role::Basic(row), value);
        self.suspects.insert(column);
    }

    /// Moves a nonbasic column, and leaves it with exactly its users.
    fn shift(&mut self, column: Column, step: &Perturbed) {
        let mut users = std::mem::take(&mut self.entries[column].users);
        poll(UPDATE_WORK * users.len());
        users.sort_unstable();
        users.dedup();
        users.retain(|&user| {
            let entry = &mut self.entries[user];
            if entry.definition.is_some() && entry.row().is_some() && entry.bounds.iter().all(Option::is_none)
            {
                entry.role = Role::Dormant;
            }
            let Some(row) = entry.row().filter(|row| row.has(column)) else { return false };
            entry.value.add_multiple(step, &row.coefficient(column));
            self.suspects.insert(user);
            true
        });
        self.entries[column].value.add_multiple(step, &Ratio::ONE);
        self.entries[column].users = users;
    }

    /// Brings all columns within their bounds, or gives bounds that cannot all hold.
    pub(crate) fn check(&mut self) -> Result<(), Vec<Reason>> {
        let mut pivots = 0;
        while let Some(basic) = self.suspects.pop_first() {
            let entry = &self.entries[basic];
            let is_broken = |&side: &bool| entry.beyond(side).is_some_and(|place| place.is_gt());
            let Some((row, is_high)) = entry.row().zip([false, true].into_iter().find(is_broken)) else {
                continue;
            };
            poll(row.work());
            // The side towards which each column would have to move.
            let moves = row.terms.iter().map(|(column, c)| (*column, c.is_negative() == is_high));
            let mut free = moves.clone().filter(|&(column, side)| {
                self.entries[column].beyond(side).is_none_or(|place| place.is_lt())
            });
            let entering = match pivots < PIVOTS_BEFORE_BLAND {
                true => free.min_by_key(|&(column, _)| self.entries[column].users.len()),
                false => free.next(),
            };
            let Some((entering, _)) = entering else {
                let stuck = moves.chain([(basic, is_high)]);
                let reasons = stuck.map(|(column, side)| self.entries[column].bound(side).reason).collect();
                self.suspects.insert(basic);
                return Err(reasons);
            };
            let mut step = Perturbed::ZERO;
            step.add_multiple(
                &entry.bound(is_high).value.minus(&entry.value),
                &row.coefficient(entering).inverse(),
            );
            self.shift(entering, &step);
            self.pivot(basic, entering);
            pivots += 1;
        }
        Ok(())
    }

    fn pivot(&mut self, leaving: Column, entering: Column) {
        let Role::Basic(row) = std::mem::replace(&mut self.entries[leaving].role, Role::Nonbasic) else {
            unreachable!("the leaving column is basic")
        };
        let solved = row.solved_for(entering, leaving);
        for user in std::mem::take(&mut self.entries[entering].users) {
            if let Role::Basic(row) = std::mem::replace(&mut self.entries[user].role, Role::Nonbasic) {
                poll(row.work() + solved.work());
                let row = row.substituted(entering, &solved, |column| self.entries[column].users.push(user));
                self.entries[user].role = Role::Basic(row);
            }
        }
        solved.terms.iter().for_each(|term| self.entries[term.0].users.push(entering));
        self.entries[entering].role = Role::Basic(solved);
        self.suspects.insert(entering);
    }

    /// After a check that succeeded: the value of each unknown, by its column.
    pub(crate) fn solution(&self) -> impl Fn(Column) -> Ratio {
        poll(UPDATE_WORK * self.entries.len());
        let mut delta = Ratio::ONE;
        for entry in &self.entries {
            let [lower, upper] =
                entry.bounds.each_ref().map(|bound| bound.as_ref().map(|bound| &bound.value));
            let slacks =
                [lower.map(|lower| entry.value.minus(lower)), upper.map(|upper| upper.minus(&entry.value))];
            for room in slacks.iter().flatten().filter_map(Perturbed::room).filter(|room| *room < Ratio::ONE)
            {
                delta = delta.min(Ratio::ONE.scaled(-(room.inverse().ceil().bits() as i64)));
            }
        }
        move |column| self.entries[column].value.at(&delta)
    }
}
