/*
 * Bounds on roots and on values, and the quick test for a real zero.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "../polynomial.h"
#include "../upolynomial.h"
#include "../upolynomial_factors.h"
#include "../feasibility_set.h"
#include "../feasibility_set_int.h"
#include "../rational_interval.h"
#include "budget.h"

typedef enum lpx_real_zero_t {
  LPX_REAL_ZERO_NO,
  LPX_REAL_ZERO_YES,
  LPX_REAL_ZERO_UNKNOWN,
} lpx_real_zero_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Sets the constructed `out` to a number that the modulus of no complex root of `f` exceeds. `f` is nonzero and
 * over the integers.
 *
 * With degree n and an effort k from 0 to 20, the bound is within a factor of (1.45 n)^(1 / 2^k) of the largest
 * modulus, before it is rounded up to 20 bits. A negative effort means 5, or less for a very large polynomial.
 */
lpx_status_t lpx_upolynomial_root_bound(const lpx_budget_t *budget,
                                        lp_rational_t *out,
                                        const lp_upolynomial_t *f,
                                        int effort);

/**
 * Sets the constructed `out` to a closed interval that holds all values of `f` on `domain`, each end within the
 * positive `tolerance` of a value. `f` is over the integers. Open ends of `domain` count as closed.
 */
lpx_status_t lpx_upolynomial_range(const lpx_budget_t *budget,
                                   lp_rational_interval_t *out,
                                   const lp_upolynomial_t *f,
                                   const lp_rational_interval_t *domain,
                                   const lp_rational_t *tolerance);

/**
 * Like `lpx_upolynomial_range`, over all polynomials whose `size` coefficients, from the constant up, lie in the
 * closures of these intervals.
 */
lpx_status_t lpx_upolynomial_range_of_family(const lpx_budget_t *budget,
                                             lp_rational_interval_t *out,
                                             const lp_rational_interval_t *coefficients,
                                             size_t size,
                                             const lp_rational_interval_t *domain,
                                             const lp_rational_t *tolerance);

/**
 * Whether `p`, which is over the integers, vanishes at some real point, as far as a few quick methods tell. A yes
 * or a no is proved. There is always one for a single variable, for a total degree up to two, and for an odd degree
 * in any variable.
 */
lpx_status_t lpx_polynomial_has_real_zero(const lpx_budget_t *budget,
                                          enum lpx_real_zero_t *out,
                                          const lp_polynomial_t *p);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
