/*
 * Sign tables, cylindrical algebraic decomposition, and the decision procedure.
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
 * The sign of a polynomial that a cell of a refutation does not settle.
 */
#define LPX_SIGN_UNKNOWN 2

/**
 * A projection operator, with the way of lifting that it needs.
 */
typedef enum lpx_projection_t {
  /**
   * It is complete, and the smallest.
   */
  LPX_PROJECTION_LAZARD,
  /**
   * Lifting gives `LPX_INVALID_ARGUMENT` if the polynomials are not well oriented.
   */
  LPX_PROJECTION_MCCALLUM,
  /**
   * It is complete, and large.
   */
  LPX_PROJECTION_COLLINS,
} lpx_projection_t;

/**
 * A decomposition, with a place in the sequence of its cells. It keeps its context alive.
 */
typedef struct lpx_cad_t lpx_cad_t;

/**
 * A cell. It owns its arrays, and the caller only reads them.
 */
typedef struct lpx_cell_t {
  /**
   * The length of `index` and of `sample`. In a refutation it may be below the number of variables.
   */
  size_t size;
  size_t dimension;
  /**
   * Its place in each stack, from 1. Even places are sections.
   */
  size_t *index;
  lp_value_t *sample;
  /**
   * The sign of each polynomial: -1, 0, 1, or in a refutation `LPX_SIGN_UNKNOWN`.
   */
  int *signs;
} lpx_cell_t;

/**
 * Receives the phase (0 for projection, 1 for lifting), the numbers of projection factors and of cells so far, the
 * part of the phase that is done, and the caller's data. It may call the library, but not on the decomposition.
 */
typedef void (*lpx_progress_f)(int is_lifting, size_t factors, size_t cells, double fraction, void *data);

/**
 * How to decompose. NULL, or all zeros, means Lazard's projection and no reports.
 */
typedef struct lpx_cad_options_t {
  /**
   * An `lpx_projection_t`.
   */
  unsigned int projection;
  lpx_progress_f progress;
  void *data;
} lpx_cad_options_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Destructs and frees an array of cells, or with size 1 a single cell. NULL will do for size 0.
 */
void lpx_cells_delete(struct lpx_cell_t *cells, size_t size);

/**
 * The cells of the line of `x` on which the polynomials have constant signs, ascending, for the caller to delete.
 * All other variables must have values.
 */
lpx_status_t lpx_sign_table(const lpx_budget_t *budget,
                            struct lpx_cell_t **cells,
                            size_t *size,
                            const lp_polynomial_context_t *ctx,
                            const lp_polynomial_t *const *polynomials,
                            size_t polynomial_count,
                            lp_variable_t x,
                            const lp_assignment_t *assignment);

/**
 * Projects, and stores a decomposition on whose cells the polynomials have constant signs, for the caller to delete.
 * The variables go from the lowest, which is lifted first, up; the variable order plays no part. The options are
 * copied, and their function is called by the later calls too.
 */
lpx_status_t lpx_cad_new(const lpx_budget_t *budget,
                         struct lpx_cad_t **out,
                         const lp_polynomial_context_t *ctx,
                         const lp_polynomial_t *const *polynomials,
                         size_t polynomial_count,
                         const lp_variable_t *variables,
                         size_t variable_count,
                         const struct lpx_cad_options_t *options);

/**
 * Frees it.
 */
void lpx_cad_delete(struct lpx_cad_t *cad);

/**
 * The irreducible projection factors by rising level, for the caller to delete.
 */
lp_polynomial_vector_t *lpx_cad_factors(const struct lpx_cad_t *cad);

/**
 * Lifts as far as the next cell in the order of the indices, and stores it for the caller to delete, or NULL after
 * the last. A call that was stopped may be repeated, and no cell is lost.
 */
lpx_status_t lpx_cad_next_cell(const lpx_budget_t *budget,
                               struct lpx_cell_t **out,
                               struct lpx_cad_t *cad);

/**
 * The first cell with each vector of signs that occurs, in the order of the vectors, for the caller to delete.
 */
lpx_status_t lpx_cad_sign_vectors(const lpx_budget_t *budget,
                                  struct lpx_cell_t **cells,
                                  size_t *size,
                                  const struct lpx_cad_t *cad);

/**
 * An SVG picture of a decomposition in two variables, for the caller to free.
 */
lpx_status_t lpx_cad_to_svg(const lpx_budget_t *budget, char **out, const struct lpx_cad_t *cad);

/**
 * Decides whether some real values of the variables satisfy the formula, and stores cells for the caller to delete.
 * If so, there is one, and its sample is a model. If not, the cylinders over the cells partition the space, and the
 * signs on each make the formula false. The signs are those of the constraints from left to right.
 */
lpx_status_t lpx_formula_decide(const lpx_budget_t *budget,
                                int *is_satisfiable,
                                struct lpx_cell_t **cells,
                                size_t *size,
                                const lpx_formula_t *f,
                                const lp_variable_t *variables,
                                size_t variable_count,
                                const struct lpx_cad_options_t *options);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
