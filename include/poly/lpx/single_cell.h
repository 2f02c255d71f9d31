/*
 * Single cells and the explanation of conflicts, for authors of solvers.
 *
 * Cells follow the variable order of their context as it is at the call. They never fail, whatever vanishes at the
 * sample.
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
 * The `root` of a constraint on the sign of its polynomial.
 */
#define LPX_NO_ROOT -1

/**
 * Builds cells, and remembers their projections in at most 32 MiB. It keeps its context alive.
 */
typedef struct lpx_cell_builder_t lpx_cell_builder_t;

/**
 * A condition on the sign of a polynomial, or on where its top variable lies beside one of its roots.
 */
typedef struct lpx_constraint_t {
  lp_polynomial_t *polynomial;
  lp_sign_condition_t condition;
  /**
   * `LPX_NO_ROOT`, or the index of a root from 0, as for `lp_polynomial_root_constraint_evaluate`.
   */
  int root;
  int is_negated;
} lpx_constraint_t;

/**
 * The range of one variable in a cell, over the ranges of the lower ones.
 */
typedef struct lpx_level_t {
  lp_variable_t variable;
  /**
   * The number of bounds: 1 for a section, and from 0 to 2 for a sector.
   */
  size_t size;
  /**
   * Root constraints on irreducible polynomials: `LP_SGN_EQ_0` for a section; `LP_SGN_GT_0` for a lower bound, and
   * after it `LP_SGN_LT_0` for an upper one.
   */
  struct lpx_constraint_t bounds[2];
} lpx_level_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * A builder that makes its cells as large as it can, for the caller to delete.
 */
struct lpx_cell_builder_t *lpx_cell_builder_new(const lp_polynomial_context_t *ctx);

/**
 * Frees it.
 */
void lpx_cell_builder_delete(struct lpx_cell_builder_t *builder);

/**
 * Lets the next `count` costly bounds give way to rational ones inside them, which makes cells smaller and
 * projections cheaper. Each is a new polynomial, so a search is sure to end only if it stops renewing the count.
 */
void lpx_cell_builder_allow_simple_bounds(struct lpx_cell_builder_t *builder,
                                          uint64_t count);

/**
 * A connected set around the sample on which each polynomial has one sign: a level for each of their variables,
 * from the lowest up, for `lpx_levels_delete`. All those variables must have values.
 */
lpx_status_t lpx_cell_builder_cell(const lpx_budget_t *budget,
                                   struct lpx_level_t **levels,
                                   size_t *size,
                                   struct lpx_cell_builder_t *builder,
                                   const lp_polynomial_t *const *polynomials,
                                   size_t count,
                                   const lp_assignment_t *assignment);

/**
 * If the constraints leave no value for `x` over the sample: the ascending indices of a few that leave none, and a
 * cell over which that stays so, for `lpx_levels_delete`. If they leave one, both sizes are 0. Their other variables
 * must be lower than `x`, and must have values. `core` has room for `count` indices.
 */
lpx_status_t lpx_cell_builder_explain(const lpx_budget_t *budget,
                                      size_t *core,
                                      size_t *core_size,
                                      struct lpx_level_t **levels,
                                      size_t *size,
                                      struct lpx_cell_builder_t *builder,
                                      const struct lpx_constraint_t *constraints,
                                      size_t count,
                                      lp_variable_t x,
                                      const lp_assignment_t *assignment);

/**
 * Like `lpx_cell_builder_explain`, with the region as constraints for `lpx_constraints_delete`, which need not make
 * a cell. Up to degree 2 in `x` they are sign conditions after one step of projection, which costs less and covers
 * more.
 */
lpx_status_t lpx_cell_builder_explain_by_signs(const lpx_budget_t *budget,
                                               size_t *core,
                                               size_t *core_size,
                                               struct lpx_constraint_t **region,
                                               size_t *size,
                                               struct lpx_cell_builder_t *builder,
                                               const struct lpx_constraint_t *constraints,
                                               size_t count,
                                               lp_variable_t x,
                                               const lp_assignment_t *assignment);

/**
 * Frees levels with their polynomials.
 */
void lpx_levels_delete(struct lpx_level_t *levels, size_t size);

/**
 * Frees constraints that the library made, with their polynomials.
 */
void lpx_constraints_delete(struct lpx_constraint_t *constraints, size_t size);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
