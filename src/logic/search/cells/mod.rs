//! The complete method: conflict-driven search on cells (Jovanović and de Moura, 2012).
//!
//! The variables take values in a fixed order; the place of a constraint's top variable is its *stage*. Where the
//! literals of a stage leave no value, a region around the sample over which they never do is learnt as a clause.

mod choice;
pub(crate) mod order;
mod sample;

use sample::Sample;

use super::Memory;
use super::boolean::{Cdcl, Clause, Learnt, Lit};
use super::problem::{Atoms, Outcome, Problem, Solution};
use crate::budget::poll;
use crate::cad::single_cell::{
    Constraint, Gap, SimpleBounds, conflict_conditions, conflicting_subset, uncovered,
};
use crate::mpoly::Var;
use crate::real::Number;

/// How many costly bounds one search may replace by rational ones.
const SIMPLE_BOUNDS: SimpleBounds = SimpleBounds(200);

/// What belongs to one variable of the order.
#[derive(Clone, Default)]
struct Stage {
    /// The problem's own atoms, which are evaluated as soon as they can be.
    atoms: Vec<Lit>,
    /// The learnt clauses whose atoms go no higher. Those are evaluated only until one is true.
    clauses: Vec<usize>,
    /// The literals that the value has to satisfy.
    required: Vec<Lit>,
}

pub(crate) struct CellSearch<'a> {
    atoms: Atoms,
    cdcl: Cdcl,
    sample: Sample<'a>,
    /// For each Boolean variable that is an atom in use, its line in the sample.
    lines: Vec<Option<usize>>,
    stages: Vec<Stage>,
    /// The decision level of each variable that has a value.
    levels: Vec<usize>,
    /// How much of the trail has been read, and the place there of each required literal, with its stage.
    read: usize,
    requirements: Vec<(usize, usize)>,
    /// Literals of the next stage, one of which must be decided.
    split: Vec<Lit>,
    stays_near: bool,
    simple_bounds: SimpleBounds,
}

impl<'a> CellSearch<'a> {
    /// The order has all the variables that occur.
    pub(crate) fn new(problem: &Problem, order: Vec<Var>, memory: &'a Memory) -> CellSearch<'a> {
        CellSearch {
            stays_near: false,
            ..CellSearch::near(problem, order, vec![Number::ZERO; problem.real_count], memory)
        }
    }

    /// A search that begins at a point, and changes each value as little as it can.
    pub(crate) fn near(
        problem: &Problem,
        order: Vec<Var>,
        start: Vec<Number>,
        memory: &'a Memory,
    ) -> CellSearch<'a> {
        let mut search = CellSearch {
            atoms: problem.atoms.clone(),
            cdcl: Cdcl::new(),
            stages: vec![Stage::default(); order.len()],
            sample: Sample::new(order, start, memory),
            lines: Vec::new(),
            levels: Vec::new(),
            read: 0,
            requirements: Vec::new(),
            split: Vec::new(),
            stays_near: true,
            simple_bounds: SIMPLE_BOUNDS,
        };
        problem.clauses.iter().for_each(|clause| search.cdcl.add_clause(clause.clone()));
        let mut variables: Vec<usize> = problem.occurring().into_iter().map(Lit::variable).collect();
        variables.dedup();
        for lit in variables.into_iter().map(Lit::positive) {
            match search.enter(lit) {
                Some(stage) => search.stages[stage].atoms.push(lit),
                None => search.cdcl.prefer(!lit),
            }
        }
        search
    }

    /// Takes an atom into use, and gives its stage.
    fn enter(&mut self, lit: Lit) -> Option<usize> {
        self.lines.resize(self.atoms.len(), None);
        self.lines[lit.variable()] = Some(self.sample.line(&self.atoms.atom(lit)?.poly));
        self.stage(lit)
    }

    fn stage(&self, lit: Lit) -> Option<usize> {
        Some(self.sample.stage((*self.lines.get(lit.variable())?)?))
    }

    /// Searches on, also after a stop.
    pub(crate) fn run(&mut self) -> Outcome {
        self.cdcl.backtrack(0);
        self.split.clear();
        loop {
            poll(0);
            let (conflict, is_known) = match self.cdcl.propagate().or_else(|| self.read_trail()) {
                Some(conflict) => (conflict, true),
                None if self.split.is_empty() && (self.cdcl.restart_if_due() || self.decides_boolean()) => {
                    continue;
                }
                None if self.levels.len() == self.stages.len() => return Ok(self.solution()),
                None => match self.advance() {
                    Some(conflict) => (conflict, false),
                    None => continue,
                },
            };
            let (split, clause) = match self.cdcl.learn(conflict, is_known) {
                Learnt::Refutation(origins) => return Err(origins),
                Learnt::Consequence(clause) => (Vec::new(), Some(clause)),
                Learnt::Split(lits, clause) => (lits, clause),
            };
            self.split = split;
            if let Some(clause) = clause
                && let Some(stage) = self.cdcl.lits(clause).iter().filter_map(|&lit| self.stage(lit)).max()
            {
                self.stages[stage].clauses.push(clause);
            }
        }
    }

    /// Boolean variables come before real ones, unless a point leads the search.
    fn decides_boolean(&mut self) -> bool {
        (!self.stays_near || self.levels.len() == self.stages.len())
            && self.cdcl.next_decision().map(|lit| self.cdcl.decide(lit)).is_some()
    }

    fn solution(&self) -> Solution {
        let booleans =
            (0..self.atoms.len()).map(|variable| self.cdcl.value(Lit::positive(variable)) == Some(true));
        Solution { reals: self.sample.values.clone(), booleans: booleans.collect() }
    }

