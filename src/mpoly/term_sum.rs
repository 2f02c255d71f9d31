//! A polynomial that terms are added to one at a time, in near-linear time overall.

use std::sync::OnceLock;

use smallvec::SmallVec;

use super::{Poly, Var};
use crate::budget;
use crate::number::{Int, Ring};

/// Up to this size a new term is merged at once, which keeps reading free of any check but one branch.
const EAGER_MAX_TERMS: usize = 24;

#[derive(Default)]
pub(crate) struct TermSum {
    base: Poly,
    pending: Option<Box<Pending>>,
}

type Powers = SmallVec<[(Var, u32); 4]>;

struct Pending {
    terms: Vec<(Int, Powers)>,
    ring: Ring,
    /// The whole sum, once it has been read.
    total: OnceLock<Poly>,
}

impl TermSum {
    #[inline]
    pub(crate) fn get(&self) -> &Poly {
        match &self.pending {
            None => &self.base,
            Some(pending) => pending.total(&self.base),
        }
    }

    pub(crate) fn add_term(&mut self, coefficient: Int, powers: &[(Var, u32)], ring: &Ring) {
        if let Some(total) = self.pending.as_mut().and_then(|pending| pending.total.take()) {
            *self = total.into();
        }
        if self.pending.is_none() && self.base.len() < EAGER_MAX_TERMS {
            self.base = (&self.base + &Poly::from_terms([(coefficient, powers)].into_iter())).reduced(ring);
            return;
        }
        let new = || Box::new(Pending { terms: Vec::new(), ring: ring.clone(), total: OnceLock::new() });
        self.pending.get_or_insert_with(new).terms.push((coefficient, powers.into()));
    }
}

impl Pending {
    #[cold]
    fn total(&self, base: &Poly) -> &Poly {
        let terms = self.terms.iter().map(|(coefficient, powers)| (coefficient.clone(), &powers[..]));
        self.total.get_or_init(|| budget::suspended(|| (base + &Poly::from_terms(terms)).reduced(&self.ring)))
    }
}

impl From<Poly> for TermSum {
    #[inline]
    fn from(base: Poly) -> TermSum {
        TermSum { base, pending: None }
    }
}
