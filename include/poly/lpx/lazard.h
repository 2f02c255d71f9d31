/*
 * Lazard lifting.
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

/**
 * A sample point for Lazard evaluation: a stack of coordinates, which serves any number of polynomials over the
 * integers. The order of the pushes is that of the evaluation, whatever the variable order is.
 */
typedef struct lpx_lazard_t lpx_lazard_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * A point with no coordinates, for the caller to delete.
 */
struct lpx_lazard_t *lpx_lazard_new(void);

/**
 * Frees it.
 */
void lpx_lazard_delete(struct lpx_lazard_t *lazard);

/**
 * Appends a copy of a finite value as the coordinate of a variable that has none.
 */
lpx_status_t lpx_lazard_push(const lpx_budget_t *budget,
                             struct lpx_lazard_t *lazard,
                             lp_variable_t x,
                             const lp_value_t *value);

/**
 * Removes the last coordinate and returns its variable, or `lp_variable_null` if there is none.
 */
lp_variable_t lpx_lazard_pop(struct lpx_lazard_t *lazard);

/**
 * The number of coordinates.
 */
size_t lpx_lazard_size(const struct lpx_lazard_t *lazard);

/**
 * Whether `p` at the point is the zero polynomial in its other variables.
 */
lpx_status_t lpx_lazard_vanishes(const lpx_budget_t *budget,
                                 int *out,
                                 const struct lpx_lazard_t *lazard,
                                 const lp_polynomial_t *p);

/**
 * The Lazard valuation of a nonzero polynomial. `out` has room for one entry for each coordinate.
 */
lpx_status_t lpx_lazard_valuation(const lpx_budget_t *budget,
                                  size_t *out,
                                  const struct lpx_lazard_t *lazard,
                                  const lp_polynomial_t *p);

/**
 * The distinct real roots, ascending, of what Lazard evaluation leaves of a nonzero polynomial, in its one variable
 * that is no coordinate. `roots` has room for the degree in it; the caller destructs the first `size`.
 */
lpx_status_t lpx_lazard_roots_isolate(const lpx_budget_t *budget,
                                      const struct lpx_lazard_t *lazard,
                                      const lp_polynomial_t *p,
                                      lp_value_t *roots,
                                      size_t *size);

/**
 * The maximal intervals of that variable on which the sign of `p` itself fails the condition, for the caller to
 * delete. Where `p` vanishes identically they are the whole line or none.
 */
lpx_status_t lpx_lazard_infeasible_regions(const lpx_budget_t *budget,
                                           lp_feasibility_set_t **out,
                                           const struct lpx_lazard_t *lazard,
                                           const lp_polynomial_t *p,
                                           lp_sign_condition_t condition);

/**
 * Like `lpx_polynomial_roots_isolate` for a nonzero polynomial, by Lazard evaluation in the variable order.
 */
lpx_status_t lpx_polynomial_roots_isolate_lazard(const lpx_budget_t *budget,
                                                 const lp_polynomial_t *p,
                                                 const lp_assignment_t *assignment,
                                                 lp_value_t *roots,
                                                 size_t *size);

/**
 * Whether `p` is zero for every value of its top variable. The other variables must have values.
 */
lpx_status_t lpx_polynomial_vanishes_identically(const lpx_budget_t *budget,
                                                 int *out,
                                                 const lp_polynomial_t *p,
                                                 const lp_assignment_t *assignment);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
