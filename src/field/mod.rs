//! Towers of algebraic extensions of the rationals or of a prime field: arithmetic, norms and factoring.

mod element;
mod euclid;
mod factor;
mod norm;
mod real_point;
#[cfg(test)]
mod tests;
mod tower;
mod trager;

pub(crate) use element::Element;
pub(crate) use tower::Tower;
