//! From assertions to a model that has been checked, or to a core.

use rustc_hash::FxHashMap;

use super::boolean::{Clause, Lit, Origins};
use super::clausify::{Sink, encode};
use super::problem::{Atoms, Problem};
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
pub(crate) struct Renaming {
    pub(crate) problem: Problem,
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

pub(crate) fn rename(assertions: &[(Formula, Origins)]) -> (Renaming, FxHashMap<Var, Lit>) {
    let reals = Formula::all(assertions.iter().map(|(formula, _)| formula.clone())).free_variables().numbers;
    let problem = Problem { real_count: reals.len(), atoms: Atoms::new(), clauses: Vec::new() };
    let mut sink = Renaming { problem, reals };
    let booleans = encode(assertions, &mut sink);
    (sink, booleans)
}

/// Decides assertions without quantifiers. The variables of `order` take values first, and in that order.
pub(crate) fn solve(
    assertions: &[(Formula, Origins)],
    order: Option<&[Var]>,
    memory: &Memory,
) -> Result<Model, Origins> {
    let (Renaming { problem, reals }, booleans) = rename(assertions);
    let place = |var: &Var| reals.binary_search(var).ok().map(|place| place as Var);
    let solution =
        portfolio::solve(problem, order.map(|order| order.iter().filter_map(place).collect()), memory)?;
    let model = Model {
        numbers: reals.into_iter().zip(solution.reals).collect(),
        booleans: booleans.into_iter().map(|(var, lit)| (var, solution.booleans[lit.variable()])).collect(),
    };
    let whole = Formula::all(assertions.iter().map(|(formula, _)| formula.clone()));
    assert!(model.satisfies(&whole), "a model satisfies its assertions");
    Ok(model)
}
