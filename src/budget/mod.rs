//! Deadlines, cancellation, step counts and the bound on memory. Long loops call [`poll`], which unwinds to
//! [`Budget::run`].

mod bounds;
mod error;
pub(crate) mod floating_point;
mod learn;
pub(crate) mod limits;
mod meter;
#[cfg(test)]
mod tests;

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use bounds::Bounds;
pub use error::Error;
pub(crate) use error::{catch, invalid, raise, require};
pub(crate) use learn::learn;
pub(crate) use meter::{
    attempt, attempt_within, callback, claim, claim_words, is_active, poll, poll_every, poll_wide, suspended,
};

/// A bound on the work of the operations inside [`Budget::run`].
///
/// ```
/// use ferropoly::{Budget, Context, Error};
/// let p = Context::new().parse("x + y + z + 1")?;
/// assert_eq!(Budget::new().steps(3).run(|| p.pow(40)), Err(Error::TimedOut));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Budget(Bounds);

impl Budget {
    /// A budget without bounds.
    ///
    /// ```
    /// assert_eq!(ferropoly::Budget::new().run(|| Ok(7)), Ok(7));
    /// ```
    pub fn new() -> Budget {
        Budget::default()
    }

    /// Times out at `deadline`.
    ///
    /// ```
    /// use ferropoly::{Budget, Error};
    /// let past = Budget::new().deadline(std::time::Instant::now());
    /// assert_eq!(past.run(|| Ok(())), Err(Error::TimedOut));
    /// ```
    #[must_use]
    pub fn deadline(self, deadline: Instant) -> Budget {
        Budget(Bounds { deadline: Some(deadline), ..self.0 })
    }

    /// Times out once `duration` has passed, counted from now.
    ///
    /// ```
    /// let hour = ferropoly::Budget::new().timeout(std::time::Duration::from_secs(3600));
    /// assert!(hour.run(|| Ok(())).is_ok());
    /// ```
    #[must_use]
    pub fn timeout(self, duration: Duration) -> Budget {
        Budget(Bounds { deadline: Instant::now().checked_add(duration), ..self.0 })
    }

    /// Times out after this many work steps in one [`run`](Budget::run). The same calls in the same order
    /// stop at the same place, on any machine; the size of a step may change between releases.
    ///
    /// ```
    /// use ferropoly::{Budget, Context};
    /// let p = Context::new().parse("x + y")?;
    /// assert!(Budget::new().steps(1000).run(|| p.pow(3)).is_ok());
    /// # Ok::<(), ferropoly::Error>(())
    /// ```
    #[must_use]
    pub fn steps(self, steps: u64) -> Budget {
        Budget(Bounds { steps: Some(steps), ..self.0 })
    }

    /// Stops with [`Error::OutOfMemory`] before a result, or the working space of one step, would take more than
    /// about this many bytes. The sizes are estimates, and what the caller already holds does not count.
    ///
    /// ```
    /// use ferropoly::{Budget, Context, Error};
    /// let p = Context::new().parse("x + y + z + 1")?;
    /// assert_eq!(Budget::new().memory(1 << 20).run(|| p.pow(300)), Err(Error::OutOfMemory));
    /// # Ok::<(), Error>(())
    /// ```
    #[must_use]
    pub fn memory(self, bytes: usize) -> Budget {
        Budget(Bounds { bytes: Some(bytes), ..self.0 })
    }

    /// Is cancelled once `flag` is set, by another thread or a signal handler.
    ///
    /// ```
    /// use ferropoly::{Budget, Error};
    /// let flag = std::sync::Arc::new(std::sync::atomic::AtomicBool::new(true));
    /// assert_eq!(Budget::new().cancel_flag(flag).run(|| Ok(())), Err(Error::Cancelled));
    /// ```
    #[must_use]
    pub fn cancel_flag(self, flag: Arc<AtomicBool>) -> Budget {
        self.cancel_when(move || flag.load(Ordering::Relaxed))
    }

    /// Is cancelled once `condition` returns true. It is asked many times a millisecond.
    ///
    /// ```
    /// use ferropoly::{Budget, Error};
    /// assert_eq!(Budget::new().cancel_when(|| true).run(|| Ok(())), Err(Error::Cancelled));
    /// ```
    #[must_use]
    pub fn cancel_when(self, condition: impl Fn() -> bool + Send + Sync + 'static) -> Budget {
        Budget(Bounds { cancelled: Some(Arc::new(condition)), ..self.0 })
    }

    /// Runs `work` on this thread. Once the budget is spent, the library's operations inside return
    /// [`Error::TimedOut`], [`Error::Cancelled`] or [`Error::OutOfMemory`]; an operator, which cannot, leaves
    /// `work` by unwinding to here. Budgets nest, and all of them count.
    ///
    /// ```
    /// use ferropoly::{Budget, Context, Error};
    /// let p = Context::new().parse("(x + y + 1)^9")?;
    /// assert_eq!(Budget::new().steps(0).run(|| Ok(&p * &p)), Err(Error::TimedOut));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn run<T>(&self, work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
        if let Some(error) = callback(|| self.0.spent()) {
            return Err(error);
        }
        let _scope = meter::Scope::enter(self.0.clone());
        error::catch_in_callers_environment(work)?
    }
}

impl fmt::Debug for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Budget")
            .field("deadline", &self.0.deadline)
            .field("steps", &self.0.steps)
            .field("memory", &self.0.bytes)
            .finish_non_exhaustive()
    }
}
