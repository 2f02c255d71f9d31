//! What tells a root from the others of its polynomial: a range, and where that is not enough, a Thom encoding.

use std::sync::{Arc, Mutex};

use crate::mpoly::Poly;
use crate::number::{Dyadic, Ratio, Sign};
use crate::real::Algebraic;

/// An open interval without 0, at whose ends the polynomial does not vanish. A missing end is infinite.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Range {
    pub(super) lo: Option<Dyadic>,
    pub(super) hi: Option<Dyadic>,
}

impl Range {
    pub(super) fn between(lo: Dyadic, hi: Dyadic) -> Range {
        Range { lo: Some(lo), hi: Some(hi) }
    }

    pub(super) fn negated(&self) -> Range {
        Range { lo: self.hi.as_ref().map(|end| -end), hi: self.lo.as_ref().map(|end| -end) }
    }

    pub(super) fn sign(&self) -> Sign {
        if self.lo.as_ref().is_some_and(|lo| lo.sign() >= 0) { 1 } else { -1 }
    }
}

/// Where a root lies among the real numbers.
pub(super) enum Place {
    /// Its polynomial has integer coefficients.
    Real(Algebraic),
    Infinitesimal,
    Infinite,
    /// Between these closed bounds, which narrow as it is refined.
    Finite(Mutex<(Dyadic, Dyadic)>),
}

impl Place {
    pub(super) fn between(lo: &Dyadic, hi: &Dyadic) -> Place {
        Place::Finite(Mutex::new((lo.clone(), hi.clone())))
    }
}

/// What tells a simple root of a polynomial from the others.
pub(super) struct Location {
    pub(super) range: Range,
    pub(super) place: Place,
    /// Present if the range holds other roots.
    pub(super) encoding: Option<Encoding>,
    /// The sign of the polynomial just below the root.
    pub(super) sign_below: Sign,
    /// Whether its standard part is known to be a simple root of the polynomial's standard part.
    pub(super) is_regular: bool,
}

/// The signed remainder sequence of two polynomials in `X`, each member up to a positive factor.
pub(super) struct Chain {
    /// The coefficients of each member's normal form, and the sign that turns that into the member.
    pub(super) members: Vec<(Vec<Poly>, Sign)>,
    pub(super) last: Poly,
}

/// The roots of a square-free polynomial in a range.
pub(super) struct Cluster {
    pub(super) f: Poly,
    pub(super) sturm: Arc<Chain>,
    pub(super) range: Range,
    /// The variations of the Sturm sequence at the lower end.
    pub(super) variations: i64,
    /// The derivatives that tell some roots apart, from the lowest degree up.
    pub(super) derivatives: Vec<Poly>,
    /// Each product times `f'`, modulo `f`. The first product is 1.
    pub(super) products: Vec<Poly>,
    /// Ascending. In the end each has one root.
    pub(super) classes: Vec<Class>,
}

#[derive(Clone)]
pub(super) struct Class {
    pub(super) roots: i64,
    /// Of the cluster's derivatives.
    pub(super) signs: Vec<Sign>,
    /// Of the derivative that was looked at last.
    pub(super) last_sign: Sign,
    pub(super) product_signs: Vec<Sign>,
    /// Its row of the inverse matrix.
    pub(super) weights: Vec<Ratio>,
}

/// One root of a cluster.
pub(super) struct Encoding {
    pub(super) cluster: Arc<Cluster>,
    /// The number of roots of the cluster below it.
    pub(super) rank: usize,
}
