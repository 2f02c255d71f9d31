//! Visiting the terms.

use std::mem::MaybeUninit;

use crate::capi::raw::*;
use crate::mpoly::Listing;

/// Receives each term of a polynomial. The monomial is borrowed for the call.
pub type lp_polynomial_traverse_f = Option<
    unsafe extern "C-unwind" fn(
        context: *const lp_polynomial_context_t,
        monomial: *mut lp_monomial_t,
        data: *mut c_void,
    ),
>;

/// The terms in their order, and the monomial that shows each in turn.
struct Traversal<'a> {
    p: &'a lp_polynomial_t,
    kept: Option<&'a Listing>,
    /// Where the polynomial keeps none.
    own: Option<Box<Listing>>,
    /// Taken from the context at the first term.
    monomial: Option<Box<lp_monomial_t>>,
    zero: lp_monomial_t,
}

impl<'a> Traversal<'a> {
    /// Returns the number of visits.
    #[inline]
    fn start(room: &mut MaybeUninit<Self>, p: &'a lp_polynomial_t) -> usize {
        let kept = p.kept_listing();
        let own = kept.is_none().then(|| Listing::new(p.poly(), p.context().order()).into());
        room.write(Traversal { p, kept, own, monomial: None, zero: lp_monomial_t::ZERO });
        p.poly().len().max(1)
    }

    #[inline]
    fn show(&mut self, visit: usize) -> *mut lp_monomial_t {
        let p = self.p.poly();
        if p.is_zero() {
            return &mut self.zero;
        }
        let spare =
            || self.p.context().spare_monomial.exchange(None).unwrap_or_else(|| lp_monomial_t::ZERO.into());
        let monomial = self.monomial.get_or_insert_with(spare);
        let (index, powers) = self.kept.or(self.own.as_deref()).expect("one was made").term(visit);
        monomial.become_term(p.term(index).0, powers);
        &mut **monomial
    }
}

impl Drop for Traversal<'_> {
    #[inline]
    fn drop(&mut self) {
        self.p.context().spare_monomial.exchange(self.monomial.take());
    }
}

/// Calls `visit` with each term, from the lowest up, with its powers from the top variable down. Zero has
/// the one term 0. `visit` must not change `p`. It may throw a C++ exception, which leaks the monomial.
#[unsafe(no_mangle)]
pub unsafe extern "C-unwind" fn lp_polynomial_traverse(
    p: *const lp_polynomial_t,
    visit: lp_polynomial_traverse_f,
    data: *mut c_void,
) {
    let mut room = MaybeUninit::<Traversal>::uninit();
    let (visit, context, count) = first_step!((
        visit.unwrap_or_else(|| invalid("the callback is null")),
        p.view().context_pointer(),
        Traversal::start(&mut room, p.view())
    ));
    for index in 0..count {
        let monomial = step!(room.assume_init_mut().show(index));
        // SAFETY: the caller vouched for the function and its data.
        unsafe { visit(context, monomial, data) };
    }
    step!(room.assume_init_drop());
}
