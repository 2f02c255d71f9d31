//! Linear equations and inequalities over the rationals.

use super::{Assignment, Context, Polynomial, Real, SignCondition};
use crate::budget::{Error, catch};
use crate::linear;
use crate::real::Number;

/// What [`solve_linear`] finds.
///
/// ```
/// use ferropoly::{LinearSolution, SignCondition, solve_linear};
/// let clash = [("x".parse()?, SignCondition::Less), ("x - 1".parse()?, SignCondition::Equal)];
/// assert!(matches!(solve_linear(&clash)?, LinearSolution::Core(core) if core == [0, 1]));
/// # Ok::<(), ferropoly::Error>(())
/// ```
#[derive(Clone, Debug)]
pub enum LinearSolution {
    /// A rational value for each variable that occurs, in the context of the first polynomial.
    Point(Assignment),
    /// The ascending indices of constraints that cannot all hold.
    Core(Vec<usize>),
}

/// Solves linear equations and strict and weak inequalities exactly, by the simplex method. A polynomial of higher
/// degree is an error, and so is a disequation: a [`Solver`](super::Solver) takes those.
///
/// ```
/// use ferropoly::{Context, LinearSolution, SignCondition, solve_linear};
/// // Weights by which x^2 leads x y + z^2, and y^3 leads x z: a point inside a Gröbner cone.
/// let context = Context::new();
/// let mut cone = Vec::new();
/// for side in ["x", "y", "z", "2x - (x + y)", "2x - 2z", "3y - (x + z)"] {
///     cone.push((context.parse(side)?, SignCondition::Greater));
/// }
/// let LinearSolution::Point(weights) = solve_linear(&cone)? else { panic!("the cone is empty") };
/// assert!(context.parse("x - y")?.sign(&weights)?.is_gt());
/// # Ok::<(), ferropoly::Error>(())
/// ```
pub fn solve_linear(constraints: &[(Polynomial, SignCondition)]) -> Result<LinearSolution, Error> {
    let context = constraints.first().map_or_else(Context::new, |(p, _)| p.context.clone());
    catch(|| {
        context.require_integers();
        let system: Vec<_> =
            constraints.iter().map(|(p, condition)| (context.import(p), (*condition).into())).collect();
        match linear::solve(&system) {
            Ok(values) => {
                let mut point = Assignment::new(&context);
                for (var, value) in values {
                    point.set(&context.wrap_variable(var), Real(Number::Rational(value)));
                }
                LinearSolution::Point(point)
            }
            Err(core) => LinearSolution::Core(core),
        }
    })
}
