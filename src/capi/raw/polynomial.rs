//! The opaque multivariate polynomial and vector.

use std::hash::BuildHasher;
use std::sync::OnceLock;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::*;
use crate::algebra::Algebra;
use crate::mpoly::{Factorization, Listing, Poly, TermSum, Var};
use crate::sample::Section;

pub struct lp_polynomial_struct {
    sum: TermSum,
    context: *const lp_polynomial_context_t,
    /// A reference to the context if the polynomial is external, and otherwise null.
    attachment: Attached<lp_polynomial_context_t>,
    /// Zero until it is computed.
    hash: AtomicUsize,
    /// Its variables, if it had only a few when it was made external and has not changed. Solvers ask all their
    /// constraints for the top variable again and again, and this spares them a cache miss each time.
    few_vars: [Var; FEW],
    few_var_count: u32,
    /// That of its first traversal, if it is short. cvc5 traverses two constraints for each comparison of a sort.
    listing: OnceLock<Box<KeptListing>>,
}

struct KeptListing {
    /// The version of the order that it was last seen to follow.
    version: AtomicUsize,
    listing: Listing,
}

const FEW: usize = 7;
const MAX_LISTED_TERMS: usize = 256;

impl lp_polynomial_t {
    #[inline]
    pub(crate) fn new(context: *const lp_polynomial_context_t, p: Poly) -> Self {
        require(!context.is_null(), "the context is null");
        lp_polynomial_t {
            sum: p.into(),
            context,
            attachment: Attached::NULL,
            hash: 0.into(),
            few_vars: [0; FEW],
            few_var_count: 0,
            listing: OnceLock::new(),
        }
    }

    /// A polynomial in the same context, which is not external.
    #[inline]
    pub(crate) fn sibling(&self, p: Poly) -> Self {
        Self::new(self.context, p)
    }

    #[inline]
    pub(crate) fn copy(&self) -> Self {
        lp_polynomial_t {
            hash: self.hash.load(Ordering::Relaxed).into(),
            ..self.sibling(self.poly().clone())
        }
    }

    /// Its value, leaving zero.
    pub(crate) fn take(&mut self) -> Self {
        let taken = self.copy();
        self.replace(self.sibling(Poly::ZERO));
        taken
    }

    #[inline]
    pub(crate) fn poly(&self) -> &Poly {
        self.sum.get()
    }

    pub(crate) fn context_pointer(&self) -> *const lp_polynomial_context_t {
        self.context
    }

    #[inline]
    pub(crate) fn context<'a>(&self) -> &'a Context {
        // SAFETY: the caller keeps the context of a polynomial alive while it uses the polynomial.
        unsafe { Context::of(self.context) }
    }

