//! The public Rust types. They wrap the core and hold no mathematics.

#[macro_use]
mod operators;
mod assignment;
mod cad;
mod condition;
mod context;
mod feasible_set;
mod formula;
mod formula_text;
mod ideal;
mod interval;
mod lazard;
mod linear;
mod picture;
mod polynomial;
mod rational_polynomial;
mod rcf;
mod readable;
mod real;
mod ring;
mod single_cell;
mod smtlib;
mod solver;
mod substitution;
mod tower;
mod univariate;

pub use assignment::Assignment;
pub use cad::*;
pub use condition::SignCondition;
pub use context::{Context, Variable};
pub use feasible_set::FeasibleSet;
pub use formula::*;
pub use ideal::*;
pub use interval::Interval;
pub use lazard::LazardEvaluator;
pub use linear::*;
pub use polynomial::Polynomial;
pub use rational_polynomial::*;
pub use rcf::{RcfExtension, RcfKind, RcfNotation, RcfNumber, RcfRoot, RealClosedField};
pub use real::Real;
pub use ring::CoefficientRing;
pub use single_cell::*;
pub use smtlib::*;
pub use solver::*;
pub use tower::*;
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
