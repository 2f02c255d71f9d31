/*
 * Linear equations and inequalities over the rationals.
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
 * Solves linear equations and strict and weak inequalities exactly, by the simplex method. If they have a solution,
 * each variable that occurs gets a rational value in `solution`, and `core_size` is 0. If not, `core`, which has room
 * for `count`, gets the ascending indices of some that cannot all hold. `LP_SGN_NE_0` and higher degrees are invalid.
 */
lpx_status_t lpx_solve_linear(const lpx_budget_t *budget,
                              lp_assignment_t *solution,
                              size_t *core,
                              size_t *core_size,
                              const lp_polynomial_context_t *ctx,
                              const lp_polynomial_t *const *polynomials,
                              const lp_sign_condition_t *conditions,
                              size_t count);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