    /// Catches up with the trail. A new literal is required of a later value, or is checked against the sample.
    fn read_trail(&mut self) -> Option<Clause> {
        self.levels.truncate(self.levels.partition_point(|&level| level <= self.cdcl.level()));
        self.read = self.read.min(self.cdcl.take_unchanged());
        while let Some((_, stage)) = self.requirements.pop_if(|(place, _)| *place >= self.read) {
            self.stages[stage].required.pop();
        }
        while let Some(&lit) = self.cdcl.trail().get(self.read) {
            match self.stage(lit).filter(|_| !self.cdcl.is_evaluated(lit)) {
                Some(stage) if stage >= self.levels.len() => {
                    self.stages[stage].required.push(lit);
                    self.requirements.push((self.read, stage));
                }
                Some(stage) if !self.holds(lit) => return Some(self.cdcl.overrule(lit, self.levels[stage])),
                _ => {}
            }
            self.read += 1;
        }
        None
    }

    fn holds(&mut self, lit: Lit) -> bool {
        let (atom, line) =
            self.atoms.atom(lit).zip(self.lines[lit.variable()]).expect("it is an atom in use");
        self.sample.satisfies(atom, line) != lit.is_negative()
    }

    /// The value of a literal. An atom that has none yet is evaluated.
    fn evaluate(&mut self, lit: Lit) -> Option<bool> {
        if let Some(stage) = self.stage(lit).filter(|_| self.cdcl.value(lit).is_none()) {
            let holds = self.holds(lit);
            self.cdcl.evaluate(lit.negated_if(!holds), self.levels[stage]);
        }
        self.cdcl.value(lit)
    }

    /// Adds what a literal of the next stage excludes, and keeps the gaps in order.
    fn exclude(&mut self, lits: &[Lit], first_owner: usize, gaps: &mut Vec<Gap>) {
        for (&lit, owner) in lits.iter().zip(first_owner..) {
            poll(200);
            let (constraint, line) =
                self.atoms.constraint(lit).zip(self.lines[lit.variable()]).expect("it is an atom in use");
            constraint
                .excluded(self.sample.section(line).clone(), |interval| gaps.push(Gap { interval, owner }));
        }
        gaps.sort_by(|a, b| a.interval.compare_lower(&b.interval));
    }

    /// Decides a literal of the split, or gives the next variable a value, or finds why it can have none.
    fn advance(&mut self) -> Option<Clause> {
        let stage = self.levels.len();
        let (var, required, mut gaps) =
            (self.sample.order[stage], self.stages[stage].required.clone(), Vec::new());
        self.exclude(&required, 0, &mut gaps);
        let allowed = uncovered(&gaps);
        if allowed.is_empty() {
            return Some(self.explain(var, &required, gaps));
        }
        let split = std::mem::take(&mut self.split);
        if let Some(lit) = self.best_of(&split, &gaps) {
            self.cdcl.decide(lit);
            return None;
        }
        if let Some(value) = choice::choose(&allowed, &self.sample.values[var as usize], self.stays_near) {
            self.sample.set(var, value);
        }
        self.cdcl.open_level();
        self.levels.push(self.cdcl.level());
        for i in 0..self.stages[stage].atoms.len() {
            self.evaluate(self.stages[stage].atoms[i]);
        }
        self.evaluate_learnt(stage);
        None
    }

    /// The first literal that leaves an interval, or else a point, or else nothing.
    fn best_of(&mut self, split: &[Lit], gaps: &[Gap]) -> Option<Lit> {
        let mut best = None;
        for &lit in split {
            if self.cdcl.value(lit).is_some() {
                continue;
            }
            let mut gaps = gaps.to_vec();
            self.exclude(&[lit], usize::MAX - 1, &mut gaps);
            let allowed = uncovered(&gaps);
            if allowed.iter().any(|interval| !interval.is_point()) {
                return Some(lit);
            }
            best = if allowed.is_empty() { best.or(Some(lit)) } else { Some(lit) };
        }
        best
    }

    /// Evaluates the learnt clauses of a stage, the newest first, until one is false.
    fn evaluate_learnt(&mut self, stage: usize) {
        self.stages[stage].clauses.retain(|&clause| !self.cdcl.lits(clause).is_empty());
        for i in (0..self.stages[stage].clauses.len()).rev() {
            let lits = self.cdcl.lits(self.stages[stage].clauses[i]);
            if i % 16 == 0 {
                poll(100 * lits.len());
            }
            if lits.iter().any(|&lit| self.cdcl.value(lit) == Some(true)) {
                continue;
            }
            let mut lits = lits.to_vec();
            lits.sort_by_key(|&lit| self.stage(lit));
            let is_true = lits.iter().any(|&lit| self.evaluate(lit) == Some(true));
            if !is_true && lits.iter().all(|&lit| self.cdcl.value(lit).is_some()) {
                return;
            }
        }
    }

    /// A valid clause that is false: some of the required literals fail, or the sample leaves its region.
    fn explain(&mut self, var: Var, required: &[Lit], mut gaps: Vec<Gap>) -> Clause {
        let constraints: Vec<Constraint> =
            required.iter().filter_map(|&lit| self.atoms.constraint(lit)).collect();
        let owners = conflicting_subset(&mut gaps, &constraints, var).expect("the gaps cover the line");
        let core: Vec<Constraint> = owners.iter().map(|&owner| constraints[owner].clone()).collect();
        let region = self
            .sample
            .with_site(|site| conflict_conditions(site, var, &core, &gaps, &mut self.simple_bounds));
        let mut clause: Clause = owners.iter().map(|&owner| !required[owner]).collect();
        for constraint in region {
            let lit = self.atoms.literal(constraint);
            self.enter(lit);
            assert!(self.evaluate(lit) == Some(true), "a region holds its sample");
            clause.lits.push(!lit);
        }
        clause
    }
}
