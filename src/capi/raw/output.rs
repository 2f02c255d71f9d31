//! Writing to C streams, and the two settings that the API makes global: the output language and tracing.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::*;

/// An object's printed form.
pub(crate) trait Show {
    fn show(&self) -> String;
}

/// Writes `text` and returns its length, or a negative number if the stream fails.
pub(crate) unsafe fn emit(stream: *mut FILE, text: String) -> c_int {
    require(!stream.is_null(), "the stream is null");
    // SAFETY: the stream is open, and the text is that long.
    let written = unsafe { libc::fwrite(text.as_ptr().cast(), 1, text.len(), stream) };
    if written == text.len() { c_int::try_from(written).unwrap_or(c_int::MAX) } else { -1 }
}

pub(crate) static IS_PYTHON_STYLE: AtomicBool = AtomicBool::new(false);

pub(crate) fn style() -> print::Style {
    if IS_PYTHON_STYLE.load(Ordering::Relaxed) { print::Style::Python } else { print::Style::Caret }
}

pub(crate) struct Trace {
    tags: Vec<String>,
    /// The address of the stream; zero for standard error.
    pub(crate) stream: usize,
    pub(crate) calls: BTreeMap<&'static str, u64>,
}

static TRACE: Mutex<Trace> = Mutex::new(Trace { tags: Vec::new(), stream: 0, calls: BTreeMap::new() });
static IS_TRACING: AtomicBool = AtomicBool::new(false);

pub(crate) fn trace() -> MutexGuard<'static, Trace> {
    TRACE.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Trace {
    pub(crate) fn set_tag(&mut self, tag: &std::ffi::CStr, is_enabled: bool) {
        let tag = tag.to_string_lossy();
        self.tags.retain(|other| *other != tag);
        self.tags.extend(is_enabled.then(|| tag.into_owned()));
        self.tags.shrink_to_fit();
        IS_TRACING.store(!self.tags.is_empty(), Ordering::Relaxed);
    }
}

#[inline(always)]
pub(crate) fn trace_call(path: &'static str) {
    #[cold]
    #[inline(never)]
    fn record(path: &'static str) {
        let (mut trace, name) = (trace(), function_name(path));
        let subject = name.split_once('_').map_or(name, |(_, subject)| subject);
        if trace.tags.iter().any(|tag| subject.starts_with(tag.as_str())) {
            *trace.calls.entry(name).or_default() += 1;
            match trace.stream {
                0 => _ = std::io::Write::write_all(&mut std::io::stderr(), format!("{name}\n").as_bytes()),
                // SAFETY: the caller keeps the trace stream open while it is set.
                stream => _ = unsafe { emit(stream as *mut FILE, format!("{name}\n")) },
            }
        }
    }
    if IS_TRACING.load(Ordering::Relaxed) {
        record(path);
    }
}
