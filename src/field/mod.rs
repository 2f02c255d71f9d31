//! Towers of algebraic extensions of the rationals or of a prime field: arithmetic, norms and factoring.

mod basis;
mod element;
mod euclid;
mod factor;
mod finite;
mod lenstra;
mod level;
mod linear_system;
mod modular_gcd;
mod multivariate;
mod norm;
mod places;
#[cfg(test)]
mod tests;
mod tower;
mod trager;
mod triangular;

pub(crate) use element::Element;
pub(crate) use tower::Tower;
pub(crate) use triangular::TriangularSet;
