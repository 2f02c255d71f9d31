use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::{Budget, Error, catch, invalid, is_active, poll, suspended};
use crate::testing::for_all;

fn take_steps(count: u64) -> Result<(), Error> {
    catch(|| (0..count).for_each(|_| poll(1)))
}

#[test]
fn nested_budgets_all_count() {
    for_all(500, |g| {
        let [outer, inner, inside, after] = [(); 4].map(|()| g.between(0..=12) as u64);
        let outcome = Budget::new().steps(outer).run(|| {
            let fits = inside <= inner.min(outer);
            assert_eq!(Budget::new().steps(inner).run(|| take_steps(inside)).is_ok(), fits);
            take_steps(after)
        });
        assert_eq!(outcome.is_ok(), inside.min(inner).min(outer) + after <= outer);
    });
}

#[test]
fn an_outer_cancellation_reaches_an_inner_run_and_lasts() {
    let looks = Arc::new(AtomicU64::new(0));
    let outer = Budget::new().cancel_when(move || looks.fetch_add(1, Ordering::Relaxed) > 3);
    let outcome = outer.run(|| {
        assert_eq!(Budget::new().run(|| take_steps(u64::MAX)), Err(Error::Cancelled));
        take_steps(1)
    });
    assert_eq!(outcome, Err(Error::Cancelled));
}

#[test]
fn callbacks_are_free_of_the_budget_and_may_set_their_own() {
    let reenters = || take_steps(50).is_err() || Budget::new().steps(1).run(|| take_steps(2)).is_ok();
    let outcome = Budget::new().steps(1000).cancel_when(reenters).run(|| {
        suspended(|| take_steps(5000))?;
        take_steps(1000)
    });
    assert_eq!(outcome, Ok(()));
}

#[test]
fn errors_and_panics_leave_no_budget_in_force() {
    let budget = Budget::new().steps(0);
    assert_eq!(budget.run::<()>(|| invalid("cause")), Err(Error::InvalidArgument("cause".into())));
    let panicking = || budget.run::<()>(|| suspended(|| std::panic::resume_unwind(Box::new(7))));
    let payload = std::panic::catch_unwind(std::panic::AssertUnwindSafe(panicking)).unwrap_err();
    assert_eq!(payload.downcast_ref(), Some(&7));
    assert!(!is_active());
}
