/*
 * What ferropoly has beyond libpoly.
 *
 * A function that returns `lpx_status_t` never aborts on bad input, and stops when its budget is spent. The
 * budget may be NULL, for none. With any status but `LPX_DONE` the inputs are intact, the outputs are untouched
 * unless the function says otherwise, nothing has leaked, and `lpx_last_message` tells the cause. One that is
 * named after an `lp_` function gives the same results with the same ownership; what that one returns, this one
 * stores through `out`.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "polynomial.h"
#include "upolynomial.h"
#include "upolynomial_factors.h"
#include "feasibility_set.h"
#include "feasibility_set_int.h"
#include "rational_interval.h"

/**
 * The sign of a polynomial that a cell of a refutation does not settle.
 */
#define LPX_SIGN_UNKNOWN 2

typedef enum lpx_status_t {
  LPX_DONE,
  /**
   * The deadline passed, or the steps ran out.
   */
  LPX_TIMED_OUT,
  LPX_CANCELLED,
  LPX_INVALID_ARGUMENT,
  /**
   * The result would pass one of the library's stated limits.
   */
  LPX_OVER_LIMIT,
} lpx_status_t;

typedef enum lpx_real_zero_t {
  LPX_REAL_ZERO_NO,
  LPX_REAL_ZERO_YES,
  LPX_REAL_ZERO_UNKNOWN,
} lpx_real_zero_t;

/**
 * The kinds of extension, in the order in which a tower has them. A kind tells how a number is written, and not
 * its size: `1/eps` is of the infinitesimal kind.
 */
typedef enum lpx_rcf_kind_t {
  LPX_RCF_RATIONAL,
  LPX_RCF_TRANSCENDENTAL,
  LPX_RCF_INFINITESIMAL,
  LPX_RCF_ALGEBRAIC,
} lpx_rcf_kind_t;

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
 * A Boolean combination of constraints. It keeps its context alive.
 */
typedef struct lpx_formula_t lpx_formula_t;

/**
 * A sample point for Lazard evaluation: a stack of coordinates, which serves any number of polynomials over the
 * integers. The order of the pushes is that of the evaluation, whatever the variable order is.
 */
typedef struct lpx_lazard_t lpx_lazard_t;

/**
 * An element of a tower, or a polynomial over it, in normal form. It never changes, and it may outlive the tower.
 * The caller deletes each one that a function stores.
 */
typedef struct lpx_tower_element_t lpx_tower_element_t;

/**
 * A field that is made from the rationals or a prime field by adjoining roots. Its generators are variables. It
 * never changes, and it keeps its context alive.
 */
typedef struct lpx_tower_t lpx_tower_t;

/**
 * A bound on the work of calls. Several threads may use one at a time, while none sets or resets it.
 */
typedef struct lpx_budget_struct lpx_budget_t;

/**
 * Receives the one-line message of a fatal error, and the data that it was installed with.
 */
typedef void (*lpx_error_handler_f)(const char *message, void *data);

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

/**
 * The real closure of the rationals with any transcendentals and infinitesimals. Threads may share it.
 */
typedef struct lpx_rcf_field_struct lpx_rcf_field_t;

/**
 * An immutable number of such a field, which threads may share. Each one that a function returns or stores is
 * new, for the caller to delete. Numbers of different fields in one call are an invalid argument.
 */
typedef struct lpx_rcf_struct lpx_rcf_t;

/**
 * Assigns bounds on a transcendental to two constructed rationals. They should be about `2^-bits` apart, and must
 * close in on it as `bits` grows. Returns 0, or else the call that asked ends with `LPX_INVALID_ARGUMENT`.
 */
typedef int (*lpx_rcf_enclose_f)(lp_rational_t *lower, lp_rational_t *upper, uint64_t bits, void *data);

/**
 * Frees the data of a transcendental.
 */
typedef void (*lpx_rcf_release_f)(void *data);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * Sets the constructed `out` to a number that the modulus of no complex root of `f` exceeds. `f` is nonzero and
 * over the integers.
 *
 * With degree n and an effort k from 0 to 20, the bound is within a factor of (1.45 n)^(1 / 2^k) of the largest
 * modulus, before it is rounded up to 20 bits. A negative effort means 5, or less for a very large polynomial.
 */
enum lpx_status_t lpx_upolynomial_root_bound(const lpx_budget_t *budget,
                                             lp_rational_t *out,
                                             const lp_upolynomial_t *f,
                                             int effort);

/**
 * Sets the constructed `out` to a closed interval that holds all values of `f` on `domain`, each end within the
 * positive `tolerance` of a value. `f` is over the integers. Open ends of `domain` count as closed.
 */
enum lpx_status_t lpx_upolynomial_range(const lpx_budget_t *budget,
                                        lp_rational_interval_t *out,
                                        const lp_upolynomial_t *f,
                                        const lp_rational_interval_t *domain,
                                        const lp_rational_t *tolerance);

/**
 * Like `lpx_upolynomial_range`, over all polynomials whose `size` coefficients, from the constant up, lie in the
 * closures of these intervals.
 */
enum lpx_status_t lpx_upolynomial_range_of_family(const lpx_budget_t *budget,
                                                  lp_rational_interval_t *out,
                                                  const lp_rational_interval_t *coefficients,
                                                  size_t size,
                                                  const lp_rational_interval_t *domain,
                                                  const lp_rational_t *tolerance);

/**
 * Whether `p`, which is over the integers, vanishes at some real point, as far as a few quick methods tell. A yes
 * or a no is proved. There is always one for a single variable, for a total degree up to two, and for an odd degree
 * in any variable.
 */
