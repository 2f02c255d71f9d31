//! From assertions to a model that has been checked, or to a core.

use rustc_hash::FxHashMap;

use super::boolean::{Clause, Lit, Origins};
use super::clausify::{Sink, encode};
use super::problem::{Atoms, Problem, Solution};
use super::{Memory, portfolio};
use crate::logic::{Formula, Kind};
use crate::mpoly::{Poly, Var};
use crate::real::{Condition, Number};
use crate::sample::{Point, sign};

/// A value for each variable that occurs.
#[derive(Clone, Default, Debug)]
pub(crate) struct Model {
    pub(crate) numbers: FxHashMap<Var, Number>,
    pub(crate) booleans: FxHashMap<Var, bool>,
}

impl Model {
    /// Whether a formula without quantifiers has only variables with values, and is true.
    pub(crate) fn satisfies(&self, formula: &Formula) -> bool {
        let truth = formula.truth(|leaf| match leaf {
            Kind::Atom(p, condition) => {
                let point = Point::new(p, None, &|var| self.numbers.get(&var).cloned());
                (point.unassigned_count() == 0).then(|| condition.holds(sign(p, &point)))
            }
            Kind::Boolean(var) => self.booleans.get(var).copied(),
            _ => None,
        });
        truth == Some(true)
    }
}

/// A problem in the making, with the caller's variable for each real one, ascending.
struct Renaming {
    problem: Problem,
    reals: Vec<Var>,
}

impl Sink for Renaming {
    fn fresh(&mut self) -> Lit {
        self.problem.atoms.fresh()
    }

    fn atom(&mut self, p: &Poly, condition: Condition) -> Lit {
        let renamed = p.renamed(|var| self.reals.partition_point(|&other| other < var) as Var);
        self.problem.atoms.sign(&renamed, condition)
    }

    fn add(&mut self, clause: Clause) {
        self.problem.add(clause);
    }
}

/// The caller's variables in a problem.
pub(crate) struct Encoded {
    reals: Vec<Var>,
    booleans: FxHashMap<Var, Lit>,
}

impl Encoded {
    pub(crate) fn new(assertions: &[(Formula, Origins)]) -> (Problem, Encoded) {
        let reals = conjunction(assertions).free_variables().numbers;
        let problem = Problem { real_count: reals.len(), atoms: Atoms::new(), clauses: Vec::new() };
        let mut sink = Renaming { problem, reals };
        let booleans = encode(assertions, &mut sink);
        (sink.problem, Encoded { reals: sink.reals, booleans })
    }

    pub(super) fn model(&self, solution: Solution) -> Model {
        Model {
            numbers: self.reals.iter().copied().zip(solution.reals).collect(),
            booleans: self
                .booleans
                .iter()
                .map(|(&var, lit)| (var, solution.booleans[lit.variable()]))
                .collect(),
        }
    }
}

fn conjunction(assertions: &[(Formula, Origins)]) -> Formula {
    Formula::all(assertions.iter().map(|(formula, _)| formula.clone()))
}

/// Decides assertions without quantifiers. The variables of `order` take values first, and in that order.
pub(crate) fn solve(
    assertions: &[(Formula, Origins)],
    order: Option<&[Var]>,
    memory: &Memory,
) -> Result<Model, Origins> {
    let (problem, encoded) = Encoded::new(assertions);
    let place = |var: &Var| encoded.reals.binary_search(var).ok().map(|place| place as Var);
    let order = order.map(|order| order.iter().filter_map(place).collect());
    let model = encoded.model(portfolio::solve(problem, order, memory)?);
    assert!(model.satisfies(&conjunction(assertions)), "a model satisfies its assertions");
    Ok(model)
}
