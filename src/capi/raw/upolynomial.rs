//! The opaque univariate polynomial and its list of factors.

use std::sync::OnceLock;

use super::*;
use crate::real::Algebraic;
use crate::upoly::{ZPoly, over_ring};

#[derive(Clone)]
pub struct lp_upolynomial_struct {
    pub(crate) ring: RingPointer,
    /// Absent where it is the polynomial of `root`.
    own: Option<ZPoly>,
    /// The number that it defines, if it belongs to one.
    pub(crate) root: Option<Algebraic>,
    /// The constant and the leading coefficient as GMP integers, once a caller has asked for their addresses.
    lent: OnceLock<Box<[lp_integer_t; 2]>>,
}

impl lp_upolynomial_t {
    pub(crate) fn new(ring: RingPointer, f: ZPoly) -> Self {
        lp_upolynomial_t { own: Some(f.reduced(ring.core())), ring, root: None, lent: OnceLock::new() }
    }

    #[inline]
    pub(crate) fn defining(root: Algebraic) -> Self {
        lp_upolynomial_t { ring: Attached::NULL, own: None, root: Some(root), lent: OnceLock::new() }
    }

    #[inline]
    pub(crate) fn poly(&self) -> &ZPoly {
        self.own.as_ref().or(self.root.as_ref().map(Algebraic::polynomial)).expect("it has one or the other")
    }

    /// Makes it the polynomial of a number that is one of its roots.
    pub(crate) fn define(&mut self, root: Algebraic) {
        self.own = Some(self.poly()).filter(|&own| own != root.polynomial()).cloned();
        self.root = Some(root);
    }

    pub(crate) fn over_integers(&self) -> &ZPoly {
        require(self.ring.core().is_integers(), "the ring is not the integers");
        self.poly()
    }

    /// The polynomial of another operand, which must be over the same ring.
    pub(crate) fn partner<'a>(&self, other: &'a Self) -> &'a ZPoly {
        require(self.ring.core() == other.ring.core(), "the polynomials are over different rings");
        other.poly()
    }

    /// A new polynomial over the same ring.
    pub(crate) fn sibling(&self, f: ZPoly) -> *mut Self {
        boxed(Self::new(self.ring.clone(), f))
    }

    pub(crate) fn map(&self, f: impl FnOnce(&ZPoly, &Ring) -> ZPoly) -> *mut Self {
        self.sibling(f(self.poly(), self.ring.core()))
    }

    pub(crate) fn combine(&self, other: &Self, f: impl FnOnce(&ZPoly, &ZPoly, &Ring) -> ZPoly) -> *mut Self {
        self.sibling(f(self.poly(), self.partner(other), self.ring.core()))
    }

    pub(crate) fn update(&mut self, f: impl FnOnce(&ZPoly, &Ring) -> ZPoly) {
        *self = Self::new(self.ring.clone(), f(self.poly(), self.ring.core()));
    }

    pub(crate) fn constant_and_leading(&self) -> &[lp_integer_t; 2] {
        self.lent.get_or_init(|| {
            Box::new([self.poly().coefficient(0), self.poly().leading()].map(|c| c.clone().into_big()))
        })
    }

    pub(crate) fn factored(
        &self,
        factor: fn(&ZPoly, &Ring) -> over_ring::Factors,
    ) -> *mut lp_upolynomial_factors_t {
        let factors = factor(self.poly(), self.ring.core());
        let powers =
            factors.powers.into_iter().map(|(f, multiplicity)| (self.sibling(f), multiplicity)).collect();
        boxed(lp_upolynomial_factors_t { constant: factors.constant.into_big(), powers })
    }
}

impl Show for lp_upolynomial_t {
    fn show(&self) -> String {
        print::univariate(self.poly(), self.ring.core(), style())
    }
}

/// Whether it deletes its factors is the caller's choice, so it has no destructor of its own.
pub struct lp_upolynomial_factors_struct {
    pub(crate) constant: lp_integer_t,
    pub(crate) powers: Vec<(*mut lp_upolynomial_t, usize)>,
}
