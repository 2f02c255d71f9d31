//! Visiting the terms.

use std::mem::MaybeUninit;

use smallvec::SmallVec;

use crate::capi::headers::monomial::power_t;
use crate::capi::raw::*;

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
    /// Each coefficient with the end of its powers.
    terms: SmallVec<[(&'a Int, usize); 32]>,
    powers: SmallVec<[power_t; 64]>,
    monomial: lp_monomial_t,
}

impl<'a> Traversal<'a> {
    fn start(room: &mut MaybeUninit<Self>, p: &'a lp_polynomial_t) -> usize {
        static ZERO: Int = Int::ZERO;
        let monomial = lp_monomial_t::new(Int::ZERO, &[]);
        let Traversal { terms, powers, .. } =
            room.write(Traversal { terms: SmallVec::new(), powers: SmallVec::new(), monomial });
        p.poly().for_each_rising(p.context().order(), |coefficient, ranked| {
            for power in ranked {
                powers.push(power_t { x: power.var as usize, d: power.exponent as usize });
            }
            terms.push((coefficient, powers.len()));
        });
        if terms.is_empty() {
            terms.push((&ZERO, 0));
        }
        terms.len()
    }

    fn show(&mut self, index: usize) -> *mut lp_monomial_t {
        let (coefficient, end) = self.terms[index];
        let start = index.checked_sub(1).map_or(0, |previous| self.terms[previous].1);
        self.monomial.a.store(coefficient.clone());
        self.monomial.n = 0;
        self.powers[start..end].iter().for_each(|power| self.monomial.push(power.x, power.d));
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
