//! Polynomials in a context: the one home, under both faces, of the choice of ring, the use of the cache and the
//! checks on arguments. Operands are reduced in the ring, and so are results.

mod arithmetic;
mod elimination;
mod sampling;
mod solver_factors;

use crate::budget::{invalid, require};
use crate::mpoly::{Order, Poly, Var};
use crate::number::Ring;
use crate::sample::Cache;

/// What an operation needs of a context.
#[derive(Clone, Copy)]
pub(crate) struct Algebra<'a> {
    pub(crate) ring: &'a Ring,
    pub(crate) order: Order<'a>,
    /// It holds results over the integers only.
    pub(crate) cache: &'a Cache,
}

impl Algebra<'_> {
    /// For the operations that need the real numbers.
    #[inline]
    pub(crate) fn require_integers(self) -> Self {
        require(self.ring.is_integers(), "the ring is not the integers");
        self
    }

    /// The top variable, which both must have.
    #[inline]
    fn common_top(self, p: &Poly, q: &Poly) -> Var {
        match p.top_variable(self.order) {
            Some(top) if q.top_variable(self.order) == Some(top) => top,
            _ => invalid("the polynomials do not have the same top variable"),
        }
    }
}
