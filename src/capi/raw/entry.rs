//! The guard around every exported function. No unwinding crosses into C, and none turns into a value.

use std::cmp::Ordering;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, PoisonError};

use super::*;
use crate::budget;
use crate::budget::floating_point::Standard;

/// The path of an item inside the enclosing function.
macro_rules! function_path {
    () => {{
        fn here() {}
        std::any::type_name_of_val(&here)
    }};
}

/// The body of an exported function. On an error it reports the function and the cause, and aborts.
macro_rules! entry {
    ($body:expr) => {
        guard(function_path!(), || {
            // SAFETY: the caller keeps the contract that the module `capi` states.
            #[allow(unused_unsafe)]
            let result = unsafe { $body };
            result
        })
        .into_c()
    };
}

/// [`entry`] for a function that does no floating-point arithmetic. It spares the look at the environment, which
/// takes as long as the cheapest calls do. The differential fuzzer unmasks all traps, and so would find a wrong use.
macro_rules! plain_entry {
    ($body:expr) => {
        plain_guard(function_path!(), || {
            // SAFETY: as in `entry`.
            #[allow(unused_unsafe)]
            let result = unsafe { $body };
            result
        })
        .into_c()
    };
}

/// A guarded part of an exported function that calls the caller's code, which may throw a C++ exception or jump.
///
/// Rust can neither catch those nor run clean-ups for them with certainty, since the host may have another unwinder
/// than ours. So such a function makes its calls outside any guard, from frames that own nothing.
macro_rules! step {
    ($body:expr) => {
        guard_apart(function_path!(), || {
            // SAFETY: as in `entry`.
            #[allow(unused_unsafe)]
            let result = unsafe { $body };
            result
        })
    };
}

/// The `step` that stands for the call in a trace.
macro_rules! first_step {
    ($body:expr) => {{
        let path = function_path!();
        step!((trace_call(path), $body).1)
    }};
}

#[inline(never)]
pub(crate) fn guard_apart<T>(path: &'static str, body: impl FnOnce() -> T) -> T {
    or_die(path, body)
}

pub(crate) fn function_name(path: &'static str) -> &'static str {
    path.rsplit("::").nth(1).unwrap_or(path)
}

#[inline(always)]
pub(crate) fn guard<T>(path: &'static str, body: impl FnOnce() -> T) -> T {
    let _environment = Standard::enter();
    plain_guard(path, body)
}

#[inline(always)]
pub(crate) fn plain_guard<T>(path: &'static str, body: impl FnOnce() -> T) -> T {
    trace_call(path);
    or_die(path, body)
}

#[inline(always)]
fn or_die<T>(path: &'static str, body: impl FnOnce() -> T) -> T {
    match panic::catch_unwind(AssertUnwindSafe(body)) {
        Ok(result) => result,
        Err(payload) => die(path, payload),
    }
}

/// Receives the message of a fatal error.
#[derive(Clone, Copy)]
pub(crate) struct ErrorHandler {
    pub(crate) function: unsafe extern "C" fn(*const c_char, *mut c_void),
    /// The address of the caller's data.
    pub(crate) data: usize,
}

pub(crate) static ERROR_HANDLER: Mutex<Option<ErrorHandler>> = Mutex::new(None);

#[cold]
#[inline(never)]
fn die(path: &'static str, payload: Box<dyn std::any::Any + Send>) -> ! {
    let reopened =
        panic::catch_unwind(AssertUnwindSafe(|| budget::catch::<()>(|| panic::resume_unwind(payload))));
    let cause =
        reopened.ok().and_then(Result::err).map_or("internal error".to_owned(), |error| error.to_string());
    let message = format!("libpoly: {}: {cause}", function_name(path));
    let handler = *ERROR_HANDLER.lock().unwrap_or_else(PoisonError::into_inner);
    match handler {
        // SAFETY: whoever installed the handler vouched for it and for its data.
        Some(handler) => budget::callback(|| unsafe {
            (handler.function)(format!("{message}\0").as_ptr().cast(), handler.data as *mut c_void)
        }),
        None => _ = std::io::Write::write_all(&mut std::io::stderr(), format!("{message}\n").as_bytes()),
    }
    std::process::abort()
}

/// A result as the C type that a function returns.
pub(crate) trait IntoC<C> {
    fn into_c(self) -> C;
}

macro_rules! into_c {
    ($($from:ty => $to:ty, |$value:ident| $conversion:expr;)*) => {$(
        impl IntoC<$to> for $from {
            #[inline]
            fn into_c(self) -> $to {
                let $value = self;
                $conversion
            }
        }
    )*};
}

into_c! {
    bool => c_int, |flag| flag.into();
    Ordering => c_int, |ordering| ordering as c_int;
    u32 => usize, |count| count as usize;
    String => *mut c_char, |text| array(text.bytes().chain([0]).collect::<Vec<u8>>()).cast();
}

impl<T> IntoC<T> for T {
    #[inline]
    fn into_c(self) -> T {
        self
    }
}

impl<T> IntoC<*const T> for &T {
    #[inline]
    fn into_c(self) -> *const T {
        self
    }
}

impl<T> IntoC<*const T> for Option<&T> {
    #[inline]
    fn into_c(self) -> *const T {
        self.map_or(std::ptr::null(), |target| target)
    }
}

impl<T> IntoC<*mut T> for Option<*mut T> {
    #[inline]
    fn into_c(self) -> *mut T {
        self.unwrap_or_default()
    }
}
