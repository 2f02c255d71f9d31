//! Complete factoring of multivariate polynomials.

use crate::capi::raw::*;

/// The irreducible factors of a polynomial over the integers or a prime field, with their multiplicities.
///
/// The integer content comes first, with the sign and not split into primes, unless it is 1. The others have
/// positive leading terms and ascend as by `lp_polynomial_cmp`. So 1 has no factors, and 0 has the factor 0.
/// The caller deletes each factor and frees the two arrays, as after `lp_polynomial_factor_square_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn lpx_polynomial_factor(
    budget: *const lpx_budget_t,
    p: *const lp_polynomial_t,
    factors: *mut *mut *mut lp_polynomial_t,
    multiplicities: *mut *mut usize,
    size: *mut usize,
) -> lpx_status_t {
    attempt!(budget, [factors, multiplicities, size], {
        let found = p.view().algebra().irreducible_factors(p.view().poly());
        p.view().put_factors(found, factors, multiplicities, size)
    })
}
