/*
 * Multivariate polynomials. "Degree", "coefficient" and "leading" refer to the top variable, the highest one in
 * the context's order as it is at the time of the call.
 *
 * An external polynomial holds a reference to its context; for any other, the caller keeps the context alive.
 * Operands must have equal contexts, and an output takes theirs. A copy takes constant time.
 *
 * Part of ferropoly, an independent implementation of libpoly's API. LGPL-3.0-or-later.
 */

#pragma once

/* Generated from the Rust sources by `make headers`. Do not edit. */

#include "poly.h"
#include "variable_order.h"
#include "integer.h"
#include "polynomial_context.h"
#include "assignment.h"
#include "monomial.h"
#include "sign_condition.h"

/**
 * Receives each term of a polynomial. The monomial is borrowed for the call.
 */
typedef void (*lp_polynomial_traverse_f)(const lp_polynomial_context_t *context,
                                         lp_monomial_t *monomial,
                                         void *data);

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * `out = p + q`.
 */
void lp_polynomial_add(lp_polynomial_t *out, const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * Adds a term, whose powers may come in any order. Building a polynomial this way takes near-linear time.
 */
void lp_polynomial_add_monomial(lp_polynomial_t *sum, const lp_monomial_t *monomial);

/**
 * `out = p - q`.
 */
void lp_polynomial_sub(lp_polynomial_t *out, const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * `out = -p`.
 */
void lp_polynomial_neg(lp_polynomial_t *out, const lp_polynomial_t *p);

/**
 * `out = p * q`.
 */
void lp_polynomial_mul(lp_polynomial_t *out, const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * `out = p * c`.
 */
void lp_polynomial_mul_integer(lp_polynomial_t *out, const lp_polynomial_t *p, const lp_integer_t *c);

/**
 * Multiplies a non-constant polynomial by the `n`-th power of its top variable.
 */
void lp_polynomial_shl(lp_polynomial_t *out, const lp_polynomial_t *p, unsigned int n);

/**
 * `out = p^n`.
 */
void lp_polynomial_pow(lp_polynomial_t *out, const lp_polynomial_t *p, unsigned int n);

/**
 * `sum += p * q`.
 */
void lp_polynomial_add_mul(lp_polynomial_t *sum, const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * `sum -= p * q`.
 */
void lp_polynomial_sub_mul(lp_polynomial_t *sum, const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * Its derivative in its top variable.
 */
void lp_polynomial_derivative(lp_polynomial_t *out, const lp_polynomial_t *p);

/**
 * The polynomial over a prime field that has the same values and every exponent below the prime.
 */
void lp_polynomial_reduce_degree_Zp(lp_polynomial_t *out, const lp_polynomial_t *p);

/**
 * Whether `p` is a multiple of `divisor` over their ring; 0 if their contexts are unequal.
 */
int lp_polynomial_divides(const lp_polynomial_t *divisor, const lp_polynomial_t *p);

/**
 * The quotient of a division that must be exact. Zero by zero is zero, which Yices counts on.
 */
void lp_polynomial_div(lp_polynomial_t *out, const lp_polynomial_t *p, const lp_polynomial_t *divisor);

/**
 * Long division in the higher top variable, in which each division of coefficients must be exact. Here and
 * below, two constants divide as in `lp_integer_div_rem_Z`.
 */
void lp_polynomial_divrem(lp_polynomial_t *quotient,
                          lp_polynomial_t *remainder,
                          const lp_polynomial_t *p,
                          const lp_polynomial_t *divisor);

/**
 * The remainder of `lp_polynomial_divrem`.
 */
void lp_polynomial_rem(lp_polynomial_t *remainder, const lp_polynomial_t *p, const lp_polynomial_t *divisor);

/**
 * Pseudo-division: `multiplier * p = quotient * divisor + remainder`, where the multiplier is
 * `lc(divisor)^(deg p - deg divisor + 1)`.
 */
void lp_polynomial_reduce(const lp_polynomial_t *p,
                          const lp_polynomial_t *divisor,
                          lp_polynomial_t *multiplier,
                          lp_polynomial_t *quotient,
                          lp_polynomial_t *remainder);

/**
 * The quotient and the remainder of `lp_polynomial_reduce`.
 */
void lp_polynomial_pdivrem(lp_polynomial_t *quotient,
                           lp_polynomial_t *remainder,
                           const lp_polynomial_t *p,
                           const lp_polynomial_t *divisor);

/**
 * The remainder of `lp_polynomial_reduce`.
 */
void lp_polynomial_prem(lp_polynomial_t *remainder, const lp_polynomial_t *p, const lp_polynomial_t *divisor);

/**
 * Like `lp_polynomial_pdivrem`, with one factor `lc(divisor)` for each nonzero term of the quotient.
 */
void lp_polynomial_spdivrem(lp_polynomial_t *quotient,
                            lp_polynomial_t *remainder,
                            const lp_polynomial_t *p,
                            const lp_polynomial_t *divisor);

/**
 * The remainder of `lp_polynomial_spdivrem`.
 */
void lp_polynomial_sprem(lp_polynomial_t *remainder,
                         const lp_polynomial_t *p,
                         const lp_polynomial_t *divisor);

/**
 * Constructs 0.
 */
void lp_polynomial_construct(lp_polynomial_t *out, const lp_polynomial_context_t *context);

/**
 * Constructs `c * x^n`. If `n` is 0, `x` is ignored.
 */
void lp_polynomial_construct_simple(lp_polynomial_t *out,
                                    const lp_polynomial_context_t *context,
                                    const lp_integer_t *c,
                                    lp_variable_t x,
                                    unsigned int n);

/**
 * Constructs a copy, which is not external.
 */
void lp_polynomial_construct_copy(lp_polynomial_t *out, const lp_polynomial_t *from);

/**
 * Frees what it holds.
 */
void lp_polynomial_destruct(lp_polynomial_t *p);

/**
 * Destructs and frees it.
 */
void lp_polynomial_delete(lp_polynomial_t *p);

/**
 * Room for a polynomial, from `malloc`.
 */
lp_polynomial_t *lp_polynomial_alloc(void);

/**
 * 0, for the caller to delete.
 */
lp_polynomial_t *lp_polynomial_new(const lp_polynomial_context_t *context);

/**
 * A copy that is not external, for the caller to delete.
 */
lp_polynomial_t *lp_polynomial_new_copy(const lp_polynomial_t *from);

/**
 * Makes it hold a reference to its context.
 */
void lp_polynomial_set_external(lp_polynomial_t *p);

/**
 * Whether it follows the current order, which every polynomial does.
 */
int lp_polynomial_check_order(const lp_polynomial_t *p);

/**
 * Does nothing, since every polynomial follows the current order.
 */
void lp_polynomial_ensure_order(lp_polynomial_t *p);

/**
 * Whether its stored form is sound, with coefficients that are reduced in its ring.
 */
int lp_polynomial_check_integrity(const lp_polynomial_t *p);

/**
 * Exchanges their values and contexts. Each stays as external as it is.
 */
void lp_polynomial_swap(lp_polynomial_t *p, lp_polynomial_t *q);

/**
 * `out = from`.
 */
void lp_polynomial_assign(lp_polynomial_t *out, const lp_polynomial_t *from);

/**
 * Its context, borrowed.
 */
const lp_polynomial_context_t *lp_polynomial_get_context(const lp_polynomial_t *p);

/**
 * Reads its variables and coefficients in another context from now on.
 */
void lp_polynomial_set_context(lp_polynomial_t *p, const lp_polynomial_context_t *context);

/**
 * -1, 0 or 1: by top variable, then by degree, then by the coefficients from the top down in the same way;
 * constants by value. Polynomials of unequal contexts go by context.
 */
int lp_polynomial_cmp(const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * -1, 0 or 1 by top variable alone, with the constants lowest.
 */
int lp_polynomial_cmp_type(const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * A nonzero hash that does not depend on the order.
 */
size_t lp_polynomial_hash(const lp_polynomial_t *p);

/**
 * Whether they are equal, in equal contexts.
 */
int lp_polynomial_eq(const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * Prints it nested by variable, such as `(3*y - 1)*x^2 + 2*x`.
 */
int lp_polynomial_print(const lp_polynomial_t *p, FILE *stream);

/**
 * What `lp_polynomial_print` prints, for the caller to free.
 */
char *lp_polynomial_to_string(const lp_polynomial_t *p);

/**
 * Its sign, -1, 0 or 1; or -2 if one of its variables has no value.
 */
int lp_polynomial_sgn(const lp_polynomial_t *p, const lp_assignment_t *assignment);

/**
 * Its value, for the caller to delete.
 */
lp_value_t *lp_polynomial_evaluate(const lp_polynomial_t *p, const lp_assignment_t *assignment);

/**
 * Its value in its ring, where all its variables have integer values.
 */
void lp_polynomial_evaluate_integer(const lp_polynomial_t *p,
                                    const lp_assignment_t *assignment,
                                    lp_integer_t *out);

/**
 * An interval that holds all its values while the variables are in their intervals.
 */
void lp_polynomial_interval_value(const lp_polynomial_t *p,
                                  const lp_interval_assignment_t *intervals,
                                  lp_interval_t *out);

/**
 * Constructs its distinct real roots in its top variable, ascending, in an array with room for `deg p`
 * values. The caller destructs them. The other variables must have values; that of the top one is ignored.
 * If it vanishes identically there are no roots.
 */
void lp_polynomial_roots_isolate(const lp_polynomial_t *p,
                                 const lp_assignment_t *assignment,
                                 lp_value_t *roots,
                                 size_t *size);

/**
 * Whether its sign meets the condition.
 */
int lp_polynomial_constraint_evaluate(const lp_polynomial_t *p,
                                      lp_sign_condition_t condition,
                                      const lp_assignment_t *assignment);

/**
 * Whether its sign meets the condition, or -1 unless the rational values alone make it a constant.
 */
int lp_polynomial_constraint_evaluate_subs(const lp_polynomial_t *p,
                                           lp_sign_condition_t condition,
                                           const lp_assignment_t *assignment);

/**
 * Whether its value in its finite ring meets `== 0` or `!= 0`.
 */
int lp_polynomial_constraint_evaluate_Zp(const lp_polynomial_t *p,
                                         lp_sign_condition_t condition,
                                         const lp_assignment_t *assignment);

/**
 * The values of its top variable at which its sign meets the condition, or if `negated` does not, for the
 * caller to delete. The other variables must have values.
 */
lp_feasibility_set_t *lp_polynomial_constraint_get_feasible_set(const lp_polynomial_t *p,
                                                                lp_sign_condition_t condition,
                                                                int negated,
                                                                const lp_assignment_t *assignment);

/**
 * Like `lp_polynomial_constraint_get_feasible_set`, over a prime field, for `== 0` or `!= 0`.
 */
lp_feasibility_set_int_t *lp_polynomial_constraint_get_feasible_set_Zp(const lp_polynomial_t *p,
                                                                       lp_sign_condition_t condition,
                                                                       int negated,
                                                                       const lp_assignment_t *assignment);

/**
 * Whether it has a root with this index, counted from 0, and its top variable less that root meets the
 * condition.
 */
int lp_polynomial_root_constraint_evaluate(const lp_polynomial_t *p,
                                           size_t index,
                                           lp_sign_condition_t condition,
                                           const lp_assignment_t *assignment);

/**
 * The values of its top variable at which `lp_polynomial_root_constraint_evaluate` is true, or if
 * `negated` false, for the caller to delete.
 */
lp_feasibility_set_t *lp_polynomial_root_constraint_get_feasible_set(const lp_polynomial_t *p,
                                                                     size_t index,
                                                                     lp_sign_condition_t condition,
                                                                     int negated,
                                                                     const lp_assignment_t *assignment);

/**
 * If the constraint confines its variables to an ellipsoid with axes along them, sets their intervals and
 * returns 1, or returns -1 if it is empty. Otherwise returns 0.
 */
int lp_polynomial_constraint_infer_bounds(const lp_polynomial_t *p,
                                          lp_sign_condition_t condition,
                                          int negated,
                                          lp_interval_assignment_t *intervals);

/**
 * The quadratic whose roots are the bounds that `lp_polynomial_constraint_infer_bounds` finds for `x`, for
 * the caller to delete; NULL if it finds none.
 */
lp_polynomial_t *lp_polynomial_constraint_explain_infer_bounds(const lp_polynomial_t *p,
                                                               lp_sign_condition_t condition,
                                                               int negated,
                                                               lp_variable_t x);

/**
 * One step of Fourier-Motzkin elimination. If both constraints are linear in their common top variable at
 * the assignment and bound it from opposite sides, stores a consequence that is free of it, appends the
 * polynomials whose signs that depends on, and returns 1. Otherwise changes nothing and returns 0.
 */
int lp_polynomial_constraint_resolve_fm(const lp_polynomial_t *p,
                                        lp_sign_condition_t p_condition,
                                        const lp_polynomial_t *q,
                                        lp_sign_condition_t q_condition,
                                        const lp_assignment_t *assignment,
                                        lp_polynomial_t *out,
                                        lp_sign_condition_t *out_condition,
                                        lp_polynomial_vector_t *assumptions);

/**
 * Its degree; 0 for a constant.
 */
size_t lp_polynomial_degree(const lp_polynomial_t *p);

/**
 * Its top variable; `lp_variable_null` for a constant.
 */
lp_variable_t lp_polynomial_top_variable(const lp_polynomial_t *p);

/**
 * Whether its total degree is exactly 1.
 */
int lp_polynomial_is_linear(const lp_polynomial_t *p);

/**
 * Whether its leading coefficient is a constant.
 */
int lp_polynomial_lc_is_constant(const lp_polynomial_t *p);

/**
 * The sign of `lp_polynomial_lc_constant`.
 */
int lp_polynomial_lc_sgn(const lp_polynomial_t *p);

/**
 * The integer that is left after taking leading coefficients over and over.
 */
void lp_polynomial_lc_constant(const lp_polynomial_t *p, lp_integer_t *out);

/**
 * Appends those of its variables that are not in the list yet.
 */
void lp_polynomial_get_variables(const lp_polynomial_t *p, lp_variable_list_t *list);

/**
 * The coefficient of the `k`-th power of its top variable.
 */
void lp_polynomial_get_coefficient(lp_polynomial_t *out, const lp_polynomial_t *p, size_t k);

/**
 * It without its leading coefficient.
 */
void lp_polynomial_reductum(lp_polynomial_t *out, const lp_polynomial_t *p);

/**
 * It without the leading coefficients that vanish at the assignment.
 */
void lp_polynomial_reductum_m(lp_polynomial_t *out,
                              const lp_polynomial_t *p,
                              const lp_assignment_t *assignment);

/**
 * Whether it has no variable.
 */
int lp_polynomial_is_constant(const lp_polynomial_t *p);

/**
 * Whether it is 0.
 */
int lp_polynomial_is_zero(const lp_polynomial_t *p);

/**
 * Whether it has at most one variable.
 */
int lp_polynomial_is_univariate(const lp_polynomial_t *p);

/**
 * Whether its top variable is the only one without a value.
 */
int lp_polynomial_is_univariate_m(const lp_polynomial_t *p, const lp_assignment_t *assignment);

/**
 * Whether all its variables have values.
 */
int lp_polynomial_is_assigned(const lp_polynomial_t *p, const lp_assignment_t *assignment);

/**
 * It as a univariate polynomial, for the caller to delete; NULL if it has several variables.
 */
lp_upolynomial_t *lp_polynomial_to_univariate(const lp_polynomial_t *p);

/**
 * It with integer values substituted, for the caller to delete. Only its top variable may have none.
 */
lp_upolynomial_t *lp_polynomial_to_univariate_m(const lp_polynomial_t *p, const lp_assignment_t *assignment);

/**
 * Whether it has at most one term.
 */
int lp_polynomial_is_monomial(const lp_polynomial_t *p);

/**
 * Gives a constructed monomial the coefficient of its only term, and appends the powers from the top
 * variable down.
 */
void lp_polynomial_to_monomial(const lp_polynomial_t *p, lp_monomial_t *out);

/**
 * The gcd. Its `lp_polynomial_lc_constant` is positive over the integers, and 1 over a prime field.
 */
void lp_polynomial_gcd(lp_polynomial_t *out, const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * The least common multiple, normalized as the gcd is.
 */
void lp_polynomial_lcm(lp_polynomial_t *out, const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * Its primitive part, normalized as a gcd is, and its content. A constant is its own content.
 */
void lp_polynomial_pp_cont(lp_polynomial_t *primitive, lp_polynomial_t *content, const lp_polynomial_t *p);

/**
 * The content of `lp_polynomial_pp_cont`.
 */
void lp_polynomial_cont(lp_polynomial_t *out, const lp_polynomial_t *p);

/**
 * The primitive part of `lp_polynomial_pp_cont`.
 */
void lp_polynomial_pp(lp_polynomial_t *out, const lp_polynomial_t *p);

/**
 * The resultant of two polynomials with the same top variable.
 */
void lp_polynomial_resultant(lp_polynomial_t *out, const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * The principal subresultant coefficients of two polynomials with the same top variable, the one of higher
 * degree taken first. `out` holds `min(deg p, deg q) + 1` constructed polynomials; the first gets the
 * resultant.
 */
void lp_polynomial_psc(lp_polynomial_t **out, const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * Like `lp_polynomial_psc`, for the whole subresultants.
 */
void lp_polynomial_subres(lp_polynomial_t **out, const lp_polynomial_t *p, const lp_polynomial_t *q);

/**
 * The polynomials whose signs at the assignment fix the degree of the gcd of two with the same top
 * variable, for the caller to delete.
 */
lp_polynomial_vector_t *lp_polynomial_mgcd(const lp_polynomial_t *p,
                                           const lp_polynomial_t *q,
                                           const lp_assignment_t *assignment);

/**
 * Coprime, square-free factors: the constant unless it is 1, then by top variable from the lowest up, then
 * by multiplicity. A large one in several variables over the integers is split into irreducibles where that is quick.
 * The caller deletes the factors and frees both arrays, which are NULL if there are none.
 */
void lp_polynomial_factor_square_free(const lp_polynomial_t *p,
                                      lp_polynomial_t ***factors,
                                      size_t **multiplicities,
                                      size_t *size);

/**
 * Like `lp_polynomial_factor_square_free`, with one primitive factor for each top variable.
 */
void lp_polynomial_factor_content_free(const lp_polynomial_t *p,
                                       lp_polynomial_t ***factors,
                                       size_t **multiplicities,
                                       size_t *size);

/**
 * Calls `visit` with each term, from the lowest up, with its powers from the top variable down. Zero has
 * the one term 0. `visit` must not change `p`. It may throw a C++ exception, which may leak the monomial.
 */
void lp_polynomial_traverse(const lp_polynomial_t *p, lp_polynomial_traverse_f visit, void *data);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
