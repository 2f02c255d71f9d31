//! Formulas in infix notation, as in `exists x: x^2 + b*x + c = 0 and x > 0`.

mod read;
#[cfg(test)]
mod tests;
mod write;

pub(crate) use read::read;
pub(crate) use write::write;
