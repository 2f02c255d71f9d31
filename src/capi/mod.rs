//! The C facade. Each file of `headers` becomes the header of its name; `raw` holds what they share.
//!
//! # Safety
//!
//! Every function here has the same contract, which is libpoly's. A pointer is null or points to a live object
//! of its type: a constructed one, unless the function constructs it. Outputs may alias inputs. An object that one
//! thread changes is not used by another meanwhile. Each `unsafe` block below relies on that and on nothing else,
//! unless it says so.

#![allow(non_camel_case_types, non_snake_case, non_upper_case_globals, unsafe_code)]
#![allow(clippy::useless_conversion, reason = "C's long has 32 bits on Windows")]
#![allow(clippy::missing_safety_doc, clippy::upper_case_acronyms)]

#[macro_use]
mod raw;
mod headers;
