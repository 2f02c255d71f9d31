//! Facts about shared data that are computed once.

use std::sync::OnceLock;

/// The fact in `slot`, computed first if need be. No lock is held meanwhile, so another thread that needs the fact
/// keeps to its own budget, and a forked child does not wait for a thread that it lacks.
pub(crate) fn learn<T>(slot: &OnceLock<T>, compute: impl FnOnce() -> T) -> &T {
    slot.get().unwrap_or_else(|| {
        let fact = compute();
        slot.get_or_init(|| fact)
    })
}
