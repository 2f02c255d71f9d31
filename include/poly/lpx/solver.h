/*
 * Deciding formulas, with constraints that are pushed and popped.
 *
 * Answers are exact. A model has been checked by evaluation, and a core names assertions that cannot all hold. A
 * check that its budget stops changes nothing, and may be repeated.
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
#include "formula.h"

/**
 * Assertions, and the answer of the last check. It keeps its context alive.
 */
typedef struct lpx_solver_t lpx_solver_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * A solver without assertions, for the caller to delete. It decides over the reals, or modulo a prime if that is the
 * ring of the context.
 */
struct lpx_solver_t *lpx_solver_new(const lp_polynomial_context_t *ctx);

/**
 * Frees it.
 */
void lpx_solver_delete(struct lpx_solver_t *solver);

/**
 * Adds a copy of a formula. A core names it by the number of assertions before it.
 */
lpx_status_t lpx_solver_assert(struct lpx_solver_t *solver, const lpx_formula_t *f);

/**
 * Marks the assertions as they are now.
 */
void lpx_solver_push(struct lpx_solver_t *solver);

/**
 * Takes back the last mark, which must exist, and what was asserted since.
 */
lpx_status_t lpx_solver_pop(struct lpx_solver_t *solver);

/**
 * Has the variables take values in this order, and any others after them. Left to itself, or given none, the solver
 * tries several orders and methods in turn, which is nearly always better. The context's order plays no part.
 */
lpx_status_t lpx_solver_set_order(struct lpx_solver_t *solver,
                                  const lp_variable_t *variables,
                                  size_t count);

/**
 * Whether some values of the variables make all assertions true.
 */
lpx_status_t lpx_solver_check(const lpx_budget_t *budget, int *is_satisfiable, struct lpx_solver_t *solver);

/**
 * After a check that was true, and before any change: gives each free variable of the assertions a value in `model`.
 */
lpx_status_t lpx_solver_model(lp_assignment_t *model,
                              const struct lpx_solver_t *solver);

/**
 * Like `lpx_solver_model`, for a Boolean variable. One that does not occur is false.
 */
lpx_status_t lpx_solver_truth(int *out, const struct lpx_solver_t *solver, lp_variable_t x);

/**
 * After a check that was false, and before any change: the ascending indices of assertions that cannot all hold, for
 * the caller to free. The first call spends a bounded effort on leaving out those that are not needed.
 */
lpx_status_t lpx_solver_core(const lpx_budget_t *budget,
                             size_t **core,
                             size_t *size,
                             struct lpx_solver_t *solver);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
