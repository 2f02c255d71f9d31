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

/// What a traversal holds while it calls back.
struct Holdings<'a> {
    lent_monomial: Option<Loan<'a, lp_monomial_t>>,
    /// Where the context lends none.
    own_monomial: Option<Box<lp_monomial_t>>,
    /// Where the polynomial keeps none.
    own_listing: Option<Box<Listing>>,
}

impl<'a> Holdings<'a> {
    /// Returns the terms in their order, and the monomial that shows each in turn.
    #[inline]
    fn start(
        room: &'a mut MaybeUninit<Self>,
        p: &'a lp_polynomial_t,
    ) -> (&'a Listing, &'a mut lp_monomial_t) {
        let (context, kept_listing) = (p.context(), p.kept_listing());
        let lent_monomial = context.spare_monomial.borrow();
        let Holdings { lent_monomial, own_monomial, own_listing } =
            room.write(Holdings { lent_monomial, own_monomial: None, own_listing: None });
        let listing = match kept_listing {
            Some(listing) => listing,
            None => own_listing.insert(Listing::new(p.poly(), context.order()).into()),
        };
        match lent_monomial {
            Some(monomial) => (listing, monomial),
            None => (listing, own_monomial.insert(lp_monomial_t::ZERO.into())),
        }
    }

    /// Gives back what was lent, which cannot fail. Returns whether anything is left to drop.
    #[inline]
    fn return_loan(&mut self) -> bool {
        self.lent_monomial = None;
        self.own_monomial.is_some() || self.own_listing.is_some()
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
    let mut room = MaybeUninit::<Holdings>::uninit();
    let holdings = &raw mut room;
    let (visit, context, (listing, monomial)) = first_step!((
        visit.unwrap_or_else(|| invalid("the callback is null")),
        p.view().context_pointer(),
        Holdings::start(&mut *holdings, p.view())
    ));
    if listing.terms().next().is_none() {
        step!(monomial.become_term(&Int::ZERO, 0, &[]));
        // SAFETY: the caller vouched for the function and its data.
        unsafe { visit(context, monomial, data) };
    }
    for (term, blocks) in listing.terms() {
        if !monomial.become_term_in_place(term, blocks) {
            step!(monomial.become_term(
                p.view().poly().term(term.index as usize).0,
                term.power_count,
                blocks
            ));
        }
        // SAFETY: as above.
        unsafe { visit(context, monomial, data) };
    }
    // SAFETY: the first step wrote them, and what it borrowed from them is no longer used.
    if unsafe { (*holdings).assume_init_mut() }.return_loan() {
        step!((*holdings).assume_init_drop());
    }
}
