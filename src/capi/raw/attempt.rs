//! The guard around the `lpx_` functions, which return a status where the others abort.

use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use super::*;
use crate::budget::{self, Budget, Error};

/// The body of a function that takes a budget, which may be null, and returns a status. The listed outputs are
/// checked first. The body must do all its computing before it stores the first result.
macro_rules! attempt {
    ($budget:expr, [$($output:expr),*], $body:expr) => {
        plain_entry!(run_under($budget.as_ref(), || {
            $(require(!$output.is_null(), "an output pointer is null");)*
            $body
        }))
    };
}

pub struct lpx_budget_struct {
    pub(crate) bounds: Budget,
    pub(crate) is_cancelled: Arc<AtomicBool>,
}

impl lpx_budget_struct {
    pub(crate) fn new() -> Self {
        let is_cancelled = Arc::new(AtomicBool::new(false));
        lpx_budget_struct { bounds: Budget::new().cancel_flag(is_cancelled.clone()), is_cancelled }
    }
}

const MESSAGE_BYTES: usize = 256;

thread_local! {
    /// A terminated string. An array needs no destructor, so it leaves nothing behind a thread.
    static MESSAGE: Cell<[u8; MESSAGE_BYTES]> = const { Cell::new([0; MESSAGE_BYTES]) };
}

pub(crate) fn last_message() -> *const c_char {
    MESSAGE.with(|message| message.as_ptr().cast_const().cast())
}

pub(crate) fn run_under(budget: Option<&lpx_budget_struct>, work: impl FnOnce()) -> lpx_status_t {
    let outcome = match budget {
        Some(budget) => budget.bounds.run(|| budget::catch(work)),
        None => budget::catch(work),
    };
    outcome.map_or_else(report, |()| lpx_status_t::LPX_DONE)
}

#[cold]
fn report(error: Error) -> lpx_status_t {
    let (text, mut message) = (error.to_string(), [0; MESSAGE_BYTES]);
    let len = (0..MESSAGE_BYTES).rfind(|&len| text.is_char_boundary(len)).unwrap_or(0);
    message[..len].copy_from_slice(&text.as_bytes()[..len]);
    MESSAGE.set(message);
    match error {
        Error::TimedOut => lpx_status_t::LPX_TIMED_OUT,
        Error::Cancelled => lpx_status_t::LPX_CANCELLED,
        Error::InvalidArgument(_) | Error::Syntax { .. } => lpx_status_t::LPX_INVALID_ARGUMENT,
        Error::OutOfMemory => lpx_status_t::LPX_OUT_OF_MEMORY,
        Error::OverLimit(_) => lpx_status_t::LPX_OVER_LIMIT,
    }
}

/// A caller's string, which must be UTF-8.
pub(crate) unsafe fn utf8<'a>(text: *const c_char) -> &'a str {
    // SAFETY: it points to a terminated string.
    let text = unsafe { c_string(text) }.to_str();
    text.unwrap_or_else(|error| {
        invalid(&format!("the text is not UTF-8 from byte {}", error.valid_up_to() + 1))
    })
}
