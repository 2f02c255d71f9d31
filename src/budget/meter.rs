//! Each thread's count of its work, and the bounds that it is held against.

use std::cell::{Cell, RefCell};
use std::mem::ManuallyDrop;
use std::panic::{self, AssertUnwindSafe};

use super::bounds::Bounds;
use super::error::{Error, raise};
use super::floating_point;

/// Word operations between two looks at the clock and the flag: some tens of microseconds.
const WORK_BETWEEN_CHECKS: u64 = 50_000;
/// What a poll counts for at least, to cover the allocations around a small step.
const WORK_OF_A_STEP: usize = 100;
/// What a poll counts for at most, so that a wild estimate cannot overflow the count.
const MAX_WORK_OF_A_STEP: u64 = 1 << 40;
const NEVER: u64 = u64::MAX;

/// What a poll touches. It has no destructor, so a thread that sets no budget registers nothing.
#[derive(Clone, Copy)]
struct Meter {
    /// The work that may pass without a call of [`count_step`]; none while steps are counted.
    unwatched: u64,
    /// The work that will have been done when `unwatched` is used up.
    horizon: u64,
    /// The work done at the next look at the clock and the flag; never, without a budget.
    next_check: u64,
    /// The work done at which an [`attempt`] ends.
    give_up_at: u64,
    steps_left: u64,
    bytes: usize,
}

const IDLE: Meter = Meter {
    unwatched: NEVER,
    horizon: NEVER,
    next_check: NEVER,
    give_up_at: NEVER,
    steps_left: NEVER,
    bytes: usize::MAX,
};

impl Meter {
    fn work_done(self) -> u64 {
        self.horizon - self.unwatched
    }

    /// Puts it in force, with this much work done.
    fn install(self, done: u64) {
        let next_event = if self.steps_left == NEVER { self.next_check.min(self.give_up_at) } else { done };
        let horizon = next_event.max(done);
        METER.set(Meter { unwatched: horizon - done, horizon, ..self });
    }

    fn is_idle(self) -> bool {
        self.next_check == NEVER && self.give_up_at == NEVER
    }
}

thread_local! {
    static METER: Cell<Meter> = const { Cell::new(IDLE) };
    /// Without a destructor, since exit handlers run after those and may still call the library.
    static BUDGETS: RefCell<ManuallyDrop<Vec<Bounds>>> = const { RefCell::new(ManuallyDrop::new(Vec::new())) };
}

/// The meter, and the work done. An idle one starts its count anew, so that the count never overflows.
fn current() -> (Meter, u64) {
    let meter = METER.get();
    (meter, if meter.is_idle() { 0 } else { meter.work_done() })
}

/// Keeps a budget in force while it lives.
pub(super) struct Scope {
    outer: Meter,
    steps_granted: u64,
}

impl Scope {
    pub(super) fn enter(bounds: Bounds) -> Scope {
        let (outer, done) = current();
        let steps_left = outer.steps_left.min(bounds.steps.unwrap_or(NEVER));
        let bytes = outer.bytes.min(bounds.bytes.unwrap_or(usize::MAX));
        BUDGETS.with_borrow_mut(|budgets| budgets.push(bounds));
        let next_check = outer.next_check.min(done + WORK_BETWEEN_CHECKS);
        Meter { steps_left, bytes, next_check, ..outer }.install(done);
        Scope { outer, steps_granted: steps_left }
    }
}

impl Drop for Scope {
    fn drop(&mut self) {
        let inner = METER.get();
        let used = self.steps_granted - inner.steps_left;
        let steps_left = if self.outer.steps_left == NEVER { NEVER } else { self.outer.steps_left - used };
        Meter { steps_left, ..self.outer }.install(inner.work_done());
        let _innermost = BUDGETS.with_borrow_mut(|budgets| budgets.pop());
        BUDGETS.with_borrow_mut(|budgets| budgets.shrink_to_fit());
    }
}

