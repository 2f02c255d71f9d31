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

#[test]
fn an_attempt_ends_when_its_work_is_spent_under_any_budget() {
    use super::{attempt, attempt_within};
    const WORK_OF_A_POLL: u64 = 101;
    for_all(300, |g| {
        let [outer, inner, polls] = [(); 3].map(|()| g.between(0..=1500) as u64);
        let check = || {
            let mut left = inner * WORK_OF_A_POLL;
            let method = || take_steps(polls).expect("giving up is no error");
            let outcome = attempt(outer * WORK_OF_A_POLL, || attempt_within(&mut left, method));
            let expected =
                if polls.min(inner + 1) > outer { None } else { Some((polls <= inner).then_some(())) };
            assert_eq!(outcome, expected);
            assert!(outcome.is_none() || left == inner.saturating_sub(polls) * WORK_OF_A_POLL);
            take_steps(2000)
        };
        assert_eq!(check(), Ok(()));
        assert_eq!(Budget::new().steps(10_000).run(check), Ok(()));
    });
    assert_eq!(
        Budget::new().steps(3).run(|| Ok(attempt(1 << 20, || (0..9).for_each(|_| poll(1))))),
        Err(Error::TimedOut)
    );
}

#[test]
fn the_lowest_bound_on_memory_counts() {
    let claim = |bytes| catch(|| super::claim(bytes));
    let within = |bytes| Budget::new().memory(100).run(|| Budget::new().memory(200).run(|| claim(bytes)));
    assert_eq!((within(100), within(101), claim(usize::MAX)), (Ok(()), Err(Error::OutOfMemory), Ok(())));
    assert_eq!(Budget::new().memory(0).run(|| suspended(|| claim(1))), Ok(()));
}

#[test]
fn the_library_rounds_to_nearest_and_a_callback_as_its_host_does() {
    use std::hint::black_box;
    let quotients = || {
        black_box(
            [black_box(1.0) / 10.0, black_box(-1.0) / 10.0, black_box(f64::MIN_POSITIVE) / 4.0]
                .map(f64::to_bits),
        )
    };
    let standard = quotients();
    let check = || {
        let hosts = quotients();
        assert_eq!(
            catch(|| [quotients(), super::callback(quotients), quotients()]),
            Ok([standard, hosts, standard])
        );
        assert!(catch(|| invalid("stop")).is_err());
        assert_eq!(quotients(), hosts);
    };
    (0..5).for_each(|choice| super::floating_point::in_environment(choice, check));
}
