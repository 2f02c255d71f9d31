//! Errors, and how they travel.
//!
//! The core raises an error by unwinding with a private payload to the entry point that called
//! [`catch`]. That keeps `Result` out of the inner loops, and no error can turn into a default value.

use std::fmt;
use std::panic::{self, AssertUnwindSafe};

use super::floating_point::Standard;

/// Why an operation gave no result. Its inputs are intact.
///
/// ```
/// use ferropoly::{Error, Real};
/// assert!(matches!(Real::from(0).inverse(), Err(Error::InvalidArgument(_))));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The budget's deadline passed or its steps ran out.
    TimedOut,
    /// The budget was cancelled.
    Cancelled,
    /// An argument is outside the operation's domain; the text names the cause.
    InvalidArgument(String),
    /// The result would pass one of the library's stated limits; the text names it.
    OverLimit(String),
    /// A text could not be read.
    Syntax {
        /// The line of the fault, counted from 1.
        line: usize,
        /// Its place in that line, counted in characters from 1.
        column: usize,
        /// What is wrong there.
        cause: String,
    },
    /// The operation would have passed the budget's bound on memory.
    OutOfMemory,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Error::TimedOut => f.write_str("the time limit was reached"),
            Error::Cancelled => f.write_str("the operation was cancelled"),
            Error::OutOfMemory => f.write_str("the memory limit was reached"),
            Error::InvalidArgument(cause) | Error::OverLimit(cause) => f.write_str(cause),
            Error::Syntax { line, column, cause } => write!(f, "line {line}, column {column}: {cause}"),
        }
    }
}

impl std::error::Error for Error {}

/// The unwinding payload. It is private, so that only [`catch`] can open it.
struct Raised(Error);

/// Unwinds to the nearest [`catch`], without running the panic hook.
#[cold]
pub(crate) fn raise(error: Error) -> ! {
    panic::resume_unwind(Box::new(Raised(error)))
}

#[cold]
#[inline(never)]
pub(crate) fn invalid(cause: &str) -> ! {
    raise(Error::InvalidArgument(cause.to_owned()))
}

/// Raises [`Error::InvalidArgument`] unless `condition` holds.
#[inline]
pub(crate) fn require(condition: bool, cause: &str) {
    if !condition {
        invalid(cause);
    }
}

/// Runs `operation` in the standard floating-point environment, and returns the error that it raised, if any.
/// A real panic passes through.
#[inline]
pub(crate) fn catch<T>(operation: impl FnOnce() -> T) -> Result<T, Error> {
    let _environment = Standard::enter();
    catch_in_callers_environment(operation)
}

#[inline]
pub(super) fn catch_in_callers_environment<T>(operation: impl FnOnce() -> T) -> Result<T, Error> {
    panic::catch_unwind(AssertUnwindSafe(operation)).map_err(|payload| match payload.downcast::<Raised>() {
        Ok(raised) => raised.0,
        Err(other) => panic::resume_unwind(other),
    })
}
