//! Bounds on roots and on values, and the quick test for a real zero.

use crate::capi::raw::*;
use crate::real::range::{Ends, range, range_of_family};
use crate::sample::real_zero::has_real_zero;

#[repr(C)]
pub enum lpx_real_zero_t {
    LPX_REAL_ZERO_NO,
    LPX_REAL_ZERO_YES,
    LPX_REAL_ZERO_UNKNOWN,
}

fn closure(interval: &lp_rational_interval_t) -> Ends {
    let ends = interval.ends();
    [ends.lo.load(), ends.hi().load()]
}

fn closed([lo, hi]: Ends) -> Interval<Ratio> {
    if lo == hi { Interval::point(lo) } else { Interval::proper(lo, false, hi, false) }
}

/// Sets the constructed `out` to a number that the modulus of no complex root of `f` exceeds. `f` is nonzero and
/// over the integers.
///
/// With degree n and an effort k from 0 to 20, the bound is within a factor of (1.45 n)^(1 / 2^k) of the largest
/// modulus, before it is rounded up to 20 bits. A negative effort means 5, or less for a very large polynomial.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_root_bound(
    budget: *const lpx_budget_t,
    out: *mut lp_rational_t,
    f: *const lp_upolynomial_t,
    effort: c_int,
) -> lpx_status_t {
    attempt!(budget, [out], out.set(f.view().over_integers().root_bound(effort.try_into().ok()).into()))
}

/// Sets the constructed `out` to a closed interval that holds all values of `f` on `domain`, each end within the
/// positive `tolerance` of a value. `f` is over the integers. Open ends of `domain` count as closed.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_range(
    budget: *const lpx_budget_t,
    out: *mut lp_rational_interval_t,
    f: *const lp_upolynomial_t,
    domain: *const lp_rational_interval_t,
    tolerance: *const lp_rational_t,
) -> lpx_status_t {
    attempt!(
        budget,
        [out],
        out.set(closed(range(f.view().over_integers(), &closure(domain.view()), &tolerance.get())))
    )
}

/// Like `lpx_upolynomial_range`, over all polynomials whose `size` coefficients, from the constant up, lie in the
/// closures of these intervals.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_upolynomial_range_of_family(
    budget: *const lpx_budget_t,
    out: *mut lp_rational_interval_t,
    coefficients: *const lp_rational_interval_t,
    size: usize,
    domain: *const lp_rational_interval_t,
    tolerance: *const lp_rational_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        let coefficients: Vec<Ends> = coefficients.items(size).iter().map(closure).collect();
        out.set(closed(range_of_family(&coefficients, &closure(domain.view()), &tolerance.get())))
    })
}

/// Whether `p`, which is over the integers, vanishes at some real point, as far as a few quick methods tell. A yes
/// or a no is proved. There is always one for a single variable, for a total degree up to two, and for an odd degree
/// in any variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_has_real_zero(
    budget: *const lpx_budget_t,
    out: *mut lpx_real_zero_t,
    p: *const lp_polynomial_t,
) -> lpx_status_t {
    attempt!(budget, [out], {
        p.view().context().require_integers();
        out.put(match has_real_zero(p.view().poly()) {
            Some(false) => lpx_real_zero_t::LPX_REAL_ZERO_NO,
            Some(true) => lpx_real_zero_t::LPX_REAL_ZERO_YES,
            None => lpx_real_zero_t::LPX_REAL_ZERO_UNKNOWN,
        })
    })
}
