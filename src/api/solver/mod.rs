//! Deciding formulas.

mod decision;

use std::fmt;

pub use decision::{Decision, Verdict};

use super::{Assignment, Context, Formula, Real, Variable};
use crate::budget::{Error, catch, limits, require};
use crate::logic::search::boolean::Origins;
use crate::logic::search::{self, Memory, Model, cores};
use crate::logic::{self, Kind, elimination, prime_field};
use crate::mpoly::{Poly, Var};
use crate::number::Int;
use crate::real::Condition;

/// No context has a variable from here on.
const FIRST_WITNESS: Var = limits::MAX_VARIABLE as Var + 1;

/// Decides whether formulas can all be true, while they come and go. It can be the theory of another solver.
///
/// It decides over the reals, or modulo a prime if that is the ring of its context.
/// An answer is exact. A model has been checked by evaluation, and a core names assertions that cannot all hold.
/// A check that a [`Budget`](crate::Budget) stops changes nothing, and may be repeated.
///
/// ```
/// use ferropoly::{Context, Formula, SignCondition, Solver};
/// let context = Context::new();
/// let mut solver = Solver::new(&context);
/// let inside = solver.assert(&Formula::new(context.parse("x^2 + y^2 - 1")?, SignCondition::Less))?;
/// solver.assert(&Formula::new(context.parse("z - x")?, SignCondition::Greater))?;
///
/// solver.push();
/// let beyond = solver.assert(&Formula::new(context.parse("x y - 1")?, SignCondition::Greater))?;
/// assert!(!solver.check()?);
/// assert_eq!(solver.core()?, [inside, beyond]);
/// solver.pop()?;
///
/// assert!(solver.check()?);
/// assert!(context.parse("z - x")?.sign(&solver.model()?)?.is_gt());
/// # Ok::<(), ferropoly::Error>(())
/// ```
pub struct Solver {
    context: Context,
    /// A check replaces those that have quantifiers.
    assertions: Vec<logic::Formula>,
    /// The next variable that may stand for a bound one.
    next_witness: Var,
    /// The number of assertions at each push.
    marks: Vec<usize>,
    order: Option<Vec<Var>>,
    memory: Memory,
    /// That of the last check. It stays after a change, since it often answers the next check too.
    answer: Result<Model, Core>,
    is_current: bool,
}

struct Core {
    /// Ascending.
    indices: Vec<usize>,
    is_shrunk: bool,
}

impl Solver {
    /// A solver without assertions. Formulas of other contexts are read by the names of their variables.
    pub fn new(context: &Context) -> Solver {
        Solver {
            context: context.clone(),
            assertions: Vec::new(),
            next_witness: FIRST_WITNESS,
            marks: Vec::new(),
            order: None,
            memory: Memory::default(),
            answer: Ok(Model::default()),
            is_current: false,
        }
    }

    /// Its context.
    pub fn context(&self) -> &Context {
        &self.context
    }

    /// Adds a formula, and returns the index by which a core names it: the number of assertions before it.
    pub fn assert(&mut self, formula: &Formula) -> Result<usize, Error> {
        self.assertions.push(catch(|| self.context.import_formula(formula))?);
        self.is_current = false;
        Ok(self.assertions.len() - 1)
    }

    /// Marks the assertions as they are now.
    pub fn push(&mut self) {
        self.marks.push(self.assertions.len());
    }

    /// Takes back the last mark, and what was asserted since. It is an error if there is no mark.
    pub fn pop(&mut self) -> Result<(), Error> {
        let mark =
            self.marks.pop().ok_or_else(|| Error::InvalidArgument("there is no push to pop".into()))?;
        self.assertions.truncate(mark);
        self.is_current = false;
        if self.answer.as_ref().is_err_and(|core| core.indices.last() >= Some(&mark)) {
            self.answer = Ok(Model::default());
        }
        Ok(())
    }

    /// Has the variables take values in this order, and any others after them. Left to itself, or given an empty
    /// list, the solver tries several orders and methods in turn, which is nearly always better.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// ferropoly::Solver::new(&context).set_order(&["y", "x"].map(|name| context.variable(name)))?;
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn set_order(&mut self, variables: &[Variable]) -> Result<(), Error> {
        let order = catch(|| distinct_vars(&self.context, variables))?;
        self.order = Some(order).filter(|order| !order.is_empty());
        Ok(())
    }

