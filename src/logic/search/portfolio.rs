//! No method wins on all problems, so several take turns, each going on where it stopped. Turns are measured in
//! work and grow longer, so a run repeats exactly; and the search on cells is complete.

use std::cell::OnceCell;

use super::Memory;
use super::boolean::Origins;
use super::cells::CellSearch;
use super::cells::order::{Heuristic, order};
use super::linear::{Cover, GridSearch, Refinement};
use super::numeric::NumericSearch;
use super::problem::{Outcome, Problem};
use super::simplify::Simplified;
use crate::budget::attempt;
use crate::mpoly::Var;

/// The work of one share in the first round.
const FIRST_TURN: u64 = 1 << 19;

#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) enum Method {
    Cells(Heuristic),
    Refinement,
    Grid(Cover),
    Numeric,
}

/// Each method, whether it has nonlinear equations substituted, and its shares.
pub(super) const SCHEDULE: [(Method, bool, u64); 8] = [
    (Method::Cells(Heuristic::Degree), false, 2),
    (Method::Refinement, false, 2),
    (Method::Cells(Heuristic::Brown), true, 2),
    (Method::Cells(Heuristic::Occurrence), false, 1),
    (Method::Cells(Heuristic::Declared), false, 1),
    (Method::Numeric, false, 1),
    (Method::Grid(Cover::Multipliers), false, 1),
    (Method::Grid(Cover::Fewest), false, 1),
];

/// Searches on. It gives up by returning nothing.
type Runner<'a> = Box<dyn FnMut() -> Option<Outcome> + 'a>;

pub(crate) fn start<'a>(method: Method, simplified: &'a Simplified, memory: &'a Memory) -> Runner<'a> {
    let problem = &simplified.problem;
    match method {
        Method::Cells(heuristic) => {
            let mut search = CellSearch::new(problem, order(problem, heuristic), memory);
            Box::new(move || Some(search.run()))
        }
        Method::Numeric => {
            let mut search = NumericSearch::new(simplified, memory);
            Box::new(move || Some(search.run()))
        }
        Method::Refinement => {
            let mut search = Refinement::new(problem);
            Box::new(move || search.run())
        }
        Method::Grid(cover) => {
            let mut search = GridSearch::new(simplified, cover);
            Box::new(move || search.run().map(Ok))
        }
    }
}

/// The problem in its two forms. The second is made when it is first needed.
struct Forms<'a> {
    plain: Simplified,
    substituted: OnceCell<Option<Simplified>>,
    memory: &'a Memory,
}

impl Forms<'_> {
    fn get(&self, is_substituted: bool) -> Result<&Simplified, Origins> {
        if is_substituted && self.substituted.get().is_none() {
            let further = self.plain.further(&self.memory.projections)?;
            self.substituted.get_or_init(|| further);
        }
        Ok(self.substituted.get().and_then(Option::as_ref).filter(|_| is_substituted).unwrap_or(&self.plain))
    }
}

struct Contender<'a> {
    method: Method,
    is_substituted: bool,
    shares: u64,
    runner: Option<Runner<'a>>,
}

impl<'a> Contender<'a> {
    fn new((method, is_substituted, shares): (Method, bool, u64)) -> Contender<'a> {
        Contender { method, is_substituted, shares, runner: None }
    }

    /// One for a single turn. Many problems are easy in some order, and hopeless in the others.
    fn passer_by(seed: u64) -> Contender<'a> {
        let heuristic =
            if seed.is_multiple_of(2) { Heuristic::Random(seed) } else { Heuristic::Shaken(seed) };
        Contender::new((Method::Cells(heuristic), seed % 4 < 2, 1))
    }

    /// One that gives up loses its shares.
    fn take_turn(&mut self, forms: &'a Forms, work: u64) -> Option<Outcome> {
        let turn = attempt(work.saturating_mul(self.shares), || match forms.get(self.is_substituted) {
            Ok(form) => self.runner.get_or_insert_with(|| start(self.method, form, forms.memory))(),
            Err(origins) => Some(Err(origins)),
        })?;
        self.shares = 0;
        Some(turn?.and_then(|solution| Ok(forms.get(self.is_substituted)?.complete(solution, forms.memory))))
    }
}

/// With a given order only the search on cells is used, and the variables that it leaves out come after it.
pub(crate) fn solve(problem: Problem, given: Option<Vec<Var>>, memory: &Memory) -> Outcome {
    let plain = Simplified::new(problem, &memory.projections)?;
    if let Some(given) = given {
        return in_order(&plain, given, memory).map(|solution| plain.complete(solution, memory));
    }
    if plain.problem.polys().iter().all(|p| p.is_linear()) {
        let outcome = Refinement::new(&plain.problem).run().expect("there is no product to give up on");
        return outcome.map(|solution| plain.complete(solution, memory));
    }
    let forms = Forms { plain, substituted: OnceCell::new(), memory };
    let mut contenders = Vec::from(SCHEDULE.map(Contender::new));
    let (mut work, mut seeds) = (FIRST_TURN, 0..);
    for round in 0.. {
        let mut passers_by = seeds.by_ref().take(round).map(Contender::passer_by);
        let outcome = contenders.iter_mut().find_map(|contender| contender.take_turn(&forms, work));
        if let Some(outcome) =
            outcome.or_else(|| passers_by.find_map(|mut passer| passer.take_turn(&forms, work / 2)))
        {
            return outcome;
        }
        contenders.retain(|contender| contender.shares > 0);
        work = work.saturating_mul(2);
    }
    unreachable!("the search on cells never gives up")
}

fn in_order(simplified: &Simplified, mut given: Vec<Var>, memory: &Memory) -> Outcome {
    let problem = &simplified.problem;
    let mut is_placed = vec![false; problem.real_count];
    given.extend(order(problem, Heuristic::Degree));
    given.retain(|&var| !std::mem::replace(&mut is_placed[var as usize], true));
    CellSearch::new(problem, given, memory).run()
}
