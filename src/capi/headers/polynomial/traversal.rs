//! Visiting the terms.

use std::mem::MaybeUninit;

use crate::capi::raw::*;
use crate::mpoly::Indices;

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
    rising: Indices,
    monomial: lp_monomial_t,
}

impl<'a> Traversal<'a> {
    /// Returns the number of visits.
    fn start(room: &mut MaybeUninit<Self>, p: &'a lp_polynomial_t) -> usize {
        let traversal = room.write(Traversal { p, rising: Indices::new(), monomial: lp_monomial_t::ZERO });
        p.poly().list_rising(p.context().order(), &mut traversal.rising);
        traversal.rising.len().max(1)
    }

    fn show(&mut self, visit: usize) -> *mut lp_monomial_t {
        if let Some(&index) = self.rising.get(visit) {
            self.monomial.n = 0;
            self.monomial.append_term(self.p.poly(), index as usize, self.p.context().order());
        }
        &mut self.monomial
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
