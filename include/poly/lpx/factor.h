/*
 * Complete factoring of multivariate polynomials.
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

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The irreducible factors of a polynomial over the integers or a prime field, with their multiplicities.
 *
 * The integer content comes first, with the sign and not split into primes, unless it is 1. The others have
 * positive leading terms and ascend as by `lp_polynomial_cmp`. So 1 has no factors, and 0 has the factor 0.
 * The caller deletes each factor and frees the two arrays, as after `lp_polynomial_factor_square_free`.
 */
lpx_status_t lpx_polynomial_factor(const lpx_budget_t *budget,
                                   const lp_polynomial_t *p,
                                   lp_polynomial_t ***factors,
                                   size_t **multiplicities,
                                   size_t *size);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
