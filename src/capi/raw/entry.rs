//! The guard around every exported function. No unwinding crosses into C, and none turns into a value.

use std::cmp::Ordering;
use std::panic::{self, AssertUnwindSafe};
use std::sync::{Mutex, PoisonError};

use super::*;
use crate::budget;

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

pub(crate) fn function_name(path: &'static str) -> &'static str {
    path.rsplit("::").nth(1).unwrap_or(path)
}

#[inline(always)]
pub(crate) fn guard<T>(path: &'static str, body: impl FnOnce() -> T) -> T {
    trace_call(path);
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
        Some(handler) => unsafe {
            (handler.function)(format!("{message}\0").as_ptr().cast(), handler.data as *mut c_void)
        },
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
