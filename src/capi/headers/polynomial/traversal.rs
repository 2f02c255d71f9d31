//! Visiting the terms.

use std::mem::MaybeUninit;

use crate::capi::raw::*;
use crate::mpoly::{Listing, Poly};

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
    poly: &'a Poly,
    kept_listing: Option<&'a Listing>,
    /// Where the polynomial keeps none.
    own_listing: Option<Box<Listing>>,
    lent_monomial: Option<Loan<'a, lp_monomial_t>>,
    /// Where the context lends none.
    own_monomial: lp_monomial_t,
}

impl<'a> Traversal<'a> {
    /// Returns the number of visits.
    #[inline]
    fn start(room: &mut MaybeUninit<Self>, p: &'a lp_polynomial_t) -> usize {
        let (poly, context, kept_listing) = (p.poly(), p.context(), p.kept_listing());
        room.write(Traversal {
            poly,
            kept_listing,
            own_listing: kept_listing.is_none().then(|| Listing::new(poly, context.order()).into()),
            lent_monomial: context.spare_monomial.borrow(),
            own_monomial: lp_monomial_t::ZERO,
        });
        poly.len().max(1)
    }

    #[inline]
    fn show(&mut self, visit: usize) -> *mut lp_monomial_t {
        if self.poly.is_zero() {
            return &mut self.own_monomial;
        }
        let listing = self.kept_listing.or(self.own_listing.as_deref()).expect("one was made");
        let monomial = self.lent_monomial.as_deref_mut().unwrap_or(&mut self.own_monomial);
        let (index, powers) = listing.term(visit);
        monomial.become_term(self.poly.term(index).0, powers);
        monomial
    }
}

/// Calls `visit` with each term, from the lowest up, with its powers from the top variable down. Zero has
/// the one term 0. `visit` must not change `p`. It may throw a C++ exception, which may leak the monomial.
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