    /// The polynomial of another operand, whose context must mean the same by its variables and coefficients.
    #[inline]
    pub(crate) fn partner<'a>(&self, other: &'a Self) -> &'a Poly {
        self.context().require_operand(other.context());
        other.poly()
    }

    pub(crate) fn make_external(&mut self) {
        if self.attachment.pointer().cast_const() != self.context {
            // SAFETY: as for `context`.
            self.attachment = unsafe { Attached::new(self.context) };
        } else if self.few_var_count > 0 {
            return;
        }
        let vars = self.sum.get().vars();
        self.few_var_count = if vars.len() <= FEW { vars.len() as u32 } else { 0 };
        self.few_vars.iter_mut().zip(vars).for_each(|(slot, var)| *slot = var);
    }

    /// Takes over the value and the context of a polynomial that is not external, and stays as external as it is.
    #[inline]
    pub(crate) fn replace(&mut self, new: Self) {
        let changes_context = std::mem::replace(&mut self.context, new.context) != new.context;
        (self.sum, self.hash, self.few_var_count, self.listing) = (new.sum, new.hash, 0, new.listing);
        if changes_context && !self.attachment.pointer().is_null() {
            self.make_external();
        }
    }

    /// For two in one context. Each stays as external as it is.
    pub(crate) fn swap_values(&mut self, other: &mut Self) {
        std::mem::swap(self, other);
        std::mem::swap(&mut self.attachment, &mut other.attachment);
    }

    pub(crate) fn add_term(&mut self, coefficient: Int, powers: &[(Var, u32)]) {
        (self.hash, self.few_var_count, self.listing) = (0.into(), 0, OnceLock::new());
        self.sum.add_term(coefficient, powers, self.context().ring());
    }

    #[inline]
    pub(crate) fn algebra<'a>(&self) -> Algebra<'a> {
        self.context().algebra()
    }

    /// The result of an operation of the core on it.
    #[inline]
    pub(crate) fn apply(&self, f: impl FnOnce(Algebra, &Poly) -> Poly) -> Self {
        self.sibling(f(self.algebra(), self.poly()))
    }

    #[inline]
    pub(crate) fn combine(&self, other: &Self, f: impl FnOnce(Algebra, &Poly, &Poly) -> Poly) -> Self {
        self.apply(|algebra, p| f(algebra, p, self.partner(other)))
    }

    #[inline]
    pub(crate) fn top(&self) -> Option<Var> {
        let order = self.context().order();
        let few = self.few_vars[..self.few_var_count as usize].iter().copied();
        few.max_by_key(|&var| order.rank(var)).or_else(|| self.poly().top_variable(order))
    }

    #[inline]
    pub(crate) fn is_univariate(&self) -> bool {
        if self.few_var_count > 0 { self.few_var_count == 1 } else { self.poly().table().len() <= 1 }
    }

    /// In the top variable.
    #[inline]
    pub(crate) fn degree(&self) -> u32 {
        match self.current_listing() {
            Some(listing) => listing.degree,
            None => self.poly().degree(self.context().order()),
        }
    }

    /// The listing that it keeps, if the order has not changed since that was checked.
    #[inline]
    fn current_listing(&self) -> Option<&Listing> {
        let kept = self.listing.get()?;
        (kept.version.load(Ordering::Relaxed) == self.context().order_version()).then_some(&kept.listing)
    }

    /// The listing that it keeps, made first if need be, if that is one for the present order.
    #[inline]
    pub(crate) fn kept_listing(&self) -> Option<&Listing> {
        self.current_listing().or_else(|| self.checked_listing())
    }

    #[inline(never)]
    fn checked_listing(&self) -> Option<&Listing> {
        let (p, order, version) = (self.poly(), self.context().order(), self.context().order_version());
        let new = || Box::new(KeptListing { version: version.into(), listing: Listing::new(p, order) });
        let kept = (p.len() <= MAX_LISTED_TERMS).then(|| self.listing.get_or_init(new))?;
        if kept.version.load(Ordering::Relaxed) != version {
            kept.listing.follows(order).then_some(())?;
            kept.version.store(version, Ordering::Relaxed);
        }
        Some(&kept.listing)
    }

    #[inline]
    pub(crate) fn hash(&self) -> usize {
        if self.hash.load(Ordering::Relaxed) == 0 {
            self.hash
                .store((rustc_hash::FxBuildHasher.hash_one(self.poly()) as usize).max(1), Ordering::Relaxed);
        }
        self.hash.load(Ordering::Relaxed)
    }

    pub(crate) fn equals(&self, other: &Self) -> bool {
        self.poly() == other.poly() && self.context().is_compatible(other.context())
    }

    #[inline]
    pub(crate) fn section(&self, assignment: &lp_assignment_t) -> Section {
        self.algebra().section(self.poly(), assignment)
    }

    /// Stores factors in the two arrays that the caller frees.
    #[inline]
    pub(crate) unsafe fn put_factors(
        &self,
        found: Factorization,
        factors: *mut *mut *mut Self,
        multiplicities: *mut *mut usize,
        size: *mut usize,
    ) {
        // SAFETY: each points to room for one result.
        unsafe {
            size.put(found.len());
            multiplicities.put(array(found.iter().map(|factor| factor.1 as usize)));
            factors.put(array(found.into_iter().map(|factor| boxed(self.sibling(factor.0)))));
        }
    }
}

/// Stores a result in a constructed polynomial. The result is complete by then, so it may be an operand.
#[inline]
pub(crate) unsafe fn store(target: *mut lp_polynomial_t, result: lp_polynomial_t) {
    // SAFETY: it points to a constructed polynomial.
    unsafe { target.edit() }.replace(result);
}

/// Stores results in an array of constructed polynomials.
pub(crate) unsafe fn store_all(
    targets: *mut *mut lp_polynomial_t,
    context: *const lp_polynomial_context_t,
    results: Vec<Poly>,
) {
    // SAFETY: the function's documentation asks for that many, and the context is an operand's.
    unsafe {
        let targets = targets.items(results.len());
        require(targets.iter().all(|target| !target.is_null()), "a pointer is null");
        for (&target, p) in targets.iter().zip(results) {
            store(target, lp_polynomial_t::new(context, p));
        }
    }
}

impl Show for lp_polynomial_t {
    fn show(&self) -> String {
        self.context().show(self.poly())
    }
}

#[derive(Clone)]
pub struct lp_polynomial_vector_struct {
    pub(crate) context: Attached<lp_polynomial_context_t>,
    pub(crate) polys: Vec<Poly>,
}

impl lp_polynomial_vector_t {
    /// A copy of one of its polynomials.
    pub(crate) fn member(&self, index: usize) -> lp_polynomial_t {
        lp_polynomial_t::new(self.context.pointer(), self.polys[index].clone())
    }

    pub(crate) fn members(&self) -> impl ExactSizeIterator<Item = lp_polynomial_t> {
        (0..self.polys.len()).map(|index| self.member(index))
    }

    pub(crate) fn push(&mut self, p: &lp_polynomial_t) {
        self.polys.push(lp_polynomial_t::new(self.context.pointer(), Poly::ZERO).partner(p).clone());
    }
}
