//! The public Rust types. They wrap the core and hold no mathematics.

#[macro_use]
mod operators;
mod assignment;
mod condition;
mod context;
mod feasible_set;
mod interval;
mod polynomial;
mod real;
mod ring;
mod univariate;

pub use assignment::Assignment;
pub use condition::SignCondition;
pub use context::{Context, Variable};
pub use feasible_set::FeasibleSet;
pub use interval::Interval;
pub use polynomial::Polynomial;
pub use real::Real;
pub use ring::CoefficientRing;
pub use univariate::{Factored, UnivariatePolynomial};

use crate::budget;

/// For operators and trait methods, which cannot return an error. Under a budget the error unwinds on to
/// [`Budget::run`](crate::Budget::run).
#[track_caller]
fn or_panic<T>(operation: impl FnOnce() -> T) -> T {
    match budget::catch(operation) {
        Ok(result) => result,
        Err(error) if budget::is_active() => budget::raise(error),
        Err(error) => panic!("{error}"),
    }
}
