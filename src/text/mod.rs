//! Printing and parsing.

pub(crate) mod formula;
mod lexer;
pub(crate) mod msolve;
pub(crate) mod parse;
mod parse_value;
pub(crate) mod print;
pub(crate) mod readable;
pub(crate) mod smtlib;
#[cfg(test)]
mod tests;
