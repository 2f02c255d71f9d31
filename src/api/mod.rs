//! The public Rust types. They wrap the core and hold no mathematics.

#[macro_use]
mod operators;
mod assignment;
mod cad;
mod cad_formula;
mod condition;
mod context;
mod feasible_set;
mod interval;
mod lazard;
mod polynomial;
mod rcf;
mod real;
mod ring;
mod tower;
mod univariate;

pub use assignment::Assignment;
pub use cad::{Cad, CadOptions, Cell, Cells, Progress, Projection, sign_table};
pub use cad_formula::{Decision, Formula};
pub use condition::SignCondition;
pub use context::{Context, Variable};
pub use feasible_set::FeasibleSet;
pub use interval::Interval;
pub use lazard::LazardEvaluator;
pub use polynomial::Polynomial;
pub use rcf::{RcfExtension, RcfKind, RcfNotation, RcfNumber, RcfRoot, RealClosedField};
pub use real::Real;
pub use ring::CoefficientRing;
pub use tower::{Tower, TowerElement};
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
