/*
 * Ideals, their Gröbner bases, and the solutions of polynomial systems.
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
#include "tower.h"

/**
 * The ideal that some polynomials generate, over the rationals or a prime field. It never changes, and it keeps its
 * context alive. Its basis is computed when a question first needs it, and is then kept. The caller deletes each
 * ideal, vector and polynomial that a function stores or returns.
 */
typedef struct lpx_ideal_t lpx_ideal_t;

/**
 * The distinct real solutions of an ideal, in a fixed order. Counting, filtering and boxes are cheap; exact points
 * need the minimal polynomial of each variable. It never changes, and it may outlive the ideal.
 */
typedef struct lpx_real_solutions_t lpx_real_solutions_t;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The ideal over the rationals if the ring of the context is the integers, and otherwise over that ring, which must be
 * a prime field. Its variables are those of the generators, with the top one largest, and its order is degrevlex.
 */
lpx_status_t lpx_ideal_new(const lpx_budget_t *budget,
                           struct lpx_ideal_t **out,
                           const lp_polynomial_context_t *ctx,
                           const lp_polynomial_t *const *generators,
                           size_t size);

/**
 * Frees it.
 */
void lpx_ideal_delete(struct lpx_ideal_t *ideal);

/**
 * The same generators in these variables, the largest first. They must include those of the generators.
 */
lpx_status_t lpx_ideal_with_variables(const lpx_budget_t *budget,
                                      struct lpx_ideal_t **out,
                                      const struct lpx_ideal_t *ideal,
                                      const lp_variable_t *variables,
                                      size_t size);

/**
 * The same ideal in the lexicographic order.
 */
lpx_status_t lpx_ideal_with_lex(const lpx_budget_t *budget,
                                struct lpx_ideal_t **out,
                                const struct lpx_ideal_t *ideal);

/**
 * The same ideal in degrevlex on blocks of these sizes, one after the other. The variables that are left make a last
 * block, so no sizes at all mean degrevlex.
 */
lpx_status_t lpx_ideal_with_blocks(const lpx_budget_t *budget,
                                   struct lpx_ideal_t **out,
                                   const struct lpx_ideal_t *ideal,
                                   const size_t *sizes,
                                   size_t count);

/**
 * The same ideal in the order by the weighted degree for each row in turn, and then degrevlex. The rows follow each
 * other in `weights`, each with one entry for each variable.
 */
lpx_status_t lpx_ideal_with_weights(const lpx_budget_t *budget,
                                    struct lpx_ideal_t **out,
                                    const struct lpx_ideal_t *ideal,
                                    const unsigned int *weights,
                                    size_t rows);

/**
 * The same ideal, but results over the rationals are taken from several primes without a proof, which can be far
 * faster. They are wrong if a prime of 31 bits is unlucky. All that is derived from it is unverified too.
 */
struct lpx_ideal_t *lpx_ideal_unverified(const struct lpx_ideal_t *ideal);

/**
 * With more generators after its own. A basis that is known already is built upon. New variables become the
 * smallest.
 */
lpx_status_t lpx_ideal_extended(const lpx_budget_t *budget,
                                struct lpx_ideal_t **out,
                                const struct lpx_ideal_t *ideal,
                                const lp_polynomial_t *const *generators,
                                size_t size);

/**
 * Its members that are free of these variables, as an ideal in the others, in degrevlex.
 */
lpx_status_t lpx_ideal_eliminate(const lpx_budget_t *budget,
                                 struct lpx_ideal_t **out,
                                 const struct lpx_ideal_t *ideal,
                                 const lp_variable_t *variables,
                                 size_t size);

/**
 * A larger ideal with the same real solutions, over the rationals and in any dimension. While the basis is built,
 * repeated factors are dropped, and so are those that surely have no real zero.
 */
lpx_status_t lpx_ideal_real_core(const lpx_budget_t *budget,
                                 struct lpx_ideal_t **out,
                                 const struct lpx_ideal_t *ideal);

/**
 * Whether its results are proved: always, but for an unverified ideal over the rationals.
 */
int lpx_ideal_is_proved(const struct lpx_ideal_t *ideal);

/**
 * The number of its variables. Unless `out` is NULL, it stores them there, the largest first.
 */
size_t lpx_ideal_variables(const struct lpx_ideal_t *ideal, lp_variable_t *out);

/**
 * Its generators, in the order in which they were given.
 */
lp_polynomial_vector_t *lpx_ideal_generators(const struct lpx_ideal_t *ideal);

/**
 * The reduced Gröbner basis, by ascending leading monomial. Its elements are monic, or over the rationals primitive
 * with a positive leading coefficient.
 */
lpx_status_t lpx_ideal_basis(const lpx_budget_t *budget,
                             lp_polynomial_vector_t **out,
                             const struct lpx_ideal_t *ideal);

/**
 * The leading monomial of each element of the basis.
 */
lpx_status_t lpx_ideal_leading_monomials(const lpx_budget_t *budget,
                                         lp_polynomial_vector_t **out,
                                         const struct lpx_ideal_t *ideal);

/**
 * The dimension of its solutions in the algebraic closure, or -1 if there are none, as then 1 is a member.
 */
lpx_status_t lpx_ideal_dimension(const lpx_budget_t *budget, long *out, const struct lpx_ideal_t *ideal);

/**
 * Assigns the degree of its variety. In dimension 0 that is the number of solutions in the algebraic closure, with
 * their multiplicities.
 */
