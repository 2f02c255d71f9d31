//! Printing and parsing.

pub(crate) mod print;
