//! No method wins on all problems, so several take turns, each going on where it stopped. Turns are measured in
//! work and grow longer, so a run repeats exactly, and one method is complete.

use super::Memory;
use super::cells::CellSearch;
use super::cells::order::{Heuristic, order};
use super::linear::{Cover, GridSearch, Refinement};
use super::problem::{Outcome, Problem};
use super::simplify::Simplified;
use crate::mpoly::Var;
use crate::real::Number;

/// The work of one share in the first round: about a millisecond.
const FIRST_TURN: u64 = 1 << 20;

#[derive(Clone, Copy, PartialEq, Debug)]
pub(crate) enum Method {
    Cells { heuristic: Heuristic, follows_equations: bool, decides_booleans_first: bool },
    Refinement,
    Grid(Cover),
}

/// Searches on. It gives up by returning nothing.
type Runner<'a> = Box<dyn FnMut() -> Option<Outcome> + 'a>;

pub(crate) fn start<'a>(method: Method, simplified: &'a Simplified, memory: &'a Memory) -> Runner<'a> {
    let problem = &simplified.problem;
    match method {
        Method::Cells { heuristic, follows_equations, decides_booleans_first } => {
            let (order, zeros) =
                (order(problem, heuristic, follows_equations), vec![Number::ZERO; problem.real_count]);
            let mut search = CellSearch::new(problem, order, zeros, decides_booleans_first, memory);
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

/// With a given order, which has all the variables, only the search on cells is used.
pub(crate) fn solve(problem: Problem, given: Option<Vec<Var>>, memory: &Memory) -> Outcome {
    let simplified = Simplified::new(problem, &memory.projections)?;
    if let Some(mut given) = given {
        let rest = order(&simplified.problem, Heuristic::Degree, true);
        given.extend(rest.into_iter().filter(|var| !given.contains(var)).collect::<Vec<_>>());
        let zeros = vec![Number::ZERO; simplified.problem.real_count];
        let solution = CellSearch::new(&simplified.problem, given, zeros, true, memory).run()?;
        return Ok(simplified.complete(solution, &memory.cache, &memory.projections));
    }
    let method =
        Method::Cells { heuristic: Heuristic::Degree, follows_equations: true, decides_booleans_first: true };
    let solution = start(method, &simplified, memory)().expect("it is complete")?;
    Ok(simplified.complete(solution, &memory.cache, &memory.projections))
}