enum lpx_status_t lpx_polynomial_has_real_zero(const lpx_budget_t *budget,
                                               enum lpx_real_zero_t *out,
                                               const lp_polynomial_t *p);

/**
 * A budget without bounds, for the caller to delete.
 */
lpx_budget_t *lpx_budget_new(void);

/**
 * Frees it.
 */
void lpx_budget_delete(lpx_budget_t *budget);

/**
 * Sets the deadline to this many seconds from now, for all the calls that follow. Infinity removes it.
 */
void lpx_budget_set_timeout(lpx_budget_t *budget, double seconds);

/**
 * Allows each call this many work steps. The same calls in the same order stop at the same place, on any
 * machine; the size of a step may change between releases.
 */
void lpx_budget_set_steps(lpx_budget_t *budget, uint64_t steps);

/**
 * Cancels the calls that run under it, and all later ones until it is reset. Any thread and any signal handler
 * may call this at any time. Does nothing for NULL.
 */
void lpx_budget_cancel(const lpx_budget_t *budget);

/**
 * Removes the deadline, the bound on steps and the cancellation.
 */
void lpx_budget_reset(lpx_budget_t *budget);

/**
 * The cause of the latest status other than `LPX_DONE` on this thread. It is borrowed until the next such status.
 */
const char *lpx_last_message(void);

/**
 * Installs a function that receives the message of a fatal error in place of standard error; NULL removes it.
 * It serves all threads. It may end the process in its own way, and if it returns, the process aborts.
 */
void lpx_set_error_handler(lpx_error_handler_f handler, void *data);

/**
 * Destructs and frees an array of cells, or with size 1 a single cell. NULL will do for size 0.
 */
void lpx_cells_delete(struct lpx_cell_t *cells, size_t size);

/**
 * The cells of the line of `x` on which the polynomials have constant signs, ascending, for the caller to delete.
 * All other variables must have values.
 */
