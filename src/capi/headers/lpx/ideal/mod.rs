//! Ideals, their Gröbner bases, and the solutions of polynomial systems.

mod construction;
mod handle;
mod questions;
mod solutions;
mod zero_dimensional;
