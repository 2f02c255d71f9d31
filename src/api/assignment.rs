//! Values for variables.

use std::collections::BTreeMap;

use super::{Context, Real, Variable, or_panic};
use crate::mpoly::Var;
use crate::real::Number;
use crate::text::print::joined;

/// A sample point: values for some variables.
///
/// ```
/// use ferropoly::{Assignment, Context};
/// let context = Context::new();
/// let mut point = Assignment::new(&context);
/// point.set(&context.variable("x"), 3);
/// assert_eq!(context.parse("x^2 + 1")?.evaluate(&point)?, 10.into());
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone)]
pub struct Assignment {
    context: Context,
    values: BTreeMap<Var, Real>,
}

impl Assignment {
    /// An assignment with no values.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// assert_eq!(ferropoly::Assignment::new(&context).get(&context.variable("x")), None);
    /// ```
    pub fn new(context: &Context) -> Assignment {
        Assignment { context: context.clone(), values: BTreeMap::new() }
    }

    /// Gives a variable a value, and returns the one it had.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let (x, mut point) = (context.variable("x"), ferropoly::Assignment::new(&context));
    /// assert_eq!((point.set(&x, 1), point.set(&x, 2)), (None, Some(1.into())));
    /// ```
    pub fn set(&mut self, variable: &Variable, value: impl Into<Real>) -> Option<Real> {
        self.values.insert(or_panic(|| self.context.var(variable)), value.into())
    }

    /// The value of a variable.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let (x, mut point) = (context.variable("x"), ferropoly::Assignment::new(&context));
    /// point.set(&x, 1);
    /// assert_eq!(point.get(&x), Some(&1.into()));
    /// ```
    pub fn get(&self, variable: &Variable) -> Option<&Real> {
        self.values.get(&self.context.find(&variable.context, variable.var)?)
    }

    /// Takes the value of a variable away, and returns it.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let (x, mut point) = (context.variable("x"), ferropoly::Assignment::new(&context));
    /// point.set(&x, 1);
    /// assert_eq!((point.remove(&x), point.remove(&x)), (Some(1.into()), None));
    /// ```
    pub fn remove(&mut self, variable: &Variable) -> Option<Real> {
        self.values.remove(&self.context.find(&variable.context, variable.var)?)
    }

    /// The variables that have values, by [`index`](Variable::index), each with its value.
    ///
    /// ```
    /// let context = ferropoly::Context::new();
    /// let (x, mut point) = (context.variable("x"), ferropoly::Assignment::new(&context));
    /// point.set(&x, 1);
    /// assert!(point.iter().eq([(x, &1.into())]));
    /// ```
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (Variable, &Real)> {
        self.values.iter().map(|(&var, value)| (self.context.wrap_variable(var), value))
    }

    /// The core's view of it, by the ids of `context`.
    pub(crate) fn seen_from(&self, context: &Context) -> impl Fn(Var) -> Option<Number> {
        |var| Some(self.values.get(&self.context.find(context, var)?)?.0.clone())
    }
}

show!(Assignment, |point, style| {
    let entries = point.iter().map(|(variable, value)| format!("{variable} -> {}", value.text(style)));
    format!("[{}]", joined(entries, ", "))
});
