//! Ctrl-C, and a line of progress on the terminal.

use std::io::{self, IsTerminal};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use ferropoly::{Budget, Error};
use signal_hook::consts::SIGINT;
use signal_hook::flag;

pub const INTERRUPTED: u8 = 130;
const CLEAR_LINE: &str = "\r\x1b[K";

pub struct Watch {
    /// While it is set, Ctrl-C ends the process at once: nothing is under way, or it was pressed before.
    must_exit: Arc<AtomicBool>,
    shows_progress: bool,
}

impl Watch {
    pub fn new(is_quiet: bool) -> io::Result<Watch> {
        let must_exit = Arc::new(AtomicBool::new(true));
        flag::register_conditional_shutdown(SIGINT, INTERRUPTED.into(), must_exit.clone())?;
        flag::register(SIGINT, must_exit.clone())?;
        Ok(Watch { must_exit, shows_progress: !is_quiet && io::stderr().is_terminal() })
    }

    /// Runs `work` until Ctrl-C cancels it, and counts its seconds beside the label.
    pub fn run<T>(&self, label: &str, work: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
        let (start, shown) = (Instant::now(), Arc::new(AtomicU64::new(0)));
        let is_cancelled = {
            let (pressed, shown) = (self.must_exit.clone(), shown.clone());
            let label = self.shows_progress.then(|| label.to_owned());
            move || {
                if let Some(label) = &label {
                    let seconds = start.elapsed().as_secs();
                    if shown.swap(seconds, Relaxed) < seconds {
                        eprint!("{CLEAR_LINE}{label}: working for {seconds} s; Ctrl-C stops");
                    }
                }
                pressed.load(Relaxed)
            }
        };
        self.must_exit.store(false, Relaxed);
        let result = Budget::new().cancel_when(is_cancelled).run(work);
        if shown.load(Relaxed) > 0 {
            eprint!("{CLEAR_LINE}");
        }
        if self.must_exit.swap(true, Relaxed) { Err(Error::Cancelled) } else { result }
    }
}
