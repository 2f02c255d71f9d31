//! Exact polynomials and real algebraic numbers for SMT solvers: an independent implementation of libpoly's API,
//! and a Rust library in its own right.
//!
//! ```
//! use ferropoly::{Assignment, Context, Real};
//!
//! let context = Context::new();
//! let (x, y) = (context.variable("x"), context.variable("y"));
//! let circle = context.parse("x^2 + y^2 - 4")?;
//!
//! // Over x = sqrt(2), the circle has y = -sqrt(2) and y = sqrt(2).
//! let root_two = Real::from(2).root(2)?;
//! let mut point = Assignment::new(&context);
//! point.set(&x, root_two.clone());
//! assert_eq!(circle.roots(&point)?, [-&root_two, root_two.clone()]);
//!
//! point.set(&y, root_two);
//! assert!(circle.sign(&point)?.is_eq());
//! # Ok::<(), ferropoly::Error>(())
//! ```
//!
//! Every answer is exact. Operations that can be costly or can fail return [`Result`], and stop when a [`Budget`]
//! is spent. Operators cannot, so they panic on a division by zero or past a size limit, as Rust's integers do.
//! Errors travel inside the library by unwinding, so it needs `panic = "unwind"`. All types are `Send` and `Sync`.

#![deny(unsafe_code)]
#![warn(missing_docs)]
// Parts of the core serve only the C face.
#![cfg_attr(not(feature = "capi"), allow(dead_code, unused_imports))]

// The layers. Each uses only those before it.
mod budget;

mod number;

mod upoly;

mod mpoly;

mod field;

mod real;

mod sample;

mod algebra;

mod linear;

mod ideal;

mod cad;

mod rcf;

mod logic;

mod text;

#[cfg(test)]
mod testing;

// The two faces.
mod api;
#[cfg(feature = "capi")]
mod capi;

pub use api::*;
pub use budget::{Budget, Error};
/// The integers and rationals that cross this crate's boundary.
pub use rug;
