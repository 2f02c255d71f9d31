//! SMT-LIB 2.6, for the reals and for prime fields.

mod model;
mod operators;
mod prime_field;
mod reader;
mod symbols;
mod syntax;
mod term;
mod unknowns;
mod value;
mod writer;

pub(crate) use model::Model;
pub(crate) use reader::{Reader, Request};
pub(crate) use writer::{UniqueNames, Writer};
