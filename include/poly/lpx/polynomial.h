/*
 * The costly operations on multivariate polynomials, under a budget.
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
 * `lp_polynomial_mul` under a budget.
 */
lpx_status_t lpx_polynomial_mul(const lpx_budget_t *budget,
                                lp_polynomial_t *out,
                                const lp_polynomial_t *p,
                                const lp_polynomial_t *q);

/**
 * `lp_polynomial_pow` under a budget.
 */
lpx_status_t lpx_polynomial_pow(const lpx_budget_t *budget,
                                lp_polynomial_t *out,
                                const lp_polynomial_t *p,
                                unsigned int n);

/**
 * `lp_polynomial_div` under a budget.
 */
lpx_status_t lpx_polynomial_div(const lpx_budget_t *budget,
                                lp_polynomial_t *out,
                                const lp_polynomial_t *p,
                                const lp_polynomial_t *divisor);

/**
 * `lp_polynomial_divides` under a budget.
 */
lpx_status_t lpx_polynomial_divides(const lpx_budget_t *budget,
                                    int *out,
                                    const lp_polynomial_t *divisor,
                                    const lp_polynomial_t *p);

/**
 * `lp_polynomial_divrem` under a budget.
 */
lpx_status_t lpx_polynomial_divrem(const lpx_budget_t *budget,
                                   lp_polynomial_t *quotient,
                                   lp_polynomial_t *remainder,
                                   const lp_polynomial_t *p,
                                   const lp_polynomial_t *divisor);

/**
 * `lp_polynomial_pdivrem` under a budget.
 */
lpx_status_t lpx_polynomial_pdivrem(const lpx_budget_t *budget,
                                    lp_polynomial_t *quotient,
                                    lp_polynomial_t *remainder,
                                    const lp_polynomial_t *p,
                                    const lp_polynomial_t *divisor);

/**
 * `lp_polynomial_spdivrem` under a budget.
 */
lpx_status_t lpx_polynomial_spdivrem(const lpx_budget_t *budget,
                                     lp_polynomial_t *quotient,
                                     lp_polynomial_t *remainder,
                                     const lp_polynomial_t *p,
                                     const lp_polynomial_t *divisor);

/**
 * `lp_polynomial_gcd` under a budget.
 */
lpx_status_t lpx_polynomial_gcd(const lpx_budget_t *budget,
                                lp_polynomial_t *out,
                                const lp_polynomial_t *p,
                                const lp_polynomial_t *q);

/**
 * `lp_polynomial_lcm` under a budget.
 */
lpx_status_t lpx_polynomial_lcm(const lpx_budget_t *budget,
                                lp_polynomial_t *out,
                                const lp_polynomial_t *p,
                                const lp_polynomial_t *q);

/**
 * `lp_polynomial_pp_cont` under a budget.
 */
lpx_status_t lpx_polynomial_pp_cont(const lpx_budget_t *budget,
                                    lp_polynomial_t *primitive,
                                    lp_polynomial_t *content,
                                    const lp_polynomial_t *p);

/**
 * `lp_polynomial_resultant` under a budget.
 */
lpx_status_t lpx_polynomial_resultant(const lpx_budget_t *budget,
                                      lp_polynomial_t *out,
                                      const lp_polynomial_t *p,
                                      const lp_polynomial_t *q);

/**
 * `lp_polynomial_psc` under a budget.
 */
lpx_status_t lpx_polynomial_psc(const lpx_budget_t *budget,
                                lp_polynomial_t **out,
                                const lp_polynomial_t *p,
                                const lp_polynomial_t *q);

/**
 * `lp_polynomial_subres` under a budget.
 */
lpx_status_t lpx_polynomial_subres(const lpx_budget_t *budget,
                                   lp_polynomial_t **out,
                                   const lp_polynomial_t *p,
                                   const lp_polynomial_t *q);

/**
 * `lp_polynomial_mgcd` under a budget.
 */
lpx_status_t lpx_polynomial_mgcd(const lpx_budget_t *budget,
                                 lp_polynomial_vector_t **out,
                                 const lp_polynomial_t *p,
                                 const lp_polynomial_t *q,
                                 const lp_assignment_t *assignment);

