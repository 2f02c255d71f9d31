/*
 * The costly operations on numbers and sets, under a budget.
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
 * `lp_algebraic_number_add` under a budget.
 */
lpx_status_t lpx_algebraic_number_add(const lpx_budget_t *budget,
                                      lp_algebraic_number_t *out,
                                      const lp_algebraic_number_t *a,
                                      const lp_algebraic_number_t *b);

/**
 * `lp_algebraic_number_sub` under a budget.
 */
lpx_status_t lpx_algebraic_number_sub(const lpx_budget_t *budget,
                                      lp_algebraic_number_t *out,
                                      const lp_algebraic_number_t *a,
                                      const lp_algebraic_number_t *b);

/**
 * `lp_algebraic_number_mul` under a budget.
 */
lpx_status_t lpx_algebraic_number_mul(const lpx_budget_t *budget,
                                      lp_algebraic_number_t *out,
                                      const lp_algebraic_number_t *a,
                                      const lp_algebraic_number_t *b);

/**
 * `lp_algebraic_number_div` under a budget.
 */
lpx_status_t lpx_algebraic_number_div(const lpx_budget_t *budget,
                                      lp_algebraic_number_t *out,
                                      const lp_algebraic_number_t *a,
                                      const lp_algebraic_number_t *b);

/**
 * `lp_algebraic_number_pow` under a budget.
 */
lpx_status_t lpx_algebraic_number_pow(const lpx_budget_t *budget,
                                      lp_algebraic_number_t *out,
                                      const lp_algebraic_number_t *a,
                                      unsigned int n);

/**
 * `lp_algebraic_number_positive_root` under a budget.
 */
lpx_status_t lpx_algebraic_number_positive_root(const lpx_budget_t *budget,
                                                lp_algebraic_number_t *out,
                                                const lp_algebraic_number_t *a,
                                                unsigned int n);

/**
 * `lp_algebraic_number_cmp` under a budget.
 */
lpx_status_t lpx_algebraic_number_cmp(const lpx_budget_t *budget,
                                      int *out,
                                      const lp_algebraic_number_t *a,
                                      const lp_algebraic_number_t *b);

/**
 * `lp_value_add` under a budget.
 */
lpx_status_t lpx_value_add(const lpx_budget_t *budget,
                           lp_value_t *out,
                           const lp_value_t *a,
                           const lp_value_t *b);

/**
 * `lp_value_sub` under a budget.
 */
lpx_status_t lpx_value_sub(const lpx_budget_t *budget,
                           lp_value_t *out,
                           const lp_value_t *a,
                           const lp_value_t *b);

/**
 * `lp_value_mul` under a budget.
 */
lpx_status_t lpx_value_mul(const lpx_budget_t *budget,
                           lp_value_t *out,
                           const lp_value_t *a,
                           const lp_value_t *b);

/**
 * `lp_value_div` under a budget.
 */
lpx_status_t lpx_value_div(const lpx_budget_t *budget,
                           lp_value_t *out,
                           const lp_value_t *a,
                           const lp_value_t *b);

/**
 * `lp_value_pow` under a budget.
 */
lpx_status_t lpx_value_pow(const lpx_budget_t *budget, lp_value_t *out, const lp_value_t *a, unsigned int n);

/**
 * `lp_value_cmp` under a budget.
 */
lpx_status_t lpx_value_cmp(const lpx_budget_t *budget, int *out, const lp_value_t *a, const lp_value_t *b);

/**
 * The primitive irreducible polynomial that has the finite value as a root, for the caller to delete.
 */
lpx_status_t lpx_value_minimal_polynomial(const lpx_budget_t *budget,
                                          lp_upolynomial_t **out,
                                          const lp_value_t *value);

/**
 * `lp_feasibility_set_intersect` under a budget.
 */
lpx_status_t lpx_feasibility_set_intersect(const lpx_budget_t *budget,
                                           lp_feasibility_set_t **out,
                                           const lp_feasibility_set_t *first,
                                           const lp_feasibility_set_t *second);

/**
 * `lp_feasibility_set_pick_value` under a budget.
 */
lpx_status_t lpx_feasibility_set_pick_value(const lpx_budget_t *budget,
                                            const lp_feasibility_set_t *set,
                                            lp_value_t *out);

/**
 * An interval around a finite value, at most `2^-bits` wide; the point if the value is rational. If the budget
 * stops it, `out` gets the narrowest interval found so far.
 */
lpx_status_t lpx_value_enclose(const lpx_budget_t *budget,
                               const lp_value_t *value,
                               unsigned long bits,
                               lp_rational_interval_t *out);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
