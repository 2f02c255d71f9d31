//! Boolean combinations of constraints, and their decision.

use std::cmp::Ordering;
use std::ops::{BitAnd, BitOr, Not};

use super::{Cad, CadOptions, Cell, Polynomial, SignCondition, Variable};
use crate::budget::Error;
use crate::cad;

/// Constraints on the signs of polynomials, combined with `&`, `|` and `!`.
///
/// ```
/// use ferropoly::{CadOptions, SignCondition, Context, Decision, Formula};
/// let context = Context::new();
/// let inside = Formula::new(context.parse("x^2 + y^2 - 1")?, SignCondition::Less);
/// let beyond = Formula::new(context.parse("x y - 1")?, SignCondition::Greater);
/// let variables = ["x", "y"].map(|name| context.variable(name));
/// assert!(matches!((inside & beyond).decide(&variables, &CadOptions::new())?, Decision::Refutation(_)));
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Formula(cad::Formula<Polynomial>);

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
    /// The constraint that the sign of `p` meets the condition.
    ///
    /// ```
    /// let nonzero = !ferropoly::Formula::new("x".parse()?, ferropoly::SignCondition::Equal);
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    pub fn new(p: Polynomial, condition: SignCondition) -> Formula {
        Formula(cad::Formula::constraint(p, condition.into()))
    }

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
        Ok(match Cad::with_options(&self.0.polys, variables, options)?.decide(&self.0)? {
            cad::Decision::Model(cell) => Decision::Model(Cell::new(cell)),
            cad::Decision::Refutation(cells) => Decision::Refutation(
                cells.into_iter().map(|cell| Cell::with_signs(cell, |sign| sign)).collect(),
            ),
        })
    }
}

impl BitAnd for Formula {
    type Output = Formula;
    fn bitand(mut self, other: Formula) -> Formula {
        self.0.and(other.0);
        self
    }
}

impl BitOr for Formula {
    type Output = Formula;
    fn bitor(mut self, other: Formula) -> Formula {
        self.0.or(other.0);
        self
    }
}

impl Not for Formula {
    type Output = Formula;
    fn not(mut self) -> Formula {
        self.0.negate();
        self
    }
}
