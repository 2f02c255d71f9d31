//! Deadlines, cancellation and step counts. Long loops call [`poll`], which unwinds to [`Budget::run`].

mod error;
pub(crate) mod limits;
#[cfg(test)]
mod tests;

use std::cell::{Cell, RefCell};
use std::fmt;
use std::mem::ManuallyDrop;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

pub use error::Error;
pub(crate) use error::{catch, invalid, raise, require};

/// Word operations between two looks at the clock and the flag: some tens of microseconds.
const WORK_BETWEEN_CHECKS: usize = 50_000;
/// What a poll counts for at least, to cover the allocations around a small step.
const WORK_OF_A_STEP: usize = 100;

/// A bound on the work of the operations inside [`Budget::run`].
///
/// ```
/// use ferropoly::{Budget, Context, Error};
/// let p = Context::new().parse("x + y + z + 1")?;
/// assert_eq!(Budget::new().steps(3).run(|| p.pow(40)), Err(Error::TimedOut));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Default)]
pub struct Budget {
    deadline: Option<Instant>,
    steps: Option<u64>,
    cancelled: Option<Arc<dyn Fn() -> bool + Send + Sync>>,
}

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
        Budget { deadline: Some(deadline), ..self }
    }

    /// Times out once `duration` has passed, counted from now.
    ///
    /// ```
    /// let hour = ferropoly::Budget::new().timeout(std::time::Duration::from_secs(3600));
    /// assert!(hour.run(|| Ok(())).is_ok());
    /// ```
    #[must_use]
    pub fn timeout(self, duration: Duration) -> Budget {
        Budget { deadline: Instant::now().checked_add(duration), ..self }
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
        Budget { steps: Some(steps), ..self }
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
        Budget { cancelled: Some(Arc::new(condition)), ..self }
    }

    /// Runs `work` on this thread. Once the budget is spent, the library's operations inside return
    /// [`Error::TimedOut`] or [`Error::Cancelled`]; an operator, which cannot, leaves `work` by unwinding
    /// to here. Budgets nest, and all of them count.
    ///
    /// ```
    /// use ferropoly::{Budget, Context, Error};
    /// let p = Context::new().parse("(x + y + 1)^9")?;
    /// assert_eq!(Budget::new().steps(0).run(|| Ok(&p * &p)), Err(Error::TimedOut));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn run<T>(&self, work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
        if let Some(error) = suspended(|| self.spent()) {
            return Err(error);
        }
        let _scope = Scope::enter(self.clone());
        catch(work)?
    }

    fn spent(&self) -> Option<Error> {
        if self.cancelled.as_ref().is_some_and(|cancelled| cancelled()) {
            return Some(Error::Cancelled);
        }
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline).then_some(Error::TimedOut)
    }
}

impl fmt::Debug for Budget {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Budget")
            .field("deadline", &self.deadline)
            .field("steps", &self.steps)
            .finish_non_exhaustive()
    }
}

/// What a poll touches. It has no destructor, so a thread that sets no budget registers nothing.
#[derive(Clone, Copy)]
struct Meter {
    active: bool,
    steps_left: u64,
    /// Until the next look at the clock and the flag, while steps are counted.
    work_left: usize,
    /// The work that may pass without a call of [`count_step`]; none while steps are counted.
    unwatched: usize,
}

const IDLE: Meter = Meter { active: false, steps_left: u64::MAX, work_left: 0, unwatched: usize::MAX };

impl Meter {
    fn refilled(steps_left: u64) -> Meter {
        let unwatched = if steps_left == u64::MAX { WORK_BETWEEN_CHECKS } else { 0 };
        Meter { active: true, steps_left, work_left: WORK_BETWEEN_CHECKS - unwatched, unwatched }
    }
}

thread_local! {
    static METER: Cell<Meter> = const { Cell::new(IDLE) };
    /// Without a destructor, since exit handlers run after those and may still call the library.
    static BUDGETS: RefCell<ManuallyDrop<Vec<Budget>>> = const { RefCell::new(ManuallyDrop::new(Vec::new())) };
}

/// Keeps a budget in force while it lives.
struct Scope {
    outer: Meter,
    steps_granted: u64,
}

impl Scope {
    fn enter(budget: Budget) -> Scope {
        let outer = METER.get();
        let steps_granted = outer.steps_left.min(budget.steps.unwrap_or(u64::MAX));
        BUDGETS.with_borrow_mut(|budgets| budgets.push(budget));
        METER.set(Meter::refilled(steps_granted));
        Scope { outer, steps_granted }
    }
}

impl Drop for Scope {
    fn drop(&mut self) {
        let used = self.steps_granted - METER.get().steps_left;
        let steps_left =
            if self.outer.steps_left == u64::MAX { u64::MAX } else { self.outer.steps_left - used };
        METER.set(Meter { steps_left, work_left: 0, unwatched: 0, ..self.outer });
        let _innermost = BUDGETS.with_borrow_mut(|budgets| budgets.pop());
        BUDGETS.with_borrow_mut(|budgets| budgets.shrink_to_fit());
    }
}

/// Counts one step of about `work` word operations, and unwinds if a budget is spent.
#[inline]
pub(crate) fn poll(work: usize) {
    let (meter, work) = (METER.get(), work.saturating_add(WORK_OF_A_STEP));
    match meter.unwatched.checked_sub(work) {
        Some(unwatched) => METER.set(Meter { unwatched, ..meter }),
        None => count_step(work),
    }
}

/// Polls before an operation on numbers, if they are wide enough for it to take noticeable time.
#[inline]
pub(crate) fn poll_wide(work: usize) {
    if work >= WORK_OF_A_STEP {
        poll(work);
    }
}

/// Polls in a loop whose rounds, of about `work` each, are too short to poll one by one.
#[inline]
pub(crate) fn poll_every(round: usize, work: usize) {
    const ROUNDS: usize = 256;
    if round % ROUNDS == ROUNDS - 1 {
        poll(ROUNDS * work);
    }
}

#[cold]
#[inline(never)]
fn count_step(work: usize) {
    let mut meter = METER.get();
    if !meter.active {
        return METER.set(IDLE);
    }
    if meter.steps_left == 0 {
        raise(Error::TimedOut);
    }
    meter.steps_left -= u64::from(meter.steps_left != u64::MAX);
    (meter.work_left, meter.unwatched) = (meter.work_left.saturating_sub(work), 0);
    METER.set(meter);
    if meter.work_left == 0 {
        // A cancel condition is the caller's code and may itself call the library.
        if let Some(error) = with_budgets_lifted(|budgets| budgets.iter().find_map(Budget::spent)) {
            raise(error);
        }
        METER.set(Meter::refilled(meter.steps_left));
    }
}

fn with_budgets_lifted<T>(work: impl FnOnce(&[Budget]) -> T) -> T {
    struct Lifted(Meter, ManuallyDrop<Vec<Budget>>);
    impl Drop for Lifted {
        fn drop(&mut self) {
            METER.set(self.0);
            BUDGETS.set(std::mem::take(&mut self.1));
        }
    }
    let lifted = Lifted(METER.replace(IDLE), BUDGETS.take());
    work(&lifted.1)
}

/// Runs `work` with no budget in force: a caller's callback, or the tidying up of a partial result.
pub(crate) fn suspended<T>(work: impl FnOnce() -> T) -> T {
    if METER.get().active { with_budgets_lifted(|_| work()) } else { work() }
}

/// Whether a budget is in force on this thread.
pub(crate) fn is_active() -> bool {
    METER.get().active
}
