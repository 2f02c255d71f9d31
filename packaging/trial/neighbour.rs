//! Another Rust library in the same program.

/// Unwinds with `value`, catches it, and returns it.
#[no_mangle]
pub extern "C" fn neighbour_catch(value: i32) -> i32 {
    let payload = std::panic::catch_unwind(|| std::panic::resume_unwind(Box::new(value))).unwrap_err();
    *payload.downcast().unwrap()
}
