//! Deciding formulas.

use std::cmp::Ordering;

use super::{Cad, CadOptions, Cell, Formula, Polynomial, Variable};
use crate::budget::{Error, catch, invalid, poll};
use crate::cad;
use crate::logic::Kind;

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

impl Formula {
    /// Decides whether some real values of the variables, which are as for [`Cad::new`], make it true.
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
        let formula = catch(|| self.written_out())?;
        Ok(match Cad::with_options(&formula.polys, variables, options)?.decide(&formula)? {
            cad::Decision::Model(cell) => Decision::Model(Cell::new(cell)),
            cad::Decision::Refutation(cells) => Decision::Refutation(
                cells.into_iter().map(|cell| Cell::with_signs(cell, |sign| sign)).collect(),
            ),
        })
    }

    fn written_out(&self) -> cad::Formula<Polynomial> {
        self.core.atoms_as_written();
        self.core.fold(|node, operands: &[&cad::Formula<Polynomial>]| {
            let join = match node.kind() {
                Kind::Atom(p, condition) => {
                    return cad::Formula::constraint(self.context.wrap(p.clone()), *condition);
                }
                Kind::Not | Kind::And => cad::Formula::and,
                Kind::Or => cad::Formula::or,
                _ => invalid("only conjunctions, disjunctions and negations of constraints are decided"),
            };
            let mut joined = operands[0].clone();
            operands[1..].iter().for_each(|&operand| join(&mut joined, operand.clone()));
            if *node.kind() == Kind::Not {
                joined.negate();
            }
            poll(10 * joined.polys.len());
            joined
        })
    }
}