enum lpx_status_t lpx_sign_table(const lpx_budget_t *budget,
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
enum lpx_status_t lpx_cad_new(const lpx_budget_t *budget,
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
enum lpx_status_t lpx_cad_next_cell(const lpx_budget_t *budget,
                                    struct lpx_cell_t **out,
                                    struct lpx_cad_t *cad);

/**
 * The first cell with each vector of signs that occurs, in the order of the vectors, for the caller to delete.
 */
enum lpx_status_t lpx_cad_sign_vectors(const lpx_budget_t *budget,
                                       struct lpx_cell_t **cells,
                                       size_t *size,
                                       const struct lpx_cad_t *cad);

/**
 * An SVG picture of a decomposition in two variables, for the caller to free.
 */
enum lpx_status_t lpx_cad_to_svg(const lpx_budget_t *budget, char **out, const struct lpx_cad_t *cad);

/**
 * The constraint that the sign of a polynomial over the integers meets a condition, for the caller to delete.
 */
enum lpx_status_t lpx_formula_new(struct lpx_formula_t **out,
                                  const lp_polynomial_t *p,
                                  lp_sign_condition_t condition);

/**
 * Frees it.
 */
void lpx_formula_delete(struct lpx_formula_t *f);

/**
 * Replaces it by its negation.
 */
void lpx_formula_not(struct lpx_formula_t *f);

/**
 * Replaces `f` by its conjunction with a copy of `g`.
 */
enum lpx_status_t lpx_formula_and(struct lpx_formula_t *f, const struct lpx_formula_t *g);

/**
 * Replaces `f` by its disjunction with a copy of `g`.
 */
enum lpx_status_t lpx_formula_or(struct lpx_formula_t *f, const struct lpx_formula_t *g);

/**
 * Decides whether some real values of the variables satisfy the formula, and stores cells for the caller to delete.
 * If so, there is one, and its sample is a model. If not, the cylinders over the cells partition the space, and the
 * signs on each make the formula false. The signs are those of the constraints from left to right.
 */
enum lpx_status_t lpx_formula_decide(const lpx_budget_t *budget,
                                     int *is_satisfiable,
                                     struct lpx_cell_t **cells,
                                     size_t *size,
                                     const struct lpx_formula_t *f,
                                     const lp_variable_t *variables,
                                     size_t variable_count,
                                     const struct lpx_cad_options_t *options);

/**
 * The irreducible factors of a polynomial over the integers, with their multiplicities.
 *
 * The integer content comes first, with the sign and not split into primes, unless it is 1. The others have
 * positive leading terms and ascend as by `lp_polynomial_cmp`. So 1 has no factors, and 0 has the factor 0.
 * The caller deletes each factor and frees the two arrays, as after `lp_polynomial_factor_square_free`.
 */
enum lpx_status_t lpx_polynomial_factor(const lpx_budget_t *budget,
                                        const lp_polynomial_t *p,
                                        lp_polynomial_t ***factors,
                                        size_t **multiplicities,
                                        size_t *size);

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
enum lpx_status_t lpx_lazard_push(const lpx_budget_t *budget,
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
enum lpx_status_t lpx_lazard_vanishes(const lpx_budget_t *budget,
                                      int *out,
                                      const struct lpx_lazard_t *lazard,
                                      const lp_polynomial_t *p);

/**
 * The Lazard valuation of a nonzero polynomial. `out` has room for one entry for each coordinate.
 */
enum lpx_status_t lpx_lazard_valuation(const lpx_budget_t *budget,
                                       size_t *out,
                                       const struct lpx_lazard_t *lazard,
                                       const lp_polynomial_t *p);

/**
 * The distinct real roots, ascending, of what Lazard evaluation leaves of a nonzero polynomial, in its one variable
 * that is no coordinate. `roots` has room for the degree in it; the caller destructs the first `size`.
 */
enum lpx_status_t lpx_lazard_roots_isolate(const lpx_budget_t *budget,
                                           const struct lpx_lazard_t *lazard,
                                           const lp_polynomial_t *p,
                                           lp_value_t *roots,
                                           size_t *size);

/**
 * The maximal intervals of that variable on which the sign of `p` itself fails the condition, for the caller to
 * delete. Where `p` vanishes identically they are the whole line or none.
 */
enum lpx_status_t lpx_lazard_infeasible_regions(const lpx_budget_t *budget,
                                                lp_feasibility_set_t **out,
                                                const struct lpx_lazard_t *lazard,
                                                const lp_polynomial_t *p,
                                                lp_sign_condition_t condition);

/**
 * Like `lpx_polynomial_roots_isolate` for a nonzero polynomial, by Lazard evaluation in the variable order.
 */
enum lpx_status_t lpx_polynomial_roots_isolate_lazard(const lpx_budget_t *budget,
                                                      const lp_polynomial_t *p,
                                                      const lp_assignment_t *assignment,
                                                      lp_value_t *roots,
                                                      size_t *size);

/**
 * Whether `p` is zero for every value of its top variable. The other variables must have values.
 */
enum lpx_status_t lpx_polynomial_vanishes_identically(const lpx_budget_t *budget,
                                                      int *out,
                                                      const lp_polynomial_t *p,
                                                      const lp_assignment_t *assignment);

/**
 * `lp_polynomial_mul` under a budget.
 */
enum lpx_status_t lpx_polynomial_mul(const lpx_budget_t *budget,
                                     lp_polynomial_t *out,
                                     const lp_polynomial_t *p,
                                     const lp_polynomial_t *q);

/**
 * `lp_polynomial_pow` under a budget.
 */
enum lpx_status_t lpx_polynomial_pow(const lpx_budget_t *budget,
                                     lp_polynomial_t *out,
                                     const lp_polynomial_t *p,
                                     unsigned int n);

/**
 * `lp_polynomial_div` under a budget.
 */
enum lpx_status_t lpx_polynomial_div(const lpx_budget_t *budget,
                                     lp_polynomial_t *out,
                                     const lp_polynomial_t *p,
                                     const lp_polynomial_t *divisor);

/**
 * `lp_polynomial_divides` under a budget.
 */
enum lpx_status_t lpx_polynomial_divides(const lpx_budget_t *budget,
                                         int *out,
                                         const lp_polynomial_t *divisor,
                                         const lp_polynomial_t *p);

/**
 * `lp_polynomial_divrem` under a budget.
 */
enum lpx_status_t lpx_polynomial_divrem(const lpx_budget_t *budget,
                                        lp_polynomial_t *quotient,
                                        lp_polynomial_t *remainder,
                                        const lp_polynomial_t *p,
                                        const lp_polynomial_t *divisor);

/**
 * `lp_polynomial_pdivrem` under a budget.
 */
enum lpx_status_t lpx_polynomial_pdivrem(const lpx_budget_t *budget,
                                         lp_polynomial_t *quotient,
                                         lp_polynomial_t *remainder,
                                         const lp_polynomial_t *p,
                                         const lp_polynomial_t *divisor);

/**
 * `lp_polynomial_spdivrem` under a budget.
 */
enum lpx_status_t lpx_polynomial_spdivrem(const lpx_budget_t *budget,
                                          lp_polynomial_t *quotient,
                                          lp_polynomial_t *remainder,
                                          const lp_polynomial_t *p,
                                          const lp_polynomial_t *divisor);

/**
 * `lp_polynomial_gcd` under a budget.
 */
enum lpx_status_t lpx_polynomial_gcd(const lpx_budget_t *budget,
                                     lp_polynomial_t *out,
                                     const lp_polynomial_t *p,
                                     const lp_polynomial_t *q);

/**
 * `lp_polynomial_lcm` under a budget.
 */
enum lpx_status_t lpx_polynomial_lcm(const lpx_budget_t *budget,
                                     lp_polynomial_t *out,
                                     const lp_polynomial_t *p,
                                     const lp_polynomial_t *q);

/**
 * `lp_polynomial_pp_cont` under a budget.
 */
enum lpx_status_t lpx_polynomial_pp_cont(const lpx_budget_t *budget,
                                         lp_polynomial_t *primitive,
                                         lp_polynomial_t *content,
                                         const lp_polynomial_t *p);

/**
 * `lp_polynomial_resultant` under a budget.
 */
enum lpx_status_t lpx_polynomial_resultant(const lpx_budget_t *budget,
                                           lp_polynomial_t *out,
                                           const lp_polynomial_t *p,
                                           const lp_polynomial_t *q);

/**
 * `lp_polynomial_psc` under a budget.
 */
enum lpx_status_t lpx_polynomial_psc(const lpx_budget_t *budget,
                                     lp_polynomial_t **out,
                                     const lp_polynomial_t *p,
                                     const lp_polynomial_t *q);

/**
 * `lp_polynomial_subres` under a budget.
 */
enum lpx_status_t lpx_polynomial_subres(const lpx_budget_t *budget,
                                        lp_polynomial_t **out,
                                        const lp_polynomial_t *p,
                                        const lp_polynomial_t *q);

/**
 * `lp_polynomial_mgcd` under a budget.
 */
enum lpx_status_t lpx_polynomial_mgcd(const lpx_budget_t *budget,
                                      lp_polynomial_vector_t **out,
                                      const lp_polynomial_t *p,
                                      const lp_polynomial_t *q,
                                      const lp_assignment_t *assignment);

/**
 * `lp_polynomial_factor_square_free` under a budget.
 */
enum lpx_status_t lpx_polynomial_factor_square_free(const lpx_budget_t *budget,
                                                    const lp_polynomial_t *p,
                                                    lp_polynomial_t ***factors,
                                                    size_t **multiplicities,
                                                    size_t *size);

/**
 * `lp_polynomial_factor_content_free` under a budget.
 */
enum lpx_status_t lpx_polynomial_factor_content_free(const lpx_budget_t *budget,
                                                     const lp_polynomial_t *p,
                                                     lp_polynomial_t ***factors,
                                                     size_t **multiplicities,
                                                     size_t *size);

/**
 * `lp_polynomial_reductum_m` under a budget.
 */
enum lpx_status_t lpx_polynomial_reductum_m(const lpx_budget_t *budget,
                                            lp_polynomial_t *out,
                                            const lp_polynomial_t *p,
                                            const lp_assignment_t *assignment);

/**
 * `lp_polynomial_sgn` under a budget.
 */
enum lpx_status_t lpx_polynomial_sgn(const lpx_budget_t *budget,
                                     int *out,
                                     const lp_polynomial_t *p,
                                     const lp_assignment_t *assignment);

/**
 * `lp_polynomial_evaluate` under a budget.
 */
enum lpx_status_t lpx_polynomial_evaluate(const lpx_budget_t *budget,
                                          lp_value_t **out,
                                          const lp_polynomial_t *p,
                                          const lp_assignment_t *assignment);

/**
 * `lp_polynomial_interval_value` under a budget.
 */
enum lpx_status_t lpx_polynomial_interval_value(const lpx_budget_t *budget,
                                                const lp_polynomial_t *p,
                                                const lp_interval_assignment_t *intervals,
                                                lp_interval_t *out);

/**
 * `lp_polynomial_roots_isolate` under a budget.
 */
enum lpx_status_t lpx_polynomial_roots_isolate(const lpx_budget_t *budget,
                                               const lp_polynomial_t *p,
                                               const lp_assignment_t *assignment,
                                               lp_value_t *roots,
                                               size_t *size);

/**
 * `lp_polynomial_constraint_evaluate` under a budget.
 */
enum lpx_status_t lpx_polynomial_constraint_evaluate(const lpx_budget_t *budget,
                                                     int *out,
                                                     const lp_polynomial_t *p,
                                                     lp_sign_condition_t condition,
                                                     const lp_assignment_t *assignment);

/**
 * `lp_polynomial_constraint_get_feasible_set` under a budget.
 */
enum lpx_status_t lpx_polynomial_constraint_get_feasible_set(const lpx_budget_t *budget,
                                                             lp_feasibility_set_t **out,
                                                             const lp_polynomial_t *p,
                                                             lp_sign_condition_t condition,
                                                             int negated,
                                                             const lp_assignment_t *assignment);

/**
 * `lp_polynomial_constraint_get_feasible_set_Zp` under a budget.
 */
enum lpx_status_t lpx_polynomial_constraint_get_feasible_set_Zp(const lpx_budget_t *budget,
                                                                lp_feasibility_set_int_t **out,
                                                                const lp_polynomial_t *p,
                                                                lp_sign_condition_t condition,
                                                                int negated,
                                                                const lp_assignment_t *assignment);

/**
 * `lp_polynomial_root_constraint_evaluate` under a budget.
 */
enum lpx_status_t lpx_polynomial_root_constraint_evaluate(const lpx_budget_t *budget,
                                                          int *out,
                                                          const lp_polynomial_t *p,
                                                          size_t index,
                                                          lp_sign_condition_t condition,
                                                          const lp_assignment_t *assignment);

/**
 * `lp_polynomial_root_constraint_get_feasible_set` under a budget.
 */
enum lpx_status_t lpx_polynomial_root_constraint_get_feasible_set(const lpx_budget_t *budget,
                                                                  lp_feasibility_set_t **out,
                                                                  const lp_polynomial_t *p,
                                                                  size_t index,
                                                                  lp_sign_condition_t condition,
                                                                  int negated,
                                                                  const lp_assignment_t *assignment);

/**
 * A new field, for the caller to delete.
 */
lpx_rcf_field_t *lpx_rcf_field_new(void);

/**
 * Frees the handle. The numbers of the field stay valid.
 */
void lpx_rcf_field_delete(lpx_rcf_field_t *field);

/**
 * Frees a number. Does nothing for NULL.
 */
void lpx_rcf_delete(lpx_rcf_t *a);

/**
 * Frees an array of numbers from this library, and those of its entries that are not NULL.
 */
void lpx_rcf_array_delete(lpx_rcf_t **numbers, size_t size);

/**
 * A copy, which costs a few reference counts.
 */
lpx_rcf_t *lpx_rcf_new_copy(const lpx_rcf_t *a);

/**
 * An integer.
 */
lpx_rcf_t *lpx_rcf_new_int(const lpx_rcf_field_t *field, long value);

/**
 * A rational.
 */
lpx_rcf_t *lpx_rcf_new_rational(const lpx_rcf_field_t *field, const lp_rational_t *value);

/**
 * The number pi.
 */
lpx_rcf_t *lpx_rcf_new_pi(const lpx_rcf_field_t *field);

/**
 * Euler's number, which is taken to be algebraically independent of pi.
 */
lpx_rcf_t *lpx_rcf_new_e(const lpx_rcf_field_t *field);

/**
 * A positive number that is smaller than every positive number made so far. The name is copied.
 */
lpx_rcf_t *lpx_rcf_new_infinitesimal(const lpx_rcf_field_t *field, const char *name);

/**
 * A real number that `enclose` defines. The name is copied. `release`, unless it is NULL, receives `data` once the
 * last number that depends on this one is deleted. Both run on whichever threads use those numbers.
 * The caller promises that the number is transcendental over the field's other transcendentals. If it is not,
 * answers may be those for a number very close to it, and only a budget ends the search for the sign of a zero.
 */
lpx_rcf_t *lpx_rcf_new_transcendental(const lpx_rcf_field_t *field,
                                      const char *name,
                                      lpx_rcf_enclose_f enclose,
                                      lpx_rcf_release_f release,
                                      void *data);

/**
 * The number of a finite value.
 */
enum lpx_status_t lpx_rcf_from_value(const lpx_budget_t *budget,
                                     lpx_rcf_t **out,
                                     const lpx_rcf_field_t *field,
                                     const lp_value_t *value);

/**
 * Reads a finite number as `lpx_value_parse` does.
 */
enum lpx_status_t lpx_rcf_parse(const lpx_budget_t *budget,
                                lpx_rcf_t **out,
                                const lpx_rcf_field_t *field,
                                const char *text);

/**
 * Assigns to a constructed value the real algebraic number that `a` equals, however it is written. If there is
 * none, the value gets the type `LP_VALUE_NONE`.
 */
enum lpx_status_t lpx_rcf_to_value(const lpx_budget_t *budget,
                                   lp_value_t *out,
                                   const lpx_rcf_t *a);

/**
 * The distinct roots, ascending, of the nonzero polynomial with `size` coefficients from the constant up. The
 * caller frees them with `lpx_rcf_array_delete`.
 */
enum lpx_status_t lpx_rcf_roots(const lpx_budget_t *budget,
                                lpx_rcf_t ***roots,
                                size_t *roots_size,
                                lpx_rcf_t *const *coefficients,
                                size_t size);

/**
 * `a + b`.
 */
enum lpx_status_t lpx_rcf_add(const lpx_budget_t *budget,
                              lpx_rcf_t **out,
                              const lpx_rcf_t *a,
                              const lpx_rcf_t *b);

/**
 * `a - b`.
 */
enum lpx_status_t lpx_rcf_sub(const lpx_budget_t *budget,
                              lpx_rcf_t **out,
                              const lpx_rcf_t *a,
                              const lpx_rcf_t *b);

/**
 * `a * b`.
 */
enum lpx_status_t lpx_rcf_mul(const lpx_budget_t *budget,
                              lpx_rcf_t **out,
                              const lpx_rcf_t *a,
                              const lpx_rcf_t *b);

/**
 * `a / b`, for a nonzero `b`.
 */
enum lpx_status_t lpx_rcf_div(const lpx_budget_t *budget,
                              lpx_rcf_t **out,
                              const lpx_rcf_t *a,
                              const lpx_rcf_t *b);

/**
 * `-a`.
 */
enum lpx_status_t lpx_rcf_neg(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a);

/**
 * `1 / a`, for a nonzero `a`.
 */
enum lpx_status_t lpx_rcf_inv(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a);

/**
 * `a` to the power `k`, which may be negative. The zeroth power of every number is 1.
 */
enum lpx_status_t lpx_rcf_pow(const lpx_budget_t *budget, lpx_rcf_t **out, const lpx_rcf_t *a, int k);

/**
 * The `k`-th root that has the sign of `a`. A negative number has only odd roots.
 */
enum lpx_status_t lpx_rcf_root(const lpx_budget_t *budget,
                               lpx_rcf_t **out,
                               const lpx_rcf_t *a,
                               unsigned int k);

/**
 * The sign: -1, 0 or 1.
 */
enum lpx_status_t lpx_rcf_sgn(const lpx_budget_t *budget, int *out, const lpx_rcf_t *a);

/**
 * The sign of `a - b`: -1, 0 or 1.
 */
enum lpx_status_t lpx_rcf_cmp(const lpx_budget_t *budget, int *out, const lpx_rcf_t *a, const lpx_rcf_t *b);

/**
 * Whether `a` is larger in size than every real number.
 */
enum lpx_status_t lpx_rcf_is_infinite(const lpx_budget_t *budget, int *out, const lpx_rcf_t *a);

/**
 * Whether `a` is not zero, yet smaller in size than every positive real number.
 */
enum lpx_status_t lpx_rcf_is_infinitesimal(const lpx_budget_t *budget, int *out, const lpx_rcf_t *a);

/**
 * Assigns to two constructed rationals the neighbouring multiples of `2^-bits` with `lower <= a < upper`, for a
 * finite `a`.
 */
enum lpx_status_t lpx_rcf_enclose(const lpx_budget_t *budget,
                                  lp_rational_t *lower,
                                  lp_rational_t *upper,
                                  const lpx_rcf_t *a,
                                  unsigned long bits);

/**
 * The nearest double; an infinity for an infinite number.
 */
enum lpx_status_t lpx_rcf_to_double(const lpx_budget_t *budget, double *out, const lpx_rcf_t *a);

/**
 * A finite number with this many digits after the point, truncated towards zero, for the caller to free.
 */
enum lpx_status_t lpx_rcf_to_decimal(const lpx_budget_t *budget,
                                     char **out,
                                     const lpx_rcf_t *a,
                                     unsigned int digits);

/**
 * The text of `a`, for the caller to free. With `compact`, roots are named, and each is defined once after the
 * value. With `html`, the text is HTML.
 */
enum lpx_status_t lpx_rcf_to_string(const lpx_budget_t *budget,
                                    char **out,
                                    const lpx_rcf_t *a,
                                    int compact,
                                    int html);

/**
 * The numerator and the positive denominator of `a`, each written without a division.
 */
enum lpx_status_t lpx_rcf_split(const lpx_budget_t *budget,
                                lpx_rcf_t **numerator,
                                lpx_rcf_t **denominator,
                                const lpx_rcf_t *a);

/**
 * The kind of the last extension that `a` is written with.
 */
enum lpx_status_t lpx_rcf_kind(const lpx_budget_t *budget, enum lpx_rcf_kind_t *out, const lpx_rcf_t *a);

/**
 * How many extensions of its kind the field made before that one. `a` must not be of the rational kind.
 */
enum lpx_status_t lpx_rcf_extension_index(const lpx_budget_t *budget, size_t *out, const lpx_rcf_t *a);

/**
 * The name of that extension, which must be a transcendental or an infinitesimal, for the caller to free.
 */
enum lpx_status_t lpx_rcf_extension_name(const lpx_budget_t *budget, char **out, const lpx_rcf_t *a);

/**
 * The number that this extension adjoined.
 */
enum lpx_status_t lpx_rcf_extension_generator(const lpx_budget_t *budget,
                                              lpx_rcf_t **out,
                                              const lpx_rcf_t *a);

/**
 * The defining polynomial of that extension, which must be algebraic, from the constant up. It is square-free,
 * but need not be minimal, and may shrink to a factor later. The caller frees it with `lpx_rcf_array_delete`.
 */
enum lpx_status_t lpx_rcf_defining_polynomial(const lpx_budget_t *budget,
                                              lpx_rcf_t ***coefficients,
                                              size_t *size,
                                              const lpx_rcf_t *a);

/**
 * Assigns to two constructed values the ends, rational or infinite, of an open interval that holds that root.
 */
enum lpx_status_t lpx_rcf_interval(const lpx_budget_t *budget,
                                   lp_value_t *lower,
                                   lp_value_t *upper,
                                   const lpx_rcf_t *a);

/**
 * The number of sign conditions that tell that root from the others in its interval.
 */
enum lpx_status_t lpx_rcf_sign_conditions_size(const lpx_budget_t *budget, size_t *out, const lpx_rcf_t *a);

/**
 * One of those conditions: the sign at the root of a polynomial, which the caller frees with
 * `lpx_rcf_array_delete`.
 */
enum lpx_status_t lpx_rcf_sign_condition(const lpx_budget_t *budget,
                                         int *sign,
                                         lpx_rcf_t ***coefficients,
                                         size_t *size,
                                         const lpx_rcf_t *a,
                                         size_t index);

/**
 * Reads a polynomial from UTF-8 text into `out`, in the context of `out`. A name stands for the first variable
 * that has it, and an unknown name adds a variable to the database, unless the text is refused.
 */
enum lpx_status_t lpx_polynomial_parse(const lpx_budget_t *budget,
                                       lp_polynomial_t *out,
                                       const char *text);

/**
 * Reads a univariate polynomial, with its ring if one follows in brackets, for the caller to delete.
 */
enum lpx_status_t lpx_upolynomial_parse(const lpx_budget_t *budget, lp_upolynomial_t **out, const char *text);

/**
 * Reads an integer, a fraction, a decimal, an infinity, or a root such as `<x^2 - 2, (1, 2)>`, into a
 * constructed value.
 */
enum lpx_status_t lpx_value_parse(const lpx_budget_t *budget, lp_value_t *out, const char *text);

/**
 * The tower in which each polynomial defines its top variable, for the caller to delete. It is over the rationals
 * if the ring of the context is the integers, and otherwise over that ring, which must be a prime field. Each
 * polynomial must be irreducible over the field of the lower ones, which is checked.
 */
enum lpx_status_t lpx_tower_new(const lpx_budget_t *budget,
                                struct lpx_tower_t **out,
                                const lp_polynomial_context_t *ctx,
                                const lp_polynomial_t *const *triangular_set,
                                size_t size);

/**
 * The real field that the values of these variables generate, adjoined in this order, for the caller to delete. A
 * value that is already in the field gets a linear polynomial.
 */
enum lpx_status_t lpx_tower_new_from_assignment(const lpx_budget_t *budget,
                                                struct lpx_tower_t **out,
                                                const lp_polynomial_context_t *ctx,
                                                const lp_assignment_t *assignment,
                                                const lp_variable_t *variables,
                                                size_t size);

/**
 * Frees it.
 */
void lpx_tower_delete(struct lpx_tower_t *tower);

/**
 * Its dimension over the prime field.
 */
size_t lpx_tower_degree(const struct lpx_tower_t *tower);

/**
 * The minimal polynomial of each generator over those before it, cleared of denominators, for the caller to delete.
 */
lp_polynomial_vector_t *lpx_tower_triangular_set(const struct lpx_tower_t *tower);

/**
 * The image of a polynomial. Variables that are no generators stay as they are.
 */
enum lpx_status_t lpx_tower_element_new(const lpx_budget_t *budget,
                                        struct lpx_tower_element_t **out,
                                        const struct lpx_tower_t *tower,
                                        const lp_polynomial_t *p);

/**
 * Frees it.
 */
void lpx_tower_element_delete(struct lpx_tower_element_t *a);

/**
 * Stores it in lowest terms, in a constructed polynomial and a constructed integer. The denominator is positive,
 * and 1 over a prime field.
 */
void lpx_tower_element_get(const struct lpx_tower_element_t *a,
                           lp_polynomial_t *numerator,
                           lp_integer_t *denominator);

/**
 * The sum of two elements of the same tower.
 */
enum lpx_status_t lpx_tower_element_add(const lpx_budget_t *budget,
                                        struct lpx_tower_element_t **out,
                                        const struct lpx_tower_element_t *a,
                                        const struct lpx_tower_element_t *b);

/**
 * Their difference.
 */
enum lpx_status_t lpx_tower_element_sub(const lpx_budget_t *budget,
                                        struct lpx_tower_element_t **out,
                                        const struct lpx_tower_element_t *a,
                                        const struct lpx_tower_element_t *b);

/**
 * Their product.
 */
enum lpx_status_t lpx_tower_element_mul(const lpx_budget_t *budget,
                                        struct lpx_tower_element_t **out,
                                        const struct lpx_tower_element_t *a,
                                        const struct lpx_tower_element_t *b);

/**
 * Its power.
 */
enum lpx_status_t lpx_tower_element_pow(const lpx_budget_t *budget,
                                        struct lpx_tower_element_t **out,
                                        const struct lpx_tower_element_t *a,
                                        unsigned int n);

/**
 * One over a nonzero element of the field.
 */
enum lpx_status_t lpx_tower_element_inverse(const lpx_budget_t *budget,
                                            struct lpx_tower_element_t **out,
                                            const struct lpx_tower_element_t *a);

/**
 * The minimal polynomial of an element over the prime field, for the caller to delete. It is primitive over the
 * rationals, and otherwise monic.
 */
enum lpx_status_t lpx_tower_element_minimal_polynomial(const lpx_budget_t *budget,
                                                       lp_upolynomial_t **out,
                                                       const struct lpx_tower_element_t *a);

/**
 * The factors of a nonzero polynomial in one variable over the tower: the leading coefficient unless it is 1, then
 * the monic irreducible ones by rising degree. The caller deletes the factors and frees both arrays, which are
 * NULL if there are none.
 */
enum lpx_status_t lpx_tower_element_factor(const lpx_budget_t *budget,
                                           const struct lpx_tower_element_t *f,
                                           struct lpx_tower_element_t ***factors,
                                           size_t **multiplicities,
                                           size_t *size);

/**
 * `lp_upolynomial_mul` under a budget.
 */
enum lpx_status_t lpx_upolynomial_mul(const lpx_budget_t *budget,
                                      lp_upolynomial_t **out,
                                      const lp_upolynomial_t *f,
                                      const lp_upolynomial_t *g);

/**
 * `lp_upolynomial_pow` under a budget.
 */
enum lpx_status_t lpx_upolynomial_pow(const lpx_budget_t *budget,
                                      lp_upolynomial_t **out,
                                      const lp_upolynomial_t *f,
                                      long n);

/**
 * `lp_upolynomial_div_rem_exact` under a budget.
 */
enum lpx_status_t lpx_upolynomial_div_rem_exact(const lpx_budget_t *budget,
                                                const lp_upolynomial_t *f,
                                                const lp_upolynomial_t *divisor,
                                                lp_upolynomial_t **quotient,
                                                lp_upolynomial_t **remainder);

/**
 * `lp_upolynomial_div_pseudo` under a budget.
 */
enum lpx_status_t lpx_upolynomial_div_pseudo(const lpx_budget_t *budget,
                                             lp_upolynomial_t **quotient,
                                             lp_upolynomial_t **remainder,
                                             const lp_upolynomial_t *f,
                                             const lp_upolynomial_t *divisor);

/**
 * `lp_upolynomial_gcd` under a budget.
 */
enum lpx_status_t lpx_upolynomial_gcd(const lpx_budget_t *budget,
                                      lp_upolynomial_t **out,
                                      const lp_upolynomial_t *f,
                                      const lp_upolynomial_t *g);

/**
 * `lp_upolynomial_extended_gcd` under a budget.
 */
enum lpx_status_t lpx_upolynomial_extended_gcd(const lpx_budget_t *budget,
                                               lp_upolynomial_t **out,
                                               const lp_upolynomial_t *f,
                                               const lp_upolynomial_t *g,
                                               lp_upolynomial_t **u,
                                               lp_upolynomial_t **v);

/**
 * `lp_upolynomial_factor` under a budget.
 */
enum lpx_status_t lpx_upolynomial_factor(const lpx_budget_t *budget,
                                         lp_upolynomial_factors_t **out,
                                         const lp_upolynomial_t *f);

/**
 * `lp_upolynomial_factor_square_free` under a budget.
 */
enum lpx_status_t lpx_upolynomial_factor_square_free(const lpx_budget_t *budget,
                                                     lp_upolynomial_factors_t **out,
                                                     const lp_upolynomial_t *f);

/**
 * `lp_upolynomial_sturm_sequence` under a budget.
 */
enum lpx_status_t lpx_upolynomial_sturm_sequence(const lpx_budget_t *budget,
                                                 const lp_upolynomial_t *f,
                                                 lp_upolynomial_t ***sequence,
                                                 size_t *size);

/**
 * `lp_upolynomial_roots_count` under a budget.
 */
enum lpx_status_t lpx_upolynomial_roots_count(const lpx_budget_t *budget,
                                              int *out,
                                              const lp_upolynomial_t *f,
                                              const lp_rational_interval_t *interval);

/**
 * `lp_upolynomial_roots_isolate` under a budget.
 */
enum lpx_status_t lpx_upolynomial_roots_isolate(const lpx_budget_t *budget,
                                                const lp_upolynomial_t *f,
                                                lp_algebraic_number_t *roots,
                                                size_t *size);

/**
 * `lp_upolynomial_roots_find_Zp` under a budget.
 */
enum lpx_status_t lpx_upolynomial_roots_find_Zp(const lpx_budget_t *budget,
                                                const lp_upolynomial_t *f,
                                                lp_integer_t **roots,
                                                size_t *size);

/**
 * `lp_algebraic_number_add` under a budget.
 */
enum lpx_status_t lpx_algebraic_number_add(const lpx_budget_t *budget,
                                           lp_algebraic_number_t *out,
                                           const lp_algebraic_number_t *a,
                                           const lp_algebraic_number_t *b);

/**
 * `lp_algebraic_number_sub` under a budget.
 */
enum lpx_status_t lpx_algebraic_number_sub(const lpx_budget_t *budget,
                                           lp_algebraic_number_t *out,
                                           const lp_algebraic_number_t *a,
                                           const lp_algebraic_number_t *b);

/**
 * `lp_algebraic_number_mul` under a budget.
 */
enum lpx_status_t lpx_algebraic_number_mul(const lpx_budget_t *budget,
                                           lp_algebraic_number_t *out,
                                           const lp_algebraic_number_t *a,
                                           const lp_algebraic_number_t *b);

/**
 * `lp_algebraic_number_div` under a budget.
 */
enum lpx_status_t lpx_algebraic_number_div(const lpx_budget_t *budget,
                                           lp_algebraic_number_t *out,
                                           const lp_algebraic_number_t *a,
                                           const lp_algebraic_number_t *b);

/**
 * `lp_algebraic_number_pow` under a budget.
 */
enum lpx_status_t lpx_algebraic_number_pow(const lpx_budget_t *budget,
                                           lp_algebraic_number_t *out,
                                           const lp_algebraic_number_t *a,
                                           unsigned int n);

/**
 * `lp_algebraic_number_positive_root` under a budget.
 */
enum lpx_status_t lpx_algebraic_number_positive_root(const lpx_budget_t *budget,
                                                     lp_algebraic_number_t *out,
                                                     const lp_algebraic_number_t *a,
                                                     unsigned int n);

/**
 * `lp_algebraic_number_cmp` under a budget.
 */
enum lpx_status_t lpx_algebraic_number_cmp(const lpx_budget_t *budget,
                                           int *out,
                                           const lp_algebraic_number_t *a,
                                           const lp_algebraic_number_t *b);

/**
 * `lp_value_add` under a budget.
 */
enum lpx_status_t lpx_value_add(const lpx_budget_t *budget,
                                lp_value_t *out,
                                const lp_value_t *a,
                                const lp_value_t *b);

/**
 * `lp_value_sub` under a budget.
 */
enum lpx_status_t lpx_value_sub(const lpx_budget_t *budget,
                                lp_value_t *out,
                                const lp_value_t *a,
                                const lp_value_t *b);

/**
 * `lp_value_mul` under a budget.
 */
enum lpx_status_t lpx_value_mul(const lpx_budget_t *budget,
                                lp_value_t *out,
                                const lp_value_t *a,
                                const lp_value_t *b);

/**
 * `lp_value_div` under a budget.
 */
enum lpx_status_t lpx_value_div(const lpx_budget_t *budget,
                                lp_value_t *out,
                                const lp_value_t *a,
                                const lp_value_t *b);

/**
 * `lp_value_pow` under a budget.
 */
enum lpx_status_t lpx_value_pow(const lpx_budget_t *budget,
                                lp_value_t *out,
                                const lp_value_t *a,
                                unsigned int n);

/**
 * `lp_value_cmp` under a budget.
 */
enum lpx_status_t lpx_value_cmp(const lpx_budget_t *budget,
                                int *out,
                                const lp_value_t *a,
                                const lp_value_t *b);

/**
 * The primitive irreducible polynomial that has the finite value as a root, for the caller to delete.
 */
enum lpx_status_t lpx_value_minimal_polynomial(const lpx_budget_t *budget,
                                               lp_upolynomial_t **out,
                                               const lp_value_t *value);

/**
 * `lp_feasibility_set_intersect` under a budget.
 */
enum lpx_status_t lpx_feasibility_set_intersect(const lpx_budget_t *budget,
                                                lp_feasibility_set_t **out,
                                                const lp_feasibility_set_t *first,
                                                const lp_feasibility_set_t *second);

/**
 * `lp_feasibility_set_pick_value` under a budget.
 */
enum lpx_status_t lpx_feasibility_set_pick_value(const lpx_budget_t *budget,
                                                 const lp_feasibility_set_t *set,
                                                 lp_value_t *out);

/**
 * An interval around a finite value, at most `2^-bits` wide; the point if the value is rational. If the budget
 * stops it, `out` gets the narrowest interval found so far.
 */
enum lpx_status_t lpx_value_enclose(const lpx_budget_t *budget,
                                    const lp_value_t *value,
                                    unsigned long bits,
                                    lp_rational_interval_t *out);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
