//! One formula decided at once, with the answer as cells.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::{Solver, distinct_vars};
use crate::api::{Cad, CadOptions, Cell, Formula, Polynomial, Variable};
use crate::budget::{Error, attempt, catch, invalid, poll, raise, require};
use crate::cad;
use crate::logic::search::Model;
use crate::logic::{self, Kind};
use crate::real::Number;
use crate::sample::{Point, sign};

/// A decomposition that takes no more work than this gives the answer itself.
const SMALL_DECOMPOSITION_WORK: u64 = 1 << 23;
/// A formula with more constraints than this has no small decomposition.
const SMALL_FORMULA_SIZE: u64 = 1 << 10;

/// Whether a [`Formula`] can be true, and why. The signs of a cell are those of the constraints from left to right.
///
/// ```
/// use ferropoly::{CadOptions, SignCondition, Context, Decision, Formula};
/// let context = Context::new();
/// let negative = Formula::new(context.parse("x^2 + 1")?, SignCondition::Less);
/// match negative.decide(&[context.variable("x")], &CadOptions::new())? {
///     Decision::Model(cell) => panic!("{:?} is no model", cell.sample),
///     Decision::Refutation(cells) => assert_eq!(cells[0].signs, [Some(std::cmp::Ordering::Greater)]),
/// }
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Decision {
    /// A cell on which it is true. The sample is a model.
    Model(Cell),
    /// Cells in the first few variables, whose cylinders partition the space. The signs that a cell settles for its
    /// whole cylinder make the formula false.
    Refutation(Vec<Cell<Option<Ordering>>>),
}

/// A [`Decision`] whose refutation is made only if it is asked for.
///
/// ```
/// use ferropoly::{CadOptions, Context, Formula, SignCondition};
/// let context = Context::new();
/// let negative = Formula::new(context.parse("x^2 + 1")?, SignCondition::Less);
/// let verdict = negative.verdict(&[context.variable("x")], &CadOptions::new())?;
/// assert!(verdict.model().is_none() && verdict.refutation()?.is_some());
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Verdict(State);

#[derive(Clone, Debug)]
enum State {
    Known(Decision),
    Unsatisfiable(Question),
}

#[derive(Clone, Debug)]
struct Question {
    formula: Formula,
    variables: Vec<Variable>,
    options: CadOptions,
}

impl Verdict {
    /// A cell on which the formula is true, if there is one.
    pub fn model(&self) -> Option<&Cell> {
        if let State::Known(Decision::Model(cell)) = &self.0 { Some(cell) } else { None }
    }

    /// If there is no model, the cells of [`Decision::Refutation`].
    pub fn refutation(&self) -> Result<Option<Vec<Cell<Option<Ordering>>>>, Error> {
        Ok(if let Decision::Refutation(cells) = self.clone().into_decision()? { Some(cells) } else { None })
    }

    fn into_decision(self) -> Result<Decision, Error> {
        match self.0 {
            State::Known(decision) => Ok(decision),
            State::Unsatisfiable(question) => catch(|| Decision::Refutation(question.refutation())),
        }
    }
}

impl Formula {
    /// Decides whether some real values of the variables, which are as for [`Cad::new`], make it true.
    /// Without a model, it also decomposes space for the constraints that are to blame, which can take far longer.
    /// [`verdict`](Formula::verdict) and [`Solver`] do not.
    ///
    /// ```
    /// use ferropoly::{CadOptions, SignCondition, Context, Decision, Formula};
    /// let context = Context::new();
    /// let equation = Formula::new(context.parse("x^3 - 8")?, SignCondition::Equal);
    /// let decision = equation.decide(&[context.variable("x")], &CadOptions::new())?;
    /// assert!(matches!(decision, Decision::Model(cell) if cell.sample == [2.into()]));
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn decide(&self, variables: &[Variable], options: &CadOptions) -> Result<Decision, Error> {
        self.verdict(variables, options)?.into_decision()
    }

    /// Like [`decide`](Formula::decide), but leaves the cells of a refutation for later.
    ///
    /// A model of a small formula is the first cell of its decomposition on which it is true. That of any other is a
    /// single point, with the index 2 for each variable. With Boolean variables or quantifiers, cells have no signs.
    pub fn verdict(&self, variables: &[Variable], options: &CadOptions) -> Result<Verdict, Error> {
        catch(|| {
            let context = variables.first().map_or(&self.context, |first| &first.context);
            let formula = context.wrap_formula(context.import_formula(self));
            Question { formula, variables: variables.to_vec(), options: options.clone() }.verdict()
        })
    }
}

