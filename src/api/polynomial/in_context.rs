//! Results of the core as public values.

use crate::api::{Context, Polynomial};
use crate::mpoly::{Factorization, Poly};

/// A result whose polynomials get a context on their way out.
pub(crate) trait InContext {
    type Public;

    fn wrapped(self, context: &Context) -> Self::Public;
}

impl InContext for Poly {
    type Public = Polynomial;

    fn wrapped(self, context: &Context) -> Polynomial {
        context.wrap(self)
    }
}

impl InContext for (Poly, Poly) {
    type Public = (Polynomial, Polynomial);

    fn wrapped(self, context: &Context) -> Self::Public {
        (context.wrap(self.0), context.wrap(self.1))
    }
}

impl InContext for Vec<Poly> {
    type Public = Vec<Polynomial>;

    fn wrapped(self, context: &Context) -> Self::Public {
        self.into_iter().map(|p| context.wrap(p)).collect()
    }
}

impl InContext for Factorization {
    type Public = Vec<(Polynomial, u32)>;

    fn wrapped(self, context: &Context) -> Self::Public {
        self.into_iter().map(|(factor, multiplicity)| (context.wrap(factor), multiplicity)).collect()
    }
}