/**
 * `lp_polynomial_factor_square_free` under a budget.
 */
lpx_status_t lpx_polynomial_factor_square_free(const lpx_budget_t *budget,
                                               const lp_polynomial_t *p,
                                               lp_polynomial_t ***factors,
                                               size_t **multiplicities,
                                               size_t *size);

/**
 * `lp_polynomial_factor_content_free` under a budget.
 */
lpx_status_t lpx_polynomial_factor_content_free(const lpx_budget_t *budget,
                                                const lp_polynomial_t *p,
                                                lp_polynomial_t ***factors,
                                                size_t **multiplicities,
                                                size_t *size);

/**
 * `lp_polynomial_reductum_m` under a budget.
 */
lpx_status_t lpx_polynomial_reductum_m(const lpx_budget_t *budget,
                                       lp_polynomial_t *out,
                                       const lp_polynomial_t *p,
                                       const lp_assignment_t *assignment);

/**
 * `lp_polynomial_sgn` under a budget.
 */
lpx_status_t lpx_polynomial_sgn(const lpx_budget_t *budget,
                                int *out,
                                const lp_polynomial_t *p,
                                const lp_assignment_t *assignment);

/**
 * `lp_polynomial_evaluate` under a budget.
 */
lpx_status_t lpx_polynomial_evaluate(const lpx_budget_t *budget,
                                     lp_value_t **out,
                                     const lp_polynomial_t *p,
                                     const lp_assignment_t *assignment);

/**
 * `lp_polynomial_interval_value` under a budget.
 */
lpx_status_t lpx_polynomial_interval_value(const lpx_budget_t *budget,
                                           const lp_polynomial_t *p,
                                           const lp_interval_assignment_t *intervals,
                                           lp_interval_t *out);

/**
 * `lp_polynomial_roots_isolate` under a budget.
 */
lpx_status_t lpx_polynomial_roots_isolate(const lpx_budget_t *budget,
                                          const lp_polynomial_t *p,
                                          const lp_assignment_t *assignment,
                                          lp_value_t *roots,
                                          size_t *size);

/**
 * `lp_polynomial_constraint_evaluate` under a budget.
 */
lpx_status_t lpx_polynomial_constraint_evaluate(const lpx_budget_t *budget,
                                                int *out,
                                                const lp_polynomial_t *p,
                                                lp_sign_condition_t condition,
                                                const lp_assignment_t *assignment);

/**
 * `lp_polynomial_constraint_get_feasible_set` under a budget.
 */
lpx_status_t lpx_polynomial_constraint_get_feasible_set(const lpx_budget_t *budget,
                                                        lp_feasibility_set_t **out,
                                                        const lp_polynomial_t *p,
                                                        lp_sign_condition_t condition,
                                                        int negated,
                                                        const lp_assignment_t *assignment);

/**
 * `lp_polynomial_constraint_get_feasible_set_Zp` under a budget.
 */
lpx_status_t lpx_polynomial_constraint_get_feasible_set_Zp(const lpx_budget_t *budget,
                                                           lp_feasibility_set_int_t **out,
                                                           const lp_polynomial_t *p,
                                                           lp_sign_condition_t condition,
                                                           int negated,
                                                           const lp_assignment_t *assignment);

/**
 * `lp_polynomial_root_constraint_evaluate` under a budget.
 */
lpx_status_t lpx_polynomial_root_constraint_evaluate(const lpx_budget_t *budget,
                                                     int *out,
                                                     const lp_polynomial_t *p,
                                                     size_t index,
                                                     lp_sign_condition_t condition,
                                                     const lp_assignment_t *assignment);

/**
 * `lp_polynomial_root_constraint_get_feasible_set` under a budget.
 */
lpx_status_t lpx_polynomial_root_constraint_get_feasible_set(const lpx_budget_t *budget,
                                                             lp_feasibility_set_t **out,
                                                             const lp_polynomial_t *p,
                                                             size_t index,
                                                             lp_sign_condition_t condition,
                                                             int negated,
                                                             const lp_assignment_t *assignment);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
