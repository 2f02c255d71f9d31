//! Dense univariate polynomials: arithmetic, gcd, factoring, root isolation and refinement.

mod divide;
mod evaluate;
mod factor;
mod gcd;
pub(crate) mod lattice;
pub(crate) mod modular;
mod modular_gcd;
mod modular_quotient;
mod multiply;
pub(crate) mod over_ring;
mod power;
mod root_bound;
pub(crate) mod roots;
mod square_free;
mod sturm;
mod taylor_shift;
#[cfg(test)]
pub(crate) mod tests;
mod zpoly;

pub(crate) use factor::Hensel;
pub(crate) use zpoly::ZPoly;