/// Counts one step of about `work` word operations, and unwinds if a budget is spent.
#[inline]
pub(crate) fn poll(work: usize) {
    let (meter, work) = (METER.get(), work.saturating_add(WORK_OF_A_STEP) as u64);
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
fn count_step(work: u64) {
    let mut meter = METER.get();
    if meter.is_idle() {
        return METER.set(IDLE);
    }
    if meter.steps_left == 0 {
        raise(Error::TimedOut);
    }
    meter.steps_left -= u64::from(meter.steps_left != NEVER);
    let done = meter.work_done() + work.min(MAX_WORK_OF_A_STEP);
    meter.install(done);
    if done > meter.next_check {
        let spent =
            |budgets: &[Bounds]| floating_point::as_callers(|| budgets.iter().find_map(Bounds::spent));
        if let Some(error) = with_budgets_lifted(spent) {
            raise(error);
        }
        Meter { next_check: done + WORK_BETWEEN_CHECKS, ..meter }.install(done);
    }
    if done > meter.give_up_at {
        panic::resume_unwind(Box::new(GaveUp));
    }
}

/// Unwinds if a result or a working space of about this many bytes is over the bound on memory. Call it before
/// the allocation, or as the structure grows, with its whole size.
#[inline]
pub(crate) fn claim(bytes: usize) {
    if bytes > METER.get().bytes {
        raise(Error::OutOfMemory);
    }
}

/// [`claim`] for `count` items of so many words each.
#[inline]
pub(crate) fn claim_words(count: usize, words: usize) {
    claim(count.saturating_mul(words).saturating_mul(size_of::<u64>()));
}

/// The payload with which an attempt ends. It is no error, so only [`attempt`] stops it.
struct GaveUp;

/// Runs `method`, unless its polls add up to more than `work`. Attempts nest, and the caller's budget holds inside.
pub(crate) fn attempt<T>(mut work: u64, method: impl FnOnce() -> T) -> Option<T> {
    attempt_within(&mut work, method)
}

/// An [`attempt`] that takes what it spends from `work`.
pub(crate) fn attempt_within<T>(work: &mut u64, method: impl FnOnce() -> T) -> Option<T> {
    let (outer, start) = current();
    let give_up_at = outer.give_up_at.min(start.saturating_add(*work).min(NEVER - 1));
    Meter { give_up_at, ..outer }.install(start);
    let outcome = panic::catch_unwind(AssertUnwindSafe(method));
    let inner = METER.get();
    Meter { give_up_at: outer.give_up_at, ..inner }.install(inner.work_done());
    *work = work.saturating_sub(inner.work_done() - start);
    match outcome {
        Ok(result) => Some(result),
        Err(payload) if payload.is::<GaveUp>() && inner.work_done() <= outer.give_up_at => None,
        Err(payload) => panic::resume_unwind(payload),
    }
}

fn with_budgets_lifted<T>(work: impl FnOnce(&[Bounds]) -> T) -> T {
    struct Lifted(Meter, ManuallyDrop<Vec<Bounds>>);
    impl Drop for Lifted {
        fn drop(&mut self) {
            METER.set(self.0);
            BUDGETS.set(std::mem::take(&mut self.1));
        }
    }
    let lifted = Lifted(METER.replace(IDLE), BUDGETS.take());
    work(&lifted.1)
}

/// Runs `work` with no budget in force, as the tidying up of a partial result needs.
pub(crate) fn suspended<T>(work: impl FnOnce() -> T) -> T {
    if METER.get().is_idle() { work() } else { with_budgets_lifted(|_| work()) }
}

/// Runs the caller's code, which may itself call the library: with no budget, in the caller's rounding mode.
pub(crate) fn callback<T>(code: impl FnOnce() -> T) -> T {
    suspended(|| floating_point::as_callers(code))
}

/// Whether a budget is in force on this thread.
pub(crate) fn is_active() -> bool {
    METER.get().next_check != NEVER
}
