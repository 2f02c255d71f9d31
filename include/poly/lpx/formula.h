/*
 * Formulas and quantifier elimination.
 *
 * A formula shares its parts with those that it was made from, so a copy or a conjunction takes constant time, and
 * no change to one formula affects another. The formulas of one call must have compatible contexts.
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
 * What a formula is at the top.
 */
typedef enum lpx_formula_kind_t {
  LPX_FORMULA_FALSE,
  LPX_FORMULA_TRUE,
  LPX_FORMULA_CONSTRAINT,
  LPX_FORMULA_BOOLEAN,
  LPX_FORMULA_NOT,
  /**
   * Of two or more operands.
   */
  LPX_FORMULA_AND,
  /**
   * Of two or more operands.
   */
  LPX_FORMULA_OR,
  LPX_FORMULA_IFF,
  LPX_FORMULA_IF_THEN_ELSE,
  LPX_FORMULA_EXISTS,
  LPX_FORMULA_FORALL,
} lpx_formula_kind_t;

/**
 * Constraints and Boolean variables under connectives and quantifiers. It keeps its context alive.
 */
typedef struct lpx_formula_t lpx_formula_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The constraint that the sign of a polynomial meets a condition, for the caller to delete.
 */
lpx_status_t lpx_formula_new(struct lpx_formula_t **out,
                             const lp_polynomial_t *p,
                             lp_sign_condition_t condition);

/**
 * The formula that is always true, or never, for the caller to delete.
 */
struct lpx_formula_t *lpx_formula_new_constant(const lp_polynomial_context_t *ctx, int value);

/**
 * A Boolean variable, for the caller to delete. Its truth has nothing to do with its value in a polynomial.
 */
lpx_status_t lpx_formula_new_boolean(struct lpx_formula_t **out,
                                     const lp_polynomial_context_t *ctx,
                                     lp_variable_t x);

/**
 * A copy, for the caller to delete.
 */
struct lpx_formula_t *lpx_formula_new_copy(const struct lpx_formula_t *f);

/**
 * Frees it.
 */
void lpx_formula_delete(struct lpx_formula_t *f);

/**
 * Replaces it by its negation.
 */
void lpx_formula_not(struct lpx_formula_t *f);

/**
 * Replaces `f` by its conjunction with `g`.
 */
lpx_status_t lpx_formula_and(struct lpx_formula_t *f, const struct lpx_formula_t *g);

/**
 * Replaces `f` by its disjunction with `g`.
 */
lpx_status_t lpx_formula_or(struct lpx_formula_t *f, const struct lpx_formula_t *g);

/**
 * Replaces `f` by the formula that `f` and `g` are both true or both false.
 */
lpx_status_t lpx_formula_iff(struct lpx_formula_t *f, const struct lpx_formula_t *g);

/**
 * Replaces `f` by the formula that is `then` where `f` is true, and `otherwise` elsewhere.
 */
lpx_status_t lpx_formula_if_then_else(struct lpx_formula_t *f,
                                      const struct lpx_formula_t *then,
                                      const struct lpx_formula_t *otherwise);

/**
 * Replaces it by the formula that some values of the variables, as numbers or as truth values, make it true.
 */
lpx_status_t lpx_formula_exists(struct lpx_formula_t *f, const lp_variable_t *variables, size_t count);

/**
 * Replaces it by the formula that all values of the variables make it true.
 */
lpx_status_t lpx_formula_forall(struct lpx_formula_t *f, const lp_variable_t *variables, size_t count);

/**
 * An equivalent formula without quantifiers, for the caller to delete. It has only conjunctions and disjunctions of
 * constraints and of Boolean variables or their negations, and is as short as a bounded search makes it.
 */
lpx_status_t lpx_formula_eliminate(const lpx_budget_t *budget,
                                   struct lpx_formula_t **out,
                                   const struct lpx_formula_t *f);

/**
 * What it is at the top.
 */
enum lpx_formula_kind_t lpx_formula_kind(const struct lpx_formula_t *f);

/**
 * Its operand at this place, counted from 0, for the caller to delete; or NULL past the last.
 */
struct lpx_formula_t *lpx_formula_operand(const struct lpx_formula_t *f, size_t place);

/**
 * Stores the polynomial of a constraint in a constructed one, and its condition.
 */
lpx_status_t lpx_formula_constraint(lp_polynomial_t *p,
                                    lp_sign_condition_t *condition,
                                    const struct lpx_formula_t *f);

/**
 * The variables that a quantifier binds, or the one that a Boolean variable is. It stores at most `capacity` of
 * them, and returns how many there are.
 */
size_t lpx_formula_own_variables(lp_variable_t *variables,
                                 size_t capacity,
                                 const struct lpx_formula_t *f);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
