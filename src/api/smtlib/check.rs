//! Deciding the formulas of a reader.

use crate::api::{CoefficientRing, Context, Solver};
use crate::budget::{Error, raise};
use crate::logic::Formula;
use crate::mpoly::Var;
use crate::text::smtlib::{Model, Reader};

fn or_raise<T>(result: Result<T, Error>) -> T {
    result.unwrap_or_else(|error| raise(error))
}

/// A solver that has checked some formulas, in a context whose variables have the reader's numbers.
pub(super) struct Check {
    solver: Solver,
    pub(super) is_satisfiable: bool,
}

impl Check {
    pub(super) fn new(reader: &Reader, formulas: impl IntoIterator<Item = Formula>) -> Check {
        let context = Context::new().over(&CoefficientRing(reader.ring().clone()));
        reader.names().iter().for_each(|name| _ = context.names().add_text(name));
        let mut solver = Solver::new(&context);
        formulas.into_iter().for_each(|formula| _ = or_raise(solver.assert(&context.wrap_formula(formula))));
        Check { is_satisfiable: or_raise(solver.check()), solver }
    }

    /// The reader must be as it was at the check.
    pub(super) fn model(&self, reader: &Reader) -> Model {
        let mut model = Model::new(reader);
        let is_known = |var: Var| (var as usize) < reader.names().len();
        let values = or_raise(self.solver.model());
        model.numbers.extend(
            values.iter().filter(|(x, _)| is_known(x.var)).map(|(x, value)| (x.var, value.0.clone())),
        );
        let truth = |var| or_raise(self.solver.truth(&self.solver.context().wrap_variable(var)));
        model.booleans.extend(reader.constants().iter().map(|&(var, _)| (var, truth(var))));
        model
    }

    /// The places of some of the formulas that contradict each other.
    pub(super) fn core(&mut self) -> Vec<usize> {
        or_raise(self.solver.core())
    }
}

pub(super) fn is_satisfiable(reader: &Reader, formula: &Formula) -> bool {
    Check::new(reader, [formula.clone()]).is_satisfiable
}
