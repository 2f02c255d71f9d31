use crate::capi::raw::*;
use crate::{Error, Ideal, Polynomial};

/// The ideal that some polynomials generate, over the rationals or a prime field. It never changes, and it keeps its
/// context alive. Its basis is computed when a question first needs it, and is then kept. The caller deletes each
/// ideal, vector and polynomial that a function stores or returns.
#[derive(Clone)]
pub struct lpx_ideal_t {
    pub(super) context: Attached<lp_polynomial_context_t>,
    pub(super) ideal: Ideal,
}

impl lpx_ideal_t {
    /// The context, which has just told the Rust API its order.
    pub(super) fn context(&self) -> &Context {
        // SAFETY: it is attached.
        let context = unsafe { Context::of(self.context.pointer()) };
        context.api();
        context
    }

    pub(super) fn sibling(&self, ideal: Result<Ideal, Error>) -> *mut lpx_ideal_t {
        let ideal = ideal.or_raise();
        boxed(lpx_ideal_t { context: self.context.clone(), ideal })
    }

    pub(super) fn vector(&self, polys: Vec<Polynomial>) -> *mut lp_polynomial_vector_t {
        let polys = polys.into_iter().map(|p| p.poly).collect();
        boxed(lp_polynomial_vector_t { context: self.context.clone(), polys })
    }

    pub(super) fn variables(&self, variables: &[lp_variable_t]) -> Vec<crate::Variable> {
        variables.iter().map(|&x| self.context().variable(x)).collect()
    }
}