    /// Whether some values of the variables make all assertions true.
    ///
    /// ```
    /// assert!(ferropoly::Solver::new(&ferropoly::Context::new()).check()?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn check(&mut self) -> Result<bool, Error> {
        let fresh = catch(|| {
            self.remove_quantifiers();
            let is_answered =
                self.is_current || self.answer.as_ref().ok().is_none_or(|model| self.is_model(model));
            (!is_answered).then(|| self.decide(&Vec::from_iter(0..self.assertions.len())))
        })?;
        if let Some(answer) = fresh {
            self.answer = answer.map_err(|indices| Core { indices, is_shrunk: false });
        }
        self.is_current = true;
        Ok(self.answer.is_ok())
    }

    /// After a check that was true, and before any change: a value for each free variable of the assertions.
    pub fn model(&self) -> Result<Assignment, Error> {
        let mut point = Assignment::new(&self.context);
        for (&var, value) in self.current_model()?.numbers.iter().filter(|(var, _)| **var < FIRST_WITNESS) {
            point.set(&self.context.wrap_variable(var), Real(value.clone()));
        }
        Ok(point)
    }

    /// Like [`model`](Solver::model), for a Boolean variable. One that does not occur is false.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let (rain, mut solver) = (context.variable("rain"), ferropoly::Solver::new(&context));
    /// solver.assert(&ferropoly::Formula::boolean(&rain))?;
    /// assert!(solver.check()? && solver.truth(&rain)?);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn truth(&self, variable: &Variable) -> Result<bool, Error> {
        let (model, var) = (self.current_model()?, self.context.find(&variable.context, variable.var));
        Ok(var.is_some_and(|var| model.booleans.get(&var) == Some(&true)))
    }

    /// After a check that was false, and before any change: the indices of assertions that cannot all hold,
    /// ascending. The first call spends a bounded effort on leaving out those that are not needed.
    pub fn core(&mut self) -> Result<Vec<usize>, Error> {
        let core = self.answer.as_ref().err().filter(|_| self.is_current).ok_or_else(|| no_answer("core"))?;
        let mut indices = core.indices.clone();
        if !core.is_shrunk {
            catch(|| cores::shrink(&mut indices, |part| self.decide(part).err()))?;
            self.answer = Err(Core { indices: indices.clone(), is_shrunk: true });
        }
        Ok(indices)
    }

    fn remove_quantifiers(&mut self) {
        let mut fresh = || {
            self.next_witness += 1;
            self.next_witness - 1
        };
        for assertion in self.assertions.iter_mut().filter(|assertion| assertion.has_quantifiers()) {
            let opened = match self.context.core_ring().is_integers() {
                true => elimination::for_deciding(assertion, &mut fresh),
                false => elimination::with_witnesses(assertion, &mut fresh),
            };
            // A free variable that has dropped out is still to get a value.
            let mention = |var| logic::Formula::atom(Poly::monomial(Int::ONE, var, 1), Condition::Equal);
            let mentions = assertion.free_variables().numbers.into_iter().map(mention);
            *assertion = opened & logic::Formula::any(mentions.chain([logic::Formula::constant(true)]));
        }
    }

    fn current_model(&self) -> Result<&Model, Error> {
        self.answer.as_ref().ok().filter(|_| self.is_current).ok_or_else(|| no_answer("model"))
    }

    /// Whether it has values for all the variables that occur, and makes all assertions true.
    fn is_model(&self, model: &Model) -> bool {
        let whole = logic::Formula::all(self.assertions.iter().cloned());
        let has_value = |node: &&logic::Formula| match node.kind() {
            Kind::Atom(p, _) => p.vars().all(|var| model.numbers.contains_key(&var)),
            _ => true,
        };
        self.context.core_ring().is_integers()
            && whole.nodes().iter().all(has_value)
            && model.satisfies(&whole)
    }

    fn decide(&self, chosen: &[usize]) -> Result<Model, Vec<usize>> {
        cores::decide_among(&self.assertions, chosen, |assertions| self.solve(assertions))
    }

    fn solve(&self, assertions: &[(logic::Formula, Origins)]) -> Result<Model, Origins> {
        let ring = self.context.core_ring();
        if ring.is_integers() {
            return search::solve(assertions, self.order.as_deref(), &self.memory);
        }
        let prime_field::Model { numbers, booleans } = prime_field::solve(assertions, ring)?;
        Ok(Model {
            numbers: numbers.into_iter().map(|(var, residue)| (var, residue.into())).collect(),
            booleans,
        })
    }
}

fn no_answer(kind: &str) -> Error {
    Error::InvalidArgument(format!(
        "there is no {kind}: the last check gave none, or the assertions have changed"
    ))
}

fn distinct_vars(context: &Context, variables: &[Variable]) -> Vec<Var> {
    let vars: Vec<Var> = variables.iter().map(|variable| context.var(variable)).collect();
    require(rustc_hash::FxHashSet::from_iter(&vars).len() == vars.len(), "a variable is listed twice");
    vars
}

impl fmt::Debug for Solver {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Solver")
            .field("assertions", &self.assertions.len())
            .field("marks", &self.marks)
            .finish_non_exhaustive()
    }
}
