//! What a program that embeds the crate relies on: threads, budgets, and text that stays readable.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Barrier};
use std::time::Duration;

use ferropoly::{Assignment, Budget, Context, Error, Polynomial, Real, Variable};

const _: () = {
    const fn is_shareable<T: Send + Sync>() {}
    is_shareable::<(Assignment, Budget, Context, Error, Polynomial, Real, Variable)>();
};

/// A polynomial, and a point below its top variable about which nothing is known yet.
fn problem() -> Result<(Polynomial, Assignment), Error> {
    let context = Context::new();
    let mut point = Assignment::new(&context);
    point.set(&context.variable("x"), "<(x^2 - 2)(x^3 - 7), (1, 3/2)>".parse::<Real>()?);
    Ok((context.parse("(y - x)^2 (y^2 - x) + (x^2 - 2) y^5")?, point))
}

#[test]
fn threads_share_a_context_while_some_are_stopped() -> Result<(), Error> {
    let (p, point) = problem()?;
    let expected = p.roots(&point)?;
    assert_eq!(expected.len(), 3);
    for round in 0..40 {
        let ((p, point), start) = (problem()?, Barrier::new(4));
        let work = |steps: u64| {
            start.wait();
            let stopped = Budget::new().steps(steps).run(|| p.roots(&point));
            assert!(stopped == Err(Error::TimedOut) || stopped.as_ref() == Ok(&expected));
            assert_eq!(p.roots(&point).as_ref(), Ok(&expected));
        };
        std::thread::scope(|scope| (0..4).for_each(|i| _ = scope.spawn(move || work(round * (1 + 3 * i)))));
    }
    Ok(())
}

#[test]
fn a_deadline_or_another_thread_stops_a_long_call() -> Result<(), Error> {
    let p = Context::new().parse("x + y + z + w + 1")?;
    assert_eq!(Budget::new().timeout(Duration::from_millis(10)).run(|| p.pow(120)), Err(Error::TimedOut));
    let flag = Arc::new(AtomicBool::new(false));
    let budget = Budget::new().cancel_flag(flag.clone());
    let worker = std::thread::spawn(move || budget.run(|| p.pow(120)));
    std::thread::sleep(Duration::from_millis(10));
    flag.store(true, Ordering::Relaxed);
    assert_eq!(worker.join().unwrap(), Err(Error::Cancelled));
    Ok(())
}

#[test]
fn text_from_earlier_releases_is_still_read() -> Result<(), Error> {
    let context = Context::new();
    for line in include_str!("fixtures/printed.txt").lines().filter(|line| !line.starts_with('#')) {
        match line.split(" | ").collect::<Vec<_>>()[..] {
            ["polynomial", printed, plain] => assert_eq!(context.parse(printed)?, context.parse(plain)?),
            ["real", printed, plain] => assert_eq!(printed.parse::<Real>()?, plain.parse()?),
            _ => panic!("unreadable line: {line}"),
        }
    }
    Ok(())
}
