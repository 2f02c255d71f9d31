//! Printing and parsing.

mod lexer;
pub(crate) mod parse;
mod parse_value;
pub(crate) mod print;
#[cfg(test)]
mod tests;
