//! Reading text.

use crate::capi::raw::*;
use crate::text::parse;

/// Reads a polynomial from UTF-8 text into `out`, in the context of `out`. A name stands for the first variable
/// that has it, and an unknown name adds a variable to the database, unless the text is refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_parse(
    budget: *const lpx_budget_t,
    out: *mut lp_polynomial_t,
    text: *const c_char,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let context = out.view().context();
        let p = parse::polynomial(utf8(text), context.ring())
            .resolved(|name| context.database().names().find_or_add(name));
        store(out, out.view().sibling(p));
    })
}

/// Reads a univariate polynomial, with its ring if one follows in brackets, for the caller to delete.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_parse(
    budget: *const lpx_budget_t,
    out: *mut *mut lp_upolynomial_t,
    text: *const c_char,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let (f, ring) = parse::univariate(utf8(text));
        let attached = match ring {
            Ring::Integers => Attached::NULL,
            Ring::Modular { modulus, is_prime, .. } => Attached::adopt(new_ring(modulus, is_prime.into())),
        };
        out.put(boxed(lp_upolynomial_t::new(attached, f)));
    })
}

/// Reads an integer, a fraction, a decimal, an infinity, or a root such as `<x^2 - 2, (1, 2)>`, into a
/// constructed value.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_value_parse(
    budget: *const lpx_budget_t,
    out: *mut lp_value_t,
    text: *const c_char,
) -> lpx_status_t {
    attempt!(budget, [out], out.assign(lp_value_t::typed(INTEGER, parse::value(utf8(text)))))
}
