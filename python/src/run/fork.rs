//! `os.fork` while other threads compute. A child would wait for ever for a lock that one of them held, so the fork
//! waits until each has paused at a poll of its budget, where it holds none.

use std::cell::Cell;
use std::sync::atomic::{AtomicUsize, Ordering::SeqCst};
use std::time::{Duration, Instant};

use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::PyDict;

/// A thread that takes longer is in one of GMP's long operations or in the user's code, and holds no lock either.
const MAX_WAIT: Duration = Duration::from_secs(1);
/// Waiting is by naps, since a lock or a condition variable could itself be inherited in use.
const NAP: Duration = Duration::from_micros(50);

static FORKS_UNDER_WAY: AtomicUsize = AtomicUsize::new(0);
/// The computations in all threads that have not paused.
static RUNNING: AtomicUsize = AtomicUsize::new(0);

thread_local! {
    /// This thread's computations, which nest through callbacks.
    static OWN: Cell<usize> = const { Cell::new(0) };
    /// Whether this thread is forking. Other handlers of the fork may compute meanwhile.
    static IS_FORKING: Cell<bool> = const { Cell::new(false) };
}

/// Counts as a running computation while it lives.
pub struct Computing(());

impl Computing {
    pub fn enter() -> Computing {
        OWN.set(OWN.get() + 1);
        RUNNING.fetch_add(1, SeqCst);
        give_way();
        Computing(())
    }
}

impl Drop for Computing {
    fn drop(&mut self) {
        OWN.set(OWN.get() - 1);
        RUNNING.fetch_sub(1, SeqCst);
    }
}

/// Pauses while another thread forks.
pub fn give_way() {
    while FORKS_UNDER_WAY.load(SeqCst) > 0 && !IS_FORKING.get() {
        RUNNING.fetch_sub(OWN.get(), SeqCst);
        while FORKS_UNDER_WAY.load(SeqCst) > 0 {
            std::thread::sleep(NAP);
        }
        RUNNING.fetch_add(OWN.get(), SeqCst);
    }
}

#[pyfunction]
fn before(py: Python<'_>) {
    IS_FORKING.set(true);
    FORKS_UNDER_WAY.fetch_add(1, SeqCst);
    let (own, start) = (OWN.get(), Instant::now());
    if RUNNING.load(SeqCst) > own {
        // A thread may need the interpreter to reach its next poll.
        py.detach(|| {
            while RUNNING.load(SeqCst) > own && start.elapsed() < MAX_WAIT {
                std::thread::sleep(NAP);
            }
        });
    }
}

#[pyfunction]
fn after_in_parent() {
    if IS_FORKING.replace(false) {
        FORKS_UNDER_WAY.fetch_sub(1, SeqCst);
    }
}

#[pyfunction]
fn after_in_child() {
    IS_FORKING.set(false);
    FORKS_UNDER_WAY.store(0, SeqCst);
    RUNNING.store(OWN.get(), SeqCst);
}

/// Does nothing after the first time.
pub fn install_handlers(py: Python<'_>) -> PyResult<()> {
    static INSTALLED: PyOnceLock<()> = PyOnceLock::new();
    INSTALLED.get_or_try_init(py, || register_at_fork(py)).copied()
}

fn register_at_fork(py: Python<'_>) -> PyResult<()> {
    // Windows has no fork.
    let Some(register) = py.import("os")?.getattr_opt("register_at_fork")? else { return Ok(()) };
    let handlers = PyDict::new(py);
    handlers.set_item("before", wrap_pyfunction!(before, py)?)?;
    handlers.set_item("after_in_parent", wrap_pyfunction!(after_in_parent, py)?)?;
    handlers.set_item("after_in_child", wrap_pyfunction!(after_in_child, py)?)?;
    register.call((), Some(&handlers)).map(drop)
}
