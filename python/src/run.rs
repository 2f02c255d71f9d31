//! Calls into the library: the limits, Ctrl-C, and errors as exceptions.

mod fork;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use ferropoly::{Budget, Error};
use pyo3::exceptions::{PyMemoryError, PyOverflowError, PyTimeoutError, PyZeroDivisionError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;

pyo3::import_exception!(polypy, DomainError);
pyo3::import_exception!(polypy, ParseError);

/// Looking for signals takes the interpreter's lock, so it is done only this often.
const SIGNAL_PERIOD: Duration = Duration::from_millis(20);

/// Each change under these locks is complete or not begun, so poisoning means nothing.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Runs Python's signal handlers now and then, and keeps what one of them raises.
#[derive(Default)]
struct Signals {
    last_look: Option<Instant>,
    raised: Option<PyErr>,
}

impl Signals {
    fn have_raised(&mut self) -> bool {
        let now = Instant::now();
        if self.raised.is_none() && now - *self.last_look.get_or_insert(now) >= SIGNAL_PERIOD {
            self.raised =
                Python::try_attach(|py| py.check_signals().and_then(|()| crate::progress::tick(py)).err())
                    .flatten();
            self.last_look = Some(Instant::now());
        }
        self.raised.is_some()
    }
}

/// The budget that the enclosing `time_limit` and `memory_limit` blocks leave.
fn limits(py: Python<'_>) -> PyResult<Budget> {
    static LIMITS: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    static CLOCK: PyOnceLock<Py<PyAny>> = PyOnceLock::new();
    let current = LIMITS.import(py, "polypy._limits", "current_limits")?.call0()?;
    let (deadline, bytes): (Option<f64>, Option<usize>) = current.extract()?;
    let budget = Budget::new().memory(bytes.unwrap_or(usize::MAX));
    let Some(deadline) = deadline else { return Ok(budget) };
    let now: f64 = CLOCK.import(py, "time", "monotonic")?.call0()?.extract()?;
    Ok(budget.timeout(Duration::try_from_secs_f64((deadline - now).max(0.0)).unwrap_or(Duration::MAX)))
}

/// Runs `work` under the current limits and Ctrl-C, while other Python threads go on. Operators inside it
/// raise exceptions too, where they would otherwise panic.
pub fn run<T: Send>(py: Python<'_>, work: impl FnOnce() -> Result<T, Error> + Send) -> PyResult<T> {
    fork::install_handlers(py)?;
    let signals = Arc::new(Mutex::new(Signals::default()));
    let watched = signals.clone();
    let budget = limits(py)?.cancel_when(move || {
        fork::give_way();
        lock(&watched).have_raised()
    });
    let result = py.detach(|| {
        let _computing = fork::Computing::enter();
        budget.run(work)
    });
    // A handler's exception is never lost, even if `work` made a partial result of the stop.
    let raised = lock(&signals).raised.take();
    raised.map_or_else(|| result.map_err(exception), Err)
}

/// The exception for an error of the library.
pub fn exception(error: Error) -> PyErr {
    let message = error.to_string();
    match error {
        Error::TimedOut => PyTimeoutError::new_err(message),
        Error::OutOfMemory => PyMemoryError::new_err(message),
        Error::OverLimit(_) => PyOverflowError::new_err(message),
        Error::Syntax { line, column, cause } => ParseError::new_err((line, column, cause)),
        _ if message == "division by zero" => PyZeroDivisionError::new_err(message),
        _ => DomainError::new_err(message),
    }
}

/// The error for an argument outside an operation's domain.
pub fn invalid(cause: &str) -> Error {
    Error::InvalidArgument(cause.to_owned())
}
