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
 * A bound on the work of calls. Several threads may use one at a time, while none sets or resets it.
 */
typedef struct lpx_budget_struct lpx_budget_t;

/**
 * Receives the one-line message of a fatal error, and the data that it was installed with.
 */
typedef void (*lpx_error_handler_f)(const char *message, void *data);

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
