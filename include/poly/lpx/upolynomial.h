/*
 * The costly operations on univariate polynomials, under a budget.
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
 * `lp_upolynomial_mul` under a budget.
 */
lpx_status_t lpx_upolynomial_mul(const lpx_budget_t *budget,
                                 lp_upolynomial_t **out,
                                 const lp_upolynomial_t *f,
                                 const lp_upolynomial_t *g);

/**
 * `lp_upolynomial_pow` under a budget.
 */
lpx_status_t lpx_upolynomial_pow(const lpx_budget_t *budget,
                                 lp_upolynomial_t **out,
                                 const lp_upolynomial_t *f,
                                 long n);

/**
 * `lp_upolynomial_div_rem_exact` under a budget.
 */
lpx_status_t lpx_upolynomial_div_rem_exact(const lpx_budget_t *budget,
                                           const lp_upolynomial_t *f,
                                           const lp_upolynomial_t *divisor,
                                           lp_upolynomial_t **quotient,
                                           lp_upolynomial_t **remainder);

/**
 * `lp_upolynomial_div_pseudo` under a budget.
 */
lpx_status_t lpx_upolynomial_div_pseudo(const lpx_budget_t *budget,
                                        lp_upolynomial_t **quotient,
                                        lp_upolynomial_t **remainder,
                                        const lp_upolynomial_t *f,
                                        const lp_upolynomial_t *divisor);

/**
 * `lp_upolynomial_gcd` under a budget.
 */
lpx_status_t lpx_upolynomial_gcd(const lpx_budget_t *budget,
                                 lp_upolynomial_t **out,
                                 const lp_upolynomial_t *f,
                                 const lp_upolynomial_t *g);

/**
 * `lp_upolynomial_extended_gcd` under a budget.
 */
lpx_status_t lpx_upolynomial_extended_gcd(const lpx_budget_t *budget,
                                          lp_upolynomial_t **out,
                                          const lp_upolynomial_t *f,
                                          const lp_upolynomial_t *g,
                                          lp_upolynomial_t **u,
                                          lp_upolynomial_t **v);

/**
 * `lp_upolynomial_factor` under a budget.
 */
lpx_status_t lpx_upolynomial_factor(const lpx_budget_t *budget,
                                    lp_upolynomial_factors_t **out,
                                    const lp_upolynomial_t *f);

/**
 * `lp_upolynomial_factor_square_free` under a budget.
 */
lpx_status_t lpx_upolynomial_factor_square_free(const lpx_budget_t *budget,
                                                lp_upolynomial_factors_t **out,
                                                const lp_upolynomial_t *f);

/**
 * `lp_upolynomial_sturm_sequence` under a budget.
 */
lpx_status_t lpx_upolynomial_sturm_sequence(const lpx_budget_t *budget,
                                            const lp_upolynomial_t *f,
                                            lp_upolynomial_t ***sequence,
                                            size_t *size);

/**
 * `lp_upolynomial_roots_count` under a budget.
 */
lpx_status_t lpx_upolynomial_roots_count(const lpx_budget_t *budget,
                                         int *out,
                                         const lp_upolynomial_t *f,
                                         const lp_rational_interval_t *interval);

/**
 * `lp_upolynomial_roots_isolate` under a budget.
 */
lpx_status_t lpx_upolynomial_roots_isolate(const lpx_budget_t *budget,
                                           const lp_upolynomial_t *f,
                                           lp_algebraic_number_t *roots,
                                           size_t *size);

/**
 * `lp_upolynomial_roots_find_Zp` under a budget.
 */
lpx_status_t lpx_upolynomial_roots_find_Zp(const lpx_budget_t *budget,
                                           const lp_upolynomial_t *f,
                                           lp_integer_t **roots,
                                           size_t *size);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
