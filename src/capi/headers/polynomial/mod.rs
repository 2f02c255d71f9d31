//! Multivariate polynomials. "Degree", "coefficient" and "leading" refer to the top variable, the highest one in
//! the context's order as it is at the time of the call.
//!
//! An external polynomial holds a reference to its context; for any other, the caller keeps the context alive.
//! Operands must have equal contexts, and an output takes theirs. A copy takes constant time.

mod arithmetic;
mod basics;
mod constraints;
mod inspection;
mod solving;
mod traversal;

pub(super) use arithmetic::store_division;
