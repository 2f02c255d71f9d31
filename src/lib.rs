#![deny(unsafe_code)]
mod budget;
#[cfg(feature = "capi")]
mod capi;
mod mpoly;
mod number;
mod real;
mod sample;
mod text;
mod upoly;
pub use budget::{Budget, Error};
