//! The public Rust types. They wrap the core and hold no mathematics.

#[macro_use]
mod operators;
mod assignment;
mod context;
mod polynomial;
mod real;

pub use assignment::Assignment;
pub use context::{Context, Variable};
pub use polynomial::Polynomial;
pub use real::Real;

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
