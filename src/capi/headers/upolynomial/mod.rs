//! Univariate polynomials over a ring, to which each holds a reference. Every polynomial that a function returns
//! is new, for the caller to delete. Operands must be over the same ring.

mod arithmetic;
mod basics;
mod solving;

pub(super) use arithmetic::put_pair;
pub(super) use solving::{put_extended_gcd, put_roots_modulo, put_sturm_sequence};