lpx_status_t lpx_ideal_degree(const lpx_budget_t *budget,
                              lp_integer_t *out,
                              const struct lpx_ideal_t *ideal);

/**
 * The remainder of `p` by the basis: it stores a new numerator, and assigns the positive denominator.
 */
lpx_status_t lpx_ideal_normal_form(const lpx_budget_t *budget,
                                   lp_polynomial_t **numerator,
                                   lp_integer_t *denominator,
                                   const struct lpx_ideal_t *ideal,
                                   const lp_polynomial_t *p);

/**
 * Whether `p` is a member.
 */
lpx_status_t lpx_ideal_contains(const lpx_budget_t *budget,
                                int *out,
                                const struct lpx_ideal_t *ideal,
                                const lp_polynomial_t *p);

/**
 * The ascending indices of generators that suffice for a member; any other `p` is an invalid argument. For 1 they are
 * an unsatisfiable core. `indices` has room for one index for each generator.
 */
lpx_status_t lpx_ideal_core(const lpx_budget_t *budget,
                            size_t *indices,
                            size_t *size,
                            const struct lpx_ideal_t *ideal,
                            const lp_polynomial_t *p);

/**
 * For a member, one cofactor for each generator; any other `p` is an invalid argument. It assigns `denominator`, which
 * times `p` is the sum of each cofactor times its generator. This can cost far more than the basis.
 */
lpx_status_t lpx_ideal_cofactors(const lpx_budget_t *budget,
                                 lp_polynomial_vector_t **out,
                                 lp_integer_t *denominator,
                                 const struct lpx_ideal_t *ideal,
                                 const lp_polynomial_t *p);

/**
 * The real solutions of an ideal over the rationals that has finitely many complex ones, for the caller to delete.
 */
lpx_status_t lpx_ideal_real_solutions(const lpx_budget_t *budget,
                                      struct lpx_real_solutions_t **out,
                                      const struct lpx_ideal_t *ideal);

/**
 * Frees them.
 */
void lpx_real_solutions_delete(struct lpx_real_solutions_t *solutions);

/**
 * How many there are.
 */
size_t lpx_real_solutions_size(const struct lpx_real_solutions_t *solutions);

/**
 * False if they come from an unverified ideal.
 */
int lpx_real_solutions_are_proved(const struct lpx_real_solutions_t *solutions);

/**
 * Those at which a polynomial in the ideal's variables meets a condition, for the caller to delete.
 */
lpx_status_t lpx_real_solutions_filter(const lpx_budget_t *budget,
                                       struct lpx_real_solutions_t **out,
                                       const struct lpx_real_solutions_t *solutions,
                                       const lp_polynomial_t *p,
                                       lp_sign_condition_t condition);

/**
 * Constructs the exact coordinates in `values`, for the caller to destruct: for each solution in turn, one for each
 * of the ideal's variables. `size` gets their number.
 */
lpx_status_t lpx_real_solutions_points(const lpx_budget_t *budget,
                                       lp_value_t *values,
                                       size_t *size,
                                       const struct lpx_real_solutions_t *solutions);

/**
 * Like `lpx_real_solutions_points`, but constructs closed intervals of width at most 2^-bits around the coordinates.
 * If the time runs out after the first boxes, which have up to 64 bits, the result is the best so far.
 */
lpx_status_t lpx_real_solutions_boxes(const lpx_budget_t *budget,
                                      lp_rational_interval_t *sides,
                                      size_t *size,
                                      const struct lpx_real_solutions_t *solutions,
                                      unsigned int bits);

/**
 * The least polynomial `f` for which `f(p)` is a member: monic, or over the rationals primitive. The ideal must have
 * finitely many solutions.
 */
lpx_status_t lpx_ideal_minimal_polynomial(const lpx_budget_t *budget,
                                          lp_upolynomial_t **out,
                                          const struct lpx_ideal_t *ideal,
                                          const lp_polynomial_t *p);

/**
 * The ideal of all that vanishes on its solutions, which must be finitely many.
 */
lpx_status_t lpx_ideal_radical(const lpx_budget_t *budget,
                               struct lpx_ideal_t **out,
                               const struct lpx_ideal_t *ideal);

/**
 * Whether all its solutions, which must be finitely many, are simple.
 */
lpx_status_t lpx_ideal_is_radical(const lpx_budget_t *budget, int *out, const struct lpx_ideal_t *ideal);

/**
 * Whether the quotient by it is a field.
 */
lpx_status_t lpx_ideal_is_maximal(const lpx_budget_t *budget, int *out, const struct lpx_ideal_t *ideal);

/**
 * The primary ideals whose intersection it is, and the prime of each, by falling degree of the primes. It must have
 * finitely many solutions. The caller deletes each ideal and frees the two arrays.
 */
lpx_status_t lpx_ideal_primary_decomposition(const lpx_budget_t *budget,
                                             struct lpx_ideal_t ***primaries,
                                             struct lpx_ideal_t ***primes,
                                             size_t *size,
                                             const struct lpx_ideal_t *ideal);

/**
 * The quotient by a maximal ideal, as a tower whose generators are its variables, in the order of the context.
 */
lpx_status_t lpx_ideal_tower(const lpx_budget_t *budget,
                             lpx_tower_t **out,
                             const struct lpx_ideal_t *ideal);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus
