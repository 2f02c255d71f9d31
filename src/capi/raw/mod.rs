//! What the functions share: the guard around each call, pointer casts, C's allocator, and the conversions
//! between the public structs and the core's types.

#[macro_use]
mod entry;
#[macro_use]
mod attempt;
mod bridge;
mod context;
mod counted;
mod intervals;
mod memory;
mod numbers;
mod output;
mod pointer;
mod polynomial;
mod spare;
mod upolynomial;
mod value;
mod variables;

pub(super) use std::ffi::{c_char, c_int, c_long, c_uint, c_ulong, c_void};

pub(super) use attempt::*;
pub(super) use bridge::*;
pub(super) use context::*;
pub(super) use counted::*;
pub(super) use entry::*;
pub(super) use intervals::*;
pub(super) use libc::FILE;
pub(super) use memory::*;
pub(super) use numbers::*;
pub(super) use output::*;
pub(super) use pointer::*;
pub(super) use polynomial::*;
pub(super) use spare::*;
pub(super) use upolynomial::*;
pub(super) use value::*;
pub(super) use variables::*;

pub(super) use super::headers::types::*;
pub(super) use crate::budget::{invalid, limits, require};
pub(super) use crate::number::{Dyadic, Int, Ratio, Ring};
pub(super) use crate::real::{Interval, Number, Value};
pub(super) use crate::text::print;
