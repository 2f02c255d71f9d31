//! The polynomial context, and the Rust context that lies behind its public fields.

use crate::sample::Cache;
use std::sync::Arc;
use std::sync::atomic::AtomicUsize;

use super::*;
use crate::algebra::Algebra;
use crate::mpoly::Order;

/// libpoly takes this many ids from the database for each context. Callers have come to count on the ids that
/// their own variables get, so the same are reserved here, though none is used.
const RESERVED_VARIABLES: usize = 10;

#[repr(C)]
pub(crate) struct Context {
    pub(crate) public: lp_polynomial_context_t,
    reserved: [lp_variable_t; RESERVED_VARIABLES],
    pub(crate) cache: Arc<Cache>,
    /// The same context for the Rust API, with the same cache. It learns the order when it is asked for.
    twin: crate::Context,
    /// It keeps its room from one traversal to the next.
    pub(crate) spare_monomial: Spare<lp_monomial_t>,
}

impl Counted for lp_polynomial_context_t {
    type Whole = Context;

    fn count(&self) -> &AtomicUsize {
        &self.ref_count
    }
}

impl Context {
    pub(crate) fn create(
        K: RingPointer,
        var_db: DatabasePointer,
        var_order: OrderPointer,
    ) -> *mut lp_polynomial_context_t {
        let name = |i: usize| std::ffi::CString::new(format!("#{i}")).expect("it has no zero byte");
        let reserved = std::array::from_fn(|i| var_db.target().names().add(None, name(i)) as usize);
        let cache = Arc::<Cache>::default();
        let twin = crate::Context::from_parts(K.core().clone(), var_db.target().names.clone(), cache.clone());
        let var_tmp = std::ptr::null_mut();
        let public =
            lp_polynomial_context_t { ref_count: 1.into(), K, var_db, var_order, var_tmp, var_tmp_size: 0 };
        let context =
            boxed(Context { public, reserved, cache, twin, spare_monomial: Spare::new(lp_monomial_t::ZERO) });
        // SAFETY: it was just constructed, and it never moves.
        unsafe { (*context).public.var_tmp = (&raw mut (*context).reserved).cast() };
        context.cast()
    }

    #[inline]
    pub(crate) unsafe fn of<'a>(context: *const lp_polynomial_context_t) -> &'a Context {
        // SAFETY: every context comes from `create`.
        unsafe { context.cast::<Context>().view() }
    }

    #[inline]
    pub(crate) fn ring(&self) -> &Ring {
        self.public.K.core()
    }

    #[inline]
    pub(crate) fn order(&self) -> Order<'_> {
        self.public.var_order.target().core()
    }

    #[inline]
    pub(crate) fn order_version(&self) -> usize {
        self.public.var_order.target().version()
    }

    #[inline]
    pub(crate) fn algebra(&self) -> Algebra<'_> {
        Algebra { ring: self.ring(), order: self.order(), cache: &self.cache }
    }

    /// This context in the Rust API, with the same ids and the order as it is now.
    pub(crate) fn api(&self) -> &crate::Context {
        self.twin.follow(self.order());
        &self.twin
    }

    pub(crate) fn database(&self) -> &lp_variable_db_t {
        self.public.var_db.target()
    }

    #[inline]
    pub(crate) fn is_compatible(&self, other: &Context) -> bool {
        std::ptr::eq(self, other)
            || (self.ring() == other.ring()
                && self.public.var_order.pointer() == other.public.var_order.pointer())
    }

    /// An operand may have another order, since polynomials do not depend on it.
    #[inline]
    pub(crate) fn require_operand(&self, other: &Context) {
        let shares_variables =
            || self.ring() == other.ring() && std::ptr::eq(self.database(), other.database());
        require(self.is_compatible(other) || shares_variables(), "the polynomials have different contexts");
    }

    #[inline]
    pub(crate) fn require_integers(&self) -> &Context {
        self.algebra().require_integers();
        self
    }

    pub(crate) fn show(&self, p: &crate::mpoly::Poly) -> String {
        print::polynomial(p, self.order(), self.ring(), style(), |var| self.database().name(var as usize))
    }
}