impl Question {
    fn verdict(self) -> Verdict {
        let Formula { context, core } = &self.formula;
        context.require_integers();
        let vars = distinct_vars(context, &self.variables);
        let listed = rustc_hash::FxHashSet::from_iter(&vars);
        require(
            core.free_variables().numbers.iter().all(|var| listed.contains(var)),
            "a variable is not listed",
        );
        let is_small = core.size() <= SMALL_FORMULA_SIZE && is_plain(core);
        if is_small && let Some(decision) = attempt(SMALL_DECOMPOSITION_WORK, || self.by_decomposition(core))
        {
            return Verdict(State::Known(decision));
        }
        let mut solver = self.solver();
        solver.check().unwrap_or_else(|error| raise(error));
        let Ok(Model { numbers, .. }) = solver.answer else { return Verdict(State::Unsatisfiable(self)) };
        let value = |var| Some(numbers.get(&var).cloned().unwrap_or(Number::ZERO));
        let atoms = if is_plain(core) { core.atoms_as_written() } else { Vec::new() };
        Verdict(State::Known(Decision::Model(Cell::new(cad::Cell {
            index: vec![2; vars.len()],
            sample: vars.into_iter().filter_map(value).collect(),
            signs: atoms.into_iter().map(|(p, _)| Some(sign(p, &Point::new(p, None, &value)))).collect(),
        }))))
    }

    /// With each part of the conjunction as an assertion.
    fn solver(&self) -> Solver {
        let assertions = self.formula.core.flattened(&Kind::And).into_iter().cloned().collect();
        Solver { assertions, ..Solver::new(&self.formula.context) }
    }

    /// That of a core, in which the other constraints have no signs.
    fn refutation(&self) -> Vec<Cell<Option<Ordering>>> {
        if !is_plain(&self.formula.core) {
            let space = cad::Cell { index: Vec::new(), sample: Vec::new(), signs: Vec::new() };
            return vec![Cell::with_signs(space, |sign| sign)];
        }
        let mut solver = self.solver();
        let indices = solver.check().and_then(|_| solver.core()).unwrap_or_else(|error| raise(error));
        let blamed = logic::Formula::all(indices.into_iter().map(|index| solver.assertions[index].clone()));
        let Decision::Refutation(mut cells) = self.by_decomposition(&blamed) else {
            unreachable!("a core has no model")
        };
        let places: FxHashMap<_, usize> =
            blamed.atoms_as_written().into_iter().map(|atom| atom.0).zip(0..).collect();
        let places: Vec<_> =
            self.formula.core.atoms_as_written().iter().map(|atom| places.get(atom.0)).collect();
        for cell in &mut cells {
            poll(places.len());
            cell.signs = places.iter().map(|place| place.and_then(|&place| cell.signs[place])).collect();
        }
        cells
    }

    fn by_decomposition(&self, formula: &logic::Formula) -> Decision {
        let written = self.written_out(formula);
        let decision = Cad::with_options(&written.polys, &self.variables, &self.options)
            .and_then(|cad| cad.decide(&written));
        match decision.unwrap_or_else(|error| raise(error)) {
            cad::Decision::Model(cell) => Decision::Model(Cell::new(cell)),
            cad::Decision::Refutation(cells) => Decision::Refutation(
                cells.into_iter().map(|cell| Cell::with_signs(cell, |sign| sign)).collect(),
            ),
        }
    }

    /// A plain formula without sharing.
    fn written_out(&self, formula: &logic::Formula) -> cad::Formula<Polynomial> {
        let (mut path, mut parts) = (vec![(formula, 0)], Vec::<cad::Formula<Polynomial>>::new());
        while let Some((node, done)) = path.pop() {
            poll(0);
            match (node.kind(), done) {
                (Kind::Atom(p, condition), _) => {
                    parts.push(cad::Formula::constraint(self.formula.context.wrap(p.clone()), *condition));
                }
                (Kind::Not, 1) => parts.last_mut().expect("the operand is done").negate(),
                (Kind::And | Kind::Or, 2..) => {
                    let (right, left) = parts.pop().zip(parts.last_mut()).expect("two operands are done");
                    if *node.kind() == Kind::And { left.and(right) } else { left.or(right) }
                }
                (Kind::Not | Kind::And | Kind::Or, _) => {}
                _ => invalid("only conjunctions, disjunctions and negations of constraints are written out"),
            }
            path.extend(
                node.operands().get(done).into_iter().flat_map(|operand| [(node, done + 1), (operand, 0)]),
            );
        }
        parts.pop().expect("the whole is done")
    }
}

/// Whether it has only constraints, `&`, `|` and `!`.
fn is_plain(formula: &logic::Formula) -> bool {
    formula
        .nodes()
        .iter()
        .all(|node| matches!(node.kind(), Kind::Atom(..) | Kind::Not | Kind::And | Kind::Or))
}
