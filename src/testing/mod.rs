//! What the property tests share. `FERROPOLY_SEED` sets the seed of each test's first case, and
//! `FERROPOLY_SECONDS` makes each test draw cases for that long.

mod generate;
pub(crate) mod oracle;

use std::fmt::Debug;
use std::time::{Duration, Instant};

pub(crate) use generate::{Gen, poly, univariate};

use crate::budget::floating_point::in_environment;
use crate::budget::{Budget, Error, catch};

/// Turns a hang into a failure that names its seed.
const WATCHDOG: Duration = Duration::from_secs(300);
/// Up to this many steps, an operation is stopped at every count; then the counts thin out.
const EXHAUSTIVE_STEPS: u64 = 400;

fn setting<T: std::str::FromStr>(name: &str) -> Option<T> {
    std::env::var(name).ok().map(|text| text.parse().unwrap_or_else(|_| panic!("{name} is not a number")))
}

/// Checks a property on this many cases. Every other one runs under a budget, where some algorithms differ,
/// and the cases take turns in the floating-point environments that a host may have set.
pub(crate) fn for_all(cases: u64, property: impl Fn(&mut Gen)) {
    struct Case(u64);
    impl Drop for Case {
        fn drop(&mut self) {
            if std::thread::panicking() {
                eprintln!("FERROPOLY_SEED={} repeats this case", self.0);
            }
        }
    }
    let first: u64 = setting("FERROPOLY_SEED").unwrap_or(1);
    let end = setting("FERROPOLY_SECONDS").map(|seconds| Instant::now() + Duration::from_secs_f64(seconds));
    for round in
        (0..).take_while(|&round| end.map_or(round < cases, |end| round == 0 || Instant::now() < end))
    {
        let case = Case(first.wrapping_add(round));
        let run = || catch(|| property(&mut Gen::new(case.0)));
        let budgeted = || if case.0 % 2 == 1 { Budget::new().timeout(WATCHDOG).run(run) } else { run() };
        let outcome = in_environment(case.0, budgeted);
        assert_eq!(outcome, Ok(()));
    }
}

/// Stops `operation` at each step count in turn, on fresh inputs, and then runs it again on what it left.
pub(crate) fn check_stops<I, O: PartialEq + Debug>(inputs: impl Fn() -> I, operation: impl Fn(&I) -> O) {
    let (expected, mut steps) = (operation(&inputs()), 0);
    loop {
        let inputs = inputs();
        match Budget::new().steps(steps).run(|| Ok(operation(&inputs))) {
            Ok(result) => return assert_eq!(result, expected),
            Err(error) => assert_eq!(error, Error::TimedOut),
        }
        assert_eq!(operation(&inputs), expected, "after a stop at step {steps}");
        steps += if steps < EXHAUSTIVE_STEPS { 1 } else { steps / 8 };
    }
}
